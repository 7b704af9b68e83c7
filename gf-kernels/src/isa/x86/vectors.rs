//! The x86-64 registers as vectors: three widths with nibble shuffles, and two with GFNI.

use crate::kernel::vector::Vector;
use core::arch::asm;
use core::arch::x86_64::*;

/// Implements `Vector` with nibble shuffles for one register width.
macro_rules! shuffles {
    ($vector:ty: $splat:ident $load:ident $store:ident $xor:ident $and:ident $or:ident $shift:ident $shuffle:ident $add:ident,
     broadcast: |$lane:ident| $broadcast:expr, is_zero: |$value:ident| $is_zero:expr $(, settle: $settle:ident)? $(, stream: $stream:ident)?) => {
        impl Vector for $vector {
            const BYTES: usize = size_of::<Self>();
            const TABLE_WORDS: usize = 4;
            const ROOMY: bool = Self::BYTES == 64;
            type Split = [Self; 2];
            type Table = [Self; 2];

            methods! {
                fn zero() -> Self { $splat(0) }
                fn load(from: *const u8) -> Self { $load(from.cast()) }
                fn store(self, to: *mut u8) { $store(to.cast(), self) }
                fn xor(self, other: Self) -> Self { $xor(self, other) }
                fn and(self, other: Self) -> Self { $and(self, other) }
                fn or(self, other: Self) -> Self { $or(self, other) }
                fn is_zero(self) -> bool { let $value = self; $is_zero }
                // The shuffle gives the polynomial where the top bit is clear, so it is added once more.
                fn double(self) -> Self { $xor($xor($add(self, self), $splat(0x1d)), $shuffle($splat(0x1d), self)) }
                fn split(self) -> [Self; 2] { [$and(self, $splat(15)), $and($shift::<4>(self), $splat(15))] }
                fn table(from: *const u64) -> [Self; 2] {
                    let $lane = _mm_loadu_si128(from.cast());
                    let low = $broadcast;
                    let $lane = _mm_loadu_si128(from.add(2).cast());
                    [low, $broadcast]
                }
                fn mul_add(self, table: [Self; 2], nibbles: [Self; 2]) -> Self {
                    $xor($xor(self, $shuffle(table[0], nibbles[0])).settle(), $shuffle(table[1], nibbles[1])).settle()
                }
                $(fn settle(self) -> Self { $settle(self) })?
            }
            $(
                const STREAMS: bool = true;
                methods! { fn stream(self, to: *mut u8) { $stream(to.cast(), self) } }
            )?
        }
    };
}

shuffles!(
    __m128i: _mm_set1_epi8 _mm_loadu_si128 _mm_storeu_si128 _mm_xor_si128 _mm_and_si128
        _mm_or_si128 _mm_srli_epi16 _mm_shuffle_epi8 _mm_add_epi8,
    broadcast: |lane| lane,
    is_zero: |value| _mm_movemask_epi8(_mm_cmpeq_epi8(value, _mm_setzero_si128())) == 0xffff,
    settle: settle_xmm
);
shuffles!(
    __m256i: _mm256_set1_epi8 _mm256_loadu_si256 _mm256_storeu_si256 _mm256_xor_si256 _mm256_and_si256
        _mm256_or_si256 _mm256_srli_epi16 _mm256_shuffle_epi8 _mm256_add_epi8,
    broadcast: |lane| _mm256_broadcastsi128_si256(lane),
    is_zero: |value| _mm256_testz_si256(value, value) == 1,
    settle: settle_ymm,
    stream: _mm256_stream_si256
);
shuffles!(
    __m512i: _mm512_set1_epi8 _mm512_loadu_si512 _mm512_storeu_si512 _mm512_xor_si512 _mm512_and_si512
        _mm512_or_si512 _mm512_srli_epi16 _mm512_shuffle_epi8 _mm512_add_epi8,
    broadcast: |lane| _mm512_broadcast_i32x4(lane),
    is_zero: |value| _mm512_test_epi64_mask(value, value) == 0,
    stream: _mm512_stream_si512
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
pub(crate) struct Gfni<V>(pub V);

macro_rules! gfni {
    ($vector:ty: $splat:ident $affine:ident $(, realign: $realign:ident)?) => {
        impl Vector for Gfni<$vector> {
            const BYTES: usize = size_of::<Self>();
            const TABLE_WORDS: usize = 1;
            const ROOMY: bool = <$vector>::ROOMY;
            const CHEAP_PRODUCTS: bool = true;
            const STREAMS: bool = true;
            type Split = $vector;
            type Table = $vector;

            methods! {
                fn zero() -> Self { Self(Vector::zero()) }
                fn load(from: *const u8) -> Self { Self(Vector::load(from)) }
                fn store(self, to: *mut u8) { self.0.store(to) }
                fn xor(self, other: Self) -> Self { Self(self.0.xor(other.0)) }
                fn and(self, other: Self) -> Self { Self(self.0.and(other.0)) }
                fn stream(self, to: *mut u8) { self.0.stream(to) }
                fn or(self, other: Self) -> Self { Self(self.0.or(other.0)) }
                fn is_zero(self) -> bool { self.0.is_zero() }
                fn double(self) -> Self { Self(self.0.double()) }
                fn split(self) -> $vector { self.0 }
                fn table(from: *const u64) -> $vector { $splat(from.cast::<i64>().read()) }
                fn mul_add(self, matrix: $vector, value: $vector) -> Self { Self(self.0.xor($affine::<0>(value, matrix))).settle() }
                fn settle(self) -> Self { Self(self.0.settle()) }
            }
            $(
                const REALIGNS: bool = true;
                methods! {
                    fn realign(self, before: Self, order: Self) -> Self { Self($realign(before.0, order.0, self.0)) }
                }
            )?
        }
    };
}

gfni!(__m256i: _mm256_set1_epi64x _mm256_gf2p8affine_epi64_epi8);
gfni!(__m512i: _mm512_set1_epi64 _mm512_gf2p8affine_epi64_epi8, realign: _mm512_permutex2var_epi8);
