//! From maths to kernel calls.
//!
//! In: [`steps`] that a family or the [`solver`] writes. Out: a batch of the kernels, made by
//! [`compile`] and kept in a [`plan`], which [`execute`] runs. Uses: `stripe` and below.

pub(crate) mod compile;
pub(crate) mod execute;
mod fold;
pub(crate) mod plan;
mod position_set;
pub(crate) mod scratch;
pub(crate) mod solver;
pub(crate) mod step_list;
pub(crate) mod steps;
