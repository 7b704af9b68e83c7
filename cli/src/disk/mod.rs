//! What the command needs from the operating system. Nothing here knows what a shard is.

pub mod access;
pub mod errors;
pub mod folders;
pub mod interrupt;
pub mod lanes;
pub mod outputs;
pub mod staged;
pub mod standard;
pub mod system;
