//! Running a batch by its shortcut.

use super::hint::cold_path;
use crate::call::Mode;
use crate::kernel::routine::{LINE, Operands};
use crate::prepare::batch::Batch;
use crate::prepare::shortcut::MAX_SLICES;
use core::mem::MaybeUninit;
use core::ptr;

impl Batch {
    /// Tries a shortcut that saves some tens of nanoseconds, and says whether the batch has run.
    ///
    /// It applies to one small call that writes, on whole buffers of one length. If this returns
    /// false nothing has been touched, and [`run`](Self::run) will do the work or say what is wrong.
    #[inline(always)]
    #[must_use]
    pub fn try_run(&self, inputs: &[impl AsRef<[u8]>], outputs: &mut [impl AsMut<[u8]>]) -> bool {
        self.try_run_as(None, inputs, outputs)
    }

    /// `mode` replaces the call's own.
    #[inline(always)]
    pub(crate) fn try_run_as(
        &self,
        mode: Option<Mode>,
        inputs: &[impl AsRef<[u8]>],
        outputs: &mut [impl AsMut<[u8]>],
    ) -> bool {
        let Some(shortcut) = &self.shortcut else { return false };
        let (routine, counts) = (&shortcut.pass.routine, (inputs.len(), outputs.len()));
        if inputs.is_empty() || counts != (routine.sources.into(), routine.targets.into()) {
            return false;
        }
        let len = inputs[0].as_ref().len();
        let mut slices = [MaybeUninit::<*mut u8>::uninit(); MAX_SLICES];
        // SAFETY: `order` is a permutation of the inputs and then of the outputs, which are at most
        // `MAX_SLICES` together. Each is asked once for the bytes used, those are checked to be `len`
        // long, and the outputs are borrowed mutably, so they overlap nothing.
        unsafe {
            let (sources, targets) = slices.split_at_mut_unchecked(counts.0);
            let ordered = |place: usize| usize::from(*shortcut.order.get_unchecked(place));
            let source = |place| {
                let index = if counts.0 == 1 { 0 } else { ordered(place) };
                ptr::from_ref(inputs.get_unchecked(index).as_ref()).cast_mut()
            };
            let outputs = outputs.as_mut_ptr();
            let output = |index| ptr::from_mut((*outputs.add(index)).as_mut());
            let targets = targets.get_unchecked_mut(..counts.1);
            // Later loads may have to wait until a store's address is known, so the targets'
            // addresses are best kept apart from the long chain of loads that leads to `order`.
            let gathered = if shortcut.targets_are_in_order {
                gather(targets, len, output)
            } else {
                gather(targets, len, |place| output(ordered(counts.0 + place)))
            };
            gathered
                && gather(sources, len, source)
                && len >= LINE
                && routine.run_whole(
                    self.passes.backend,
                    &mut Operands::new(
                        self.passes.tables.as_ptr().add(shortcut.pass.tables),
                        &slices,
                        len,
                        mode.unwrap_or(shortcut.mode),
                    ),
                )
        }
    }
}

/// Sets each start to that of the slice for its place, unless one is not `len` bytes long.
#[inline(always)]
fn gather(
    starts: &mut [MaybeUninit<*mut u8>],
    len: usize,
    slice: impl Fn(usize) -> *mut [u8],
) -> bool {
    for (place, start) in starts.iter_mut().enumerate() {
        let slice = slice(place);
        if slice.len() != len {
            cold_path();
            return false;
        }
        start.write(slice.cast());
    }
    true
}
