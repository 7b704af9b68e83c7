//! The memory that all contenders of a cell share.

use anyhow::Result;
use std::hint::black_box;
use std::ops::Range;
use std::time::{Duration, Instant};

/// Input bytes repeat after this many, so that a slow reference needs to compute only that much of
/// an output. A prime: no kernel's stride or tile divides it.
pub const PERIOD: usize = 4099;

/// What outputs hold before the call that is checked.
pub const DIRT: u8 = 0xa5;

const PAGE: usize = 4096;
const LINE: usize = 64;

/// The buffers of one stripe: inputs, then outputs, each starting on the next cache line.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub inputs: usize,
    pub outputs: usize,
    pub len: usize,
    /// Calls rotate through as many stripes as fit in this many bytes; 0 for one stripe.
    pub rotate_through: usize,
}

impl Layout {
    pub fn warm(inputs: usize, outputs: usize, len: usize) -> Self {
        Self { inputs, outputs, len, rotate_through: 0 }
    }

    fn stride(&self) -> usize {
        self.len.max(1).next_multiple_of(LINE)
    }

    fn stripe_len(&self) -> usize {
        ((self.inputs + self.outputs) * self.stride()).max(1).next_multiple_of(PAGE)
    }
}

/// Memory kept from cell to cell, so that its pages are faulted in once.
#[derive(Default)]
pub struct Arena(Vec<u8>);

impl Arena {
    /// Page-aligned stripes, every byte written: untouched pages would all share one page of zeros.
    pub fn buffers(&mut self, layout: Layout) -> Buffers<'_> {
        let stripe_len = layout.stripe_len();
        let total = (layout.rotate_through / stripe_len).max(1) * stripe_len;
        if self.0.len() < total + PAGE {
            self.0 = vec![0; total + PAGE];
        }
        let start = self.0.as_ptr().align_offset(PAGE);
        let memory = &mut self.0[start..start + total];
        let (first, rest) = memory.split_at_mut(stripe_len);
        for (seed, buffer) in first.chunks_mut(layout.stride()).enumerate() {
            fill(buffer, seed as u64);
        }
        rest.chunks_exact_mut(stripe_len).for_each(|stripe| stripe.copy_from_slice(first));
        Buffers {
            memory,
            layout,
            visible: (layout.inputs, layout.outputs),
            next: 0,
            checking: false,
        }
    }
}

/// Buffers that only one contender can use, such as a codeword, laid out as the shared ones are.
pub struct Private {
    memory: Vec<u8>,
    ranges: Vec<Range<usize>>,
}

impl Private {
    pub fn new(contents: &[impl AsRef<[u8]>]) -> Self {
        let stride = |content: &[u8]| content.len().next_multiple_of(LINE);
        let total: usize = contents.iter().map(|content| stride(content.as_ref())).sum();
        let mut memory = vec![0; total + PAGE];
        let mut start = memory.as_ptr().align_offset(PAGE);
        let mut ranges = Vec::new();
        for content in contents.iter().map(AsRef::as_ref) {
            memory[start..][..content.len()].copy_from_slice(content);
            ranges.push(start..start + content.len());
            start += stride(content);
        }
        Self { memory, ranges }
    }

    pub fn slices(&self) -> Vec<&[u8]> {
        self.ranges.iter().map(|range| &self.memory[range.clone()]).collect()
    }
}

/// Fills `buffer` with random bytes that repeat after [`PERIOD`]. Input number i has seed i.
pub fn fill(buffer: &mut [u8], seed: u64) {
    let (first, rest) = buffer.split_at_mut(PERIOD.min(buffer.len()));
    fastrand::Rng::with_seed(seed).fill(first);
    rest.chunks_mut(PERIOD).for_each(|chunk| chunk.copy_from_slice(&first[..chunk.len()]));
}

/// One stripe. The inputs are mutable only because some peers' interfaces insist.
pub struct Stripe<'a> {
    pub inputs: Vec<&'a mut [u8]>,
    pub outputs: Vec<&'a mut [u8]>,
}

impl<'a> Stripe<'a> {
    fn cut(memory: &'a mut [u8], layout: Layout) -> Self {
        let mut buffers = memory.chunks_exact_mut(layout.stride()).map(|b| &mut b[..layout.len]);
        Self {
            inputs: buffers.by_ref().take(layout.inputs).collect(),
            outputs: buffers.take(layout.outputs).collect(),
        }
    }

    pub fn shared(self) -> (Vec<&'a [u8]>, Vec<&'a mut [u8]>) {
        (self.inputs.into_iter().map(|input| &*input).collect(), self.outputs)
    }
}

/// The stripes of one cell.
pub struct Buffers<'a> {
    memory: &'a mut [u8],
    layout: Layout,
    /// How many inputs and outputs a timed call is given.
    visible: (usize, usize),
    /// All contenders share this, so that none finds in cache what another has just used.
    next: usize,
    checking: bool,
}

impl Buffers<'_> {
    pub fn is_cold(&self) -> bool {
        self.layout.rotate_through > 0
    }

    /// Whether this is the untimed call whose outputs are checked. A contender that leaves its
    /// results in memory of its own copies them out in this call alone.
    #[cfg_attr(not(feature = "peers"), expect(dead_code, reason = "only peers ask"))]
    pub fn is_checking(&self) -> bool {
        self.checking
    }

    /// Lends only the first inputs and outputs.
    pub(super) fn narrowed<T>(
        &mut self,
        inputs: usize,
        outputs: usize,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let before = std::mem::replace(&mut self.visible, (inputs, outputs));
        let result = work(self);
        self.visible = before;
        result
    }

    /// Times `calls` calls, each on the next stripe. `arrange` makes the arguments beforehand.
    pub fn time<'s, Arguments>(
        &'s mut self,
        calls: usize,
        mut arrange: impl FnMut(Stripe<'s>) -> Arguments,
        mut call: impl FnMut(&mut Arguments) -> Result<()>,
    ) -> Result<Duration> {
        let (layout, (inputs, outputs)) = (self.layout, self.visible);
        let stripes = self.memory.len() / layout.stripe_len();
        let (behind, ahead) = self.memory.split_at_mut(self.next * layout.stripe_len());
        self.next = (self.next + calls) % stripes;
        let mut arguments: Vec<Arguments> = [ahead, behind]
            .into_iter()
            .flat_map(|part| part.chunks_exact_mut(layout.stripe_len()))
            .take(calls)
            .map(|memory| {
                let mut stripe = Stripe::cut(memory, layout);
                stripe.inputs.truncate(inputs);
                stripe.outputs.truncate(outputs);
                arrange(stripe)
            })
            .collect();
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
        Stripe::cut(self.memory, self.layout).outputs.iter_mut().for_each(|o| o.fill(DIRT));
        (self.next, self.checking) = (0, true);
        (contender.timer)(self, 1)?;
        self.checking = false;
        let (inputs, outputs) = Stripe::cut(self.memory, self.layout).shared();
        let outputs: Vec<&[u8]> = outputs.into_iter().map(|output| &*output).collect();
        Ok((contender.check)(&inputs, &outputs))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cold_calls_visit_every_stripe_before_any_twice() {
        let mut arena = Arena::default();
        let mut buffers =
            arena.buffers(Layout { rotate_through: 5 * PAGE, ..Layout::warm(2, 1, 100) });
        let mut visited = Vec::new();
        for calls in [3, 1, 6] {
            let visit = |stripe: &mut Stripe| {
                assert!(stripe.outputs[0].as_ptr().addr().is_multiple_of(LINE));
                visited.push(stripe.inputs[0].as_ptr().addr());
                Ok(())
            };
            buffers.time(calls, |stripe| stripe, visit).unwrap();
        }
        let stripes: Vec<usize> = visited.iter().map(|at| (at - visited[0]) / PAGE).collect();
        assert_eq!(stripes, [0, 1, 2, 3, 4, 0, 1, 2, 3, 4]);
    }
}
