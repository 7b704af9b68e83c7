//! Running a batch on the caller's buffers.

use crate::batch::{MAX_BUFFERS, SCRATCH};
use crate::block::MAX_ROWS;
use crate::task::{LINE, MAX_SLICES, prefetch_distance, tiles};
use crate::{Batch, Error};
use core::mem::MaybeUninit;
use core::ops::Range;

/// A buffer handed to a batch. Inputs and outputs are numbered apart, each in the order given, so
/// the two kinds may be interleaved.
#[derive(Debug)]
#[non_exhaustive]
pub enum Buffer<'a> {
    /// The next input.
    Input(&'a [u8]),
    /// The next output.
    Output(&'a mut [u8]),
}

/// A batch bound to checked buffers, with the sole right to one byte range of every sub-chunk.
/// [`split`](Self::split) it to share the work between threads.
#[derive(Debug)]
pub struct Job<'a> {
    batch: &'a Batch,
    /// The start of each of the batch's buffers.
    starts: &'a [MaybeUninit<*mut u8>; MAX_BUFFERS],
    sub_chunk_len: usize,
    range: Range<usize>,
}

// SAFETY: a job stands for borrowed byte slices, and no two jobs cover the same bytes of them.
unsafe impl Send for Job<'_> {}

impl Batch {
    /// Runs every call, without allocating. Returns false, and stops early, if a comparison finds
    /// a difference.
    ///
    /// # Errors
    /// If the number or the length of the buffers is wrong, or `scratch` is shorter than
    /// [`scratch_len`](Self::scratch_len).
    #[inline]
    pub fn run<'a>(
        &self,
        buffers: impl IntoIterator<Item = Buffer<'a>>,
        sub_chunk_len: usize,
        scratch: &mut [u8],
    ) -> Result<bool, Error> {
        self.bind(buffers, sub_chunk_len, |job| job.run(scratch))?
    }

    /// Checks the buffers and hands `work` the job of running on them.
    ///
    /// # Errors
    /// If the number or the length of the buffers is wrong.
    #[inline]
    pub fn bind<'a, T>(
        &self,
        buffers: impl IntoIterator<Item = Buffer<'a>>,
        sub_chunk_len: usize,
        work: impl FnOnce(Job<'_>) -> T,
    ) -> Result<T, Error> {
        let mut starts = [MaybeUninit::uninit(); MAX_BUFFERS];
        let (input_starts, output_starts) = starts.split_at_mut(self.inputs);
        let (input_counts, output_counts) = self.buffers.split_at(self.inputs);
        let (mut inputs, mut outputs) = (0, 0);
        let record = |counts: &[usize],
                      starts: &mut [MaybeUninit<*mut u8>],
                      next: &mut usize,
                      bytes: *mut [u8]| {
            if let (Some(count), Some(start)) = (counts.get(*next), starts.get_mut(*next)) {
                Error::check_length(count.saturating_mul(sub_chunk_len), bytes.len())?;
                start.write(bytes.cast());
            }
            *next += 1;
            Ok(())
        };
        buffers.into_iter().try_for_each(|buffer| match buffer {
            Buffer::Input(bytes) => record(
                input_counts,
                input_starts,
                &mut inputs,
                core::ptr::from_ref(bytes).cast_mut(),
            ),
            Buffer::Output(bytes) => record(output_counts, output_starts, &mut outputs, bytes),
        })?;
        Error::check_count("inputs", input_counts.len(), inputs)?;
        Error::check_count("outputs", output_counts.len(), outputs)?;
        Ok(work(Job { batch: self, starts: &starts, sub_chunk_len, range: 0..sub_chunk_len }))
    }
}

impl Job<'_> {
    /// The bytes of each sub-chunk that this job covers.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// Two jobs that each cover about half of this one, and can run at the same time.
    pub fn split(self) -> (Self, Self) {
        let middle = self.range.start + self.range.len() / 2 / LINE * LINE;
        (
            Self { range: self.range.start..middle, ..self },
            Self { range: middle..self.range.end, ..self },
        )
    }

    /// Runs every call over the job's range, as [`Batch::run`] does over all of it.
    ///
    /// # Errors
    /// If `scratch` is shorter than [`Batch::scratch_len`] for the length of the range.
    #[inline]
    pub fn run(self, scratch: &mut [u8]) -> Result<bool, Error> {
        let needed = self.batch.scratch_len(self.range.len());
        Error::check_length(needed, scratch.len().min(needed))?;
        let padding = scratch.as_ptr().addr().wrapping_neg() % LINE;
        // SAFETY: `scratch_len` leaves room for every temporary after the padding.
        Ok(unsafe { self.run_tiles(scratch.as_mut_ptr().wrapping_add(padding)) })
    }

    /// # Safety
    /// `scratch` is writable for one stride for each of the batch's temporaries.
    unsafe fn run_tiles(&self, scratch: *mut u8) -> bool {
        let batch = self.batch;
        let temp_stride = batch.temp_stride(self.range.len());
        let ahead = prefetch_distance(self.sub_chunk_len);
        let mut pointers = [MaybeUninit::<*mut u8>::uninit(); MAX_SLICES + MAX_ROWS];
        for tile in tiles(self.range(), batch.tile()) {
            let mut places = batch.places.as_ptr();
            for call in &batch.calls {
                // SAFETY: `Batch::push` checked that each place exists and that targets are writable
                // and distinct from the rest; `bind` set every start and checked every length. The
                // tile lies within each sub-chunk, and is no longer than a temporary.
                unsafe {
                    let routine = &batch.passes.get_unchecked(call.pass).routine;
                    for pointer in pointers.get_unchecked_mut(..routine.sources + routine.targets) {
                        let (buffer, index) = ((*places).buffer, (*places).index as usize);
                        pointer.write(if buffer == SCRATCH {
                            scratch.add(index * temp_stride)
                        } else {
                            let start = self.starts.get_unchecked(buffer as usize).assume_init();
                            start.add(index * self.sub_chunk_len + tile.start)
                        });
                        places = places.add(1);
                    }
                    let sources = pointers.as_ptr().cast::<*mut u8>();
                    if !routine.run(
                        sources.cast(),
                        sources.add(routine.sources),
                        tile.len(),
                        call.mode,
                        ahead,
                    ) {
                        return false;
                    }
                }
            }
        }
        true
    }
}
