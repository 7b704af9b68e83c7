//! Interleaved sampling.
//!
//! A machine's speed drifts, so contenders take short turns, in a new order each round: whatever
//! slows one slows the others too. Speed also depends on addresses, so the rounds are shared among
//! several *draws*, each with the buffers placed from another seed.

use super::{Arena, Buffers, Contender, Footprint};
use crate::results::{Role, Timing};
use crate::stats::{geometric_mean, median, slowdowns, spread, steady_median};
use anyhow::{Context, Result, ensure};
use std::ops::Range;
use std::time::{Duration, Instant};

/// In each draw.
const FEWEST_ROUNDS: usize = 3;
/// Samples are sized to give this many rounds, within the bounds below.
const WANTED_ROUNDS: u32 = 40;
const SHORTEST_SAMPLE: Duration = Duration::from_micros(50);
const LONGEST_SAMPLE: Duration = Duration::from_millis(1);
/// After the first rounds, a peer this many times slower than the fastest peer stops taking turns.
/// It cannot decide a ratio, and would use up most of the time.
const HOPELESS: f64 = 2.5;

/// How much to measure in one cell.
#[derive(Clone, Copy)]
pub struct Effort<'a> {
    /// One for each draw of addresses.
    pub seeds: &'a [u64],
    /// The time for all draws together.
    pub budget: Duration,
}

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

    /// Each draw is a range of rounds. A peer that was retired has only the start of the first.
    fn timing(&self, slowdowns: &[f64], draws: &[Range<usize>]) -> Timing {
        let taken = draws.iter().filter(|rounds| rounds.start < self.nanos.len());
        let (medians, spreads): (Vec<f64>, Vec<f64>) = taken
            .map(|rounds| {
                let nanos = &self.nanos[rounds.start..rounds.end.min(self.nanos.len())];
                (steady_median(nanos, &slowdowns[rounds.start..]), spread(nanos))
            })
            .unzip();
        let nanos = geometric_mean(medians).unwrap_or(f64::NAN);
        let round = |value: f64, scale: f64| (value * scale).round() / scale;
        Timing {
            name: self.contender.name.clone(),
            call: self.contender.call.clone(),
            role: self.contender.role,
            bytes: self.contender.bytes,
            nanos: round(nanos, if nanos < 1e3 { 100.0 } else { 1.0 }),
            spread: round(median(&spreads), 100.0),
            samples: self.nanos.len(),
        }
    }
}

/// Samples `contenders` on each draw of addresses. Fails if any gives a wrong output on one.
pub fn measure(
    contenders: &mut [Contender],
    arena: &mut Arena,
    footprint: Footprint,
    Effort { seeds, budget }: Effort,
) -> Result<Vec<Timing>> {
    let sample = budget / (WANTED_ROUNDS * contenders.len().max(1) as u32);
    let mut lanes: Vec<Lane> = contenders
        .iter_mut()
        .map(|contender| Lane { contender, calls: 1, nanos: Vec::new() })
        .collect();
    let mut active: Vec<usize> = (0..lanes.len()).collect();
    let mut rng = fastrand::Rng::with_seed(0);
    let mut draws: Vec<Range<usize>> = Vec::new();
    let mut rounds = 0;
    for &seed in seeds {
        let buffers = &mut arena.buffers(footprint, seed);
        if draws.is_empty() {
            let sample = sample.clamp(SHORTEST_SAMPLE, LONGEST_SAMPLE);
            lanes.iter_mut().try_for_each(|lane| lane.calibrate(buffers, sample))?;
        }
        let (entered, first, start) = (active.clone(), rounds, Instant::now());
        while rounds < first + FEWEST_ROUNDS || start.elapsed() < budget / seeds.len() as u32 {
            rng.shuffle(&mut active);
            active.iter().try_for_each(|&index| lanes[index].sample(buffers))?;
            rounds += 1;
            if rounds == FEWEST_ROUNDS {
                let early = timings(&lanes, &active, std::slice::from_ref(&(0..rounds)));
                active.retain(|&index| !is_hopeless(&early[index], &early));
            }
        }
        draws.push(first..rounds);

        // Checked last, so that state which goes bad over many calls is caught too.
        for index in entered {
            let contender = &mut *lanes[index].contender;
            let passed = buffers.passes(contender)?;
            let call = contender.call.as_ref().map(|call| format!(" ({call})")).unwrap_or_default();
            ensure!(passed, "{}{call} gave a wrong output with seed {seed}", contender.name);
        }
    }
    Ok(timings(&lanes, &active, &draws))
}

/// The `active` lanes took a turn in every round.
fn timings(lanes: &[Lane], active: &[usize], draws: &[Range<usize>]) -> Vec<Timing> {
    let slowdowns = slowdowns(&Vec::from_iter(active.iter().map(|&index| &lanes[index].nanos[..])));
    lanes.iter().map(|lane| lane.timing(&slowdowns, draws)).collect()
}

fn is_hopeless(timing: &Timing, all: &[Timing]) -> bool {
    let outruns_it = |other: &Timing| other.speed() > HOPELESS * timing.speed();
    timing.role == Role::Peer && all.iter().filter(|other| other.role == Role::Peer).any(outruns_it)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::{Check, Timer};
    use std::cell::{Cell, RefCell};

    /// Claims `nanos` a call, so that nothing here depends on a clock.
    fn pretender(role: Role, nanos: u32, turns: &RefCell<Vec<u32>>) -> Contender<'_> {
        Contender {
            name: nanos.to_string(),
            call: None,
            role,
            bytes: 1000,
            timer: Box::new(move |_, calls| {
                turns.borrow_mut().push(nanos);
                Ok(Duration::from_nanos(u64::from(nanos) * calls as u64))
            }),
            check: Box::new(|_, _| true),
        }
    }

    fn briefly(contenders: &mut [Contender], seeds: &[u64]) -> Result<Vec<Timing>> {
        let effort = Effort { seeds, budget: Duration::ZERO };
        measure(contenders, &mut Arena::default(), Footprint::new(1, 1, 64), effort)
    }

    #[test]
    fn every_draw_counts_alike_and_is_checked() {
        let (turns, checks) = (RefCell::default(), Cell::new(0));
        // Four times as slow on the second draw, and wrong on the third.
        let timer: Timer = Box::new(|_, calls| {
            Ok(Duration::from_nanos((100 << (2 * checks.get())) * calls as u64))
        });
        let check: Check = Box::new(|_, _| checks.replace(checks.get() + 1) < 2);
        let moody = Contender::new(Role::Ours, "moody", 1000, timer, check);
        let mut contenders = [moody, pretender(Role::Ours, 100, &turns)];
        let timings = briefly(&mut contenders, &[7, 8]).unwrap();
        assert!((timings[0].nanos / timings[1].nanos - 2.0).abs() < 1e-3, "{timings:?}");

        checks.set(0);
        let error = briefly(&mut contenders, &[7, 8, 9, 10]).unwrap_err();
        assert_eq!(error.to_string(), "moody gave a wrong output with seed 9");
    }

    #[test]
    fn contenders_take_turns_and_get_their_own_time_per_call() {
        let turns = RefCell::default();
        let mut contenders = [100, 250].map(|nanos| pretender(Role::Ours, nanos, &turns));
        let timings = briefly(&mut contenders, &[1]).unwrap();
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
            call: None,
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
