//! Any number of sources into `R` targets.
//!
//! ```text
//! sums[0..R] = 0                       in registers, N vectors each
//! for each block of columns: add it    in block.rs
//! change the sums back to the plain basis, if the pass is mixed
//! for each row r and each of its lone columns x: sums[r] += table(x)
//! ```

use super::block::{Cursor, add_block};
use super::dyadic::{DENSE, ONES, PAIR, SHAPES_LED_BY, least_rows, mix, takes_lone_columns};
use super::routine::{Operands, Routine};
use super::step::{Step, Tap};
use super::vector::{Vector, forget_loads};
use super::walk::Loop;
use core::marker::PhantomData;

/// About as many sources as a CPU's own prefetcher follows. With fewer, prefetching only takes time.
const MAX_FOLLOWED: usize = 16;

/// `LEAD` is the shape of the first block.
pub(crate) struct Sums<V, const R: usize, const LEAD: usize> {
    start: Cursor,
    /// The blocks of each shape, less the first.
    counts: [usize; 3],
    /// The lone columns of each row, a byte each.
    lone: u32,
    sources: usize,
    targets: [*mut u8; R],
    vector: PhantomData<V>,
}

impl<V: Vector, const R: usize, const LEAD: usize> Loop for Sums<V, R, LEAD> {
    type Vector = V;

    #[inline(always)]
    unsafe fn new(routine: &Routine, operands: &Operands) -> Self {
        let ([first, second, third], sources) = (routine.counts.blocks, routine.sources.into());
        Self {
            start: Cursor { sources: operands.slices, tables: operands.tables, slice: 0 },
            counts: [usize::from(first) - 1, second.into(), third.into()],
            lone: u32::from_le_bytes(routine.counts.lone),
            sources,
            // SAFETY: a routine with this loop has `R` targets, after its sources.
            targets: unsafe { *operands.slices.add(sources).cast() },
            vector: PhantomData,
        }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(
        &self,
        step: Step<V>,
        tap: impl Tap<V>,
    ) -> bool {
        // SAFETY: sources and tables are laid out in the order of the shapes, as `counts` says, and
        // there is a block of the first.
        unsafe {
            let mut sums = [[V::zero(); R]; N];
            // The first block gets code of its own, in which adding to zero costs nothing.
            add_block::<V, R, N, LEAD>(&mut sums, self.start, step, tap);
            let mut cursor = self.start.after::<V, R, LEAD>(1);
            add_blocks::<V, R, N, LEAD, WIDE>(&mut sums, cursor, self.counts[0], step, tap);
            cursor = cursor.after::<V, R, LEAD>(self.counts[0]);
            macro_rules! later_shapes {
                ($($shape:literal)*) => {$(
                    if const { later_place(LEAD, R, $shape) > 0 } {
                        let place = const { later_place(LEAD, R, $shape) };
                        add_blocks::<V, R, N, $shape, false>(&mut sums, cursor, self.counts[place], step, tap);
                        cursor = cursor.after::<V, R, $shape>(self.counts[place]);
                    }
                )*};
            }
            later_shapes!(2 3 5 6);
            unmix::<V, R, N, LEAD>(&mut sums);
            if const { takes_lone_columns(LEAD, R) } && self.lone != 0 {
                add_lone_columns(&mut sums, cursor, self.lone, step, tap);
            }
            for row in 0..R {
                let mut vectors = [V::zero(); N];
                for (vector, column) in vectors.iter_mut().zip(&sums) {
                    *vector = column[row];
                }
                tap.see(self.sources + row, vectors);
            }
            step.deliver(sums, self.targets)
        }
    }
}

/// Changes the sums back to the plain basis, if the pass is mixed.
///
/// # Safety
/// The CPU has `V`'s features.
#[inline(always)]
pub(super) unsafe fn unmix<V: Vector, const R: usize, const N: usize, const LEAD: usize>(
    sums: &mut [[V; R]; N],
) {
    if const { LEAD <= PAIR } {
        for column in sums {
            // SAFETY: the caller's contract.
            mix(
                column,
                #[inline(always)]
                |a, b| unsafe { a.xor(b) },
            );
        }
    }
}

/// # Safety
/// That of [`Loop::step`], and the cursor is at the lone columns, as many as `counts` has for each row.
#[inline(always)]
unsafe fn add_lone_columns<V: Vector, const R: usize, const N: usize>(
    sums: &mut [[V; R]; N],
    mut cursor: Cursor,
    counts: u32,
    step: Step<V>,
    tap: impl Tap<V>,
) {
    macro_rules! each_row {
        ($($row:literal)*) => {$(
            if const { $row < R } {
                for _ in 0..counts.to_le_bytes()[$row] {
                    // SAFETY: the caller's contract, and each has a source and one table.
                    unsafe {
                        let (values, table) = (step.load_all::<N>(*cursor.sources), V::table(cursor.tables));
                        tap.see(cursor.slice, values);
                        for n in 0..N {
                            sums[n][$row % R] = sums[n][$row % R].mul_add(table, values[n].split());
                        }
                    }
                    cursor = cursor.after::<V, 1, DENSE>(1);
                    // Keeps the optimizer from unrolling four loops that are mostly empty.
                    forget_loads();
                }
            }
        )*};
    }
    each_row!(0 1 2 3);
}

/// Where a later shape comes in the list of `lead`, or 0 if the loop for so many rows lacks it.
const fn later_place(lead: usize, rows: usize, shape: usize) -> usize {
    match SHAPES_LED_BY[lead] {
        _ if rows < least_rows(shape) => 0,
        [_, second, ..] if *second == shape => 1,
        [_, _, third] if *third == shape => 2,
        _ => 0,
    }
}

/// # Safety
/// That of [`Loop::step`], and the cursor is at `count` blocks of this shape.
#[inline(always)]
unsafe fn add_blocks<
    V: Vector,
    const R: usize,
    const N: usize,
    const SHAPE: usize,
    const WIDE: bool,
>(
    sums: &mut [[V; R]; N],
    mut cursor: Cursor,
    count: usize,
    step: Step<V>,
    tap: impl Tap<V>,
) {
    // SAFETY: the caller's contract: each block is added only while `count` says that it is there.
    unsafe {
        // Two columns at a time halve the loop's own instructions, and let a three-way XOR add both.
        if const { WIDE && (SHAPE == DENSE || SHAPE == ONES && R == 1) } {
            if count % 2 == 1 {
                add_block::<V, R, N, SHAPE>(sums, cursor, step, tap);
                cursor = cursor.after::<V, R, SHAPE>(1);
            }
            let prefetches = const { V::CHEAP_PRODUCTS && R > 1 } && count >= MAX_FOLLOWED;
            for _ in 0..count / 2 {
                if prefetches {
                    step.prefetch::<N>(*cursor.sources);
                    step.prefetch::<N>(*cursor.sources.add(1));
                }
                add_block::<V, R, N, SHAPE>(sums, cursor, step, tap);
                add_block::<V, R, N, SHAPE>(sums, cursor.after::<V, R, SHAPE>(1), step, tap);
                cursor = cursor.after::<V, R, SHAPE>(2);
            }
        } else {
            for _ in 0..count {
                add_block::<V, R, N, SHAPE>(sums, cursor, step, tap);
                cursor = cursor.after::<V, R, SHAPE>(1);
            }
        }
    }
}
