//! A buffer that ends before its last sub-chunk does, as an object does whose length is uneven.
//!
//! A tile of a sub-chunk that runs past the end has a *stand-in* in the scratch space instead.

use crate::prepare::place::Place;
use core::ops::Range;

#[derive(Clone, Copy, Debug)]
pub(super) struct Padded {
    pub buffer: usize,
    pub is_output: bool,
    /// The sub-chunks that the buffer has in full, and its bytes of the next.
    pub whole: usize,
    pub rest: usize,
    /// The sub-chunks that it does not have in full.
    pub short: usize,
}

/// The stand-ins for one tile.
#[derive(Clone, Copy)]
pub(super) struct StandIns {
    padded: Padded,
    /// The first sub-chunk that needs one.
    first: usize,
    /// Where offset 0 of the first would be, and how far apart they are.
    base: *mut u8,
    stride: usize,
}

impl Padded {
    /// How many stand-ins a tile can need. All of an input's padding shares one.
    pub fn stand_ins(&self) -> usize {
        if self.is_output { self.short } else { self.short.min(2) }
    }

    /// The first sub-chunk that lacks some of the bytes before offset `end`.
    pub fn first_short(&self, end: usize) -> usize {
        self.whole + usize::from(end <= self.rest)
    }

    /// The bytes of the tile that the partial sub-chunk has, unless it has them all.
    fn partial(&self, tile: &Range<usize>) -> Option<usize> {
        (self.short > 0 && tile.end > self.rest).then(|| self.rest.saturating_sub(tile.start))
    }

    /// Fills the stand-ins for a tile. `partial` is the start of the first sub-chunk that is not whole.
    ///
    /// # Safety
    /// `partial` is readable for `rest` bytes. The tile is writable at `base` and at each of the next
    /// strides, for as many as [`stand_ins`](Self::stand_ins).
    pub unsafe fn open(
        self,
        tile: &Range<usize>,
        partial: *const u8,
        base: *mut u8,
        stride: usize,
    ) -> StandIns {
        let stand_in = |index: usize| base.wrapping_add(tile.start).wrapping_add(index * stride);
        // SAFETY: the caller's contract.
        unsafe {
            for index in 0..self.stand_ins() {
                stand_in(index).write_bytes(0, tile.len());
            }
            if let Some(len @ 1..) = self.partial(tile) {
                partial.add(tile.start).copy_to_nonoverlapping(stand_in(0), len);
            }
        }
        StandIns { padded: self, first: self.first_short(tile.end), base, stride }
    }
}

impl StandIns {
    #[inline(always)]
    pub fn of(&self, place: Place) -> Option<*mut u8> {
        let Padded { buffer, whole, is_output, .. } = self.padded;
        (place.buffer() == buffer && place.index() >= self.first).then(|| {
            let index = place.index() - whole;
            self.base.wrapping_add(self.stride * if is_output { index } else { index.min(1) })
        })
    }

    /// Gives an output its bytes of the partial sub-chunk.
    ///
    /// # Safety
    /// The tile and `partial` are those of [`Padded::open`], and an output is writable there.
    pub unsafe fn close(self, tile: &Range<usize>, partial: *mut u8) {
        if let Some(len @ 1..) = self.padded.partial(tile).filter(|_| self.padded.is_output) {
            // SAFETY: the caller's contract.
            unsafe {
                partial
                    .add(tile.start)
                    .copy_from_nonoverlapping(self.base.wrapping_add(tile.start), len)
            };
        }
    }
}
