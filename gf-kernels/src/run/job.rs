//! Running a batch on the caller's buffers.

use super::bound::Bound;
use super::hint::cold_path;
use super::padding::Padded;
use crate::call::Mode;
use crate::error::Error;
use crate::kernel::routine::LINE;
use crate::prepare::batch::Batch;
use crate::prepare::place::MAX_BUFFERS;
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
    /// The next input, which may end early: the rest of its sub-chunks reads as zeros. A run takes at
    /// most one padded buffer, and may then need [more scratch space](Job::scratch_len).
    #[doc(hidden)]
    PaddedInput(&'a [u8]),
    /// The same for an output. What is written past its end can be read back, but is not kept.
    #[doc(hidden)]
    PaddedOutput(&'a mut [u8]),
}

pub(crate) struct RawBuffer {
    pub bytes: *mut [u8],
    pub is_output: bool,
    pub is_padded: bool,
}

impl Buffer<'_> {
    #[inline(always)]
    pub(crate) fn into_raw(self) -> RawBuffer {
        let is_output = matches!(self, Self::Output(_) | Self::PaddedOutput(_));
        let is_padded = matches!(self, Self::PaddedInput(_) | Self::PaddedOutput(_));
        let bytes = match self {
            Self::Input(bytes) | Self::PaddedInput(bytes) => core::ptr::from_ref(bytes).cast_mut(),
            Self::Output(bytes) | Self::PaddedOutput(bytes) => bytes,
        };
        RawBuffer { bytes, is_output, is_padded }
    }
}

/// A batch bound to checked buffers, with the sole right to one byte range of every sub-chunk.
/// [`split`](Self::split) it to share the work between threads.
#[derive(Debug)]
pub struct Job<'a> {
    pub(super) bound: Bound<'a>,
    pub(super) range: Range<usize>,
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
            padded: None,
            padded_count: 0,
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
        Error::check_limit("padded buffers", end.padded_count, 1)?;
        let padded = end.padded.map(|(buffer, len)| {
            let whole = len.checked_div(sub_chunk_len).unwrap_or(self.buffers[buffer]);
            let (rest, short) = (len - whole * sub_chunk_len, self.buffers[buffer] - whole);
            Padded { buffer, is_output: buffer >= inputs, whole, rest, short }
        });
        let bound = Bound { batch: self, starts: &starts, sub_chunk_len, padded, mode };
        Ok(work(Job { bound, range: 0..sub_chunk_len }))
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
    /// The last padded buffer, and its length.
    padded: Option<(usize, usize)>,
    padded_count: usize,
}

impl Binder {
    /// # Safety
    /// `counts` and `starts` have an item for every index below either end.
    #[inline(always)]
    unsafe fn take(mut self, RawBuffer { bytes, is_output, is_padded }: RawBuffer) -> Self {
        let ([input, output], [inputs, all]) = (self.next, self.ends);
        let (index, end) = if is_output { (output, all) } else { (input, inputs) };
        if index < end {
            // SAFETY: the caller's contract.
            let (count, start) = unsafe { (*self.counts.add(index), &mut *self.starts.add(index)) };
            start.write(bytes.cast());
            if is_padded && bytes.len() <= count * self.sub_chunk_len {
                (self.padded, self.padded_count) =
                    (Some((index, bytes.len())), self.padded_count + 1);
            } else if bytes.len() != count * self.sub_chunk_len {
                cold_path();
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

    /// The bytes of scratch space that [`run`](Self::run) needs. Without a padded buffer, that is
    /// [`Batch::scratch_len`] for the length of the range.
    #[inline]
    #[doc(hidden)]
    pub fn scratch_len(&self) -> usize {
        let Bound { batch, padded, .. } = self.bound;
        batch
            .room_for(batch.temps + padded.map_or(0, |padded| padded.stand_ins()), self.range.len())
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
    /// If `scratch` is shorter than [`scratch_len`](Self::scratch_len).
    pub fn run(self, scratch: &mut [u8]) -> Result<bool, Error> {
        let needed = self.scratch_len();
        Error::check_length(needed, scratch.len().min(needed))?;
        // SAFETY: `bind` checked the buffers, the job has the sole right to its range of them, and the
        // scratch space is long enough.
        Ok(unsafe { self.bound.run(self.range, scratch.as_mut_ptr()) })
    }
}
