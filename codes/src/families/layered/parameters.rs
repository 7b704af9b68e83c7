//! A code's sizes, and which of its symbols are computed.

use super::design::{Block, Design};
use crate::algebra::counting::product;
use crate::stripe::shape::Shape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Precode {
    None,
    Parity,
    Nested,
    Random,
    Gabidulin,
}

impl Precode {
    pub const NAMES: [(&'static str, Self); 5] = [
        ("none", Self::None),
        ("parity", Self::Parity),
        ("nested", Self::Nested),
        ("random", Self::Random),
        ("gabidulin", Self::Gabidulin),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

#[derive(Debug)]
pub(super) struct Parameters {
    pub n: usize,
    pub k: usize,
    /// The paper's m = n - d: parities in each block.
    pub m: usize,
    pub r: usize,
    pub design: Design,
    pub precode: Precode,
    /// In one copy of the design.
    pub blocks: usize,
    /// The repetition factor, nu.
    pub copies: usize,
    /// Sub-chunks in a symbol, kappa.
    pub lanes: usize,
    /// D: symbols that the precode takes from each copy.
    pub checks: usize,
    pub damage: Damage,
}

/// The most that n - k absent shards can do to one copy of the design.
#[derive(Debug)]
pub(super) struct Damage {
    /// From t = m on, e_t: the blocks that lose more than t symbols.
    pub levels: Vec<usize>,
    /// The symbols lost beyond m in a block. It is the sum of the levels if one loss reaches all.
    pub excess: usize,
}

impl Parameters {
    /// M_c: the symbols of one copy that are not the blocks' own parities.
    pub fn inputs(&self) -> usize {
        self.blocks * (self.r - self.m)
    }

    pub fn shape(&self) -> Shape {
        let Self { n, k, m, r, blocks, copies, lanes, checks, .. } = *self;
        Shape {
            helpers: n - m,
            data_sub_chunks: product([copies, self.inputs() - checks, lanes]),
            ..Shape::mds(n, k, product([copies, blocks * r / n, lanes]))
        }
    }

    /// For each symbol of a copy, whether it is computed. These are the last ones of each block:
    /// m at least, and all that lie on shards from k on. If that leaves room for too few checks,
    /// the last blocks give up more. The one parity of a Steiner system is always placed so.
    pub fn parity_pattern(&self, blocks: &[Block]) -> Vec<bool> {
        let Self { k, m, r, .. } = *self;
        let past_k = |block: &Block| match self.precode {
            Precode::Parity => 0,
            _ => block.iter().filter(|&&shard| shard >= k).count(),
        };
        let mut counts: Vec<_> = blocks.iter().map(|block| past_k(block).max(m)).collect();
        if self.precode == Precode::Nested {
            for (t, level) in (m..).zip(&self.damage.levels) {
                let short = level - counts.iter().filter(|&&count| count > t).count();
                let at_level = counts.iter_mut().rev().filter(|count| **count == t);
                at_level.take(short).for_each(|count| *count += 1);
            }
        } else {
            let mut short = self.checks - counts.iter().map(|count| count - m).sum::<usize>();
            for count in counts.iter_mut().rev() {
                let more = short.min(r - *count);
                *count += more;
                short -= more;
            }
        }
        counts.into_iter().flat_map(|count| (0..r).map(move |j| j + count >= r)).collect()
    }
}
