//! The rank check: for j = 1..k, every j shards have rank at least B_j.
//!
//! Checking only j = k is not enough. A smaller set below its bound still decodes with others, but
//! k - j further repairs can turn it into k shards that do not, and then no draw passes.

use super::parameters::{Kind, Parameters};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::binomial;
use crate::algebra::span::Span;
use crate::error::{Error, Result};
use gf_kernels::Gf256;

/// Each k-set fails about one draw in 255, so at this many a repair takes some 55 draws.
const MAX_K_SETS: usize = 1024;
/// For all the draws of one repair, in the units of [`Check::work`]: a few seconds.
const MAX_WORK: u64 = 1 << 34;
const MAX_DRAWS: usize = 4096;

/// Valid parameters whose rank check is quick enough.
pub(super) fn affordable(kind: Kind, sizes: [usize; 5]) -> Result<Parameters> {
    let parameters = Parameters::new(kind, sizes)?;
    Check::new(parameters).affordable_draws()?;
    Ok(parameters)
}

pub(super) struct Check {
    parameters: Parameters,
    /// B_j, for j = 0..=k.
    least_ranks: Vec<usize>,
    /// The largest j with B_j = jα. Sets of that size are independent, and vouch for their subsets.
    independent: usize,
}

impl Check {
    pub fn new(parameters: Parameters) -> Self {
        let least_ranks: Vec<_> = (0..=parameters.k).map(|j| parameters.least_rank(j)).collect();
        let independent =
            (1..=parameters.k).take_while(|&j| least_ranks[j] == j * parameters.alpha).count();
        Self { parameters, least_ranks, independent }
    }

    /// How many draws a repair may try. Refused if that would not be nearly certain to be enough.
    pub fn affordable_draws(&self) -> Result<usize> {
        let Parameters { n, k, .. } = self.parameters;
        let k_sets = binomial(n - 1, k - 1);
        Error::check_limit("sets of k shards to check in each repair", k_sets, MAX_K_SETS)?;
        // Checking a whole state costs at most n draws, so the first term keeps loading short too.
        let needed = (16 * n).max(32 << (k_sets / 160));
        let work = self.work();
        Error::check_limit(
            "operations in a rank check",
            work,
            (MAX_WORK / needed as u64) as usize,
        )?;
        Ok((MAX_WORK / work as u64).min(MAX_DRAWS as u64) as usize)
    }

    /// A bound on the products in checking one draw.
    fn work(&self) -> usize {
        let Parameters { n, k, alpha, .. } = self.parameters;
        let of_size = |j: usize| {
            let sets = binomial(n - 1 - self.independent.saturating_sub(j), j - 1);
            let width = self.least_ranks[k] - self.least_ranks[j - 1];
            sets.saturating_mul((n - j + 1) * alpha * alpha * width)
        };
        (1..=k).map(of_size).fold(0, usize::saturating_add)
    }

    pub fn passes(&self, coefficients: &Coefficients) -> bool {
        (0..self.parameters.n).all(|first| self.passes_from(coefficients, first, 0, 0))
    }

    /// Checks only the sets that hold a shard, as if it had these `rows`.
    pub fn passes_with(
        &self,
        coefficients: &Coefficients,
        shard: usize,
        rows: &Coefficients,
    ) -> bool {
        let alpha = self.parameters.alpha;
        let others = coefficients.rows().enumerate().filter(|(index, _)| index / alpha != shard);
        let stripe = rows.rows().chain(others.map(|(_, row)| row));
        self.passes_from(&Coefficients::from_rows(rows.width(), stripe), 0, 0, 0)
    }

    /// Given `chosen` shards of this `rank`, checks every set that adds shard `next` of the
    /// `candidates` and any after it. The candidates are taken modulo the chosen shards, so the most
    /// numerous sets cost the least.
    fn passes_from(
        &self,
        candidates: &Coefficients,
        next: usize,
        chosen: usize,
        rank: usize,
    ) -> bool {
        let Parameters { k, alpha, .. } = self.parameters;
        let (chosen, later) = (chosen + 1, candidates.height() / alpha - next - 1);
        if chosen + later < self.independent {
            return true;
        }
        let mut span = Span::new(candidates.width());
        let own = next * alpha..(next + 1) * alpha;
        let rank = rank + own.clone().filter(|&row| span.insert(candidates.row(row))).count();
        if rank < self.least_ranks[chosen] {
            return false;
        }
        if later == 0 || rank == self.least_ranks[k] {
            return true;
        }
        let rest = modulo(
            Coefficients::from_rows(candidates.width(), candidates.rows().skip(own.end)),
            &span,
        );
        (0..later).all(|next| self.passes_from(&rest, next, chosen, rank))
    }
}

/// The rows less their parts within the span, without the columns that this leaves empty.
fn modulo(mut rows: Coefficients, span: &Span) -> Coefficients {
    for row in 0..rows.height() {
        span.reduce(rows.row_mut(row));
    }
    let is_used = |&column: &usize| rows.rows().any(|row| row[column] != Gf256::ZERO);
    let columns: Vec<_> = (0..rows.width()).filter(is_used).collect();
    Coefficients::from_fn(rows.height(), columns.len(), |row, column| rows[(row, columns[column])])
}
