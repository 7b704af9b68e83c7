//! Shard files on disk: finding, reading, checking and writing them.

pub mod bare;
mod block;
mod buffer;
mod correct;
mod gather;
mod hasher;
mod horizon;
mod lost;
pub mod names;
pub mod places;
mod range;
mod read;
mod repair;
mod scan;
mod shard_file;
mod shard_set;
mod stranger;
mod survey;
mod write;

pub use buffer::Aligned;
pub use lost::Lost;
pub use places::Places;
pub use read::{Sink, read_object};
pub use repair::{Repairs, Traffic, Written, repair};
pub use scan::{Scan, Status, scan};
pub use shard_file::{Fault, ShardFile};
pub use shard_set::ShardSet;
pub use stranger::{Stranger, StrangerKind};
pub use survey::{holds_nothing, is_shard};
pub use write::write_object;
