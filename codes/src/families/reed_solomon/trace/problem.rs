//! What every search is given.

use crate::algebra::bits::{Column, rank};
use crate::families::reed_solomon::scalar::ScalarCode;
use gf_kernels::Gf256;

/// One shard to repair, and what the others charge.
pub(crate) struct Problem<'a> {
    pub code: &'a ScalarCode,
    pub lost: usize,
    /// The shards that can help, cheapest first.
    pub helpers: Vec<usize>,
    /// The price of a bit from each shard, or zero if it cannot help.
    pub weights: Vec<u64>,
}

impl<'a> Problem<'a> {
    pub fn new(code: &'a ScalarCode, lost: usize, weights: &[u32]) -> Self {
        let shards = code.parity.width() + code.parity.height();
        let weights: Vec<_> = weights[..shards].iter().map(|&weight| u64::from(weight)).collect();
        let mut helpers: Vec<_> = (0..shards).filter(|&shard| weights[shard] > 0).collect();
        helpers.sort_by_key(|&helper| weights[helper]);
        Self { code, lost, helpers, weights }
    }

    pub fn price(&self, columns: &[Column]) -> u64 {
        columns.iter().zip(&self.weights).map(|(column, weight)| weight * rank(column) as u64).sum()
    }

    /// The weight of the dearest helper in a check.
    pub fn dearest(&self, check: &[Gf256]) -> u64 {
        let used = self.helpers.iter().rfind(|&&helper| check[helper] != Gf256::ZERO);
        used.map_or(0, |&helper| self.weights[helper])
    }
}
