//! The sizes of a code, and the coefficients with which it starts.

use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::stripe::shape::{MAX_SHARDS, Shape};
use std::fmt;

/// The length of the longest Cauchy code.
const MAX_SUB_CHUNKS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Hybrid,
    Random,
}

/// Sizes that are valid and within the limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Parameters {
    pub kind: Kind,
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub alpha: usize,
    pub beta: usize,
}

impl Parameters {
    pub fn new(kind: Kind, [n, k, d, alpha, beta]: [usize; 5]) -> Result<Self> {
        Error::check_limit("shards", n, MAX_SHARDS)?;
        Error::check_limit("sub-chunks in a stripe", n.saturating_mul(alpha), MAX_SUB_CHUNKS)?;
        if k == 0 || d < k || d >= n {
            return Err(Error::invalid_code(format!(
                "repair needs 1 <= k <= d < n, but k = {k}, d = {d} and n = {n}"
            )));
        }
        if kind == Kind::Hybrid && [d, alpha, beta] != [k + 1, 2, 1] {
            return Err(Error::invalid_code(
                "the hybrid code has d = k + 1, alpha = 2 and beta = 1",
            ));
        }
        if beta == 0 {
            return Err(Error::invalid_code("beta must be at least 1"));
        }
        let (msr, mbr) = (beta.saturating_mul(d - k + 1), beta.saturating_mul(d));
        if !(msr..=mbr).contains(&alpha) {
            return Err(Error::invalid_code(format!(
                "with k = {k}, d = {d} and beta = {beta}, alpha must be from {msr} to {mbr}, not {alpha}"
            )));
        }
        Ok(Self { kind, n, k, d, alpha, beta })
    }

    /// B_j: the min-cut to j shards that were rebuilt in turn. B_k is the size of the object.
    pub fn least_rank(&self, j: usize) -> usize {
        (0..j).map(|i| self.alpha.min((self.d - i) * self.beta)).sum()
    }

    pub fn shape(&self) -> Shape {
        Shape {
            helpers: self.d,
            data_sub_chunks: self.least_rank(self.k),
            ..Shape::mds(self.n, self.k, self.alpha)
        }
    }

    /// The rows of the coefficients that describe these shards.
    pub fn rows_of(&self, shards: &[usize]) -> Vec<usize> {
        shards.iter().flat_map(|shard| shard * self.alpha..(shard + 1) * self.alpha).collect()
    }

    /// A systematic MDS code over all the sub-chunks. The hybrid code deals out its rows, so that
    /// the data goes to the sub-chunks that never change.
    pub fn first_coefficients(&self) -> Coefficients {
        let (height, width) = (self.n * self.alpha, self.least_rank(self.k));
        let code = Coefficients::cauchy(height - width, width).below_identity();
        match self.kind {
            Kind::Random => code,
            Kind::Hybrid => {
                code.select_rows(&(0..self.n).flat_map(|i| [i, self.n + i]).collect::<Vec<_>>())
            }
        }
    }
}

impl fmt::Display for Parameters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { kind, n, k, d, alpha, beta } = self;
        match kind {
            Kind::Hybrid => write!(f, "hybrid(n={n},k={k})"),
            Kind::Random => write!(f, "random(n={n},k={k},d={d},alpha={alpha},beta={beta})"),
        }
    }
}
