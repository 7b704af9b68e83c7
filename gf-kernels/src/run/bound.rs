//! A batch together with the buffers that it is to run on.

use super::alignment::{LEAST_ALIGNED, common_head};
use super::padding::Padded;
use crate::call::Mode;
use crate::prepare::batch::Batch;
use crate::prepare::place::{MAX_BUFFERS, Place};
use core::mem::MaybeUninit;

#[derive(Clone, Copy, Debug)]
pub(super) struct Bound<'a> {
    pub batch: &'a Batch,
    /// The start of each of the batch's buffers.
    pub starts: &'a [MaybeUninit<*mut u8>; MAX_BUFFERS],
    pub sub_chunk_len: usize,
    pub padded: Option<Padded>,
    /// Replaces the mode of every call.
    pub mode: Option<Mode>,
}

impl Bound<'_> {
    /// # Safety
    /// The place is in one of the buffers.
    #[inline(always)]
    pub unsafe fn sub_chunk(&self, place: Place) -> *mut u8 {
        // SAFETY: the caller's contract, and binding set every buffer's start.
        let start = unsafe { self.starts.get_unchecked(place.buffer()).assume_init() };
        start.wrapping_add(place.index() * self.sub_chunk_len)
    }

    /// How many bytes past offset `start` most sub-chunks are aligned, judging by the last few used.
    #[inline]
    pub fn head(&self, start: usize) -> usize {
        const SAMPLE: usize = 32;
        // SAFETY: only places in the buffers have a first use.
        let address = |&place| unsafe { self.sub_chunk(place) }.addr().wrapping_add(start);
        let sample = self.batch.first_uses.iter().rev().take(SAMPLE).map(address);
        match sample.clone().next() {
            Some(last) if self.sub_chunk_len - start >= LEAST_ALIGNED => common_head(last, sample),
            _ => 0,
        }
    }
}
