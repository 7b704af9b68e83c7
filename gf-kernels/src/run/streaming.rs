//! Deciding whether to store results past the caches.
//!
//! An ordinary store first reads its line. If the line is only in memory that read is wasted, and a
//! streaming store spares it. If the line is in a cache, streaming throws it out, and whoever reads the
//! results next pays twice over. A stripe's size does not tell the two apart, so one load is timed.

use super::bound::Bound;
use super::padding::Padded;
use crate::call::Mode;
use crate::kernel::routine::LINE;
use crate::prepare::place::Place;
use core::ops::Range;

/// The first bytes of a target, where the timed load is. They are always stored in the ordinary
/// way, so that a buffer which is soon used again is found in cache.
pub(crate) const PROBED: usize = 2304;

/// Whether a run that reads and writes so many slices of `len` bytes repays the timing.
#[inline(always)]
pub(crate) fn is_worth_probing(len: usize, slices: usize) -> bool {
    len >= 4 * PROBED && len.saturating_mul(slices) >= 256 << 10
}

impl Bound<'_> {
    /// Whether a run in tiles should stream its final calls.
    ///
    /// # Safety
    /// That of [`run`](Self::run), and without `padded` no call uses padding in the range.
    #[inline]
    pub unsafe fn should_stream(
        &self,
        range: &Range<usize>,
        head: usize,
        padded: Option<Padded>,
    ) -> bool {
        let batch = self.batch;
        let is_aligned = |buffer: usize| {
            // SAFETY: it is one of the buffers.
            let start = unsafe { self.sub_chunk(Place::new(buffer, 0)) }
                .addr()
                .wrapping_add(range.start + head);
            start.is_multiple_of(LINE)
                && (batch.buffers[buffer] == 1 || self.sub_chunk_len.is_multiple_of(LINE))
        };
        let first_target = || {
            let first = batch.calls.iter().position(|call| call.is_final)?;
            let before: usize =
                batch.calls[..first].iter().map(|call| usize::from(call.places)).sum();
            let routine = batch.passes.list[batch.calls[first].pass as usize].routine;
            Some(batch.places[before + usize::from(routine.sources)])
        };
        is_worth_probing(range.len(), batch.first_uses.len())
            && batch.passes.backend.isa().compiled.streams
            && self.mode.is_none_or(|mode| mode == Mode::Overwrite)
            && padded.is_none_or(|padded| !padded.is_output)
            && (batch.inputs..batch.buffers.len()).all(is_aligned)
            // SAFETY: a final call's targets are outputs, none of which is padded in this range.
            && first_target().is_some_and(|place| unsafe { is_uncached(self.sub_chunk(place).add(range.start)) })
    }
}

/// Whether the target seems to be in no cache. A wrong answer changes only the speed.
///
/// # Safety
/// The target is readable and writable for [`PROBED`] bytes, and no one else is using them.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx")))]
pub(crate) unsafe fn is_uncached(target: *mut u8) -> bool {
    use core::arch::x86_64::{_mm_lfence, _rdtsc};
    use core::mem::MaybeUninit;
    const PAGE: usize = 4096;
    const APART: usize = 1024;
    /// The clock runs at 2 to 3 GHz. A last-level cache answers within 35 ns, and memory after 70.
    const LEAST_TICKS_FROM_MEMORY: u64 = 125;
    // SAFETY: both bytes are within the caller's. The one that is stored is the one that was there.
    unsafe {
        let timed = target.add(if target.addr() % PAGE < PAGE - APART { 0 } else { APART });
        let timed = timed.cast::<MaybeUninit<u8>>();
        // Another line of the page goes first, so that a fault or a page walk is not what is timed.
        timed.add(APART).write_volatile(timed.add(APART).read_volatile());
        let now = || {
            _mm_lfence();
            let ticks = _rdtsc();
            _mm_lfence();
            ticks
        };
        let start = now();
        timed.read_volatile();
        let middle = now();
        timed.read_volatile();
        // The unit tests always stream, whatever the caches hold.
        cfg!(test)
            || middle.wrapping_sub(start)
                > now().wrapping_sub(middle).saturating_add(LEAST_TICKS_FROM_MEMORY)
    }
}

/// Arm's cores notice by themselves when whole lines are overwritten.
///
/// # Safety
/// As on x86-64.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(target_env = "sgx"))))]
pub(crate) unsafe fn is_uncached(_: *mut u8) -> bool {
    false
}

#[cfg(test)]
mod tests {
    use crate::call::{Mode, Slot};
    use crate::isa::backend::Backend;
    use crate::maths::byte_map::ByteMap;
    use crate::maths::galois::Gf256;
    use crate::prepare::batch::Batch;
    use crate::run::job::Buffer;
    use alloc::vec;
    use alloc::vec::Vec;

    const DIRT: u8 = 0xd1;
    /// The bytes repeat after this prime, so that the slow reference has little to do.
    const PERIOD: usize = 331;

    #[test]
    fn streamed_results_are_the_same_at_any_alignment() {
        // One call, one of each other kind of loop, and several calls.
        for (rows, width) in [(4, 10), (1, 17), (3, 1), (6, 5), (7, 3)] {
            let entry = |at: usize| ByteMap::from(Gf256::new((2 + at * at % 250) as u8));
            let entries = Vec::from_iter((0..rows * width).map(entry));
            let byte = |column: usize, at: usize| (at * (at + column) / 3) as u8;
            let result = |row: usize, at| {
                (0..width).fold(0, |sum, j| sum ^ entries[row * width + j].apply(byte(j, at)))
            };
            for (extra, offsets) in [(0, [0, 0]), (71, [16, 16]), (256, [0, 1]), (0, [63, 32])] {
                let len = ((256 << 10) / (rows + width)).next_multiple_of(256) + extra;
                let stretch = |byte: &dyn Fn(usize) -> u8| {
                    Vec::from_iter((0..PERIOD).map(byte)).repeat(len / PERIOD + 1)[..len].to_vec()
                };
                let place = |index: usize, bytes: &[u8]| {
                    let mut buffer = vec![DIRT; len + 192];
                    let start = 64 + buffer.as_ptr().align_offset(64) + offsets[index % 2];
                    buffer[start..][..len].copy_from_slice(bytes);
                    (buffer, start)
                };
                let sources =
                    Vec::from_iter((0..width).map(|j| place(j, &stretch(&|at| byte(j, at)))));
                let expected = Vec::from_iter((0..rows).map(|row| stretch(&|at| result(row, at))));
                for backend in Backend::available().filter(|backend| backend.isa().compiled.streams)
                {
                    let mut batch = Batch::new(backend, &vec![1; width], &vec![1; rows]).unwrap();
                    let matrix = batch.prepare(rows, width, &entries).unwrap();
                    let slots = |slot: fn(usize, usize) -> Slot, count| {
                        Vec::from_iter((0..count).map(|buffer| slot(buffer, 0)))
                    };
                    batch
                        .push(
                            matrix,
                            Mode::Overwrite,
                            &slots(Slot::Input, width),
                            &slots(Slot::Output, rows),
                        )
                        .unwrap();
                    let mut targets =
                        Vec::from_iter((0..rows).map(|row| place(row, &vec![DIRT; len])));
                    let inputs = sources
                        .iter()
                        .map(|(buffer, start)| Buffer::Input(&buffer[*start..][..len]));
                    let outputs = targets
                        .iter_mut()
                        .map(|(buffer, start)| Buffer::Output(&mut buffer[*start..][..len]));
                    batch.run(inputs.chain(outputs), len, &mut []).unwrap();
                    for ((buffer, start), expected) in targets.iter().zip(&expected) {
                        let (before, after) = (vec![DIRT; *start], vec![DIRT; 192 - start]);
                        assert!(
                            *buffer == [&before[..], expected, &after].concat(),
                            "{backend}, {rows}x{width}, {offsets:?}"
                        );
                    }
                }
            }
        }
    }
}
