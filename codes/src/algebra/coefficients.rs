//! Matrices of field elements, for doing maths on. `gf_kernels::Matrix` is one prepared to run.

use super::rows::add_multiple;
use super::span::Span;
use super::symbols::{byte, reciprocal};
use gf_kernels::Gf256;
use std::ops::{Index, IndexMut};

/// A dense matrix, indexed by `(row, column)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Coefficients {
    height: usize,
    width: usize,
    entries: Vec<Gf256>,
}

impl Coefficients {
    pub fn zero(height: usize, width: usize) -> Self {
        Self { height, width, entries: vec![Gf256::ZERO; height * width] }
    }

    pub fn from_fn(
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> Gf256,
    ) -> Self {
        let mut entries = Vec::with_capacity(height * width);
        for row in 0..height {
            entries.extend((0..width).map(|column| entry(row, column)));
        }
        Self { height, width, entries }
    }

    pub fn from_rows(width: usize, rows: impl IntoIterator<Item = impl AsRef<[Gf256]>>) -> Self {
        let rows = rows.into_iter();
        let mut matrix =
            Self { height: 0, width, entries: Vec::with_capacity(rows.size_hint().0 * width) };
        for row in rows {
            assert_eq!(row.as_ref().len(), width);
            matrix.entries.extend_from_slice(row.as_ref());
            matrix.height += 1;
        }
        matrix
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |row, column| Gf256::new(u8::from(row == column)))
    }

    /// The generator of the systematic code whose parity rows these are.
    pub fn below_identity(&self) -> Self {
        Self::from_rows(self.width, Self::identity(self.width).rows().chain(self.rows()))
    }

    /// Entry (i, j) is 1 / ((width + i) xor j). Needs `height + width <= 256`.
    pub fn cauchy(height: usize, width: usize) -> Self {
        Self::from_fn(height, width, |row, column| reciprocal(byte((width + row) ^ column)))
    }

    /// Takes a polynomial's values at the distinct `points` to its values `at` other places.
    pub fn lagrange(at: &[Gf256], points: &[Gf256]) -> Self {
        let others = |x: Gf256, point: Gf256| {
            points.iter().filter(|&&p| p != point).map(|&p| x + p).product::<Gf256>()
        };
        let weights: Vec<_> =
            points.iter().map(|&point| reciprocal(others(point, point))).collect();
        let vanishing: Vec<_> = at.iter().map(|&x| others(x, x)).collect();
        let is_point: Vec<_> = at.iter().map(|x| points.contains(x)).collect();
        Self::from_fn(at.len(), points.len(), |row, column| {
            match (at[row] + points[column]).inverse() {
                None => Gf256::ONE,
                Some(_) if is_point[row] => Gf256::ZERO,
                Some(inverse) => vanishing[row] * inverse * weights[column],
            }
        })
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    /// Row by row.
    pub fn entries(&self) -> &[Gf256] {
        &self.entries
    }

    pub fn row(&self, row: usize) -> &[Gf256] {
        &self.entries[row * self.width..][..self.width]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [Gf256] {
        &mut self.entries[row * self.width..][..self.width]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Gf256]> {
        (0..self.height).map(|row| self.row(row))
    }

    pub fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self::from_fn(rows.len(), columns.len(), |row, column| self[(rows[row], columns[column])])
    }

    pub fn select_rows(&self, rows: &[usize]) -> Self {
        Self::from_rows(self.width, rows.iter().map(|&row| self.row(row)))
    }

    pub fn select_columns(&self, columns: &[usize]) -> Self {
        Self::from_fn(self.height, columns.len(), |row, column| self[(row, columns[column])])
    }

    /// This matrix with the columns of another after its own.
    pub fn beside(&self, right: &Self) -> Self {
        assert_eq!(self.height, right.height);
        let rows = self.rows().zip(right.rows()).map(|(left, right)| [left, right].concat());
        Self::from_rows(self.width + right.width, rows)
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.width, self.height, |row, column| self[(column, row)])
    }

    pub fn times(&self, right: &Self) -> Self {
        assert_eq!(self.width, right.height);
        let mut product = Self::zero(self.height, right.width);
        for row in 0..self.height {
            for (&factor, terms) in self.row(row).iter().zip(right.rows()) {
                add_multiple(product.row_mut(row), factor, terms);
            }
        }
        product
    }

    /// Taking the matrix as equations y = Mx, rewrites them with `y[row]` given and `x[column]` computed,
    /// each in the other's place. `None` if that entry is zero.
    pub fn exchange(&mut self, row: usize, column: usize) -> Option<()> {
        let inverse = self[(row, column)].inverse()?;
        let (above, rest) = self.entries.split_at_mut(row * self.width);
        let (pivot, below) = rest.split_at_mut(self.width);
        pivot.iter_mut().for_each(|entry| *entry *= inverse);
        pivot[column] = inverse;
        for other in above.chunks_exact_mut(self.width).chain(below.chunks_exact_mut(self.width)) {
            let factor = std::mem::take(&mut other[column]);
            add_multiple(other, factor, pivot);
        }
        Some(())
    }

    /// `None` if the matrix is singular or not square.
    pub fn inverse(&self) -> Option<Self> {
        (self.height == self.width).then(|| self.express(&Self::identity(self.width)))?
    }

    /// The same parity checks, combined so that check i has a one in `columns[i]` and zero in the
    /// other `columns`. `None` if they do not determine those.
    pub fn solved_for(&self, columns: &[usize]) -> Option<Self> {
        Some(self.select_columns(columns).inverse()?.times(self))
    }

    /// X with `X * self = targets`, using the earliest rows of `self` that serve.
    pub fn express(&self, targets: &Self) -> Option<Self> {
        assert_eq!(self.width, targets.width);
        // Each row carries a tag that records which independent rows it is a sum of.
        let tags = self.width.min(self.height);
        let mut span = Span::tagged(self.width, tags);
        let mut kept = Vec::with_capacity(tags);
        let mut tagged = vec![Gf256::ZERO; self.width + tags];
        let load = |tagged: &mut [Gf256], row: &[Gf256]| {
            tagged[..row.len()].copy_from_slice(row);
            tagged[row.len()..].fill(Gf256::ZERO);
        };
        for (index, row) in self.rows().enumerate() {
            if kept.len() == tags {
                break;
            }
            load(&mut tagged, row);
            tagged[self.width + kept.len()] = Gf256::ONE;
            if span.insert(&tagged) {
                kept.push(index);
            }
        }
        let mut solution = Self::zero(targets.height, self.height);
        for (index, target) in targets.rows().enumerate() {
            load(&mut tagged, target);
            if !span.reduce(&mut tagged) {
                return None;
            }
            for (&row, &factor) in kept.iter().zip(&tagged[self.width..]) {
                solution[(index, row)] = factor;
            }
        }
        Some(solution)
    }

    /// Whether every square submatrix is invertible. There are C(height + width, height) of them.
    pub fn is_superregular(&self) -> bool {
        // Every minor whose first row and column are (i, j) is that entry times a minor of its
        // Schur complement.
        (0..self.height).all(|i| {
            (0..self.width).all(|j| {
                self[(i, j)].inverse().is_some_and(|inverse| {
                    let complement =
                        Self::from_fn(self.height - i - 1, self.width - j - 1, |row, column| {
                            let (row, column) = (i + 1 + row, j + 1 + column);
                            self[(row, column)] + self[(row, j)] * inverse * self[(i, column)]
                        });
                    complement.is_superregular()
                })
            })
        })
    }
}

impl Index<(usize, usize)> for Coefficients {
    type Output = Gf256;
    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &Gf256 {
        debug_assert!(column < self.width);
        &self.entries[row * self.width + column]
    }
}

impl IndexMut<(usize, usize)> for Coefficients {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut Gf256 {
        debug_assert!(column < self.width);
        &mut self.entries[row * self.width + column]
    }
}
