//! Choosing one set of cells for each lost row so that their union costs least.
//!
//! The search starts from a paper's rule and never accepts anything worse. It changes one row at a
//! time while that helps, then shakes a few rows and tries again. Its work is bounded and its
//! shakes are a fixed sequence, so every machine makes the same choice.

use crate::program::steps::Value;
use crate::repair::request::Situation;

/// Cells looked at, after which no further pass over the rows begins.
const MAX_WORK: usize = 2_000_000;
/// Shakes for each option beyond the first of a row.
const SHAKES: usize = 12;
const ROWS_SHAKEN: usize = 3;

/// What it costs to fetch each cell, in whole numbers so that sums are exact.
pub(super) struct Prices(Vec<u64>);

impl Prices {
    /// Cells that no helper sends are free. The others cost at least 1, even from a free helper.
    pub fn of(cells: &[Option<Value>], situation: &Situation) -> Self {
        let cost = |cell: &Option<Value>| match cell {
            Some(Value::Input(at)) => Some(situation.costs[at.shard]),
            _ => None,
        };
        let dearest = cells.iter().filter_map(cost).fold(f64::MIN_POSITIVE, f64::max);
        let price = |cost: f64| 1 + (cost / dearest * (1u64 << 44) as f64) as u64;
        Self(cells.iter().map(|cell| cost(cell).map_or(0, price)).collect())
    }

    pub fn cell(&self, cell: usize) -> u64 {
        self.0[cell]
    }
}

/// For each row, the index of one of its `options`, starting from `rule(row)` modulo their number.
/// `None` if a row has no option.
pub(super) fn choose(
    options: &[Vec<Vec<usize>>],
    prices: &Prices,
    rule: impl Fn(usize) -> usize,
) -> Option<Vec<usize>> {
    let start = options.iter().enumerate().map(|(row, sets)| rule(row).checked_rem(sets.len()));
    let mut union = Union::new(options, prices, start.collect::<Option<_>>()?);
    union.descend();
    let (mut best, mut least) = (union.picks.clone(), union.price);
    let mut state = 1u32;
    let mut draw = |bound: usize| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) as usize % bound
    };
    let alternatives: usize = options.iter().map(|sets| sets.len() - 1).sum();
    for _ in 0..SHAKES * alternatives {
        if union.work > MAX_WORK {
            break;
        }
        for _ in 0..ROWS_SHAKEN {
            let row = draw(options.len());
            union.switch(row, draw(options[row].len()));
        }
        union.descend();
        if union.price < least {
            (best, least) = (union.picks.clone(), union.price);
        }
    }
    Some(best)
}

/// The cells that the present picks fetch.
struct Union<'a> {
    options: &'a [Vec<Vec<usize>>],
    prices: &'a [u64],
    picks: Vec<usize>,
    /// How many times the picked sets name each cell.
    uses: Vec<u32>,
    price: u64,
    work: usize,
}

impl<'a> Union<'a> {
    fn new(options: &'a [Vec<Vec<usize>>], Prices(prices): &'a Prices, picks: Vec<usize>) -> Self {
        let uses = vec![0; prices.len()];
        let mut union = Self { options, prices, picks, uses, price: 0, work: 0 };
        (0..options.len()).for_each(|row| union.add(row));
        union
    }

    fn add(&mut self, row: usize) {
        for &cell in &self.options[row][self.picks[row]] {
            self.price += u64::from(self.uses[cell] == 0) * self.prices[cell];
            self.uses[cell] += 1;
        }
    }

    fn remove(&mut self, row: usize) {
        for &cell in &self.options[row][self.picks[row]] {
            self.uses[cell] -= 1;
            self.price -= u64::from(self.uses[cell] == 0) * self.prices[cell];
        }
    }

    fn switch(&mut self, row: usize, pick: usize) {
        self.remove(row);
        self.picks[row] = pick;
        self.add(row);
    }

    /// Gives each row in turn its cheapest set, until a whole pass saves nothing.
    fn descend(&mut self) {
        let mut before = u64::MAX;
        while self.price < before && self.work <= MAX_WORK {
            before = self.price;
            for (row, sets) in self.options.iter().enumerate() {
                self.remove(row);
                let new = |&cell: &usize| u64::from(self.uses[cell] == 0) * self.prices[cell];
                let extra = |&pick: &usize| sets[pick].iter().map(new).sum::<u64>();
                // The present pick comes last, so that ties move on across level ground.
                let picks = (1..=sets.len()).map(|step| (self.picks[row] + step) % sets.len());
                self.picks[row] = picks.min_by_key(extra).unwrap_or(0);
                self.add(row);
                self.work += (sets.len() + 2) * sets[0].len();
            }
        }
    }
}
