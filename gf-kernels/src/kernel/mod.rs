//! The loops, each written once over the [`vector`] type.
//!
//! In: a [`routine`] and raw pointers, all checked by the stages above. Out: the targets' bytes.
//! Uses: `call`.
//!
//! | Loop | For |
//! |---|---|
//! | [`sums`] | Any matrix of up to four rows, or six with AVX-512 |
//! | [`fixed`] | The same for one number of sources, kept in registers |
//! | [`single`] | One source, with its tables held in registers |
//! | [`folding`] | A dense matrix on sources that are each the sum of two slices |
//! | [`doubling`] | The two rows of RAID-6, without tables |
//! | [`zeros`] | No source at all |
//!
//! Each says how to do one [`step`] of a few vectors, and [`walk`] covers the slices with steps.
//! The first two add their columns by the [`block`].

mod block;
pub(crate) mod doubling;
pub(crate) mod dyadic;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, reason = "only x86-64 has such loops"))]
pub(crate) mod fixed;
pub(crate) mod folding;
pub(crate) mod routine;
pub(crate) mod single;
pub(crate) mod step;
pub(crate) mod sums;
pub(crate) mod vector;
pub(crate) mod walk;
pub(crate) mod zeros;
