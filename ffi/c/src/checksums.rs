//! Encoding and rebuilding that also give each shard's CRC32C.

use crate::arguments::{Buffers, Name, array, indices, value};
use crate::code::Handle;
use crate::status::{Result, Status, guard};
use gf_codes::Error;

/// # Safety
/// That of [`Buffers::write`], for `count` aligned numbers.
unsafe fn lend<'a>(buffers: &mut Buffers, start: *mut u32, count: usize) -> Result<&'a mut [u32]> {
    // SAFETY: the caller's contract, and the numbers are those bytes.
    unsafe {
        let bytes =
            buffers.write(Name("checksums", None), start.cast(), count * size_of::<u32>())?;
        Ok(std::slice::from_raw_parts_mut(bytes.as_mut_ptr().cast(), count))
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_encode_with_checksums(
    code: *const Handle,
    object: *const u8,
    object_len: usize,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    checksums: *mut u32,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let mut buffers = Buffers::default();
        let object = buffers.read(Name("object", None), object, object_len)?;
        let mut stripe = buffers.write_all("shards", shards, shard_len)?;
        let checksums = lend(&mut buffers, checksums, shard_count)?;
        Ok(code.encode_with_checksums(object, &mut stripe, checksums)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_encode_parity_with_checksums(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    checksums: *mut u32,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let data_shards = code.data_shards().ok_or(Error::NoDataShards)?;
        let mut buffers = Buffers::default();
        let (data, mut parity) = buffers.split(shards, shard_len, data_shards)?;
        let checksums = lend(&mut buffers, checksums, shard_count)?;
        Ok(code.encode_parity_with_checksums(&data, &mut parity, checksums)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_rebuild_with_checksums(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    lost: *const usize,
    lost_count: usize,
    checksums: *mut u32,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let lost = indices("lost", lost, lost_count, code.shards())?;
        let mut buffers = Buffers::default();
        let mut stripe = buffers.write_all("shards", shards, shard_len)?;
        let checksums = lend(&mut buffers, checksums, shard_count)?;
        Ok(code.reconstruct_with_checksums(&mut stripe, lost, checksums)?)
    })
}
