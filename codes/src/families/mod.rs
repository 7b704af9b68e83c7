//! The maths of each code. No family touches a buffer.
//!
//! In: a [`code_string`], which [`parse`] hands to the family that it names. Out: a [`family`], which
//! writes programs to encode and decode, and drafts repairs. Uses: `repair` and below.

mod array;
pub(crate) mod code_string;
mod coupled;
mod draws;
mod extension;
pub(crate) mod family;
mod few_sub_chunks;
mod layered;
mod lrc;
pub(crate) mod parse;
mod product_matrix;
mod products;
mod rbt;
pub(crate) mod reed_solomon;
mod spelling;
mod symmetric;
pub(crate) mod vector;
