//! `libgfec`: the C interface to [`gf_codes`]. `include/gfec.h` documents every function and type.
//!
//! # Safety
//! The exported functions share one contract, *the header's*: a pointer is null, or valid for the
//! length or count passed with it and not written by another thread during the call; what the
//! call may write, which for `gfec_rebuild` is every shard, no other thread reads either; a handle
//! is null, or came from this library and has not been freed.

mod arguments;
mod checksums;
mod code;
mod heal;
mod order;
mod read;
mod repair;
mod scratch;
mod status;
#[cfg(test)]
mod tests;
mod transfer;
mod update;
