//! Shard files on disk: finding, reading, checking and writing them.

mod buffer;
mod folder;
mod health;
pub mod names;
mod read;
mod repair;
mod shard_file;
mod survey;
mod write;

pub use buffer::Aligned;
pub use folder::Folder;
pub use health::{Lost, Scan, Status, scan};
pub use read::read_object;
pub use repair::{Repairs, repair};
pub use shard_file::{Fault, ShardFile};
pub use survey::{Stranger, StrangerKind, holds_nothing};
pub use write::write_object;
