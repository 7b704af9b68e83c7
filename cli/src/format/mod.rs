//! The shard file format, as `docs/shard-format.md` describes it. No I/O happens here.

mod checksum;
mod cut;
mod header;
mod layout;
mod runs;

pub use checksum::{Seal, ShardDigest, hash_sub_chunks};
pub use cut::{Cut, Cuts};
pub use header::{Encoding, Header, HeaderError, Id, Version};
pub use layout::{Layout, Stripe};
pub use runs::{push_run, runs};
