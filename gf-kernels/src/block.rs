//! The shapes of column groups that the kernel knows, shared by the planner and the loop.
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

use crate::isa::Costs;
use Entry::{One, Table, Zero};

/// The most outputs that one pass sums in registers.
pub(crate) const MAX_ROWS: usize = 4;

/// What one input of a block adds to one sum.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Entry {
    Zero,
    One,
    /// The product with this entry of the block's first column.
    Table(usize),
}

/// A pass's blocks, as the loop reads them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shapes {
    /// The shape of the first block, or a number past the last shape if there are no blocks.
    pub first: u16,
    /// For each shape, how many sources it and those before it take.
    pub ends: [u16; BLOCKS.len()],
}

impl From<Counts> for Shapes {
    #[inline]
    fn from(counts: Counts) -> Self {
        let (first, mut end) = (counts.iter().take_while(|&&count| count == 0).count() as u16, 0);
        let ends = core::array::from_fn(|shape| {
            end += counts[shape] * BLOCKS[shape].width() as u16;
            end
        });
        Self { first, ends }
    }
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

/// Every shape, widest and cheapest first. A pass runs its columns in this order.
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

/// The index in [`BLOCKS`] of a column of ones.
pub(crate) const ONES: usize = 4;
/// The index in [`BLOCKS`] of a column with no structure.
pub(crate) const DENSE: usize = 6;

/// How many blocks of each shape a pass has.
pub(crate) type Counts = [u16; BLOCKS.len()];

impl Block {
    pub const fn width(&self) -> usize {
        self.inputs.len()
    }

    /// Whether the loop for this kind of pass has code for the shape.
    pub const fn runs_in(&self, rows: usize, mixed: bool) -> bool {
        match self.inputs {
            [[One, One, ..]] => !mixed,
            [[One, ..]] => rows > 1,
            [_] => true,
            [_, _] => mixed,
            _ => mixed && rows > 2,
        }
    }

    /// The rows of the first column that need a table, in the order stored.
    pub const fn table_rows(&self, rows: usize) -> core::ops::Range<usize> {
        match self.inputs[0] {
            [One, One, ..] => rows..rows,
            [One, ..] => 1..rows,
            _ => 0..rows,
        }
    }

    /// Vector operations for one block.
    pub fn cost(&self, rows: usize, costs: Costs) -> usize {
        let input_cost = |(entries, members): (&[Entry; 4], usize)| {
            let count =
                |wanted: Entry| entries[..rows].iter().filter(|&&entry| entry == wanted).count();
            let products = rows - count(Zero) - count(One);
            let gather = (members % (1 << self.width())).count_ones() as usize - 1;
            match (products, count(One)) {
                (0, 0) => 0,
                (0, ones) => gather + ones,
                (_, ones) => gather + ones + costs.split + products * costs.product,
            }
        };
        self.inputs.iter().zip(MEMBERS).map(input_cost).sum()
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
