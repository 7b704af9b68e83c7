//! What describes a backend: a vector type, a table format and the sizes of its steps.

use crate::kernel::dyadic::{Costs, MAX_ROWS, MAX_TALL_ROWS};
use crate::kernel::routine::Kernel;
use crate::kernel::vector::Lane;
use crate::maths::byte_map::ByteMap;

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
    /// Each of these is indexed by `rows - 1`.
    pub empty: [Kernel; MAX_ROWS],
    pub dense: [Kernel; MAX_ROWS],
    pub plain: [Kernel; MAX_ROWS],
    pub mixed: [Kernel; MAX_ROWS],
    pub single: [Kernel; MAX_ROWS],
    pub doubling: Kernel,
    /// Indexed by `rows - MAX_ROWS - 1`.
    pub tall: Option<[Tall; MAX_TALL_ROWS - MAX_ROWS]>,
}

/// The loops for one height of tall pass.
pub(crate) struct Tall {
    pub dense: Kernel,
    pub single: Kernel,
}

/// A format given as the number of lanes for one map and the function that fills them.
macro_rules! table_format {
    ($lanes:literal, $expand:expr) => {
        Format {
            lanes: $lanes,
            expand: |maps, tables| {
                let expand: fn(crate::maths::byte_map::ByteMap) -> [Lane; $lanes] = $expand;
                for (table, &map) in tables.as_chunks_mut().0.iter_mut().zip(maps) {
                    *table = expand(map);
                }
            },
        }
    };
}

pub(crate) const MAX_LANES: usize = 4;

/// How a backend stores a coefficient.
#[derive(Clone, Copy)]
pub(crate) struct Format {
    /// At most [`MAX_LANES`].
    pub lanes: usize,
    /// Writes that many lanes for each map.
    pub expand: fn(&[ByteMap], &mut [Lane]),
}

/// Compiles the generic loop with a backend's features. `wide` lists the vectors in a step for one
/// to four rows, which is as many as keep the sums in registers.
macro_rules! kernels {
    ($(#[$features:meta])? $entry:ident: $vector:ty, wide: [$w1:literal, $w2:literal, $w3:literal, $w4:literal], narrow: $narrow:literal) => {{
        /// # Safety
        /// That of `Kernel`.
        $(#[$features])?
        unsafe fn $entry<L: Loop, const WIDE: usize>(
            routine: &crate::kernel::routine::Routine,
            slices: crate::kernel::routine::Slices,
            len: usize,
            mode: crate::call::Mode,
            caching: crate::kernel::caching::Caching,
        ) -> bool {
            // SAFETY: the caller's contract, which includes the CPU check.
            unsafe { walk::<L, WIDE, $narrow>(routine, slices, len, mode, caching) }
        }
        use crate::kernel::dyadic::{DENSE_ONLY, EMPTY, MIXED, PLAIN};
        use crate::kernel::walk::{Loop, walk};
        use crate::kernel::{doubling::Doubling, single::Single, sums::Sums};
        type V = $vector;
        super::description::Kernels {
            empty: [
                $entry::<Sums<V, 1, EMPTY>, $narrow>,
                $entry::<Sums<V, 2, EMPTY>, $narrow>,
                $entry::<Sums<V, 3, EMPTY>, $narrow>,
                $entry::<Sums<V, 4, EMPTY>, $narrow>,
            ],
            dense: [
                $entry::<Sums<V, 1, DENSE_ONLY>, $w1>,
                $entry::<Sums<V, 2, DENSE_ONLY>, $w2>,
                $entry::<Sums<V, 3, DENSE_ONLY>, $w3>,
                $entry::<Sums<V, 4, DENSE_ONLY>, $w4>,
            ],
            plain: [
                $entry::<Sums<V, 1, PLAIN>, $w1>,
                $entry::<Sums<V, 2, PLAIN>, $w2>,
                $entry::<Sums<V, 3, PLAIN>, $w3>,
                $entry::<Sums<V, 4, PLAIN>, $w4>,
            ],
            mixed: [
                // With one row the two bases are the same.
                $entry::<Sums<V, 1, PLAIN>, $w1>,
                $entry::<Sums<V, 2, MIXED>, $w2>,
                $entry::<Sums<V, 3, MIXED>, $w3>,
                $entry::<Sums<V, 4, MIXED>, $w4>,
            ],
            single: [
                $entry::<Single<V, 1>, $w2>,
                $entry::<Single<V, 2>, $w3>,
                $entry::<Single<V, 3>, $w3>,
                $entry::<Single<V, 4>, $w4>,
            ],
            doubling: $entry::<Doubling<V>, $w2>,
            tall: match <V as crate::kernel::vector::Vector>::ROOMY {
                true => Some([
                    super::description::Tall {
                        dense: $entry::<Sums<V, 5, DENSE_ONLY>, $w4>,
                        single: $entry::<Single<V, 5>, $w4>,
                    },
                    super::description::Tall {
                        dense: $entry::<Sums<V, 6, DENSE_ONLY>, $w4>,
                        single: $entry::<Single<V, 6>, $w4>,
                    },
                ]),
                false => None,
            },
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

/// The images of the sixteen low nibbles, then of the sixteen high ones, for byte shuffles.
#[allow(dead_code, reason = "unused on architectures with only the scalar backend")]
pub(super) const NIBBLES: Format = table_format!(2, |map| {
    let images = map.images().map(u64::from);
    let lane = |bits: &[u64]| {
        // Each constant has a one in the bytes whose index has that bit set.
        let first = (bits[0] * 0x0100_0100_0100_0100)
            ^ (bits[1] * 0x0101_0000_0101_0000)
            ^ (bits[2] * 0x0101_0101_0000_0000);
        Lane([first, first ^ (bits[3] * 0x0101_0101_0101_0101)])
    };
    [lane(&images[..4]), lane(&images[4..])]
});
