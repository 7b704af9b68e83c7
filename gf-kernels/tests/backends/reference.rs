//! Arithmetic a bit at a time, and seeded bytes.

use gf_kernels::ByteMap;

/// The product of two polynomials over GF(2), modulo a third.
pub fn multiply(a: u8, b: u8, modulus: u16) -> u8 {
    let mut product =
        (0..8).filter(|bit| b >> bit & 1 == 1).fold(0, |sum, bit| sum ^ u16::from(a) << bit);
    while product != 0 && product.ilog2() >= modulus.ilog2() {
        product ^= modulus << (product.ilog2() - modulus.ilog2());
    }
    product as u8
}

/// One row of a matrix applied to `len` bytes of each source.
pub fn combine(row: &[ByteMap], sources: &[impl AsRef<[u8]>], len: usize) -> Vec<u8> {
    let mut sum = vec![0; len];
    for (map, source) in row.iter().zip(sources) {
        let mut table = vec![0];
        for image in map.images() {
            table.extend(table.clone().iter().map(|entry| entry ^ image));
        }
        sum.iter_mut()
            .zip(source.as_ref())
            .for_each(|(sum, &byte)| *sum ^= table[usize::from(byte)]);
    }
    sum
}

pub fn xor(a: &[u8], b: &[u8]) -> Vec<u8> {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

/// Xorshift.
pub struct Random(pub u64);

impl Random {
    fn word(&mut self) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        self.0
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.word() >> 16) as usize % bound
    }

    pub fn bytes(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| (self.word() >> 24) as u8).collect()
    }

    pub fn map(&mut self) -> ByteMap {
        ByteMap::from_images(self.word().to_le_bytes())
    }
}
