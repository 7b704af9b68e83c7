//! One call of a backend's loop, on raw pointers.

use super::caching::Caching;
use super::dyadic::{MAX_TALL_ROWS, Shapes};
use super::vector::Lane;
use crate::call::Mode;
use core::mem::MaybeUninit;
use core::ptr;

/// A cache line, and the shortest run of bytes that the loops take.
pub(crate) const LINE: usize = 64;
/// The most sources, and the most targets, of one matrix.
pub(crate) const MAX_SLICES: usize = 256;

/// A backend's loop for one number of rows. Returns false if a comparison found a difference.
///
/// # Safety
/// That of [`Routine::run`], and `len` is at least [`LINE`].
pub(crate) type Kernel =
    unsafe fn(routine: &Routine, slices: Slices, len: usize, mode: Mode, caching: Caching) -> bool;

/// The start of each source and of each target, in the order in which a routine takes them.
#[derive(Clone, Copy)]
pub(crate) struct Slices {
    pub sources: *const *const u8,
    pub targets: *const *mut u8,
}

impl Slices {
    /// From one list, of this many sources and then the targets.
    #[inline(always)]
    pub fn of(list: &[MaybeUninit<*mut u8>], sources: usize) -> Self {
        Self { sources: list.as_ptr().cast(), targets: list.as_ptr().wrapping_add(sources).cast() }
    }
}

/// A loop together with the coefficients that it is to apply.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Routine {
    pub kernel: Kernel,
    pub tables: *const Lane,
    pub shapes: Shapes,
    /// The total width of the blocks in `shapes`: at most [`MAX_SLICES`].
    pub sources: usize,
    /// The number of rows that `kernel` was compiled for.
    pub targets: usize,
}

impl Routine {
    /// Runs over `len` bytes of each slice.
    ///
    /// # Safety
    /// `kernel` belongs to a supported backend, and `tables` holds that backend's tables for
    /// `shapes`. `slices` lists all its sources and targets, each readable for `len` bytes.
    /// Unless comparing, each target is writable and overlaps no source or other target.
    #[inline(always)]
    pub unsafe fn run(&self, slices: Slices, len: usize, mode: Mode, caching: Caching) -> bool {
        // SAFETY: the caller's contract, and each branch gets a length that it takes.
        unsafe {
            if len >= LINE {
                (self.kernel)(self, slices, len, mode, caching)
            } else if self.sources + self.targets <= 32 {
                // Most stripes, on a stack small enough for coroutines.
                self.run_short::<32>(slices, len, mode)
            } else {
                self.run_short::<{ MAX_SLICES + MAX_TALL_ROWS }>(slices, len, mode)
            }
        }
    }

    /// Runs on zero-padded copies, so that no vector reaches past the caller's bytes.
    ///
    /// # Safety
    /// That of [`run`](Self::run), `len` is below [`LINE`], and there are at most `SLICES` slices.
    #[inline(never)]
    unsafe fn run_short<const SLICES: usize>(
        &self,
        slices: Slices,
        len: usize,
        mode: Mode,
    ) -> bool {
        let mut lines = [MaybeUninit::<[u8; LINE]>::uninit(); SLICES];
        let mut copies = [MaybeUninit::<*mut u8>::uninit(); SLICES];
        let count = self.sources + self.targets;
        // SAFETY: only `len` bytes of the caller's slices are touched. The kernel gets as many
        // pointers as it needs, each to a whole initialised line of its own.
        unsafe {
            for (index, (line, copy)) in lines.iter_mut().zip(&mut copies).take(count).enumerate() {
                let line = line.write([0; LINE]).as_mut_ptr();
                let slice = match index.checked_sub(self.sources) {
                    None => *slices.sources.add(index),
                    Some(target) => *slices.targets.add(target),
                };
                ptr::copy_nonoverlapping(slice, line, len);
                copy.write(line);
            }
            let copies = Slices::of(&copies, self.sources);
            let same = (self.kernel)(self, copies, LINE, mode, Caching::Cached);
            if mode != Mode::Compare {
                for row in 0..self.targets {
                    ptr::copy_nonoverlapping(
                        *copies.targets.add(row),
                        *slices.targets.add(row),
                        len,
                    );
                }
            }
            same
        }
    }
}
