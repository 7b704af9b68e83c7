//! The general loop for a number of sources that is known when compiling.
//!
//! Where a product is one instruction, counting blocks and fetching each source's address and tables
//! is a tenth of the work. Here the addresses stay in registers, and the tables too if they fit. It
//! only overwrites, and leaves all else to the general loop, whose tables it shares.

use super::block::{Cursor, add_block};
use super::dyadic::{BLOCKS, DENSE, SHAPES_LED_BY};
use super::routine::{Operands, Routine};
use super::step::{Step, Tap};
use super::sums::unmix;
use super::vector::Vector;
use super::walk::Loop;
use core::marker::PhantomData;

/// The most tables that fit in 32 registers beside the sums and the sources.
const MAX_RESIDENT: usize = 20;

/// It has as many blocks of the shape `LEAD` as fit in `K` sources, and the rest is one of the next shape.
pub(crate) struct Fixed<V, const R: usize, const LEAD: usize, const K: usize> {
    sources: [*mut u8; K],
    tables: *const u64,
    /// A copy that no store can change, which lets the optimizer load it just once.
    resident: [u64; MAX_RESIDENT],
    targets: [*mut u8; R],
    vector: PhantomData<V>,
}

impl<V: Vector, const R: usize, const LEAD: usize, const K: usize> Fixed<V, R, LEAD, K> {
    const WORDS: usize =
        K.div_ceil(BLOCKS[LEAD].width()) * (R - BLOCKS[LEAD].table_rows(R).start) * V::TABLE_WORDS;
}

impl<V: Vector, const R: usize, const LEAD: usize, const K: usize> Loop for Fixed<V, R, LEAD, K> {
    type Vector = V;

    #[inline(always)]
    unsafe fn new(_: &Routine, operands: &Operands) -> Self {
        let mut resident = [0; MAX_RESIDENT];
        // SAFETY: a routine with this loop has `K` sources, then `R` targets, and their tables.
        unsafe {
            if const { Self::WORDS <= MAX_RESIDENT } {
                operands.tables.copy_to_nonoverlapping(resident.as_mut_ptr(), Self::WORDS);
            }
            let (sources, targets) = (*operands.slices.cast(), *operands.slices.add(K).cast());
            Self { sources, tables: operands.tables, resident, targets, vector: PhantomData }
        }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(
        &self,
        step: Step<V>,
        tap: impl Tap<V>,
    ) -> bool {
        let tables = if const { Self::WORDS <= MAX_RESIDENT } {
            self.resident.as_ptr()
        } else {
            self.tables
        };
        let start = Cursor { sources: self.sources.as_ptr(), tables, slice: 0 };
        // SAFETY: the caller's contract, and the blocks are those that the type stands for.
        unsafe {
            let mut sums = [[V::zero(); R]; N];
            // Written out, so that it is straight code whatever the optimizer unrolls.
            macro_rules! each_block {
                ($($block:literal)*) => {$(
                    if const { $block < K / BLOCKS[LEAD].width() } {
                        add_block::<V, R, N, LEAD>(&mut sums, start.after::<V, R, LEAD>($block), step, tap);
                    }
                )*};
            }
            each_block!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
            macro_rules! rest {
                ($($shape:literal)*) => {$(
                    if const { LEAD != DENSE && K % BLOCKS[LEAD].width() != 0 && SHAPES_LED_BY[LEAD][1] == $shape } {
                        let cursor = start.after::<V, R, LEAD>(K / BLOCKS[LEAD].width());
                        add_block::<V, R, N, $shape>(&mut sums, cursor, step, tap);
                    }
                )*};
            }
            rest!(2 3);
            unmix::<V, R, N, LEAD>(&mut sums);
            step.deliver(sums, self.targets)
        }
    }
}
