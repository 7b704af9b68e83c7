//! Multiplying buffers by tables. A length of zero or less does nothing.

use crate::cache::with_product;
use crate::product::{SHAPES_AGREE, overlap};
use crate::tables::{Table, Tables, map_of};
use crate::{BACKEND, positive};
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
    let (Some(len), Ok(k), Some(rows)) = (positive(len), usize::try_from(k), positive(rows)) else {
        return;
    };
    // SAFETY: the caller's contract.
    unsafe {
        let sources = if k == 0 { &[] } else { slice::from_raw_parts(data, k) };
        let targets = slice::from_raw_parts(coding, rows);
        let tables = Tables::new(tables.cast(), rows, k, k);
        with_product(tables, |product| product.run(Mode::Overwrite, len, sources, targets));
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
    let (Some(len), Some(k), Some(rows)) = (positive(len), positive(k), positive(rows)) else {
        return;
    };
    // SAFETY: the caller's contract.
    unsafe {
        let targets = slice::from_raw_parts(coding, rows);
        let column = Tables::new(tables.cast::<Table>().offset(index as isize), rows, 1, k);
        with_product(column, |product| product.run(Mode::Accumulate, len, &[data], targets));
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
    unsafe { ec_encode_data(len, k, 1, tables, sources, &dest) }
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
    let Some(len) = positive(len) else { return };
    // SAFETY: the caller's contract.
    unsafe {
        scale(Mode::Accumulate, len, tables.cast::<Table>().offset(index as isize), source, dest);
    }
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
    const VECTOR: usize = 32;
    let Some(len) = positive(len) else { return VECTOR as c_int };
    // SAFETY: the caller's contract.
    unsafe { scale(Mode::Overwrite, len, table.cast(), source, dest) };
    (len.next_multiple_of(VECTOR) - len) as c_int
}

/// One coefficient has no blocks to find, so it needs no preparing.
///
/// # Safety
/// That of [`gf_vect_mul`], and `len` is not zero.
unsafe fn scale(mode: Mode, len: usize, table: *const Table, source: *const u8, dest: *mut u8) {
    // SAFETY: the caller's contract, and slices are made only of buffers that are apart.
    unsafe {
        if overlap(len, &[source], &[dest]) {
            let tables = Tables::new(table, 1, 1, 1);
            with_product(tables, |product| product.run(mode, len, &[source], &[dest]));
            return;
        }
        let map = map_of(&*table);
        let (source, dest) =
            (slice::from_raw_parts(source, len), slice::from_raw_parts_mut(dest, len));
        match mode {
            Mode::Accumulate => BACKEND.mul_add(map, source, dest),
            _ => BACKEND.mul(map, source, dest),
        }
        .expect(SHAPES_AGREE);
    }
}
