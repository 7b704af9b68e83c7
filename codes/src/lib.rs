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
//! A storage engine plans once and runs many times: see [`Plan`] for rebuilding in one place,
//! [`ReadPlan`] for reading part of an object, and [`RepairPlan`] for repair over a network.
//! Rebuilding trusts the shards that remain; [`Code::check`] and [`Code::heal`] do not.
//!
//! No call panics on bad input, and a call that returns an error has changed no buffer. Shards carry
//! no checksum, index or object length: the caller keeps those, with the code's full string.
//!
//! # Code strings
//!
//! A string is `family:key=value,...`. There are `n` shards, of which `k` can hold the object and
//! `m` are the rest; any two give the third. A repair has `d` helpers, `n - 1` unless given.
//!
//! | Example | Family |
//! |---|---|
//! | `rs:10+4`, `rs:k=10,m=4,matrix=backblaze` | Reed-Solomon, with [trace repair](trace) |
//! | `matrix:k=3,m=2,parity=010101010204` | Your own parity rows; [`vector`] defines any linear code |
//! | `evenodd:k=5`, `star:k=5`, `rdp:k=4`, `xcode:p=5` | Array codes, which use XOR alone |
//! | `less:k=10,m=4` | Reed-Solomon's storage, and half its repair reads, in one range from each helper |
//! | `piggyback:k=10,m=4`, `piggyback:10+4,ways=1` | A smaller saving with two sub-chunks; `ways=1` can be laid over stored Reed-Solomon |
//! | `clay:k=10,m=4` | Reed-Solomon's storage, and the least repair traffic for every shard |
//! | `compound:n=14,k=10` | The same for data shards, with fewer sub-chunks |
//! | `miser:n=6,k=3`, `pm-msr:n=10,k=5` | The same for every shard, when about half or more are parity |
//! | `pm-mbr:n=10,k=5`, `rbt:n=5,k=3` | More storage, and a repair that sends just one shard's worth |
//! | `layered:n=9,k=7,r=3` | Points between those two ends of the [`tradeoff`] |
//! | `lrc:k=12,l=2,g=2` | Repair from a small group of shards |
//! | `extension:k=4,m=2` | Exact repair by symbol extension, to show the method; Clay sends less |
//!
//! Looser spellings such as `10+4`, Hadoop's `RS-6-3-1024k` and Ceph's profiles are read too.
//! The codes in [`functional`] change with each repair, and so have no string.
//!
//! # Features
//!
//! `rayon` adds `Plan::run_parallel`, which splits one large stripe over threads.

#![forbid(unsafe_code)]

mod algebra;
mod code;
mod error;
mod families;
pub mod functional;
mod program;
mod repair;
mod stripe;
mod support;
pub mod tradeoff;

pub use code::heal::Health;
pub use code::read::fetch::Fetch;
pub use code::read::plan::ReadPlan;
pub use code::read::request::ReadRequest;
pub use code::{Code, trace, vector};
pub use error::Error;
pub use families::reed_solomon::matrices::ParityMatrix;
pub use gf_kernels::Backend;
pub use program::plan::{Operations, Plan};
pub use program::scratch::Scratch;
pub use repair::cost::Cost;
pub use repair::helper::Helper;
pub use repair::newcomer::Newcomer;
pub use repair::order::Order;
pub use repair::plan::RepairPlan;
pub use repair::request::{Minimize, RepairRequest};
pub use stripe::position::Position;
