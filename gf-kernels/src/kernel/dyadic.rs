//! The shapes of column groups that the kernel knows, shared by the search for them and the loop.
//!
//! A *dyadic* 4x4 block has entry (i, j) = g[i xor j]. In the basis
//!
//! ```text
//! A = v0+v1+v2+v3    B = v1+v3    C = v2+v3    D = v3
//! ```
//!
//! it is triangular. With (a, b, c, d) the same sums of g, the outputs in that basis are
//!
//! ```text
//! A' = aA    B' = bA + aB    C' = cA + aC    D' = dA + cB + bC + aD
//! ```
//!
//! which is 9 products instead of 16, and 5 when a = 1. Half a block (v2 = v3 = 0) takes 6 instead
//! of 8. A *mixed* pass keeps its sums in this basis and changes back once, before it stores them.
//! With fewer than four rows the last equations are simply left out.

use Entry::{One, Table, Zero};

/// The most outputs that one pass sums in registers, unless it is tall.
pub(crate) const MAX_ROWS: usize = 4;
/// The most in a *tall* pass, which has only dense columns and needs 32 wide registers.
pub(crate) const MAX_TALL_ROWS: usize = 6;

/// What one input of a block adds to one sum.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Entry {
    Zero,
    One,
    /// The product with this entry of the block's first column.
    Table(usize),
}

/// A group of columns, all determined by the first.
pub(crate) struct Block {
    /// For each of A, B, C and D, as far as the block is wide: what it adds to each sum.
    pub inputs: &'static [[Entry; MAX_ROWS]],
}

/// The columns that make up A, B, C and D, as bit sets.
pub(crate) const MEMBERS: [usize; 4] = [0b1111, 0b1010, 0b1100, 0b1000];

const FULL: [Entry; 4] = [Table(0), Table(1), Table(2), Table(3)];
const UNIT: [Entry; 4] = [One, Table(1), Table(2), Table(3)];

/// Every shape. [`QUAD`], [`PAIR`] and [`DENSE`] each come just after their variant with a = 1.
pub(crate) const BLOCKS: [Block; 7] = [
    Block {
        inputs: &[
            UNIT,
            [Zero, One, Zero, Table(2)],
            [Zero, Zero, One, Table(1)],
            [Zero, Zero, Zero, One],
        ],
    },
    Block {
        inputs: &[
            FULL,
            [Zero, Table(0), Zero, Table(2)],
            [Zero, Zero, Table(0), Table(1)],
            [Zero, Zero, Zero, Table(0)],
        ],
    },
    Block { inputs: &[UNIT, [Zero, One, Zero, Table(2)]] },
    Block { inputs: &[FULL, [Zero, Table(0), Zero, Table(2)]] },
    Block { inputs: &[[One; 4]] },
    Block { inputs: &[UNIT] },
    Block { inputs: &[FULL] },
];

// Indices in `BLOCKS`.
pub(crate) const UNIT_QUAD: usize = 0;
pub(crate) const QUAD: usize = 1;
pub(crate) const UNIT_PAIR: usize = 2;
pub(crate) const PAIR: usize = 3;
pub(crate) const ONES: usize = 4;
pub(crate) const UNIT_COLUMN: usize = 5;
pub(crate) const DENSE: usize = 6;

/// For each shape that a pass can start with, the shapes that its loop has code for, in the order
/// in which they run. No loop starts with half a block whose a is 1.
pub(crate) const SHAPES_LED_BY: [&[usize]; BLOCKS.len()] = [
    &[UNIT_QUAD, UNIT_PAIR, UNIT_COLUMN],
    &[QUAD, PAIR, DENSE],
    &[],
    &[PAIR, DENSE],
    &[ONES, UNIT_COLUMN, DENSE],
    &[UNIT_COLUMN, DENSE],
    &[DENSE],
];

/// The fewest rows with which a shape saves anything.
pub(crate) const fn least_rows(shape: usize) -> usize {
    match shape {
        UNIT_QUAD | QUAD => 3,
        ONES | DENSE => 1,
        _ => 2,
    }
}

/// Whether a loop also takes *lone* columns, which have just one entry that is not zero.
pub(crate) const fn takes_lone_columns(lead: usize, rows: usize) -> bool {
    matches!((lead, rows), (DENSE, 2..=MAX_ROWS) | (QUAD, MAX_ROWS))
}

/// A pass's columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Counts {
    /// Of each shape in its list of [`SHAPES_LED_BY`].
    pub blocks: [u16; 3],
    /// The lone columns of each row. They come last.
    pub lone: [u8; MAX_ROWS],
}

impl Counts {
    /// So many blocks, all of the first shape.
    #[inline]
    pub fn of(blocks: usize) -> Self {
        Self { blocks: [blocks as u16, 0, 0], lone: [0; MAX_ROWS] }
    }
}

/// Which loop a pass runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// The general one, with the shape of its first block.
    Sums(u8),
    /// Dense, with only multiplications in GF(2^8). It takes a dense loop's tables, and no pass has
    /// this kind: it only asks a backend for a quicker loop.
    Factors,
    Single,
    Doubling,
    Folding,
    /// No sources, and one target.
    Zeros,
}

impl Block {
    pub const fn width(&self) -> usize {
        self.inputs.len()
    }

    /// The rows of the first column that need a table, in the order stored.
    pub const fn table_rows(&self, rows: usize) -> core::ops::Range<usize> {
        match self.inputs[0] {
            [One, One, ..] => rows..rows,
            [One, ..] => 1..rows,
            _ => 0..rows,
        }
    }

    /// One block's loads and XORs, its splits, and its products.
    const fn operations(&self, rows: usize) -> [u8; 3] {
        // A load counts, so that reading a source twice is not free.
        let (mut xors, mut splits, mut products) = (self.width() as u8, 0, 0);
        let mut input = 0;
        while input < self.width() {
            let (mut ones, mut tables, mut row) = (0, 0, 0);
            while row < rows {
                ones += matches!(self.inputs[input][row], One) as u8;
                tables += matches!(self.inputs[input][row], Table(_)) as u8;
                row += 1;
            }
            if ones + tables > 0 {
                xors += ones + (MEMBERS[input] % (1 << self.width())).count_ones() as u8 - 1;
            }
            (splits, products) = (splits + (tables > 0) as u8, products + tables);
            input += 1;
        }
        [xors, splits, products]
    }
}

/// A backend's vector operations, counting an XOR as one. Blocks are chosen by them.
#[derive(Clone, Copy)]
pub(crate) struct Costs {
    pub split: usize,
    /// One product and its addition to a sum.
    pub product: usize,
}

impl Costs {
    #[inline]
    pub fn of_block(self, shape: usize, rows: usize) -> usize {
        static OPERATIONS: [[[u8; 3]; MAX_ROWS]; BLOCKS.len()] = {
            let mut all = [[[0; 3]; MAX_ROWS]; BLOCKS.len()];
            let mut at = 0;
            while at < BLOCKS.len() * MAX_ROWS {
                all[at / MAX_ROWS][at % MAX_ROWS] =
                    BLOCKS[at / MAX_ROWS].operations(at % MAX_ROWS + 1);
                at += 1;
            }
            all
        };
        let [xors, splits, products] = OPERATIONS[shape][rows - 1].map(usize::from);
        xors + splits * self.split + products * self.product
    }
}

/// Changes to the basis A, B, C, D, or back: the change is its own inverse.
#[inline(always)]
pub(crate) fn mix<T: Copy>(values: &mut [T], add: impl Fn(T, T) -> T) {
    for (to, from) in [(0, 1), (2, 3), (0, 2), (1, 3)] {
        if from < values.len() {
            values[to] = add(values[to], values[from]);
        }
    }
}
