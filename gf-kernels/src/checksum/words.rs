//! Summing eight bytes at a time, by the CPU's instruction or by tables.
//!
//! The instruction takes about three cycles but can start on every one, so slices take turns.

use super::polynomial::{X, power, product};

/// A way to move a state past some bytes.
///
/// # Safety
/// The methods need the CPU features of the implementation, and `update` the bytes to be readable.
pub(super) trait Words {
    unsafe fn word(state: u32, word: u64) -> u32;
    unsafe fn byte(state: u32, byte: u8) -> u32;

    #[inline(always)]
    unsafe fn update<const N: usize>(
        mut states: [u32; N],
        starts: [*const u8; N],
        len: usize,
    ) -> [u32; N] {
        // SAFETY: the caller's contract, and every offset is below `len`.
        unsafe {
            for word in 0..len / 8 {
                for (state, start) in states.iter_mut().zip(starts) {
                    *state = Self::word(
                        *state,
                        u64::from_le(start.cast::<u64>().add(word).read_unaligned()),
                    );
                }
            }
            for at in len - len % 8..len {
                for (state, start) in states.iter_mut().zip(starts) {
                    *state = Self::byte(*state, *start.add(at));
                }
            }
        }
        states
    }
}

pub(super) struct Tables;

/// What each byte adds to the state when this many more follow it.
static TABLES: [[u32; 256]; 8] = {
    let (mut tables, mut row) = ([[0; 256]; 8], 0);
    while row < 8 {
        let (shift, mut byte) = (power(X, 8 * row + 8), 0);
        while byte < 256 {
            tables[row][byte] = product(byte as u32, shift);
            byte += 1;
        }
        row += 1;
    }
    tables
};

impl Words for Tables {
    #[inline(always)]
    unsafe fn word(state: u32, word: u64) -> u32 {
        let bytes = (word ^ u64::from(state)).to_le_bytes().into_iter().rev();
        bytes.zip(&TABLES).fold(0, |sum, (byte, table)| sum ^ table[usize::from(byte)])
    }

    #[inline(always)]
    unsafe fn byte(state: u32, byte: u8) -> u32 {
        state >> 8 ^ TABLES[0][usize::from(byte ^ state as u8)]
    }
}

/// SSE4.2's, or that of Arm's CRC extension.
#[cfg(any(all(target_arch = "x86_64", target_feature = "sse2"), target_arch = "aarch64"))]
pub(super) struct Instruction;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
impl Words for Instruction {
    methods! {
        fn word(state: u32, word: u64) -> u32 { core::arch::x86_64::_mm_crc32_u64(state.into(), word) as u32 }
        fn byte(state: u32, byte: u8) -> u32 { core::arch::x86_64::_mm_crc32_u8(state, byte) }
    }
}

#[cfg(target_arch = "aarch64")]
impl Words for Instruction {
    #[inline]
    #[target_feature(enable = "crc")]
    unsafe fn word(state: u32, word: u64) -> u32 {
        core::arch::aarch64::__crc32cd(state, word)
    }

    #[inline]
    #[target_feature(enable = "crc")]
    unsafe fn byte(state: u32, byte: u8) -> u32 {
        core::arch::aarch64::__crc32cb(state, byte)
    }
}
