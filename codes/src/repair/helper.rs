//! One surviving shard's part in a repair.

use super::duty::{Cut, Duty};
use super::sums::{Sum, flatten};
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::program::scratch::Scratch;
use crate::program::steps::Pruned;
use crate::stripe::ranges::merged;
use gf_kernels::{Backend, Batch, Buffer, Mode, Slot};
use std::fmt;
use std::ops::Range;

/// What one surviving shard reads, computes and sends. See [`RepairPlan`](crate::RepairPlan).
pub struct Helper {
    pub(super) duty: Duty,
    reads: usize,
    pub(super) sends: usize,
    /// `None` if the message is what was read.
    computation: Option<(Pruned, Batch)>,
}

impl Helper {
    /// `program` gives the message from sub-chunks that `duty` reads, unless the message is just those.
    pub(super) fn new(backend: Backend, duty: Duty, program: Option<Pruned>) -> Result<Self> {
        let reads = duty.reads();
        let sends = program.as_ref().map_or(reads.len(), |program| program.results.len());
        let wiring = Wiring {
            inputs: &[reads.len()],
            outputs: &[sends],
            source: &|at| Slot::Input(0, reads.partition_point(|&read| read < at.sub_chunk)),
            target: &|result| Slot::Output(0, result),
            mode: Mode::Overwrite,
        };
        let batch =
            program.as_ref().map(|program| program.compile(backend, &wiring)).transpose()?;
        Ok(Self { duty, reads: reads.len(), sends, computation: program.zip(batch) })
    }

    /// The helper that sends the results of a planned program.
    pub(super) fn planned(
        backend: Backend,
        shard: usize,
        program: &Pruned,
        cut: Cut,
        sends_tail: bool,
    ) -> Result<Self> {
        let Pruned { steps, results, reads, computed } = program;
        let runs = merged(reads.iter().map(|at| at.sub_chunk..at.sub_chunk + 1)).collect();
        let copy = (!steps.is_empty()).then(|| Pruned {
            steps: steps.clone(),
            results: results.clone(),
            reads: reads.clone(),
            computed: *computed,
        });
        Self::new(backend, Duty { shard, cut, runs, sends_tail }, copy)
    }

    /// What a planned helper computes: nothing, if it only copies.
    pub(super) fn sums(&self) -> Vec<Sum> {
        self.computation.as_ref().map_or(Vec::new(), |(program, _)| flatten(program))
    }

    /// The shard that this helper holds.
    pub fn shard(&self) -> usize {
        self.duty.shard
    }

    /// The byte ranges to read from a shard of this length, in rising order and merged where they touch.
    ///
    /// # Errors
    /// If `shard_len` is not a multiple of [`Code::sub_chunks`](crate::Code::sub_chunks).
    pub fn ranges(
        &self,
        shard_len: usize,
    ) -> Result<impl Iterator<Item = Range<usize>> + '_, Error> {
        let (len, tail) = self.lens(shard_len)?;
        let runs = self.duty.runs.iter().map(move |run| run.start * len..run.end * len);
        Ok(merged(runs.chain(std::iter::once(shard_len - tail..shard_len))))
    }

    /// The total length of the [`ranges`](Self::ranges).
    ///
    /// # Errors
    /// As for [`ranges`](Self::ranges).
    pub fn read_len(&self, shard_len: usize) -> Result<usize, Error> {
        self.lens(shard_len).map(|(len, tail)| self.reads * len + tail)
    }

    /// The length of this helper's message.
    ///
    /// # Errors
    /// As for [`ranges`](Self::ranges).
    pub fn message_len(&self, shard_len: usize) -> Result<usize, Error> {
        self.lens(shard_len).map(|(len, tail)| self.sends.saturating_mul(len).saturating_add(tail))
    }

    /// Whether the message is simply the bytes read, so that [`respond`](Self::respond) can be skipped.
    pub fn only_copies(&self) -> bool {
        self.computation.is_none()
    }

    /// Computes the message from the bytes of the [`ranges`](Self::ranges), joined in order.
    /// Allocates nothing once `scratch` has grown.
    ///
    /// **The layout of a message depends on the shard length**, so answers for pieces of a shard
    /// cannot be joined. To repair in pieces, use a [`Newcomer`](crate::Newcomer) and its orders.
    ///
    /// # Errors
    /// If the lengths are not [`read_len`](Self::read_len) and [`message_len`](Self::message_len)
    /// of one shard length.
    pub fn respond(
        &self,
        read: &[u8],
        message: &mut [u8],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        let (len, tail) =
            Cut { sub_chunks: self.reads, has_tail: self.duty.sends_tail }.lens(read.len())?;
        let expected = self.sends.saturating_mul(len).saturating_add(tail);
        Error::check_length_of(self.shard(), expected, message.len())?;
        self.compute((len, tail), read, message, scratch)
    }

    /// [`respond`](Self::respond), for buffers that are known to fit these [`lens`](Self::lens).
    pub(super) fn compute(
        &self,
        (len, tail): (usize, usize),
        read: &[u8],
        message: &mut [u8],
        scratch: &mut Scratch,
    ) -> Result<()> {
        let (read, read_tail) = read.split_at(read.len() - tail);
        let (message, message_tail) = message.split_at_mut(message.len() - tail);
        message_tail.copy_from_slice(read_tail);
        match &self.computation {
            Some((_, batch)) => drop(execute(
                batch,
                [Buffer::Input(read), Buffer::Output(message)],
                len,
                Some(scratch),
            )?),
            None => message.copy_from_slice(read),
        }
        Ok(())
    }

    /// The lengths of a sub-chunk and of the tail that this helper sends.
    pub(super) fn lens(&self, shard_len: usize) -> Result<(usize, usize)> {
        let (len, tail) = self.duty.cut.lens(shard_len)?;
        Ok((len, if self.duty.sends_tail { tail } else { 0 }))
    }
}

impl fmt::Debug for Helper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { duty: Duty { shard, runs, cut, .. }, sends, .. } = self;
        write!(f, "shard {shard} reads {runs:?} of {} sub-chunks and sends {sends}", cut.sub_chunks)
    }
}
