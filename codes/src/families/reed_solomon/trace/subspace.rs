//! Schemes from linearized polynomials, for helpers whose points crowd into a small subspace.
//!
//! Put the lost shard at y = 0 and use 2^s - 1 helpers more than k. Then L(y) / y is a check for every
//! L(y) = c_0 y + c_1 y^2 + ... + c_s y^(2^s), and its entry at the lost shard is c_0. L is linear over
//! GF(2), so making one bit of a * L(y) vanish on a whole subspace of dimension u takes only u
//! equations, and spares every helper in it one bit. With symbols of w bits, c_1 to c_s can meet s * w
//! equations. The factors a are drawn at random: a lucky draw spares some helpers a further bit.
//!
//! With the whole field as the subspace each helper sends w - s bits, as in Dau and Milenkovic,
//! "Optimal repair schemes for some families of full-length Reed-Solomon codes", 2017.

use super::polynomial::{columns, combine};
use super::problem::Problem;
use crate::algebra::bits::{Column, Equations, basis, low_bit, rank, symbol_bits};
use crate::algebra::symbols::byte;
use crate::families::reed_solomon::points::Points;
use crate::support::random::Random;
use gf_kernels::Gf256;

/// About one draw in three has a solution.
const FIRST_DRAWS: u64 = 24;

/// The scheme with the lowest price in about `work`, or `None` if no draw had a solution.
pub(super) fn search(
    problem: &Problem,
    seen: &Points,
    work: u64,
    random: &mut Random,
) -> Option<Vec<Column>> {
    let field = problem.code.field;
    let chains = (0..field.size()).map(|pole| Chain::new(problem, seen, field.element(pole)));
    let chain = chains.min_by_key(|chain| chain.levels.iter().sum::<usize>())?;
    let spare = problem.helpers.len() - problem.code.parity.width();
    let mut layouts: Vec<_> = (1..=(spare + 1).ilog2() as usize)
        .flat_map(|s| (s + 1..=chain.generators.len()).map(move |u| (s, u)))
        .map(|(s, u)| Layout::new(problem, &chain, s, u))
        .collect();
    layouts.sort_by_key(|layout| layout.price);
    layouts.iter().take(3).find_map(|layout| layout.draw_many(problem, seen, work, random))
}

/// Nested subspaces, each chosen to take in the most helpers, where y = 1 / (z + pole).
struct Chain {
    pole: Gf256,
    generators: Vec<Gf256>,
    /// For each of the problem's helpers, how many of the generators it takes to reach it.
    levels: Vec<usize>,
}

impl Chain {
    /// The level of the helper at the pole, which no subspace holds.
    const OUTSIDE: usize = 9;

    fn new(problem: &Problem, seen: &Points, pole: Gf256) -> Self {
        let y = |&helper: &usize| (seen.points[helper] + pole).inverse().map_or(0, Gf256::get);
        // Each y, modulo the subspace so far.
        let mut residues: Vec<_> = problem.helpers.iter().map(y).collect();
        let mut levels: Vec<_> =
            residues.iter().map(|&y| if y == 0 { Self::OUTSIDE } else { 0 }).collect();
        let mut generators = Vec::with_capacity(8);
        loop {
            let (mut counts, mut most, mut commonest) = ([0_u8; 256], 0, 0);
            for &residue in residues.iter().filter(|&&residue| residue != 0) {
                let count = &mut counts[usize::from(residue)];
                *count += 1;
                if *count > most {
                    (most, commonest) = (*count, residue);
                }
            }
            if most == 0 {
                return Self { pole, generators, levels };
            }
            generators.push(Gf256::new(commonest));
            for (residue, level) in residues.iter_mut().zip(&mut levels) {
                *level += usize::from(*residue != 0);
                *residue = (*residue).min(*residue ^ commonest);
            }
        }
    }
}

/// A choice of degree, subspace and helpers.
struct Layout<'a> {
    s: usize,
    pole: Gf256,
    generators: &'a [Gf256],
    helpers: Vec<usize>,
    /// Without luck.
    price: u64,
}

impl<'a> Layout<'a> {
    fn new(problem: &Problem, chain: &'a Chain, s: usize, u: usize) -> Self {
        let w = symbol_bits(problem.code.field);
        // The equations go round the generators, so those left over serve a smaller subspace.
        let spared = |level| if level > u { 0 } else { (s * w + u - level) / u };
        let price = |(&helper, &level): (&usize, &usize)| {
            (problem.weights[helper] * (w - spared(level)).max(1) as u64, helper)
        };
        let mut priced: Vec<_> = problem.helpers.iter().zip(&chain.levels).map(price).collect();
        priced.sort_unstable();
        priced.truncate(problem.code.parity.width() + (1 << s) - 1);
        Self {
            s,
            pole: chain.pole,
            generators: &chain.generators[..u],
            helpers: priced.iter().map(|&(_, helper)| helper).collect(),
            price: priced.iter().map(|&(price, _)| price).sum(),
        }
    }

    fn draw_many(
        &self,
        problem: &Problem,
        seen: &Points,
        work: u64,
        random: &mut Random,
    ) -> Option<Vec<Column>> {
        let (field, terms) = (problem.code.field, self.s + 1);
        let bit_of_product = |factor: Gf256| -> u64 {
            (0..8).map(|bit| u64::from(low_bit(factor * basis(field)[bit])) << bit).sum()
        };
        let masks: Vec<_> = (0..256).map(|factor| bit_of_product(byte(factor))).collect();
        // L(y) / y, times the power of z + pole = 1 / y that makes it a polynomial in z.
        let powers = |&helper: &usize| {
            let distance = seen.points[helper] + self.pole;
            (0..terms).map(move |i| distance.pow((1 << self.s) - (1 << i)))
        };
        let powers: Vec<_> = self.helpers.iter().flat_map(powers).collect();
        let draws = work / (terms * (2 * self.helpers.len() + 40 * self.s)) as u64;
        let mut best: Option<(u64, Vec<Column>)> = None;
        for draw in 0..draws.max(FIRST_DRAWS) {
            if draw == FIRST_DRAWS && best.is_none() {
                break;
            }
            let Some(coefficients) = self.draw(problem, &masks, random) else { continue };
            let value = |powers: &[Gf256]| combine(&coefficients, powers.iter().copied());
            let values: Vec<_> = powers.chunks(terms).map(value).collect();
            let prices = self.helpers.iter().zip(&values);
            let price = prices.map(|(&j, column)| problem.weights[j] * rank(column) as u64).sum();
            if best.as_ref().is_none_or(|(lowest, _)| price < *lowest) {
                best = Some((price, values));
            }
        }
        Some(columns(seen, (problem.lost, basis(field)), &self.helpers, &best?.1))
    }

    /// c_0 to c_s for each check, where c_0 runs over the field's basis. Bit i of `masks[a]` is the
    /// low bit of a times element i of that basis.
    fn draw(&self, problem: &Problem, masks: &[u64], random: &mut Random) -> Option<Vec<Column>> {
        let field = problem.code.field;
        let w = symbol_bits(field);
        let mut equations = Equations::new();
        let mut factor = Gf256::ZERO;
        for index in 0..self.s * w {
            let level = index % self.generators.len();
            if level == 0 {
                factor = field.element(1 + random.below(field.size() - 1));
            }
            let mask = |power: Gf256| masks[usize::from((factor * power).get())];
            let mut power = self.generators[level];
            let mut equation = mask(power) << Equations::MAX_UNKNOWNS;
            for i in 0..self.s {
                power *= power;
                equation |= mask(power) << (i * w);
            }
            equations.add(equation).then_some(())?;
        }
        let mut coefficients = vec![Column::default(); self.s + 1];
        coefficients[0] = basis(field);
        for check in 0..w {
            let solution = equations.solve(check, random.word());
            for (i, coefficient) in coefficients[1..].iter_mut().enumerate() {
                coefficient[check] = field.element(usize::from((solution >> (i * w)) as u8));
            }
        }
        Some(coefficients)
    }
}
