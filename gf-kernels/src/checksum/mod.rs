//! CRC32C, as in iSCSI, ext4 and Ceph, of several slices at once.
//!
//! In: raw pointers, and the state of each one's sum. Out: the later states, by the quickest
//! [`engine`] that the CPU has. Uses: `isa` and below. Only a program that asks for checksums links it.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) mod carryless;
pub(crate) mod engine;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod folded;
pub(crate) mod polynomial;
mod words;
