//! The five x86-64 backends: three register widths with nibble shuffles, and two with GFNI.

mod fixed;
pub(crate) mod vectors;

use super::description::{Isa, essential_loops, every_loop, loops_for_gfni, nibble_tables};
use crate::kernel::dyadic::Costs;
use crate::maths::byte_map::ByteMap;
use core::arch::x86_64::*;
use vectors::Gfni;

cpufeatures::new!(has_ssse3, "ssse3");
cpufeatures::new!(has_avx2, "avx2");
cpufeatures::new!(has_avx2_gfni, "avx2", "gfni");
cpufeatures::new!(has_avx512, "avx512f", "avx512bw");
cpufeatures::new!(has_avx512_gfni, "avx512f", "avx512bw", "avx512vbmi", "gfni");

pub(super) static SSSE3: Isa = Isa {
    name: "ssse3",
    supported: has_ssse3::get,
    costs: Costs { split: 3, product: 4 },
    fixed: |_, _, _| None,
    compiled: compile!(#[target_feature(enable = "ssse3")] ssse3: __m128i, table: nibble_tables, loops: essential_loops, wide: [4, 4, 2, 2], narrow: 2),
};

pub(super) static AVX2: Isa = Isa {
    name: "avx2",
    supported: has_avx2::get,
    costs: Costs { split: 3, product: 4 },
    fixed: |_, _, _| None,
    compiled: compile!(#[target_feature(enable = "avx2")] avx2: __m256i, table: nibble_tables, loops: every_loop, wide: [4, 4, 2, 2], narrow: 2),
};

pub(super) static AVX512: Isa = Isa {
    name: "avx512",
    supported: has_avx512::get,
    costs: Costs { split: 3, product: 3 },
    fixed: |_, _, _| None,
    compiled: compile!(#[target_feature(enable = "avx512f,avx512bw")] avx512: __m512i, table: nibble_tables, loops: every_loop, wide: [4, 2, 2, 2, 2], narrow: 1),
};

pub(super) static AVX2_GFNI: Isa = Isa {
    name: "avx2-gfni",
    supported: has_avx2_gfni::get,
    costs: Costs { split: 0, product: 2 },
    fixed: |_, _, _| None,
    compiled: compile!(#[target_feature(enable = "avx2,gfni")] avx2_gfni: Gfni<__m256i>, table: bit_matrix, loops: loops_for_gfni, wide: [4, 4, 2, 2], narrow: 2),
};

pub(crate) static AVX512_GFNI: Isa = Isa {
    name: "avx512-gfni",
    supported: has_avx512_gfni::get,
    costs: Costs { split: 0, product: 2 },
    fixed: fixed::choose,
    compiled: compile!(#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni")] avx512_gfni: Gfni<__m512i>, table: bit_matrix, loops: loops_for_gfni, wide: [4, 4, 4, 4, 2], narrow: 1),
};

/// GF2P8AFFINEQB's operand: byte `7 - i` says which input bits make up output bit `i`.
#[inline(always)]
fn bit_matrix(map: ByteMap) -> [u64; 1] {
    let mut bits = u64::from_le_bytes(map.images());
    // Transposes by swapping the corners of 2x2, 4x4 and 8x8 squares.
    for (shift, corner) in
        [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0xf0f0_f0f0)]
    {
        let swapped = (bits ^ bits >> shift) & corner;
        bits ^= swapped ^ swapped << shift;
    }
    [bits.swap_bytes()]
}
