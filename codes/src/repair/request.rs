//! What the caller wants repaired, and at what prices.

use crate::shard_set::ShardSet;
use crate::{Error, Result};

/// What a repair plan spends least of. The other breaks ties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Minimize {
    /// Bytes that the helpers send.
    #[default]
    Network,
    /// Bytes that the helpers read.
    Disk,
}

/// The shards to repair, and the state of the rest. See [`RepairPlan`](crate::RepairPlan).
///
/// ```
/// use gf_codes::{Minimize, RepairRequest};
///
/// // Shard 3 is lost, 7 cannot be reached, and 0 is in a rack that costs four times as much.
/// let request = RepairRequest::new(&[3]).down(&[7]).cost(0, 4.0).minimize(Minimize::Disk);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct RepairRequest {
    lost: Vec<usize>,
    down: Vec<usize>,
    costs: Vec<(usize, f64)>,
    minimize: Minimize,
}

impl RepairRequest {
    /// Repairs these shards, with every other one able to help at a cost of 1.
    pub fn new(lost: &[usize]) -> Self {
        Self {
            lost: lost.to_vec(),
            down: Vec::new(),
            costs: Vec::new(),
            minimize: Minimize::default(),
        }
    }

    /// Adds shards that cannot help, but are not to be rebuilt.
    pub fn down(mut self, shards: &[usize]) -> Self {
        self.down.extend_from_slice(shards);
        self
    }

    /// Sets the relative cost of a byte from one helper: a number from 0 to 10^12.
    pub fn cost(mut self, shard: usize, cost: f64) -> Self {
        self.costs.push((shard, cost));
        self
    }

    /// Chooses what to spend least of.
    pub fn minimize(mut self, what: Minimize) -> Self {
        self.minimize = what;
        self
    }

    pub(super) fn check(&self, shards: usize) -> Result<Situation<'_>> {
        let missing =
            ShardSet::checked(&self.lost, shards)?.union(ShardSet::checked(&self.down, shards)?);
        let mut costs = vec![1.0; shards];
        for &(shard, cost) in &self.costs {
            Error::check_shard(shard, shards)?;
            if !(0.0..=1e12).contains(&cost) {
                return Err(Error::invalid_argument(format!(
                    "the cost of shard {shard} must be from 0 to 10^12, not {cost}"
                )));
            }
            costs[shard] = cost;
        }
        Ok(Situation {
            lost: &self.lost,
            available: missing.others(shards),
            costs,
            minimize: self.minimize,
        })
    }
}

/// A checked request, as a family sees it.
#[derive(Clone, Debug)]
pub(crate) struct Situation<'a> {
    /// The shards to rebuild, in the caller's order.
    pub lost: &'a [usize],
    /// For each shard, whether it can help.
    pub available: Vec<bool>,
    /// For each shard, the price of a byte.
    pub costs: Vec<f64>,
    pub minimize: Minimize,
}

impl Situation<'_> {
    /// The shards that can help, cheapest first and then by index.
    pub fn by_cost(&self) -> Vec<usize> {
        let mut shards: Vec<_> =
            (0..self.available.len()).filter(|&shard| self.available[shard]).collect();
        shards.sort_by(|&a, &b| self.costs[a].total_cmp(&self.costs[b]));
        shards
    }
}
