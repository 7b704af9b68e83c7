//! The [r, r - m] MDS code that each block carries.
//!
//! Its checks are: the sum over j of w_j f(j) c_j is zero for every polynomial f of degree below m.
//! Taking f to be 1 at one unknown position and 0 at the other m - 1 gives that symbol outright,
//! so nothing is inverted.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::{byte, reciprocal};
use crate::program::steps::{Program, Value};
use gf_kernels::Gf256;

#[derive(Debug)]
pub(super) struct BlockCode {
    pub r: usize,
    pub m: usize,
    weights: Vec<Gf256>,
}

impl BlockCode {
    /// The sum over j of j^t c_j is zero for t below m.
    pub fn power_sums(r: usize, m: usize) -> Self {
        Self { r, m, weights: vec![Gf256::ONE; r] }
    }

    /// One parity is the XOR of the inputs. With more, symbol p is the sum of c_j / (p xor j).
    pub fn cauchy(r: usize, m: usize) -> Self {
        if m == 1 {
            return Self::power_sums(r, m);
        }
        let weight = |j| reciprocal((r - m..r).filter(|&p| p != j).map(|p| byte(p ^ j)).product());
        Self { r, m, weights: (0..r).map(weight).collect() }
    }

    pub fn inputs(&self) -> usize {
        self.r - self.m
    }

    /// Takes the symbols at r - m `known` positions to those `wanted`. Both lists rise, and they
    /// have no position in common.
    pub fn recovery(&self, known: &[usize], wanted: &[usize]) -> Coefficients {
        let unknown = self.others(known);
        let basis = Coefficients::lagrange(&points(known), &points(&unknown));
        let rows: Vec<_> = wanted
            .iter()
            .map(|&j| (unknown.partition_point(|&other| other < j), reciprocal(self.weights[j])))
            .collect();
        Coefficients::from_fn(wanted.len(), known.len(), |row, column| {
            let (index, scale) = rows[row];
            basis[(column, index)] * self.weights[known[column]] * scale
        })
    }

    /// The positions outside a rising list.
    pub fn others(&self, positions: &[usize]) -> Vec<usize> {
        (0..self.r).filter(|j| positions.binary_search(j).is_err()).collect()
    }

    /// The r - m positions to work from: the first that survive and, if those are too few, the
    /// first that are lost.
    pub fn basis(&self, lost: &[bool]) -> Vec<usize> {
        let mut positions: Vec<_> = (0..self.r).collect();
        positions.sort_by_key(|&j| lost[j]);
        positions.truncate(self.inputs());
        positions.sort_unstable();
        positions
    }

    /// Computes the lost symbols outside the [basis](Self::basis), in each codeword of a block.
    pub fn fill(&self, program: &mut Program, lost: &[bool], words: &mut [Value]) {
        if !lost.contains(&true) {
            return;
        }
        let known = self.basis(lost);
        let mut wanted = self.others(&known);
        wanted.retain(|&j| lost[j]);
        let recovery = self.recovery(&known, &wanted);
        for word in words.chunks_mut(self.r) {
            let sources: Vec<_> = known.iter().map(|&j| word[j]).collect();
            for (&j, value) in wanted.iter().zip(program.apply(&recovery, &sources)) {
                word[j] = value;
            }
        }
    }
}

/// The field elements that stand for these positions or blocks.
pub(super) fn points(numbers: &[usize]) -> Vec<Gf256> {
    numbers.iter().map(|&number| byte(number)).collect()
}

pub(super) fn count_lost(lost: &[bool]) -> usize {
    lost.iter().filter(|&&lost| lost).count()
}
