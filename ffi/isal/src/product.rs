//! A prepared matrix of any size, run on buffers that may overlap.

use crate::BACKEND;
use crate::call::Call;
use crate::tables::{Tables, map_of};
use arrayvec::ArrayVec;
use gf_kernels::{Matrix, Mode};
use std::ops::Range;
use std::slice;

/// The bytes of results that a staged run holds at a time, unless a line of each row is more.
const STAGING: usize = 8 << 10;
pub(crate) const SHAPES_AGREE: &str = "the slices are made to the matrix's shape and one length";

pub(crate) type Side<T> = ArrayVec<T, { Matrix::MAX_SIDE }>;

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

    /// # Safety
    /// That of [`Call::run`], and no target that is written overlaps another buffer.
    #[inline(always)]
    pub unsafe fn run(&self, call: &Call) -> bool {
        let &Call { mode, len, sources, targets } = call;
        // SAFETY: the caller's contract.
        unsafe {
            let [Part { matrix, .. }] = &self.parts[..] else { return self.run_staged(call) };
            let mut inputs = Side::new();
            sources.iter().for_each(|&start| inputs.push(slice::from_raw_parts(start, len)));
            if mode == Mode::Compare {
                let mut expected = Side::new();
                targets.iter().for_each(|&start| expected.push(slice::from_raw_parts(start, len)));
                return matrix.matches(&inputs, &expected).expect(SHAPES_AGREE);
            }
            let mut outputs = Side::new();
            targets.iter().for_each(|&start| outputs.push(slice::from_raw_parts_mut(start, len)));
            match mode {
                Mode::Accumulate => matrix.accumulate(&inputs, &mut outputs),
                _ => matrix.apply(&inputs, &mut outputs),
            }
            .expect(SHAPES_AGREE);
            true
        }
    }

    /// Computes a tile of every row apart, and only then touches the targets, one at a time.
    ///
    /// # Safety
    /// That of [`Call::run`].
    #[inline(never)]
    pub unsafe fn run_staged(&self, call: &Call) -> bool {
        let &Call { mode, len, sources, targets } = call;
        // At a shift, one tile's results would spoil another's sources.
        let tile = match call.overlaps_at_a_shift() {
            true => len,
            false => (STAGING / self.rows).max(1).next_multiple_of(64),
        };
        let mut staging = vec![0; self.rows * tile.min(len)];
        for start in (0..len).step_by(tile) {
            let width = tile.min(len - start);
            let mut results: Vec<_> = staging.chunks_mut(width).take(self.rows).collect();
            for Part { rows, columns, matrix } in &self.parts {
                // SAFETY: the tile lies within each source, and only the staging is being written.
                let read =
                    |source: &*const u8| unsafe { slice::from_raw_parts(source.add(start), width) };
                let inputs: Vec<_> = sources[columns.clone()].iter().map(read).collect();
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
