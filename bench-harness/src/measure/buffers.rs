//! The memory that all contenders of a cell share.

use super::placement::{Footprint, PAGE, Placement};
use crate::results::Cache;
use anyhow::Result;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Input bytes repeat after this many, so that a slow reference needs to compute only that much of
/// an output. A prime: no kernel's stride or tile divides it.
pub const PERIOD: usize = 4099;

/// What outputs hold before the call that is checked.
pub const DIRT: u8 = 0xa5;

/// Memory kept from cell to cell, so that its pages are faulted in once.
#[derive(Default)]
pub struct Arena(Vec<u8>);

impl Arena {
    /// Buffers of arbitrary bytes, which take as long to code as any others.
    pub fn buffers(&mut self, footprint: Footprint, seed: u64) -> Buffers<'_> {
        let placement = Placement::draw(footprint, seed);
        // Every page is written: untouched ones would all share one page of zeros.
        let mut noise = [0; PERIOD];
        fill(&mut noise, seed);
        self.0.reserve_exact((placement.span + PAGE + PERIOD).saturating_sub(self.0.len()));
        while self.0.len() < placement.span + PAGE {
            self.0.extend_from_slice(&noise);
        }
        let start = self.0.as_ptr().align_offset(PAGE);
        let memory = &mut self.0[start..];
        let mut buffers = Buffers { memory, placement, lent: footprint, next: 0, checking: false };
        buffers.fill_inputs();
        buffers
    }
}

/// Fills `buffer` with random bytes that repeat after [`PERIOD`]. Input number i has seed i.
pub fn fill(buffer: &mut [u8], seed: u64) {
    let (first, rest) = buffer.split_at_mut(PERIOD.min(buffer.len()));
    fastrand::Rng::with_seed(seed).fill(first);
    rest.chunks_mut(PERIOD).for_each(|chunk| chunk.copy_from_slice(&first[..chunk.len()]));
}

/// One stripe. The inputs are mutable because some calls work in place.
pub struct Stripe<'a> {
    pub inputs: Vec<&'a mut [u8]>,
    pub outputs: Vec<&'a mut [u8]>,
    pub spare: Vec<&'a mut [u8]>,
    pub object: &'a mut [u8],
}

impl<'a> Stripe<'a> {
    pub fn shared(self) -> (Vec<&'a [u8]>, Vec<&'a mut [u8]>) {
        (read_only(self.inputs), self.outputs)
    }

    /// The inputs, and then the outputs.
    pub fn shards(mut self) -> Vec<&'a mut [u8]> {
        self.inputs.append(&mut self.outputs);
        self.inputs
    }

    /// Starts each input with one of `contents`.
    pub fn load(self, contents: impl IntoIterator<Item = impl AsRef<[u8]>>) {
        for (input, content) in self.inputs.into_iter().zip(contents) {
            input[..content.as_ref().len()].copy_from_slice(content.as_ref());
        }
    }
}

pub fn read_only(buffers: Vec<&mut [u8]>) -> Vec<&[u8]> {
    buffers.into_iter().map(|buffer| &*buffer).collect()
}

/// The stripes of one cell, at the addresses of one seed.
pub struct Buffers<'a> {
    memory: &'a mut [u8],
    placement: Placement,
    /// The part of each stripe that a call is given.
    lent: Footprint,
    /// All contenders share this, so that none finds in cache what another has just used.
    next: usize,
    checking: bool,
}

impl Buffers<'_> {
    pub fn is_cold(&self) -> bool {
        self.lent.cache == Cache::Cold
    }

    /// Whether this is the untimed call whose outputs are checked. A contender that leaves its
    /// results in memory of its own copies them out in this call alone.
    pub fn is_checking(&self) -> bool {
        self.checking
    }

    /// Lets a contender whose inputs must be a codeword put one there for the checked call. It is
    /// timed on whatever the shared buffers hold, and so is warmed exactly as the others are.
    pub fn when_checking(&mut self, prepare: impl FnOnce(Stripe)) {
        if self.is_checking() {
            prepare(self.first());
        }
    }

    /// The stripe of warm calls and of checks.
    pub fn first(&mut self) -> Stripe<'_> {
        self.cut(0, 1).remove(0)
    }

    /// Lends only the start of the first inputs and outputs.
    pub(super) fn narrowed<T>(&mut self, to: Footprint, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.lent;
        self.lent = Footprint { inputs: to.inputs, outputs: to.outputs, len: to.len, ..before };
        let result = work(self);
        self.lent = before;
        result
    }

    /// Times `calls` calls, each on the next stripe. `arrange` makes the arguments beforehand.
    pub fn time<'s, Arguments>(
        &'s mut self,
        calls: usize,
        arrange: impl FnMut(Stripe<'s>) -> Arguments,
        mut call: impl FnMut(&mut Arguments) -> Result<()>,
    ) -> Result<Duration> {
        let (first, stripes) = (self.next, self.placement.stripes());
        self.next = (first + calls) % stripes;
        let mut arguments =
            Vec::from_iter(self.cut(first, calls.min(stripes)).into_iter().map(arrange));
        let mut index = 0;
        let start = Instant::now();
        for _ in 0..calls {
            call(black_box(&mut arguments[index]))?;
            index = if index + 1 == arguments.len() { 0 } else { index + 1 };
        }
        Ok(start.elapsed())
    }

    /// Dirties the outputs, has `contender` make one call, and applies its check.
    pub(super) fn passes(&mut self, contender: &mut super::Contender) -> Result<bool> {
        self.fill_inputs();
        let Stripe { outputs, object, .. } = self.first();
        outputs.into_iter().chain([object]).for_each(|output| output.fill(DIRT));
        (self.next, self.checking) = (0, true);
        (contender.timer)(self, 1)?;
        self.checking = false;
        let Stripe { inputs, mut outputs, object, .. } = self.first();
        outputs.extend(Some(object).filter(|object| !object.is_empty()));
        Ok((contender.check)(&read_only(inputs), &read_only(outputs)))
    }

    fn fill_inputs(&mut self) {
        (0..).zip(self.first().inputs).for_each(|(seed, input)| fill(input, seed));
    }

    /// `count` stripes from number `first` on, wrapping round.
    fn cut(&mut self, first: usize, count: usize) -> Vec<Stripe<'_>> {
        let (placement, lent) = (&self.placement, self.lent);
        let ranges =
            (first..first + count).flat_map(|at| placement.ranges(at % placement.stripes()));
        let mut by_address = Vec::from_iter(ranges.enumerate());
        let mut buffers = Vec::from_iter(by_address.iter().map(|_| <&mut [u8]>::default()));
        by_address.retain(|(_, range)| !range.is_empty());
        by_address.sort_unstable_by_key(|(_, range)| range.start);
        let (mut rest, mut done) = (&mut *self.memory, 0);
        for (index, range) in by_address {
            (buffers[index], rest) = rest[range.start - done..].split_at_mut(range.len());
            done = range.end;
        }

        let (mut buffers, all) = (buffers.into_iter(), placement.footprint);
        let mut take = |count: usize, kept: usize, len: usize| {
            let mut taken = Vec::from_iter(buffers.by_ref().take(count).map(|b| &mut b[..len]));
            taken.truncate(kept);
            taken
        };
        let stripe = |_| Stripe {
            inputs: take(all.inputs, lent.inputs, lent.len),
            outputs: take(all.outputs, lent.outputs, lent.len),
            spare: take(all.spare, all.spare, lent.len),
            object: take(1, 1, all.object).remove(0),
        };
        (0..count).map(stripe).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::results::Layout;

    #[test]
    fn cold_calls_visit_every_stripe_before_any_twice() {
        let footprint =
            Footprint { layout: Layout::Vec, cache: Cache::Cold, ..Footprint::new(2, 1, 40 << 20) };
        let placement = Placement::draw(footprint, 1);
        let starts = Vec::from_iter((0..5).map(|at| placement.ranges(at).next().unwrap().start));
        // Never touched, and so never given pages.
        let mut memory = vec![0; placement.span];
        let base = memory.as_ptr().addr();
        let mut buffers =
            Buffers { memory: &mut memory, placement, lent: footprint, next: 0, checking: false };
        let mut visited = Vec::new();
        for calls in [3, 1, 6] {
            let visit = |stripe: &mut Stripe| {
                visited.push(stripe.inputs[0].as_ptr().addr() - base);
                Ok(())
            };
            buffers.time(calls, |stripe| stripe, visit).unwrap();
        }
        assert_eq!(visited, starts.repeat(2));
    }

    #[test]
    fn offsets_count_from_a_page_boundary() {
        let mut arena = Arena::default();
        let footprint = Footprint { layout: Layout::Vec, ..Footprint::new(2, 1, 100) };
        for shard in arena.buffers(footprint, 1).first().shards() {
            assert_eq!((shard.as_ptr().addr() % PAGE, shard.len()), (16, 100));
        }
    }
}
