//! The five x86-64 backends: three register widths with nibble shuffles, and two with GFNI.

use super::description::{Format, Isa, NIBBLES};
use crate::kernel::dyadic::Costs;
use crate::kernel::vector::{Lane, Vector};
use core::arch::asm;
use core::arch::x86_64::*;

cpufeatures::new!(has_ssse3, "ssse3");
cpufeatures::new!(has_avx2, "avx2");
cpufeatures::new!(has_avx2_gfni, "avx2", "gfni");
cpufeatures::new!(has_avx512, "avx512f", "avx512bw");
cpufeatures::new!(has_avx512_gfni, "avx512f", "avx512bw", "gfni");

pub(super) static SSSE3: Isa = Isa {
    name: "ssse3",
    supported: has_ssse3::get,
    format: NIBBLES,
    costs: Costs { split: 3, product: 4 },
    kernels: kernels!(#[target_feature(enable = "ssse3")] ssse3: __m128i, wide: [4, 4, 2, 2], narrow: 2),
};

pub(super) static AVX2: Isa = Isa {
    name: "avx2",
    supported: has_avx2::get,
    format: NIBBLES,
    costs: Costs { split: 3, product: 4 },
    kernels: kernels!(#[target_feature(enable = "avx2")] avx2: __m256i, wide: [8, 4, 2, 2], narrow: 2),
};

pub(super) static AVX512: Isa = Isa {
    name: "avx512",
    supported: has_avx512::get,
    format: NIBBLES,
    costs: Costs { split: 3, product: 3 },
    kernels: kernels!(#[target_feature(enable = "avx512f,avx512bw")] avx512: __m512i, wide: [4, 4, 2, 2], narrow: 1),
};

pub(super) static AVX2_GFNI: Isa = Isa {
    name: "avx2-gfni",
    supported: has_avx2_gfni::get,
    format: BIT_MATRIX,
    costs: Costs { split: 0, product: 2 },
    kernels: kernels!(#[target_feature(enable = "avx2,gfni")] avx2_gfni: Gfni<__m256i>, wide: [4, 4, 2, 2], narrow: 2),
};

pub(super) static AVX512_GFNI: Isa = Isa {
    name: "avx512-gfni",
    supported: has_avx512_gfni::get,
    format: BIT_MATRIX,
    costs: Costs { split: 0, product: 2 },
    kernels: kernels!(#[target_feature(enable = "avx512f,avx512bw,gfni")] avx512_gfni: Gfni<__m512i>, wide: [4, 4, 4, 4], narrow: 1),
};

/// GF2P8AFFINEQB's operand: byte `7 - i` says which input bits make up output bit `i`.
const BIT_MATRIX: Format = table_format!(1, |map| {
    let mut bits = u64::from_le_bytes(map.images());
    // Transposes by swapping the corners of 2x2, 4x4 and 8x8 squares.
    for (shift, corner) in
        [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0xf0f0_f0f0)]
    {
        let swapped = (bits ^ bits >> shift) & corner;
        bits ^= swapped ^ swapped << shift;
    }
    [Lane([bits.swap_bytes(); 2])]
});

/// Implements `Vector` with nibble shuffles for one register width.
macro_rules! shuffles {
    ($vector:ty: $splat:ident $load:ident $store:ident $xor:ident $and:ident $shift:ident $shuffle:ident $add:ident,
     broadcast: |$lane:ident| $broadcast:expr, is_zero: |$value:ident| $is_zero:expr $(, settle: $settle:ident)?) => {
        impl Vector for $vector {
            const BYTES: usize = size_of::<Self>();
            const TABLE_LANES: usize = 2;
            const ROOMY: bool = Self::BYTES == 64;
            type Split = [Self; 2];
            type Table = [Self; 2];

            methods! {
                fn zero() -> Self { $splat(0) }
                fn load(from: *const u8) -> Self { $load(from.cast()) }
                fn store(self, to: *mut u8) { $store(to.cast(), self) }
                fn xor(self, other: Self) -> Self { $xor(self, other) }
                fn and(self, other: Self) -> Self { $and(self, other) }
                fn is_zero(self) -> bool { let $value = self; $is_zero }
                // The shuffle gives the polynomial where the top bit is clear, so it is added once more.
                fn double(self) -> Self { $xor($xor($add(self, self), $splat(0x1d)), $shuffle($splat(0x1d), self)) }
                fn split(self) -> [Self; 2] { [$and(self, $splat(15)), $and($shift::<4>(self), $splat(15))] }
                fn table(from: *const Lane) -> [Self; 2] {
                    let $lane = _mm_load_si128(from.cast());
                    let low = $broadcast;
                    let $lane = _mm_load_si128(from.add(1).cast());
                    [low, $broadcast]
                }
                fn mul_add(self, table: [Self; 2], nibbles: [Self; 2]) -> Self {
                    $xor($xor(self, $shuffle(table[0], nibbles[0])).settle(), $shuffle(table[1], nibbles[1])).settle()
                }
                $(fn settle(self) -> Self { $settle(self) })?
            }
        }
    };
}

shuffles!(
    __m128i: _mm_set1_epi8 _mm_loadu_si128 _mm_storeu_si128 _mm_xor_si128 _mm_and_si128 _mm_srli_epi16 _mm_shuffle_epi8 _mm_add_epi8,
    broadcast: |lane| lane,
    is_zero: |value| _mm_movemask_epi8(_mm_cmpeq_epi8(value, _mm_setzero_si128())) == 0xffff,
    settle: settle_xmm
);
shuffles!(
    __m256i: _mm256_set1_epi8 _mm256_loadu_si256 _mm256_storeu_si256 _mm256_xor_si256 _mm256_and_si256
        _mm256_srli_epi16 _mm256_shuffle_epi8 _mm256_add_epi8,
    broadcast: |lane| _mm256_broadcastsi128_si256(lane),
    is_zero: |value| _mm256_testz_si256(value, value) == 1,
    settle: settle_ymm
);
shuffles!(
    __m512i: _mm512_set1_epi8 _mm512_loadu_si512 _mm512_storeu_si512 _mm512_xor_si512 _mm512_and_si512
        _mm512_srli_epi16 _mm512_shuffle_epi8 _mm512_add_epi8,
    broadcast: |lane| _mm512_broadcast_i32x4(lane),
    is_zero: |value| _mm512_test_epi64_mask(value, value) == 0
);

#[inline]
#[target_feature(enable = "sse2")]
fn settle_xmm(mut value: __m128i) -> __m128i {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {} */", inout(xmm_reg) value, options(nomem, nostack, preserves_flags)) };
    value
}

#[inline]
#[target_feature(enable = "avx")]
fn settle_ymm(mut value: __m256i) -> __m256i {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {} */", inout(ymm_reg) value, options(nomem, nostack, preserves_flags)) };
    value
}

/// A register whose products are one GF2P8AFFINEQB each.
#[derive(Clone, Copy)]
struct Gfni<V>(V);

macro_rules! gfni {
    ($vector:ty: $splat:ident $affine:ident $(, bypass: $stream:ident)?) => {
        impl Vector for Gfni<$vector> {
            const BYTES: usize = size_of::<Self>();
            const TABLE_LANES: usize = 1;
            const ROOMY: bool = <$vector>::ROOMY;
            type Split = $vector;
            type Table = $vector;

            methods! {
                fn zero() -> Self { Self(Vector::zero()) }
                fn load(from: *const u8) -> Self { Self(Vector::load(from)) }
                fn store(self, to: *mut u8) { self.0.store(to) }
                fn xor(self, other: Self) -> Self { Self(self.0.xor(other.0)) }
                fn and(self, other: Self) -> Self { Self(self.0.and(other.0)) }
                fn is_zero(self) -> bool { self.0.is_zero() }
                fn double(self) -> Self { Self(self.0.double()) }
                fn split(self) -> $vector { self.0 }
                fn table(from: *const Lane) -> $vector { $splat(from.cast::<i64>().read()) }
                fn mul_add(self, matrix: $vector, value: $vector) -> Self { Self(self.0.xor($affine::<0>(value, matrix))).settle() }
                fn settle(self) -> Self { Self(self.0.settle()) }
            }
            $(
                const BYPASSES: bool = true;
                methods! {
                    fn store_bypassing(self, to: *mut u8) { $stream(to.cast(), self.0) }
                    fn finish_bypassing() { _mm_sfence() }
                }
            )?
        }
    };
}

gfni!(__m256i: _mm256_set1_epi64x _mm256_gf2p8affine_epi64_epi8);
gfni!(__m512i: _mm512_set1_epi64 _mm512_gf2p8affine_epi64_epi8, bypass: _mm512_stream_si512);
