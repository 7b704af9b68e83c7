//! The backends: for each, a vector type, a table format and the sizes of its steps.

use crate::ByteMap;
use crate::block::MAX_ROWS;
use crate::task::Kernel;
use crate::vector::Lane;

/// Everything that differs between backends.
pub(crate) struct Isa {
    pub name: &'static str,
    pub supported: fn() -> bool,
    pub format: Format,
    pub costs: Costs,
    pub kernels: Kernels,
}

/// A backend's compiled loops.
pub(crate) struct Kernels {
    /// By `[rows - 1][mixed]`.
    pub blocks: [[Kernel; 2]; MAX_ROWS],
    /// By `rows - 1`.
    pub single: [Kernel; MAX_ROWS],
    pub doubling: Kernel,
}

pub(crate) const MAX_LANES: usize = 4;

/// How a backend stores a coefficient.
#[derive(Clone, Copy)]
pub(crate) struct Format {
    /// At most [`MAX_LANES`].
    pub lanes: usize,
    /// Writes the first `lanes` lanes.
    pub expand: fn(ByteMap, &mut [Lane]),
}

/// Vector operations, counting an XOR as one. The planner chooses blocks by them.
#[derive(Clone, Copy)]
pub(crate) struct Costs {
    pub split: usize,
    /// One product and its addition to a sum.
    pub product: usize,
}

/// Compiles the generic loop with a backend's features. `wide` lists the vectors in a step for one
/// to four rows, which is as many as keep the sums in registers.
macro_rules! kernels {
    ($(#[$features:meta])? $entry:ident: $vector:ty, wide: [$w1:literal, $w2:literal, $w3:literal, $w4:literal], narrow: $narrow:literal) => {{
        /// # Safety
        /// That of `Kernel`.
        $(#[$features])?
        unsafe fn $entry<L: Loop, const WIDE: usize>(
            routine: &crate::task::Routine,
            sources: *const *const u8,
            targets: *const *mut u8,
            len: usize,
            mode: crate::Mode,
            ahead: usize,
        ) -> bool {
            // SAFETY: the caller's contract, which includes the CPU check.
            unsafe { walk::<L, WIDE, $narrow>(&L::new(routine, sources, targets), len, mode, ahead) }
        }
        use crate::kernel::{Blocks, Doubling, Loop, Single, walk};
        type V = $vector;
        super::Kernels {
            blocks: [
                // With one row the two bases are the same.
                [$entry::<Blocks<V, 1, false>, $w1>, $entry::<Blocks<V, 1, false>, $w1>],
                [$entry::<Blocks<V, 2, false>, $w2>, $entry::<Blocks<V, 2, true>, $w2>],
                [$entry::<Blocks<V, 3, false>, $w3>, $entry::<Blocks<V, 3, true>, $w3>],
                [$entry::<Blocks<V, 4, false>, $w4>, $entry::<Blocks<V, 4, true>, $w4>],
            ],
            single: [
                $entry::<Single<V, 1>, $w2>,
                $entry::<Single<V, 2>, $w3>,
                $entry::<Single<V, 3>, $w3>,
                $entry::<Single<V, 4>, $w4>,
            ],
            doubling: $entry::<Doubling<V>, $w2>,
        }
    }};
}

/// Implements `Vector` methods whose bodies only call intrinsics.
macro_rules! methods {
    ($(fn $name:ident $parameters:tt $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "which intrinsics are safe differs between targets")]
        unsafe fn $name $parameters $(-> $result)? {
            // SAFETY: `Vector`'s contract: the CPU has the features and the pointers are valid.
            unsafe { $body }
        }
    )*};
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
pub(crate) mod scalar;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

/// The backends of this architecture, slowest first.
pub(crate) static ALL: &[&Isa] = &[
    &scalar::SCALAR,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &x86::SSSE3,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &x86::AVX2,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &x86::AVX512,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &x86::AVX2_GFNI,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &x86::AVX512_GFNI,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    &neon::NEON,
];

/// The images of the sixteen low nibbles, then of the sixteen high ones, for byte shuffles.
#[allow(dead_code, reason = "unused on architectures with only the scalar backend")]
const NIBBLES: Format = Format {
    lanes: 2,
    expand: |map, table| {
        let images = map.images().map(u64::from);
        let lane = |bits: &[u64]| {
            // Each constant has a one in the bytes whose index has that bit set.
            let first = (bits[0] * 0x0100_0100_0100_0100)
                ^ (bits[1] * 0x0101_0000_0101_0000)
                ^ (bits[2] * 0x0101_0101_0000_0000);
            Lane([first, first ^ (bits[3] * 0x0101_0101_0101_0101)])
        };
        table[..2].copy_from_slice(&[lane(&images[..4]), lane(&images[4..])]);
    },
};
