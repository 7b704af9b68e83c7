//! `libgfec_isal.so`: ISA-L's erasure-coding and RAID functions on gfec's kernels.
//!
//! Prototypes, results, return values and the 32-byte tables are those of ISA-L 2.30. Buffers may
//! have any alignment, and one may be both a source and a destination. `docs/isa-l.md` is the manual.
//!
//! A table in no known format ends the process, and so would a panic, since `extern "C"` does not
//! unwind: most of these functions have no way to tell their caller that the parity is wrong.

mod cache;
mod call;
mod erasure;
mod field;
#[cfg(target_arch = "x86_64")]
mod gfni_names;
#[cfg(target_os = "linux")]
mod mark;
mod product;
mod raid;
mod tables;

pub use erasure::{
    ec_encode_data, ec_encode_data_update, gf_vect_dot_prod, gf_vect_mad, gf_vect_mul,
};
pub use field::{gf_gen_cauchy1_matrix, gf_gen_rs_matrix, gf_inv, gf_invert_matrix, gf_mul};
pub use raid::{pq_check, pq_gen, xor_check, xor_gen};
pub use tables::{ec_init_tables, gf_vect_mul_init};

use gf_kernels::Backend;
use std::ffi::c_int;
use std::io::Write;
use std::sync::LazyLock;

/// First used by the first call that codes.
static BACKEND: LazyLock<Backend> = LazyLock::new(|| {
    #[cfg(target_os = "linux")]
    mark::set();
    Backend::from_env().unwrap_or_else(|error| {
        // Every backend gives the same bytes, so a bad name is no reason to stop an engine.
        let _ = writeln!(std::io::stderr(), "libgfec_isal: ignoring GFEC_BACKEND: {error}");
        Backend::best()
    })
});

/// A count or a length, unless it is zero or negative.
#[inline]
fn positive(number: c_int) -> Option<usize> {
    (number > 0).then_some(number as usize)
}
