//! GF(2^16), without SIMD. The element `[a, b]` is ax + b over GF(2^8), where x^2 = 2x + 128.

use crate::galois_8::{div, mul};

/// GF(2^16), whose elements are pairs of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Field;

/// A code of up to 65,536 shards.
pub type ReedSolomon = crate::ReedSolomon<Field>;

/// Encodes such a code a data shard at a time.
pub type ShardByShard<'a> = crate::ShardByShard<'a, Field>;

impl crate::Field for Field {
    const ORDER: usize = 1 << 16;

    type Elem = [u8; 2];

    #[inline]
    fn add([a, b]: [u8; 2], [c, d]: [u8; 2]) -> [u8; 2] {
        [a ^ c, b ^ d]
    }

    #[inline]
    fn mul([a, b]: [u8; 2], [c, d]: [u8; 2]) -> [u8; 2] {
        let squares = mul(a, c);
        [mul(a, d) ^ mul(b, c) ^ mul(2, squares), mul(b, d) ^ mul(128, squares)]
    }

    fn div(dividend: [u8; 2], [a, b]: [u8; 2]) -> [u8; 2] {
        // The other root of x^2 + 2x + 128 is x + 2. An element times its conjugate lies in GF(2^8).
        let conjugate = [a, mul(2, a) ^ b];
        let [_, norm] = Self::mul([a, b], conjugate);
        Self::mul(Self::mul(dividend, conjugate), [0, div(1, norm)])
    }

    fn exp(a: [u8; 2], n: usize) -> [u8; 2] {
        (0..usize::BITS - n.leading_zeros()).rev().fold(Self::one(), |power, bit| {
            let square = Self::mul(power, power);
            if n >> bit & 1 == 1 { Self::mul(square, a) } else { square }
        })
    }

    fn zero() -> [u8; 2] {
        [0, 0]
    }

    fn one() -> [u8; 2] {
        [0, 1]
    }

    fn nth_internal(n: usize) -> [u8; 2] {
        (n as u16).to_be_bytes()
    }
}
