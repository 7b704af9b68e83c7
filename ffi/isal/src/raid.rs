//! RAID-5 and RAID-6: P is the XOR of the sources, and Q weighs source j by 2^j.
//!
//! Each function takes `count` buffers of `len` bytes, the parities last, and returns 0 or 1.

use crate::call::Call;
use crate::tables::{Table, Tables, table_of};
use arrayvec::ArrayVec;
use gf_kernels::{Gf256, Matrix, Mode};
use std::ffi::c_int;
use std::slice;
use std::sync::LazyLock;

const PASS: c_int = 0;
const FAIL: c_int = 1;

/// What one of ISA-L's functions computes, and what it refuses.
struct Function {
    mode: Mode,
    parities: usize,
    fewest_sources: usize,
    len_multiple: usize,
}

/// Writes P. Fails with fewer than 3 buffers.
///
/// # Safety
/// `buffers` lists `count` buffers of `len` bytes, and the last is writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn xor_gen(count: c_int, len: c_int, buffers: *const *mut u8) -> c_int {
    let it = Function { mode: Mode::Overwrite, parities: 1, fewest_sources: 2, len_multiple: 1 };
    // SAFETY: the caller's contract.
    unsafe { it.call(count, len, buffers) }
}

/// Fails unless there are at least 2 buffers, and they XOR to zero.
///
/// # Safety
/// `buffers` lists `count` buffers of `len` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn xor_check(count: c_int, len: c_int, buffers: *const *mut u8) -> c_int {
    let it = Function { mode: Mode::Compare, parities: 1, fewest_sources: 1, len_multiple: 1 };
    // SAFETY: the caller's contract.
    unsafe { it.call(count, len, buffers) }
}

/// Writes P and Q. Fails with fewer than 4 buffers, or a length that 32 does not divide.
///
/// # Safety
/// `buffers` lists `count` buffers of `len` bytes, and the last two are writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pq_gen(count: c_int, len: c_int, buffers: *const *mut u8) -> c_int {
    let it = Function { mode: Mode::Overwrite, parities: 2, fewest_sources: 2, len_multiple: 32 };
    // SAFETY: the caller's contract.
    unsafe { it.call(count, len, buffers) }
}

/// Fails unless there are at least 4 buffers, 16 divides their length, and P and Q are right.
///
/// # Safety
/// `buffers` lists `count` buffers of `len` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pq_check(count: c_int, len: c_int, buffers: *const *mut u8) -> c_int {
    let it = Function { mode: Mode::Compare, parities: 2, fewest_sources: 2, len_multiple: 16 };
    // SAFETY: the caller's contract.
    unsafe { it.call(count, len, buffers) }
}

impl Function {
    /// # Safety
    /// `buffers` lists `count` buffers of `len` bytes. Unless comparing, the parities are writable.
    #[inline(always)]
    unsafe fn call(self, count: c_int, len: c_int, buffers: *const *mut u8) -> c_int {
        static USUAL: LazyLock<Vec<Table>> = LazyLock::new(|| p_and_q(Matrix::MAX_SIDE));

        let (Ok(count), Ok(len)) = (usize::try_from(count), usize::try_from(len)) else {
            return FAIL;
        };
        if count < self.fewest_sources + self.parities || !len.is_multiple_of(self.len_multiple) {
            return FAIL;
        }
        if len == 0 {
            return PASS;
        }
        let columns = count - self.parities;
        let wide = (columns > Matrix::MAX_SIDE).then(|| p_and_q(columns));
        let both = wide.as_ref().unwrap_or_else(|| &USUAL);
        let (rows, stride) = (self.parities, both.len() / 2);
        // SAFETY: the caller's contract, and `both` has two rows of at least `columns` tables.
        let passed = unsafe {
            let mut sources: &[*const u8] = slice::from_raw_parts(buffers.cast(), columns);
            let (targets, mut mode) =
                (slice::from_raw_parts(buffers.add(columns), rows), self.mode);
            // A P that is also one of its sources just has the others added to it.
            let mut others = ArrayVec::<_, { Matrix::MAX_SIDE }>::new();
            if let (&[p], Mode::Overwrite, None) = (targets, mode, &wide) {
                others.extend(sources.iter().copied().filter(|&source| source != p));
                if others.len() + 1 == columns {
                    (sources, mode) = (&others, Mode::Accumulate);
                }
            }
            let tables = Tables::new(both.as_ptr(), rows, sources.len(), stride);
            Call { mode, len, sources, targets }.run(tables)
        };
        if passed { PASS } else { FAIL }
    }
}

/// The tables of P's row, then Q's.
fn p_and_q(sources: usize) -> Vec<Table> {
    let row = |base| (0..sources).map(move |source| table_of(Gf256::new(base).pow(source).get()));
    row(1).chain(row(2)).collect()
}
