//! Product-matrix codes: exact repair from any d helpers, one sub-chunk from each.
//!
//! The object fills a message matrix with a symmetry, and a shard is a row vector times that
//! matrix. By the symmetry, what a helper knows of the lost shard is its own shard times the lost
//! one's vector, whoever the other helpers are.
//!
//! Rashmi, Shah and Kumar, "Optimal exact-regenerating codes for distributed storage at the MSR and
//! MBR points via a product-matrix construction", 2011.

mod mbr;
mod msr;

pub(super) use mbr::parse as parse_mbr;
pub(super) use msr::parse as parse_msr;

use crate::family::{Family, Shape};
use crate::field::byte;
use crate::matrix::Matrix;
use crate::program::{Program, Value};
use crate::repair::{Draft, Situation};
use crate::spec::Spec;
use crate::{Error, Result};
use gf_kernels::Gf256;

/// `(n, k, d)`, with k <= d < n.
fn parameters(spec: &mut Spec) -> Result<(usize, usize, usize)> {
    let (n, k) = spec.sizes(None)?;
    let d = spec.number("d")?.unwrap_or(n - 1);
    spec.finish()?;
    if d < k || d >= n {
        return Err(Error::invalid_code(format!(
            "{} needs k <= d < n, but k = {k}, d = {d} and n = {n}",
            spec.family()
        )));
    }
    Ok((n, k, d))
}

fn elements(points: impl IntoIterator<Item = usize>) -> Vec<Gf256> {
    points.into_iter().map(byte).collect()
}

/// The two halves of a repair.
trait Regenerate: Family {
    /// The row by which every helper multiplies its shard.
    fn projection(&self, lost: usize) -> Matrix;

    /// The lost shard, from what each of d `helpers` has `sent`.
    fn regenerate(
        &self,
        program: &mut Program,
        lost: usize,
        helpers: &[usize],
        sent: &[Value],
    ) -> Vec<Value>;

    /// Repair from the d cheapest shards, if there are so many. Each shard that is rebuilt helps
    /// with the next, which takes one sub-chunk fewer from the network.
    fn repair(&self, draft: &mut Draft, situation: &Situation) -> Option<Vec<Value>> {
        let Shape { needed: k, helpers: d, .. } = self.shape();
        // Regenerating more than k shards would send more than the object.
        if situation.lost.len() > k {
            return None;
        }
        let available = situation.by_cost();
        let cheapest = available.get(..d)?;
        let mut rebuilt: Vec<Vec<Value>> = Vec::new();
        for &lost in situation.lost {
            let projection = self.projection(lost);
            let project =
                |program: &mut Program, shard: &[Value]| program.apply(&projection, shard);
            let at_hand = rebuilt.len();
            let (near, far) = (&situation.lost[..at_hand], &cheapest[..d - at_hand]);
            let mut sent = Vec::with_capacity(d);
            sent.extend(rebuilt.iter().flat_map(|shard| project(&mut draft.newcomer, shard)));
            sent.extend(far.iter().flat_map(|&helper| draft.ask(helper, project)));
            rebuilt.push(self.regenerate(&mut draft.newcomer, lost, &[near, far].concat(), &sent));
        }
        Some(rebuilt.concat())
    }
}
