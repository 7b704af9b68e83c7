//! Which halves ride on which shards. Stored data depends on every choice here.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::even_runs;
use gf_kernels::Gf256;

#[derive(Debug)]
pub(super) struct Layout {
    /// [P | I]: the checks of the Reed-Solomon code.
    pub base: Coefficients,
    /// Those on the first halves, and those on the second.
    pub piggybacks: [Vec<Piggyback>; 2],
    /// Shards whose first halves ride on none, but which all the piggybacks together repair.
    rest: Vec<usize>,
}

/// `scale` times a weighted sum of the other halves of the `group`, added to a half of `head`.
#[derive(Debug)]
pub(super) struct Piggyback {
    pub head: usize,
    pub scale: Gf256,
    pub group: Vec<(Gf256, usize)>,
}

impl Layout {
    /// The first halves stay Reed-Solomon. Parity i >= 1 carries one group's terms of parity 0, and
    /// the terms of the last few data shards are what is left of parity 0 without all those.
    pub fn one_way(parity: &Coefficients) -> Self {
        let (m, k) = (parity.height(), parity.width());
        let halves_read = |rest: &usize| {
            let groups = even_runs(k - rest, m - 1).map(|group| group.len() * (k + group.len()));
            groups.sum::<usize>() + (rest + 1) * (k + m - 1 + rest)
        };
        let grouped = k - (0..=k).min_by_key(halves_read).unwrap_or(0);
        let piggybacks = even_runs(grouped, m - 1).zip(k + 1..).map(|(group, head)| {
            let group = group.map(|shard| (parity[(0, shard)], shard)).collect();
            Piggyback { head, scale: Gf256::ONE, group }
        });
        Self::new(parity, [Vec::new(), piggybacks.collect()], (grouped..=k).collect())
    }

    /// The shards form m - 1 pairs of groups X and Y. The first halves of X ride on the head of Y,
    /// and the second halves of Y, times the pair's λ, on the head of X. Needs k >= m - 2.
    pub fn two_way(parity: &Coefficients, lambdas: &[Gf256]) -> Self {
        let (m, k) = (parity.height(), parity.width());
        let heads = (0..m - 1).flat_map(|pair| [pair.checked_sub(1).unwrap_or(k), k + 1 + pair]);
        let heads: Vec<_> = heads.collect();
        let piggyback = |from: usize, scale| {
            let dealt = (m - 2 + from..k).step_by(heads.len());
            let group = [heads[from]].into_iter().chain(dealt).map(|shard| (Gf256::ONE, shard));
            Piggyback { head: heads[from ^ 1], scale, group: group.collect() }
        };
        let on_first = (0..m - 1).map(|pair| piggyback(2 * pair + 1, lambdas[pair]));
        let on_second = (0..m - 1).map(|pair| piggyback(2 * pair, Gf256::ONE));
        Self::new(parity, [on_first.collect(), on_second.collect()], Vec::new())
    }

    fn new(parity: &Coefficients, piggybacks: [Vec<Piggyback>; 2], rest: Vec<usize>) -> Self {
        Self { base: parity.beside(&Coefficients::identity(parity.height())), piggybacks, rest }
    }

    /// Given checks with a column for each shard, what they become for the `half` once its
    /// piggybacks are added: their terms in each shard's other half.
    pub fn riding(&self, half: usize, checks: &Coefficients) -> Coefficients {
        let mut terms = Coefficients::zero(checks.height(), checks.width());
        for Piggyback { head, scale, group } in &self.piggybacks[half] {
            for &(weight, shard) in group {
                for row in 0..checks.height() {
                    terms[(row, shard)] = checks[(row, *head)] * *scale * weight;
                }
            }
        }
        terms
    }

    /// The checks of both codewords, with a column for each half of each shard.
    pub fn checks(&self) -> Coefficients {
        let (m, n) = (self.base.height(), self.base.width());
        let riding = [0, 1].map(|half| self.riding(half, &self.base));
        Coefficients::from_fn(2 * m, 2 * n, |row, column| {
            let terms = if row / m == column % 2 { &self.base } else { &riding[row / m] };
            terms[(row % m, column / 2)]
        })
    }

    /// For each group, the halves that repair it: its own, and those of one codeword that carry no
    /// other group's piggyback.
    pub fn neighbourhoods(&self) -> Vec<Vec<bool>> {
        let halves = |half: usize, other_heads: Vec<usize>, group: &[usize]| {
            let is_in = |at: usize| match at % 2 == half {
                true => !other_heads.contains(&(at / 2)),
                false => group.contains(&(at / 2)),
            };
            (0..2 * self.base.width()).map(is_in).collect()
        };
        let mut neighbourhoods = Vec::new();
        for (half, piggybacks) in self.piggybacks.iter().enumerate() {
            for Piggyback { head, group, .. } in piggybacks {
                let others =
                    piggybacks.iter().map(|other| other.head).filter(|other| other != head);
                let group: Vec<_> = group.iter().map(|&(_, shard)| shard).collect();
                neighbourhoods.push(halves(half, others.collect(), &group));
            }
        }
        if !self.rest.is_empty() {
            neighbourhoods.push(halves(1, Vec::new(), &self.rest));
        }
        neighbourhoods
    }
}
