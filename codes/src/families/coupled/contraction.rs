//! Repair of a parity shard of a MISER or compound code.
//!
//! The lost shard is a sum of shares, one from each group. Let c be the lost row of B within group
//! g. A shard's *contraction* along g is the dot product of c with each line of its sub-chunks
//! along digit g; a member of g divides the term at its own position by 3. On one line, write y for
//! the members' contractions, and s_h for that of parity h once the other groups are cancelled from
//! it. With q - 1 other parities,
//!
//! ```text
//! B[h] . w = (s_h + B[h] . y) / 2        c . w = c . y        share = w + 2y
//! ```
//!
//! With one group this is MISER's repair, at the cut-set bound. With more, a helper owes a
//! contraction along each. They overlap, so it sends only a basis of them, and it can be cheaper
//! still to fetch the last groups whole and contract only along the others.

use super::grid::{Cell, Grid};
use super::layers::{Layers, PARTNER, Term};
use super::sweep::LayerStep;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::reciprocal;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use gf_kernels::Gf256;

/// `None` unless every data shard and q - 1 parity shards can help.
pub(super) fn repair_parity(
    code: &Layers,
    draft: &mut Draft,
    situation: &Situation,
    lost: usize,
) -> Option<Vec<Value>> {
    let k = code.data_shards;
    let (data, parities): (Vec<_>, Vec<_>) =
        situation.by_cost().into_iter().partition(|&shard| shard < k);
    let parities = parities.get(..code.grid.group_size - 1).filter(|_| data.len() == k)?;
    let contracted = cheapest_split(code, parities, &situation.costs)?;
    let repair = Repair { code, row: lost - k, parities, contracted };

    let mut contractions = vec![Vec::new(); code.nodes()];
    for shard in (0..k).chain(parities.iter().copied()) {
        contractions[code.node(shard)] = repair.fetch(draft, shard);
    }
    let program = &mut draft.newcomer;
    let mut shares = vec![Vec::new(); code.grid.layers()];
    let mut rebuilt = vec![Value::Zero; code.grid.layers()];
    for group in 0..contracted {
        let matrix = repair.share_matrix(group)?;
        for first in code.grid.lines(group) {
            let terms = repair.line_terms(program, group, first, &contractions)?;
            let line = LayerStep::new(&matrix, &terms).apply(program);
            for (layer, share) in code.grid.line(first, group).zip(line) {
                shares[layer].push(share);
                if group + 1 == contracted {
                    rebuilt[layer] = repair.total(program, layer, &shares[layer]);
                }
            }
        }
    }
    Some(rebuilt)
}

/// How many of the first groups to contract along, so that the least is paid for what is sent.
fn cheapest_split(code: &Layers, parities: &[usize], costs: &[f64]) -> Option<usize> {
    let (q, layers) = (code.grid.group_size, code.grid.layers());
    let price = |contracted: usize| {
        let unsent =
            layers / Grid::count_layers(q, contracted) * Grid::count_layers(q - 1, contracted);
        let sent = |shard| {
            if (contracted * q..code.data_shards).contains(&shard) {
                layers
            } else {
                layers - unsent
            }
        };
        let helpers = (0..code.data_shards).chain(parities.iter().copied());
        helpers.map(|shard| costs[shard] * sent(shard) as f64).sum::<f64>()
    };
    (1..=code.grid.groups()).min_by(|&a, &b| price(a).total_cmp(&price(b)))
}

/// One node's contraction along each contracted group, indexed by the first layer of each line.
type Contractions = Vec<Vec<Value>>;

struct Repair<'a> {
    code: &'a Layers,
    /// The lost shard's row of B.
    row: usize,
    /// The parity shards that help.
    parities: &'a [usize],
    /// The groups below this number are contracted, and the rest are fetched whole.
    contracted: usize,
}

impl Repair<'_> {
    /// The last entry of c. Contractions are sent divided by it, which saves a product in each.
    fn unit(&self, group: usize) -> Gf256 {
        self.code.parity[(self.row, self.code.grid.members(group).end - 1)]
    }

    /// The vector with which a node contracts along a group.
    fn weights(&self, node: usize, group: usize) -> Vec<Gf256> {
        let weight = |member| {
            let divisor = if member == node { Gf256::ONE + PARTNER } else { Gf256::ONE };
            self.code.parity[(self.row, member)] * reciprocal(divisor * self.unit(group))
        };
        self.code.grid.members(group).map(weight).collect()
    }

    /// Gets all of a helper's contractions to the newcomer.
    fn fetch(&self, draft: &mut Draft, shard: usize) -> Contractions {
        let (grid, node) = (&self.code.grid, self.code.node(shard));
        let weights: Vec<_> = (0..self.contracted).map(|group| self.weights(node, group)).collect();
        let is_whole = grid.group_of(node).is_some_and(|group| group >= self.contracted);
        // Contracting along two groups commutes. So a line along one, on which an earlier group's
        // digit is the highest, follows from the contractions along that earlier group.
        let implied_by = |group: usize, layer| {
            (0..group)
                .find(|&earlier| !is_whole && grid.digit(layer, earlier) == grid.group_size - 1)
        };
        let mut lines: Vec<_> = (0..self.contracted)
            .flat_map(|group| grid.lines(group).map(move |layer| (layer, group)))
            .collect();
        let mut basis: Vec<_> = lines
            .extract_if(.., |&mut (layer, group)| implied_by(group, layer).is_none())
            .collect();
        // Lines that cross are computed close together, while their sub-chunks are in cache.
        basis.sort_unstable();
        let terms = |group: usize, layer, values: &[Value]| -> Vec<_> {
            weights[group]
                .iter()
                .copied()
                .zip(grid.line(layer, group).map(|layer| values[layer]))
                .collect()
        };
        let contract = |program: &mut Program, own: &[Value]| {
            basis.iter().map(|&(layer, group)| program.combine(terms(group, layer, own))).collect()
        };
        let values: Vec<_> = if is_whole {
            contract(&mut draft.newcomer, &Value::shard(shard, grid.layers()))
        } else {
            draft.ask(shard, contract)
        };
        let mut contractions = vec![vec![Value::Zero; grid.layers()]; self.contracted];
        basis
            .iter()
            .zip(values)
            .for_each(|(&(layer, group), value)| contractions[group][layer] = value);

        for (layer, group) in lines {
            let Some(earlier) = implied_by(group, layer) else { continue };
            let corner = grid.line(layer, earlier).next().unwrap_or(layer);
            // The two ways to contract along both agree, and the one unknown among them is still zero.
            let both_ways = [
                terms(group, corner, &contractions[earlier]),
                terms(earlier, corner, &contractions[group]),
            ];
            let scale = reciprocal(weights[earlier][grid.group_size - 1]);
            let scaled =
                both_ways.into_iter().flatten().map(|(weight, value)| (scale * weight, value));
            contractions[group][layer] = draft.newcomer.combine(scaled);
        }
        contractions
    }

    /// What [`share_matrix`](Self::share_matrix) is applied to, on the line that starts at `layer`.
    fn line_terms(
        &self,
        program: &mut Program,
        group: usize,
        layer: usize,
        contractions: &[Contractions],
    ) -> Option<Vec<Term>> {
        let code = self.code;
        // A virtual node has no contractions, and they would be zero.
        let contraction = |cell: Cell| {
            contractions[cell.node].get(group).map_or(Value::Zero, |values| values[cell.layer])
        };
        let term = |node| {
            let cell = Cell { node, layer };
            if code.grid.group_of(node) == Some(group) {
                return Some((Gf256::ONE, contraction(cell)));
            }
            // Coupling within another group commutes with contracting along this one.
            Some(match code.uncoupled(cell, |cell| Some(contraction(cell)))? {
                [term, (_, Value::Zero)] | [(_, Value::Zero), term] => term,
                sum => (Gf256::ONE, program.combine(sum)),
            })
        };
        let parities = self.parities.iter().map(|&shard| code.node(shard));
        (0..code.parity.width()).chain(parities).map(term).collect()
    }

    /// The equations at the top of this file, solved: the share on one line, from the contractions
    /// of the data and virtual nodes and then of the helping parities.
    fn share_matrix(&self, group: usize) -> Option<Coefficients> {
        let (b, k) = (&self.code.parity, self.code.data_shards);
        let members: Vec<_> = self.code.grid.members(group).collect();
        let rows: Vec<_> = self.parities.iter().map(|shard| shard - k).chain([self.row]).collect();
        let half = reciprocal(PARTNER);
        let right_sides =
            Coefficients::from_fn(rows.len(), b.width() + self.parities.len(), |index, column| {
                match (rows[index] == self.row, column.checked_sub(b.width())) {
                    (false, None) => half * b[(rows[index], column)],
                    (false, Some(parity)) if parity == index => half,
                    (true, None) if members.contains(&column) => b[(self.row, column)],
                    _ => Gf256::ZERO,
                }
            });
        let mut matrix = b.select(&rows, &members).inverse()?.times(&right_sides);
        members.iter().enumerate().for_each(|(row, &member)| matrix[(row, member)] += PARTNER);
        let unit = self.unit(group);
        Some(Coefficients::from_fn(matrix.height(), matrix.width(), |row, column| {
            unit * matrix[(row, column)]
        }))
    }

    /// One lost sub-chunk: the contracted groups' shares, and the other groups encoded afresh.
    fn total(&self, program: &mut Program, layer: usize, shares: &[Value]) -> Value {
        let code = self.code;
        let stored = |Cell { node, layer }| {
            Some(if node < code.data_shards { Value::input(node, layer) } else { Value::Zero })
        };
        let encoded =
            (self.contracted * code.grid.group_size..code.parity.width()).flat_map(|node| {
                let terms = code.uncoupled(Cell { node, layer }, stored).into_iter().flatten();
                terms.map(move |(weight, value)| (code.parity[(self.row, node)] * weight, value))
            });
        program.combine(shares.iter().map(|&share| (Gf256::ONE, share)).chain(encoded))
    }
}
