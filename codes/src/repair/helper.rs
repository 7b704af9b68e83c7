//! One surviving shard's part in a repair.

use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::program::scratch::Scratch;
use crate::program::steps::Pruned;
use crate::stripe::shape::sub_chunk_len;
use gf_kernels::{Backend, Batch, Buffer, Mode, Slot};
use std::fmt;
use std::ops::Range;

/// What one surviving shard reads, computes and sends. See [`RepairPlan`](crate::RepairPlan).
pub struct Helper {
    shard: usize,
    cut: Cut,
    /// The sub-chunks read, with neighbours merged.
    runs: Vec<Range<usize>>,
    reads: usize,
    pub(super) sends: usize,
    /// Whether the shard's tail follows the rest, both in what is read and in what is sent.
    pub(super) sends_tail: bool,
    /// `None` if the message is what was read.
    batch: Option<Batch>,
}

/// How a repair cuts a shard.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    pub sub_chunks: usize,
    /// Whether bytes may be left over. They are the shard's *tail*.
    pub has_tail: bool,
}

impl Cut {
    /// The lengths of a sub-chunk and of the tail.
    pub fn lens(self, shard_len: usize) -> Result<(usize, usize)> {
        let tail = if self.has_tail { shard_len % self.sub_chunks } else { 0 };
        Ok((sub_chunk_len(shard_len - tail, self.sub_chunks)?, tail))
    }
}

impl Helper {
    pub(super) fn new(
        backend: Backend,
        shard: usize,
        program: &Pruned,
        cut: Cut,
        sends_tail: bool,
    ) -> Result<Self> {
        let (reads, sends) = (program.reads.len(), program.results.len());
        let wiring = Wiring {
            inputs: &[reads],
            outputs: &[sends],
            source: &|at| Slot::Input(0, program.reads.partition_point(|&read| read < at)),
            target: &|result| Slot::Output(0, result),
            mode: Mode::Overwrite,
        };
        let batch =
            (!program.steps.is_empty()).then(|| program.compile(backend, &wiring)).transpose()?;
        let runs = program.reads.chunk_by(|a, b| a.sub_chunk + 1 == b.sub_chunk);
        let runs = runs.map(|run| run[0].sub_chunk..run[0].sub_chunk + run.len()).collect();
        Ok(Self { shard, cut, runs, reads, sends, sends_tail, batch })
    }

    /// The shard that this helper holds.
    pub fn shard(&self) -> usize {
        self.shard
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
        let runs = self.runs.iter().map(move |run| run.start * len..run.end * len);
        let mut ranges = runs
            .chain(std::iter::once(shard_len - tail..shard_len))
            .filter(|range| !range.is_empty())
            .peekable();
        Ok(std::iter::from_fn(move || {
            let range = ranges.next()?;
            let end =
                ranges.next_if(|next| next.start == range.end).map_or(range.end, |next| next.end);
            Some(range.start..end)
        }))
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
        self.batch.is_none()
    }

    /// Computes the message from the bytes of the [`ranges`](Self::ranges), joined in order.
    /// Allocates nothing once `scratch` has grown.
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
            Cut { sub_chunks: self.reads, has_tail: self.sends_tail }.lens(read.len())?;
        Error::check_length(self.sends.saturating_mul(len).saturating_add(tail), message.len())?;
        let (read, read_tail) = read.split_at(read.len() - tail);
        let (message, message_tail) = message.split_at_mut(message.len() - tail);
        message_tail.copy_from_slice(read_tail);
        match &self.batch {
            Some(batch) => drop(execute(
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
    fn lens(&self, shard_len: usize) -> Result<(usize, usize)> {
        self.cut.lens(shard_len).map(|(len, tail)| (len, if self.sends_tail { tail } else { 0 }))
    }
}

impl fmt::Debug for Helper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { shard, runs, sends, cut, .. } = self;
        write!(f, "shard {shard} reads {runs:?} of {} sub-chunks and sends {sends}", cut.sub_chunks)
    }
}
