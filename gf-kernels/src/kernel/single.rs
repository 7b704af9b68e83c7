//! One source into `R` targets: multiply, multiply-accumulate, and updating parity.
//!
//! ```text
//! load every row's table, once
//! for each step: split the source; for each row: deliver table[row](source)
//! ```

use super::routine::{Operands, Routine};
use super::step::{Step, Tap};
use super::vector::Vector;
use super::walk::Loop;

pub(crate) struct Single<V: Vector, const R: usize> {
    tables: [V::Table; R],
    source: *mut u8,
    targets: [*mut u8; R],
}

impl<V: Vector, const R: usize> Loop for Single<V, R> {
    type Vector = V;
    const UNSWITCH: bool = true;

    #[inline(always)]
    unsafe fn new(_: &Routine, operands: &Operands) -> Self {
        // SAFETY: a routine with this loop has one source, and a table and a target for each row.
        unsafe {
            let mut tables = [V::table(operands.tables); R];
            for (row, table) in tables.iter_mut().enumerate() {
                *table = V::table(operands.tables.add(row * V::TABLE_WORDS));
            }
            Self { tables, source: *operands.slices, targets: *operands.slices.add(1).cast() }
        }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(&self, step: Step<V>, _: impl Tap<V>) -> bool {
        // SAFETY: the caller's contract.
        unsafe {
            if WIDE {
                step.prefetch::<N>(self.source);
            }
            if const { V::ROOMY } {
                return self.step_by_vectors::<N>(step);
            }
            let mut splits = [step.load(self.source, 0).split(); N];
            for (n, split) in splits.iter_mut().enumerate().skip(1) {
                *split = step.load(self.source, n).split();
            }
            let mut same = true;
            for row in 0..R {
                let mut products = [[V::zero()]; N];
                for n in 0..N {
                    products[n][0] = V::zero().mul_add(self.tables[row], splits[n]);
                }
                let step = Step { seams: step.seams.wrapping_add(row), ..step };
                same &= step.deliver(products, [self.targets[row]]);
            }
            same
        }
    }
}

impl<V: Vector, const R: usize> Single<V, R> {
    /// Loads one vector of every row before storing any. A load waits for a recent store whose
    /// address has the same low bits, as the same place in the next shard often has.
    ///
    /// # Safety
    /// That of [`Loop::step`].
    #[inline(always)]
    unsafe fn step_by_vectors<const N: usize>(&self, step: Step<V>) -> bool {
        let mut same = true;
        for n in 0..N {
            let keep = step.keep.map(|keep| keep.wrapping_add(n * V::BYTES));
            let step = Step { at: step.at + n * V::BYTES, keep, ..step };
            // SAFETY: the caller's contract.
            unsafe {
                let split = step.load(self.source, 0).split();
                let mut products = [V::zero(); R];
                for (product, table) in products.iter_mut().zip(self.tables) {
                    *product = product.mul_add(table, split);
                }
                same &= step.deliver([products], self.targets);
            }
        }
        same
    }
}
