//! RAID-6 by Horner's rule, for sources listed from the highest power of two down to 2^0.
//!
//! ```text
//! p = q = the first source
//! for each other source v: p += v; q = 2q + v
//! ```

use super::routine::Routine;
use super::vector::Vector;
use super::walk::{Loop, Step};
use core::marker::PhantomData;

pub(crate) struct Doubling<V> {
    sources: *const *const u8,
    count: usize,
    targets: [*mut u8; 2],
    vector: PhantomData<V>,
}

impl<V: Vector> Loop for Doubling<V> {
    type Vector = V;
    const UNSWITCH: bool = false;

    #[inline(always)]
    unsafe fn new(routine: &Routine, sources: *const *const u8, targets: *const *mut u8) -> Self {
        // SAFETY: a routine with this loop has two targets.
        let targets = unsafe { *targets.cast() };
        Self { sources, count: routine.sources, targets, vector: PhantomData }
    }

    #[inline(always)]
    fn targets(&self) -> &[*mut u8] {
        &self.targets
    }

    #[inline(always)]
    unsafe fn step<const N: usize>(&self, step: Step) -> bool {
        // SAFETY: the caller's contract, and a routine with this loop has at least one source.
        unsafe {
            let mut sums = [[V::zero(); 2]; N];
            step.prefetch::<V, N>(*self.sources);
            for (n, sum) in sums.iter_mut().enumerate() {
                *sum = [step.load(*self.sources, n); 2];
            }
            for index in 1..self.count {
                let source = *self.sources.add(index);
                step.prefetch::<V, N>(source);
                for (n, [p, q]) in sums.iter_mut().enumerate() {
                    let value = step.load(source, n);
                    (*p, *q) = (p.xor(value).settle(), q.double().xor(value).settle());
                }
            }
            step.deliver(sums, self.targets)
        }
    }
}
