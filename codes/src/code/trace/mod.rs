//! Trace repair of Reed-Solomon shards: each helper sends a few bits of every byte.
//!
//! [`Code::plan_repair`](crate::Code::plan_repair) does this by default for `rs:` and `matrix:`
//! codes. It saves network traffic and reads more from disk, since more helpers take part and each
//! reads its whole shard. Use this module to keep a [`Scheme`] from a long search, or to make one
//! by hand.
//!
//! ```
//! use gf_codes::{Code, RepairRequest, trace::Scheme};
//!
//! let code: Code = "rs:10+4".parse()?;
//! let scheme = Scheme::find(&code, &RepairRequest::new(&[3]))?;
//! assert!(scheme.bits() <= 50); // for each byte, where plain decoding sends 80
//!
//! let text = scheme.to_string();
//! let plan = code.plan_repair(&RepairRequest::new(&[3]).scheme(text.parse()?))?;
//! assert_eq!(plan.cost().sent, scheme.bits() as f64 / 8.0);
//! # Ok::<(), gf_codes::Error>(())
//! ```
//!
//! A *check* is a vector h for which the sum of `h[j] c[j]` is zero for every codeword c. Taking
//! the trace, or any other one bit, of each term leaves an equation between bits. With symbols of w
//! bits, w checks whose entries at the lost shard are independent over GF(2) determine the lost
//! symbol. Helper j need send only as many bits as the rank of the checks' entries at j.
//!
//! Shanmugam, Papailiopoulos, Dimakis and Caire, "A repair framework for scalar MDS codes", 2014.

mod find;
mod paper;
#[cfg(test)]
mod regenerate;

pub use crate::repair::trace_scheme::Scheme;
