//! Rebuilding when the losses never repeat, so that planning is part of every call.

use super::Shape;
use crate::measure::buffers::{DIRT, fill};
use crate::measure::{Check, Contender, Stripe, Timer, reference};
use crate::results::Role;
use anyhow::Result;
use std::rc::Rc;

/// With this many patterns, a cache of a few hundred is hit in about one call of a thousand.
const ENOUGH_PATTERNS: f64 = 250_000.0;

/// Random sets of lost shards, in rising order. Every contender meets the same series.
pub struct Losses {
    shards: Vec<usize>,
    count: usize,
    rng: fastrand::Rng,
}

impl Losses {
    pub fn new(shards: usize, count: usize) -> Self {
        Self { shards: (0..shards).collect(), count, rng: fastrand::Rng::with_seed(1) }
    }

    /// Whether losing m shards of this shape has too many patterns for any cache.
    pub fn outrun_caches(Shape { k, m }: Shape) -> bool {
        (1..=m).map(|i| (k + i) as f64 / i as f64).product::<f64>() >= ENOUGH_PATTERNS
    }

    /// The next `count` sets.
    pub fn take(&mut self, count: usize) -> Vec<Vec<usize>> {
        let draw = |_| {
            self.rng.shuffle(&mut self.shards);
            let mut lost = self.shards[..self.count].to_vec();
            lost.sort_unstable();
            lost
        };
        (0..count).map(draw).collect()
    }
}

type Parity = Box<dyn Fn(&[&[u8]], usize) -> Result<Vec<Vec<u8>>>>;
type Rebuild<'a> = Box<dyn FnMut(&mut [&mut [u8]], &[usize]) -> Result<()> + 'a>;

/// A call that rebuilds, in place, whichever shards it is told are lost.
pub struct Rebuilder<'a> {
    pub role: Role,
    pub name: String,
    /// This many parity shards of some data, in the code that it rebuilds.
    pub parity: Parity,
    pub rebuild: Rebuild<'a>,
}

impl<'a> Rebuilder<'a> {
    /// One for the named matrix.
    pub fn new(
        role: Role,
        name: &str,
        matrix: &'static str,
        rebuild: impl FnMut(&mut [&mut [u8]], &[usize]) -> Result<()> + 'a,
    ) -> Self {
        let parity: Parity = Box::new(move |data, m| {
            let shard = |row: &Vec<u8>| {
                let mut sums = vec![0; data[0].len()];
                reference::add_product(row, data, &mut sums);
                sums
            };
            Ok(reference::parity_rows(matrix, data.len(), m)?.iter().map(shard).collect())
        });
        Self { role, name: name.to_owned(), parity, rebuild: Box::new(rebuild) }
    }

    /// Loses m of the inputs and outputs, data and parity alike, before each call.
    pub fn contender(mut self, Shape { k, m }: Shape, len: usize) -> Result<Contender<'a>> {
        let mut word = vec![vec![0; len]; k];
        (0..).zip(&mut word).for_each(|(seed, shard)| fill(shard, seed));
        word.extend((self.parity)(&Vec::from_iter(word.iter().map(Vec::as_slice)), m)?);
        let word = Rc::new(word);
        let (expected, mut losses) = (Rc::clone(&word), Losses::new(k + m, m));
        let timer: Timer = Box::new(move |buffers, calls| {
            let (patterns, mut done) = (losses.take(calls), 0);
            buffers.when_checking(|stripe| {
                let mut shards = stripe.shards();
                shards.iter_mut().zip(&*word).for_each(|(to, from)| to.copy_from_slice(from));
                patterns[0].iter().for_each(|&lost| shards[lost].fill(DIRT));
            });
            buffers.time(calls, Stripe::shards, |shards| {
                done += 1;
                (self.rebuild)(shards, &patterns[done - 1])
            })
        });
        let check: Check = Box::new(move |data, parity| *expected == [data, parity].concat());
        Ok(Contender::new(self.role, &self.name, m * len, timer, check))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::{Arena, Effort, Footprint, measure};
    use crate::work::shape;
    use std::collections::BTreeSet;

    #[test]
    fn no_pattern_comes_twice_and_doing_nothing_is_caught() {
        let mut met = BTreeSet::new();
        let idle = Rebuilder::new(Role::Peer, "idle", "cauchy", |_, lost| {
            assert!(lost.len() == 32 && lost.is_sorted() && met.insert(lost.to_vec()));
            Ok(())
        });
        let effort = Effort { seeds: &[1], budget: Default::default() };
        let mut contenders = [idle.contender(shape(32, 32), 9).unwrap()];
        let outcome =
            measure(&mut contenders, &mut Arena::default(), Footprint::new(32, 32, 9), effort);
        assert_eq!(outcome.unwrap_err().to_string(), "idle gave a wrong output with seed 1");
        assert!(Losses::outrun_caches(shape(10, 20)) && !Losses::outrun_caches(shape(10, 4)));
    }
}
