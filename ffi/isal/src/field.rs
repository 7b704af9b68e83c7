//! Scalars and small matrices over GF(2^8) modulo 0x11d. Matrices are stored row by row.

use crate::positive;
use gf_kernels::Gf256;
use std::ffi::c_int;
use std::slice;

const SINGULAR: c_int = -1;

/// The product of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn gf_mul(a: u8, b: u8) -> u8 {
    (Gf256::new(a) * Gf256::new(b)).get()
}

/// The inverse of an element, or 0 for 0.
#[unsafe(no_mangle)]
pub extern "C" fn gf_inv(a: u8) -> u8 {
    inverse_of(a)
}

fn inverse_of(a: u8) -> u8 {
    Gf256::new(a).inverse().map_or(0, Gf256::get)
}

/// Writes `n` rows of `k`: the identity, then 2^(i * j) in parity row i and column j.
///
/// # Safety
/// `matrix` is writable for `n * k` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_gen_rs_matrix(matrix: *mut u8, n: c_int, k: c_int) {
    let entry = |row, column| Gf256::new(2).pow(row - k as usize).pow(column).get();
    // SAFETY: the caller's contract.
    unsafe { write_generator(matrix, n, k, entry) }
}

/// Writes `n` rows of `k`: the identity, then 1 / (i + j) in row i and column j.
///
/// # Safety
/// `matrix` is writable for `n * k` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_gen_cauchy1_matrix(matrix: *mut u8, n: c_int, k: c_int) {
    // SAFETY: the caller's contract.
    unsafe { write_generator(matrix, n, k, |row, column| inverse_of((row ^ column) as u8)) }
}

/// # Safety
/// `matrix` is writable for `n * k` bytes.
unsafe fn write_generator(
    matrix: *mut u8,
    n: c_int,
    k: c_int,
    parity: impl Fn(usize, usize) -> u8,
) {
    let (Some(n), Some(k)) = (positive(n), positive(k)) else { return };
    for row in 0..n {
        for column in 0..k {
            let entry = if row < k { u8::from(row == column) } else { parity(row, column) };
            // SAFETY: the caller's contract.
            unsafe { matrix.add(row * k + column).write(entry) }
        }
    }
}

/// Inverts an `n` by `n` matrix, destroying it. Returns 0, or -1 if it is singular.
///
/// # Safety
/// `matrix` and `inverse` are writable for `n * n` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gf_invert_matrix(matrix: *mut u8, inverse: *mut u8, n: c_int) -> c_int {
    let Some(n) = positive(n) else { return 0 };
    // Working on a copy lets the two be one buffer.
    let mut both = vec![Gf256::ZERO; 2 * n * n];
    for (index, row) in both.chunks_mut(2 * n).enumerate() {
        // SAFETY: the caller's contract.
        let given = unsafe { slice::from_raw_parts(matrix.add(index * n), n) };
        Gf256::as_bytes_mut(&mut row[..n]).copy_from_slice(given);
        row[n + index] = Gf256::ONE;
    }
    let status = if reduce(&mut both, n).is_some() { 0 } else { SINGULAR };
    for (half, buffer) in [matrix, inverse].into_iter().enumerate() {
        for (index, row) in both.chunks(n).skip(half).step_by(2).enumerate() {
            // SAFETY: the caller's contract.
            unsafe { buffer.add(index * n).copy_from(Gf256::as_bytes(row).as_ptr(), n) }
        }
    }
    status
}

/// Gauss-Jordan elimination on `n` rows of `2 * n`, until the left half is the identity.
fn reduce(both: &mut [Gf256], n: usize) -> Option<()> {
    let width = 2 * n;
    for column in 0..n {
        let (found, scale) =
            (column..n).find_map(|row| Some((row, both[row * width + column].inverse()?)))?;
        let (above, rest) = both.split_at_mut(column * width);
        let (pivot, below) = rest.split_at_mut(width);
        if found > column {
            pivot.swap_with_slice(&mut below[(found - column - 1) * width..][..width]);
        }
        // Entries to the left of the pivot are already zero.
        pivot[column..].iter_mut().for_each(|entry| *entry *= scale);
        for row in above.chunks_mut(width).chain(below.chunks_mut(width)) {
            let factor = row[column];
            if factor != Gf256::ZERO {
                for (entry, &term) in row[column..].iter_mut().zip(&pivot[column..]) {
                    *entry += factor * term;
                }
            }
        }
    }
    Some(())
}
