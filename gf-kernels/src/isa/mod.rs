//! The backends: the generic loops, compiled for each instruction set.
//!
//! In: the CPU's features, or a name. Out: a [`backend`], whose [`description`] has a function for
//! each loop and the format of its tables. Uses: `kernel` and below.

#[cfg(target_arch = "aarch64")]
pub(crate) mod arm;
pub(crate) mod backend;
#[macro_use]
pub(crate) mod description;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
mod scalar;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) mod x86;
