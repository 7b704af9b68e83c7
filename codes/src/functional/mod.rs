//! Repair that changes the code: Wu's hybrid code, and random linear coding.
//!
//! A rebuilt shard need not equal the lost one, so long as any k shards still decode. Each stored
//! sub-chunk is then some combination of the object's, and a [`FunctionalCode`] records which.
//! **Without that record the shards cannot be decoded**, so keep it as safely as the data.
//!
//! ```
//! use gf_codes::functional::FunctionalCode;
//! use gf_codes::{RepairRequest, Scratch};
//!
//! let mut code = FunctionalCode::hybrid(6, 3)?;
//! let object = b"the only copy of this data";
//! let shard_len = code.shard_len(object.len())?;
//! let mut shards = vec![vec![0; shard_len]; code.shards()];
//! code.encode(object, &mut shards)?;
//!
//! // Coefficients are drawn and checked before any payload moves.
//! let repair = code.plan_repair(&RepairRequest::new(&[2]), 42)?;
//! let mut scratch = Scratch::new();
//! let mut messages = Vec::new();
//! for helper in repair.plan().helpers() {
//!     let shard = &shards[helper.shard()];
//!     let read: Vec<u8> = helper.ranges(shard_len)?.flat_map(|range| &shard[range]).copied().collect();
//!     let mut message = vec![0; helper.message_len(shard_len)?];
//!     helper.respond(&read, &mut message, &mut scratch)?;
//!     messages.push(message);
//! }
//! repair.plan().rebuild(&messages, &mut shards[2..3], &mut scratch)?;
//! code.commit(&repair)?;
//! let saved = code.to_bytes();
//!
//! let present = [None, None, Some(&shards[2]), None, Some(&shards[4]), Some(&shards[5])];
//! let mut read_back = vec![0; object.len()];
//! FunctionalCode::from_bytes(&saved)?.decode(&present, &mut read_back)?;
//! assert_eq!(read_back, object);
//! # Ok::<(), gf_codes::Error>(())
//! ```
//!
//! Dimakis, Ramchandran, Wu and Suh, "A survey on network codes for distributed storage", 2011.

// In: parameters or a saved state, and the caller's buffers. Out: shards, repair plans and the next
// state. Uses: `repair` and below, and no family.

mod check;
mod code;
mod draw;
mod parameters;
mod payload;
mod repair;
mod saved;

pub use code::FunctionalCode;
pub use repair::Repair;
