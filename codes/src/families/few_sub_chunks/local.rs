//! Repair by copying as few sub-chunks as the code's parity checks allow.
//!
//! Solving the checks for the lost sub-chunks leaves some spare, and each spare one can clear one
//! more sub-chunk from the solution. The saving is in clearing the right ones first: all that lie
//! outside the lost shard's *neighbourhood* go for the price of a few. With helpers down or dear,
//! or several shards lost, a union of neighbourhoods may still beat decoding.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::{product, subsets};
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::reciprocal;
use crate::program::steps::{Program, Value};
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;

/// Unions to try in one repair. That is all of them, up to nine neighbourhoods.
const MAX_UNIONS: usize = 256;
/// Field operations for those of a large code.
const MAX_WORK: usize = 1 << 26;

/// Sub-chunks are numbered through the stripe, shard by shard.
#[derive(Debug)]
pub(super) struct LocalRepair {
    pub shape: Shape,
    /// Those of an MDS code, with a column for each sub-chunk.
    pub checks: Coefficients,
    /// Each says which sub-chunks are in it, and repairs the shards that lie wholly within it.
    pub neighbourhoods: Vec<Vec<bool>>,
}

impl LocalRepair {
    /// The repair of the only absent shard, which is less work than decoding it.
    pub fn of_lone_loss(&self, program: &mut Program, present: &[bool]) -> Option<Vec<Value>> {
        let absent: Vec<_> = (0..present.len()).filter(|&shard| !present[shard]).collect();
        let prices: Vec<_> = present.iter().map(|&present| present.then_some(1.0)).collect();
        (absent.len() == 1).then(|| self.cheapest(program, &absent, &prices))?
    }

    pub fn offers(&self, program: &mut Program, situation: &Situation) -> Vec<Vec<Value>> {
        let helpers = situation.available.iter().zip(&situation.costs);
        let prices: Vec<_> = helpers.map(|(&helps, &cost)| helps.then_some(cost)).collect();
        Vec::from_iter(self.cheapest(program, situation.lost, &prices))
    }

    /// A shard without a price cannot help. `None` if a lost shard is in no neighbourhood, or too
    /// few can help.
    fn cheapest(
        &self,
        program: &mut Program,
        lost: &[usize],
        prices: &[Option<f64>],
    ) -> Option<Vec<Value>> {
        let Shape { shards, needed, sub_chunks, .. } = self.shape;
        let helpers: Vec<_> = prices.iter().flatten().collect();
        if helpers.len() < needed {
            return None;
        }
        let columns = |shard: usize| shard * sub_chunks..(shard + 1) * sub_chunks;
        let home = |&shard: &usize| {
            self.neighbourhoods.iter().find(|members| !members[columns(shard)].contains(&false))
        };
        let homes: Vec<_> = lost.iter().map(home).collect::<Option<_>>()?;

        let mut equations = Equations::new(&self.checks);
        for column in lost.iter().flat_map(|&shard| columns(shard)) {
            let row = equations.clear(column)?;
            equations.solved.push(row);
        }
        for column in (0..shards).filter(|&shard| prices[shard].is_none()).flat_map(columns) {
            equations.clear(column);
        }

        let (height, width) = (self.checks.height(), self.checks.width());
        let is_usual = helpers.len() + 1 == shards && helpers.iter().all(|&p| p == helpers[0]);
        let tries = if is_usual { 1 } else { MAX_WORK / product([height, height, width]) };
        let others: Vec<_> = self.neighbourhoods.iter().filter(|n| !homes.contains(n)).collect();
        let additions = (0..=others.len()).flat_map(|size| subsets(others.len(), size));
        let repairs = additions.take(tries.clamp(1, MAX_UNIONS)).map(|added| {
            let union = || homes.iter().chain(added.iter().map(|&index| &others[index]));
            let within: Vec<_> = (0..width).map(|at| union().any(|members| members[at])).collect();
            self.within(&within, equations.clone(), prices)
        });
        let (_, reads, matrix) = repairs.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let sources = reads.iter().map(|&column| Value::Input(self.shape.position(column)));
        Some(program.apply(&matrix, &Vec::from_iter(sources)))
    }

    /// Clears what is not `within`, and then the dearest of the rest. Returns the price, the
    /// sub-chunks to read, and the matrix from those to the lost ones.
    fn within(
        &self,
        within: &[bool],
        mut equations: Equations,
        prices: &[Option<f64>],
    ) -> (f64, Vec<usize>, Coefficients) {
        let sub_chunks = self.shape.sub_chunks;
        let shares: Vec<usize> =
            within.chunks(sub_chunks).map(|shard| shard.iter().filter(|&&is| is).count()).collect();
        let offered = |column: usize| Some((column, prices[column / sub_chunks]?));
        let mut order: Vec<_> = (0..within.len()).rev().filter_map(offered).collect();
        // At one price, clearing a helper's only sub-chunk also saves a request.
        order.sort_by(|&(a, a_price), &(b, b_price)| {
            let by_share = shares[a / sub_chunks].cmp(&shares[b / sub_chunks]);
            within[a].cmp(&within[b]).then(b_price.total_cmp(&a_price)).then(by_share)
        });
        order.iter().for_each(|&(column, _)| drop(equations.clear(column)));

        let solved = Coefficients::from_rows(within.len(), &equations.solved);
        order.retain(|&(column, _)| solved.rows().any(|row| row[column] != Gf256::ZERO));
        let price = order.iter().map(|&(_, price)| price).sum();
        let mut reads: Vec<_> = order.into_iter().map(|(column, _)| column).collect();
        reads.sort_unstable();
        let matrix = solved.select_columns(&reads);
        (price, reads, matrix)
    }
}

/// Parity checks during elimination.
#[derive(Clone)]
struct Equations {
    /// One for each lost sub-chunk: it is one there, and zero at the others.
    solved: Vec<Vec<Gf256>>,
    /// Zero at every column cleared so far.
    spare: Vec<Vec<Gf256>>,
}

impl Equations {
    fn new(checks: &Coefficients) -> Self {
        Self { solved: Vec::new(), spare: checks.rows().map(Vec::from).collect() }
    }

    /// Uses up a spare check to clear a column from all the others, and returns it with a one there.
    /// `None` if no spare check has that column.
    fn clear(&mut self, column: usize) -> Option<Vec<Gf256>> {
        let index = self.spare.iter().position(|row| row[column] != Gf256::ZERO)?;
        let mut pivot = self.spare.swap_remove(index);
        let scale = reciprocal(pivot[column]);
        pivot.iter_mut().for_each(|entry| *entry *= scale);
        for row in self.solved.iter_mut().chain(&mut self.spare) {
            let factor = row[column];
            add_multiple(row, factor, &pivot);
        }
        Some(pivot)
    }
}
