//! Bare shards, as other encoders write them: files named `0`, `1`, ... that hold one stripe and
//! nothing else. With no checksums, only the spare shards can vouch for them.

mod read;
mod repair;
mod set;
mod window;
mod write;

pub use read::{Checked, read};
pub use repair::repair;
pub use set::BareSet;
pub use window::{MAX_LEN, check_len};
pub use write::write;
