//! Reports of made-up timings.

use super::*;
use crate::results::Role::{Baseline, Ours, Peer};
use crate::results::{Cache, Layout, Operation, Role, Timing, baseline};

/// A warm 10+4 cell in separate `Vec`s, whose contenders ran at the given GB/s.
fn cell(suite: Suite, operation: Operation, speeds: &[(Role, &str, f64)]) -> Cell {
    let timing = |&(role, name, speed): &(Role, &str, f64)| Timing {
        name: name.into(),
        call: None,
        role,
        bytes: 4096,
        nanos: 4096.0 / speed,
        spread: 0.0,
        samples: 9,
    };
    Cell {
        suite,
        operation,
        shape: "10+4".into(),
        shard_len: 4096,
        object_len: None,
        layout: Layout::Vec,
        cache: Cache::Warm,
        backend: "avx2".into(),
        sent: None,
        timings: speeds.iter().map(timing).collect(),
    }
}

fn results(cells: Vec<Cell>) -> Results {
    Results { cpu: "Some CPU".into(), backend: "avx2".into(), cells, ..Results::default() }
}

fn encode(a: f64, b: f64) -> Cell {
    cell(Suite::Warm, Operation::Encode, &[(Ours, "cauchy", 8.0), (Peer, "a", a), (Peer, "b", b)])
}

/// In `vec`, one case won twofold and one lost at 0.8, each to a different peer. Then two others.
fn mixed() -> Results {
    results(vec![
        encode(4.0, 1.0),
        Cell { shape: "6+3".into(), ..encode(2.0, 10.0) },
        Cell { layout: Layout::Heap, ..encode(5.0, 1.0) },
        Cell { suite: Suite::Cold, cache: Cache::Cold, ..encode(1.0, 2.0) },
    ])
}

fn assert_has(page: &str, lines: &[&str]) {
    for line in lines {
        assert!(page.contains(line), "no {line:?} in\n{page}");
    }
}

#[test]
fn each_layout_and_cache_has_its_own_mean_over_the_fastest_peer_of_each_case() {
    assert_has(
        &markdown(&mixed()),
        &[
            "| cache | vec | heap | worst case |\n",
            "| warm | 1.26 (0.80) | 1.60 | vec, 6+3, 4 KiB |\n| cold | 4.00 |  |  |\n",
            "Shapes: 10+4, 6+3. Shards: 4 KiB.",
        ],
    );
    assert_has(&text(&mixed(), false), &["warm   1.26 (0.80)  1.60  vec, 6+3, 4 KiB\n"]);
}

#[test]
fn lost_cases_and_no_others_are_listed() {
    let results = mixed();
    let lost = cases::lost(&figures(&results)).markdown();
    assert!(
        lost.contains("shape: 6+3;") && lost.ends_with("--- |\n| 0.80 | b | 8.00 |\n"),
        "{lost}"
    );
    assert_has(&markdown(&results), &[&lost]);
}

#[test]
fn a_baseline_counts_at_its_fastest_and_a_time_is_worst_when_longest() {
    let two_passes = |speed| (Baseline, baseline::TWO_PASSES, speed);
    let speeds = [(Ours, "cauchy", 9.0), two_passes(3.0), two_passes(6.0)];
    let plan = |speed| cell(Suite::Planning, Operation::PlanM, &[(Ours, "cauchy", speed)]);
    let cells =
        vec![cell(Suite::Checksums, Operation::EncodeChecksum, &speeds), plan(4.0), plan(1.0)];
    assert_has(&markdown(&results(cells)), &["| 1.50 |\n", "| 2.0 µs (4.1 µs) |\n"]);
}

#[test]
fn the_break_even_link_carries_the_saved_bytes_in_the_extra_time() {
    let helper = cell(Suite::Trace, Operation::Respond, &[(Ours, "rs", 10.0)]);
    let speeds = [(Ours, "rs", 2.0), (Baseline, baseline::PLAIN_REBUILD, 2.5)];
    let rebuild = Cell { sent: Some(6.25), ..cell(Suite::Trace, Operation::FromMessages, &speeds) };
    // 30 bits saved for each byte, at a price of 0.1 + 0.5 - 0.4 ns.
    assert_has(&markdown(&results(vec![helper, rebuild])), &["150 Gbit/s"]);
}

#[test]
fn the_headline_names_the_cpu_and_shows_each_layout_warm_and_cold() {
    let charts = charts::all(&mixed());
    assert_eq!(charts[0].file, "headline.svg");
    assert_has(
        &charts[0].svg().unwrap(),
        &["Some CPU", "(vec)", "(heap)", "Encode, cold", "\n1.26 (0.80)\n", "\n1.60\n", "\n4.00\n"],
    );
    assert!(charts::all(&results(Vec::new())).is_empty());
}

#[test]
fn machines_keep_their_columns_when_their_cases_and_backends_differ() {
    let neon = |layout| Cell { layout, backend: "neon".into(), ..encode(2.0, 1.0) };
    let other = results(vec![neon(Layout::Vec), neon(Layout::Pages)]);
    assert_has(
        &compare(&[mixed(), other]),
        &["| warm | vec | 1.26 (0.80) | 4.00 |\n", "| heap | 1.60 |  |\n", "| pages |  | 4.00 |\n"],
    );
}
