//! Running a program on slices of sub-chunks, each of which may lie anywhere.

use crate::error::Result;
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::program::scratch::Scratch;
use crate::program::steps::Pruned;
use crate::stripe::position::Position;
use gf_kernels::{Backend, Batch, Buffer, Mode, Slot};

/// The most buffers that a batch takes.
const MAX_BUFFERS: usize = 512;
/// The size of the staging area, unless that would make slices shorter than `LEAST_STEP`.
const STAGING: usize = 512 << 10;
const LEAST_STEP: usize = 256;

/// Each slice is a buffer of the batch. If they are too many for that, they go through a staging
/// area in which they lie side by side.
pub(super) struct Scattered {
    batch: Batch,
    pub reads: Vec<Position>,
    is_staged: bool,
}

impl Scattered {
    pub fn new(backend: Backend, program: &Pruned) -> Result<Self> {
        let (reads, results) = (program.reads.len(), program.results.len());
        let is_staged = reads + results > MAX_BUFFERS;
        let sizes = |count| if is_staged { vec![count] } else { vec![1; count] };
        let slot = |kind: fn(usize, usize) -> Slot, index| {
            if is_staged { kind(0, index) } else { kind(index, 0) }
        };
        let wiring = Wiring {
            inputs: &sizes(reads),
            outputs: &sizes(results),
            source: &|at| slot(Slot::Input, program.reads.partition_point(|&read| read < at)),
            target: &|result| slot(Slot::Output, result),
            mode: Mode::Overwrite,
        };
        let batch = program.compile(backend, &wiring)?;
        Ok(Self { batch, reads: program.reads.clone(), is_staged })
    }

    /// Reads the first `width` bytes that `source` gives for each position, and writes each result
    /// to `output` at its place in `starts`, which rise by at least `width`.
    pub fn run<'a>(
        &self,
        width: usize,
        source: impl Fn(Position) -> &'a [u8],
        output: &mut [u8],
        starts: impl ExactSizeIterator<Item = usize> + Clone,
        scratch: &mut Scratch,
    ) -> Result<()> {
        if !self.is_staged {
            let sources = self.reads.iter().map(|&at| Buffer::Input(&source(at)[..width]));
            let targets = starts.scan((output, 0), |(rest, passed), start| {
                let target = rest.split_off_mut(..start + width - *passed)?;
                let target = &mut target[start - *passed..];
                *passed = start + width;
                Some(Buffer::Output(target))
            });
            return execute(&self.batch, sources.chain(targets), width, Some(scratch)).map(drop);
        }
        let slices = self.reads.len() + starts.len();
        let step = (STAGING / slices / 64 * 64).max(LEAST_STEP).min(width);
        for done in (0..width).step_by(step) {
            let step = step.min(width - done);
            let staging = &mut scratch.at_least(slices * step)[..slices * step];
            let (sources, targets) = staging.split_at_mut(self.reads.len() * step);
            for (slice, &at) in sources.chunks_mut(step).zip(&self.reads) {
                slice.copy_from_slice(&source(at)[done..][..step]);
            }
            execute(&self.batch, [Buffer::Input(sources), Buffer::Output(targets)], step, None)?;
            for (slice, start) in targets.chunks(step).zip(starts.clone()) {
                output[start + done..][..step].copy_from_slice(slice);
            }
        }
        Ok(())
    }
}
