//! Programs: what a family writes instead of byte loops.
//!
//! A program is a list of steps, each a small matrix applied to earlier [`Value`]s. A value stands
//! for one sub-chunk and never changes. Steps run in the order written, so a family keeps
//! temporaries in cache by using each soon after making it.
//!
//! A family need not be careful about waste. Zeros and copies are folded away as steps are added,
//! and [`Program::prune`] drops whatever the wanted results do not depend on.

use super::position_set::PositionSet;
use super::step_list::StepList;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::stripe::position::Position;
use gf_kernels::{ByteMap, Gf256};
use std::cmp::Ordering;
use std::ops::Range;

pub(crate) use super::step_list::Value;

const MAX_SIDE: usize = gf_kernels::Matrix::MAX_SIDE;

#[derive(Clone, Debug)]
pub(crate) struct Program {
    field: Field,
    steps: StepList,
    computed: usize,
}

/// A program cut down to what its results need.
#[derive(Debug)]
pub(crate) struct Pruned {
    pub steps: StepList,
    pub results: Vec<Value>,
    /// The inputs that are read, in rising order.
    pub reads: Vec<Position>,
    /// One more than the highest number of a computed value.
    pub computed: usize,
}

impl Program {
    pub fn new(field: Field) -> Self {
        Self { field, steps: StepList::default(), computed: 0 }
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
        let given: Vec<_> = terms.into_iter().collect();
        let (mut maps, mut sources) =
            (Vec::with_capacity(given.len()), Vec::with_capacity(given.len()));
        for index in sorted_by(Vec::from_iter(0..given.len()), &|a, b| given[a].1.cmp(&given[b].1))
        {
            let (map, value) = given[index];
            match maps.last_mut() {
                Some(last) if sources.last() == Some(&value) => *last = *last + map,
                _ => {
                    maps.push(map);
                    sources.push(value);
                }
            }
        }
        self.apply_maps(1, &maps, &sources)[0]
    }

    /// The matrix times the column of values. Rows that share their sources run faster together
    /// like this than one at a time.
    pub fn apply(&mut self, matrix: &Coefficients, sources: &[Value]) -> Vec<Value> {
        let field = self.field;
        let maps = matrix.entries().iter().map(|&entry| field.byte_map(entry));
        if is_one_step(matrix.height(), sources) && !matrix.entries().contains(&Gf256::ZERO) {
            assert_eq!(matrix.width(), sources.len());
            return self
                .add_step(maps, sources.iter().copied(), matrix.height())
                .map(Value::Computed)
                .collect();
        }
        self.apply_maps(matrix.height(), &Vec::from_iter(maps), sources)
    }

    /// As [`combine`](Self::combine), and quicker to write. The values differ unless they are zero.
    #[inline]
    pub fn combine_two(&mut self, terms: [(Gf256, Value); 2]) -> Value {
        match terms {
            [(Gf256::ONE, value), (_, Value::Zero)] | [(_, Value::Zero), (Gf256::ONE, value)] => {
                value
            }
            _ if terms
                .iter()
                .any(|&(factor, value)| factor == Gf256::ZERO || value == Value::Zero) =>
            {
                self.combine(terms)
            }
            _ => {
                let maps = terms.map(|(factor, _)| self.field.byte_map(factor));
                Value::Computed(self.add_step(maps, terms.map(|(_, value)| value), 1).start)
            }
        }
    }

    /// As [`apply`](Self::apply), for any byte maps, given row by row.
    pub fn apply_maps(
        &mut self,
        height: usize,
        entries: &[ByteMap],
        sources: &[Value],
    ) -> Vec<Value> {
        assert_eq!(entries.len(), height * sources.len());
        if is_one_step(height, sources) && !entries.contains(&ByteMap::ZERO) {
            let results = self.add_step(entries.iter().copied(), sources.iter().copied(), height);
            return results.map(Value::Computed).collect();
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
            let supports: Vec<Vec<_>> = (0..height).map(|index| support(index).collect()).collect();
            let mut loners = Vec::new();
            for rows in sorted_by(rows, &|a, b| supports[a].cmp(&supports[b]))
                .chunk_by(|&a, &b| supports[a] == supports[b])
            {
                match *rows {
                    [row] => loners.push(row),
                    _ => self.add_steps(entries, sources, rows, &supports[rows[0]], &mut results),
                }
            }
            // Neighbours may still share most of their sources, as in a dense matrix beside an identity.
            for rows in sorted_by(loners, &|a, b| a.cmp(&b)).chunks(4) {
                let is_used =
                    |column: &usize| rows.iter().any(|&index| row(index)[*column] != ByteMap::ZERO);
                let used = Vec::from_iter(columns.iter().copied().filter(is_used));
                self.add_steps(entries, sources, rows, &used, &mut results);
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
                let row = |&row: &usize| {
                    columns.iter().map(move |column| entries[row * sources.len() + column])
                };
                self.add_step(
                    rows.iter().flat_map(row),
                    columns.iter().map(|&column| sources[column]),
                    rows.len(),
                );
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
    #[inline]
    fn add_step(
        &mut self,
        entries: impl IntoIterator<Item = ByteMap>,
        sources: impl IntoIterator<Item = Value>,
        height: usize,
    ) -> Range<usize> {
        let results = self.computed..self.computed + height;
        self.steps.push(entries, sources, results.clone());
        self.computed = results.end;
        results
    }

    /// Keeps only the steps, rows and columns on which `results` depend.
    pub fn prune(self, results: Vec<Value>) -> Pruned {
        let (mut live, mut reads, mut steps) =
            (vec![false; self.computed], PositionSet::default(), self.steps);
        let mut mark = |live: &mut [bool], value| match value {
            Value::Zero => {}
            Value::Input(position) => reads.insert(position),
            Value::Computed(number) => live[number] = true,
        };
        results.iter().for_each(|&value| mark(&mut live, value));
        for index in (0..steps.len()).rev() {
            if !steps.get(index).results.iter().all(|&number| live[number]) {
                steps.keep_rows(index, |number| live[number]);
            }
            steps.get(index).sources.iter().for_each(|&value| mark(&mut live, value));
        }
        steps.drop_empty();
        Pruned { steps, results, reads: reads.to_vec(), computed: self.computed }
    }
}

/// Whether a matrix with no zeros needs no folding or cutting. That is the usual case, and worth a
/// shortcut since rebuilds are planned on the read path.
fn is_one_step(height: usize, sources: &[Value]) -> bool {
    (1..=MAX_SIDE).contains(&height)
        && (2..=MAX_SIDE).contains(&sources.len())
        && !sources.contains(&Value::Zero)
}

/// A stable sort. It is not generic, because each copy of the sorting code adds 15 KB to a program.
fn sorted_by(mut indices: Vec<usize>, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}
