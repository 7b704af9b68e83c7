//! Walking a batch's calls over its buffers, one tile after another.

use super::bound::Bound;
use super::padding::{Padded, StandIns};
use super::streaming::PROBED;
use crate::call::Mode;
use crate::kernel::dyadic::MAX_TALL_ROWS;
use crate::kernel::routine::{Delivery, LINE, MAX_SLICES, Operands, Seam, WIDEST_STEP};
use crate::kernel::vector::fence;
use crate::prepare::batch::Batch;
use crate::prepare::place::Place;
use core::mem::MaybeUninit;
use core::ops::Range;

/// The fewest bytes that are worth running apart, so that they need no stand-ins.
const LEAST_UNPADDED: usize = 1024;

/// What is the same for every call of one tile.
struct Tile {
    range: Range<usize>,
    head: usize,
    /// Where offset 0 of the first temporary would be, and how far apart they are.
    temps: *mut u8,
    stride: usize,
    /// Not null if final calls stream.
    seams: *mut Seam,
}

impl Bound<'_> {
    /// Returns false, and stops early, if a comparison finds a difference.
    ///
    /// # Safety
    /// The buffers have the batch's sub-chunks, but for padding, and no one else uses this range of
    /// those that are written. `scratch` is writable for the job's `scratch_len` of the range.
    #[inline]
    pub unsafe fn run(self, range: Range<usize>, scratch: *mut u8) -> bool {
        // SAFETY: the caller's contract, and padding is ignored only where no call uses it.
        unsafe {
            let Some(padded) = self.padded else { return self.run_unpadded(range, scratch) };
            if !self.uses_padding(padded, range.end) {
                return self.run_unpadded(range, scratch);
            }
            let mut cut = padded.rest.min(range.end.saturating_sub(LINE));
            if cut < range.start + LEAST_UNPADDED || self.uses_padding(padded, cut) {
                cut = range.start;
            }
            (cut == range.start || self.run_unpadded(range.start..cut, scratch))
                && self.run_tiles(cut..range.end, scratch, Some(padded))
        }
    }

    /// Whether a call uses a sub-chunk that lacks some of the bytes before offset `end`.
    fn uses_padding(&self, padded: Padded, end: usize) -> bool {
        let uses = &self.batch.last_uses[self.batch.firsts[padded.buffer]..]
            [..padded.whole + padded.short];
        uses.iter().skip(padded.first_short(end)).any(|&last_use| last_use != 0)
    }

    /// # Safety
    /// That of [`run`](Self::run), and no call uses padding in the range.
    #[inline]
    unsafe fn run_unpadded(self, range: Range<usize>, scratch: *mut u8) -> bool {
        let batch = self.batch;
        // SAFETY: the caller's contract. See `run_calls` for the call's places.
        unsafe {
            let ([call], 0, []) = (&batch.calls[..], batch.temps, &batch.addends[..]) else {
                return self.run_tiles(range, scratch, None);
            };
            let mut slices = [MaybeUninit::uninit(); MAX_SLICES];
            for (slice, &place) in slices.iter_mut().zip(&batch.places) {
                slice.write(self.sub_chunk(place));
            }
            let pass = batch.passes.list.get_unchecked(call.pass as usize);
            let tables = batch.passes.tables.as_ptr().add(pass.tables);
            let all = Operands::new(tables, &slices, range.end, self.mode.unwrap_or(call.mode));
            range.is_empty()
                || pass
                    .routine
                    .run_whole(batch.passes.backend, &mut Operands { start: range.start, ..all })
        }
    }

    /// # Safety
    /// That of [`run`](Self::run), and without `padded` no call uses padding in the range.
    #[inline(never)]
    unsafe fn run_tiles(
        self,
        range: Range<usize>,
        scratch: *mut u8,
        padded: Option<Padded>,
    ) -> bool {
        let (batch, len) = (self.batch, range.len());
        let mut tile_len = batch.tile_len(len, padded.is_some());
        let (mut start, mut head) = (range.start, self.head(range.start).min(len));
        // SAFETY: the caller's contract. A tile is at most two lines longer than the longest, so it lies
        // within a stride. What is streamed is aligned and whole steps, and is final until the fence.
        unsafe {
            let streams = self.should_stream(&range, head, padded);
            if streams {
                tile_len = batch.tile_len(usize::MAX, padded.is_some());
            }
            let mut seams = streams.then(|| [Seam::new([0; LINE], 0); MAX_TALL_ROWS]);
            let seams = seams.as_mut().map_or(core::ptr::null_mut(), |seams| seams.as_mut_ptr());
            let mut same = true;
            while start < range.end && same {
                let is_probed = streams && start - range.start < PROBED;
                let (longest, left) = (
                    head + if is_probed { tile_len.min(PROBED) } else { tile_len },
                    range.end - start,
                );
                let mut tile_len = if left < longest + LINE { left } else { longest };
                if streams && !is_probed && tile_len > WIDEST_STEP {
                    tile_len -= tile_len % WIDEST_STEP;
                }
                let tile = Tile {
                    range: start..start + tile_len,
                    head,
                    // They take the buffers' offsets, and are aligned where the buffers are.
                    temps: scratch
                        .wrapping_add(scratch.addr().wrapping_add(head).wrapping_neg() % LINE)
                        .wrapping_sub(start),
                    stride: batch.stride(len),
                    seams: if is_probed || tile_len % WIDEST_STEP != 0 {
                        core::ptr::null_mut()
                    } else {
                        seams
                    },
                };
                same = match padded {
                    None => self.run_calls(&tile, None),
                    Some(padded) => self.run_padded(&tile, padded),
                };
                (start, head) = (tile.range.end, 0);
            }
            if streams {
                fence();
            }
            same
        }
    }

    /// # Safety
    /// That of [`run_calls`](Self::run_calls), and the stand-ins have room after the temporaries.
    #[inline(never)]
    unsafe fn run_padded(&self, tile: &Tile, padded: Padded) -> bool {
        // SAFETY: the caller's contract.
        unsafe {
            let partial = self.sub_chunk(Place::new(padded.buffer, padded.whole));
            let base = tile.temps.wrapping_add(self.batch.temps * tile.stride);
            let stand_ins = padded.open(&tile.range, partial, base, tile.stride);
            let same = self.run_calls(tile, Some(&stand_ins));
            stand_ins.close(&tile.range, partial);
            same
        }
    }

    /// # Safety
    /// The tile lies within each temporary, and within each sub-chunk that has no stand-in.
    #[inline(always)]
    unsafe fn run_calls(&self, tile: &Tile, stand_ins: Option<&StandIns>) -> bool {
        let Batch { calls, passes, addends, places, .. } = self.batch;
        let (mut slices, mut places) = ([MaybeUninit::uninit(); MAX_SLICES], places.as_ptr());
        let mut operands = Operands {
            start: tile.range.start,
            head: tile.head as u8,
            seams: tile.seams,
            ..Operands::new(core::ptr::null(), &[], tile.range.end, Mode::Overwrite)
        };
        for call in calls {
            // SAFETY: the caller's contract. `Batch::push` listed each call's places, pass and addends,
            // and checked that the places exist and that targets are writable and distinct from the rest.
            unsafe {
                for slice in slices.get_unchecked_mut(..call.places.into()) {
                    let place = *places;
                    slice.write(match stand_ins.and_then(|stand_ins| stand_ins.of(place)) {
                        Some(stand_in) => stand_in,
                        None if place.is_temp() => {
                            tile.temps.wrapping_add(place.index() * tile.stride)
                        }
                        None => self.sub_chunk(place),
                    });
                    places = places.add(1);
                }
                let pass = passes.list.get_unchecked(call.pass as usize);
                operands.slices = slices.as_ptr().cast();
                operands.tables = passes.tables.as_ptr().add(pass.tables);
                operands.extra = addends.as_ptr().add(call.addends as usize).cast_mut();
                operands.delivery = match call.is_final && !tile.seams.is_null() {
                    true => Delivery::Stream,
                    false => self.mode.unwrap_or(call.mode).into(),
                };
                if !pass.routine.run(&operands, call.places.into()) {
                    return false;
                }
            }
        }
        true
    }
}
