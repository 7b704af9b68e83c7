//! Summing 64 bytes at a time with AVX-512's carry-less products, alone or within a coding loop.
//!
//! A *remainder* is 64 bytes with the same sum as all the bytes so far. To take in the next 64, each
//! half of each of its 16-byte lanes is multiplied by the power of x that moves it 64 bytes on.
//!
//! Gopal et al., "Fast CRC computation for generic polynomials using PCLMULQDQ instruction", 2009.

use super::polynomial::{X, power};
use super::words::{Instruction, Words};
use crate::isa::description::loops_for_gfni;
use crate::isa::x86::vectors::Gfni;
use crate::kernel::dyadic::Kind;
use crate::kernel::routine::{Delivery, Kernel, LINE, Operands, Routine};
use crate::kernel::step::{Step, Tap};
use crate::kernel::walk::Loop;
use core::arch::x86_64::*;

cpufeatures::new!(has_wide_products, "avx512f", "vpclmulqdq", "pclmulqdq", "sse4.2");

pub(crate) fn is_supported() -> bool {
    has_wide_products::get()
}

/// The range of a coding loop that also sums is a multiple of this.
pub(crate) const STEP: usize = 2 * LINE;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Remainder(__m512i);

// Each method needs a CPU for which `is_supported` is true.
impl Remainder {
    methods! {
        // As bytes that came before, a state is worth itself over x^32. The product of two words
        // with their bits in this order is a further x too large. x has the order 2^31 - 1.
        fn of(state: u32) -> Self {
            let shift = _mm_cvtsi64_si128(const { (power(X, (1 << 31) - 1 - 33) as i64) << 32 });
            let lane = _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(i64::from(state) << 32), shift);
            Self(_mm512_inserti32x4::<3>(_mm512_setzero_si512(), lane))
        }
        fn then(self, next: __m512i) -> Self {
            let [first, second] = const { [power(X, 512 + 64 - 33) as i64, power(X, 512 - 33) as i64] };
            let shifts = _mm512_broadcast_i32x4(_mm_set_epi64x(second, first));
            let first = _mm512_clmulepi64_epi128::<0x00>(self.0, shifts);
            let second = _mm512_clmulepi64_epi128::<0x11>(self.0, shifts);
            Self(_mm512_ternarylogic_epi64::<0x96>(first, second, next))
        }
        fn state(self) -> u32 {
            let mut state = 0;
            for word in core::mem::transmute::<__m512i, [u64; 8]>(self.0) {
                state = Instruction::word(state, word);
            }
            state
        }
    }
}

pub(super) struct Carryless;

impl Words for Carryless {
    methods! {
        fn word(state: u32, word: u64) -> u32 { Instruction::word(state, word) }
        fn byte(state: u32, byte: u8) -> u32 { Instruction::byte(state, byte) }
    }

    #[inline(always)]
    unsafe fn update<const N: usize>(
        mut states: [u32; N],
        mut starts: [*const u8; N],
        len: usize,
    ) -> [u32; N] {
        // On fewer bytes, getting the state back from the remainder costs more than is saved.
        let lines = if len < 3 * LINE { 0 } else { len / LINE };
        // SAFETY: the caller's contract, and the lines and the rest make up `len`.
        unsafe {
            if lines > 0 {
                let mut remainders = [Remainder(_mm512_setzero_si512()); N];
                for (remainder, state) in remainders.iter_mut().zip(states) {
                    *remainder = Remainder::of(state);
                }
                for _ in 0..lines {
                    for (remainder, start) in remainders.iter_mut().zip(&mut starts) {
                        *remainder = remainder.then(_mm512_loadu_si512(start.cast()));
                        *start = start.add(LINE);
                    }
                }
                for (state, remainder) in states.iter_mut().zip(remainders) {
                    *state = remainder.state();
                }
            }
            Instruction::update(states, starts, len - lines * LINE)
        }
    }
}

/// A remainder for each of a routine's slices.
#[derive(Clone, Copy)]
struct Remainders(*mut Remainder);

impl Tap<Gfni<__m512i>> for Remainders {
    #[inline(always)]
    unsafe fn see<const N: usize>(self, slice: usize, vectors: [Gfni<__m512i>; N]) {
        // SAFETY: the caller's contract, and there is a remainder for each slice.
        unsafe {
            let mut remainder = *self.0.add(slice);
            for vector in vectors {
                remainder = remainder.then(vector.0);
            }
            *self.0.add(slice) = remainder;
        }
    }
}

/// The most slices of a loop that also sums.
pub(crate) const MAX_SLICES: usize = 32;

/// The loop of the backend `avx512-gfni` that stores a routine's results and sums all its slices.
///
/// As a [`Kernel`] it also needs [`is_supported`], at most [`MAX_SLICES`], a range that is a multiple
/// of [`STEP`], and in [`Operands::extra`] the slices' states, as `u32`s.
pub(crate) fn coding_loop(kind: Kind, rows: usize) -> Option<Kernel> {
    choose_sums!(kind, rows, loops_for_gfni, code_and_sum, Gfni<__m512i>, [2, 2, 2, 2, 2])
}

/// # Safety
/// See [`coding_loop`].
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi,gfni,vpclmulqdq,pclmulqdq,sse4.2")]
unsafe fn code_and_sum<L: Loop<Vector = Gfni<__m512i>>, const N: usize>(
    routine: &Routine,
    operands: &Operands,
) -> bool {
    const { assert!(N * LINE == STEP) };
    let mut remainders = [core::mem::MaybeUninit::<Remainder>::uninit(); MAX_SLICES];
    // SAFETY: the caller's contract. The remainders that the loop uses are those that were set.
    unsafe {
        let states =
            core::slice::from_raw_parts_mut(operands.extra.cast::<u32>(), routine.slices());
        for (remainder, &state) in remainders.iter_mut().zip(&*states) {
            remainder.write(Remainder::of(state));
        }
        let (body, tap) = (L::new(routine, operands), Remainders(remainders.as_mut_ptr().cast()));
        let step = Step { delivery: Delivery::Store, ..Step::first(operands) };
        for at in (operands.start..operands.end).step_by(STEP) {
            body.step::<N, true>(Step { at, ..step }, tap);
        }
        for (state, remainder) in states.iter_mut().zip(&remainders) {
            *state = remainder.assume_init().state();
        }
    }
    true
}
