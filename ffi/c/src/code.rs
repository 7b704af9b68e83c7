//! Codes, and the calls on a whole stripe.

use crate::arguments::{Buffers, List, Name, array, indices, result, value};
use crate::status::{Status, c_string, guard};
use gf_codes::{Code, Error};
use std::ffi::{CStr, CString, c_char};
use std::ptr;

/// `gfec_code`.
pub(crate) struct Handle {
    pub code: Code,
    name: CString,
    backend: CString,
}

/// `gfec_info`.
#[repr(C)]
pub(crate) struct Info {
    name: *const c_char,
    backend: *const c_char,
    shards: usize,
    min_shards: usize,
    tolerance: usize,
    data_shards: usize,
    sub_chunks: usize,
    data_sub_chunks: usize,
}

fn shard(index: usize) -> Name {
    Name("shards", Some(index))
}

#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn gfec_code_new(
    text: *const c_char,
    made: *mut *mut Handle,
) -> Status {
    // SAFETY: the header's contract, and `text` is checked for null before it is read.
    guard(|| unsafe {
        let made = result("code", made)?.write(ptr::null_mut());
        value("text", text)?;
        let code: Code = CStr::from_ptr(text).to_string_lossy().parse()?;
        let (name, backend) = (c_string(&code), c_string(code.backend()));
        *made = Box::into_raw(Box::new(Handle { code, name, backend }));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn gfec_code_free(code: Option<Box<Handle>>) {
    drop(code);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_code_info(code: *const Handle, info: *mut Info) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let Handle { code, name, backend } = value("code", code)?;
        result("info", info)?.write(Info {
            name: name.as_ptr(),
            backend: backend.as_ptr(),
            shards: code.shards(),
            min_shards: code.min_shards(),
            tolerance: code.tolerance(),
            data_shards: code.data_shards().unwrap_or(0),
            sub_chunks: code.sub_chunks(),
            data_sub_chunks: code.data_sub_chunks(),
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_shard_len(
    code: *const Handle,
    object_len: usize,
    shard_len: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        result("shard_len", shard_len)?.write(value("code", code)?.code.shard_len(object_len)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn gfec_encode(
    code: *const Handle,
    object: *const u8,
    object_len: usize,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let mut buffers = Buffers::default();
        let object = buffers.read(Name("object", None), object, object_len)?;
        Ok(code.encode(object, &mut buffers.write_all("shards", shards, shard_len)?)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_encode_parity(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let data_shards = code.data_shards().ok_or(Error::NoDataShards)?;
        let (data, mut parity) = Buffers::default().split(shards, shard_len, data_shards)?;
        Ok(code.encode_parity(&data, &mut parity)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_verify(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    consistent: *mut bool,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let (code, consistent) = (&value("code", code)?.code, result("consistent", consistent)?);
        let (mut buffers, mut stripe) = (Buffers::default(), List::new());
        for (index, &start) in
            array("shards", shards, shard_count, code.shards())?.iter().enumerate()
        {
            stripe.push(buffers.read(shard(index), start, shard_len)?);
        }
        consistent.write(code.verify(&stripe)?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn gfec_rebuild(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    lost: *const usize,
    lost_count: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let lost = indices("lost", lost, lost_count, code.shards())?;
        let wanted: List<_> = lost.iter().copied().filter(|&at| !shards[at].is_null()).collect();
        // The cached plans run on one list of mutable shards, so even the survivors must be apart.
        let (mut buffers, mut stripe) = (Buffers::default(), List::new());
        for (index, &start) in shards.iter().enumerate() {
            let len = if start.is_null() && lost.contains(&index) { 0 } else { shard_len };
            stripe.push(buffers.write(shard(index), start, len)?);
        }
        Ok(code.reconstruct_some(&mut stripe, lost, &wanted)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_decode(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    lost: *const usize,
    lost_count: usize,
    object: *mut u8,
    object_len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let lost = indices("lost", lost, lost_count, code.shards())?;
        let mut buffers = Buffers::default();
        let stripe = buffers.read_present(shards, shard_len, lost)?;
        Ok(code.decode(&stripe, buffers.write(Name("object", None), object, object_len)?)?)
    })
}
