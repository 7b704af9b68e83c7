//! NEON, which every 64-bit ARM server has: two table lookups for each product.

use super::description::{Isa, every_loop, nibble_tables};
use crate::kernel::dyadic::Costs;
use crate::kernel::vector::Vector;
use core::arch::aarch64::*;
use core::arch::asm;

pub(super) static NEON: Isa = Isa {
    name: "neon",
    // This module is compiled only for targets that guarantee NEON.
    supported: || true,
    costs: Costs { split: 2, product: 4 },
    fixed: |_, _, _| None,
    compiled: compile!(neon: uint8x16_t, table: nibble_tables, loops: every_loop, wide: [8, 4, 4, 4], narrow: 4),
};

impl Vector for uint8x16_t {
    const BYTES: usize = 16;
    const TABLE_WORDS: usize = 4;
    type Split = [Self; 2];
    type Table = [Self; 2];

    methods! {
        fn zero() -> Self { vdupq_n_u8(0) }
        fn load(from: *const u8) -> Self { vld1q_u8(from) }
        fn store(self, to: *mut u8) { vst1q_u8(to, self) }
        fn xor(self, other: Self) -> Self { veorq_u8(self, other) }
        fn and(self, other: Self) -> Self { vandq_u8(self, other) }
        fn or(self, other: Self) -> Self { vorrq_u8(self, other) }
        fn is_zero(self) -> bool { vmaxvq_u32(vreinterpretq_u32_u8(self)) == 0 }
        fn double(self) -> Self {
            vaddq_u8(self, self).xor(vcltzq_s8(vreinterpretq_s8_u8(self)).and(vdupq_n_u8(0x1d)))
        }
        fn split(self) -> [Self; 2] { [vandq_u8(self, vdupq_n_u8(15)), vshrq_n_u8::<4>(self)] }
        fn table(from: *const u64) -> [Self; 2] { [vld1q_u8(from.cast()), vld1q_u8(from.add(2).cast())] }
        fn mul_add(self, table: [Self; 2], nibbles: [Self; 2]) -> Self {
            self.xor(vqtbl1q_u8(table[0], nibbles[0]).xor(vqtbl1q_u8(table[1], nibbles[1])).settle()).settle()
        }
        fn settle(self) -> Self {
            let mut value = self;
            asm!("/* {:v} */", inout(vreg) value, options(nomem, nostack, preserves_flags));
            value
        }
    }
}
