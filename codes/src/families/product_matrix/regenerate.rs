//! What the two kinds share: their parameters, and repair from any d helpers.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::byte;
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;

/// `(n, k, d)`, with k <= d < n.
pub(super) fn parameters(string: &mut CodeString) -> Result<(usize, usize, usize)> {
    let (n, k) = string.sizes(None)?;
    let d = string.number("d")?.unwrap_or(n - 1);
    string.finish()?;
    if d < k || d >= n {
        return Err(Error::invalid_code(format!(
            "{} needs k <= d < n, but k = {k}, d = {d} and n = {n}",
            string.family()
        )));
    }
    Ok((n, k, d))
}

pub(super) fn elements(points: impl IntoIterator<Item = usize>) -> Vec<Gf256> {
    points.into_iter().map(byte).collect()
}

/// The two halves of a repair.
pub(super) trait Regenerate: Family {
    /// The row by which every helper multiplies its shard.
    fn projection(&self, lost: usize) -> Coefficients;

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
