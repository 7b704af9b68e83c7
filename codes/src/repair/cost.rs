//! What a repair costs, and the least that it could.

use super::draft::Protocol;
use super::request::{Minimize, Situation};
use crate::program::plan::Operations;
use crate::stripe::shape::Shape;

/// The traffic and work of a repair, in units of one shard. Helpers' prices do not enter into it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cost {
    /// Read from the helpers' disks.
    pub read: f64,
    /// Sent over the network.
    pub sent: f64,
    /// Read and sent by naive repair, which fetches k whole shards.
    pub naive: f64,
    /// The cut-set bound: the least that any code of this size, shard length and tolerance can
    /// promise to send from this many helpers.
    pub cut_set: f64,
    /// The kernel work of the helpers and the newcomer together.
    pub operations: Operations,
}

impl Protocol {
    pub fn cost(&self, shape: Shape, situation: &Situation) -> Cost {
        let programs = || self.helpers.iter().map(|(_, program)| program);
        let shards = |sub_chunks: usize| sub_chunks as f64 / self.sub_chunks as f64;
        let helpers = shape.helpers.min(situation.by_cost().len()).max(self.helpers.len());
        Cost {
            read: shards(programs().map(|program| program.reads.len()).sum()),
            sent: shards(self.newcomer.reads.len()),
            naive: if situation.lost.is_empty() { 0.0 } else { shape.needed as f64 },
            cut_set: cut_set(shape, situation.lost.len(), helpers),
            operations: Operations::of(programs().chain([&self.newcomer]), self.sub_chunks),
        }
    }

    /// What the planner minimizes, most important first.
    pub fn price(&self, situation: &Situation) -> [f64; 3] {
        let (mut read, mut sent, mut work) = (0.0, 0.0, self.newcomer.weight());
        for (shard, program) in &self.helpers {
            read += situation.costs[*shard] * program.reads.len() as f64;
            sent += situation.costs[*shard] * program.results.len() as f64;
            work += program.weight();
        }
        let price = match situation.minimize {
            Minimize::Network => [sent, read, work as f64],
            Minimize::Disk => [read, sent, work as f64],
        };
        price.map(|amount| amount / self.sub_chunks as f64)
    }
}

/// The least d * beta / alpha with which any k shards still hold the object (Dimakis et al.).
///
/// Suppose that the k were rebuilt `lost` at a time, the odd ones first. A group with i shards
/// before it adds at most min(its size * alpha, (d - i) * beta) new sub-chunks, and the total must
/// reach M. Groups fill up in order, so each guess at how many are full gives a lower bound.
fn cut_set(shape: Shape, lost: usize, helpers: usize) -> f64 {
    if lost == 0 {
        return 0.0;
    }
    let k = shape.shards - shape.tolerance;
    let d = helpers.max(k);
    let starts: Vec<_> = (0..k).filter(|&i| i == 0 || (k - i).is_multiple_of(lost)).collect();
    let bound = |full: usize| {
        let unfilled = shape.data_sub_chunks.saturating_sub(starts[full] * shape.sub_chunks);
        let links: usize = starts[full..].iter().map(|before| d - before).sum();
        (d * unfilled) as f64 / (links * shape.sub_chunks) as f64
    };
    (0..starts.len()).map(bound).fold(0.0, f64::max)
}
