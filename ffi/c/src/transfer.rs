//! What is read from shards and sent, as reads, repairs and orders all describe it.

use crate::arguments::{Buffers, List, Name, checked};
use crate::status::{Result, Status};

/// `gfec_helper`.
#[repr(C)]
pub(crate) struct HelperInfo {
    pub shard: usize,
    pub range_count: usize,
    pub read_len: usize,
    pub message_len: usize,
    pub only_copies: bool,
}

/// `gfec_range`.
#[repr(C)]
pub(crate) struct Range {
    offset: usize,
    len: usize,
}

/// `gfec_message`.
#[repr(C)]
pub(crate) struct Message {
    bytes: *const u8,
    len: usize,
}

/// Writes all of `ranges`, or none if they do not fit.
///
/// # Safety
/// `room` is null, or writable for `capacity` ranges.
pub(crate) unsafe fn write_ranges(
    ranges: impl Iterator<Item = std::ops::Range<usize>>,
    room: *mut Range,
    capacity: usize,
) -> Result<()> {
    checked("ranges", room, capacity)?;
    let ranges: List<_> = ranges.collect();
    if ranges.len() > capacity {
        let reason = format!("{} ranges, but room for {capacity}", ranges.len());
        return Err(Status::Length.because(reason));
    }
    for (index, range) in ranges.into_iter().enumerate() {
        // SAFETY: the caller's contract, and the index is below `capacity`.
        unsafe { room.add(index).write(Range { offset: range.start, len: range.len() }) };
    }
    Ok(())
}

/// # Safety
/// That of [`Buffers::read`], for each message.
pub(crate) unsafe fn receive<'a>(
    buffers: &mut Buffers,
    name: &'static str,
    messages: &[Message],
) -> Result<List<&'a [u8]>> {
    let lend = |(index, message): (usize, &Message)| {
        // SAFETY: the caller's contract.
        unsafe { buffers.read(Name(name, Some(index)), message.bytes, message.len) }
    };
    messages.iter().enumerate().map(lend).collect()
}
