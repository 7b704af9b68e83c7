//! A shortcut for the commonest batch: one call on whole buffers, such as Reed-Solomon encoding.
//!
//! On shards of a few hundred bytes, the general path's checks and address arithmetic would take as
//! long as the kernel.

use super::pass::Pass;
use super::place::Place;
use crate::call::Mode;

/// Larger stripes do not notice the general path.
pub(crate) const MAX_SLICES: usize = 32;

#[derive(Debug)]
pub(crate) struct Shortcut {
    pub pass: Pass,
    pub mode: Mode,
    /// The routine's sources as indices of inputs, then its targets as indices of outputs. Every
    /// buffer is there exactly once.
    pub order: [u8; MAX_SLICES],
    pub targets_are_in_order: bool,
}

impl Shortcut {
    /// For a batch whose only call is this pass on these places. `buffers` has their sub-chunks.
    pub fn of(
        pass: Pass,
        mode: Mode,
        inputs: usize,
        buffers: &[usize],
        places: &[Place],
    ) -> Option<Self> {
        let fits = buffers.len() <= MAX_SLICES && buffers.iter().all(|&count| count == 1);
        if !fits || usize::from(pass.routine.sources) != inputs || places.len() != buffers.len() {
            return None;
        }
        let (mut order, mut used) = ([0; MAX_SLICES], [false; MAX_SLICES]);
        for (index, place) in places.iter().enumerate() {
            let buffer = place.buffer();
            let is_right_kind = (index < inputs) == (buffer < inputs);
            if !is_right_kind || core::mem::replace(used.get_mut(buffer)?, true) {
                return None;
            }
            order[index] = buffer.checked_sub(inputs).unwrap_or(buffer) as u8;
        }
        let targets_are_in_order = order[inputs..places.len()].is_sorted();
        (mode != Mode::Compare).then_some(Self { pass, mode, order, targets_are_in_order })
    }
}
