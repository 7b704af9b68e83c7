//! A code's sizes, worked out and checked against the limits before anything large is built.

use super::design::{Block, Design};
use super::request::Request;
use super::{gabidulin, nested, random};
use crate::counting::{binomial, gcd, product, subsets};
use crate::family::{MAX_SUB_CHUNKS, Shape};
use crate::{Error, Result};

/// In a program that encodes or decodes, which bounds the time to plan it.
const MAX_COEFFICIENTS: usize = 1 << 21;
/// The side of the matrix that a dense precode inverts for each pattern.
const MAX_DENSE_CHECKS: usize = 512;
/// Symbols visited to find the worst losses of a design that has no formula for them.
const MAX_SURVEY: usize = 1 << 23;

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
    damage: Damage,
}

/// The most that n - k absent shards can do to one copy of the design.
#[derive(Debug)]
struct Damage {
    /// From t = m on, e_t: the blocks that lose more than t symbols.
    levels: Vec<usize>,
    /// The symbols lost beyond m in a block. It is the sum of the levels if one loss reaches all.
    excess: usize,
}

impl Parameters {
    /// Needs `k <= d < n` and `n - d < r < n`.
    pub fn new(request: Request) -> Result<Self> {
        let Request { n, k, d, r, .. } = request;
        let m = n - d;
        // Up to two absent shards see only pair counts, so any design stores as much as any other.
        let smaller = || Design::smaller(n, r).filter(|_| m == 1 && n - k <= 2);
        let design = request.design.cloned().or_else(smaller).unwrap_or(Design::Complete);
        let blocks = design.count(n, r);
        if blocks == 0 {
            return Err(design.missing(n, r));
        }
        // The fewest copies with which d helpers can share the (r - m) alpha symbols of a repair.
        let copies = match design {
            Design::Complete => d / gcd(d, (r - m) * (binomial(n - 1, r - 1) % d)),
            _ => 1,
        };
        Error::check_limit("sub-chunks in a stripe", product([copies, blocks, r]), MAX_SUB_CHUNKS)?;

        let damage = Damage::new(&design, request, blocks)?;
        let is_steiner = blocks * r * (r - 1) == n * (n - 1);
        let one_parity_serves = is_steiner && m == 1 && k == n - 2;
        let precode = match request.precode {
            Some(Precode::Parity) if !one_parity_serves => {
                return Err(Error::invalid_code(
                    "precode=parity needs a Steiner system, k = n - 2 and d = n - 1",
                ));
            }
            _ if k == d => Precode::None,
            Some(Precode::None) => {
                return Err(Error::invalid_code(format!(
                    "precode=none needs k = d, but k = {k} and d = {d}"
                )));
            }
            Some(precode) => precode,
            None if one_parity_serves && design != Design::Complete => Precode::Parity,
            None if nested::check_size(blocks, &damage.levels).is_ok() => Precode::Nested,
            None => Precode::Random,
        };
        let checks = match precode {
            Precode::Nested => damage.levels.iter().sum(),
            _ => damage.excess,
        };
        let lanes = match precode {
            Precode::Gabidulin => gabidulin::degree(blocks * (r - m), m),
            _ => 1,
        };
        let parameters =
            Self { n, k, m, r, design, precode, blocks, copies, lanes, checks, damage };
        parameters.check_limits()?;
        Ok(parameters)
    }

    fn check_limits(&self) -> Result<()> {
        let Self { n, k, r, blocks, copies, lanes, checks, .. } = *self;
        self.shape().check_limits()?;
        let across_blocks = match self.precode {
            Precode::None | Precode::Parity => 0,
            Precode::Nested => {
                nested::check_size(blocks, &self.damage.levels)?;
                checks * blocks
            }
            Precode::Random | Precode::Gabidulin => {
                Error::check_limit("dense checks", checks * lanes, MAX_DENSE_CHECKS)?;
                product([checks, lanes, self.inputs(), lanes])
            }
        };
        if self.precode == Precode::Random {
            random::check_size(binomial(n, k), checks)?;
        }
        let within_blocks = product([blocks, lanes, r, r.min(n - k)]);
        let coefficients = across_blocks.saturating_add(within_blocks).saturating_mul(copies);
        Error::check_limit("coefficients to encode or decode", coefficients, MAX_COEFFICIENTS)
    }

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

impl Damage {
    fn new(design: &Design, request: Request, blocks: usize) -> Result<Self> {
        let Request { n, k, d, r, .. } = request;
        let (m, absent) = (n - d, n - k);
        let levels: Vec<usize> = match design {
            _ if k == d => Vec::new(),
            Design::Complete => {
                let losing = |p| product([binomial(absent, p), binomial(k, r - p)]);
                (m..r.min(absent)).map(|t| (t + 1..=r.min(absent)).map(losing).sum()).collect()
            }
            _ if absent == 2 => vec![blocks * r * (r - 1) / (n * (n - 1))],
            _ => {
                let visits = product([binomial(n, absent), absent, blocks * r / n]);
                Error::check_limit("steps to find the design's worst loss", visits, MAX_SURVEY)?;
                return Ok(Self::survey(&design.blocks(n, r), request));
            }
        };
        Ok(Self { excess: levels.iter().sum(), levels })
    }

    /// Tries every set of n - k shards.
    fn survey(blocks: &[Block], Request { n, k, d, r, .. }: Request) -> Self {
        let mut blocks_of = vec![Vec::new(); n];
        for (index, block) in blocks.iter().enumerate() {
            block.iter().for_each(|&shard| blocks_of[shard].push(index));
        }
        let (m, depth) = (n - d, r.min(n - k));
        let mut worst = Self { levels: vec![0; depth - m], excess: 0 };
        let (mut losses, mut levels) = (vec![0; blocks.len()], vec![0; depth]);
        for absent in subsets(n, n - k) {
            let hits = || absent.iter().flat_map(|&shard| &blocks_of[shard]);
            for &block in hits() {
                levels[losses[block]] += 1;
                losses[block] += 1;
            }
            worst.excess = worst.excess.max(levels[m..].iter().sum());
            for (most, &level) in worst.levels.iter_mut().zip(&levels[m..]) {
                *most = level.max(*most);
            }
            hits().for_each(|&block| losses[block] = 0);
            levels.fill(0);
        }
        worst
    }
}
