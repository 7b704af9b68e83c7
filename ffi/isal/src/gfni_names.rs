//! The names under which ISA-L 2.31 and 2.32 export their GFNI code.
//!
//! ISA-L's functions of these names take only GFNI tables, and would make wrong parity of the
//! stand-in's. So the stand-in has them all, and reads either format. ISA-L's own `ec_encode_data`
//! and the like reach them through the dynamic linker too.
//!
//! The two that make tables write the format of 2.32, not nibbles: an ISA-L in the same process may
//! hand them to a kernel that is not listed here. They replace 2.31's, whose tables take 8 bytes
//! each and so cannot be told from the others by their content.

use crate::erasure::{encode, update};
use crate::tables::{gfni_table_of, write_tables};
use std::ffi::c_int;

/// Exports each name as a function with these arguments and this body.
macro_rules! export {
    ($($name:ident)+: $arguments:tt => $body:expr) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name $arguments {
            // SAFETY: the caller's contract is that of the name without its instruction set.
            unsafe { $body }
        }
    )+};
}

/// Exports the kernels that write a fixed number of rows.
macro_rules! export_rows {
    ($rows:literal: $($dot_prod:ident)+, $($mad:ident)+) => {
        export!($($dot_prod)+:
            (len: c_int, k: c_int, tables: *const u8, data: *const *const u8, coding: *const *mut u8)
            => encode(len, k, $rows, tables, data, coding));
        export!($($mad)+:
            (len: c_int, k: c_int, index: c_int, tables: *const u8, data: *const u8, coding: *const *mut u8)
            => update(len, k, $rows, index, tables, data, coding));
    };
}

export!(ec_init_tables_gfni: (k: c_int, rows: c_int, matrix: *const u8, tables: *mut u8)
    => write_tables(k, rows, matrix, tables, gfni_table_of));
export!(gf_vect_mul_init_gfni: (constant: u8, table: *mut u8)
    => write_tables(1, 1, &constant, table, gfni_table_of));

export!(ec_encode_data_avx2_gfni ec_encode_data_avx512_gfni:
    (len: c_int, k: c_int, rows: c_int, tables: *const u8, data: *const *const u8, coding: *const *mut u8)
    => encode(len, k, rows, tables, data, coding));
export!(ec_encode_data_update_avx2_gfni ec_encode_data_update_avx512_gfni:
    (len: c_int, k: c_int, rows: c_int, index: c_int, tables: *const u8, data: *const u8, coding: *const *mut u8)
    => update(len, k, rows, index, tables, data, coding));
export!(gf_vect_dot_prod_avx2_gfni gf_vect_dot_prod_avx512_gfni:
    (len: c_int, k: c_int, tables: *const u8, data: *const *const u8, dest: *mut u8)
    => encode(len, k, 1, tables, data, &dest));
export!(gf_vect_mad_avx2_gfni gf_vect_mad_avx512_gfni:
    (len: c_int, _k: c_int, index: c_int, tables: *const u8, data: *const u8, dest: *mut u8)
    => update(len, 1, 1, index, tables, data, &dest));

export_rows!(2: gf_2vect_dot_prod_avx2_gfni gf_2vect_dot_prod_avx512_gfni,
    gf_2vect_mad_avx2_gfni gf_2vect_mad_avx512_gfni);
export_rows!(3: gf_3vect_dot_prod_avx2_gfni gf_3vect_dot_prod_avx512_gfni,
    gf_3vect_mad_avx2_gfni gf_3vect_mad_avx512_gfni);
export_rows!(4: gf_4vect_dot_prod_avx512_gfni, gf_4vect_mad_avx2_gfni gf_4vect_mad_avx512_gfni);
export_rows!(5: gf_5vect_dot_prod_avx512_gfni, gf_5vect_mad_avx2_gfni gf_5vect_mad_avx512_gfni);
export_rows!(6: gf_6vect_dot_prod_avx512_gfni, gf_6vect_mad_avx512_gfni);

/// As in ISA-L 2.32, returns 1 and writes nothing unless 32 divides `len`.
#[unsafe(no_mangle)]
unsafe extern "C" fn gf_vect_mul_avx2_gfni(
    len: c_int,
    table: *const u8,
    source: *const u8,
    dest: *mut u8,
) -> c_int {
    if len % 32 != 0 {
        return 1;
    }
    // SAFETY: the caller's contract is that of `gf_vect_mul`.
    unsafe { encode(len, 1, 1, table, &source, &dest) };
    0
}
