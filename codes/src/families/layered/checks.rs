//! Precodes given as a check matrix H on the blocks' inputs, which are their first r - m symbols.
//!
//! A block that lost p > m symbols has p - m free ones, which its own code cannot find. Decode
//! every block as if those were zero. H times the result is then a known linear function of the
//! free symbols: solve for them, and decode their blocks again.

use super::block_code::{BlockCode, count_lost};
use crate::field::byte;
use crate::matrix::{Matrix, add_multiple};
use crate::program::{Program, Value};
use gf_kernels::Gf256;

#[derive(Debug)]
pub(super) struct Checks {
    /// H transposed: a row for each input of each codeword.
    columns: Matrix,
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
    pub fn new(columns: Matrix, lanes: usize) -> Self {
        Self { columns, lanes, is_one_parity: false }
    }

    /// The paper's equation 24, for a Steiner system: two shards share one block, so one check is
    /// enough. It weighs input j by phi_j = 2, 3, ..., r - 1, 1. These must be distinct and nonzero
    /// to tell two lost inputs apart, and the last is the parity itself.
    pub fn one_parity(blocks: usize, r: usize) -> Self {
        let inputs = r - 1;
        let phi = |input: usize, _| byte((input + 1) % inputs + 1);
        Self { columns: Matrix::from_fn(blocks * inputs, 1, phi), lanes: 1, is_one_parity: true }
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
        for (lost, words) in lost.chunks(r).zip(words.chunks_mut(lanes * r)) {
            code.fill(program, lost, words);
        }
        let free = free_symbols(code, lost);
        if free.is_empty() {
            return Some(());
        }
        let effects = self.effects(code, &free).transpose();
        let solution = effects.express(&Matrix::identity(effects.width()))?;
        let syndromes = self.syndromes(program, code, words);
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
    pub fn effects(&self, code: &BlockCode, free: &[Free]) -> Matrix {
        let mut effects = Matrix::zero(free.len() * self.lanes, self.columns.width());
        for row in 0..effects.height() {
            let (free, lane) = (&free[row / self.lanes], row % self.lanes);
            let first = (free.block * self.lanes + lane) * code.inputs();
            for &(j, factor) in &free.inputs {
                add_multiple(effects.row_mut(row), factor, self.columns.row(first + j));
            }
        }
        effects
    }

    fn syndromes(&self, program: &mut Program, code: &BlockCode, words: &[Value]) -> Vec<Value> {
        let inputs = code.inputs();
        if !self.is_one_parity {
            let sources = words.chunks(code.r).flat_map(|word| &word[..inputs]).copied();
            return program.apply(&self.columns.transpose(), &sources.collect::<Vec<_>>());
        }
        // Summing across the blocks first leaves one product for each phi other than 1.
        let across = |j: usize| words.iter().skip(j).step_by(code.r).copied();
        let mut terms: Vec<_> =
            (0..inputs - 1).map(|j| (self.columns[(j, 0)], program.xor(across(j)))).collect();
        terms.extend(across(inputs - 1).map(|value| (Gf256::ONE, value)));
        vec![program.combine(terms)]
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
