//! A functional code, and the state that it saves.

use super::check::affordable;
use super::parameters::{Kind, Parameters};
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::stripe::position::Position;
use gf_kernels::{Backend, Gf256};
use std::fmt;

/// A code whose coefficients change with each repair. See the [module](crate::functional).
///
/// It describes one stripe, or many if every repair is run on them all.
#[derive(Clone)]
pub struct FunctionalCode {
    pub(super) state: State,
    pub(super) backend: Backend,
}

/// All that is saved.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct State {
    pub parameters: Parameters,
    /// How many have been committed.
    pub repairs: u64,
    /// A row for each sub-chunk of the stripe, and a column for each of the object's. It passes the
    /// rank check.
    pub coefficients: Coefficients,
}

impl FunctionalCode {
    /// Wu's hybrid code. A shard has two sub-chunks, and repair takes one from each of k + 1
    /// helpers. The first sub-chunk is always rebuilt exactly, so with n >= 2k the whole object stays
    /// at its [positions](Self::data_position) for good.
    ///
    /// # Errors
    /// Unless `1 <= k <= n - 2` and `n <= 128`, or if the rank check would take too long: when
    /// C(n - 1, k - 1) is over 1,024, for one.
    pub fn hybrid(n: usize, k: usize) -> Result<Self, Error> {
        Self::new(affordable(Kind::Hybrid, [n, k, k.saturating_add(1), 2, 1])?)
    }

    /// Random linear coding at a point of the [tradeoff](crate::tradeoff). A shard has `alpha`
    /// sub-chunks, repair takes `beta` from each of `d` helpers, and the object has as many as
    /// [any code could hold](crate::tradeoff::Tradeoff::capacity).
    ///
    /// # Errors
    /// Unless `1 <= k <= d < n`, `alpha` is from `(d - k + 1) * beta` (least storage) to `d * beta`
    /// (least traffic), and `n * alpha <= 256`; or if the rank check would take too long.
    pub fn random(n: usize, k: usize, d: usize, alpha: usize, beta: usize) -> Result<Self, Error> {
        Self::new(affordable(Kind::Random, [n, k, d, alpha, beta])?)
    }

    fn new(parameters: Parameters) -> Result<Self> {
        let state = State { parameters, repairs: 0, coefficients: parameters.first_coefficients() };
        Ok(Self { state, backend: Backend::from_env()? })
    }

    /// The same code on another backend. The bytes and the draws are the same.
    #[must_use]
    pub fn with_backend(&self, backend: Backend) -> Self {
        Self { state: self.state.clone(), backend }
    }

    /// The kernels that this code and its plans run on.
    pub fn backend(&self) -> Backend {
        self.backend
    }

    /// The shards in a stripe: n.
    pub fn shards(&self) -> usize {
        self.state.parameters.n
    }

    /// Any this many shards give back the object: k.
    pub fn min_shards(&self) -> usize {
        self.state.parameters.k
    }

    /// How many shards, whichever they are, can be lost: n - k.
    pub fn tolerance(&self) -> usize {
        self.shards() - self.min_shards()
    }

    /// The sub-chunks in each shard.
    pub fn sub_chunks(&self) -> usize {
        self.state.parameters.alpha
    }

    /// The sub-chunks into which an object is cut.
    pub fn data_sub_chunks(&self) -> usize {
        self.state.coefficients.width()
    }

    /// How many repairs have been committed. Of two saved copies, the later has more.
    pub fn repairs(&self) -> u64 {
        self.state.repairs
    }

    /// Where this sub-chunk of the object is now stored unchanged, if anywhere.
    pub fn data_position(&self, index: usize) -> Option<Position> {
        let mut unit = vec![Gf256::ZERO; self.data_sub_chunks()];
        *unit.get_mut(index)? = Gf256::ONE;
        let row = self.state.coefficients.rows().position(|row| row == unit)?;
        Some(self.state.parameters.shape().position(row))
    }
}

/// Prints the parameters, for people to read. Only [`to_bytes`](Self::to_bytes) describes the shards.
impl fmt::Display for FunctionalCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.state.parameters.to_string())
    }
}

impl fmt::Debug for FunctionalCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FunctionalCode({self} after {} repairs on {})", self.repairs(), self.backend)
    }
}

/// Codes are equal if they would be saved as the same bytes, whatever their backends.
impl PartialEq for FunctionalCode {
    fn eq(&self, other: &Self) -> bool {
        self.state == other.state
    }
}

impl Eq for FunctionalCode {}
