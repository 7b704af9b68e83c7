//! SIMD kernels for GF(2^8), GF(2^4) and XOR, chosen at run time.
//!
//! There is one operation, `target[i] = sum over j of M[i][j](source[j])`, where the sum is XOR and
//! each `M[i][j]` is a [`ByteMap`]: any GF(2)-linear function of a byte. It comes in three sizes:
//!
//! - [`Backend::mul`], [`Backend::mul_add`] and [`Backend::xor`] need no preparation.
//! - A [`Matrix`] is prepared once and applied to many sets of slices.
//! - A [`Batch`] is a list of matrix calls over the sub-chunks of several buffers.
//!
//! Slices may have any length and alignment, and no byte outside them is touched.
//!
//! ```
//! use gf_kernels::{Backend, ByteMap, Gf256, Matrix};
//!
//! // RAID-6 over three disks: P is their XOR, Q weighs them by 1, 2 and 4.
//! let entries = [1, 1, 1, 1, 2, 4].map(|c| ByteMap::from(Gf256::new(c)));
//! let matrix = Matrix::new(Backend::best(), 2, 3, &entries)?;
//! let mut parity = [[0; 100]; 2];
//! matrix.apply(&[[1; 100], [2; 100], [4; 100]], &mut parity)?;
//! assert_eq!(parity, [[7; 100], [21; 100]]);
//! # Ok::<(), gf_kernels::Error>(())
//! ```
//!
//! Items that are hidden from these pages are for `gf-codes` alone, and may change in any release.
//!
//! Without the default `std` feature the crate needs only `core` and `alloc`. ARM's optional
//! instructions are then still found at run time on Linux, Android and Apple's systems. Elsewhere
//! they are used if the build's `target-feature` has them: `sha3`, `crc` and `aes`.
//!
//! From AVX2 up, a run of 256 KiB or more reads the time-stamp counter. A thread that has forbidden that,
//! with Linux's `PR_SET_TSC`, gets `SIGSEGV` unless it uses the backend `ssse3` or `scalar`.
//!
//! WebAssembly has no detection at run time: build with `RUSTFLAGS="-C target-feature=+simd128"` to
//! get the `simd128` backend, or else the scalar one runs.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod call;
mod error;
#[macro_use]
mod isa;
// After `isa`, whose macros it uses.
mod checksum;
mod kernel;
mod maths;
mod matrix;
mod prepare;
mod run;
mod slice;

pub use call::{Addend, Mode, Slot};
pub use error::Error;
pub use isa::backend::Backend;
pub use maths::byte_map::ByteMap;
pub use maths::galois::{Gf16, Gf256};
pub use matrix::Matrix;
pub use prepare::batch::{Batch, MatrixId};
pub use run::checksums::crc32c;
pub use run::job::{Buffer, Job};
