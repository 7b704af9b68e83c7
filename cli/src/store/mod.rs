//! Shard files on disk: finding them, reading them, and writing files that are whole or absent.

mod buffer;
mod folder;
mod health;
pub mod names;
mod read;
mod repair;
mod shard_file;
pub mod staged;
mod survey;
mod write;

pub use buffer::Aligned;
pub use folder::Folder;
pub use health::{Lost, Scan, Status, scan};
pub use read::read_object;
pub use repair::{Repairs, repair};
pub use shard_file::{Fault, ShardFile};
pub use survey::{Stranger, StrangerKind};
pub use write::write_object;
