//! A prepared matrix of any size, run on buffers that may overlap.

use crate::BACKEND;
use crate::tables::{Tables, map_of};
use gf_kernels::{Matrix, Mode};
use smallvec::SmallVec;
use std::ops::Range;
use std::slice;

/// The bytes of results that a staged run holds at a time, unless a line of each row is more.
const STAGING: usize = 8 << 10;
pub(crate) const SHAPES_AGREE: &str = "the slices are made to the matrix's shape and one length";

type List<T> = SmallVec<[T; 32]>;

pub(crate) struct Product {
    rows: usize,
    columns: usize,
    /// One, unless a side is longer than a [`Matrix`] takes.
    parts: Vec<Part>,
}

struct Part {
    rows: Range<usize>,
    columns: Range<usize>,
    matrix: Matrix,
}

impl Product {
    pub fn new(tables: Tables) -> Self {
        let mut parts = Vec::with_capacity(1);
        for rows in cut(tables.rows) {
            for columns in cut(tables.columns) {
                let mut entries = Vec::with_capacity(rows.len() * columns.len());
                for row in rows.clone() {
                    entries.extend(tables.row(row)[columns.clone()].iter().map(map_of));
                }
                let matrix = Matrix::new(*BACKEND, rows.len(), columns.len(), &entries)
                    .expect("the sides were cut to the limit");
                parts.push(Part { rows: rows.clone(), columns, matrix });
            }
        }
        Self { rows: tables.rows, columns: tables.columns, parts }
    }

    #[inline]
    pub fn shape(&self) -> (usize, usize) {
        (self.rows, self.columns)
    }

    /// Returns false if a comparison finds a difference. Where a target is also a source, every
    /// result comes from the bytes that it held before.
    ///
    /// # Safety
    /// There is a source for each column and a target for each row, all readable for `len` bytes.
    /// Unless comparing, the targets are writable.
    #[inline]
    pub unsafe fn run(
        &self,
        mode: Mode,
        len: usize,
        sources: &[*const u8],
        targets: &[*mut u8],
    ) -> bool {
        let matrix = match &self.parts[..] {
            [whole] if mode == Mode::Compare || !overlap(len, sources, targets) => &whole.matrix,
            // SAFETY: the caller's contract.
            _ => return unsafe { self.run_staged(mode, len, sources, targets) },
        };
        // SAFETY: the caller's contract, and a target that is written overlaps nothing.
        let result = unsafe {
            let mut inputs = List::new();
            inputs.extend(sources.iter().map(|&start| slice::from_raw_parts(start, len)));
            if mode == Mode::Compare {
                let expected = targets.iter().map(|&start| slice::from_raw_parts(start, len));
                return matrix.matches(&inputs, &List::from_iter(expected)).expect(SHAPES_AGREE);
            }
            let mut outputs = List::new();
            outputs.extend(targets.iter().map(|&start| slice::from_raw_parts_mut(start, len)));
            match mode {
                Mode::Accumulate => matrix.accumulate(&inputs, &mut outputs),
                _ => matrix.apply(&inputs, &mut outputs),
            }
        };
        result.expect(SHAPES_AGREE);
        true
    }

    /// Computes a tile of every row apart, and only then touches the targets, one at a time.
    ///
    /// # Safety
    /// That of [`run`](Self::run).
    #[inline(never)]
    unsafe fn run_staged(
        &self,
        mode: Mode,
        len: usize,
        sources: &[*const u8],
        targets: &[*mut u8],
    ) -> bool {
        // Where buffers overlap at a shift, one tile's results would spoil another's sources.
        let is_shifted = |&target: &*mut u8| {
            let mut all = sources.iter().copied().chain(targets.iter().map(|it| it.cast_const()));
            all.any(|other| (1..len).contains(&other.addr().abs_diff(target.addr())))
        };
        let tile = match targets.iter().any(is_shifted) {
            true => len,
            false => (STAGING / self.rows).max(1).next_multiple_of(64),
        };
        let mut staging = vec![0; self.rows * tile.min(len)];
        for start in (0..len).step_by(tile) {
            let width = tile.min(len - start);
            let mut results: List<_> = staging.chunks_mut(width).take(self.rows).collect();
            for Part { rows, columns, matrix } in &self.parts {
                // SAFETY: the tile lies within each source, and only the staging is being written.
                let read =
                    |source: &*const u8| unsafe { slice::from_raw_parts(source.add(start), width) };
                let inputs: List<_> = sources[columns.clone()].iter().map(read).collect();
                match columns.start {
                    0 => matrix.apply(&inputs, &mut results[rows.clone()]),
                    _ => matrix.accumulate(&inputs, &mut results[rows.clone()]),
                }
                .expect(SHAPES_AGREE);
            }
            for (result, target) in results.iter().zip(targets) {
                // SAFETY: the tile lies within the target, and no other slice of the caller's is alive.
                if !unsafe { deliver(mode, result, target.add(start)) } {
                    return false;
                }
            }
        }
        true
    }
}

/// # Safety
/// `target` is valid for as many bytes as `result` has and, unless comparing, exclusive.
unsafe fn deliver(mode: Mode, result: &[u8], target: *mut u8) -> bool {
    let len = result.len();
    // SAFETY: the caller's contract.
    unsafe {
        match mode {
            Mode::Compare => return slice::from_raw_parts(target, len) == result,
            Mode::Accumulate => {
                let sums = slice::from_raw_parts_mut(target, len);
                sums.iter_mut().zip(result).for_each(|(sum, term)| *sum ^= term);
            }
            _ => target.copy_from_nonoverlapping(result.as_ptr(), len),
        }
    }
    true
}

/// Cuts a side into pieces that a [`Matrix`] takes. An empty side is one empty piece.
fn cut(side: usize) -> impl Iterator<Item = Range<usize>> {
    let starts = (0..side.max(1)).step_by(Matrix::MAX_SIDE);
    starts.map(move |start| start..side.min(start + Matrix::MAX_SIDE))
}

/// Whether a target shares a byte with a source or another target, all being `len` bytes long.
#[inline]
pub(crate) fn overlap(len: usize, sources: &[*const u8], targets: &[*mut u8]) -> bool {
    targets.iter().enumerate().any(|(row, target)| {
        // A buffer overlaps the target if it starts less than `len` bytes to either side.
        let lowest = target.addr().wrapping_sub(len - 1);
        let is_near = |start: usize| start.wrapping_sub(lowest) < 2 * len - 1;
        sources.iter().any(|source| is_near(source.addr()))
            || targets[..row].iter().any(|other| is_near(other.addr()))
    })
}
