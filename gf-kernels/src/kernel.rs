//! The one loop, generic over the vector type.
//!
//! ```text
//! for each step of N vectors:
//!     sums[0..R] = 0                       in registers
//!     for each block of columns:           shapes in block.rs
//!         for each input x of the block:   a source, or the XOR of several
//!             split x once; sums[r] += table[r](x) for each row that x feeds
//!     change the sums back to the plain basis, if the pass is mixed
//!     store, add or compare them
//! ```
//!
//! A step covers whole cache lines, because shards a power of two apart evict each other's lines
//! before a second visit. The last step is moved back to end at the last byte. Storing or comparing
//! twice does no harm, and when accumulating, the bytes already done are masked out.

use crate::block::{BLOCKS, Entry, MEMBERS, mix};
use crate::task::{LINE, Mode, Routine};
use crate::vector::{Lane, Vector, forget_loads, prefetch};

/// Read from `LINE - n`, it clears the first `n` bytes of a step.
static KEEP: [[u8; LINE]; 2] = [[0; LINE], [0xff; LINE]];

/// Runs `R` rows in steps of `WIDE` vectors, then of `NARROW`, which span at most a line.
///
/// # Safety
/// That of [`Kernel`](crate::task::Kernel), on a CPU with `V`'s features.
#[inline(always)]
pub(crate) unsafe fn run<
    V: Vector,
    const R: usize,
    const MIXED: bool,
    const WIDE: usize,
    const NARROW: usize,
>(
    routine: &Routine,
    sources: *const *const u8,
    targets: *const *mut u8,
    len: usize,
    mode: Mode,
    ahead: usize,
) -> bool {
    const { assert!(NARROW * V::BYTES <= LINE) };
    // SAFETY: there are `R` targets. Every step lies within `0..len`: the wide ones by the loop's
    // condition, the narrow ones because they are moved back and `len` is at least a line.
    unsafe {
        let targets = *targets.cast::<[*mut u8; R]>();
        let mut done = 0;
        while WIDE > NARROW && len - done >= WIDE * V::BYTES {
            let sums = sum::<V, R, MIXED, WIDE>(routine, sources, done, ahead);
            if !deliver(sums, targets, done, mode, 0) {
                return false;
            }
            done += WIDE * V::BYTES;
        }
        while done < len {
            let at = done.min(len - NARROW * V::BYTES);
            let sums = sum::<V, R, MIXED, NARROW>(routine, sources, at, ahead);
            if !deliver(sums, targets, at, mode, done - at) {
                return false;
            }
            done += NARROW * V::BYTES;
        }
        true
    }
}

/// Where the next block's sources and tables are, and which bytes the step covers.
struct Cursor {
    sources: *const *const u8,
    tables: *const Lane,
    at: usize,
    ahead: usize,
}

/// The results for `N` vectors from offset `at`.
///
/// # Safety
/// That of [`run`], and the step lies within the slices.
#[inline(always)]
unsafe fn sum<V: Vector, const R: usize, const MIXED: bool, const N: usize>(
    routine: &Routine,
    sources: *const *const u8,
    at: usize,
    ahead: usize,
) -> [[V; R]; N] {
    // SAFETY: sources and tables are laid out in the order of `BLOCKS`, as `counts` says.
    unsafe {
        let mut sums = [[V::zero(); R]; N];
        let mut cursor = Cursor { sources, tables: routine.tables, at, ahead };
        macro_rules! each_shape {
            ($($shape:literal)*) => {$(
                if const { BLOCKS[$shape].runs_in(R, MIXED) } {
                    for _ in 0..routine.counts[$shape] {
                        add_block::<V, R, N, $shape>(&mut sums, &mut cursor);
                    }
                }
            )*};
        }
        each_shape!(0 1 2 3 4 5 6);
        if MIXED {
            for column in &mut sums {
                mix(
                    column,
                    #[inline(always)]
                    |a, b| a.xor(b),
                );
            }
        }
        sums
    }
}

/// Adds one block to the sums and moves the cursor past it.
///
/// # Safety
/// That of [`sum`], and the cursor is at a block of this shape.
#[inline(always)]
unsafe fn add_block<V: Vector, const R: usize, const N: usize, const SHAPE: usize>(
    sums: &mut [[V; R]; N],
    cursor: &mut Cursor,
) {
    let width = const { BLOCKS[SHAPE].width() };
    let table_rows = const { BLOCKS[SHAPE].table_rows(R) };
    // SAFETY: the block has `width` sources and a table for each of `table_rows`.
    unsafe {
        let mut columns = [core::ptr::null(); 4];
        for (index, column) in columns.iter_mut().enumerate().take(width) {
            *column = (*cursor.sources.add(index)).add(cursor.at);
            for line in 0..(N * V::BYTES).div_ceil(LINE) {
                prefetch(column.wrapping_add(cursor.ahead + line * LINE));
            }
        }
        macro_rules! each_input {
            ($($input:literal)*) => {$(
                if $input < width {
                    let entries = const { BLOCKS[SHAPE].inputs[$input % BLOCKS[SHAPE].width()] };
                    let values = gather::<V, N>(columns, MEMBERS[$input] % (1 << width));
                    add_input(sums, values, entries, cursor.tables, table_rows.start);
                    if width > 1 {
                        forget_loads();
                    }
                }
            )*};
        }
        each_input!(0 1 2 3);
        cursor.sources = cursor.sources.add(width);
        cursor.tables = cursor.tables.add(table_rows.len() * V::TABLE_LANES);
    }
}

/// The XOR of the columns in the bit set `members`.
///
/// # Safety
/// Those columns are readable for `N` vectors, on a CPU with `V`'s features.
#[inline(always)]
unsafe fn gather<V: Vector, const N: usize>(columns: [*const u8; 4], members: usize) -> [V; N] {
    // SAFETY: the caller's contract.
    unsafe {
        let mut values = [V::zero(); N];
        for (index, column) in columns.into_iter().enumerate() {
            if members >> index & 1 == 1 {
                for (n, value) in values.iter_mut().enumerate() {
                    *value = value.xor(V::load(column.add(n * V::BYTES)));
                }
            }
        }
        values
    }
}

/// Adds one input to each sum as `entries` says. `tables` starts with that of row `first_row`.
///
/// # Safety
/// Every table that `entries` names exists, on a CPU with `V`'s features.
#[inline(always)]
unsafe fn add_input<V: Vector, const R: usize, const N: usize>(
    sums: &mut [[V; R]; N],
    values: [V; N],
    entries: [Entry; 4],
    tables: *const Lane,
    first_row: usize,
) {
    // SAFETY: the caller's contract.
    unsafe {
        let mut splits = [values[0].split(); N];
        for n in 1..N {
            splits[n] = values[n].split();
        }
        macro_rules! each_row {
            ($($row:literal)*) => {$(
                match entries[$row] {
                    Entry::One if $row < R => {
                        for n in 0..N {
                            sums[n][$row % R] = sums[n][$row % R].xor(values[n]);
                        }
                    }
                    Entry::Table(row) if $row < R => {
                        let table = V::table(tables.add((row - first_row) * V::TABLE_LANES));
                        for n in 0..N {
                            sums[n][$row % R] = sums[n][$row % R].mul_add(table, splits[n]);
                        }
                    }
                    _ => {}
                }
            )*};
        }
        each_row!(0 1 2 3);
    }
}

/// Stores, adds or compares one step, of which the first `repeated` bytes were done before.
///
/// # Safety
/// That of [`sum`]. `repeated` is 0 or below the length of a narrow step.
#[inline(always)]
unsafe fn deliver<V: Vector, const R: usize, const N: usize>(
    mut sums: [[V; R]; N],
    targets: [*mut u8; R],
    at: usize,
    mode: Mode,
    repeated: usize,
) -> bool {
    // SAFETY: the step lies within the targets, and a narrow step's mask within `KEEP`.
    unsafe {
        if mode != Mode::Overwrite {
            if mode == Mode::Accumulate && repeated > 0 {
                for (n, column) in sums.iter_mut().enumerate() {
                    let keep =
                        V::load(KEEP.as_flattened().as_ptr().add(LINE - repeated + n * V::BYTES));
                    for sum in column {
                        *sum = sum.and(keep);
                    }
                }
            }
            for (row, target) in targets.into_iter().enumerate() {
                for (n, column) in sums.iter_mut().enumerate() {
                    column[row] = column[row].xor(V::load(target.add(at + n * V::BYTES)));
                }
            }
            if mode == Mode::Compare {
                let mut same = true;
                for column in sums {
                    for difference in column {
                        same &= difference.is_zero();
                    }
                }
                return same;
            }
        }
        for (row, target) in targets.into_iter().enumerate() {
            for (n, column) in sums.iter().enumerate() {
                column[row].store(target.add(at + n * V::BYTES));
            }
        }
        true
    }
}
