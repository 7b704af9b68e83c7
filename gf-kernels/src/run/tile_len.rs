//! How long tiles are, and so how much scratch space a batch needs.

use crate::kernel::routine::LINE;
use crate::prepare::batch::Batch;
use core::ops::Range;

/// A core's second-level cache, which should hold a tile of each buffer and of each temporary.
const CACHE_BUDGET: usize = 512 << 10;
/// On a shorter tile, calls take as long to start as to run.
const TILES: Range<usize> = 2048..32768;
/// A larger stripe comes from memory, where the CPU's prefetching needs long tiles to get going.
const LARGEST_CACHED: usize = 16 << 20;

impl Batch {
    /// The bytes of scratch space that a run needs, unless a buffer is padded. It stops growing with
    /// `sub_chunk_len` at about 512 KiB, or 2 KiB for each temporary if that is more, so `usize::MAX`
    /// gives enough for any run.
    #[inline]
    pub fn scratch_len(&self, sub_chunk_len: usize) -> usize {
        self.room_for(self.temps, sub_chunk_len)
    }

    #[inline]
    pub(super) fn room_for(&self, tiles: usize, len: usize) -> usize {
        if tiles == 0 { 0 } else { tiles.saturating_mul(self.stride(len)).saturating_add(LINE) }
    }

    /// An odd number of lines that holds any tile, so that temporaries spread over the cache's sets.
    #[inline]
    pub(super) fn stride(&self, len: usize) -> usize {
        (len.min(self.longest_tile() + 2 * LINE).div_ceil(LINE) | 1) * LINE
    }

    /// How many of the `len` bytes of each sub-chunk all calls cover before any goes on.
    #[inline]
    pub(super) fn tile_len(&self, len: usize, has_stand_ins: bool) -> usize {
        let (uses, sub_chunks) = (self.places.len(), self.first_uses.len());
        if self.temps == 0 && !has_stand_ins && uses == sub_chunks {
            usize::MAX / 4
        } else if uses >= 2 * sub_chunks && len.saturating_mul(sub_chunks) <= LARGEST_CACHED {
            // Most uses are second ones, which a short tile may find in the first-level cache.
            TILES.start
        } else {
            self.longest_tile()
        }
    }

    #[inline]
    fn longest_tile(&self) -> usize {
        let share = CACHE_BUDGET / (self.buffers.len() + self.temps).max(1);
        1 << share.clamp(TILES.start, TILES.end).ilog2()
    }
}
