//! Running a batch and summing its buffers, with one trip to memory for both.

use super::bound::Bound;
use super::job::Job;
use crate::checksum::engine::Engine;
use crate::checksum::polynomial::join;
use crate::error::Error;
use crate::prepare::place::Place;
use core::ops::Range;

/// The bytes of each sub-chunk that are coded, and then summed while they are in cache.
const TILE: usize = 8192;
/// The slices that are handed to the engine at a time.
const GROUP: usize = 32;

/// Continues the standard CRC32C of each slice, as [`Job::run_with_checksums`] does.
///
/// # Errors
/// Unless there is a checksum for each slice, and all slices have one length.
pub fn crc32c(slices: &[&[u8]], checksums: &mut [u32]) -> Result<(), Error> {
    Error::check_count("checksums", slices.len(), checksums.len())?;
    let len = slices.first().map_or(0, |first| first.len());
    slices.iter().try_for_each(|slice| Error::check_length(len, slice.len()))?;
    flip(checksums);
    // SAFETY: every slice is `len` bytes long.
    unsafe { update(checksums, slices.iter().map(|slice| slice.as_ptr()), len) };
    flip(checksums);
    Ok(())
}

impl Job<'_> {
    /// The bytes of scratch space that [`run_with_checksums`](Self::run_with_checksums) needs.
    #[inline]
    pub fn scratch_len_with_checksums(&self) -> usize {
        self.scratch_len().saturating_add(self.states_len())
    }

    /// Long sub-chunks each have a state of their own, unless each is a whole buffer.
    fn states_len(&self) -> usize {
        let batch = self.bound.batch;
        let is_cut = self.range.len() > TILE && batch.buffers.iter().any(|&count| count != 1);
        if is_cut { size_of::<u32>() * (batch.last_uses.len() + 1) } else { 0 }
    }

    /// As [`run`](Self::run), and continues the standard CRC32C of each buffer as it is afterwards.
    /// `checksums` has those of the inputs and then of the outputs, leaving out a padded buffer. Each
    /// is 0 to start with, or else the CRC32C of the bytes that come before the buffer's.
    ///
    /// # Errors
    /// If the job has been split, the number of checksums is wrong, or `scratch` is shorter than
    /// [`scratch_len_with_checksums`](Self::scratch_len_with_checksums).
    pub fn run_with_checksums(
        self,
        scratch: &mut [u8],
        checksums: &mut [u32],
    ) -> Result<bool, Error> {
        let (bound, len) = (self.bound, self.bound.sub_chunk_len);
        Error::check_count("bytes of each sub-chunk in the job", len, self.range.len())?;
        let count = bound.batch.buffers.len() - usize::from(bound.padded.is_some());
        Error::check_count("checksums", count, checksums.len())?;
        let needed = self.scratch_len_with_checksums();
        Error::check_length(needed, scratch.len().min(needed))?;
        let (states, scratch) = scratch.split_at_mut(self.states_len());
        let scratch = scratch.as_mut_ptr();
        flip(checksums);
        // SAFETY: the job has the sole right to all of its buffers, and the scratch space is long
        // enough for any part of its range. Any bytes are a `u32`.
        let same = unsafe {
            match states.align_to_mut().1 {
                _ if bound.run_fused(checksums) => true,
                [] if len <= TILE => bound.run_then_sum(scratch, checksums),
                [] => bound.run_by_tiles(scratch, checksums),
                states => bound.run_by_sub_chunks(scratch, checksums, states),
            }
        };
        flip(checksums);
        Ok(same)
    }
}

// Each of these needs all that `Bound::run` does, over whole sub-chunks, and a state in `sums` for each
// buffer but a padded one.
impl Bound<'_> {
    /// Each buffer that is summed, and its sub-chunks.
    fn summed(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let all = self.batch.buffers.iter().copied().enumerate();
        all.filter(|&(buffer, _)| self.padded.is_none_or(|padded| padded.buffer != buffer))
    }

    /// For short sub-chunks, which are better summed as whole buffers.
    ///
    /// # Safety
    /// As above.
    unsafe fn run_then_sum(self, scratch: *mut u8, mut sums: &mut [u32]) -> bool {
        // SAFETY: the caller's contract.
        unsafe {
            let (same, mut buffers) = (self.run(0..self.sub_chunk_len, scratch), self.summed());
            while let Some((_, count)) = buffers.clone().next() {
                let alike = buffers.clone().take_while(|&(_, other)| other == count).count();
                let starts = buffers
                    .by_ref()
                    .take(alike)
                    .map(|(buffer, _)| self.sub_chunk(Place::new(buffer, 0)).cast_const());
                update(&mut sums[..alike], starts, count * self.sub_chunk_len);
                sums = &mut sums[alike..];
            }
            same
        }
    }

    /// # Safety
    /// As above, but there is a state for each sub-chunk of those buffers.
    unsafe fn run_by_tiles(self, scratch: *mut u8, states: &mut [u32]) -> bool {
        let (mut same, mut start) = (true, 0);
        // SAFETY: the caller's contract, and each tile lies within the sub-chunks.
        unsafe {
            let mut end = self.head(0) + TILE;
            while start < self.sub_chunk_len {
                let tile = start..if end + TILE / 4 > self.sub_chunk_len {
                    self.sub_chunk_len
                } else {
                    end
                };
                same &= self.run(tile.clone(), scratch);
                self.sum(tile.clone(), states);
                (start, end) = (tile.end, end + TILE);
            }
        }
        same
    }

    /// # Safety
    /// That of [`run_by_tiles`](Self::run_by_tiles), and the range lies within the sub-chunks.
    unsafe fn sum(&self, range: Range<usize>, states: &mut [u32]) {
        let places = self
            .summed()
            .flat_map(|(buffer, count)| (0..count).map(move |index| Place::new(buffer, index)));
        // SAFETY: the caller's contract.
        unsafe {
            update(
                states,
                places.map(|place| self.sub_chunk(place).add(range.start).cast_const()),
                range.len(),
            )
        }
    }

    /// # Safety
    /// As above, and there are at least as many `states` as sub-chunks.
    unsafe fn run_by_sub_chunks(
        self,
        scratch: *mut u8,
        sums: &mut [u32],
        states: &mut [u32],
    ) -> bool {
        let ranges = self
            .summed()
            .scan(0, |end, (_, count)| Some(core::mem::replace(end, *end + count)..*end));
        let states = &mut states[..ranges.clone().last().map_or(0, |last| last.end)];
        states.fill(0);
        for (range, &sum) in ranges.clone().zip(&*sums).filter(|(range, _)| !range.is_empty()) {
            states[range.start] = sum;
        }
        // SAFETY: the caller's contract.
        let same = unsafe { self.run_by_tiles(scratch, states) };
        for (range, sum) in ranges.zip(sums).filter(|(range, _)| !range.is_empty()) {
            *sum = join(states[range].iter().copied(), self.sub_chunk_len);
        }
        same
    }

    /// Codes and sums in one loop, if the batch is one pass and the CPU has such a loop for it.
    ///
    /// # Safety
    /// As above.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    unsafe fn run_fused(self, sums: &mut [u32]) -> bool {
        use crate::call::Mode;
        use crate::checksum::carryless::{MAX_SLICES, STEP, coding_loop, is_supported};
        use crate::kernel::routine::{LINE, Operands};
        use core::mem::MaybeUninit;

        let (batch, len) = (self.batch, self.sub_chunk_len);
        let Some(shortcut) = &batch.shortcut else { return false };
        let routine = &shortcut.pass.routine;
        let fits = self.mode.unwrap_or(shortcut.mode) == Mode::Overwrite
            && self.padded.is_none()
            && len >= 4 * STEP
            && sums.len() <= MAX_SLICES
            && core::ptr::eq(batch.passes.backend.isa(), &crate::isa::x86::AVX512_GFNI)
            && is_supported();
        let Some(kernel) = coding_loop(routine.kind, routine.targets.into()).filter(|_| fits)
        else {
            return false;
        };
        let (mut slices, mut states) = ([MaybeUninit::uninit(); MAX_SLICES], [0; MAX_SLICES]);
        // SAFETY: the caller's contract. A shortcut's pass has each buffer once, of one sub-chunk. The
        // ends are overwritten by the plain loop, in runs that lie within the buffers.
        unsafe {
            let start = self.head(0);
            let end = len - (len - start) % STEP;
            for (slice, &place) in slices.iter_mut().zip(&batch.places) {
                slice.write(self.sub_chunk(place));
            }
            let tables = batch.passes.tables.as_ptr().add(shortcut.pass.tables);
            let all = Operands::new(tables, &slices, len, Mode::Overwrite);
            if start > 0 {
                routine.run(&Operands { end: LINE, ..all }, sums.len());
                self.sum(0..start, sums);
            }
            states
                .iter_mut()
                .zip(&batch.places)
                .for_each(|(state, place)| *state = sums[place.buffer()]);
            kernel(routine, &Operands { start, end, extra: states.as_mut_ptr().cast(), ..all });
            states
                .iter()
                .zip(&batch.places)
                .for_each(|(&state, place)| sums[place.buffer()] = state);
            if end < len {
                routine.run(&Operands { start: len - STEP, ..all }, sums.len());
                self.sum(end..len, sums);
            }
        }
        true
    }

    /// # Safety
    /// As on x86-64.
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    unsafe fn run_fused(self, _: &mut [u32]) -> bool {
        false
    }
}

/// Between checksums and states.
fn flip(checksums: &mut [u32]) {
    checksums.iter_mut().for_each(|checksum| *checksum = !*checksum);
}

/// # Safety
/// There is a start for each state, readable for `len` bytes.
#[inline]
unsafe fn update(states: &mut [u32], mut starts: impl Iterator<Item = *const u8>, len: usize) {
    let (engine, mut group) = (Engine::best(), [core::ptr::null(); GROUP]);
    for states in states.chunks_mut(GROUP) {
        group[..states.len()].iter_mut().zip(&mut starts).for_each(|(place, start)| *place = start);
        // SAFETY: the caller's contract.
        unsafe { engine.update(states, &group, len) };
    }
}
