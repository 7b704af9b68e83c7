//! Repair over a network.

use crate::arguments::{Buffers, Name, array, indices, numbered, result, value};
use crate::code::Handle;
use crate::scratch::with_scratch;
use crate::status::{Result, Status, guard};
use crate::transfer::{HelperInfo, Message, Range, receive, write_ranges};
use gf_codes::{Helper, Minimize, RepairPlan, RepairRequest};
use std::ffi::c_int;
use std::ptr;

/// `gfec_repair`.
pub(crate) struct Repair {
    pub plan: RepairPlan,
}

/// `gfec_request`.
#[repr(C)]
struct Request {
    lost: *const usize,
    lost_count: usize,
    down: *const usize,
    down_count: usize,
    costs: *const f64,
    cost_count: usize,
    minimize: c_int,
}

impl Request {
    /// # Safety
    /// The header's contract.
    unsafe fn read(&self, shards: usize) -> Result<RepairRequest> {
        let minimize = match self.minimize {
            0 => Minimize::Network,
            1 => Minimize::Disk,
            other => {
                return Err(Status::Argument.because(format!("minimize is {other}, not 0 or 1")));
            }
        };
        let priced = if self.cost_count == 0 { 0 } else { shards };
        // SAFETY: the caller's contract.
        let (lost, down, costs) = unsafe {
            (
                indices("lost", self.lost, self.lost_count, shards)?,
                indices("down", self.down, self.down_count, shards)?,
                array("costs", self.costs, self.cost_count, priced)?,
            )
        };
        let request = RepairRequest::new(lost).down(down).minimize(minimize);
        Ok(costs
            .iter()
            .enumerate()
            .fold(request, |request, (shard, &cost)| request.cost(shard, cost)))
    }
}

impl Repair {
    fn helper(&self, index: usize) -> Result<&Helper> {
        numbered("helper", self.plan.helpers(), index)
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_new(
    code: *const Handle,
    request: *const Request,
    made: *mut *mut Repair,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let made = result("repair", made)?.write(ptr::null_mut());
        let code = &value("code", code)?.code;
        let plan = code.plan_repair(&value("request", request)?.read(code.shards())?)?;
        *made = Box::into_raw(Box::new(Repair { plan }));
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_free(repair: Option<Box<Repair>>) {
    drop(repair);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_fingerprint(
    repair: *const Repair,
    fingerprint: *mut u64,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("fingerprint", fingerprint)?.write(value("repair", repair)?.plan.fingerprint());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_helper_count(repair: *const Repair, count: *mut usize) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("count", count)?.write(value("repair", repair)?.plan.helpers().len());
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_helper(
    repair: *const Repair,
    helper: usize,
    shard_len: usize,
    info: *mut HelperInfo,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let helper = value("repair", repair)?.helper(helper)?;
        result("info", info)?.write(HelperInfo {
            shard: helper.shard(),
            range_count: helper.ranges(shard_len)?.count(),
            read_len: helper.read_len(shard_len)?,
            message_len: helper.message_len(shard_len)?,
            only_copies: helper.only_copies(),
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_ranges(
    repair: *const Repair,
    helper: usize,
    shard_len: usize,
    ranges: *mut Range,
    capacity: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let helper = value("repair", repair)?.helper(helper)?;
        write_ranges(helper.ranges(shard_len)?, ranges, capacity)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_respond(
    repair: *const Repair,
    helper: usize,
    read: *const u8,
    read_len: usize,
    message: *mut u8,
    message_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let helper = value("repair", repair)?.helper(helper)?;
        let mut buffers = Buffers::default();
        let read = buffers.read(Name("read", None), read, read_len)?;
        let message = buffers.write(Name("message", None), message, message_len)?;
        Ok(with_scratch(|scratch| helper.respond(read, message, scratch))?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_repair_rebuild(
    repair: *const Repair,
    messages: *const Message,
    message_count: usize,
    rebuilt: *const *mut u8,
    rebuilt_count: usize,
    shard_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let plan = &value("repair", repair)?.plan;
        let messages = array("messages", messages, message_count, plan.helpers().len())?;
        let rebuilt = array("rebuilt shards", rebuilt, rebuilt_count, plan.lost().len())?;
        let mut buffers = Buffers::default();
        let received = receive(&mut buffers, "messages", messages)?;
        let mut rebuilt = buffers.write_all("rebuilt", rebuilt, shard_len)?;
        Ok(with_scratch(|scratch| plan.rebuild(&received, &mut rebuilt, scratch))?)
    })
}
