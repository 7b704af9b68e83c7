//! The steps of a program, kept end to end so that writing one allocates nothing.

use crate::stripe::position::Position;
use gf_kernels::ByteMap;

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

/// One small matrix, and what it is applied to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step<'a> {
    /// Row by row: a row for each result, a column for each source.
    pub entries: &'a [ByteMap],
    pub sources: &'a [Value],
    /// Numbers of [`Value::Computed`].
    pub results: &'a [usize],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct StepList {
    spans: Vec<Span>,
    entries: Vec<ByteMap>,
    sources: Vec<Value>,
    results: Vec<usize>,
}

/// Where one step's parts start.
#[derive(Clone, Copy, Debug)]
struct Span {
    entries: usize,
    sources: usize,
    results: usize,
    width: u16,
    height: u16,
}

impl StepList {
    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Step<'_> {
        let Span { entries, sources, results, width, height } = self.spans[index];
        let (width, height) = (usize::from(width), usize::from(height));
        Step {
            entries: &self.entries[entries..][..width * height],
            sources: &self.sources[sources..][..width],
            results: &self.results[results..][..height],
        }
    }

    pub fn iter(&self) -> Iter<'_> {
        Iter(self, 0..self.len())
    }

    /// There is an entry for each source and result, and the kernels take a matrix of that size.
    #[inline]
    pub fn push(
        &mut self,
        entries: impl IntoIterator<Item = ByteMap>,
        sources: impl IntoIterator<Item = Value>,
        results: impl IntoIterator<Item = usize>,
    ) {
        let starts = (self.entries.len(), self.sources.len(), self.results.len());
        self.entries.extend(entries);
        self.sources.extend(sources);
        self.results.extend(results);
        self.spans.push(Span {
            entries: starts.0,
            sources: starts.1,
            results: starts.2,
            width: (self.sources.len() - starts.1) as u16,
            height: (self.results.len() - starts.2) as u16,
        });
    }

    /// Drops a step's other rows, and the columns that only they used.
    pub fn keep_rows(&mut self, index: usize, keep: impl Fn(usize) -> bool) {
        let step = self.get(index);
        let width = step.sources.len();
        let rows: Vec<_> = (0..step.results.len()).filter(|&row| keep(step.results[row])).collect();
        let is_used = |column: &usize| {
            rows.iter().any(|row| step.entries[row * width + column] != ByteMap::ZERO)
        };
        let columns: Vec<_> = (0..width).filter(is_used).collect();
        let span = &mut self.spans[index];
        // Everything moves towards the front, so nothing is overwritten before it is read.
        for (new_row, &row) in rows.iter().enumerate() {
            self.results[span.results + new_row] = self.results[span.results + row];
            for (new_column, &column) in columns.iter().enumerate() {
                self.entries[span.entries + new_row * columns.len() + new_column] =
                    self.entries[span.entries + row * width + column];
            }
        }
        for (new_column, &column) in columns.iter().enumerate() {
            self.sources[span.sources + new_column] = self.sources[span.sources + column];
        }
        (span.width, span.height) = (columns.len() as u16, rows.len() as u16);
    }

    pub fn drop_empty(&mut self) {
        self.spans.retain(|span| span.height > 0);
    }
}

pub(crate) struct Iter<'a>(&'a StepList, std::ops::Range<usize>);

impl<'a> Iterator for Iter<'a> {
    type Item = Step<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Step<'a>> {
        self.1.next().map(|index| self.0.get(index))
    }
}

impl<'a> IntoIterator for &'a StepList {
    type Item = Step<'a>;
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}
