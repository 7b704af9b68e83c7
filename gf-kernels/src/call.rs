//! What a call names: where its sub-chunks are, and what becomes of its results.

use crate::maths::byte_map::ByteMap;

/// One sub-chunk that a call reads or writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Slot {
    /// `Input(buffer, sub_chunk)`, which is only read.
    Input(usize, usize),
    /// `Output(buffer, sub_chunk)`, which later calls may read back.
    Output(usize, usize),
    /// A temporary in the scratch space. They are numbered from 0 in the order first written.
    Temp(usize),
}

/// What a kernel does with its results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Stores them in the targets, whose old bytes do not matter.
    Overwrite,
    /// Adds (XORs) them to the targets.
    Accumulate,
    /// Compares them with the targets, which are only read.
    Compare,
}

/// A sub-chunk that a call adds to one of its sources before it multiplies.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Addend {
    pub(crate) column: usize,
    pub(crate) map: ByteMap,
    pub(crate) slot: Slot,
}

impl Addend {
    /// The most columns in a matrix whose call has addends.
    pub const MAX_COLUMNS: usize = u64::BITS as usize;

    /// Adds `map(slot)` to the source of this column.
    pub const fn new(column: usize, map: ByteMap, slot: Slot) -> Self {
        Self { column, map, slot }
    }
}
