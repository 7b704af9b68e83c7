//! What the tests across crates share: the conformance suite, a slow field and stored vectors.

#![forbid(unsafe_code)]

mod conformance;
mod patterns;
mod repair;
pub mod slow;
mod stripe;
pub mod vectors;

pub use conformance::conform;
pub use patterns::{Random, subsets};
pub use repair::{repair, sent_sub_chunks};
pub use stripe::{code, encode_symbols, stripe};

/// Runs the README's example.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

/// Runs the examples on the library's page.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust-library.md")]
struct RustLibrary;
