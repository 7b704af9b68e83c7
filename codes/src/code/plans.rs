//! What a code has planned so far. Each part is made when first used.

use super::in_stripe::Rebuild;
use crate::algebra::coefficients::Coefficients;
use crate::error::Result;
use crate::program::plan::Plan;
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use crate::support::cache::Cache;
use gf_kernels::{Batch, ByteMap};
use std::sync::OnceLock;

/// The lost shards, and those of them that are wanted.
pub(super) type Pattern = (ShardSet, ShardSet);
/// Every sub-chunk that depends on one sub-chunk of data, and how.
pub(super) type Dependents = Vec<(Position, ByteMap)>;

#[derive(Default)]
pub(super) struct Plans {
    pub encode_parity: OnceLock<Plan>,
    pub encode_in_place: OnceLock<Batch>,
    pub encode_object: OnceLock<Batch>,
    pub verify: OnceLock<Batch>,
    pub add_shard: Vec<OnceLock<Plan>>,
    pub generator: OnceLock<Coefficients>,
    pub rebuilds: Cache<Pattern, Rebuild>,
    pub decodes: Cache<ShardSet, Batch>,
    pub columns: Cache<usize, Dependents>,
}

impl Plans {
    pub fn new(data_shards: usize) -> Self {
        Self { add_shard: vec![OnceLock::new(); data_shards], ..Self::default() }
    }
}

/// `OnceLock::get_or_try_init`, which is not yet stable. Racing threads may each run `make`.
#[inline]
pub(super) fn get_or_make<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    #[cold]
    fn fill<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
        make().map(|made| cell.get_or_init(|| made))
    }
    cell.get().map_or_else(|| fill(cell, make), Ok)
}
