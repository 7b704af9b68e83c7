//! Exact repair by symbol extension: interference alignment that nears the cut-set bound as it grows.
//!
//! Each sub-chunk position z has its own m by k parity matrix, drawn at random among the MDS ones. To
//! repair shard f, call the first k - 1 others I and the last m of them Q. At each z, Q_i is the sum
//! of A_ij c_j over j in I and f. Let T_ij = A_ij / A_0j for the N = (k - 1)(m - 1) pairs with j in I
//! and i >= 1, and for each list e of N exponents below `box`, let w_e be the product of the T^e.
//!
//! Q_i sends the sum over z of w_e times its sub-chunks. Shard j's part in that has the weights
//! w_e A_ij = w_e T_ij A_0j, and T_ij only raises one exponent. So its parts in all m messages nearly
//! coincide, and it cancels them by sending little more than one. That leaves m box^N equations in
//! f alone, which is how many sub-chunks a shard has.
//!
//! Cadambe, Jafar and Maleki, and Suh and Ramchandran, both 2010, as cited in Dimakis, Ramchandran, Wu
//! and Suh, "A survey on network codes for distributed storage", 2011.

use super::code_string::CodeString;
use super::draws::Draws;
use super::family::{Family, left_out};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::product;
use crate::algebra::span::Span;
use crate::algebra::symbols::reciprocal;
use crate::error::{Error, Result};
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::{Minimize, Situation};
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// In a shard. Each shard's equations are checked, which takes the cube of this.
const MAX_SUB_CHUNKS: usize = 1024;
/// The first seed that passes is taken, so raising these two changes no code's bytes.
const MAX_SEEDS: usize = 64;
const MAX_WORK: u64 = 1 << 35;

/// A weight for each sub-chunk position.
type Weights = Vec<Gf256>;

#[derive(Debug)]
struct Extension {
    n: usize,
    k: usize,
    side: usize,
    /// [P | I] for each sub-chunk position.
    checks: Vec<Coefficients>,
}

pub(super) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let (m, side) = (n - k, string.number("box")?.unwrap_or(2));
    string.finish()?;
    if k.min(m).min(side) < 2 {
        return Err(Error::invalid_code(format!(
            "extension needs k, m and box of 2 or more, but k = {k}, m = {m} and box = {side}"
        )));
    }
    let actual = product([m, side.saturating_pow(((k - 1) * (m - 1)) as u32)]);
    if actual > MAX_SUB_CHUNKS {
        let advice = Some("there are m * box^((k - 1)(m - 1)), so 4+2 and 4+3 fit".into());
        let (what, limit) = ("sub-chunks in a shard", MAX_SUB_CHUNKS);
        return Err(Error::TooLarge { what, actual, limit, advice });
    }
    let seeds = (0..MAX_WORK / (n as u64 * (actual as u64).pow(3))).take(MAX_SEEDS);
    let mut drawn = seeds.map(|seed| {
        let mut draws = Draws(seed);
        let checks = (0..actual).map(|_| draw_checks(k, m, &mut draws)).collect();
        Extension { n, k, side, checks }
    });
    let code = drawn.find(Extension::repairs_every_shard).ok_or_else(|| {
        Error::invalid_code(format!(
            "no draw repairs every shard at {k}+{m} with box = {side}; use extension:k={k},m={m},box=2"
        ))
    })?;
    Ok(Arc::new(code))
}

/// Draws each column of P until the columns so far are those of an MDS code.
fn draw_checks(k: usize, m: usize, draws: &mut Draws) -> Coefficients {
    let mut entries = std::iter::repeat_with(|| draws.draw()).filter(|&entry| entry != Gf256::ZERO);
    let mut columns: Vec<Vec<_>> = Vec::new();
    while columns.len() < k {
        columns.push(entries.by_ref().take(m).collect());
        if !Coefficients::from_rows(m, &columns).is_superregular() {
            columns.pop();
        }
    }
    Coefficients::from_rows(m, columns).transpose().beside(&Coefficients::identity(m))
}

/// The repair of one shard.
struct Alignment {
    /// I and Q.
    others: Vec<usize>,
    /// The A of each position.
    solved: Vec<Coefficients>,
    /// Each w_e. Its index has the exponents as digits, the lowest first, with i running fastest.
    weights: Vec<Weights>,
}

impl Alignment {
    /// w_e A_ij.
    fn part(&self, e: usize, i: usize, j: usize) -> Weights {
        self.weights[e].iter().zip(&self.solved).map(|(&weight, a)| weight * a[(i, j)]).collect()
    }

    /// Each (e, i), in the order of the equations.
    fn messages(&self) -> impl Iterator<Item = (usize, usize)> {
        let m = self.solved[0].height();
        (0..self.weights.len()).flat_map(move |e| (0..m).map(move |i| (e, i)))
    }
}

impl Extension {
    fn alignment(&self, lost: usize) -> Alignment {
        let others: Vec<_> = (0..self.n).filter(|&shard| shard != lost).collect();
        let (interfering, last) = others.split_at(self.k - 1);
        let solve = |checks: &Coefficients| checks.solved_for(last).expect("each position is MDS");
        let solved: Vec<_> = self.checks.iter().map(solve).collect();
        let mut weights = vec![vec![Gf256::ONE; solved.len()]];
        for (&j, i) in interfering.iter().flat_map(|j| (1..last.len()).map(move |i| (j, i))) {
            let ratios: Vec<_> = solved.iter().map(|a| a[(i, j)] * reciprocal(a[(0, j)])).collect();
            for lower in 0..weights.len() * (self.side - 1) {
                weights.push(weights[lower].iter().zip(&ratios).map(|(&w, &t)| w * t).collect());
            }
        }
        Alignment { others, solved, weights }
    }

    fn repairs_every_shard(&self) -> bool {
        (0..self.n).all(|lost| {
            let (alignment, mut span) = (self.alignment(lost), Span::new(self.checks.len()));
            alignment.messages().all(|(e, i)| span.insert(&alignment.part(e, i, lost)))
        })
    }

    fn repair(&self, draft: &mut Draft, lost: usize) -> Vec<Value> {
        let (alignment, m, len) = (self.alignment(lost), self.n - self.k, self.checks.len());
        let (interfering, last) = alignment.others.split_at(self.k - 1);
        let mut ask = |shard, rows: &[Weights]| {
            draft.ask(shard, |program, own| program.apply(&Coefficients::from_rows(len, rows), own))
        };
        let received: Vec<_> = last.iter().map(|&shard| ask(shard, &alignment.weights)).collect();
        let mut terms: Vec<_> = alignment.messages().map(|(e, i)| vec![received[i][e]]).collect();
        for (place, &j) in interfering.iter().enumerate() {
            let mut rows: Vec<_> = (0..len / m).map(|e| alignment.part(e, 0, j)).collect();
            let row_of = |(e, i): (usize, usize)| {
                let Some(pair) = i.checked_sub(1) else { return e };
                let step = self.side.pow((place * (m - 1) + pair) as u32);
                if e / step % self.side + 1 < self.side {
                    return e + step;
                }
                // Only a part at the edge of the box needs a row of its own.
                rows.push(alignment.part(e, i, j));
                rows.len() - 1
            };
            let used: Vec<_> = alignment.messages().map(row_of).collect();
            let parts = ask(j, &rows);
            terms.iter_mut().zip(used).for_each(|(terms, row)| terms.push(parts[row]));
        }
        let sums: Vec<_> = terms.into_iter().map(|terms| draft.newcomer.xor(terms)).collect();
        let equations = alignment.messages().map(|(e, i)| alignment.part(e, i, lost));
        let inverse = Coefficients::from_rows(len, equations).inverse().expect("it was checked");
        draft.newcomer.apply(&inverse, &sums)
    }

    /// The `wanted` shards, position by position, from the k that are not `absent`.
    fn complete(
        &self,
        program: &mut Program,
        absent: &[usize],
        wanted: &[usize],
        given: impl Fn(usize, usize) -> Value,
    ) -> Option<Vec<Value>> {
        let known: Vec<_> = (0..self.n).filter(|shard| !absent.contains(shard)).collect();
        let rows: Vec<_> =
            wanted.iter().map(|shard| absent.partition_point(|a| a < shard)).collect();
        let mut positions = Vec::new();
        for (z, checks) in self.checks.iter().enumerate() {
            let sources: Vec<_> = known.iter().map(|&shard| given(shard, z)).collect();
            positions
                .push(program.apply(&checks.solved_for(absent)?.select(&rows, &known), &sources));
        }
        Some((0..rows.len()).flat_map(|row| positions.iter().map(move |at| at[row])).collect())
    }
}

impl Family for Extension {
    fn shape(&self) -> Shape {
        Shape::mds(self.n, self.k, self.checks.len())
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let parities = Vec::from_iter(self.k..self.n);
        let given = |shard: usize, z: usize| data[shard * self.checks.len() + z];
        let parity = self.complete(program, &parities, &parities, given);
        [data, &parity.expect("the checks end in an identity")].concat()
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
        let absent = left_out(present, self.n - self.k, (0..self.n).rev())?;
        self.complete(program, &absent, wanted, Value::input)
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        // Every helper reads its whole shard, so this never reads less than plain decoding.
        let can_win =
            situation.minimize == Minimize::Network && situation.by_cost().len() == self.n - 1;
        Ok(match *situation.lost {
            [lost] if can_win => vec![self.repair(draft, lost)],
            _ => Vec::new(),
        })
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "extension:k={},m={},box={}", self.k, self.n - self.k, self.side)
    }
}
