//! A dense matrix whose sources may each have an *addend*, which is added as they are loaded.
//!
//! ```text
//! for each column j:
//!     x = source[j], plus addend[j] or a map of it if there is one
//!     sums[r] += table[r][j](x) for each row
//! ```
//!
//! That saves storing x and loading it again. [`Operands::extra`] points to a word with a bit for each
//! column that has an addend, a word with a bit for each of those that has a map, and the maps' tables.

use super::routine::{Operands, Routine};
use super::step::{Step, Tap};
use super::vector::Vector;
use super::walk::Loop;
use core::marker::PhantomData;

pub(crate) struct Folding<V, const R: usize> {
    start: Cursor,
    count: usize,
    targets: [*mut u8; R],
    vector: PhantomData<V>,
}

/// Where the next column's parts are.
#[derive(Clone, Copy)]
struct Cursor {
    sources: *const *mut u8,
    tables: *const u64,
    addends: *const *mut u8,
    addend_tables: *const u64,
    /// The next column's bit is the lowest of each.
    has_addend: u64,
    has_map: u64,
}

impl<V: Vector, const R: usize> Loop for Folding<V, R> {
    type Vector = V;

    #[inline(always)]
    unsafe fn new(routine: &Routine, operands: &Operands) -> Self {
        let (sources, count, extra) = (operands.slices, routine.sources.into(), operands.extra);
        // SAFETY: a routine with this loop has `R` targets after its sources, and `extra` as above.
        unsafe {
            let start = Cursor {
                sources,
                tables: operands.tables,
                addends: sources.add(count + R),
                addend_tables: extra.add(2),
                has_addend: *extra,
                has_map: *extra.add(1),
            };
            Self { start, count, targets: *sources.add(count).cast(), vector: PhantomData }
        }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(&self, step: Step<V>, _: impl Tap<V>) -> bool {
        // SAFETY: the caller's contract, and the cursor is moved over `count` columns.
        unsafe {
            let (mut sums, mut cursor, mut left) = ([[V::zero(); R]; N], self.start, self.count);
            // Two at a time, so that a three-way XOR adds both.
            while const { WIDE && V::ROOMY && V::CHEAP_PRODUCTS } && left >= 2 {
                let both = [cursor.next::<V, R, N>(step), cursor.next::<V, R, N>(step)];
                add_columns(&mut sums, both);
                left -= 2;
            }
            while left > 0 {
                add_columns(&mut sums, [cursor.next::<V, R, N>(step)]);
                left -= 1;
            }
            step.deliver(sums, self.targets)
        }
    }
}

impl Cursor {
    /// The next column's value, split, and its tables.
    ///
    /// # Safety
    /// That of [`Loop::step`], and there is another column.
    #[inline(always)]
    unsafe fn next<V: Vector, const R: usize, const N: usize>(
        &mut self,
        step: Step<V>,
    ) -> ([V::Split; N], *const u64) {
        // SAFETY: the caller's contract, and there is an addend or a table for each bit that is set.
        unsafe {
            let mut values = step.load_all::<N>(*self.sources);
            if self.has_addend & 1 == 1 {
                let addends = step.load_all::<N>(*self.addends);
                self.addends = self.addends.add(1);
                if self.has_map & 1 == 1 {
                    let table = V::table(self.addend_tables);
                    self.addend_tables = self.addend_tables.add(V::TABLE_WORDS);
                    for n in 0..N {
                        values[n] = values[n].mul_add(table, addends[n].split());
                    }
                } else {
                    for n in 0..N {
                        values[n] = values[n].xor(addends[n]);
                    }
                }
            }
            let mut splits = [V::zero().split(); N];
            for n in 0..N {
                splits[n] = values[n].split();
            }
            let tables = self.tables;
            (self.sources, self.tables) = (self.sources.add(1), tables.add(R * V::TABLE_WORDS));
            (self.has_addend, self.has_map) = (self.has_addend >> 1, self.has_map >> 1);
            (splits, tables)
        }
    }
}

/// # Safety
/// The CPU has `V`'s features, and each column has a table for each row.
#[inline(always)]
unsafe fn add_columns<V: Vector, const R: usize, const N: usize, const COLUMNS: usize>(
    sums: &mut [[V; R]; N],
    columns: [([V::Split; N], *const u64); COLUMNS],
) {
    // Written out, or the optimizer may keep the loop and move the sums to memory.
    macro_rules! each_row {
        ($($row:literal)*) => {$(
            if const { $row < R } {
                for (splits, tables) in &columns {
                    // SAFETY: the caller's contract.
                    unsafe {
                        let table = V::table(tables.add($row * V::TABLE_WORDS));
                        for n in 0..N {
                            sums[n][$row % R] = sums[n][$row % R].mul_add(table, splits[n]);
                        }
                    }
                }
            }
        )*};
    }
    each_row!(0 1 2 3);
}
