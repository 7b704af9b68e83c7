//! The coefficient of every kernel.

use super::galois::{Gf16, Gf256};
use core::ops::Add;

/// A GF(2)-linear function from bytes to bytes: an 8x8 bit matrix.
///
/// Multiplying by a constant of GF(2^8), under any polynomial, is one. So are shifts, masks and
/// traces. `+` adds two maps.
///
/// ```
/// use gf_kernels::{ByteMap, Gf256};
///
/// assert_eq!(ByteMap::from(Gf256::new(2)).apply(0x80), 0x1d);
/// let high_nibble = ByteMap::from_images([0, 0, 0, 0, 1, 2, 4, 8]);
/// assert_eq!(high_nibble.apply(0xa7), 0x0a);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ByteMap(u64);

static PRODUCTS: [ByteMap; 256] = {
    let mut maps = [ByteMap::ZERO; 256];
    let mut entry = 0;
    while entry < 256 * 8 {
        let (factor, bit) = (entry / 8, entry % 8);
        let image = Gf256::new(factor as u8).times(Gf256::new(1 << bit)).get();
        maps[factor].0 |= (image as u64) << (8 * bit);
        entry += 1;
    }
    maps
};

impl ByteMap {
    /// Sends every byte to zero.
    pub const ZERO: Self = Self(0);
    /// Sends every byte to itself.
    pub const IDENTITY: Self = Self::from_images([1, 2, 4, 8, 16, 32, 64, 128]);

    /// The map that sends `1 << i` to `images[i]`.
    #[inline]
    pub const fn from_images(images: [u8; 8]) -> Self {
        Self(u64::from_le_bytes(images))
    }

    /// Where each of the eight bits is sent.
    #[inline]
    pub const fn images(self) -> [u8; 8] {
        self.0.to_le_bytes()
    }

    /// The image of one byte.
    #[inline]
    pub const fn apply(self, byte: u8) -> u8 {
        let (mut image, mut bit) = (0, 0);
        while bit < 8 {
            image ^= self.images()[bit] * (byte >> bit & 1);
            bit += 1;
        }
        image
    }

    /// The map that applies `self`, then `next`.
    pub fn then(self, next: Self) -> Self {
        Self::from_images(self.images().map(|image| next.apply(image)))
    }
}

impl Add for ByteMap {
    type Output = Self;
    #[inline]
    #[allow(clippy::suspicious_arithmetic_impl, reason = "addition over GF(2) is XOR")]
    fn add(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }
}

/// Multiplication by the element.
impl From<Gf256> for ByteMap {
    #[inline]
    fn from(factor: Gf256) -> Self {
        PRODUCTS[usize::from(factor.get())]
    }
}

/// Multiplication of both nibbles by the element.
impl From<Gf16> for ByteMap {
    fn from(factor: Gf16) -> Self {
        let mut images = [0; 8];
        for (bit, basis) in [1, 2, 4, 8].into_iter().filter_map(Gf16::new).enumerate() {
            images[bit] = (factor * basis).get();
            images[bit + 4] = images[bit] << 4;
        }
        Self::from_images(images)
    }
}
