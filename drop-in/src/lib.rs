//! A drop-in for the crate reed-solomon-erasure 6 that runs on gfec: the same types, bytes and errors.
//!
//! ```
//! use reed_solomon_erasure::galois_8::ReedSolomon;
//!
//! let code = ReedSolomon::new(2, 1)?;
//! let mut shards = reed_solomon_erasure::shards!([1, 2], [3, 4], [0, 0]);
//! code.encode(&mut shards)?;
//!
//! let mut held: Vec<_> = shards.into_iter().map(Some).collect();
//! held[0] = None;
//! code.reconstruct(&mut held)?;
//! assert_eq!(held[0], Some(vec![1, 2]));
//! # Ok::<(), reed_solomon_erasure::Error>(())
//! ```
//!
//! New programs are better served by `gf-codes`, where this code is `rs:K+M,matrix=backblaze`.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod checks;
mod coder;
mod error;
mod field;
pub mod galois_16;
pub mod galois_8;
mod interpolate;
mod macros;
mod reed_solomon;
mod shard;
mod shard_by_shard;

pub use error::{Error, SBSError};
pub use field::Field;
pub use reed_solomon::ReedSolomon;
pub use shard::ReconstructShard;
pub use shard_by_shard::ShardByShard;
