//! Multiplying buffers by tables. A length of zero or less does nothing.
//!
//! No exported function calls another: the dynamic linker could bind that call to an ISA-L in the
//! same process, whose tables may have another layout.

use crate::call::Call;
use crate::positive;
use crate::tables::{Table, Tables};
use gf_kernels::Mode;
use std::ffi::c_int;
use std::slice;

/// Sets each of `rows` buffers in `coding` to its row of `tables` times the `k` buffers in `data`.
///
/// # Safety
/// There are `rows * k` tables, `k` readable buffers and `rows` writable ones, of `len` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ec_encode_data(
    len: c_int,
    k: c_int,
    rows: c_int,
    tables: *const u8,
    data: *const *const u8,
    coding: *const *mut u8,
) {
    // SAFETY: the caller's contract.
    unsafe { encode(len, k, rows, tables, data, coding) }
}

/// # Safety
/// That of [`ec_encode_data`].
pub(crate) unsafe fn encode(
    len: c_int,
    k: c_int,
    rows: c_int,
    tables: *const u8,
    data: *const *const u8,
    coding: *const *mut u8,
) {
    let (Some(len), Ok(k), Some(rows)) = (positive(len), usize::try_from(k), positive(rows)) else {
        return;
    };
    // SAFETY: the caller's contract.
    unsafe {
        let sources = if k == 0 { &[] } else { slice::from_raw_parts(data, k) };
        let targets = slice::from_raw_parts(coding, rows);
        let tables = Tables::new(tables.cast(), rows, k, k);
        Call { mode: Mode::Overwrite, len, sources, targets }.run(tables);
    }
}

/// Adds to each of `rows` buffers in `coding` the share of `data`, source number `index` of `k`.
///
/// # Safety
/// There are `rows` rows of `k` tables, a readable buffer and `rows` writable ones, of `len` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ec_encode_data_update(
    len: c_int,
    k: c_int,
    rows: c_int,
    index: c_int,
    tables: *const u8,
    data: *const u8,
    coding: *const *mut u8,
) {
    // SAFETY: the caller's contract.
    unsafe { update(len, k, rows, index, tables, data, coding) }
}

/// # Safety
/// That of [`ec_encode_data_update`].
pub(crate) unsafe fn update(
    len: c_int,
    k: c_int,
    rows: c_int,
    index: c_int,
    tables: *const u8,
    data: *const u8,
    coding: *const *mut u8,
) {
    let (Some(len), Some(k), Some(rows)) = (positive(len), positive(k), positive(rows)) else {
        return;
    };
    // SAFETY: the caller's contract.
    unsafe {
        let targets = slice::from_raw_parts(coding, rows);
        let column = Tables::new(tables.cast::<Table>().offset(index as isize), rows, 1, k);
        Call { mode: Mode::Accumulate, len, sources: &[data], targets }.run(column);
    }
}

/// Sets `dest` to one row of `k` tables times `sources`.
///
/// # Safety
/// That of [`ec_encode_data`] with one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_vect_dot_prod(
    len: c_int,
    k: c_int,
    tables: *const u8,
    sources: *const *const u8,
    dest: *mut u8,
) {
    // SAFETY: the caller's contract.
    unsafe { encode(len, k, 1, tables, sources, &dest) }
}

/// Adds to `dest` the product of `source` and table number `index`.
///
/// # Safety
/// That table exists, `source` is readable for `len` bytes, and `dest` writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_vect_mad(
    len: c_int,
    _k: c_int,
    index: c_int,
    tables: *const u8,
    source: *const u8,
    dest: *mut u8,
) {
    // SAFETY: the caller's contract; with one row, the length of a row does not matter.
    unsafe { update(len, 1, 1, index, tables, source, &dest) }
}

/// Sets `dest` to the product of `source` and one table. Returns 0 if `len` is a positive multiple
/// of 32. Otherwise ISA-L returns how far it wrote past the end; this returns the same number, but
/// writes only `len` bytes.
///
/// # Safety
/// The table exists, `source` is readable for `len` bytes, and `dest` writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_vect_mul(
    len: c_int,
    table: *const u8,
    source: *const u8,
    dest: *mut u8,
) -> c_int {
    const VECTOR: c_int = 32;
    // SAFETY: the caller's contract.
    unsafe { encode(len, 1, 1, table, &source, &dest) };
    if len > 0 { (-len).rem_euclid(VECTOR) } else { VECTOR }
}
