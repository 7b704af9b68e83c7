//! Building a list of kernel calls, and checking it once so that running it needs no checks.

use super::pass::Passes;
use super::place::{MAX_BUFFERS, MAX_SUB_CHUNKS, Place};
use super::shortcut::Shortcut;
use crate::call::{Addend, Mode, Slot};
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::kernel::dyadic::{Kind, MAX_ROWS};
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
    /// Sub-chunks in each input, then in each output.
    pub(crate) buffers: Vec<usize>,
    pub(crate) inputs: usize,
    pub(crate) shortcut: Option<Shortcut>,
    pub(crate) longest_sub_chunk: usize,
    pub(crate) temps: usize,
    pub(crate) passes: Passes,
    pub(crate) calls: Vec<Call>,
    /// The sources, the targets and the addends of each call in turn.
    pub(crate) places: Vec<Place>,
    /// What the folding loop needs to know of each call's addends.
    pub(crate) addends: Vec<u64>,
    /// The buffers' sub-chunks, in the order in which they are first used.
    pub(crate) first_uses: Vec<Place>,
    /// For each sub-chunk of the buffers, one more than the last call that used it, or 0.
    pub(crate) last_uses: Vec<u32>,
    /// Where each buffer's sub-chunks start in `last_uses`.
    pub(crate) firsts: Vec<usize>,
    matrices: Vec<Prepared>,
    /// Those of every matrix in turn.
    entries: Vec<ByteMap>,
    /// The slots of the call that is being pushed.
    checked: Vec<Place>,
}

#[derive(Debug)]
struct Prepared {
    rows: usize,
    columns: usize,
    entries: usize,
    passes: Range<usize>,
    /// Made when first needed.
    folding_passes: Option<Range<usize>>,
}

/// One pass of a pushed call.
#[derive(Debug)]
pub(crate) struct Call {
    pub pass: u32,
    /// Where its own start in [`Batch::addends`].
    pub addends: u32,
    pub places: u16,
    pub mode: Mode,
    /// Whether it overwrites only outputs that no later call uses.
    pub is_final: bool,
}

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
        let buffers = [inputs, outputs].concat();
        let firsts =
            buffers.iter().scan(0, |end, count| Some(core::mem::replace(end, *end + count)));
        Ok(Self {
            firsts: firsts.collect(),
            inputs: inputs.len(),
            shortcut: None,
            longest_sub_chunk: usize::MAX / sub_chunks.max(1),
            temps: 0,
            passes: Passes::new(backend),
            calls: Vec::new(),
            places: Vec::with_capacity(sub_chunks.min(1 << 12)),
            addends: Vec::new(),
            first_uses: Vec::with_capacity(sub_chunks.min(1 << 12)),
            last_uses: alloc::vec![0; sub_chunks],
            matrices: Vec::new(),
            entries: Vec::new(),
            checked: Vec::with_capacity(buffers.len()),
            buffers,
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
        let passes = self.passes.prepare(rows, columns, entries)?;
        self.matrices.push(Prepared {
            rows,
            columns,
            entries: self.entries.len(),
            passes,
            folding_passes: None,
        });
        if columns <= Addend::MAX_COLUMNS {
            self.entries.extend_from_slice(entries);
        }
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
        self.push_with_addends(matrix, mode, sources, &[], targets)
    }

    /// As [`push`](Self::push), but some columns take the sum of their source and an addend. The sum
    /// is formed as they are loaded, which is quicker than a call of its own.
    ///
    /// # Errors
    /// As for [`push`](Self::push), or unless the addends' columns exist and rise, in a matrix of at
    /// most [`Addend::MAX_COLUMNS`].
    #[doc(hidden)]
    pub fn push_with_addends(
        &mut self,
        matrix: MatrixId,
        mode: Mode,
        sources: &[Slot],
        addends: &[Addend],
        targets: &[Slot],
    ) -> Result<(), Error> {
        let prepared = self.matrices.get_mut(matrix.0).ok_or(Error::UnknownMatrix)?;
        Error::check_count("sources", prepared.columns, sources.len())?;
        Error::check_count("targets", prepared.rows, targets.len())?;
        let passes = if addends.is_empty() {
            prepared.passes.clone()
        } else {
            Error::check_limit("columns with addends", prepared.columns, Addend::MAX_COLUMNS)?;
            let entries = &self.entries[prepared.entries..][..prepared.rows * prepared.columns];
            let (passes, rows) = (&mut self.passes, prepared.rows);
            let add = || {
                let first = passes.list.len();
                passes.add_dense(Kind::Folding, MAX_ROWS, rows, entries);
                first..passes.list.len()
            };
            prepared.folding_passes.get_or_insert_with(add).clone()
        };
        // So that every count fits in its field.
        let calls = self.calls.len().max(self.passes.list.len()).max(self.addends.len());
        Error::check_limit("calls and tables in a batch", calls, 1 << 31)?;
        self.temps = self.check(mode, sources, addends, targets)?;
        for pass in passes {
            self.add_call(pass, mode, sources.len(), addends);
        }
        self.shortcut = match self.calls[..] {
            [Call { mode, pass, .. }] if self.addends.is_empty() => Shortcut::of(
                self.passes.list[pass as usize],
                mode,
                self.inputs,
                &self.buffers,
                &self.places,
            ),
            _ => None,
        };
        Ok(())
    }

    /// Fills `checked` with the sources, the addends and the targets. Returns how many temporaries
    /// there will be.
    fn check(
        &mut self,
        mode: Mode,
        sources: &[Slot],
        addends: &[Addend],
        targets: &[Slot],
    ) -> Result<usize, Error> {
        let (inputs, outputs) = self.buffers.split_at(self.inputs);
        let (mut temps, mut least_column) = (self.temps, 0);
        self.checked.clear();
        for &slot in sources {
            self.checked.push(Place::of(slot, inputs, outputs, temps)?);
        }
        for &Addend { column, slot, .. } in addends {
            if !(least_column..sources.len()).contains(&column) {
                return Err(Error::BadSlot {
                    slot,
                    reason: "is added to a column that is not among the next",
                });
            }
            least_column = column + 1;
            self.checked.push(Place::of(slot, inputs, outputs, temps)?);
        }
        for &slot in targets {
            if mode == Mode::Overwrite && slot == Slot::Temp(temps) {
                temps += 1;
                Error::check_limit("temporaries", temps, MAX_SUB_CHUNKS)?;
            }
            let place = Place::of(slot, inputs, outputs, temps)?;
            let refuse = |reason| Err(Error::BadSlot { slot, reason });
            if mode != Mode::Compare && matches!(slot, Slot::Input(..)) {
                return refuse("is an input and cannot be written");
            }
            if mode != Mode::Compare && self.checked.contains(&place) {
                return refuse("is written and used again in the same call");
            }
            self.checked.push(place);
        }
        Ok(temps)
    }

    /// Appends one pass over the slots in `checked`.
    fn add_call(&mut self, index: usize, mode: Mode, width: usize, addends: &[Addend]) {
        let (pass, first_place) = (&self.passes.list[index], self.places.len());
        let columns = self.passes.columns(pass);
        let targets = &self.checked[width + addends.len()..];
        let targets = pass.rows().iter().map(|&row| targets[usize::from(row)]);
        let is_final = mode == Mode::Overwrite && targets.clone().all(|place| !place.is_temp());
        self.places.extend(columns.iter().map(|&column| self.checked[usize::from(column)]));
        self.places.extend(targets);
        let first_addend = self.addends.len();
        if !addends.is_empty() {
            let present = addends.iter().fold(0u64, |bits, addend| bits | 1 << addend.column);
            self.addends.extend([0, 0]);
            for (turn, &column) in columns.iter().enumerate() {
                if present >> column & 1 == 1 {
                    let index = (present & ((1 << column) - 1)).count_ones() as usize;
                    self.places.push(self.checked[width + index]);
                    self.addends[first_addend] |= 1 << turn;
                    if addends[index].map != ByteMap::IDENTITY {
                        self.addends[first_addend + 1] |= 1 << turn;
                        self.passes.backend.append_tables(&[addends[index].map], &mut self.addends);
                    }
                }
            }
        }
        let places = &self.places[first_place..];
        for &place in places.iter().filter(|place| !place.is_temp()) {
            let last_use = &mut self.last_uses[self.firsts[place.buffer()] + place.index()];
            match core::mem::replace(last_use, self.calls.len() as u32 + 1).checked_sub(1) {
                None => self.first_uses.push(place),
                Some(earlier) if place.buffer() >= self.inputs => {
                    self.calls
                        .get_mut(earlier as usize)
                        .into_iter()
                        .for_each(|call| call.is_final = false);
                }
                Some(_) => {}
            }
        }
        self.calls.push(Call {
            pass: index as u32,
            addends: first_addend as u32,
            places: places.len() as u16,
            mode,
            is_final,
        });
    }
}
