//! Building a list of kernel calls, and checking it once so that running it needs no checks.

use super::pass::{Pass, prepare};
use super::shortcut::{self, Shortcut};
use crate::call::{Mode, Slot};
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::kernel::caching::Caching;
use crate::kernel::routine::{LINE, MAX_SLICES};
use crate::maths::byte_map::ByteMap;
use alloc::vec::Vec;
use core::ops::Range;

/// Names a matrix within the batch that prepared it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MatrixId(usize);

/// Matrix calls over the sub-chunks of several buffers, run as one.
///
/// A buffer is a whole number of sub-chunks, one after another, and all sub-chunks of a run have
/// one length. The batch walks them in tiles, so temporaries stay small and in cache.
///
/// ```
/// use gf_kernels::{Backend, Batch, Buffer, ByteMap, Mode, Slot};
///
/// // One input of two sub-chunks, one output of one.
/// let mut batch = Batch::new(Backend::best(), &[2], &[1])?;
/// let xor = batch.prepare(1, 2, &[ByteMap::IDENTITY; 2])?;
/// batch.push(xor, Mode::Overwrite, &[Slot::Input(0, 0), Slot::Input(0, 1)], &[Slot::Output(0, 0)])?;
///
/// let mut sum = [0; 2];
/// batch.run([Buffer::Input(&[1, 2, 4, 8]), Buffer::Output(&mut sum)], 2, &mut [])?;
/// assert_eq!(sum, [5, 10]);
/// # Ok::<(), gf_kernels::Error>(())
/// ```
#[derive(Debug)]
pub struct Batch {
    backend: Backend,
    /// Sub-chunks in each input, then in each output.
    pub(crate) buffers: Vec<usize>,
    pub(crate) inputs: usize,
    pub(crate) shortcut: Option<Shortcut>,
    pub(crate) longest_sub_chunk: usize,
    pub(crate) temps: usize,
    matrices: Vec<Prepared>,
    pub(crate) passes: Vec<Pass>,
    pub(crate) calls: Vec<Call>,
    /// The sources and then the targets of each call in turn.
    pub(crate) places: Vec<Place>,
    /// Sub-chunks in all the buffers together.
    pub(crate) sub_chunks: usize,
}

// SAFETY: the only pointer is in `shortcut`, to tables that one of `passes` owns and never changes.
unsafe impl Send for Batch {}
// SAFETY: as for `Send`.
unsafe impl Sync for Batch {}

#[derive(Debug)]
struct Prepared {
    rows: usize,
    columns: usize,
    passes: Range<usize>,
}

#[derive(Debug)]
pub(crate) struct Call {
    pub pass: usize,
    pub mode: Mode,
}

/// A checked slot.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// An index into `Batch::buffers`, or [`SCRATCH`].
    pub buffer: u32,
    pub index: u32,
}

pub(crate) const MAX_BUFFERS: usize = 2 * MAX_SLICES;
pub(crate) const SCRATCH: u32 = MAX_BUFFERS as u32;
const MAX_SUB_CHUNKS: usize = 1 << 22;

/// A core's second-level cache, which should hold a tile of each buffer and of each temporary.
const CACHE_BUDGET: usize = 512 << 10;
/// Tiles short enough for the first-level cache lose more than they gain, since the hardware's
/// prefetching starts afresh at each.
const TILES: Range<usize> = 2048..32768;
/// For stripes that come from further out, so that more of what is read twice is still in cache.
const STREAMING_TILE: usize = 8192;

impl Batch {
    /// An empty batch, given the number of sub-chunks in each input and in each output.
    ///
    /// # Errors
    /// Past 512 buffers, or 2^22 sub-chunks in all.
    pub fn new(backend: Backend, inputs: &[usize], outputs: &[usize]) -> Result<Self, Error> {
        Error::check_limit("buffers", inputs.len() + outputs.len(), MAX_BUFFERS)?;
        let sub_chunks =
            inputs.iter().chain(outputs).fold(0, |sum, count| count.saturating_add(sum));
        Error::check_limit("sub-chunks", sub_chunks, MAX_SUB_CHUNKS)?;
        Ok(Self {
            backend,
            buffers: [inputs, outputs].concat(),
            inputs: inputs.len(),
            shortcut: None,
            longest_sub_chunk: usize::MAX / sub_chunks.max(1),
            temps: 0,
            matrices: Vec::new(),
            passes: Vec::new(),
            calls: Vec::new(),
            places: Vec::new(),
            sub_chunks,
        })
    }

    /// Prepares a matrix, given row by row, for any number of calls.
    ///
    /// # Errors
    /// As for [`Matrix::new`](crate::Matrix::new).
    pub fn prepare(
        &mut self,
        rows: usize,
        columns: usize,
        entries: &[ByteMap],
    ) -> Result<MatrixId, Error> {
        let first = self.passes.len();
        prepare(self.backend, rows, columns, entries, &mut self.passes)?;
        self.matrices.push(Prepared { rows, columns, passes: first..self.passes.len() });
        Ok(MatrixId(self.matrices.len() - 1))
    }

    /// Appends a call, with a source for each column of the matrix and a target for each row.
    ///
    /// # Errors
    /// If a slot does not exist, an input would be written, a written slot appears twice in the
    /// call, or a temporary would be read before it is written. The batch is then unchanged.
    pub fn push(
        &mut self,
        matrix: MatrixId,
        mode: Mode,
        sources: &[Slot],
        targets: &[Slot],
    ) -> Result<(), Error> {
        let matrix = self.matrices.get(matrix.0).ok_or(Error::UnknownMatrix)?;
        Error::check_count("sources", matrix.columns, sources.len())?;
        Error::check_count("targets", matrix.rows, targets.len())?;
        sources.iter().try_for_each(|&slot| self.check_exists(slot, self.temps))?;
        let mut temps = self.temps;
        for (row, &slot) in targets.iter().enumerate() {
            if mode == Mode::Overwrite && slot == Slot::Temp(temps) {
                temps += 1;
            }
            self.check_exists(slot, temps)?;
            if mode != Mode::Compare {
                if matches!(slot, Slot::Input(..)) {
                    return Err(Error::BadSlot {
                        slot,
                        reason: "is an input and cannot be written",
                    });
                }
                if sources.contains(&slot) || targets[..row].contains(&slot) {
                    return Err(Error::BadSlot {
                        slot,
                        reason: "is written and used again in the same call",
                    });
                }
            }
        }
        Error::check_limit("temporaries", temps, MAX_SUB_CHUNKS)?;
        self.temps = temps;
        let place = |slot| {
            let (buffer, index) = match slot {
                Slot::Input(buffer, index) => (buffer as u32, index),
                Slot::Output(buffer, index) => ((self.inputs + buffer) as u32, index),
                Slot::Temp(index) => (SCRATCH, index),
            };
            Place { buffer, index: index as u32 }
        };
        for pass in matrix.passes.clone() {
            let columns =
                self.passes[pass].columns.iter().map(|&column| sources[usize::from(column)]);
            let rows = self.passes[pass].rows().iter().map(|&row| targets[usize::from(row)]);
            self.places.extend(columns.chain(rows).map(place));
            self.calls.push(Call { pass, mode });
        }
        self.shortcut = self.find_shortcut();
        Ok(())
    }

    fn find_shortcut(&self) -> Option<Shortcut> {
        let [call] = &self.calls[..] else { return None };
        let routine = self.passes[call.pass].routine;
        let fits = self.buffers.len() <= shortcut::MAX_SLICES
            && self.buffers.iter().all(|&count| count == 1);
        if !fits || routine.sources != self.inputs || self.places.len() != self.buffers.len() {
            return None;
        }
        let (mut order, mut used) = ([0; shortcut::MAX_SLICES], [false; shortcut::MAX_SLICES]);
        for (index, place) in self.places.iter().enumerate() {
            let buffer = place.buffer as usize;
            let is_right_kind = (index < self.inputs) == (buffer < self.inputs);
            if !is_right_kind || core::mem::replace(used.get_mut(buffer)?, true) {
                return None;
            }
            order[index] = buffer.checked_sub(self.inputs).unwrap_or(buffer) as u8;
        }
        let targets_are_in_order = order[routine.sources..self.places.len()].is_sorted();
        (call.mode != Mode::Compare).then_some(Shortcut {
            routine,
            mode: call.mode,
            order,
            targets_are_in_order,
        })
    }

    fn check_exists(&self, slot: Slot, temps: usize) -> Result<(), Error> {
        let (inputs, outputs) = self.buffers.split_at(self.inputs);
        let count = |counts: &[usize], buffer: usize| counts.get(buffer).copied().unwrap_or(0);
        let (count, index, reason) = match slot {
            Slot::Input(buffer, index) => (count(inputs, buffer), index, "is outside the inputs"),
            Slot::Output(buffer, index) => {
                (count(outputs, buffer), index, "is outside the outputs")
            }
            Slot::Temp(index) => (temps, index, "has not been written, nor is it the next to be"),
        };
        if index < count { Ok(()) } else { Err(Error::BadSlot { slot, reason }) }
    }

    /// The bytes of scratch space that a run needs. It stops growing with `sub_chunk_len` at about
    /// 512 KiB, or 2 KiB for each temporary if that is more, so `usize::MAX` gives enough for any run.
    #[inline]
    pub fn scratch_len(&self, sub_chunk_len: usize) -> usize {
        if self.temps == 0 {
            0
        } else {
            self.temps.saturating_mul(self.temp_stride(sub_chunk_len)).saturating_add(LINE)
        }
    }

    /// An odd number of lines that holds any tile, so that temporaries spread over the cache's sets.
    #[inline]
    pub(crate) fn temp_stride(&self, sub_chunk_len: usize) -> usize {
        let longest = sub_chunk_len.min(self.longest_tile() + LINE);
        (longest.div_ceil(LINE) | 1) * LINE
    }

    /// The bytes of each sub-chunk that all calls cover before any goes on.
    #[inline]
    pub(crate) fn tile(&self, caching: Caching) -> usize {
        let is_one_visit = self.calls.len() == 1 || self.places.len() <= self.sub_chunks;
        if self.temps == 0 && is_one_visit {
            return usize::MAX / 2;
        }
        self.longest_tile().min(if caching == Caching::Cached { TILES.end } else { STREAMING_TILE })
    }

    #[inline]
    fn longest_tile(&self) -> usize {
        let share = CACHE_BUDGET / (self.buffers.len() + self.temps).max(1);
        1 << share.clamp(TILES.start, TILES.end).ilog2()
    }
}
