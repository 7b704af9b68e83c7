//! The loops for the usual numbers of sources, with AVX-512 and GFNI.

use crate::kernel::dyadic::{Counts, DENSE, Kind, ONES, QUAD, UNIT_QUAD};
use crate::kernel::fixed::Fixed;
use crate::kernel::folding::Folding;
use crate::kernel::routine::{Kernel, Operands, Routine};
use crate::kernel::walk::{Loop, overwrite};
use core::arch::x86_64::__m512i;

type V = super::vectors::Gfni<__m512i>;

/// # Safety
/// That of [`Kernel`].
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")]
unsafe fn fixed<L: Loop, const N: usize>(routine: &Routine, operands: &Operands) -> bool {
    // SAFETY: the caller's contract, which includes the CPU check.
    unsafe { overwrite::<L, N>(routine, operands) }
}

pub(super) fn choose(kind: Kind, rows: usize, Counts { blocks, lone }: Counts) -> Option<Kernel> {
    macro_rules! for_width {
        ($width:expr, $rows:literal, $lead:ident, $n:literal: $($k:literal)*) => {
            match $width {
                $($k => Some(fixed::<Fixed<V, $rows, $lead, $k>, $n> as Kernel),)*
                _ => None,
            }
        };
    }
    let lead = match (kind, rows) {
        (Kind::Sums(lead), _) => lead,
        (Kind::Folding, 1) => return Some(fixed::<Folding<V, 1>, 4>),
        (Kind::Folding, 2) => return Some(fixed::<Folding<V, 2>, 4>),
        (Kind::Folding, 3) => return Some(fixed::<Folding<V, 3>, 4>),
        (Kind::Folding, 4) => return Some(fixed::<Folding<V, 4>, 4>),
        _ => return None,
    };
    match (usize::from(lead), rows, blocks) {
        _ if lone != [0; 4] => None,
        (ONES, 1, [k, 0, 0]) => for_width!(k, 1, ONES, 4: 1 2 3 4 5 6 7 8),
        (DENSE, 1, [k, ..]) => for_width!(k, 1, DENSE, 4: 2 3 4 5 6 7 8 9 10 12 14 16),
        (DENSE, 2, [k, ..]) => for_width!(k, 2, DENSE, 2: 2 3 4 5 6 7 8 9 10 12 14 16),
        (DENSE, 3, [k, ..]) => for_width!(k, 3, DENSE, 2: 2 3 4 5 6 7 8 9 10 12 14 16),
        (DENSE, 4, [k, ..]) => for_width!(k, 4, DENSE, 2: 2 3 4 5 6 7 8 9 10 12 14 16),
        (QUAD, 4, [quads, pairs @ ..=1, 0]) => {
            for_width!(4 * quads + 2 * pairs, 4, QUAD, 2: 4 6 8 10 12 14 16)
        }
        (UNIT_QUAD, 4, [quads, pairs @ ..=1, 0]) => {
            for_width!(4 * quads + 2 * pairs, 4, UNIT_QUAD, 2: 8 10 12 16)
        }
        _ => None,
    }
}
