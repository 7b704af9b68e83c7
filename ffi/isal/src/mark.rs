//! A mark in `/proc/PID/maps` that the stand-in has coded, which `gfec-isal-check` looks for.
//!
//! Being loaded proves nothing. So the first call that codes makes one spare page of this library
//! write-only, as no loader would. That needs no file, and no system call that a sandbox could
//! forbid and still load libraries; and the mark goes when the library does.

use std::ffi::{c_int, c_void};

/// A multiple of the page size.
const PAGE: usize = if cfg!(target_arch = "x86_64") { 4 << 10 } else { 64 << 10 };
const PROT_WRITE: c_int = 2;

/// Not zero, so that it is mapped from the library's file and listed under that name.
static mut SPARE: [u8; 2 * PAGE] = [1; 2 * PAGE];

unsafe extern "C" {
    fn mprotect(start: *mut c_void, len: usize, protection: c_int) -> c_int;
}

/// If this fails, the check says no, and coding goes on.
pub(crate) fn set() {
    let page = (&raw mut SPARE).map_addr(|start| start.next_multiple_of(PAGE));
    // SAFETY: the page lies within `SPARE`, which nothing reads.
    unsafe { mprotect(page.cast(), PAGE, PROT_WRITE) };
}
