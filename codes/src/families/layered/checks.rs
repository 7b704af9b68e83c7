//! Precodes given as a check matrix H on the blocks' inputs, which are their first r - m symbols.
//!
//! A block that lost p > m symbols has p - m free ones, which its own code cannot find. Decode
//! every block as if those were zero. H times the result is then a known linear function of the
//! free symbols: solve for them, and decode their blocks again.

use super::block_code::{BlockCode, count_lost};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::byte;
use crate::program::steps::{Program, Value};
use gf_kernels::Gf256;

const PARITY_GROUP_BLOCKS: usize = 4;
const DENSE_GROUP_INPUTS: usize = 32;

#[derive(Debug)]
pub(super) struct Checks {
    /// H transposed: a row for each input of each codeword.
    columns: Coefficients,
    /// Sub-chunks in a symbol.
    lanes: usize,
    /// There is one check, and it treats every block alike.
    is_one_parity: bool,
}

/// A free symbol, and the codeword of its block that is one there and zero in the rest of the basis.
pub(super) struct Free {
    pub block: usize,
    position: usize,
    /// The nonzero inputs of that codeword, by position.
    pub inputs: Vec<(usize, Gf256)>,
}

impl Checks {
    pub fn new(columns: Coefficients, lanes: usize) -> Self {
        Self { columns, lanes, is_one_parity: false }
    }

    /// The paper's equation 24, for a Steiner system: two shards share one block, so one check is
    /// enough. It weighs input j by phi_j = 2, 3, ..., r - 1, 1. These must be distinct and nonzero
    /// to tell two lost inputs apart, and the last is the parity itself.
    pub fn one_parity(blocks: usize, r: usize) -> Self {
        let inputs = r - 1;
        let phi = |input: usize, _| byte((input + 1) % inputs + 1);
        Self {
            columns: Coefficients::from_fn(blocks * inputs, 1, phi),
            lanes: 1,
            is_one_parity: true,
        }
    }

    /// Computes the lost values of one copy, which start as zero. `None` if the checks do not
    /// determine them.
    pub fn solve(
        &self,
        program: &mut Program,
        code: &BlockCode,
        lost: &[bool],
        words: &mut [Value],
    ) -> Option<()> {
        let (r, lanes) = (code.r, self.lanes);
        let free = free_symbols(code, lost);
        let effects = self.effects(code, &free).transpose();
        let solution = effects.express(&Coefficients::identity(effects.width()))?;
        let syndromes = self.fill_and_check(program, code, lost, words);
        for (free, values) in free.iter().zip(program.apply(&solution, &syndromes).chunks(lanes)) {
            for (lane, &value) in values.iter().enumerate() {
                words[(free.block * lanes + lane) * r + free.position] = value;
            }
        }
        for block in free.chunk_by(|a, b| a.block == b.block).map(|run| run[0].block) {
            code.fill(
                program,
                &lost[block * r..][..r],
                &mut words[block * lanes * r..][..lanes * r],
            );
        }
        Some(())
    }

    /// A row for each sub-chunk of each free symbol: what it adds to each check.
    pub fn effects(&self, code: &BlockCode, free: &[Free]) -> Coefficients {
        let mut effects = Coefficients::zero(free.len() * self.lanes, self.columns.width());
        for row in 0..effects.height() {
            let (free, lane) = (&free[row / self.lanes], row % self.lanes);
            let first = (free.block * self.lanes + lane) * code.inputs();
            for &(j, factor) in &free.inputs {
                add_multiple(effects.row_mut(row), factor, self.columns.row(first + j));
            }
        }
        effects
    }

    /// Decodes every block with its free symbols as zero, and returns H times the result.
    ///
    /// It keeps running sums over a few blocks at a time, so that each symbol is still in cache
    /// when it is read again. The sums go first where they can: they read the most streams at once.
    fn fill_and_check(
        &self,
        program: &mut Program,
        code: &BlockCode,
        lost: &[bool],
        words: &mut [Value],
    ) -> Vec<Value> {
        let (r, lanes, inputs) = (code.r, self.lanes, code.inputs());
        let (blocks, sum_count) = if self.is_one_parity {
            (PARITY_GROUP_BLOCKS, inputs)
        } else {
            (DENSE_GROUP_INPUTS.div_ceil(lanes * inputs), self.columns.width())
        };
        let mut sums = vec![Value::Zero; sum_count];
        let groups = lost.chunks(blocks * r).zip(words.chunks_mut(blocks * lanes * r));
        for (group, (lost, words)) in groups.enumerate() {
            let fill = |program: &mut Program, words: &mut [Value], lacking_inputs: bool| {
                let blocks = lost.chunks(r).zip(words.chunks_mut(lanes * r));
                blocks
                    .filter(|(lost, _)| lost[..inputs].contains(&true) == lacking_inputs)
                    .for_each(|(lost, words)| code.fill(program, lost, words));
            };
            fill(program, words, true);
            if self.is_one_parity {
                // Summing each position across the blocks leaves one product for each phi.
                for (j, sum) in sums.iter_mut().enumerate() {
                    *sum = program.xor(words.chunks(r).map(|word| word[j]).chain([*sum]));
                }
            } else {
                let sources: Vec<_> =
                    words.chunks(r).flat_map(|word| &word[..inputs]).copied().collect();
                let first = group * blocks * lanes * inputs;
                let part = Coefficients::from_fn(sum_count, sources.len(), |i, j| {
                    self.columns[(first + j, i)]
                });
                for (sum, term) in sums.iter_mut().zip(program.apply(&part, &sources)) {
                    *sum = program.xor([*sum, term]);
                }
            }
            fill(program, words, false);
        }
        if self.is_one_parity {
            vec![program.combine(self.columns.entries().iter().copied().zip(sums))]
        } else {
            sums
        }
    }
}

/// The free symbols of a pattern, block by block.
pub(super) fn free_symbols(code: &BlockCode, lost: &[bool]) -> Vec<Free> {
    let mut free = Vec::new();
    let blocks = lost.chunks(code.r).enumerate();
    for (block, lost) in blocks.filter(|(_, lost)| count_lost(lost) > code.m) {
        let basis = code.basis(lost);
        let mut other_inputs = code.others(&basis);
        other_inputs.retain(|&j| j < code.inputs());
        let recovery = code.recovery(&basis, &other_inputs);
        for (column, &position) in basis.iter().enumerate().filter(|&(_, &j)| lost[j]) {
            let own = (position < code.inputs()).then_some((position, Gf256::ONE));
            let others = other_inputs.iter().zip(recovery.rows()).map(|(&j, row)| (j, row[column]));
            free.push(Free { block, position, inputs: others.chain(own).collect() });
        }
    }
    free
}
