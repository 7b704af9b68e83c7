//! The row operation of every elimination.

use gf_kernels::{Backend, Gf256};
use std::sync::LazyLock;

/// `sum += factor * terms`, for rows of one length.
#[inline]
pub(crate) fn add_multiple(sum: &mut [Gf256], factor: Gf256, terms: &[Gf256]) {
    static BACKEND: LazyLock<Backend> = LazyLock::new(Backend::best);
    if factor == Gf256::ZERO {
        return;
    }
    // Short rows do not repay the setting up of a kernel call.
    if sum.len() < 32 {
        sum.iter_mut().zip(terms).for_each(|(sum, &term)| *sum += factor * term);
    } else {
        BACKEND
            .mul_add(factor, Gf256::as_bytes(terms), Gf256::as_bytes_mut(sum))
            .expect("rows have one length");
    }
}
