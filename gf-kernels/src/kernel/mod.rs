//! The loops, each written once over the [`vector`] type.
//!
//! In: a [`routine`] and raw pointers, all checked by the stages above. Out: the targets' bytes.
//! Uses: `call` alone.
//!
//! | Loop | For |
//! |---|---|
//! | [`sums`] | Any matrix of up to four rows, or six with AVX-512 |
//! | [`single`] | One source, with its tables held in registers |
//! | [`doubling`] | The two rows of RAID-6, without tables |
//!
//! Each says how to do one step of a few vectors, and [`walk`] covers the slices with steps.

pub(crate) mod caching;
pub(crate) mod doubling;
pub(crate) mod dyadic;
pub(crate) mod routine;
pub(crate) mod single;
pub(crate) mod sums;
pub(crate) mod vector;
pub(crate) mod walk;
