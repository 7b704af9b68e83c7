//! Four NEON registers as one vector, with two table lookups for each product.
//!
//! The four share each table, are loaded and stored in pairs, and give the CPU work that does not
//! wait on itself. Four rows of sums then fill half of the 32 registers.

use crate::kernel::vector::Vector;
use core::arch::aarch64::*;
use core::arch::asm;

/// A cache line. With SHA3, its first `THREE_WAY` registers add their products by EOR3.
#[derive(Clone, Copy)]
pub(super) struct Line<const THREE_WAY: usize>(pub [uint8x16_t; 4]);

/// A line with this in each register. Written out, so that no loop or closure is left to inline.
macro_rules! each {
    (|$at:ident| $register:expr) => { each!(|$at| $register, 0 1 2 3) };
    (|$at:ident| $register:expr, $($index:literal)*) => { Self([$({ let $at: usize = $index; $register }),*]) };
}

impl<const THREE_WAY: usize> Vector for Line<THREE_WAY> {
    const BYTES: usize = 64;
    const TABLE_WORDS: usize = 4;
    const CHAINS: bool = true;
    type Split = [Self; 2];
    type Table = [uint8x16_t; 2];

    methods! {
        fn zero() -> Self { Self([vdupq_n_u8(0); 4]) }
        fn load(from: *const u8) -> Self { each!(|at| vld1q_u8(from.add(16 * at))) }
        fn store(self, to: *mut u8) { to.cast::<[uint8x16_t; 4]>().write_unaligned(self.0) }
        fn xor(self, other: Self) -> Self { each!(|at| veorq_u8(self.0[at], other.0[at])) }
        fn and(self, other: Self) -> Self { each!(|at| vandq_u8(self.0[at], other.0[at])) }
        fn or(self, other: Self) -> Self { each!(|at| vorrq_u8(self.0[at], other.0[at])) }
        fn is_zero(self) -> bool {
            let [a, b, c, d] = self.0;
            vmaxvq_u32(vreinterpretq_u32_u8(vorrq_u8(vorrq_u8(a, b), vorrq_u8(c, d)))) == 0
        }
        fn double(self) -> Self {
            let carries = each!(|at| vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0[at])), vdupq_n_u8(0x1d)));
            each!(|at| vaddq_u8(self.0[at], self.0[at])).xor(carries)
        }
        fn split(self) -> [Self; 2] {
            [each!(|at| vandq_u8(self.0[at], vdupq_n_u8(15))), each!(|at| vshrq_n_u8::<4>(self.0[at]))]
        }
        fn table(from: *const u64) -> [uint8x16_t; 2] { [vld1q_u8(from.cast()), vld1q_u8(from.add(2).cast())] }
        fn mul_add(self, table: [uint8x16_t; 2], nibbles: [Self; 2]) -> Self {
            each!(|at| {
                let (low, high) = (vqtbl1q_u8(table[0], nibbles[0].0[at]), vqtbl1q_u8(table[1], nibbles[1].0[at]));
                // Two XORs become one EOR3, unless the value between them is hidden.
                let sum = veorq_u8(self.0[at], low);
                settle(veorq_u8(if at < THREE_WAY { sum } else { settle(sum) }, high))
            })
        }
        fn settle(self) -> Self { each!(|at| settle(self.0[at])) }
    }
}

/// See [`Vector::settle`].
#[inline(always)]
pub(super) fn settle(mut value: uint8x16_t) -> uint8x16_t {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {:v} */", inout(vreg) value, options(nomem, nostack, preserves_flags)) };
    value
}
