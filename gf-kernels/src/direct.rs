//! A shortcut for the commonest batch: one call on whole buffers, such as Reed-Solomon encoding.
//!
//! On shards of a few hundred bytes, the general path's checks and address arithmetic would take as
//! long as the kernel.

use crate::Batch;
use crate::task::{LINE, Mode, Routine, prefetch_distance};
use core::mem::MaybeUninit;

/// Larger stripes do not notice the general path.
const MAX_SLICES: usize = 32;

#[derive(Debug)]
pub(crate) struct Direct {
    routine: Routine,
    mode: Mode,
    /// The routine's sources as indices of inputs, then its targets as indices of outputs. Every
    /// buffer is there exactly once.
    order: [u8; MAX_SLICES],
}

impl Direct {
    pub fn of(batch: &Batch) -> Option<Self> {
        let [call] = &batch.calls[..] else { return None };
        let routine = batch.passes[call.pass].routine;
        let fits =
            batch.buffers.len() <= MAX_SLICES && batch.buffers.iter().all(|&count| count == 1);
        if !fits || routine.sources != batch.inputs || batch.places.len() != batch.buffers.len() {
            return None;
        }
        let (mut order, mut used) = ([0; MAX_SLICES], [false; MAX_SLICES]);
        for (index, place) in batch.places.iter().enumerate() {
            let buffer = place.buffer as usize;
            let is_right_kind = (index < batch.inputs) == (buffer < batch.inputs);
            if !is_right_kind || core::mem::replace(used.get_mut(buffer)?, true) {
                return None;
            }
            order[index] = buffer.checked_sub(batch.inputs).unwrap_or(buffer) as u8;
        }
        (call.mode != Mode::Compare).then_some(Self { routine, mode: call.mode, order })
    }
}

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
        let Some(Direct { routine, mode: own_mode, order }) = &self.direct else { return false };
        let (Some(first), true) =
            (inputs.first(), (inputs.len(), outputs.len()) == (routine.sources, routine.targets))
        else {
            return false;
        };
        let len = first.as_ref().len();
        let mut slices = [MaybeUninit::<*mut u8>::uninit(); MAX_SLICES];
        // SAFETY: `order` is a permutation of the inputs and then of the outputs, which are at most
        // `MAX_SLICES` together. Each is asked for its bytes once, those are checked to be `len`
        // long, and the outputs are borrowed mutably, so they overlap nothing.
        unsafe {
            for index in 0..routine.sources {
                let input = inputs.get_unchecked(usize::from(*order.get_unchecked(index))).as_ref();
                if input.len() != len {
                    return false;
                }
                slices.get_unchecked_mut(index).write(input.as_ptr().cast_mut());
            }
            let outputs = outputs.as_mut_ptr();
            for index in routine.sources..routine.sources + routine.targets {
                let output = (*outputs.add(usize::from(*order.get_unchecked(index)))).as_mut();
                if output.len() != len {
                    return false;
                }
                slices.get_unchecked_mut(index).write(output.as_mut_ptr());
            }
            len >= LINE
                && routine.run(
                    slices.as_ptr().cast(),
                    len,
                    mode.unwrap_or(*own_mode),
                    prefetch_distance(len.wrapping_mul(routine.sources + routine.targets)),
                )
        }
    }
}
