//! Why a call was refused.

use crate::call::Slot;
use alloc::string::String;
use core::fmt;

pub(crate) const BACKEND_NAMES: &[&str] = &[
    "scalar",
    "ssse3",
    "avx2",
    "avx2-gfni",
    "avx512",
    "avx512-gfni",
    "neon",
    "neon-sha3",
    "simd128",
];

/// A refused call. No output has been touched.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// No backend has this name.
    UnknownBackend(String),
    /// This CPU cannot run the named backend.
    UnsupportedBackend(&'static str),
    /// A list has the wrong number of items.
    #[non_exhaustive]
    Count {
        /// What was counted.
        what: &'static str,
        /// How many there must be.
        expected: usize,
        /// How many there are.
        actual: usize,
    },
    /// A buffer has the wrong length.
    #[non_exhaustive]
    Length {
        /// The length that it must have, in bytes.
        expected: usize,
        /// The length that it has.
        actual: usize,
    },
    /// A size is past a limit.
    #[non_exhaustive]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// How many were asked for.
        actual: usize,
        /// The most allowed.
        limit: usize,
    },
    /// A call in a batch names a slot that it cannot use.
    #[non_exhaustive]
    BadSlot {
        /// The slot.
        slot: Slot,
        /// What is wrong with it.
        reason: &'static str,
    },
    /// A call names a matrix that its batch does not have.
    UnknownMatrix,
}

impl Error {
    #[inline]
    pub(crate) fn check_count(
        what: &'static str,
        expected: usize,
        actual: usize,
    ) -> Result<(), Self> {
        if expected == actual { Ok(()) } else { Err(Self::Count { what, expected, actual }) }
    }

    #[inline]
    pub(crate) fn check_length(expected: usize, actual: usize) -> Result<(), Self> {
        if expected == actual { Ok(()) } else { Err(Self::Length { expected, actual }) }
    }

    #[inline]
    pub(crate) fn check_limit(what: &'static str, actual: usize, limit: usize) -> Result<(), Self> {
        if actual <= limit { Ok(()) } else { Err(Self::TooLarge { what, actual, limit }) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownBackend(name) => {
                write!(
                    f,
                    "no backend is named {name:?}; the names are {}",
                    BACKEND_NAMES.join(", ")
                )
            }
            Self::UnsupportedBackend("simd128") => f.write_str(
                "the simd128 backend needs a WebAssembly build with `-C target-feature=+simd128`",
            ),
            Self::UnsupportedBackend(name) => write!(f, "this CPU cannot run the {name} backend"),
            Self::Count { what, expected, actual } => {
                write!(f, "expected {expected} {what}, got {actual}")
            }
            Self::Length { expected, actual } => {
                write!(f, "expected a buffer of {expected} bytes, got {actual}")
            }
            Self::TooLarge { what, actual, limit } => {
                write!(f, "{actual} {what} is past the limit of {limit}")
            }
            Self::BadSlot { slot, reason } => write!(f, "{slot:?} {reason}"),
            Self::UnknownMatrix => f.write_str("the matrix belongs to another batch"),
        }
    }
}

impl core::error::Error for Error {}
