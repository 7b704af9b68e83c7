//! GF(2^16) as pairs of bytes, so that its products are 2 by 2 matrices over GF(2^8).

use super::coefficients::Coefficients;
use super::symbols::{byte, reciprocal};
use gf_kernels::Gf256;
use std::ops::Mul;

/// y^2 = y + this. It is the least for which that has no root in GF(2^8).
const CONSTANT: Gf256 = Gf256::new(0x20);

/// The first plus y times the second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pair(Gf256, Gf256);

impl Pair {
    /// From the low and high bytes of a number below 2^16. The XOR of numbers gives the sum.
    pub fn numbered(number: usize) -> Self {
        Self(byte(number % 256), byte(number / 256))
    }

    /// For an element that is not zero.
    pub fn reciprocal(self) -> Self {
        let conjugate = Self(self.0 + self.1, self.1);
        conjugate * Self(reciprocal((self * conjugate).0), Gf256::ZERO)
    }

    /// The matrix of these entries, acting on sub-chunks that are taken two at a time.
    pub fn matrix(
        height: usize,
        width: usize,
        entry: impl Fn(usize, usize) -> Self,
    ) -> Coefficients {
        let mut matrix = Coefficients::zero(2 * height, 2 * width);
        for (row, column) in (0..height).flat_map(|row| (0..width).map(move |at| (row, at))) {
            let entry = entry(row, column);
            for (lane, image) in [entry, entry * Self::numbered(256)].into_iter().enumerate() {
                matrix[(2 * row, 2 * column + lane)] = image.0;
                matrix[(2 * row + 1, 2 * column + lane)] = image.1;
            }
        }
        matrix
    }
}

impl Mul for Pair {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let top = self.1 * other.1;
        Self(self.0 * other.0 + top * CONSTANT, self.0 * other.1 + self.1 * other.0 + top)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_element_but_zero_has_a_reciprocal() {
        for pair in (1..1 << 16).map(Pair::numbered) {
            assert_eq!(pair * pair.reciprocal(), Pair::numbered(1));
        }
    }
}
