//! Running a wide dense routine on a few of its sources at a time.
//!
//! A CPU's prefetcher follows only so many streams. Past that, a stripe that is not in the core's own
//! caches is read at half the speed, which costs more than adding to the targets once for each group.

use crate::isa::backend::Backend;
use crate::kernel::dyadic::{Counts, DENSE, Kind, MAX_TALL_ROWS};
use crate::kernel::routine::{Delivery, LINE, Operands, Routine};
use core::mem::MaybeUninit;

const MAX_UNGROUPED: usize = 20;
const GROUP: usize = 8;
/// The bytes of all the sources together, below which they are likely to be in cache.
const LEAST_BYTES: usize = 1 << 20;
/// The bytes of each target that all groups add to before any goes on.
const TILE: usize = 32 << 10;

impl Routine {
    #[inline]
    pub(super) fn is_too_wide(&self, operands: &Operands) -> bool {
        let sources = usize::from(self.sources);
        sources > MAX_UNGROUPED
            && sources.saturating_mul(operands.end - operands.start) >= LEAST_BYTES
            && (self.kind, self.counts) == (Kind::Sums(DENSE as u8), Counts::of(sources))
            && operands.delivery != Delivery::Compare
    }

    /// # Safety
    /// That of [`run`](Self::run), for a routine of this backend that [is too wide](Self::is_too_wide).
    pub(super) unsafe fn run_in_groups(&self, backend: Backend, operands: &Operands) {
        let (isa, width, rows) =
            (backend.isa(), usize::from(self.sources), usize::from(self.targets));
        let (groups, mut tile) =
            (width.div_ceil(GROUP), Operands { end: operands.start, ..*operands });
        let mut slices = [MaybeUninit::<*mut u8>::uninit(); GROUP + MAX_TALL_ROWS];
        while tile.end < operands.end {
            let end = tile.end + usize::from(tile.head) + TILE;
            (tile.start, tile.end) =
                (tile.end, if end + LINE > operands.end { operands.end } else { end });
            for group in 0..groups {
                let columns = width * group / groups..width * (group + 1) / groups;
                let routine =
                    isa.routine(self.kind, Counts::of(columns.len()), columns.len(), rows);
                // SAFETY: the caller's contract. A dense routine has its tables column by column, and
                // the list gets this group's sources and then the targets.
                unsafe {
                    for (slice, index) in
                        slices.iter_mut().zip(columns.clone().chain(width..width + rows))
                    {
                        slice.write(*operands.slices.add(index));
                    }
                    let own = Operands {
                        tables: operands
                            .tables
                            .add(columns.start * rows * isa.compiled.table_words),
                        slices: slices.as_ptr().cast(),
                        delivery: if group == 0 { operands.delivery } else { Delivery::Add },
                        ..tile
                    };
                    routine.run(&own, routine.slices());
                }
            }
            tile.head = 0;
        }
    }
}
