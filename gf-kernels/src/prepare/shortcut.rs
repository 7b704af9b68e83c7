//! A shortcut for the commonest batch: one call on whole buffers, such as Reed-Solomon encoding.
//!
//! On shards of a few hundred bytes, the general path's checks and address arithmetic would take as
//! long as the kernel.

use crate::call::Mode;
use crate::kernel::routine::Routine;

/// Larger stripes do not notice the general path.
pub(crate) const MAX_SLICES: usize = 32;

#[derive(Debug)]
pub(crate) struct Shortcut {
    pub routine: Routine,
    pub mode: Mode,
    /// The routine's sources as indices of inputs, then its targets as indices of outputs. Every
    /// buffer is there exactly once.
    pub order: [u8; MAX_SLICES],
    pub targets_are_in_order: bool,
}
