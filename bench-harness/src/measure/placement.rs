//! Where a cell's buffers lie: its layout, at addresses drawn from a seed.
//!
//! The system's allocator would not do, since it spaces consecutive large allocations evenly. Here
//! every allocation of every stripe is put in a random order, with a random gap before each.

use crate::results::{Cache, Layout};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

pub const PAGE: usize = 4096;
const LINE: usize = 64;
/// `malloc`'s alignment, and the header that it puts before a block that it maps.
const MALLOC: usize = 16;
/// The least room that a heap allocation counts for, and the least that gaps on the heap can span.
const HEAP_SLOT: usize = 4 * LINE;
/// Cold calls rotate through this many bytes.
const COLD_BYTES: usize = 512 << 20;
/// The gaps add up to about this.
const GAPS: usize = 32 << 20;

/// The buffers of one stripe.
#[derive(Clone, Copy, Debug, Default, Hash)]
pub struct Footprint {
    pub inputs: usize,
    pub outputs: usize,
    /// Further shards, which a call may want though it counts as neither reading nor writing them.
    pub spare: usize,
    /// The length of each of the above.
    pub len: usize,
    /// The length of one more buffer, allocated apart, that holds a whole object.
    pub object: usize,
    pub layout: Layout,
    pub cache: Cache,
}

impl Footprint {
    pub fn new(inputs: usize, outputs: usize, len: usize) -> Self {
        Self { inputs, outputs, len, ..Self::default() }
    }

    fn shards(&self) -> usize {
        self.inputs + self.outputs + self.spare
    }

    /// The distance between shards, if they share one allocation.
    fn stride(&self) -> Option<usize> {
        match self.layout {
            Layout::Packed => Some(self.len.next_multiple_of(LINE)),
            Layout::Split => Some(self.len),
            Layout::Pages | Layout::Vec | Layout::Heap => None,
        }
    }

    /// Short buffers count for a page, which bounds the memory. They are still cold, since each
    /// can use only the cache sets of its place in the page.
    fn stripes(&self) -> usize {
        let used = self.inputs + self.outputs;
        let bytes = match self.layout {
            Layout::Packed | Layout::Split => (used * self.len).max(PAGE),
            Layout::Pages | Layout::Vec => used * self.len.max(PAGE),
            Layout::Heap => used * self.len.max(HEAP_SLOT),
        };
        match self.cache {
            Cache::Warm => 1,
            Cache::Cold => COLD_BYTES.div_ceil((bytes + self.object).max(1)),
        }
    }
}

/// The offset of every buffer from a page boundary.
pub struct Placement {
    pub footprint: Footprint,
    /// For each stripe in turn: its shards, and then its object.
    starts: Vec<usize>,
    /// The memory that all of them span.
    pub span: usize,
}

impl Placement {
    /// The same footprint and seed give the same offsets, and other footprints unrelated ones.
    pub fn draw(footprint: Footprint, seed: u64) -> Self {
        let mut hasher = DefaultHasher::new();
        (footprint, seed).hash(&mut hasher);
        let mut rng = fastrand::Rng::with_seed(hasher.finish());

        let Footprint { len, object, layout, .. } = footprint;
        let (shards, stride) = (footprint.shards(), footprint.stride());
        let mut starts = vec![0; footprint.stripes() * (shards + 1)];
        // The buffers in each allocation, and its length.
        let mut allocations: Vec<(Range<usize>, usize)> = Vec::new();
        for first in (0..starts.len()).step_by(shards + 1) {
            let end = first + shards;
            match stride {
                Some(stride) => allocations.push((first..end, shards * stride)),
                None => allocations.extend((first..end).map(|shard| (shard..shard + 1, len))),
            }
            allocations.extend((object > 0).then_some((end..end + 1, object)));
        }
        rng.shuffle(&mut allocations);

        let (unit, header) = match layout {
            Layout::Packed | Layout::Split | Layout::Pages => (PAGE, 0),
            Layout::Vec => (PAGE, MALLOC),
            Layout::Heap => (MALLOC, MALLOC),
        };
        let widest_gap = (2 * GAPS / allocations.len().max(1)).max(HEAP_SLOT) / unit;
        let mut span = 0usize;
        for (buffers, bytes) in allocations {
            let start = span.next_multiple_of(unit) + rng.usize(..=widest_gap) * unit + header;
            for (index, at) in starts[buffers].iter_mut().enumerate() {
                *at = start + index * stride.unwrap_or(0);
            }
            span = start + bytes;
        }
        Self { footprint, starts, span }
    }

    pub fn stripes(&self) -> usize {
        self.starts.len() / (self.footprint.shards() + 1)
    }

    /// The inputs, outputs and spare shards of a stripe, and then its object.
    pub fn ranges(&self, stripe: usize) -> impl Iterator<Item = Range<usize>> {
        let (Footprint { len, object, .. }, shards) = (self.footprint, self.footprint.shards());
        let lens = std::iter::repeat_n(len, shards).chain([object]);
        self.starts[stripe * (shards + 1)..].iter().zip(lens).map(|(&at, len)| at..at + len)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use clap::ValueEnum;
    use std::collections::BTreeSet;

    fn starts(layout: Layout, len: usize, seed: u64) -> Vec<usize> {
        let placement = Placement::draw(Footprint { layout, ..Footprint::new(10, 4, len) }, seed);
        placement.ranges(0).take(14).map(|range| range.start).collect()
    }

    fn distances(starts: &[usize]) -> BTreeSet<usize> {
        starts.windows(2).map(|pair| pair[1].wrapping_sub(pair[0])).collect()
    }

    #[test]
    fn one_buffer_is_cut_evenly() {
        for (layout, stride) in [(Layout::Packed, 104_896), (Layout::Split, 104_858)] {
            let starts = starts(layout, 104_858, 1);
            assert_eq!((starts[0] % PAGE, distances(&starts)), (0, [stride].into()));
        }
    }

    #[test]
    fn separate_buffers_are_aligned_as_named_and_otherwise_unrelated() {
        for len in [PAGE, 1 << 20] {
            let within = |layout, unit: usize| -> BTreeSet<usize> {
                starts(layout, len, 1).iter().map(|start| start % unit).collect()
            };
            assert_eq!(within(Layout::Pages, PAGE), [0].into());
            assert_eq!(within(Layout::Vec, PAGE), [16].into());
            assert_eq!(within(Layout::Heap, 16), [0].into());
            assert!(within(Layout::Heap, LINE).len() > 2 && within(Layout::Heap, PAGE).len() > 10);
            for layout in [Layout::Pages, Layout::Vec, Layout::Heap] {
                let mut starts = starts(layout, len, 1);
                assert!(!starts.is_sorted() && within(layout, 1 << 20).len() > 10);
                starts.sort_unstable();
                assert!(distances(&starts).len() > 10);
            }
        }
    }

    #[test]
    fn a_seed_replays_and_another_moves_the_buffers() {
        for &layout in Layout::value_variants() {
            assert_eq!(starts(layout, 1000, 1), starts(layout, 1000, 1));
            assert_ne!(starts(layout, 1000, 1), starts(layout, 1000, 2));
        }
    }

    #[test]
    fn cold_stripes_hold_512_mib_and_never_overlap() {
        for &layout in Layout::value_variants() {
            let warm = Footprint { spare: 1, object: 999_999, ..Footprint::new(3, 1, 333_333) };
            let placement = Placement::draw(Footprint { layout, cache: Cache::Cold, ..warm }, 1);
            let mut all =
                Vec::from_iter((0..placement.stripes()).flat_map(|at| placement.ranges(at)));
            all.sort_by_key(|range| range.start);
            assert!(all.windows(2).all(|pair| pair[0].end <= pair[1].start));
            assert_eq!(all.last().unwrap().end, placement.span);
            assert!(placement.stripes() * (4 * 333_333 + 999_999) >= 512 << 20);
        }
    }
}
