//! Turning a pruned program into a batch: giving every value a slot.
//!
//! A result is computed straight into its output where it can be, and read back from there. Other
//! values go to temporaries, each reused as soon as its last reader has run.

use super::fold::Folds;
use super::steps::{Pruned, Value};
use crate::error::Result;
use crate::stripe::position::Position;
use crate::support::hash::QuickMap;
use gf_kernels::{Addend, Backend, Batch, ByteMap, MatrixId, Mode, Slot};
use std::collections::hash_map::Entry;

/// Where a program's inputs come from and where its results go.
pub(crate) struct Wiring<'a> {
    /// Sub-chunks in each input buffer.
    pub inputs: &'a [usize],
    /// Sub-chunks in each output buffer.
    pub outputs: &'a [usize],
    pub source: &'a dyn Fn(Position) -> Slot,
    /// The slot of each result, by its index.
    pub target: &'a dyn Fn(usize) -> Slot,
    pub mode: Mode,
}

/// What is known of one computed value.
#[derive(Clone, Copy, Default)]
struct Life {
    /// The last step that reads it.
    last_read: Option<usize>,
    /// The first result that it is.
    result: Option<usize>,
    results: usize,
    slot: Option<Slot>,
}

impl Pruned {
    pub fn compile(&self, backend: Backend, wiring: &Wiring) -> Result<Batch> {
        let mut compiler = Compiler {
            program: self,
            wiring,
            batch: Batch::new(backend, wiring.inputs, wiring.outputs)?,
            folds: Folds::find(self),
            matrices: QuickMap::default(),
            lives: vec![Life::default(); self.computed],
            copies: QuickMap::default(),
            free_temps: Vec::new(),
            temps: 0,
        };
        compiler.trace_lives();
        compiler.emit()?;
        Ok(compiler.batch)
    }

    /// Entries that are products, and entries that are plain XORs or copies.
    pub fn operations(&self) -> (usize, usize) {
        let entries = || self.steps.iter().flat_map(|step| step.entries);
        let xors = entries().filter(|&&map| map == ByteMap::IDENTITY).count();
        (entries().filter(|&&map| map != ByteMap::ZERO).count() - xors, xors)
    }

    /// Roughly how much memory the compiled batch takes, for the cache.
    pub fn weight(&self) -> usize {
        self.results.len() + self.steps.iter().map(|step| step.entries.len()).sum::<usize>()
    }
}

struct Compiler<'a> {
    program: &'a Pruned,
    wiring: &'a Wiring<'a>,
    batch: Batch,
    folds: Folds<'a>,
    matrices: QuickMap<(usize, &'a [ByteMap]), MatrixId>,
    lives: Vec<Life>,
    /// For each input that is still to be copied, the results that it is.
    copies: QuickMap<Position, Vec<usize>>,
    free_temps: Vec<Slot>,
    temps: usize,
}

impl<'a> Compiler<'a> {
    fn trace_lives(&mut self) {
        for (index, step) in self.program.steps.iter().enumerate() {
            if self.folds.is_folded(step) {
                continue;
            }
            for &source in step.sources {
                let read = self
                    .folds
                    .sum(source)
                    .map_or([source, Value::Zero], |sum| [sum.source, sum.addend]);
                for value in read {
                    if let Value::Computed(number) = value {
                        self.lives[number].last_read = Some(index);
                    }
                }
            }
        }
        for (index, result) in self.program.results.iter().enumerate() {
            match *result {
                Value::Computed(number) => {
                    self.lives[number].result.get_or_insert(index);
                    self.lives[number].results += 1;
                }
                Value::Input(at) if (self.wiring.source)(at) != (self.wiring.target)(index) => {
                    self.copies.entry(at).or_default().push(index);
                }
                Value::Input(_) | Value::Zero => {}
            }
        }
    }

    fn emit(&mut self) -> Result<()> {
        let mode = self.wiring.mode;
        let (mut sources, mut targets) = (Vec::with_capacity(32), Vec::with_capacity(8));
        let (mut addends, mut read) = (Vec::new(), Vec::with_capacity(32));
        for (index, step) in self.program.steps.iter().enumerate() {
            if self.folds.is_folded(step) {
                continue;
            }
            sources.clear();
            addends.clear();
            read.clear();
            for (column, &source) in step.sources.iter().enumerate() {
                let sum = self.folds.sum(source);
                if let Some(sum) = sum {
                    addends.extend(
                        self.slot(sum.addend).map(|slot| Addend::new(column, sum.map, slot)),
                    );
                    read.push(sum.addend);
                }
                let source = sum.map_or(source, |sum| sum.source);
                sources.extend(self.slot(source));
                read.push(source);
            }
            // A target that is added to or compared does not hold the value afterwards.
            let used_once = |life: Life| life.results == 1 && life.last_read.is_none();
            let direct = mode == Mode::Overwrite
                || step.results.iter().all(|&number| used_once(self.lives[number]));
            targets.clear();
            for &number in step.results {
                let slot = match self.lives[number].result {
                    Some(result) if direct => (self.wiring.target)(result),
                    _ => self.take_temp(),
                };
                self.lives[number].slot = Some(slot);
                targets.push(slot);
            }
            let matrix = self.matrix(targets.len(), sources.len(), step.entries)?;
            let mode = if direct { mode } else { Mode::Overwrite };
            self.batch.push_with_addends(matrix, mode, &sources, &addends, &targets)?;
            for &number in step.results {
                if let Some(result) = self.lives[number].result {
                    self.deliver(result)?;
                }
                self.release(number, None);
            }
            for source in &read {
                match *source {
                    Value::Computed(number) => self.release(number, Some(index)),
                    // Copied now, while it is in cache.
                    Value::Input(at) => self.copy(at)?,
                    Value::Zero => {}
                }
            }
        }
        for (index, result) in self.program.results.iter().enumerate() {
            match *result {
                Value::Computed(number) if self.lives[number].result == Some(index) => {}
                Value::Input(at) => self.copy(at)?,
                Value::Computed(_) | Value::Zero => self.deliver(index)?,
            }
        }
        Ok(())
    }

    fn copy(&mut self, input: Position) -> Result<()> {
        if self.copies.is_empty() {
            return Ok(());
        }
        self.copies.remove(&input).into_iter().flatten().try_for_each(|result| self.deliver(result))
    }

    /// `None` for zero, which is nowhere.
    fn slot(&self, value: Value) -> Option<Slot> {
        match value {
            Value::Zero => None,
            Value::Input(position) => Some((self.wiring.source)(position)),
            Value::Computed(number) => self.lives[number].slot,
        }
    }

    fn take_temp(&mut self) -> Slot {
        self.free_temps.pop().unwrap_or_else(|| {
            self.temps += 1;
            Slot::Temp(self.temps - 1)
        })
    }

    /// Frees a value's temporary if `reader` was its last, unless it is still to be delivered again.
    fn release(&mut self, number: usize, reader: Option<usize>) {
        let life = &mut self.lives[number];
        if life.last_read == reader && life.results <= 1 {
            self.free_temps.extend(life.slot.take_if(|slot| matches!(slot, Slot::Temp(_))));
        }
    }

    /// Takes a result to its target, unless it is there already.
    fn deliver(&mut self, result: usize) -> Result<()> {
        let (target, mode) = ((self.wiring.target)(result), self.wiring.mode);
        let source = self.slot(self.program.results[result]);
        if source == Some(target) || source.is_none() && mode == Mode::Accumulate {
            return Ok(());
        }
        let sources = source.as_slice();
        let matrix = self.matrix(1, sources.len(), &[ByteMap::IDENTITY][..sources.len()])?;
        Ok(self.batch.push(matrix, mode, sources, &[target])?)
    }

    /// Prepares each matrix once, however many steps have it.
    fn matrix(&mut self, rows: usize, columns: usize, entries: &'a [ByteMap]) -> Result<MatrixId> {
        // A lone step is not worth hashing.
        if self.program.steps.len() == 1 && entries.len() > 1 {
            return Ok(self.batch.prepare(rows, columns, entries)?);
        }
        Ok(match self.matrices.entry((rows, entries)) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => *new.insert(self.batch.prepare(rows, columns, entries)?),
        })
    }
}
