//! What the caller wants repaired, and at what prices.

use super::trace_scheme::Scheme;
use crate::error::{Error, Result};
use crate::stripe::shard_set::ShardSet;

pub(crate) const DEFAULT_SEARCH_STEPS: u64 = 5_000;

/// What a repair plan spends least of. The other breaks ties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
    search_steps: u64,
    schemes: Vec<Scheme>,
}

impl RepairRequest {
    /// Repairs these shards, with every other one able to help at a cost of 1.
    pub fn new(lost: &[usize]) -> Self {
        Self {
            lost: lost.to_vec(),
            down: Vec::new(),
            costs: Vec::new(),
            minimize: Minimize::default(),
            search_steps: DEFAULT_SEARCH_STEPS,
            schemes: Vec::new(),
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

    /// Sets how long to search for a Reed-Solomon [trace scheme](crate::trace), from 0 to 10^9
    /// steps. The default is 5,000, and a step takes a few microseconds whatever the code's
    /// size. More than the default never gives a worse plan. Other families do not search.
    pub fn search_steps(mut self, steps: u64) -> Self {
        self.search_steps = steps;
        self
    }

    /// Repairs one of the lost shards by this scheme instead of searching for one. Plain decoding
    /// still takes its place if that is cheaper.
    ///
    /// Planning fails if the scheme is for another code or shard, or needs a helper that is down.
    pub fn scheme(mut self, scheme: Scheme) -> Self {
        self.schemes.push(scheme);
        self
    }

    pub(crate) fn check(&self, shards: usize) -> Result<Situation<'_>> {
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
        let steps = usize::try_from(self.search_steps).unwrap_or(usize::MAX);
        Error::check_limit("search steps", steps, 1_000_000_000)?;
        self.check_schemes(shards, missing)?;
        Ok(Situation {
            lost: &self.lost,
            available: missing.others(shards),
            costs,
            minimize: self.minimize,
            lost_in_all: self.lost.len(),
            search_steps: self.search_steps,
            schemes: &self.schemes,
        })
    }

    fn check_schemes(&self, shards: usize, missing: ShardSet) -> Result<()> {
        for scheme in &self.schemes {
            let (lost, bits) = (scheme.lost(), scheme.helper_bits());
            Error::check_count("shards in the scheme", shards, bits.len())?;
            if !self.lost.contains(&lost) {
                return Err(Error::invalid_argument(format!(
                    "the scheme repairs shard {lost}, which is not among the lost shards"
                )));
            }
            if let Some(helper) = missing.iter().find(|&shard| bits[shard] > 0) {
                return Err(Error::invalid_argument(format!(
                    "the scheme for shard {lost} needs shard {helper}, which cannot help"
                )));
            }
        }
        let repaired: Vec<_> = self.schemes.iter().map(Scheme::lost).collect();
        ShardSet::checked(&repaired, shards).map(drop)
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
    /// How many shards the request rebuilds, even while `lost` is one of them alone.
    pub lost_in_all: usize,
    pub search_steps: u64,
    /// The caller's, each for a different lost shard and using only shards that can help.
    pub schemes: &'a [Scheme],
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
