//! Tools that know nothing of codes: a cache, a stable hash and seeded random numbers.
//!
//! In: keys, bytes and seeds. Out: the same results on every machine. Uses: `error`.

pub(crate) mod cache;
pub(crate) mod hash;
pub(crate) mod random;
