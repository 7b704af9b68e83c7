//! Interleaved sampling.
//!
//! A machine's speed drifts, so contenders take short turns, in a new order each round: whatever
//! slows one slows the others too.

use super::{Buffers, Contender};
use crate::results::{Role, Timing};
use crate::stats::{slowdowns, spread, steady_median};
use anyhow::{Context, Result, ensure};
use std::time::{Duration, Instant};

const FEWEST_ROUNDS: usize = 3;
/// Samples are sized to give this many rounds, within the bounds below.
const WANTED_ROUNDS: u32 = 40;
const SHORTEST_SAMPLE: Duration = Duration::from_micros(50);
const LONGEST_SAMPLE: Duration = Duration::from_millis(1);
/// After the first rounds, a peer this many times slower than the fastest peer stops taking turns.
/// It cannot decide a ratio, and would use up most of the time.
const HOPELESS: f64 = 2.5;

struct Lane<'c, 'a> {
    contender: &'c mut Contender<'a>,
    calls: usize,
    /// The time of one call in each sample.
    nanos: Vec<f64>,
}

impl Lane<'_, '_> {
    fn run(&mut self, buffers: &mut Buffers, calls: usize) -> Result<Duration> {
        let Contender { timer, name, .. } = self.contender;
        timer(buffers, calls).with_context(|| name.clone())
    }

    fn calibrate(&mut self, buffers: &mut Buffers, sample: Duration) -> Result<()> {
        // The first call may set things up that later ones reuse.
        self.run(buffers, 1)?;
        loop {
            let taken = self.run(buffers, self.calls)?;
            if taken * 4 >= sample {
                let calls = self.calls as f64 * sample.div_duration_f64(taken);
                self.calls = (calls as usize).max(1);
                return Ok(());
            }
            self.calls *= 4;
        }
    }

    fn sample(&mut self, buffers: &mut Buffers) -> Result<()> {
        // The last contender left the caches its own way: it may have bypassed them.
        if !buffers.is_cold() {
            self.run(buffers, 1)?;
        }
        let taken = self.run(buffers, self.calls)?;
        self.nanos.push(taken.as_nanos().max(1) as f64 / self.calls as f64);
        Ok(())
    }

    fn timing(&self, slowdowns: &[f64]) -> Timing {
        let round = |value: f64| (value * 1e3).round() / 1e3;
        Timing {
            name: self.contender.name.clone(),
            role: self.contender.role,
            bytes: self.contender.bytes,
            nanos: round(steady_median(&self.nanos, slowdowns)),
            spread: round(spread(&self.nanos)),
            samples: self.nanos.len(),
        }
    }
}

/// Samples `contenders` for about `budget` in all. Fails if any then gives a wrong output.
pub fn measure(
    contenders: &mut [Contender],
    buffers: &mut Buffers,
    budget: Duration,
) -> Result<Vec<Timing>> {
    let sample = budget / (WANTED_ROUNDS * contenders.len().max(1) as u32);
    let mut lanes: Vec<Lane> = contenders
        .iter_mut()
        .map(|contender| Lane { contender, calls: 1, nanos: Vec::new() })
        .collect();
    for lane in &mut lanes {
        lane.calibrate(buffers, sample.clamp(SHORTEST_SAMPLE, LONGEST_SAMPLE))?;
    }

    let mut order: Vec<usize> = (0..lanes.len()).collect();
    let mut rng = fastrand::Rng::with_seed(0);
    let mut take_turns = |order: &mut [usize], lanes: &mut [Lane]| {
        rng.shuffle(order);
        order.iter().try_for_each(|&index| lanes[index].sample(buffers))
    };
    for _ in 0..FEWEST_ROUNDS {
        take_turns(&mut order, &mut lanes)?;
    }
    let early = timings(&lanes, &order);
    order.retain(|&index| !is_hopeless(&early[index], &early));
    let start = Instant::now();
    while start.elapsed() < budget {
        take_turns(&mut order, &mut lanes)?;
    }

    // Checked last, so that state which goes bad over many calls is caught too.
    for Lane { contender, .. } in &mut lanes {
        ensure!(buffers.passes(contender)?, "{} gave a wrong output", contender.name);
    }
    Ok(timings(&lanes, &order))
}

/// The `active` lanes took a turn in every round.
fn timings(lanes: &[Lane], active: &[usize]) -> Vec<Timing> {
    let slowdowns = slowdowns(&Vec::from_iter(active.iter().map(|&index| &lanes[index].nanos[..])));
    lanes.iter().map(|lane| lane.timing(&slowdowns)).collect()
}

fn is_hopeless(timing: &Timing, all: &[Timing]) -> bool {
    let outruns_it = |other: &Timing| other.speed() > HOPELESS * timing.speed();
    timing.role == Role::Peer && all.iter().filter(|other| other.role == Role::Peer).any(outruns_it)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::{Arena, Layout};
    use std::cell::RefCell;

    /// Claims `nanos` a call, so that nothing here depends on a clock.
    fn pretender(role: Role, nanos: u32, turns: &RefCell<Vec<u32>>) -> Contender<'_> {
        Contender {
            name: nanos.to_string(),
            role,
            bytes: 1000,
            timer: Box::new(move |_, calls| {
                turns.borrow_mut().push(nanos);
                Ok(Duration::from_nanos(u64::from(nanos) * calls as u64))
            }),
            check: Box::new(|_, _| true),
        }
    }

    #[test]
    fn contenders_take_turns_and_get_their_own_time_per_call() {
        let turns = RefCell::default();
        let mut contenders = [100, 250].map(|nanos| pretender(Role::Ours, nanos, &turns));
        let mut arena = Arena::default();
        let mut buffers = arena.buffers(Layout::warm(1, 1, 64));
        let timings = measure(&mut contenders, &mut buffers, Duration::ZERO).unwrap();
        let found: Vec<_> = timings.iter().map(|t| (t.speed(), t.samples)).collect();
        assert_eq!(found, [(10.0, FEWEST_ROUNDS), (4.0, FEWEST_ROUNDS)]);

        // Before the two checks, each round has a warm-up and a sample of each contender.
        let turns = turns.borrow();
        for round in turns[..turns.len() - 2].rchunks(4).take(FEWEST_ROUNDS) {
            assert!(round == [100, 100, 250, 250] || round == [250, 250, 100, 100], "{round:?}");
        }
    }

    #[test]
    fn only_a_peer_far_behind_another_peer_is_retired() {
        let timing = |(role, nanos)| Timing {
            name: String::new(),
            role,
            bytes: 1,
            nanos,
            spread: 0.0,
            samples: 3,
        };
        let (ours, peer) = (Role::Ours, Role::Peer);
        let all = [(ours, 1.0), (ours, 99.0), (peer, 10.0), (peer, 20.0), (peer, 30.0)].map(timing);
        assert_eq!(
            all.each_ref().map(|t| is_hopeless(t, &all)),
            [false, false, false, false, true]
        );
    }
}
