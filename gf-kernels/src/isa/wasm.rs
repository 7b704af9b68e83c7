//! WebAssembly's 128-bit SIMD: two swizzles for each product.
//!
//! An engine refuses a whole module that has an instruction it lacks, so nothing can be detected at
//! run time. This backend exists only in builds with `-C target-feature=+simd128`.

use super::description::{Isa, every_loop, nibble_tables};
use crate::kernel::dyadic::Costs;
use crate::kernel::vector::Vector;
use core::arch::wasm32::*;

pub(super) static SIMD128: Isa = Isa {
    name: "simd128",
    supported: || true,
    costs: Costs { split: 3, product: 4 },
    fixed: |_, _, _| None,
    compiled: compile!(simd128: v128, table: nibble_tables, loops: every_loop, wide: [4, 4, 2, 2], narrow: 2),
};

impl Vector for v128 {
    const BYTES: usize = 16;
    const TABLE_WORDS: usize = 4;
    type Split = [Self; 2];
    type Table = [Self; 2];

    methods! {
        fn zero() -> Self { u8x16_splat(0) }
        fn load(from: *const u8) -> Self { v128_load(from.cast()) }
        fn store(self, to: *mut u8) { v128_store(to.cast(), self) }
        fn xor(self, other: Self) -> Self { v128_xor(self, other) }
        fn and(self, other: Self) -> Self { v128_and(self, other) }
        fn or(self, other: Self) -> Self { v128_or(self, other) }
        fn is_zero(self) -> bool { !v128_any_true(self) }
        fn double(self) -> Self {
            u8x16_add(self, self).xor(i8x16_lt(self, Self::zero()).and(u8x16_splat(0x1d)))
        }
        fn split(self) -> [Self; 2] { [self.and(u8x16_splat(15)), u16x8_shr(self, 4).and(u8x16_splat(15))] }
        fn table(from: *const u64) -> [Self; 2] { [Self::load(from.cast()), Self::load(from.add(2).cast())] }
        fn mul_add(self, table: [Self; 2], nibbles: [Self; 2]) -> Self {
            self.xor(u8x16_swizzle(table[0], nibbles[0])).xor(u8x16_swizzle(table[1], nibbles[1]))
        }
    }
}
