//! Patching a stripe after some of its data has changed.

use crate::arguments::{Buffers, Name, array, value};
use crate::code::Handle;
use crate::status::{Status, guard};
use gf_codes::Error;

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_update(
    code: *const Handle,
    offset: usize,
    bytes: *const u8,
    len: usize,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let mut buffers = Buffers::default();
        let new = buffers.read(Name("bytes", None), bytes, len)?;
        Ok(code.update(offset, new, &mut buffers.write_all("shards", shards, shard_len)?)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_update_parity(
    code: *const Handle,
    shard: usize,
    offset: usize,
    old: *const u8,
    new: *const u8,
    len: usize,
    parity: *const *mut u8,
    parity_count: usize,
    shard_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let expected = code.shards() - code.data_shards().ok_or(Error::NoDataShards)?;
        let parity = array("parity shards", parity, parity_count, expected)?;
        let mut buffers = Buffers::default();
        let old = buffers.read(Name("old_bytes", None), old, len)?;
        let new = buffers.read(Name("new_bytes", None), new, len)?;
        let mut parity = buffers.write_all("parity", parity, shard_len)?;
        Ok(code.update_parity(shard, offset, old, new, &mut parity)?)
    })
}
