//! Gaussian elimination, one row at a time.

use super::rows::add_multiple;
use super::symbols::reciprocal;
use gf_kernels::Gf256;

/// The space spanned by the rows inserted so far.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    width: usize,
    /// `width` and then the tags, which follow every row operation but never hold a pivot.
    stride: usize,
    /// Each row is zero at the pivots of those before it.
    rows: Vec<Gf256>,
    /// For each row, its first nonzero column and the inverse of its entry there.
    pivots: Vec<(usize, Gf256)>,
}

impl Span {
    pub fn new(width: usize) -> Self {
        Self::tagged(width, 0)
    }

    /// For rows of `width + tags` entries, of which only the first `width` count towards the span.
    pub fn tagged(width: usize, tags: usize) -> Self {
        let expected = width.min(16);
        let stride = width + tags;
        Self {
            width,
            stride,
            rows: Vec::with_capacity(expected * stride),
            pivots: Vec::with_capacity(expected),
        }
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Adds a row, and says whether the span grew.
    pub fn insert(&mut self, row: &[Gf256]) -> bool {
        assert_eq!(row.len(), self.stride);
        let start = self.rows.len();
        self.rows.extend_from_slice(row);
        let (earlier, row) = self.rows.split_at_mut(start);
        eliminate(earlier, &self.pivots, row);
        let pivot = row[..self.width].iter().position(|&entry| entry != Gf256::ZERO);
        match pivot {
            Some(column) => self.pivots.push((column, reciprocal(row[column]))),
            None => self.rows.truncate(start),
        }
        pivot.is_some()
    }

    /// Subtracts the row's part within the span, and says whether that was all of it.
    pub fn reduce(&self, row: &mut [Gf256]) -> bool {
        assert_eq!(row.len(), self.stride);
        eliminate(&self.rows, &self.pivots, row);
        row[..self.width].iter().all(|&entry| entry == Gf256::ZERO)
    }

    /// Goes back to the span as it was at this rank.
    pub fn truncate(&mut self, rank: usize) {
        self.pivots.truncate(rank);
        self.rows.truncate(rank * self.stride);
    }
}

fn eliminate(rows: &[Gf256], pivots: &[(usize, Gf256)], row: &mut [Gf256]) {
    let stride = row.len();
    for (index, &(column, inverse)) in pivots.iter().enumerate() {
        add_multiple(row, row[column] * inverse, &rows[index * stride..][..stride]);
    }
}
