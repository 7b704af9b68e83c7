//! RAID-6 by Horner's rule, for sources listed from the highest power of two down to 2^0.
//!
//! ```text
//! p = q = the first source
//! for each other source v: p += v; q = 2q + v
//! ```

use super::routine::{Operands, Routine};
use super::step::{Step, Tap};
use super::vector::Vector;
use super::walk::Loop;
use core::marker::PhantomData;

pub(crate) struct Doubling<V> {
    sources: *const *mut u8,
    count: usize,
    targets: [*mut u8; 2],
    vector: PhantomData<V>,
}

impl<V: Vector> Loop for Doubling<V> {
    type Vector = V;

    #[inline(always)]
    unsafe fn new(routine: &Routine, operands: &Operands) -> Self {
        let (sources, count) = (operands.slices, routine.sources.into());
        // SAFETY: a routine with this loop has two targets, after its sources.
        Self { sources, count, targets: unsafe { *sources.add(count).cast() }, vector: PhantomData }
    }

    #[inline(always)]
    unsafe fn step<const N: usize, const WIDE: bool>(&self, step: Step<V>, _: impl Tap<V>) -> bool {
        // SAFETY: the caller's contract, and a routine with this loop has at least one source.
        unsafe {
            let mut sums = [[V::zero(); 2]; N];
            for (n, sum) in sums.iter_mut().enumerate() {
                *sum = [step.load(*self.sources, n); 2];
            }
            for index in 1..self.count {
                let source = *self.sources.add(index);
                for (n, [p, q]) in sums.iter_mut().enumerate() {
                    let value = step.load(source, n);
                    (*p, *q) = (p.xor(value).settle(), q.double().xor(value).settle());
                }
            }
            step.deliver(sums, self.targets)
        }
    }
}
