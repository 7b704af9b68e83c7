//! LESS: an MDS code of 2 <= α <= m sub-chunks, made of α + 1 overlapping Reed-Solomon words.
//!
//! The shards form groups 0 to α, and each group has a *long stripe*. Sub-chunk s of a shard of group
//! g lies in two: stripe g, and stripe s, or stripe α if s = g. Sub-chunk s of shard j has the point
//! p = 2^(j + σs), and over each stripe the sum of p^t times the sub-chunk is zero for t < m. The
//! checks of any one stripe are the sum of the others'.
//!
//! A stripe holds the whole of its group and one sub-chunk of each other shard, so it alone repairs
//! a shard of the group. σ is the least that makes the points distinct and the code MDS.
//!
//! Cheng, Li, Li, Hu and Lee, "LESS is more for I/O-efficient repairs in erasure-coded storage",
//! 2026. The points are not theirs.

use super::local::LocalRepair;
use super::{SEARCH_BUDGET, check_parities};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::even_runs;
use crate::algebra::minors::{Budget, is_mds};
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::{Family, left_out};
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// The powers of 2 that differ.
const POINTS: usize = 255;

/// Common (k, m, α), each with the σ that the search takes long to reach.
const STORED: [([usize; 3], usize); 7] = [
    ([16, 4, 2], 216),
    ([11, 4, 4], 48),
    ([12, 4, 4], 48),
    ([13, 4, 4], 119),
    ([14, 4, 4], 77),
    ([15, 4, 4], 49),
    ([8, 5, 5], 95),
];

#[derive(Debug)]
struct Less {
    stripes: LongStripes,
    repair: LocalRepair,
}

/// Sub-chunks are numbered shard by shard.
#[derive(Debug)]
struct LongStripes {
    m: usize,
    alpha: usize,
    /// For each sub-chunk, its shard's stripe and then its other one.
    ends: Vec<[usize; 2]>,
    points: Vec<Gf256>,
}

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let m = n - k;
    let alpha = string.number("alpha")?.unwrap_or(m);
    string.finish()?;
    check_parities("less", k, m)?;
    if !(2..=m).contains(&alpha) {
        return Err(Error::invalid_code(format!("alpha must be from 2 to m = {m}, not {alpha}")));
    }
    let Some(stripes) = LongStripes::find(k, m, alpha, &mut Budget(SEARCH_BUDGET)) else {
        let mut budget = Budget(SEARCH_BUDGET / 4);
        let works = |&fewer: &usize| LongStripes::find(k, m, fewer, &mut budget).is_some();
        let other = match (2..alpha).rev().find(works) {
            Some(fewer) => format!("less:k={k},m={m},alpha={fewer}"),
            None => format!("piggyback:k={k},m={m},ways=1"),
        };
        return Err(Error::invalid_code(format!(
            "no points were found with which less at {k}+{m} and alpha = {alpha} survives every \
             loss of {m} shards; use {other}"
        )));
    };
    let members = |stripe| stripes.ends.iter().map(|ends| ends.contains(&stripe)).collect();
    let repair = LocalRepair {
        shape: Shape { helpers: k + alpha - 1, ..Shape::mds(n, k, alpha) },
        checks: stripes.all_checks(),
        neighbourhoods: (0..=alpha).map(members).collect(),
    };
    Ok(Arc::new(Less { stripes, repair }))
}

impl LongStripes {
    fn find(k: usize, m: usize, alpha: usize, budget: &mut Budget) -> Option<Self> {
        let stored = STORED.iter().find(|(shape, _)| *shape == [k, m, alpha]);
        let first = stored.map_or(1, |&(_, sigma)| sigma);
        (first..POINTS).find_map(|sigma| Self::checked(k + m, m, alpha, sigma, budget))
    }

    /// `None` unless the points differ and the code is proved MDS.
    fn checked(
        n: usize,
        m: usize,
        alpha: usize,
        sigma: usize,
        budget: &mut Budget,
    ) -> Option<Self> {
        let exponents = || (0..n * alpha).map(|at| (at / alpha + sigma * (at % alpha)) % POINTS);
        let mut is_used = [false; POINTS];
        let are_distinct = exponents().all(|at| !std::mem::replace(&mut is_used[at], true));
        if !are_distinct || !budget.spend(m * alpha * n * alpha) {
            return None;
        }
        let mut ends = Vec::new();
        for (group, shards) in even_runs(n, alpha + 1).enumerate() {
            let both = |s| [group, if s == group { alpha } else { s }];
            ends.extend(shards.flat_map(|_| (0..alpha).map(both)));
        }
        let points = exponents().map(|exponent| Gf256::new(2).pow(exponent)).collect();
        let stripes = Self { m, alpha, ends, points };
        is_mds(&stripes.all_checks(), alpha, budget).then_some(stripes)
    }

    /// The m checks of each of these stripes, on these sub-chunks.
    fn checks(&self, stripes: &[usize], sub_chunks: &[usize]) -> Coefficients {
        Coefficients::from_fn(stripes.len() * self.m, sub_chunks.len(), |row, column| {
            let (at, stripe) = (sub_chunks[column], stripes[row / self.m]);
            if self.ends[at].contains(&stripe) {
                self.points[at].pow(row % self.m)
            } else {
                Gf256::ZERO
            }
        })
    }

    fn all_checks(&self) -> Coefficients {
        self.checks(&Vec::from_iter(0..self.alpha), &Vec::from_iter(0..self.ends.len()))
    }

    /// Fills in the sub-chunks of m absent shards.
    ///
    /// A stripe whose group is whole lacks just m sub-chunks, and is solved alone. The rest are
    /// solved together, but for one, which would add nothing.
    fn complete(&self, program: &mut Program, mut values: Vec<Option<Value>>) -> Vec<Value> {
        let all = || 0..self.ends.len();
        let is_whole =
            |&stripe: &usize| all().all(|at| self.ends[at][0] != stripe || values[at].is_some());
        let (alone, mut together): (Vec<_>, Vec<_>) = (0..=self.alpha).partition(is_whole);
        together.pop();
        for block in alone.chunks(1).chain([&together[..]]) {
            let members = |stripes: &[usize], is_known: bool| -> Vec<_> {
                let is_in = |at: usize| self.ends[at].iter().any(|end| stripes.contains(end));
                all().filter(|&at| is_in(at) && values[at].is_some() == is_known).collect()
            };
            let unknown = members(block, false);
            let inverse = self.checks(block, &unknown).inverse().expect("the code is MDS");
            let mut apply = |stripes: &[usize], then: Option<&Coefficients>| {
                let known = members(stripes, true);
                let checks = self.checks(stripes, &known);
                let sources = Vec::from_iter(known.iter().flat_map(|&at| values[at]));
                program.apply(&then.map_or(checks.clone(), |then| then.times(&checks)), &sources)
            };
            // Over several stripes, the product with the inverse would be dense where the checks are not.
            let solved = if block.len() == 1 {
                apply(block, Some(&inverse))
            } else {
                let sums = Vec::from_iter(block.chunks(1).flat_map(|stripe| apply(stripe, None)));
                program.apply(&inverse, &sums)
            };
            unknown.into_iter().zip(solved).for_each(|(at, value)| values[at] = Some(value));
        }
        values.into_iter().map(|value| value.expect("each lies in a stripe that is used")).collect()
    }
}

impl Family for Less {
    fn shape(&self) -> Shape {
        self.repair.shape
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let given = (0..self.stripes.ends.len()).map(|at| data.get(at).copied());
        self.stripes.complete(program, given.collect())
    }

    fn data_comes_first(&self) -> bool {
        true
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        if let Some(repaired) = self.repair.of_lone_loss(program, present) {
            return Some(repaired);
        }
        let shape = self.shape();
        let absent = left_out(present, shape.tolerance, (0..shape.shards).rev())?;
        let positions = (0..self.stripes.ends.len()).map(|index| shape.position(index));
        let given = positions.map(|at| (!absent.contains(&at.shard)).then_some(Value::Input(at)));
        Some(shape.pick(&self.stripes.complete(program, given.collect()), wanted))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(self.repair.offers(&mut draft.newcomer, situation))
    }
}

impl fmt::Display for Less {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape { needed: k, tolerance: m, sub_chunks: alpha, .. } = self.shape();
        write!(f, "less:k={k},m={m},alpha={alpha}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_stored_is_what_the_search_finds() {
        for ([k, m, alpha], stored) in STORED {
            let budget = &mut Budget(usize::MAX);
            let works =
                |&sigma: &usize| LongStripes::checked(k + m, m, alpha, sigma, budget).is_some();
            assert_eq!((1..POINTS).find(works), Some(stored), "{k}+{m}, alpha = {alpha}");
        }
    }
}
