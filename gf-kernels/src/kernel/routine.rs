//! A backend's loop with what it needs to know of a matrix, and one run of it on raw pointers.

use super::dyadic::{Counts, Kind, MAX_TALL_ROWS};
use crate::call::Mode;
use core::mem::MaybeUninit;
use core::ptr;

/// A cache line, and the shortest run of bytes that the loops take.
pub(crate) const LINE: usize = 64;
/// Every loop's step divides this.
pub(crate) const WIDEST_STEP: usize = 256;
/// The most sources, and the most targets, of one matrix.
pub(crate) const MAX_SIDE: usize = 256;
/// The most sources, targets and addends of one routine.
pub(crate) const MAX_SLICES: usize = MAX_SIDE + MAX_TALL_ROWS;

/// A backend's loop for one number of rows. Returns false if a comparison found a difference.
///
/// # Safety
/// That of [`Routine::run`], and the range is at least a [`LINE`] long.
pub(crate) type Kernel = unsafe fn(routine: &Routine, operands: &Operands) -> bool;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Routine {
    pub kernel: Kernel,
    /// The same, unless `kernel` is a quicker loop that leaves some runs to this.
    #[allow(dead_code, reason = "not every target has such loops")]
    pub general: Kernel,
    pub kind: Kind,
    pub counts: Counts,
    pub sources: u16,
    /// The number of rows that `kernel` was compiled for.
    pub targets: u8,
}

/// What becomes of a loop's results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delivery {
    Store,
    Add,
    Compare,
    /// Stored past the caches, which saves reading the targets' old bytes. The backend must be able
    /// to, there is no head, and the range is a multiple of [`WIDEST_STEP`]. Nothing may touch those
    /// bytes again before a [`fence`](super::vector::fence).
    ///
    /// Only whole lines can be stored so. If the backend realigns, a target may start anywhere, and
    /// what is stored *lags*: it starts with the end of the line before the range, taken from the row's
    /// [`Seam`], and it stops as far short of the end.
    Stream,
}

impl From<Mode> for Delivery {
    #[inline(always)]
    fn from(mode: Mode) -> Self {
        match mode {
            Mode::Overwrite => Self::Store,
            Mode::Accumulate => Self::Add,
            Mode::Compare => Self::Compare,
        }
    }
}

/// What it takes to stream one row's results to whole lines.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub(crate) struct Seam {
    /// The last line of results so far.
    pub carry: [u8; LINE],
    /// The bytes of that and of the next that make up an aligned line.
    pub order: [u8; LINE],
}

impl Seam {
    /// For a target that starts `lag` bytes past a line.
    #[inline]
    pub fn new(carry: [u8; LINE], lag: usize) -> Self {
        Self { carry, order: core::array::from_fn(|index| (LINE - lag + index) as u8) }
    }
}

/// All that differs between two runs of a routine.
#[derive(Clone, Copy)]
pub(crate) struct Operands {
    pub tables: *const u64,
    /// The sources in the order in which the routine reads them, the targets, and any addends.
    pub slices: *const *mut u8,
    /// What only some loops take: a description of the addends, or the running checksums.
    pub extra: *mut u64,
    /// When streaming, one for each row.
    pub seams: *mut Seam,
    /// The bytes to cover, as offsets from each of `slices`.
    pub start: usize,
    pub end: usize,
    /// How many bytes, below a line, to cover apart so that the rest is aligned. It changes only the speed.
    pub head: u8,
    pub delivery: Delivery,
}

impl Operands {
    #[inline(always)]
    pub fn new(
        tables: *const u64,
        slices: &[MaybeUninit<*mut u8>],
        len: usize,
        mode: Mode,
    ) -> Self {
        Self {
            tables,
            slices: slices.as_ptr().cast(),
            extra: ptr::null_mut(),
            seams: ptr::null_mut(),
            start: 0,
            end: len,
            head: 0,
            delivery: mode.into(),
        }
    }
}

impl Routine {
    /// Its sources and targets together.
    #[inline(always)]
    pub fn slices(&self) -> usize {
        usize::from(self.sources) + usize::from(self.targets)
    }

    /// `slices` counts the addends too.
    ///
    /// # Safety
    /// `kernel` belongs to a supported backend, and the operands have that backend's tables for
    /// `counts`. Every slice is readable over the range. Unless
    /// comparing, each target is writable there and overlaps no other slice.
    #[inline(always)]
    pub unsafe fn run(&self, operands: &Operands, slices: usize) -> bool {
        // SAFETY: the caller's contract, and each branch gets a length that it takes.
        unsafe {
            if operands.end - operands.start >= LINE {
                (self.kernel)(self, operands)
            } else if slices <= 32 {
                // Most stripes, on a stack small enough for coroutines.
                self.run_short::<32>(operands, slices)
            } else {
                self.run_short::<MAX_SLICES>(operands, slices)
            }
        }
    }

    /// Runs on zero-padded copies, so that no vector reaches past the caller's bytes.
    ///
    /// # Safety
    /// That of [`run`](Self::run), the range is shorter than a line, and `count <= SLICES`.
    #[inline(never)]
    unsafe fn run_short<const SLICES: usize>(&self, operands: &Operands, count: usize) -> bool {
        let mut lines = [MaybeUninit::<[u8; LINE]>::uninit(); SLICES];
        let mut copies = [MaybeUninit::<*mut u8>::uninit(); SLICES];
        let len = operands.end - operands.start;
        // SAFETY: only the range of the caller's slices is touched. The kernel gets as many pointers
        // as it needs, each to a whole initialised line of its own.
        unsafe {
            let bytes = |index| (*operands.slices.add(index)).wrapping_add(operands.start);
            for (index, (line, copy)) in lines.iter_mut().zip(&mut copies).take(count).enumerate() {
                let line = line.write([0; LINE]).as_mut_ptr();
                ptr::copy_nonoverlapping(bytes(index), line, len);
                copy.write(line);
            }
            let delivery = operands.delivery;
            let padded = Operands::new(operands.tables, &copies, LINE, Mode::Overwrite);
            let same = (self.kernel)(self, &Operands { extra: operands.extra, delivery, ..padded });
            if delivery != Delivery::Compare {
                for (index, copy) in
                    copies.iter().enumerate().take(self.slices()).skip(self.sources.into())
                {
                    ptr::copy_nonoverlapping(copy.assume_init(), bytes(index), len);
                }
            }
            same
        }
    }
}
