//! Reports of made-up timings.

use super::*;
use crate::results::Role::{Baseline, Ours, Peer, Roof};
use crate::results::{Cell, Operation, Role, Timing, baseline};

/// A 10+4 cell whose contenders ran at the given GB/s.
fn cell(suite: Suite, operation: Operation, speeds: &[(Role, &str, f64)]) -> Cell {
    let timing = |&(role, name, speed): &(Role, &str, f64)| Timing {
        name: name.into(),
        role,
        bytes: 4096,
        nanos: 4096.0 / speed,
        spread: 0.0,
        samples: 9,
    };
    let timings = speeds.iter().map(timing).collect();
    Cell {
        suite,
        operation,
        shape: "10+4".into(),
        shard_len: 4096,
        backend: "avx2".into(),
        sent: None,
        timings,
    }
}

fn results(cells: Vec<Cell>) -> Results {
    Results { cpu: "Some CPU".into(), backend: "avx2".into(), cells, ..Results::default() }
}

/// One cell won twofold and one lost at 0.8, each to a different peer.
fn mixed() -> Results {
    let encode = |a, b| {
        cell(
            Suite::Grid,
            Operation::Encode,
            &[(Ours, "cauchy", 8.0), (Peer, "a", a), (Peer, "b", b), (Roof, "xor", 32.0)],
        )
    };
    results(vec![encode(4.0, 1.0), encode(2.0, 10.0)])
}

fn outcome(results: &Results, work: &str) -> (String, &'static str) {
    let found =
        targets::outcomes(results).into_iter().find(|outcome| outcome.work == work).unwrap();
    (found.measured, found.verdict)
}

#[test]
fn targets_use_the_fastest_peer_of_each_cell() {
    assert_eq!(outcome(&mixed(), "`cauchy` encode, 4 parities"), ("1.265".into(), "met"));
    assert_eq!(outcome(&mixed(), "Any cell of the warm grid"), ("0.800".into(), "**missed**"));
}

#[test]
fn a_target_with_no_peer_is_not_met() {
    let alone = results(vec![cell(Suite::Grid, Operation::Update, &[(Ours, "cauchy", 8.0)])]);
    assert_eq!(outcome(&alone, "Update").1, "not measured");
}

#[test]
fn two_threads_need_the_ratio_or_the_roof() {
    for (one, roof, verdict) in [(5.0, 20.0, "met"), (8.0, 10.0, "met"), (8.0, 20.0, "**missed**")]
    {
        let speeds =
            [(Ours, "cauchy", 10.0), (Baseline, baseline::ONE_THREAD, one), (Roof, "xor", roof)];
        let results = results(vec![cell(Suite::Threads, Operation::Encode, &speeds)]);
        assert_eq!(outcome(&results, "Two threads on one large stripe").1, verdict);
    }
}

#[test]
fn planning_is_judged_by_its_slowest_call() {
    let plan = |operation, speed| cell(Suite::Planning, operation, &[(Ours, "cauchy", speed)]);
    let results = results(vec![plan(Operation::PlanOne, 4.0), plan(Operation::PlanM, 0.5)]);
    assert_eq!(outcome(&results, "Planning a 10+4 rebuild"), ("8.2 µs".into(), "**missed**"));
}

#[test]
fn a_plain_rebuild_does_not_count_as_trace_repair() {
    let speeds = [(Ours, "rs", 2.0), (Baseline, baseline::PLAIN_REBUILD, 2.5)];
    for (sent, verdict) in [(6.25, "met"), (10.0, "not measured")] {
        let newcomer =
            Cell { sent: Some(sent), ..cell(Suite::Trace, Operation::Newcomer, &speeds) };
        assert_eq!(outcome(&results(vec![newcomer]), "Trace repair 10+4, newcomer").1, verdict);
    }
}

#[test]
fn lost_cells_and_no_others_are_listed() {
    let lost = sections::lost(&mixed()).markdown();
    let lines: Vec<&str> = lost.lines().skip(2).collect();
    assert_eq!(lines, ["| grid | encode | cauchy | 10+4 | 4 KiB | 8.00 | 0.80 | b | 0.25 | 0% |"]);
    assert!(markdown(&mixed()).contains(&lost));
}

#[test]
fn the_break_even_link_carries_the_saved_bytes_in_the_extra_time() {
    let helper = cell(Suite::Trace, Operation::Respond, &[(Ours, "rs", 10.0)]);
    let speeds = [(Ours, "rs", 2.0), (Baseline, baseline::PLAIN_REBUILD, 2.5)];
    let newcomer = Cell { sent: Some(6.25), ..cell(Suite::Trace, Operation::Newcomer, &speeds) };
    // 30 bits saved for each byte, at a price of 0.1 + 0.5 - 0.4 ns.
    assert!(sections::break_even(&results(vec![helper, newcomer])).text().contains("150 Gbit/s"));
}

#[test]
fn the_headline_names_the_cpu_and_shows_mean_speeds() {
    let charts = charts::all(&mixed()).unwrap();
    assert_eq!(charts[0].file, "headline.svg");
    for text in ["Some CPU", "gfec, cauchy", "\n8.0\n", "\n2.8\n", "\n3.2\n"] {
        assert!(charts[0].svg.contains(text), "{text}");
    }
    assert!(charts::all(&results(Vec::new())).unwrap().is_empty());
}

#[test]
fn machines_keep_their_columns_when_their_cells_differ() {
    let other = results(vec![cell(Suite::Grid, Operation::Update, &[(Ours, "cauchy", 3.0)])]);
    let page = compare(&[mixed(), other]);
    assert!(page.contains("| grid | encode | cauchy | 8.00 (1.26) |  |\n"), "{page}");
    assert!(page.contains("| grid | update | cauchy |  | 3.00 |\n"), "{page}");
    assert!(page.contains("| 1.265 met | not measured |\n"), "{page}");
}
