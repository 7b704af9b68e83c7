//! Programs: what a family writes instead of byte loops.
//!
//! A program is a list of steps, each a small matrix applied to earlier [`Value`]s. A value stands
//! for one sub-chunk and never changes. Steps run in the order written, so a family keeps
//! temporaries in cache by using each soon after making it.
//!
//! A family need not be careful about waste. Zeros and copies are folded away as steps are added,
//! and [`Program::prune`] drops whatever the wanted results do not depend on.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::stripe::position::Position;
use gf_kernels::{ByteMap, Gf256};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

const MAX_SIDE: usize = gf_kernels::Matrix::MAX_SIDE;

/// One sub-chunk's worth of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Value {
    Zero,
    /// A sub-chunk that the program is given.
    Input(Position),
    /// A row of one of the program's steps.
    Computed(usize),
}

impl Value {
    pub fn input(shard: usize, sub_chunk: usize) -> Self {
        Self::Input(Position::new(shard, sub_chunk))
    }

    /// Every sub-chunk of one given shard.
    pub fn shard(shard: usize, sub_chunks: usize) -> Vec<Self> {
        (0..sub_chunks).map(|sub_chunk| Self::input(shard, sub_chunk)).collect()
    }
}

/// One kernel call.
#[derive(Clone, Debug)]
pub(crate) struct Step {
    /// Row by row: a row for each result, a column for each source.
    pub entries: Vec<ByteMap>,
    pub sources: Vec<Value>,
    /// Numbers of [`Value::Computed`].
    pub results: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Program {
    field: Field,
    steps: Vec<Step>,
    computed: usize,
}

/// A program cut down to what its results need.
#[derive(Debug)]
pub(crate) struct Pruned {
    pub steps: Vec<Step>,
    pub results: Vec<Value>,
    /// The inputs that are read, in rising order.
    pub reads: Vec<Position>,
    /// One more than the highest number of a computed value.
    pub computed: usize,
}

impl Program {
    pub fn new(field: Field) -> Self {
        Self { field, steps: Vec::new(), computed: 0 }
    }

    /// The XOR of the values.
    pub fn xor(&mut self, values: impl IntoIterator<Item = Value>) -> Value {
        self.combine_maps(values.into_iter().map(|value| (ByteMap::IDENTITY, value)))
    }

    /// The sum of each coefficient times its value.
    pub fn combine(&mut self, terms: impl IntoIterator<Item = (Gf256, Value)>) -> Value {
        let field = self.field;
        self.combine_maps(terms.into_iter().map(|(factor, value)| (field.byte_map(factor), value)))
    }

    /// The sum of each map applied to its value. Terms with the same value are merged.
    pub fn combine_maps(&mut self, terms: impl IntoIterator<Item = (ByteMap, Value)>) -> Value {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_unstable_by_key(|&(_, value)| value);
        terms.dedup_by(|later, kept| {
            let same = later.1 == kept.1;
            if same {
                kept.0 = kept.0 + later.0;
            }
            same
        });
        let (maps, sources): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
        self.apply_maps(1, &maps, &sources)[0]
    }

    /// The matrix times the column of values. Rows that share their sources run faster together
    /// like this than one at a time.
    pub fn apply(&mut self, matrix: &Coefficients, sources: &[Value]) -> Vec<Value> {
        let maps: Vec<_> =
            matrix.entries().iter().map(|&entry| self.field.byte_map(entry)).collect();
        self.apply_maps(matrix.height(), &maps, sources)
    }

    /// As [`apply`](Self::apply), for any byte maps, given row by row.
    pub fn apply_maps(
        &mut self,
        height: usize,
        entries: &[ByteMap],
        sources: &[Value],
    ) -> Vec<Value> {
        assert_eq!(entries.len(), height * sources.len());
        // The usual case, and worth a shortcut since rebuilds are planned on the read path.
        if height > 0
            && sources.len() > 1
            && height.max(sources.len()) <= MAX_SIDE
            && !entries.contains(&ByteMap::ZERO)
            && !sources.contains(&Value::Zero)
        {
            return self
                .add_step(entries.to_vec(), sources.to_vec(), height)
                .map(Value::Computed)
                .collect();
        }
        let row = |row: usize| &entries[row * sources.len()..][..sources.len()];
        let support = |index| {
            let columns = row(index).iter().zip(sources).enumerate();
            columns
                .filter(|&(_, (&map, &source))| map != ByteMap::ZERO && source != Value::Zero)
                .map(|(column, _)| column)
        };
        let mut results = vec![Value::Zero; height];
        let mut rows = Vec::with_capacity(height);
        let mut terms = 0;
        for (index, result) in results.iter_mut().enumerate() {
            match (support(index).next(), support(index).count()) {
                (None, _) => {}
                (Some(column), 1) if row(index)[column] == ByteMap::IDENTITY => {
                    *result = sources[column]
                }
                (_, count) => {
                    rows.push(index);
                    terms += count;
                }
            }
        }
        let mut columns = Vec::with_capacity(sources.len());
        columns.extend((0..sources.len()).filter(|&column| {
            sources[column] != Value::Zero
                && rows.iter().any(|&index| row(index)[column] != ByteMap::ZERO)
        }));
        // The kernels weigh up the zeros within four rows; a taller sparse matrix is sorted here.
        if rows.len() > 4 && 4 * terms < 3 * rows.len() * columns.len() {
            let mut groups = BTreeMap::<Vec<usize>, Vec<usize>>::new();
            rows.iter()
                .for_each(|&index| groups.entry(support(index).collect()).or_default().push(index));
            let mut loners = Vec::new();
            for (columns, rows) in groups {
                match rows[..] {
                    [row] => loners.push(row),
                    _ => self.add_steps(entries, sources, &rows, &columns, &mut results),
                }
            }
            // Neighbours may still share most of their sources, as in a dense matrix beside an identity.
            loners.sort_unstable();
            for rows in loners.chunks(4) {
                let columns: BTreeSet<_> = rows.iter().flat_map(|&index| support(index)).collect();
                self.add_steps(entries, sources, rows, &Vec::from_iter(columns), &mut results);
            }
        } else {
            self.add_steps(entries, sources, &rows, &columns, &mut results);
        }
        results
    }

    /// Computes the chosen rows from the chosen columns, in pieces that the kernels accept.
    fn add_steps(
        &mut self,
        entries: &[ByteMap],
        sources: &[Value],
        rows: &[usize],
        columns: &[usize],
        results: &mut [Value],
    ) {
        for rows in rows.chunks(MAX_SIDE) {
            let first = self.computed;
            for columns in columns.chunks(MAX_SIDE) {
                let chosen = columns.iter().map(|&column| sources[column]).collect();
                self.add_step(submatrix(entries, sources.len(), rows, columns), chosen, rows.len());
            }
            let end = self.computed;
            for (offset, &row) in rows.iter().enumerate() {
                let parts = (first + offset..end).step_by(rows.len()).map(Value::Computed);
                results[row] = if columns.len() > MAX_SIDE {
                    self.xor(parts)
                } else {
                    Value::Computed(first + offset)
                };
            }
        }
    }

    /// Returns the numbers of its results.
    fn add_step(
        &mut self,
        entries: Vec<ByteMap>,
        sources: Vec<Value>,
        height: usize,
    ) -> Range<usize> {
        let results = self.computed..self.computed + height;
        self.steps.push(Step { entries, sources, results: results.clone().collect() });
        self.computed = results.end;
        results
    }

    /// Keeps only the steps, rows and columns on which `results` depend.
    pub fn prune(self, results: Vec<Value>) -> Pruned {
        let mut live = vec![false; self.computed];
        let mut reads = Vec::with_capacity(16);
        let mut mark = |live: &mut [bool], value| match value {
            Value::Zero => {}
            Value::Input(position) => reads.push(position),
            Value::Computed(number) => live[number] = true,
        };
        results.iter().for_each(|&value| mark(&mut live, value));
        let mut steps = self.steps;
        for step in steps.iter_mut().rev() {
            if !step.results.iter().all(|&number| live[number]) {
                step.keep_rows(|number| live[number]);
            }
            step.sources.iter().for_each(|&value| mark(&mut live, value));
        }
        steps.retain(|step| !step.results.is_empty());
        reads.sort_unstable();
        reads.dedup();
        Pruned { steps, results, reads, computed: self.computed }
    }
}

impl Step {
    /// Drops the other rows, and the columns that only they used.
    fn keep_rows(&mut self, keep: impl Fn(usize) -> bool) {
        let width = self.sources.len();
        let rows: Vec<_> = (0..self.results.len()).filter(|&row| keep(self.results[row])).collect();
        let is_used = |column: &usize| {
            rows.iter().any(|row| self.entries[row * width + column] != ByteMap::ZERO)
        };
        let columns: Vec<_> = (0..width).filter(is_used).collect();
        self.entries = submatrix(&self.entries, width, &rows, &columns);
        self.sources = columns.iter().map(|&column| self.sources[column]).collect();
        self.results.retain(|&number| keep(number));
    }
}

fn submatrix(entries: &[ByteMap], width: usize, rows: &[usize], columns: &[usize]) -> Vec<ByteMap> {
    let mut chosen = Vec::with_capacity(rows.len() * columns.len());
    for row in rows {
        chosen.extend(columns.iter().map(|column| entries[row * width + column]));
    }
    chosen
}
