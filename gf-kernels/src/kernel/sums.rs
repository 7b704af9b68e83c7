//! Any number of sources into `R` targets.
//!
//! ```text
//! sums[0..R] = 0                       in registers, N vectors each
//! for each block of columns:           shapes in dyadic.rs
//!     for each input x of the block:   a source, or the XOR of several
//!         split x once; sums[r] += table[r](x) for each row that x feeds
//! change the sums back to the plain basis, if the pass is mixed
//! ```

use super::dyadic::{
    BLOCKS, DENSE, DENSE_ONLY, EMPTY, Entry, MAX_ROWS, MEMBERS, MIXED, has_shape, mix,
};
use super::routine::Routine;
use super::vector::{Lane, Vector, forget_loads};
use super::walk::{Loop, Step};
use core::marker::PhantomData;

pub(crate) struct Sums<V, const R: usize, const SHAPES: u8> {
    start: Cursor,
    /// The shape of the first block.
    first: usize,
    /// Where each shape's sources end.
    ends: [*const *const u8; BLOCKS.len()],
    targets: [*mut u8; R],
    vector: PhantomData<V>,
}

/// Where the next block's sources and tables are.
#[derive(Clone, Copy)]
struct Cursor {
    sources: *const *const u8,
    tables: *const Lane,
}

impl<V: Vector, const R: usize, const SHAPES: u8> Loop for Sums<V, R, SHAPES> {
    type Vector = V;
    const UNSWITCH: bool = false;

    #[inline(always)]
    unsafe fn new(routine: &Routine, sources: *const *const u8, targets: *const *mut u8) -> Self {
        Self {
            start: Cursor { sources, tables: routine.tables },
            first: routine.shapes.first.into(),
            ends: routine.shapes.ends.map(|end| sources.wrapping_add(end.into())),
            // SAFETY: a routine with this loop has `R` targets.
            targets: unsafe { *targets.cast() },
            vector: PhantomData,
        }
    }

    #[inline(always)]
    fn targets(&self) -> &[*mut u8] {
        &self.targets
    }

    #[inline(always)]
    unsafe fn step<const N: usize>(&self, step: Step) -> bool {
        // SAFETY: sources and tables are laid out in the order of `BLOCKS`, as `shapes` says. There
        // is a first block unless this is the loop for none, and every shape present has code here.
        unsafe {
            let mut sums = [[V::zero(); R]; N];
            let mut cursor = self.start;
            // The first block gets code of its own, in which adding to zero costs nothing.
            macro_rules! first_of {
                ($($shape:literal)*) => {
                    $(if const { has_shape(SHAPES, R, $shape) } && self.first == $shape {
                        add_block::<V, R, N, $shape>(&mut sums, &mut cursor, step);
                    } else)* if SHAPES != EMPTY {
                        add_block::<V, R, N, DENSE>(&mut sums, &mut cursor, step);
                    }
                };
            }
            macro_rules! rest_of {
                ($($shape:literal)*) => {$(
                    while const { has_shape(SHAPES, R, $shape) } && cursor.sources < self.ends[$shape] {
                        add_block::<V, R, N, $shape>(&mut sums, &mut cursor, step);
                    }
                )*};
            }
            first_of!(0 1 2 3 4 5);
            if SHAPES == DENSE_ONLY && R <= MAX_ROWS {
                // Two at a time, to halve the loop's own instructions. Tall passes lack the registers.
                while cursor.sources < self.ends[DENSE].wrapping_sub(1) {
                    add_block::<V, R, N, DENSE>(&mut sums, &mut cursor, step);
                    add_block::<V, R, N, DENSE>(&mut sums, &mut cursor, step);
                }
                if cursor.sources < self.ends[DENSE] {
                    add_block::<V, R, N, DENSE>(&mut sums, &mut cursor, step);
                }
            } else {
                rest_of!(0 1 2 3 4 5 6);
            }
            if SHAPES == MIXED {
                for column in &mut sums {
                    mix(
                        column,
                        #[inline(always)]
                        |a, b| a.xor(b),
                    );
                }
            }
            step.deliver(sums, self.targets)
        }
    }
}

/// Adds one block to the sums and moves the cursor past it.
///
/// # Safety
/// That of [`Loop::step`], and the cursor is at a block of this shape.
#[inline(always)]
unsafe fn add_block<V: Vector, const R: usize, const N: usize, const SHAPE: usize>(
    sums: &mut [[V; R]; N],
    cursor: &mut Cursor,
    step: Step,
) {
    let width = const { BLOCKS[SHAPE].width() };
    let table_rows = const { BLOCKS[SHAPE].table_rows(R) };
    // SAFETY: the block has `width` sources and a table for each of `table_rows`.
    unsafe {
        let mut columns = [core::ptr::null(); 4];
        for (index, column) in columns.iter_mut().enumerate().take(width) {
            *column = *cursor.sources.add(index);
            step.prefetch::<V, N>(*column);
        }
        let tables = cursor.tables.wrapping_sub(table_rows.start * V::TABLE_LANES);
        macro_rules! each_input {
            (|$input:ident| $body:block) => { each_input!(|$input| $body 0 1 2 3) };
            (|$input:ident| $body:block $($index:literal)+) => {$(
                if const { $index < BLOCKS[SHAPE].width() } {
                    let entries = const { BLOCKS[SHAPE].inputs[$index % BLOCKS[SHAPE].width()] };
                    let $input = Input { columns, members: MEMBERS[$index] % (1 << width), entries, tables };
                    $body
                }
            )+};
        }
        if const { V::ROOMY && BLOCKS[SHAPE].width() > 1 } {
            // A vector at a time, so that each source is loaded once.
            // Written out, or the optimizer may keep the loop and move the sums to memory.
            const { assert!(!V::ROOMY || N <= 4) };
            macro_rules! each_vector {
                ($($n:literal)*) => {$(
                    if $n < N {
                        each_input!(|input| { input.add_vector(&mut sums[$n % N], step, $n) });
                    }
                )*};
            }
            each_vector!(0 1 2 3);
        } else {
            each_input!(|input| {
                input.add_to(sums, step);
                if width > 1 {
                    forget_loads();
                }
            });
        }
        cursor.sources = cursor.sources.add(width);
        cursor.tables = cursor.tables.add(table_rows.len() * V::TABLE_LANES);
    }
}

/// One of a block's inputs A, B, C and D. All but the pointers is known when compiling.
#[derive(Clone, Copy)]
struct Input {
    columns: [*const u8; 4],
    /// The columns whose XOR it is, as a bit set.
    members: usize,
    entries: [Entry; 4],
    /// Where the table for row 0 of the block's first column is, or would be.
    tables: *const Lane,
}

impl Input {
    #[inline(always)]
    fn entry(self, row: usize) -> Entry {
        if row < MAX_ROWS { self.entries[row] } else { Entry::Table(row) }
    }

    /// Keeps either the tables or the split vectors in registers, whichever are fewer.
    ///
    /// # Safety
    /// That of [`add_block`], whose columns and tables these are.
    #[inline(always)]
    unsafe fn add_to<V: Vector, const R: usize, const N: usize>(
        self,
        sums: &mut [[V; R]; N],
        step: Step,
    ) {
        // SAFETY: the caller's contract.
        unsafe {
            if R <= 2 {
                let tables = [self.table::<V>(0), if R == 2 { self.table::<V>(1) } else { None }];
                for (n, sums) in sums.iter_mut().enumerate() {
                    let value = self.value::<V>(step, n);
                    let split = value.split();
                    self.add_term(0, &mut sums[0], tables[0], value, split);
                    if R == 2 {
                        self.add_term(1, &mut sums[R - 1], tables[1], value, split);
                    }
                }
            } else {
                let mut values = [V::zero(); N];
                let mut splits = [V::zero().split(); N];
                for n in 0..N {
                    values[n] = self.value(step, n);
                    splits[n] = values[n].split();
                }
                // Written out, so that every entry is folded into the code whatever the optimizer unrolls.
                macro_rules! each_row {
                    ($($row:literal)*) => {$(
                        if $row < R {
                            let table = self.table::<V>($row);
                            for n in 0..N {
                                self.add_term($row, &mut sums[n][$row % R], table, values[n], splits[n]);
                            }
                        }
                    )*};
                }
                each_row!(0 1 2 3 4 5);
            }
        }
    }

    /// # Safety
    /// That of [`value`](Self::value).
    #[inline(always)]
    unsafe fn add_vector<V: Vector, const R: usize>(self, sums: &mut [V; R], step: Step, n: usize) {
        // SAFETY: the caller's contract.
        unsafe {
            let value = self.value::<V>(step, n);
            let split = value.split();
            macro_rules! each_row {
                ($($row:literal)*) => {$(
                    if $row < R {
                        self.add_term($row, &mut sums[$row % R], self.table::<V>($row), value, split);
                    }
                )*};
            }
            each_row!(0 1 2 3);
        }
    }

    /// # Safety
    /// That of [`add_to`](Self::add_to), and `n` is within the step.
    #[inline(always)]
    unsafe fn value<V: Vector>(self, step: Step, n: usize) -> V {
        // SAFETY: the caller's contract, and every member is one of the block's columns.
        unsafe {
            let mut value = V::zero();
            for index in 0..4 {
                if self.members >> index & 1 == 1 {
                    value = value.xor(step.load(self.columns[index], n));
                }
            }
            value
        }
    }

    /// # Safety
    /// That of [`add_to`](Self::add_to), and `row` is one of the pass's.
    #[inline(always)]
    unsafe fn table<V: Vector>(self, row: usize) -> Option<V::Table> {
        let Entry::Table(index) = self.entry(row) else { return None };
        // SAFETY: a row's entry names the table of that row or an earlier one, which the block has.
        Some(unsafe { V::table(self.tables.wrapping_add(index * V::TABLE_LANES)) })
    }

    /// # Safety
    /// The CPU has `V`'s features.
    #[inline(always)]
    unsafe fn add_term<V: Vector>(
        self,
        row: usize,
        sum: &mut V,
        table: Option<V::Table>,
        value: V,
        split: V::Split,
    ) {
        // SAFETY: the caller's contract.
        unsafe {
            match (table, self.entry(row)) {
                (Some(table), _) => *sum = sum.mul_add(table, split),
                (None, Entry::One) => *sum = sum.xor(value).settle(),
                (None, _) => {}
            }
        }
    }
}
