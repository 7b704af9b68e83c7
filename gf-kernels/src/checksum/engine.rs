//! Choosing how to sum. It goes by the CPU and not by the backend, since every way gives the same.

use super::words::{Tables, Words};

/// The most slices that take turns.
const GROUP: usize = 4;

/// A way to sum that this CPU has been checked to support.
#[derive(Clone, Copy)]
pub(crate) struct Engine(unsafe fn(&mut [u32], &[*const u8], usize));

macro_rules! engine {
    ($(#[$features:meta])? $words:ty) => {{
        /// # Safety
        /// That of `in_groups`.
        $(#[$features])?
        unsafe fn update(states: &mut [u32], starts: &[*const u8], len: usize) {
            // SAFETY: the caller's contract.
            unsafe { in_groups::<$words>(states, starts, len) }
        }
        Engine(update)
    }};
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
fn in_hardware() -> [Option<Engine>; 2] {
    use super::carryless::{Carryless, is_supported};
    cpufeatures::new!(has_instruction, "sse4.2");
    [
        has_instruction::get().then_some(engine!(
            #[target_feature(enable = "sse4.2")]
            super::words::Instruction
        )),
        is_supported().then_some(engine!(
            #[target_feature(enable = "avx512f,vpclmulqdq,pclmulqdq,sse4.2")]
            Carryless
        )),
    ]
}

#[cfg(target_arch = "aarch64")]
fn in_hardware() -> [Option<Engine>; 2] {
    use crate::isa::arm;
    let instruction = engine!(
        #[target_feature(enable = "crc")]
        super::words::Instruction
    );
    #[cfg(all(target_feature = "neon", target_endian = "little"))]
    let folded = arm::has_crc_and_wide_products().then_some(engine!(
        #[target_feature(enable = "crc")]
        super::folded::Folded
    ));
    #[cfg(not(all(target_feature = "neon", target_endian = "little")))]
    let folded = None;
    [arm::has_crc().then_some(instruction), folded]
}

#[cfg(not(any(all(target_arch = "x86_64", target_feature = "sse2"), target_arch = "aarch64")))]
fn in_hardware() -> [Option<Engine>; 0] {
    []
}

impl Engine {
    const PORTABLE: Self = engine!(Tables);

    #[inline]
    pub fn best() -> Self {
        in_hardware().into_iter().flatten().next_back().unwrap_or(Self::PORTABLE)
    }

    /// Moves each state past `len` bytes from its start.
    ///
    /// # Safety
    /// There is a start for each state, readable for `len` bytes.
    #[inline]
    pub unsafe fn update(self, states: &mut [u32], starts: &[*const u8], len: usize) {
        // SAFETY: the caller's contract, and an engine is the proof of its CPU check.
        unsafe { (self.0)(states, starts, len) }
    }
}

/// # Safety
/// That of [`Engine::update`], on a CPU with the features of `W`.
#[inline(always)]
unsafe fn in_groups<W: Words>(mut states: &mut [u32], mut starts: &[*const u8], len: usize) {
    // Groups of nearly one size, so that no slice is left to wait for itself.
    for groups in (1..=states.len().div_ceil(GROUP)).rev() {
        let size = states.len().div_ceil(groups);
        macro_rules! of_size {
            ($($size:literal)*) => {$(
                if size == $size && let (Some(states), Some(starts)) = (states.first_chunk_mut::<$size>(), starts.first_chunk()) {
                    // SAFETY: the caller's contract.
                    *states = unsafe { W::update(*states, *starts, len) };
                }
            )*};
        }
        of_size!(1 2 3 4);
        (states, starts) = (&mut states[size..], &starts[size..]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::vec::Vec;

    #[test]
    fn every_engine_agrees_with_another_crate() {
        let reference = crc::Crc::<u32>::new(&crc::CRC_32_ISCSI);
        let bytes = Vec::from_iter((0..1500u32).map(|at| (at.wrapping_mul(at + 7) >> 3) as u8));
        for engine in in_hardware().into_iter().flatten().chain([Engine::PORTABLE]) {
            for len in (0..700).chain((700..1400).step_by(17)).chain([767, 768, 960]) {
                let firsts = (0..1 + len % 9).map(|slice| 11 * slice);
                let mut states =
                    Vec::from_iter(firsts.clone().map(|at| !reference.checksum(&bytes[..at])));
                let starts = Vec::from_iter(firsts.clone().map(|at| bytes[at..][..len].as_ptr()));
                // SAFETY: each start is that of a slice of `len` bytes.
                unsafe { engine.update(&mut states, &starts, len) };
                let expected = firsts.map(|at| !reference.checksum(&bytes[..at + len]));
                assert!(states.into_iter().eq(expected), "{len} bytes");
            }
        }
    }
}
