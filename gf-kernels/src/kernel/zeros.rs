//! No sources into one target. It is rare, so every backend shares this plain loop.

use super::routine::{Delivery, Operands, Routine};
use core::slice;

/// # Safety
/// That of [`Kernel`](super::routine::Kernel), for a routine with no source and one target.
pub(crate) unsafe fn zeros(_: &Routine, operands: &Operands) -> bool {
    let len = operands.end - operands.start;
    // SAFETY: the caller's contract.
    unsafe {
        let target = (*operands.slices).wrapping_add(operands.start);
        match operands.delivery {
            Delivery::Store | Delivery::Stream => target.write_bytes(0, len),
            Delivery::Add => {}
            Delivery::Compare => {
                return slice::from_raw_parts(target, len).iter().fold(0, |all, byte| all | byte)
                    == 0;
            }
        }
    }
    true
}
