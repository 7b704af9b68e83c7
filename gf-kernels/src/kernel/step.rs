//! One step of a loop: a few vectors of every slice, and what becomes of the results.

use super::routine::{Delivery, LINE, Operands, Seam};
use super::vector::{Vector, prefetch};
use core::marker::PhantomData;

/// Sees every vector that a step of the general loop reads or writes, while it is in a register.
pub(crate) trait Tap<V>: Copy {
    /// `slice` is the place in the routine's list.
    ///
    /// # Safety
    /// The CPU has the features of `V` and of the tap.
    unsafe fn see<const N: usize>(self, slice: usize, vectors: [V; N]);
}

/// Sees nothing, at no cost.
impl<V> Tap<V> for () {
    #[inline(always)]
    unsafe fn see<const N: usize>(self, _: usize, _: [V; N]) {}
}

#[derive(Clone, Copy)]
pub(crate) struct Step<V> {
    pub at: usize,
    pub delivery: Delivery,
    /// When adding, a mask of the step's bytes that no other step covers. `None` is all of them.
    pub keep: Option<*const u8>,
    /// When streaming, one for each row.
    pub seams: *mut Seam,
    pub vector: PhantomData<V>,
}

impl<V: Vector> Step<V> {
    /// The step at the start of the range.
    #[inline(always)]
    pub fn first(operands: &Operands) -> Self {
        let &Operands { start, delivery, seams, .. } = operands;
        Self { at: start, delivery, keep: None, seams, vector: PhantomData }
    }

    /// Asks for the lines that a later step of `N` vectors will need from this slice.
    #[inline(always)]
    pub fn prefetch<const N: usize>(self, slice: *const u8) {
        // Further gains on cold stripes of few shards, and loses on warm ones.
        const AHEAD: usize = 256;
        for line in 0..(N * V::BYTES).div_ceil(LINE) {
            prefetch::<AHEAD>(slice.wrapping_add(self.at).wrapping_add(line * LINE));
        }
    }

    /// Where the step's vector number `n` of a slice is. The slice's own start need not be valid.
    #[inline(always)]
    fn place(self, slice: *mut u8, n: usize) -> *mut u8 {
        slice.wrapping_add(self.at).wrapping_add(n * V::BYTES)
    }

    /// # Safety
    /// The CPU has `V`'s features, and vector `n` of the step lies within the slice.
    #[inline(always)]
    pub unsafe fn load(self, slice: *mut u8, n: usize) -> V {
        // SAFETY: the caller's contract.
        unsafe { V::load(self.place(slice, n)) }
    }

    /// # Safety
    /// That of [`load`](Self::load), for `N` vectors.
    #[inline(always)]
    pub unsafe fn load_all<const N: usize>(self, slice: *mut u8) -> [V; N] {
        // SAFETY: the caller's contract.
        unsafe {
            let mut vectors = [V::zero(); N];
            for (n, vector) in vectors.iter_mut().enumerate() {
                *vector = self.load(slice, n);
            }
            vectors
        }
    }

    /// Stores, adds or compares the step's results. Returns false if they differ from the targets.
    ///
    /// # Safety
    /// The CPU has `V`'s features, and the step lies within the targets, which are writable unless
    /// comparing. `keep` has a byte for each of the step's. To stream, see [`Delivery::Stream`].
    #[inline(always)]
    pub unsafe fn deliver<const R: usize, const N: usize>(
        self,
        mut sums: [[V; R]; N],
        targets: [*mut u8; R],
    ) -> bool {
        // SAFETY: the caller's contract.
        unsafe {
            if self.delivery != Delivery::Store {
                if const { V::STREAMS } && self.delivery == Delivery::Stream {
                    self.stream(sums, targets);
                    return true;
                }
                if let (Delivery::Add, Some(keep)) = (self.delivery, self.keep) {
                    for (n, column) in sums.iter_mut().enumerate() {
                        let keep = V::load(keep.add(n * V::BYTES));
                        for sum in column {
                            *sum = sum.and(keep);
                        }
                    }
                }
                for (row, target) in targets.into_iter().enumerate() {
                    for (n, column) in sums.iter_mut().enumerate() {
                        column[row] = column[row].xor(self.load(target, n));
                    }
                }
                if self.delivery == Delivery::Compare {
                    let mut differences = V::zero();
                    for column in sums {
                        for difference in column {
                            differences = differences.or(difference);
                        }
                    }
                    return differences.is_zero();
                }
            }
            for (row, target) in targets.into_iter().enumerate() {
                for (n, column) in sums.iter().enumerate() {
                    column[row].store(self.place(target, n));
                }
            }
            true
        }
    }

    /// Only whole aligned vectors can go past the caches, so each row lags by its own misalignment.
    ///
    /// # Safety
    /// That of [`deliver`](Self::deliver).
    #[inline(always)]
    unsafe fn stream<const R: usize, const N: usize>(
        self,
        sums: [[V; R]; N],
        targets: [*mut u8; R],
    ) {
        for (row, target) in targets.into_iter().enumerate() {
            // SAFETY: the caller's contract.
            unsafe {
                if !V::REALIGNS {
                    for (n, column) in sums.iter().enumerate() {
                        column[row].stream(self.place(target, n));
                    }
                    continue;
                }
                let seam = self.seams.add(row);
                let line = self.place(target, 0).map_addr(|address| address & !(V::BYTES - 1));
                let order = V::load((*seam).order.as_ptr());
                let mut before = V::load((*seam).carry.as_ptr());
                for (n, column) in sums.iter().enumerate() {
                    column[row].realign(before, order).stream(line.add(n * V::BYTES));
                    before = column[row];
                }
                before.store((*seam).carry.as_mut_ptr());
            }
        }
    }
}
