//! Elements of GF(2^8) and GF(2^4).

use core::iter::{Product, Sum};
use core::ops::{Add, AddAssign, Mul, MulAssign, Sub};

/// Logarithms and powers to the base 2, which generates both fields.
struct Logarithms {
    /// Zero's entry is so large that any sum with it lands in the zeros at the end of `power`.
    log: [u16; 256],
    power: [u8; 1024],
}

impl Logarithms {
    const fn new(modulus: usize, size: usize) -> Self {
        let mut tables = Self { log: [511; 256], power: [0; 1024] };
        let (mut exponent, mut value) = (0, 1);
        while exponent < size - 1 {
            tables.log[value] = exponent as u16;
            tables.power[exponent] = value as u8;
            tables.power[exponent + size - 1] = value as u8;
            value <<= 1;
            if value >= size {
                value ^= modulus;
            }
            exponent += 1;
        }
        tables
    }
}

static GF256: Logarithms = Logarithms::new(0x11d, 256);
static GF16: Logarithms = Logarithms::new(0x13, 16);

macro_rules! field {
    ($(#[$doc:meta])* $name:ident, $tables:ident, $units:literal) => {
        $(#[$doc])*
        ///
        /// There is no `/`, which would have to panic on zero: multiply by the
        /// [`inverse`](Self::inverse).
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub struct $name(u8);

        impl $name {
            /// The additive identity.
            pub const ZERO: Self = Self(0);
            /// The multiplicative identity.
            pub const ONE: Self = Self(1);

            /// The element's bits: bit `i` is the coefficient of `x^i`.
            #[inline]
            pub const fn get(self) -> u8 {
                self.0
            }

            /// `self + other`, usable in constants.
            #[inline]
            pub const fn plus(self, other: Self) -> Self {
                Self(self.0 ^ other.0)
            }

            /// `self * other`, usable in constants.
            #[inline]
            pub const fn times(self, other: Self) -> Self {
                let log = $tables.log[self.0 as usize] + $tables.log[other.0 as usize];
                Self($tables.power[log as usize % 1024])
            }

            /// The multiplicative inverse, or `None` for zero.
            #[inline]
            pub const fn inverse(self) -> Option<Self> {
                match self.0 {
                    0 => None,
                    bits => Some(Self($tables.power[$units - $tables.log[bits as usize] as usize])),
                }
            }

            /// `self` raised to a power, with `0^0 = 1`.
            #[inline]
            pub const fn pow(self, exponent: usize) -> Self {
                match (self.0, exponent) {
                    (_, 0) => Self::ONE,
                    (0, _) => Self::ZERO,
                    (bits, _) => {
                        let log = $tables.log[bits as usize] as usize * (exponent % $units);
                        Self($tables.power[log % $units])
                    }
                }
            }
        }

        impl Add for $name {
            type Output = Self;
            #[inline]
            fn add(self, other: Self) -> Self {
                self.plus(other)
            }
        }

        impl Sub for $name {
            type Output = Self;
            #[inline]
            fn sub(self, other: Self) -> Self {
                self.plus(other)
            }
        }

        impl Mul for $name {
            type Output = Self;
            #[inline]
            fn mul(self, other: Self) -> Self {
                self.times(other)
            }
        }

        impl AddAssign for $name {
            #[inline]
            fn add_assign(&mut self, other: Self) {
                *self = self.plus(other);
            }
        }

        impl MulAssign for $name {
            #[inline]
            fn mul_assign(&mut self, other: Self) {
                *self = self.times(other);
            }
        }

        impl Sum for $name {
            fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
                terms.fold(Self::ZERO, Self::plus)
            }
        }

        impl Product for $name {
            fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
                factors.fold(Self::ONE, Self::times)
            }
        }
    };
}

field! {
    /// An element of GF(2^8) modulo `0x11d`.
    Gf256, GF256, 255
}

field! {
    /// An element of GF(2^4) modulo `0x13`. Buffers hold two in each byte.
    Gf16, GF16, 15
}

impl Gf256 {
    /// The element with these bits.
    #[inline]
    pub const fn new(bits: u8) -> Self {
        Self(bits)
    }

    /// Views elements as the bytes that the kernels take.
    #[inline]
    pub const fn as_bytes(elements: &[Self]) -> &[u8] {
        // SAFETY: `Gf256` is a transparent `u8`.
        unsafe { core::slice::from_raw_parts(elements.as_ptr().cast(), elements.len()) }
    }

    /// Views elements as the bytes that the kernels write.
    #[inline]
    pub const fn as_bytes_mut(elements: &mut [Self]) -> &mut [u8] {
        // SAFETY: `Gf256` is a transparent `u8`, and every byte is an element.
        unsafe { core::slice::from_raw_parts_mut(elements.as_mut_ptr().cast(), elements.len()) }
    }
}

impl Gf16 {
    /// The element with these bits, or `None` above 15.
    #[inline]
    pub const fn new(bits: u8) -> Option<Self> {
        if bits < 16 { Some(Self(bits)) } else { None }
    }
}
