//! A local search that needs nothing but the checks, and so works for any matrix.
//!
//! A step keeps a random hyperplane of the scheme's checks and replaces the one check outside it,
//! by adding spare checks to it. A helper sends nothing for the new check if its entry lies in the
//! span of the kept entries, which is a set of linear equations in the spare checks' factors. The
//! step meets the equations of as many helpers as it can, in random order. A worse scheme is accepted
//! now and then, as in simulated annealing.
//!
//! A search over GF(4) keeps the checks in pairs h and omega * h, and replaces a pair at a time. It has
//! fewer schemes to look through, and is a good start when there are several spare helpers.

use super::checks::Checks;
use super::problem::Problem;
use crate::algebra::bits::{
    Column, Equations, LOW_BITS, basis, pack, rank, symbol_bits, transpose, unpack,
};
use crate::algebra::symbols::Field;
use crate::support::random::Random;
use gf_kernels::Gf256;

/// A generator of GF(4).
const OMEGA: Gf256 = Gf256::new(2).pow(85);
/// In 256ths of a bit: a rise in cost of this much halves the chance that a step is accepted.
const TEMPERATURE: u64 = 39;
/// Byte i is `1 << i`.
const IDENTITY: u64 = 0x8040_2010_0804_0201;

/// Whether checks are replaced one or two at a time.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Subfield {
    Gf2 = 1,
    Gf4 = 2,
}

/// The most spare checks whose factors fit in an equation.
pub(super) fn max_spares(field: Field) -> usize {
    Equations::MAX_UNKNOWNS / symbol_bits(field)
}

/// A scheme with random factors for the spare checks, paired for a search over GF(4).
pub(super) fn random_start(
    field: Field,
    checks: &Checks,
    spares: usize,
    random: &mut Random,
) -> Vec<Column> {
    let mut columns = vec![Column::default(); checks.plain.len()];
    for (pair, &at_lost) in basis(field)[..symbol_bits(field) / 2].iter().enumerate() {
        let factors: Vec<_> = (0..spares).map(|_| field.element(random.below(256))).collect();
        for (shard, column) in columns.iter_mut().enumerate() {
            let added = factors.iter().zip(&checks.spare).map(|(&a, spare)| a * spare[shard]);
            column[2 * pair] = at_lost * checks.plain[shard] + added.sum();
            column[2 * pair + 1] = OMEGA * column[2 * pair];
        }
    }
    columns
}

struct Shard {
    index: usize,
    weight: u64,
    /// Bit t of byte i is bit i of the entry of check t.
    planes: u64,
    /// For the low and the high nibble of a mask: the unknowns that flip the parity of those bits
    /// of a new entry.
    unknowns: [[u64; 16]; 2],
    /// Each byte that is not zero is a mask of bits whose parity is zero in all the kept entries.
    relations: u64,
    /// The low bit of each byte is that parity in the entry that is being replaced.
    misses: u64,
}

impl Shard {
    fn new(problem: &Problem, spare: &[Vec<Gf256>], index: usize, column: &Column) -> Self {
        let (basis, w) = (basis(problem.code.field), symbol_bits(problem.code.field));
        let mut by_bit = [0; 8];
        for (position, check) in spare.iter().enumerate() {
            let planes = transpose(pack(&basis.map(|factor| factor * check[index]))).to_le_bytes();
            for (unknowns, plane) in by_bit.iter_mut().zip(planes) {
                *unknowns |= u64::from(plane) << (position * w);
            }
        }
        let unknowns = [0, 4].map(|first| {
            std::array::from_fn(|mask| {
                (0..4)
                    .filter(|bit| mask >> bit & 1 == 1)
                    .fold(0, |sum, bit| sum ^ by_bit[first + bit])
            })
        });
        let (weight, planes) = (problem.weights[index], transpose(pack(column)));
        Self { index, weight, planes, unknowns, relations: 0, misses: 0 }
    }

    /// Adds the equations that put the new entry in the span of the kept ones, if all can be met.
    #[inline]
    fn satisfy(&self, equations: &mut Equations) -> bool {
        let (before, mut relations) = (equations.rank(), self.relations);
        while relations != 0 {
            let shift = relations.trailing_zeros() & !7;
            let mask = usize::from((relations >> shift) as u8);
            relations &= !(0xff << shift);
            let miss = (self.misses >> shift & 1) << Equations::MAX_UNKNOWNS;
            if !equations.add(self.unknowns[0][mask % 16] ^ self.unknowns[1][mask / 16] | miss) {
                equations.truncate(before);
                return false;
            }
        }
        true
    }
}

/// The cheapest scheme seen in about `work`, starting from `start` and adding the `spare` checks.
pub(super) fn improve(
    problem: &Problem,
    spare: &[Vec<Gf256>],
    start: &[Column],
    subfield: Subfield,
    work: u64,
    random: &mut Random,
) -> Vec<Column> {
    let takes_part = |&shard: &usize| {
        rank(&start[shard]) > 0 || spare.iter().any(|check| check[shard] != Gf256::ZERO)
    };
    let shards = (0..start.len()).filter(takes_part);
    let shards = shards.map(|index| Shard::new(problem, spare, index, &start[index])).collect();
    let mut walk = Walk { field: problem.code.field, spare, shards, subfield, order: Vec::new() };
    let planes = |walk: &Walk| walk.shards.iter().map(|shard| shard.planes).collect::<Vec<_>>();
    let (helpers, unknowns) = (walk.shards.len() - 1, spare.len() * symbol_bits(walk.field));
    let mut weights: Vec<_> = walk.shards.iter().map(|shard| shard.weight).collect();
    weights.sort_unstable();
    let temperature = TEMPERATURE * subfield as u64 * weights[weights.len() / 2];

    let mut price = problem.price(start);
    let mut best = (price, planes(&walk));
    let mut equations = Equations::new();
    for _ in 0..work / (2 * step_work(helpers, unknowns)) {
        let (replaced, kept_price) = walk.choose_hyperplane(random);
        // Choosing a hyperplane costs about as much as trying a replacement.
        for _ in 0..2 {
            let allowed = price + ((temperature * random.exponential()) >> 16);
            let Some(next) = walk.constrain(&mut equations, kept_price, allowed, random) else {
                continue;
            };
            walk.replace(replaced, equations.solve(0, random.word()));
            price = next;
            if price < best.0 {
                best = (price, planes(&walk));
            }
            break;
        }
    }
    let mut columns = start.to_vec();
    for (shard, planes) in walk.shards.iter().zip(best.1) {
        columns[shard.index] = unpack(transpose(planes));
    }
    columns
}

/// A measure of the time that one step takes.
pub(super) const fn step_work(helpers: usize, unknowns: usize) -> u64 {
    ((helpers + unknowns / 4) * (16 + unknowns / 2)) as u64
}

struct Walk<'a> {
    field: Field,
    spare: &'a [Vec<Gf256>],
    /// The helpers, and the lost shard with a weight of zero.
    shards: Vec<Shard>,
    subfield: Subfield,
    /// Room for a sorting key above each shard's position in `shards`.
    order: Vec<u64>,
}

impl Walk<'_> {
    /// Mixes one check, or pair, into the others. Returns its index and the price of the others.
    fn choose_hyperplane(&mut self, random: &mut Random) -> (usize, u64) {
        let (size, w) = (self.subfield as usize, symbol_bits(self.field));
        let replaced = size * random.below(w / size);
        let kept = ((1 << w) - 1) ^ ((1 << size) - 1) << replaced;
        let draw = random.word() & kept;
        let (ones, omegas) = (draw & 0x55, draw >> 1 & 0x55);
        let from_second = if size == 2 { omegas | (ones ^ omegas) << 1 } else { 0 };
        for shard in &mut self.shards {
            let old = shard.planes >> replaced;
            shard.planes ^= ((old & LOW_BITS) * draw) ^ ((old >> 1 & LOW_BITS) * from_second);
            (shard.misses, shard.relations) = (shard.planes, IDENTITY);
        }
        // Gaussian elimination of the bit planes, with the shards innermost so that their work overlaps.
        let mut price = 0;
        for check in (0..w).filter(|check| kept >> check & 1 == 1) {
            for shard in &mut self.shards {
                let holders = shard.misses >> check & LOW_BITS;
                let pivot = holders.trailing_zeros() % 64;
                shard.misses ^= holders * (shard.misses >> pivot & 0xff);
                shard.relations ^= holders * (shard.relations >> pivot & 0xff);
                price += shard.weight * u64::from(holders != 0);
            }
        }
        self.shards.iter_mut().for_each(|shard| shard.misses >>= replaced);
        (replaced, price)
    }

    /// Gathers the equations for a replacement and returns its price, unless that passes `allowed`.
    fn constrain(
        &mut self,
        equations: &mut Equations,
        mut price: u64,
        allowed: u64,
        random: &mut Random,
    ) -> Option<u64> {
        // Dear helpers tend to come first, while there is still freedom to spare them.
        let key = |(position, shard): (usize, &Shard)| {
            (shard.weight * (1 + (random.word() >> 48))) << 8 | position as u64
        };
        self.order.clear();
        self.order.extend(self.shards.iter().enumerate().map(key));
        self.order.sort_unstable();
        equations.truncate(0);
        for key in self.order[1..].iter().rev() {
            let shard = &self.shards[usize::from(*key as u8)];
            if !shard.satisfy(equations) {
                price += shard.weight * self.subfield as u64;
                if price > allowed {
                    return None;
                }
            }
        }
        Some(price)
    }

    /// Adds the spare checks, with the factors packed in `solution`, to one check or pair.
    fn replace(&mut self, replaced: usize, solution: u64) {
        let w = symbol_bits(self.field);
        let factor =
            |index: usize| self.field.element(usize::from((solution >> (index * w)) as u8));
        for shard in &mut self.shards {
            let terms = self.spare.iter().enumerate();
            let added: Gf256 = terms.map(|(index, check)| factor(index) * check[shard.index]).sum();
            let paired = if self.subfield == Subfield::Gf4 { OMEGA * added } else { Gf256::ZERO };
            let entries = u64::from(added.get()) | u64::from(paired.get()) << 8;
            shard.planes ^= transpose(entries) << replaced;
        }
    }
}
