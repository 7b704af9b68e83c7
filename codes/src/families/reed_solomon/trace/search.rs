//! Finding a cheap scheme: from the table, from the subspace method, then by local search.
//!
//! Work is counted, never timed, and prices are integers, so every machine finds the same scheme.

use super::anneal::{self, Subfield, step_work};
use super::checks::Checks;
use super::problem::Problem;
use super::{program, stored, subspace};
use crate::algebra::bits::{Column, rank, symbol_bits};
use crate::error::Result;
use crate::families::reed_solomon::points::Points;
use crate::families::reed_solomon::scalar::ScalarCode;
use crate::program::steps::Value;
use crate::repair::draft::Draft;
use crate::repair::request::{DEFAULT_SEARCH_STEPS, Minimize, Situation};
use crate::repair::trace_scheme::Scheme;
use crate::stripe::shape::MAX_SHARDS;
use crate::support::cache::Cache;
use crate::support::random::Random;
use gf_kernels::Gf256;

/// A step is one of the local search on a 10+4 code, or as much work on another.
const STEP: u64 = step_work(13, 24);
/// Past this, starting again finds more than going on.
const LONGEST_ROUND: u64 = 160_000;
/// The weight of the dearest helper that plain decoding needs.
pub(crate) const UNIT: u32 = 256;

/// The result of each search that a code has made lately.
pub(crate) type SchemeCache = Cache<Question, Option<Scheme>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Question {
    lost: usize,
    lost_in_all: usize,
    steps: u64,
    /// The price of a bit from each shard, or zero if it cannot help.
    weights: [u32; MAX_SHARDS],
}

/// The parts of the one lost shard, by the caller's scheme or by one that beats plain decoding.
pub(crate) fn offer(
    code: &ScalarCode,
    cache: &SchemeCache,
    draft: &mut Draft,
    situation: &Situation,
) -> Result<Option<Vec<Value>>> {
    let &[lost] = situation.lost else { return Ok(None) };
    if let Some(scheme) = situation.schemes.iter().find(|scheme| scheme.lost() == lost) {
        return Ok(Some(program::write(scheme, draft)));
    }
    // Every helper reads its whole shard, so no scheme reads less than plain decoding.
    if situation.minimize == Minimize::Disk {
        return Ok(None);
    }
    let found = cheaper_than_decoding(code, cache, lost, situation)?;
    Ok(found.map(|scheme| program::write(&scheme, draft)))
}

/// A scheme that costs less than this shard's share of plain decoding, if one is found.
pub(crate) fn cheaper_than_decoding(
    code: &ScalarCode,
    cache: &SchemeCache,
    lost: usize,
    situation: &Situation,
) -> Result<Option<Scheme>> {
    let (k, helpers) = (code.parity.width(), situation.by_cost());
    let Some(&dearest) = helpers.get(k - 1).or(helpers.last()) else { return Ok(None) };
    let (unit, lost_in_all) = (situation.costs[dearest], situation.lost_in_all);
    // A lone helper's symbol is no more than the lost one, and each helper sends at least a bit.
    let cannot_win = k == 1 || code.parity.height() < 2 || lost_in_all >= symbol_bits(code.field);
    if cannot_win || unit == 0.0 {
        return Ok(None);
    }
    let mut weights = [0; MAX_SHARDS];
    for helper in helpers {
        // One bit at the upper limit costs more than all of plain decoding.
        let weight = situation.costs[helper] / unit * f64::from(UNIT) + 0.5;
        weights[helper] = (weight as u32).clamp(1, UNIT << 12);
    }
    let question = Question { lost, lost_in_all, steps: situation.search_steps, weights };
    let found = cache.get_or_make(question, || Ok((question.answer(code), MAX_SHARDS)))?;
    Ok(Option::clone(&found))
}

impl Question {
    fn answer(&self, code: &ScalarCode) -> Option<Scheme> {
        let problem = Problem::new(code, self.lost, &self.weights);
        let mut search = Search::new(&problem)?;
        let is_settled = search.try_stored();
        if self.lost_in_all > 1 {
            // Only codes with very many parities gain, and those by the subspace method.
            search.try_subspace(0);
        } else {
            search.run(if is_settled { DEFAULT_SEARCH_STEPS } else { 0 }, self.steps);
        }
        let wins = search.price * (self.lost_in_all as u64) < search.plain_price;
        search.best.filter(|_| wins)
    }
}

pub(crate) struct Search<'a> {
    problem: &'a Problem<'a>,
    checks: Checks,
    /// With the lost shard at infinity, if the code is a generalized Reed-Solomon code.
    points: Option<Points>,
    random: Random,
    plain_price: u64,
    /// That of `best`, or of plain decoding until something beats it.
    price: u64,
    pub best: Option<Scheme>,
}

impl<'a> Search<'a> {
    /// `None` if there is no helper to spare, which leaves plain decoding as the only repair.
    pub fn new(problem: &'a Problem<'a>) -> Option<Self> {
        let Problem { code, lost, .. } = *problem;
        let checks = Checks::new(&code.parity, lost, &problem.helpers)?;
        checks.spare.first()?;
        let used = problem.helpers.iter().filter(|&&helper| checks.plain[helper] != Gf256::ZERO);
        let price: u64 = used.map(|&helper| problem.weights[helper]).sum();
        let price = price * symbol_bits(code.field) as u64;
        let points = code.places().map(|places| places.seen_from(lost));
        let random = Random(lost as u64);
        Some(Self { problem, checks, points, random, plain_price: price, price, best: None })
    }

    /// Keeps a scheme that is the cheapest yet and proves to be right. Says whether it did.
    fn consider(&mut self, columns: Vec<Column>) -> bool {
        let Problem { code, lost, weights, .. } = self.problem;
        let price = self.problem.price(&columns);
        let can_send = |shard: usize| shard == *lost || weights[shard] > 0;
        if price >= self.price || (0..columns.len()).any(|j| !can_send(j) && rank(&columns[j]) > 0)
        {
            return false;
        }
        let scheme = Scheme::new(code.field, *lost, columns);
        let scheme = scheme
            .and_then(|scheme| scheme.check_against(&code.parity, code.field).map(|()| scheme));
        debug_assert!(scheme.is_ok(), "{scheme:?}");
        let Ok(scheme) = scheme else { return false };
        (self.price, self.best) = (price, Some(scheme));
        true
    }

    /// Says whether the table has the result of a long search for this very problem.
    fn try_stored(&mut self) -> bool {
        let Problem { helpers, weights, .. } = self.problem;
        let stored = self.points.as_ref().and_then(|seen| stored::look_up(self.problem, seen));
        let is_even = helpers.iter().all(|&helper| weights[helper] == weights[helpers[0]]);
        stored.is_some_and(|(columns, is_exact)| self.consider(columns) && is_exact && is_even)
    }

    fn try_subspace(&mut self, work: u64) {
        let seen = self.points.as_ref();
        let found =
            seen.and_then(|seen| subspace::search(self.problem, seen, work, &mut self.random));
        found.map(|columns| self.consider(columns));
    }

    /// Searches in rounds of growing length. The first is the whole default search, so a longer
    /// search never ends worse.
    pub fn run(&mut self, mut done: u64, steps: u64) {
        while done < steps {
            let round = done.clamp(DEFAULT_SEARCH_STEPS, LONGEST_ROUND).min(steps - done);
            self.round(round * STEP);
            done += round;
        }
    }

    fn round(&mut self, work: u64) {
        let eighth = work / 8;
        let mut left = work;
        if self.points.is_some() {
            self.try_subspace(eighth);
            left -= eighth;
        }
        // A short walk from a random start shows which helpers are worth asking.
        let choices = self.spare_counts();
        let share = 3 * eighth / choices.len() as u64;
        let walks: Vec<_> =
            choices.iter().map(|&spares| (self.start(spares, share), spares)).collect();
        left -= 3 * eighth;
        let cheapest = walks.into_iter().min_by_key(|(columns, _)| self.problem.price(columns));
        let Some((columns, spares)) = cheapest else { return };
        let columns = self.improve(&columns, spares, Subfield::Gf2, left - eighth);
        self.consider(columns);
        if let Some(best) = self.best.clone() {
            let columns =
                self.improve(&best.columns, choices[choices.len() - 1], Subfield::Gf2, eighth);
            self.consider(columns);
        }
    }

    /// How many spare checks to try: all that fit, and fewer wherever that leaves out a dearer helper.
    fn spare_counts(&self) -> Vec<usize> {
        let (problem, spare) = (self.problem, &self.checks.spare);
        let most = spare.len().min(anneal::max_spares(problem.code.field));
        let is_step =
            |&count: &usize| problem.dearest(&spare[count]) > problem.dearest(&spare[count - 1]);
        (1..most).filter(is_step).chain([most]).collect()
    }

    fn start(&mut self, spares: usize, work: u64) -> Vec<Column> {
        let field = self.problem.code.field;
        let columns = anneal::random_start(field, &self.checks, spares, &mut self.random);
        let subfield = if spares < 3 { Subfield::Gf2 } else { Subfield::Gf4 };
        self.improve(&columns, spares, subfield, work)
    }

    fn improve(
        &mut self,
        start: &[Column],
        spares: usize,
        over: Subfield,
        work: u64,
    ) -> Vec<Column> {
        let spare = &self.checks.spare[..spares];
        anneal::improve(self.problem, spare, start, over, work, &mut self.random)
    }
}
