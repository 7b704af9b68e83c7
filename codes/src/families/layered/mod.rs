//! Layered regenerating codes: points between MSR and MBR whose helpers only copy.
//!
//! A design is a list of blocks, each a set of r of the n shards. Every block carries one codeword
//! of an [r, r - m] MDS code, where m = n - d, with its j-th symbol on the block's j-th shard. A
//! lost symbol is rebuilt from any r - m others of its block, and any d shards decode every block.
//! That is the canonical code, with k = d.
//!
//! For k < d, some blocks lose more than m symbols when n - k shards are absent. A precode adds
//! checks across the blocks to make up for those symbols. Repair does not use it.
//!
//! Tian, Sasidharan, Aggarwal, Vaishampayan and Kumar, "Layered, exact-repair regenerating codes
//! via embedded error correction and block designs", 2015.

mod balance;
mod block_code;
mod checks;
mod choose;
mod design;
mod gabidulin;
mod nested;
mod parameters;
mod planes;
mod random;
mod text;

use crate::error::Result;
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::position::Position;
use crate::stripe::shape::Shape;
use block_code::BlockCode;
use checks::Checks;
use design::Block;
use parameters::{Parameters, Precode};
use std::fmt;
use std::sync::Arc;

/// The stripe is several independent copies of the design. One copy is worked on as a list of
/// codewords of r values: block by block, and within a block one for each sub-chunk of a symbol.
/// A pattern of losses has r flags for each block.
#[derive(Debug)]
struct Layered {
    parameters: Parameters,
    blocks: Vec<Block>,
    /// For each symbol of a copy, how many earlier symbols its shard holds.
    slots: Vec<usize>,
    /// The pattern of the symbols that are not data.
    is_parity: Vec<bool>,
    block_code: BlockCode,
    /// `None` for nested checks, of which the canonical code is the case with no levels.
    checks: Option<Checks>,
}

pub(super) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    Ok(Arc::new(Layered::new(text::parse(string)?)?))
}

impl Layered {
    fn new(parameters: Parameters) -> Result<Self> {
        let Parameters { n, r, m, precode, .. } = parameters;
        let blocks = parameters.design.blocks(n, r);
        let mut held = vec![0..; n];
        let slots = blocks.iter().flatten().filter_map(|&shard| held[shard].next()).collect();
        let is_parity = parameters.parity_pattern(&blocks);
        let block_code = match precode {
            Precode::Nested => BlockCode::power_sums(r, m),
            _ => BlockCode::cauchy(r, m),
        };
        let checks = match precode {
            Precode::None | Precode::Nested => None,
            Precode::Parity => Some(Checks::one_parity(blocks.len(), r)),
            Precode::Random => Some(random::search(&parameters, &blocks, &block_code, &is_parity)?),
            Precode::Gabidulin => Some(gabidulin::checks(&parameters)),
        };
        Ok(Self { parameters, blocks, slots, is_parity, block_code, checks })
    }

    /// Where each value of one codeword is stored.
    fn codeword(&self, copy: usize, block: usize, lane: usize) -> impl Iterator<Item = Position> {
        let Parameters { r, lanes, .. } = self.parameters;
        let earlier_copies = copy * self.slots.len() / self.parameters.n;
        let places = self.blocks[block].iter().zip(&self.slots[block * r..]);
        places
            .map(move |(&shard, slot)| Position::new(shard, (earlier_copies + slot) * lanes + lane))
    }

    /// The whole stripe, asking `given` in order for each value that is not in the pattern.
    fn complete(
        &self,
        program: &mut Program,
        lost: &[bool],
        mut given: impl FnMut(Position) -> Value,
    ) -> Option<Vec<Value>> {
        let (Parameters { r, lanes, copies, .. }, shape) = (&self.parameters, self.shape());
        let mut stripe = vec![Value::Zero; shape.shards * shape.sub_chunks];
        for copy in 0..*copies {
            let places: Vec<_> = (0..self.blocks.len() * lanes)
                .flat_map(|word| self.codeword(copy, word / lanes, word % lanes))
                .collect();
            let mut words = vec![Value::Zero; places.len()];
            for symbol in (0..lost.len()).filter(|&symbol| !lost[symbol]) {
                for lane in 0..*lanes {
                    let index = (symbol / r * lanes + lane) * r + symbol % r;
                    words[index] = given(places[index]);
                }
            }
            match &self.checks {
                Some(checks) => checks.solve(program, &self.block_code, lost, &mut words)?,
                None => nested::solve(program, &self.block_code, *lanes, lost, &mut words)?,
            }
            places.into_iter().zip(words).for_each(|(at, value)| stripe[shape.index(at)] = value);
        }
        Some(stripe)
    }

    /// The `lost` shards, from r - m symbols of each of their blocks, spread evenly over the first
    /// d `helpers` as far as their prices allow. `None` if some block has too few left.
    fn repair_blocks(
        &self,
        program: &mut Program,
        lost: &[usize],
        helpers: impl Iterator<Item = (usize, f64)>,
    ) -> Option<Vec<Value>> {
        let Parameters { n, r, m, lanes, copies, .. } = self.parameters;
        let mut prices = vec![None; n];
        helpers.take(n - m).for_each(|(shard, price)| prices[shard] = Some(price));
        let mut output_of = vec![None; n];
        lost.iter().enumerate().for_each(|(index, &shard)| output_of[shard] = Some(index));
        let is_lost = |shard: usize| output_of[shard].is_some();
        let damaged: Vec<_> = (0..copies)
            .flat_map(|copy| (0..self.blocks.len()).map(move |block| (copy, block)))
            .filter(|&(_, block)| self.blocks[block].iter().any(|&shard| is_lost(shard)))
            .collect();
        let members: Vec<_> = damaged.iter().map(|&(_, block)| &self.blocks[block][..]).collect();
        let senders = balance::choose_senders(&members, r - m, &prices)?;

        let sub_chunks = self.shape().sub_chunks;
        let mut rebuilt = vec![Value::Zero; lost.len() * sub_chunks];
        for ((copy, block), known) in damaged.into_iter().zip(senders) {
            let wanted: Vec<_> = (0..r).filter(|&j| is_lost(self.blocks[block][j])).collect();
            let recovery = self.block_code.recovery(&known, &wanted);
            for lane in 0..lanes {
                let places: Vec<_> = self.codeword(copy, block, lane).collect();
                let sources: Vec<_> = known.iter().map(|&j| Value::Input(places[j])).collect();
                let targets = places.iter().filter_map(|at| {
                    output_of[at.shard].map(|output| output * sub_chunks + at.sub_chunk)
                });
                for (target, value) in targets.zip(program.apply(&recovery, &sources)) {
                    rebuilt[target] = value;
                }
            }
        }
        Some(rebuilt)
    }
}

impl Family for Layered {
    fn shape(&self) -> Shape {
        self.parameters.shape()
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let mut data = data.iter().copied();
        self.complete(program, &self.is_parity, |_| data.next().expect("the pattern leaves M"))
            .expect("every precode determines its parities")
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let Parameters { n, k, m, .. } = self.parameters;
        let helpers = (0..n).filter(|&shard| present[shard]);
        match helpers.clone().count() {
            count if count < k => return None,
            count if count < n - m => {}
            // The planner prefers decoding to an equally cheap repair, so it must be as even.
            _ => return self.repair_blocks(program, wanted, helpers.map(|shard| (shard, 1.0))),
        }
        let lost: Vec<_> = self.blocks.iter().flatten().map(|&shard| !present[shard]).collect();
        let stripe = self.complete(program, &lost, Value::Input)?;
        Some(self.shape().pick(&stripe, wanted))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        let helpers = situation.by_cost().into_iter().map(|shard| (shard, situation.costs[shard]));
        Ok(self.repair_blocks(&mut draft.newcomer, situation.lost, helpers).into_iter().collect())
    }
}

impl fmt::Display for Layered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Parameters { n, k, m, r, design, precode, .. } = &self.parameters;
        let (d, precode) = (n - m, precode.name());
        write!(f, "layered:n={n},k={k},d={d},r={r},design={design},precode={precode}")
    }
}
