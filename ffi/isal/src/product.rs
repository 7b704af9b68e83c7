//! A prepared matrix of any size, run on buffers that may overlap.

use crate::BACKEND;
use crate::call::Call;
use crate::tables::{Tables, map_of};
use gf_kernels::{Matrix, Mode};
use std::mem::MaybeUninit;
use std::ops::Range;
use std::{iter, slice};

/// The bytes of results that a staged run holds at a time, unless a line of each row is more.
const STAGING: usize = 8 << 10;
pub(crate) const SHAPES_AGREE: &str = "the slices are made to the matrix's shape and one length";

pub(crate) struct Product {
    rows: usize,
    columns: usize,
    first: Part,
    /// None, unless a side is longer than a [`Matrix`] takes.
    rest: Vec<Part>,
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
        Self { rows: tables.rows, columns: tables.columns, first: parts.remove(0), rest: parts }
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
            if !self.rest.is_empty() {
                return self.run_staged(call);
            }
            let matrix = &self.first.matrix;
            let mut inputs = room();
            let inputs = &*fill(&mut inputs, sources, |start| slice::from_raw_parts(start, len));
            if mode == Mode::Compare {
                let mut expected = room();
                let expected = fill(&mut expected, targets, |at| slice::from_raw_parts(at, len));
                return matrix.matches(inputs, expected).expect(SHAPES_AGREE);
            }
            let mut outputs = room();
            let outputs =
                fill(&mut outputs, targets, |start| slice::from_raw_parts_mut(start, len));
            let result = match mode {
                Mode::Accumulate => matrix.accumulate(inputs, outputs),
                _ => matrix.apply(inputs, outputs),
            };
            assert!(result.is_ok(), "{SHAPES_AGREE}");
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
            for Part { rows, columns, matrix } in iter::once(&self.first).chain(&self.rest) {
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

#[inline(always)]
fn room<T>() -> [MaybeUninit<T>; Matrix::MAX_SIDE] {
    [const { MaybeUninit::uninit() }; Matrix::MAX_SIDE]
}

/// Lists the buffers in `room`, without the store and check of a length that each push would take.
#[inline(always)]
fn fill<'a, P: Copy, T>(
    room: &'a mut [MaybeUninit<T>],
    starts: &[P],
    buffer: impl Fn(P) -> T,
) -> &'a mut [T] {
    let room = &mut room[..starts.len()];
    for index in 0..starts.len() {
        room[index].write(buffer(starts[index]));
    }
    // SAFETY: each was just written.
    unsafe { slice::from_raw_parts_mut(room.as_mut_ptr().cast(), room.len()) }
}
