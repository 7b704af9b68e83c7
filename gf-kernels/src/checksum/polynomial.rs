//! Polynomials over GF(2) modulo Castagnoli's. Bit 31 is the constant term.
//!
//! A sum's *state* is its message times x^32. The checksum is the state with every bit flipped.

const MODULUS: u32 = 0x82f6_3b78;
const ONE: u32 = 1 << 31;
pub(crate) const X: u32 = ONE >> 1;

pub(crate) const fn product(mut left: u32, mut right: u32) -> u32 {
    let mut sum = 0;
    while left != 0 {
        sum ^= right * (left >> 31);
        right = right >> 1 ^ (MODULUS * (right & 1));
        left <<= 1;
    }
    sum
}

pub(crate) const fn power(mut base: u32, mut exponent: usize) -> u32 {
    let mut result = ONE;
    while exponent != 0 {
        if exponent % 2 == 1 {
            result = product(result, base);
        }
        (base, exponent) = (product(base, base), exponent / 2);
    }
    result
}

/// The state after several parts of `len` bytes. The first's went on from the start, and the others' from 0.
pub(crate) fn join(states: impl Iterator<Item = u32>, len: usize) -> u32 {
    let shift = power(power(X, 8), len);
    states.fold(0, |sum, state| product(sum, shift) ^ state)
}
