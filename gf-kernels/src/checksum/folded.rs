//! Summing with Arm's CRC instruction and its carry-less products at once. They run in different pipes.
//!
//! ```text
//! | 64 bytes by the instruction | 128 bytes by products | 64 bytes by the instruction | ...
//! ```
//!
//! A *remainder* is 128 bytes with the same sum as all the bytes so far. Products move it one block
//! on, where it is added to that block's last 128 bytes. The block's first 64 are summed from 0, and
//! their state is added to the four bytes that follow them.
//!
//! Gopal et al., "Fast CRC computation for generic polynomials using PCLMULQDQ instruction", 2009.

use super::polynomial::{X, power};
use super::words::{Instruction, Words};
use core::arch::aarch64::*;

/// The words that the instruction takes, and the registers of the remainder.
const WORDS: usize = 8;
const LANES: usize = 8;
const BLOCK: usize = 8 * WORDS + 16 * LANES;
/// On fewer, getting the state back from the remainder costs more than is saved.
const LEAST_BLOCKS: usize = 4;

/// It needs the features `crc` and `aes`.
pub(super) struct Folded;

impl Words for Folded {
    methods! {
        fn word(state: u32, word: u64) -> u32 { Instruction::word(state, word) }
        fn byte(state: u32, byte: u8) -> u32 { Instruction::byte(state, byte) }
    }

    #[inline(always)]
    unsafe fn update<const N: usize>(
        mut states: [u32; N],
        mut starts: [*const u8; N],
        mut len: usize,
    ) -> [u32; N] {
        // SAFETY: the caller's contract, and the blocks and the rest make up `len`.
        unsafe {
            if let blocks @ LEAST_BLOCKS.. = len / BLOCK {
                for (state, start) in states.iter_mut().zip(&mut starts) {
                    *state = sum_blocks(*state, *start, blocks);
                    *start = start.add(blocks * BLOCK);
                }
                len %= BLOCK;
            }
            Instruction::update(states, starts, len)
        }
    }
}

/// # Safety
/// The CPU has the features, and so many blocks, at least one, are readable from `start`.
#[inline(never)]
#[target_feature(enable = "neon,crc,aes")]
unsafe fn sum_blocks(state: u32, start: *const u8, blocks: usize) -> u32 {
    // The product of two words with their bits in this order is x^33 too large.
    const SHIFTS: [u64; 2] =
        [power(X, 8 * BLOCK + 64 - 33) as u64, power(X, 8 * BLOCK - 33) as u64];
    // SAFETY: the caller's contract.
    unsafe {
        let shifts = vld1q_p64(SHIFTS.as_ptr());
        let mut remainder = shorten(state, start);
        for block in 1..blocks {
            for (lane, next) in remainder.iter_mut().zip(shorten(0, start.add(block * BLOCK))) {
                let halves = vreinterpretq_p64_u64(*lane);
                let first = vmull_p64(vgetq_lane_p64::<0>(halves), vgetq_lane_p64::<0>(shifts));
                let first = veorq_u64(next, vreinterpretq_u64_p128(first));
                *lane = veorq_u64(first, vreinterpretq_u64_p128(vmull_high_p64(halves, shifts)));
            }
        }
        let words = core::mem::transmute::<[uint64x2_t; LANES], [u64; 2 * LANES]>(remainder);
        words.into_iter().fold(0, |state, word| __crc32cd(state, word))
    }
}

/// A remainder for one block, going on from this state.
///
/// # Safety
/// The CPU has the features, and the block is readable.
#[inline]
#[target_feature(enable = "neon,crc")]
unsafe fn shorten(state: u32, block: *const u8) -> [uint64x2_t; LANES] {
    // SAFETY: the caller's contract.
    let (words, mut lanes) = unsafe {
        let lanes = block.add(8 * WORDS).cast::<[uint64x2_t; LANES]>();
        (block.cast::<[u64; WORDS]>().read_unaligned(), lanes.read_unaligned())
    };
    let state = words.into_iter().fold(state, |state, word| __crc32cd(state, word));
    lanes[0] = veorq_u64(lanes[0], vcombine_u64(vcreate_u64(state.into()), vcreate_u64(0)));
    lanes
}
