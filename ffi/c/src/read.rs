//! Reading a range of the object.

use crate::arguments::{Buffers, Name, array, indices, numbered, result, value};
use crate::code::Handle;
use crate::heal::Report;
use crate::scratch::with_scratch;
use crate::status::{Result, Status, guard};
use crate::transfer::{Message, Range, receive, write_ranges};
use gf_codes::{Fetch, ReadPlan, ReadRequest};
use std::ptr;

/// `gfec_read`.
struct Read {
    plan: ReadPlan,
    shards: usize,
}

/// `gfec_shard_range`.
#[repr(C)]
struct ShardRange {
    shard: usize,
    offset: usize,
    len: usize,
}

/// `gfec_read_request`.
#[repr(C)]
struct Request {
    shard_len: usize,
    offset: usize,
    len: usize,
    down: *const usize,
    down_count: usize,
    unreadable: *const ShardRange,
    unreadable_count: usize,
    /// A `bool` in C, taken as a byte so that no value is invalid.
    checked: u8,
}

/// `gfec_fetch`.
#[repr(C)]
struct FetchInfo {
    shard: usize,
    range_count: usize,
    read_len: usize,
}

fn span(offset: usize, len: usize) -> Result<std::ops::Range<usize>> {
    let overflow = || Status::Length.because(format!("{len} bytes from {offset} on have no end"));
    Ok(offset..offset.checked_add(len).ok_or_else(overflow)?)
}

impl Request {
    /// # Safety
    /// The header's contract.
    unsafe fn read(&self, shards: usize) -> Result<ReadRequest> {
        let count = self.unreadable_count;
        // SAFETY: the caller's contract.
        let (down, unreadable) = unsafe {
            (
                indices("down", self.down, self.down_count, shards)?,
                array("unreadable", self.unreadable, count, count)?,
            )
        };
        let mut request = ReadRequest::new(self.shard_len, span(self.offset, self.len)?).down(down);
        for range in unreadable {
            request = request.unreadable(range.shard, span(range.offset, range.len)?);
        }
        Ok(if self.checked == 0 { request } else { request.checked() })
    }
}

impl Read {
    fn fetch(&self, index: usize) -> Result<&Fetch> {
        numbered("fetch", self.plan.fetches(), index)
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_new(
    code: *const Handle,
    request: *const Request,
    made: *mut *mut Read,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let made = result("read", made)?.write(ptr::null_mut());
        let code = &value("code", code)?.code;
        let plan = code.plan_read(&value("request", request)?.read(code.shards())?)?;
        *made = Box::into_raw(Box::new(Read { plan, shards: code.shards() }));
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_free(read: Option<Box<Read>>) {
    drop(read);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_fetch_count(read: *const Read, count: *mut usize) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("count", count)?.write(value("read", read)?.plan.fetches().len());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_fetch(
    read: *const Read,
    fetch: usize,
    info: *mut FetchInfo,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let fetch = value("read", read)?.fetch(fetch)?;
        result("info", info)?.write(FetchInfo {
            shard: fetch.shard(),
            range_count: fetch.ranges().len(),
            read_len: fetch.read_len(),
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_ranges(
    read: *const Read,
    fetch: usize,
    ranges: *mut Range,
    capacity: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe { write_ranges(value("read", read)?.fetch(fetch)?.ranges(), ranges, capacity) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_read_run(
    read: *const Read,
    fetched: *const Message,
    fetched_count: usize,
    bytes: *mut u8,
    len: usize,
    corrupt: *mut bool,
    spare: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let Read { plan, shards } = value("read", read)?;
        let fetched = array("fetched buffers", fetched, fetched_count, plan.fetches().len())?;
        let mut buffers = Buffers::default();
        let fetched = receive(&mut buffers, "fetched", fetched)?;
        let bytes = buffers.write(Name("bytes", None), bytes, len)?;
        let report = Report::new(&mut buffers, corrupt, *shards, spare)?;
        let health = with_scratch(|scratch| plan.run(&fetched, bytes, scratch))?;
        report.write(&health.corrected, health.spare);
        Ok(())
    })
}
