//! Choosing a design and a precode, and checking the limits before anything large is built.

use super::design::{Block, Design};
use super::parameters::{Damage, Parameters, Precode};
use super::{gabidulin, nested, random};
use crate::algebra::counting::{binomial, gcd, product, subsets};
use crate::error::{Error, Result};
use crate::stripe::shape::MAX_SUB_CHUNKS;

/// In a program that encodes or decodes, which bounds the time to plan it.
const MAX_COEFFICIENTS: usize = 1 << 21;
/// The side of the matrix that a dense precode inverts for each pattern.
const MAX_DENSE_CHECKS: usize = 512;
/// Symbols visited to find the worst losses of a design that has no formula for them.
const MAX_SURVEY: usize = 1 << 23;

/// A code string's keys, before the defaults are chosen.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub n: usize,
    pub k: usize,
    pub d: usize,
    pub r: usize,
    pub design: Option<&'a Design>,
    pub precode: Option<Precode>,
}

impl Parameters {
    /// Needs `k <= d < n` and `n - d < r < n`.
    pub fn new(request: Request) -> Result<Self> {
        let Request { n, k, d, r, .. } = request;
        let m = n - d;
        // Up to two absent shards see only pair counts, so any design stores as much as any other.
        // At r = 4 and n = 16 stored data may rely on the default being the complete design.
        let smaller =
            || Design::smaller(n, r).filter(|_| m == 1 && n - k <= 2 && (r, n) != (4, 16));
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
            None if nested::lanes(blocks, &damage.levels) == 1 => Precode::Nested,
            // Random checks need half the sub-chunks, where they can be verified.
            None => {
                let with = |precode| Self::new(Request { precode: Some(precode), ..request });
                return with(Precode::Random).or_else(|_| with(Precode::Nested));
            }
        };
        let checks = match precode {
            Precode::Nested => damage.levels.iter().sum(),
            _ => damage.excess,
        };
        let lanes = match precode {
            Precode::Gabidulin => gabidulin::degree(blocks * (r - m), m),
            Precode::Nested => nested::lanes(blocks, &damage.levels),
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
            Precode::Nested => product([checks, lanes, blocks, lanes]),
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
