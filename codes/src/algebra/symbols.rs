//! Which field a code's symbols lie in. The arithmetic itself is in `gf_kernels`.
//!
//! GF(2^4) is a subfield of GF(2^8), so one linear algebra serves both: coefficients are always
//! [`Gf256`], and a GF(2^4) code uses only the sixteen that lie in the subfield.

use gf_kernels::{ByteMap, Gf16, Gf256};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Gf256,
    /// Two symbols in each byte.
    Gf16,
}

/// The image in GF(2^8) of each element of GF(2^4). 2^17 is a root of x^4 + x + 1.
const SUBFIELD: [Gf256; 16] = {
    let mut images = [Gf256::ZERO; 16];
    let mut bits: usize = 1;
    while bits < 16 {
        let lowest = Gf256::new(2).pow(17 * bits.trailing_zeros() as usize);
        images[bits] = images[bits & (bits - 1)].plus(lowest);
        bits += 1;
    }
    images
};

impl Field {
    /// The values of `field=` in code strings, the default first.
    pub const NAMES: [(&'static str, Self); 2] = [("gf256", Self::Gf256), ("gf16", Self::Gf16)];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn size(self) -> usize {
        match self {
            Self::Gf256 => 256,
            Self::Gf16 => 16,
        }
    }

    /// The coefficient for the element written as `bits`, which is below [`size`](Self::size).
    pub fn element(self, bits: usize) -> Gf256 {
        match self {
            Self::Gf256 => Gf256::new(bits as u8),
            Self::Gf16 => SUBFIELD[bits % 16],
        }
    }

    /// How a coefficient is written: the inverse of [`element`](Self::element).
    pub fn bits(self, coefficient: Gf256) -> u8 {
        match self {
            Self::Gf256 => coefficient.get(),
            Self::Gf16 => {
                let bits = SUBFIELD.iter().position(|&image| image == coefficient);
                bits.expect("arithmetic on a subfield stays in it") as u8
            }
        }
    }

    /// Multiplication of a byte's symbols by a coefficient.
    #[inline]
    pub fn byte_map(self, coefficient: Gf256) -> ByteMap {
        match self {
            Self::Gf256 => coefficient.into(),
            Self::Gf16 => Gf16::new(self.bits(coefficient)).map_or(ByteMap::ZERO, ByteMap::from),
        }
    }
}

/// `1 / value`, for a value that the maths guarantees is not zero.
#[inline]
pub(crate) fn reciprocal(value: Gf256) -> Gf256 {
    value.inverse().expect("the divisor is not zero")
}

/// The element of GF(2^8) whose bits are `value`, which is below 256.
#[inline]
pub(crate) fn byte(value: usize) -> Gf256 {
    debug_assert!(value < 256);
    Gf256::new(value as u8)
}
