//! Running a batch on the caller's buffers.

use crate::call::Mode;
use crate::error::Error;
use crate::kernel::caching::Caching;
use crate::kernel::dyadic::MAX_TALL_ROWS;
use crate::kernel::routine::{LINE, MAX_SLICES, Slices};
use crate::prepare::batch::{Batch, MAX_BUFFERS, Place, SCRATCH};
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

/// A buffer, and whether it is an output.
pub(crate) type RawBuffer = (*mut [u8], bool);

impl Buffer<'_> {
    #[inline(always)]
    pub(crate) fn into_raw(self) -> RawBuffer {
        match self {
            Self::Input(bytes) => (core::ptr::from_ref(bytes).cast_mut(), false),
            Self::Output(bytes) => (bytes, true),
        }
    }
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
    /// Replaces the mode of every call.
    mode: Option<Mode>,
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
        self.bind(
            buffers,
            sub_chunk_len,
            #[inline(always)]
            |job| job.run(scratch),
        )?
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
        // SAFETY: the buffers are borrowed for all of this call, the outputs mutably.
        unsafe {
            self.bind_raw(buffers.into_iter().map(Buffer::into_raw), sub_chunk_len, None, work)
        }
    }

    /// # Safety
    /// The buffers are readable until this returns. Unless `mode` is `Compare`, the outputs are
    /// writable and overlap nothing. If `mode` is given, the batch's calls would be valid in it.
    #[inline(always)]
    pub(crate) unsafe fn bind_raw<T>(
        &self,
        buffers: impl Iterator<Item = RawBuffer>,
        sub_chunk_len: usize,
        mode: Option<Mode>,
        work: impl FnOnce(Job<'_>) -> T,
    ) -> Result<T, Error> {
        // With this, no buffer's length overflows below.
        Error::check_limit("bytes in a sub-chunk", sub_chunk_len, self.longest_sub_chunk)?;
        let mut starts = [MaybeUninit::<*mut u8>::uninit(); MAX_BUFFERS];
        let (inputs, all) = (self.inputs, self.buffers.len());
        let start = Binder {
            counts: self.buffers.as_ptr(),
            starts: starts.as_mut_ptr(),
            sub_chunk_len,
            next: [0, inputs],
            ends: [inputs, all],
            mismatch: None,
        };
        // SAFETY: both ends are at most the number of buffers, which is at most `MAX_BUFFERS`.
        let end = buffers.fold(
            start,
            #[inline(always)]
            |binder, buffer| unsafe { binder.take(buffer) },
        );
        Error::check_count("inputs", inputs, end.next[0])?;
        Error::check_count("outputs", all - inputs, end.next[1] - inputs)?;
        if let Some((expected, actual)) = end.mismatch {
            return Err(Error::Length { expected, actual });
        }
        Ok(work(Job { batch: self, starts: &starts, sub_chunk_len, range: 0..sub_chunk_len, mode }))
    }
}

/// Checks and records buffers one at a time. It is folded by value to keep it in registers: a store
/// whose address must first be loaded holds up every later load on CPUs that do not speculate past
/// stores, as under most hypervisors.
struct Binder {
    counts: *const usize,
    starts: *mut MaybeUninit<*mut u8>,
    sub_chunk_len: usize,
    /// The index of the next input and of the next output, and where each kind ends.
    next: [usize; 2],
    ends: [usize; 2],
    /// A length that was expected, and the one found.
    mismatch: Option<(usize, usize)>,
}

impl Binder {
    /// # Safety
    /// `counts` and `starts` have an item for every index below either end.
    #[inline(always)]
    unsafe fn take(mut self, (bytes, is_output): RawBuffer) -> Self {
        let ([input, output], [inputs, all]) = (self.next, self.ends);
        let (index, end) = if is_output { (output, all) } else { (input, inputs) };
        if index < end {
            // SAFETY: the caller's contract.
            let (count, start) = unsafe { (*self.counts.add(index), &mut *self.starts.add(index)) };
            start.write(bytes.cast());
            if bytes.len() != count * self.sub_chunk_len {
                core::hint::cold_path();
                self.mismatch = Some((count * self.sub_chunk_len, bytes.len()));
            }
        }
        self.next = [input + usize::from(!is_output), output + usize::from(is_output)];
        self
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
    #[inline(always)]
    pub fn run(self, scratch: &mut [u8]) -> Result<bool, Error> {
        let needed = self.batch.scratch_len(self.range.len());
        Error::check_length(needed, scratch.len().min(needed))?;
        let padding = scratch.as_ptr().addr().wrapping_neg() % LINE;
        // SAFETY: `scratch_len` leaves room for every temporary after the padding.
        Ok(unsafe { self.run_tiles(scratch.as_mut_ptr().wrapping_add(padding)) })
    }

    /// # Safety
    /// `scratch` is writable for one stride for each of the batch's temporaries.
    unsafe fn run_tiles(self, scratch: *mut u8) -> bool {
        let batch = self.batch;
        let temp_stride = batch.temp_stride(self.range.len());
        // A later call may read what an earlier one stored.
        let furthest = if batch.calls.len() == 1 { Caching::Bypassing } else { Caching::Streaming };
        let caching = Caching::of(self.sub_chunk_len, batch.sub_chunks).min(furthest);
        let mut slices = [MaybeUninit::<*mut u8>::uninit(); MAX_SLICES + MAX_TALL_ROWS];
        for tile in tiles(self.range(), batch.tile(caching)) {
            let mut places = batch.places.as_ptr();
            for call in &batch.calls {
                // SAFETY: `Batch::push` listed each call's places, and checked that they exist and
                // that targets are writable and distinct from the rest. `bind` set every start and
                // checked every length. The tile lies within each sub-chunk and each temporary.
                unsafe {
                    let routine = &batch.passes.get_unchecked(call.pass).routine;
                    for slice in slices.get_unchecked_mut(..routine.sources + routine.targets) {
                        let Place { buffer, index } = *places;
                        slice.write(if buffer == SCRATCH {
                            scratch.add(index as usize * temp_stride)
                        } else {
                            let start = self.starts.get_unchecked(buffer as usize).assume_init();
                            start.add(index as usize * self.sub_chunk_len + tile.start)
                        });
                        places = places.add(1);
                    }
                    let mode = self.mode.unwrap_or(call.mode);
                    if !routine.run(Slices::of(&slices, routine.sources), tile.len(), mode, caching)
                    {
                        return false;
                    }
                }
            }
        }
        true
    }
}

/// Cuts `range` into tiles. The last takes up to `LINE - 1` extra bytes rather than leave a sliver.
fn tiles(mut range: Range<usize>, tile: usize) -> impl Iterator<Item = Range<usize>> {
    core::iter::from_fn(move || {
        let len = if range.len().saturating_sub(tile) < LINE { range.len() } else { tile };
        range.start += len;
        (len > 0).then(|| range.start - len..range.start)
    })
}
