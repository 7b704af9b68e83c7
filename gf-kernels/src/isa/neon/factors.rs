//! One row of multiplications in GF(2^8), as in rebuilding a shard, by polynomial products.
//!
//! ```text
//! sum = 0                                       16 bits for each byte
//! for each source x: sum += factor * x          carry-less, and not reduced
//! target = low byte of sum + x^8 * high byte    by table
//! ```
//!
//! That is four operations for 16 bytes of a source, where splitting and looking up take six. With
//! more rows the split is shared, and nothing is saved.

use super::vector::{Line, settle};
use crate::isa::description::nibble_tables;
use crate::kernel::dyadic::{Counts, Kind};
use crate::kernel::routine::{Kernel, Operands, Routine};
use crate::kernel::step::{Step, Tap};
use crate::kernel::vector::Vector;
use crate::kernel::walk::{Loop, overwrite};
use crate::maths::galois::Gf256;
use core::arch::aarch64::*;

type V = Line<0>;

/// With fewer, reducing costs as much as is saved.
const LEAST_SOURCES: u16 = 4;

pub(super) fn choose(kind: Kind, rows: usize, counts: Counts) -> Option<Kernel> {
    let fits = (kind, rows) == (Kind::Factors, 1) && counts.blocks[0] >= LEAST_SOURCES;
    fits.then_some(overwrite::<Factors, 2>)
}

/// The unreduced sums of a line, for eight bytes each.
type Unreduced = [uint8x16_t; 8];

struct Factors {
    sources: *const *mut u8,
    count: usize,
    tables: *const u64,
    /// The table of x^8.
    reduction: [uint8x16_t; 2],
    target: *mut u8,
}

impl Loop for Factors {
    type Vector = V;

    #[inline(always)]
    unsafe fn new(routine: &Routine, operands: &Operands) -> Self {
        let (sources, count, tables) = (operands.slices, routine.sources.into(), operands.tables);
        let reduction = nibble_tables(Gf256::new(0x1d).into());
        // SAFETY: a routine with this loop has one target, after its sources.
        unsafe {
            let (reduction, target) = (V::table(reduction.as_ptr()), *sources.add(count));
            Self { sources, count, tables, reduction, target }
        }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(&self, step: Step<V>, _: impl Tap<V>) -> bool {
        // SAFETY: the caller's contract, and a routine with this loop has at least one source.
        unsafe {
            let mut sums = [[vdupq_n_u8(0); 8]; N];
            // The first source gets code of its own, in which adding to zero costs nothing.
            self.add(&mut sums, 0, step);
            // Two at a time halve the loop's own instructions.
            let mut source = 1;
            while source + 1 < self.count {
                self.add(&mut sums, source, step);
                self.add(&mut sums, source + 1, step);
                source += 2;
            }
            if source < self.count {
                self.add(&mut sums, source, step);
            }
            let mut results = [[V::zero()]; N];
            for ([result], sums) in results.iter_mut().zip(sums) {
                let (mut low, mut high) = (V::zero(), V::zero());
                for at in 0..4 {
                    low.0[at] = vuzp1q_u8(sums[2 * at], sums[2 * at + 1]);
                    high.0[at] = vuzp2q_u8(sums[2 * at], sums[2 * at + 1]);
                }
                *result = low.mul_add(self.reduction, high.split());
            }
            step.deliver(results, [self.target])
        }
    }
}

impl Factors {
    /// # Safety
    /// That of [`Loop::step`], and `source` is below `count`.
    #[inline(always)]
    unsafe fn add<const N: usize>(&self, sums: &mut [Unreduced; N], source: usize, step: Step<V>) {
        // SAFETY: the caller's contract, and each source has a table.
        unsafe {
            // The table's image of 1.
            let factor = vld1_dup_p8(self.tables.add(source * V::TABLE_WORDS).cast::<u8>().add(1));
            let bytes = (*self.sources.add(source)).wrapping_add(step.at);
            // Half a register at a time, since Neoverse N1 takes twice as long over an upper half.
            for (n, sums) in sums.iter_mut().enumerate() {
                let halves = bytes.cast::<[poly8x8_t; 8]>().add(n).read_unaligned();
                for (sum, half) in sums.iter_mut().zip(halves) {
                    *sum = settle(veorq_u8(*sum, vreinterpretq_u8_p16(vmull_p8(half, factor))));
                }
            }
        }
    }
}
