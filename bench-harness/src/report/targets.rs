//! The project's speed targets, and whether a run met them.

use super::row::Against::{self, Baseline, FastestPeer, GeneralPeer, Isal, Roof};
use super::row::{Row, duration, figure, rows};
use super::table::Table;
use crate::results::Operation::{self, *};
use crate::results::Suite::{self, *};
use crate::results::{Results, baseline};
use crate::stats::geometric_mean;
use crate::work::{KIB, MIB};
use Goal::{Every, EveryOrRoof, Mean, Reported, Within};

#[derive(Clone, Copy)]
enum Goal {
    /// The geometric mean of the ratios reaches this.
    Mean(f64, Against),
    /// Every ratio reaches this.
    Every(f64, Against),
    /// Every cell reaches this ratio, or else the roof.
    EveryOrRoof(f64, Against),
    /// Every call takes fewer nanoseconds than this.
    Within(f64),
    /// The geometric mean is shown, and has nothing to reach.
    Reported(Against),
}

type Target = (&'static str, Goal, fn(&Row) -> bool);

const COMPOUND: &str = "compound:n=14,k=10";

#[rustfmt::skip]
const TARGETS: &[Target] = &[
    ("Warm encode, all matrices", Mean(0.98, FastestPeer), |r| is(r, Grid, &[Encode])),
    ("Warm encode, all matrices", Reported(GeneralPeer), |r| is(r, Grid, &[Encode])),
    ("Warm rebuild, one shard and m", Mean(0.98, FastestPeer), |r| is(r, Grid, &[RebuildOne, RebuildM])),
    ("`cauchy` encode, 4 parities", Mean(1.15, FastestPeer), |r| encodes(r, "cauchy") && parities(r, 4)),
    ("`subspace` encode, 4 parities", Mean(1.5, FastestPeer), |r| encodes(r, "subspace") && parities(r, 4)),
    ("`subspace` encode, 3 parities", Reported(FastestPeer), |r| encodes(r, "subspace") && parities(r, 3)),
    ("`subspace` encode, 2 parities", Reported(FastestPeer), |r| encodes(r, "subspace") && parities(r, 2)),
    ("`backblaze` encode", Mean(1.1, FastestPeer), |r| encodes(r, "backblaze")),
    ("`jerasure` encode", Mean(1.1, FastestPeer), |r| encodes(r, "jerasure")),
    ("`power` encode", Mean(1.1, FastestPeer), |r| encodes(r, "power")),
    ("Rebuild one", Mean(1.05, FastestPeer), |r| is(r, Grid, &[RebuildOne])),
    ("Rebuild m", Mean(1.05, FastestPeer), |r| is(r, Grid, &[RebuildM])),
    ("Update", Mean(1.05, FastestPeer), |r| is(r, Grid, &[Update])),
    ("Any cell of the warm grid", Every(0.95, FastestPeer), |r| r.cell.suite == Grid),
    ("Shards of 64 and 256 bytes", Every(0.95, FastestPeer), |r| r.cell.suite == Small),
    ("Other shapes and lengths", Every(0.95, FastestPeer), |r| r.cell.suite == OffGrid),
    ("Cold encode", Mean(0.9, Roof), |r| is(r, Cold, &[Encode])),
    ("Two threads on one large stripe", EveryOrRoof(1.7, Baseline(baseline::ONE_THREAD)), |r| r.cell.suite == Threads),
    ("The ISA-L stand-in, shards of 16 KiB and up", Mean(0.95, Baseline(baseline::RUST_INTERFACE)),
        |r| r.cell.suite == StandIn && r.cell.shard_len >= 16 * KIB),
    ("SSSE3 backend, beside the `_sse` functions", Reported(Isal), |r| r.cell.suite == Backends && r.cell.backend == "ssse3"),
    ("Scalar backend, beside the `_base` functions", Reported(Isal), |r| r.cell.suite == Backends && r.cell.backend == "scalar"),
    ("Planning a 10+4 rebuild", Within(5e3), |r| is(r, Planning, &[PlanOne, PlanM]) && r.cell.shape == "10+4"),
    ("Building a code of up to 20 shards", Within(50e6), |r| is(r, Planning, &[Build]) && shards(r) <= 20),
    ("Planning a low-traffic repair", Within(50e6), |r| is(r, Planning, &[PlanRepair])),
    ("Trace repair 10+4, helper", Every(0.7, Baseline(baseline::MULTIPLY)), |r| traces(r, Respond)),
    ("Trace repair 10+4, newcomer", Every(0.6, Baseline(baseline::PLAIN_REBUILD)), |r| traces(r, Newcomer)),
    ("Array codes, encode, 2 parities", Every(1.3, FastestPeer), |r| is(r, Array, &[Encode]) && parities(r, 2)),
    ("Array codes, encode, 3 parities", Every(1.3, FastestPeer), |r| is(r, Array, &[Encode]) && parities(r, 3)),
    ("Array codes, encode, 2 parities", Reported(Baseline(baseline::PQ_GEN)), |r| is(r, Array, &[Encode])),
    ("Array codes, decode", Every(0.6, Baseline(baseline::ENCODE)), |r| is(r, Array, &[Decode])),
    ("Compound (14,10) encode", Every(0.6, FastestPeer), |r| r.ours.name == COMPOUND && is(r, Regenerating, &[Encode])),
    ("Compound (14,10) repair of a data shard", Every(1.0, FastestPeer), |r| r.ours.name == COMPOUND && is(r, Regenerating, &[Repair])),
    ("Other regenerating codes, encode", Every(0.6, Baseline(baseline::PREDICTED)), |r| r.ours.name != COMPOUND && is(r, Regenerating, &[Encode])),
    ("Other regenerating repairs", Every(0.6, Baseline(baseline::PREDICTED)),
        |r| is(r, Regenerating, &[RepairParity]) || r.ours.name != COMPOUND && is(r, Regenerating, &[Repair])),
    ("Layered repair from n-1 helpers", Every(0.7, Roof), |r| is(r, Layered, &[Repair])),
    ("Layered [9,7,8] on the Steiner system, encode", Every(1.0, FastestPeer), |r| r.ours.name == "layered:n=9,k=7,r=3" && is(r, Layered, &[Encode])),
    ("Clay encode", Every(4.0, Baseline(baseline::CLAY_CODES)), |r| is(r, Clay, &[EncodeObject])),
    ("Clay repair", Every(2.0, Baseline(baseline::CLAY_CODES)), |r| is(r, Clay, &[Repair, RepairParity])),
    ("Clay decode", Reported(Baseline(baseline::CLAY_CODES)), |r| is(r, Clay, &[Decode])),
    ("Clay encode, 1 MiB shards", Every(0.45, FastestPeer), |r| is(r, Clay, &[Encode]) && r.cell.shard_len == MIB),
];

fn is(row: &Row, suite: Suite, operations: &[Operation]) -> bool {
    row.cell.suite == suite && operations.contains(&row.cell.operation)
}

fn encodes(row: &Row, matrix: &str) -> bool {
    is(row, Grid, &[Encode]) && row.ours.name == matrix
}

/// A plan that fell back to plain decoding is no trace repair, however fast.
fn traces(row: &Row, operation: Operation) -> bool {
    is(row, Trace, &[operation])
        && row.cell.shape == "10+4"
        && row.cell.sent.is_some_and(|sent| sent < 10.0)
}

fn parities(row: &Row, count: usize) -> bool {
    row.cell.parities() == Some(count)
}

fn shards(row: &Row) -> usize {
    row.cell.shape.split('+').filter_map(|count| count.parse::<usize>().ok()).sum()
}

/// How one target came out.
#[derive(Default)]
pub struct Outcome {
    pub work: &'static str,
    pub target: String,
    pub measured: String,
    pub verdict: &'static str,
    /// 0 if it was not measured.
    pub cells: usize,
    mean: String,
    worst: String,
}

pub fn outcomes(results: &Results) -> Vec<Outcome> {
    let outcome = |&(work, goal, selects): &Target| {
        let chosen: Vec<Row> = rows(results).filter(selects).collect();
        let unmeasured = Outcome { verdict: "not measured", ..Outcome::default() };
        Outcome { work, target: goal.describe(), ..goal.judge(&chosen).unwrap_or(unmeasured) }
    };
    TARGETS.iter().map(outcome).collect()
}

pub fn table(results: &Results, with_unmeasured: bool) -> Table {
    let shown =
        outcomes(results).into_iter().filter(|outcome| with_unmeasured || outcome.cells > 0);
    Table::new(
        ["work", "target", "measured", "verdict", "cells", "mean", "worst cell"],
        shown.map(|o| {
            [
                o.work.into(),
                o.target,
                o.measured,
                o.verdict.into(),
                o.cells.to_string(),
                o.mean,
                o.worst,
            ]
        }),
    )
}

impl Goal {
    fn describe(self) -> String {
        let name = |against| match against {
            FastestPeer => "fastest peer",
            GeneralPeer => "fastest peer without pq_gen",
            Isal => "ISA-L",
            Roof => "roof",
            Baseline(name) => name,
        };
        match self {
            Mean(ratio, against) => format!("mean {ratio} × {}", name(against)),
            Every(ratio, against) => format!("each {ratio} × {}", name(against)),
            EveryOrRoof(ratio, against) => format!("each {ratio} × {}, or the roof", name(against)),
            Within(nanos) => format!("each under {}", duration(nanos)),
            Reported(against) => format!("none; over {}", name(against)),
        }
    }

    fn judge(self, rows: &[Row]) -> Option<Outcome> {
        let verdict = |met: bool| if met { "met" } else { "**missed**" };
        let against = match self {
            Mean(_, against) | Every(_, against) | EveryOrRoof(_, against) | Reported(against) => {
                against
            }
            Within(nanos) => {
                let slowest = rows.iter().max_by(|a, b| a.ours.nanos.total_cmp(&b.ours.nanos))?;
                return Some(Outcome {
                    measured: duration(slowest.ours.nanos),
                    verdict: verdict(slowest.ours.nanos < nanos),
                    cells: rows.len(),
                    worst: slowest.place(),
                    ..Outcome::default()
                });
            }
        };
        let ratios: Vec<(f64, &Row)> =
            rows.iter().filter_map(|row| Some((row.ratio(against)?, row))).collect();
        let mean = geometric_mean(ratios.iter().map(|&(ratio, _)| ratio))?;
        let &(least, worst) = ratios.iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
        let (measured, verdict) = match self {
            Mean(goal, _) => (format!("{mean:.3}"), verdict(mean >= goal)),
            Every(goal, _) => (format!("{least:.3}"), verdict(least >= goal)),
            EveryOrRoof(goal, _) => {
                let met =
                    |&(ratio, row): &(f64, &Row)| ratio >= goal || row.ratio(Roof) >= Some(1.0);
                let of_roof = figure(worst.ratio(Roof));
                (format!("{least:.3}, {of_roof} of roof"), verdict(ratios.iter().all(met)))
            }
            Within(_) | Reported(_) => (format!("{mean:.3}"), "reported"),
        };
        let (mean, worst) = (format!("{mean:.2}"), format!("{least:.2} {}", worst.place()));
        Some(Outcome { measured, verdict, cells: ratios.len(), mean, worst, ..Outcome::default() })
    }
}
