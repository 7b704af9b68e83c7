//! What the command needs from the operating system. Nothing here knows what a shard is.

pub mod access;
pub mod folders;
pub mod interrupt;
pub mod staged;
pub mod standard;
pub mod system;
