//! Fast erasure codes that repair a lost shard with little traffic.
//!
//! A [`Code`] is made from a code string, and works on buffers that the caller owns.
//!
//! ```
//! use gf_codes::Code;
//!
//! let code: Code = "rs:4+2".parse()?;
//! let object = b"the only copy of this data";
//! let mut shards = vec![vec![0; code.shard_len(object.len())?]; code.shards()];
//! code.encode(object, &mut shards)?;
//!
//! shards[1].fill(0);
//! shards[4].fill(0);
//! code.reconstruct(&mut shards, &[1, 4])?;
//!
//! let mut read_back = vec![0; object.len()];
//! code.join(&shards, &mut read_back)?;
//! assert_eq!(read_back, object);
//! # Ok::<(), gf_codes::Error>(())
//! ```
//!
//! A storage engine plans once and runs many times: see [`Plan`] for rebuilding in one place, and
//! [`RepairPlan`] for repair over a network.
//!
//! No call panics on bad input, and a call that returns an error has changed no buffer.

#![forbid(unsafe_code)]

mod cache;
mod code;
mod compile;
mod counting;
mod error;
mod families;
mod family;
mod field;
pub mod functional;
mod hash;
mod matrix;
mod plan;
mod program;
mod random;
mod repair;
mod scratch;
mod shard_set;
mod solver;
mod span;
mod spec;
pub mod trace;
pub mod tradeoff;
pub mod vector;

pub use code::Code;
pub use error::Error;
pub use family::Position;
pub use gf_kernels::Backend;
pub use plan::{Operations, Plan};
pub use repair::{Cost, Helper, Minimize, RepairPlan, RepairRequest};
pub use scratch::Scratch;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;
