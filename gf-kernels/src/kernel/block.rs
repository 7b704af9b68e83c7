//! Adding one block of columns to the sums, in one step of a loop.
//!
//! ```text
//! for each input x of the block:       a source, or the XOR of several; shapes in dyadic.rs
//!     split x once; sums[r] += table[r](x) for each row that x feeds
//! ```

use super::dyadic::{BLOCKS, Entry, MAX_ROWS, MEMBERS};
use super::routine::LINE;
use super::step::{Step, Tap};
use super::vector::{Vector, forget_loads};

/// Where the next block's sources and tables are.
#[derive(Clone, Copy)]
pub(super) struct Cursor {
    pub sources: *const *mut u8,
    pub tables: *const u64,
    /// The place of `sources` in the routine's list.
    pub slice: usize,
}

impl Cursor {
    #[inline(always)]
    pub fn after<V: Vector, const R: usize, const SHAPE: usize>(self, blocks: usize) -> Self {
        let (width, tables) = const { (BLOCKS[SHAPE].width(), BLOCKS[SHAPE].table_rows(R)) };
        Self {
            sources: self.sources.wrapping_add(blocks * width),
            tables: self.tables.wrapping_add(blocks * tables.len() * V::TABLE_WORDS),
            slice: self.slice + blocks * width,
        }
    }
}

/// # Safety
/// That of [`Loop::step`](super::walk::Loop::step), and the cursor is at a block of this shape.
#[inline(always)]
pub(super) unsafe fn add_block<V: Vector, const R: usize, const N: usize, const SHAPE: usize>(
    sums: &mut [[V; R]; N],
    cursor: Cursor,
    step: Step<V>,
    tap: impl Tap<V>,
) {
    let width = const { BLOCKS[SHAPE].width() };
    let table_rows = const { BLOCKS[SHAPE].table_rows(R) };
    // SAFETY: the block has `width` sources and a table for each of `table_rows`.
    unsafe {
        let mut columns = [core::ptr::null_mut(); 4];
        for (index, column) in columns.iter_mut().enumerate().take(width) {
            *column = *cursor.sources.add(index);
            // Long sums keep the CPU from running far enough ahead to fetch the sources itself.
            if const { !V::CHEAP_PRODUCTS && R > 1 && N * V::BYTES >= LINE } {
                step.prefetch::<N>(*column);
            }
            tap.see(cursor.slice + index, step.load_all::<N>(*column));
        }
        let tables = cursor.tables.wrapping_sub(table_rows.start * V::TABLE_WORDS);
        macro_rules! input {
            ($index:literal) => {{
                let entries = const { BLOCKS[SHAPE].inputs[$index % BLOCKS[SHAPE].width()] };
                Input { columns, members: MEMBERS[$index] % (1 << width), entries, tables }
            }};
        }
        macro_rules! each_input {
            (|$input:ident| $body:block) => { each_input!(|$input| $body 0 1 2 3) };
            (|$input:ident| $body:block $($index:literal)+) => {$(
                if const { $index < BLOCKS[SHAPE].width() } {
                    let $input = input!($index);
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
                    if const { $n < N } {
                        each_input!(|input| { input.add_vector(&mut sums[$n % N], input.value(step, $n)) });
                    }
                )*};
            }
            each_vector!(0 1 2 3);
        } else if const { V::CHAINS && BLOCKS[SHAPE].width() == 4 } {
            input!(2).add_with(input!(0), sums, step);
            input!(3).add_with(input!(1), sums, step);
        } else if const { V::CHAINS && BLOCKS[SHAPE].width() == 2 } {
            input!(1).add_with(input!(0), sums, step);
        } else {
            each_input!(|input| {
                input.add_to(sums, step);
                if width > 1 {
                    forget_loads();
                }
            });
        }
    }
}

/// One of a block's inputs A, B, C and D. All but the pointers is known when compiling.
#[derive(Clone, Copy)]
struct Input {
    columns: [*mut u8; 4],
    /// The columns whose XOR it is, as a bit set.
    members: usize,
    entries: [Entry; 4],
    /// Where the table for row 0 of the block's first column is, or would be.
    tables: *const u64,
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
        step: Step<V>,
    ) {
        // SAFETY: the caller's contract.
        unsafe {
            if const { R <= 2 } {
                let tables =
                    [self.table::<V>(0), if const { R == 2 } { self.table::<V>(1) } else { None }];
                for (n, sums) in sums.iter_mut().enumerate() {
                    let value = self.value::<V>(step, n);
                    let split = value.split();
                    self.add_term(0, &mut sums[0], tables[0], value, split);
                    if const { R == 2 } {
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
                        if const { $row < R } {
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

    /// Adds this input, and then one that has all its members, for which only the others are loaded.
    ///
    /// # Safety
    /// That of [`add_to`](Self::add_to), for both.
    #[inline(always)]
    unsafe fn add_with<V: Vector, const R: usize, const N: usize>(
        self,
        larger: Self,
        sums: &mut [[V; R]; N],
        step: Step<V>,
    ) {
        let others = Self { members: larger.members ^ self.members, ..larger };
        for (n, sums) in sums.iter_mut().enumerate() {
            // SAFETY: the caller's contract.
            unsafe {
                let value = self.value(step, n);
                self.add_vector(sums, value);
                forget_loads();
                larger.add_vector(sums, value.xor(others.value(step, n)));
                forget_loads();
            }
        }
    }

    /// # Safety
    /// That of [`add_to`](Self::add_to).
    #[inline(always)]
    unsafe fn add_vector<V: Vector, const R: usize>(self, sums: &mut [V; R], value: V) {
        // SAFETY: the caller's contract.
        unsafe {
            let split = value.split();
            macro_rules! each_row {
                ($($row:literal)*) => {$(
                    if const { $row < R } {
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
    unsafe fn value<V: Vector>(self, step: Step<V>, n: usize) -> V {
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
        Some(unsafe { V::table(self.tables.wrapping_add(index * V::TABLE_WORDS)) })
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
