//! Any number of sources into `R` targets.
//!
//! ```text
//! sums[0..R] = 0                       in registers, N vectors each
//! for each block of columns:           shapes in dyadic.rs
//!     for each input x of the block:   a source, or the XOR of several
//!         split x once; sums[r] += table[r](x) for each row that x feeds
//! change the sums back to the plain basis, if the pass is mixed
//! for each row r and each of its lone columns x: sums[r] += table(x)
//! ```

use super::dyadic::{
    BLOCKS, DENSE, Entry, MAX_ROWS, MEMBERS, ONES, PAIR, SHAPES_LED_BY, least_rows, mix,
    takes_lone_columns,
};
use super::routine::{LINE, Operands, Routine};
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

/// # Safety
/// That of [`Loop::step`], and the cursor is at a block of this shape.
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
                    if const { $n < N } {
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

    /// # Safety
    /// That of [`value`](Self::value).
    #[inline(always)]
    unsafe fn add_vector<V: Vector, const R: usize>(
        self,
        sums: &mut [V; R],
        step: Step<V>,
        n: usize,
    ) {
        // SAFETY: the caller's contract.
        unsafe {
            let value = self.value::<V>(step, n);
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
