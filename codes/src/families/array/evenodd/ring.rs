//! Coefficients: binary polynomials modulo M = 1 + x + .. + x^(p-1).
//!
//! M divides x^p + 1, so they are kept as p bits, which x rotates. A polynomial and its complement
//! are the same element.

use crate::families::array::groups::MAX_PRIME;

const WORDS: usize = MAX_PRIME.div_ceil(64);

#[derive(Clone, Copy, Debug)]
pub(super) struct Polynomial {
    p: usize,
    bits: [u64; WORDS],
}

impl Polynomial {
    /// The sum of these powers of x.
    pub fn new(p: usize, exponents: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = [0; WORDS];
        for exponent in exponents {
            bits[exponent % p / 64] ^= 1 << (exponent % p % 64);
        }
        Self { p, bits }
    }

    /// The exponents of the form with fewer terms.
    pub fn exponents(&self) -> Vec<usize> {
        let ones: u32 = self.bits.iter().map(|word| word.count_ones()).sum();
        let rarer = u64::from(2 * (ones as usize) < self.p);
        (0..self.p).filter(|bit| self.bits[bit / 64] >> (bit % 64) & 1 == rarer).collect()
    }

    /// The product with the sum of these powers of x.
    pub fn times(&self, exponents: &[usize]) -> Self {
        let p = self.p;
        let mut wide = [0; 2 * WORDS];
        for shift in exponents.iter().map(|exponent| exponent % p) {
            for (index, &word) in self.bits.iter().enumerate() {
                let moved = u128::from(word) << (shift % 64);
                wide[index + shift / 64] ^= moved as u64;
                wide[index + shift / 64 + 1] ^= (moved >> 64) as u64;
            }
        }
        let fold = |index: usize| {
            let low = wide[index] & ((1u128 << p.saturating_sub(64 * index).min(64)) - 1) as u64;
            let high = &wide[index + p / 64..];
            low ^ ((u128::from(high[1]) << 64 | u128::from(high[0])) >> (p % 64)) as u64
        };
        Self { p, bits: std::array::from_fn(fold) }
    }

    /// The ring is a product of fields in each of which f^(2^(p-1)) = f. So the inverse of a unit
    /// is f^2 f^4 .. f^(2^(p-2)), and squaring only doubles the exponents.
    pub fn inverse(&self) -> Option<Self> {
        let mut power = self.exponents();
        let mut inverse = Self::new(self.p, [0]);
        for _ in 1..self.p - 1 {
            power.iter_mut().for_each(|exponent| *exponent = 2 * *exponent % self.p);
            inverse = inverse.times(&power);
        }
        (inverse.times(&self.exponents()).exponents() == [0]).then_some(inverse)
    }
}
