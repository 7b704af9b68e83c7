//! Version 1 of the shard file format, as `docs/shard-format.md` describes it. No I/O happens here.

mod checksum;
mod header;
mod layout;
mod runs;

pub use checksum::{Seal, ShardDigest, hash_sub_chunks};
pub use header::{Encoding, Header, HeaderError, Id};
pub use layout::{Layout, Stripe};
pub use runs::{push_run, runs};
