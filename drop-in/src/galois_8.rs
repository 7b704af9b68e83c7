//! GF(2^8) modulo 0x11d, on gfec's kernels.

use crate::field::AsBytes;
use gf_kernels::{Backend, Gf256};

/// GF(2^8), whose elements are bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Field;

/// A code of up to 256 shards of bytes.
pub type ReedSolomon = crate::ReedSolomon<Field>;

/// Encodes such a code a data shard at a time.
pub type ShardByShard<'a> = crate::ShardByShard<'a, Field>;

impl crate::Field for Field {
    const ORDER: usize = 256;
    const AS_BYTES: Option<AsBytes<u8>> =
        Some(AsBytes { shared: |bytes| bytes, mutable: |bytes| bytes });

    type Elem = u8;

    fn add(a: u8, b: u8) -> u8 {
        add(a, b)
    }

    fn mul(a: u8, b: u8) -> u8 {
        mul(a, b)
    }

    fn div(a: u8, b: u8) -> u8 {
        div(a, b)
    }

    fn exp(a: u8, n: usize) -> u8 {
        exp(a, n)
    }

    fn zero() -> u8 {
        0
    }

    fn one() -> u8 {
        1
    }

    fn nth_internal(n: usize) -> u8 {
        n as u8
    }

    fn mul_slice(elem: u8, input: &[u8], out: &mut [u8]) {
        mul_slice(elem, input, out);
    }

    fn mul_slice_add(elem: u8, input: &[u8], out: &mut [u8]) {
        mul_slice_xor(elem, input, out);
    }
}

/// The sum.
#[inline]
pub fn add(a: u8, b: u8) -> u8 {
    a ^ b
}

/// The product.
#[inline]
pub fn mul(a: u8, b: u8) -> u8 {
    MUL_TABLE[usize::from(a)][usize::from(b)]
}

/// The quotient, taking 0 / 0 as 0.
///
/// # Panics
/// If `b` is zero and `a` is not.
pub fn div(a: u8, b: u8) -> u8 {
    if a == 0 { 0 } else { mul(a, Gf256::new(b).inverse().expect("the divisor is zero").get()) }
}

/// `a` to the power `n`, taking 0^0 as 1.
pub fn exp(a: u8, n: usize) -> u8 {
    Gf256::new(a).pow(n).get()
}

/// Sets `out` to `c` times `input`.
///
/// # Panics
/// If the lengths differ.
pub fn mul_slice(c: u8, input: &[u8], out: &mut [u8]) {
    Backend::best().mul(Gf256::new(c), input, out).expect("the slices have one length");
}

/// Adds `c` times `input` to `out`.
///
/// # Panics
/// If the lengths differ.
pub fn mul_slice_xor(c: u8, input: &[u8], out: &mut [u8]) {
    Backend::best().mul_add(Gf256::new(c), input, out).expect("the slices have one length");
}

/// The powers of 2, twice over.
pub static EXP_TABLE: [u8; 510] = {
    let (mut table, mut power) = ([0; 510], 0);
    while power < table.len() {
        table[power] = Gf256::new(2).pow(power).get();
        power += 1;
    }
    table
};

/// The power of 2 that each element is, and 0 for 0.
pub static LOG_TABLE: [u8; 256] = {
    let (mut table, mut power) = ([0; 256], 0);
    while power < 255 {
        table[EXP_TABLE[power] as usize] = power as u8;
        power += 1;
    }
    table
};

/// Every product.
pub static MUL_TABLE: [[u8; 256]; 256] = products(1);

/// The products with each low nibble.
#[cfg(feature = "simd-accel")]
pub static MUL_TABLE_LOW: [[u8; 16]; 256] = products(1);

/// The products with each high nibble.
#[cfg(feature = "simd-accel")]
pub static MUL_TABLE_HIGH: [[u8; 16]; 256] = products(16);

/// Each element times the bytes 0, `step`, 2 `step` and so on.
const fn products<const WIDTH: usize>(step: usize) -> [[u8; WIDTH]; 256] {
    let (mut table, mut entry) = ([[0; WIDTH]; 256], 0);
    while entry < 256 * WIDTH {
        let (a, b) = (entry / WIDTH, entry % WIDTH);
        table[a][b] = Gf256::new(a as u8).times(Gf256::new((b * step) as u8)).get();
        entry += 1;
    }
    table
}
