//! A slot that is known to exist, packed into one word.

use crate::call::Slot;
use crate::error::Error;
use crate::kernel::routine::MAX_SIDE;

pub(crate) const MAX_BUFFERS: usize = 2 * MAX_SIDE;
/// In all the buffers together, and also the most temporaries.
pub(crate) const MAX_SUB_CHUNKS: usize = 1 << 22;
/// The number of the buffer that stands for the scratch space.
pub(crate) const SCRATCH: usize = MAX_BUFFERS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place(u32);

impl Place {
    /// `inputs` and `outputs` have the sub-chunks in each buffer. All are within the limits.
    #[inline]
    pub fn of(
        slot: Slot,
        inputs: &[usize],
        outputs: &[usize],
        temps: usize,
    ) -> Result<Self, Error> {
        let (buffer, index, count, reason) = match slot {
            Slot::Input(buffer, index) => {
                (buffer, index, inputs.get(buffer), "is outside the inputs")
            }
            Slot::Output(buffer, index) => (
                buffer.wrapping_add(inputs.len()),
                index,
                outputs.get(buffer),
                "is outside the outputs",
            ),
            Slot::Temp(index) => {
                (SCRATCH, index, Some(&temps), "has not been written, nor is it the next to be")
            }
        };
        match count {
            Some(&count) if index < count => Ok(Self::new(buffer, index)),
            _ => Err(Error::BadSlot { slot, reason }),
        }
    }

    #[inline(always)]
    pub fn new(buffer: usize, index: usize) -> Self {
        Self((buffer * MAX_SUB_CHUNKS + index) as u32)
    }

    /// Counting the inputs and then the outputs, or [`SCRATCH`].
    #[inline(always)]
    pub fn buffer(self) -> usize {
        self.0 as usize / MAX_SUB_CHUNKS
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize % MAX_SUB_CHUNKS
    }

    #[inline(always)]
    pub fn is_temp(self) -> bool {
        self.buffer() >= SCRATCH
    }
}
