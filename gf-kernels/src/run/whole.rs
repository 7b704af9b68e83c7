//! Running one routine over a range of its slices, with nothing else to share the caches with.

use super::alignment::{LEAST_ALIGNED, common_head};
use super::streaming::{PROBED, is_uncached, is_worth_probing};
use crate::isa::backend::Backend;
use crate::kernel::dyadic::MAX_TALL_ROWS;
use crate::kernel::routine::{Delivery, LINE, Operands, Routine, Seam, WIDEST_STEP};
use crate::kernel::vector::{fence, prefetch};
use core::mem::MaybeUninit;

impl Routine {
    /// # Safety
    /// That of [`run`](Self::run), for a routine of this backend with no addends.
    #[inline(always)]
    pub unsafe fn run_whole(&self, backend: Backend, operands: &mut Operands) -> bool {
        // SAFETY: the caller's contract.
        unsafe {
            if operands.end - operands.start < LEAST_ALIGNED {
                self.run(operands, self.slices())
            } else {
                self.run_long(backend, operands)
            }
        }
    }

    /// # Safety
    /// That of [`run_whole`](Self::run_whole), and the range is at least a line long.
    #[inline(never)]
    unsafe fn run_long(&self, backend: Backend, operands: &mut Operands) -> bool {
        let (Operands { start, end, .. }, compiled) = (*operands, &backend.isa().compiled);
        // SAFETY: the caller's contract.
        let slices = unsafe { core::slice::from_raw_parts(operands.slices, self.slices()) };
        let (targets, last) =
            (&slices[self.sources.into()..], slices[slices.len() - 1].wrapping_add(start));
        let head =
            common_head(last.addr(), slices.iter().map(|slice| slice.addr().wrapping_add(start)));
        let is_aligned =
            |target: &*mut u8| target.addr().wrapping_add(start + head).is_multiple_of(LINE);
        operands.head = head as u8;
        // All first misses then overlap, which the loop's own loads are too far apart to do.
        slices.iter().for_each(|slice| prefetch::<0>(slice.wrapping_add(start)));
        // A short slice may end just inside another page, whose first miss nothing would hide.
        if head != 0 {
            slices.iter().for_each(|slice| prefetch::<0>(slice.wrapping_add(end - 1)));
        }
        // SAFETY: the caller's contract, and a range that is worth probing is long enough for that.
        unsafe {
            if self.is_too_wide(operands) {
                self.run_in_groups(backend, operands);
                return true;
            }
            let streams = is_worth_probing(end - start, slices.len())
                && operands.delivery == Delivery::Store
                && (compiled.realigns || compiled.streams && targets.iter().all(is_aligned))
                && is_uncached(last);
            if streams { self.stream(operands) } else { (self.kernel)(self, operands) }
        }
    }

    /// Streams all but the ends.
    ///
    /// # Safety
    /// That of [`run_whole`](Self::run_whole). The range is worth probing, and the backend can stream
    /// to the targets after the head.
    unsafe fn stream(&self, operands: &Operands) -> bool {
        let start = operands.start + usize::from(operands.head) + PROBED;
        let (end, body) = (
            operands.end - (operands.end - start) % WIDEST_STEP,
            Operands { head: 0, ..*operands },
        );
        // SAFETY: the caller's contract. The first run stores the line before the body, and the last
        // stores the lag, after the fence.
        unsafe {
            (self.kernel)(self, &Operands { end: start, ..*operands });
            let mut seams = [MaybeUninit::uninit(); MAX_TALL_ROWS];
            for (seam, slice) in seams.iter_mut().zip(self.sources.into()..self.slices()) {
                let target = (*operands.slices.add(slice)).wrapping_add(start);
                seam.write(Seam::new(*target.sub(LINE).cast(), target.addr() % LINE));
            }
            let seams = seams.as_mut_ptr().cast();
            (self.kernel)(
                self,
                &Operands { start, end, seams, delivery: Delivery::Stream, ..body },
            );
            fence();
            (self.kernel)(self, &Operands { start: end - LINE, ..body })
        }
    }
}
