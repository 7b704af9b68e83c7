//! The tables of one machine's report.

use super::row::{Against, Row, duration, figure, grouped, rows, size};
use super::table::Table;
use crate::results::{Cell, Operation, Results, Role, Suite, Timing, baseline};
use crate::stats::geometric_mean;

/// Every timing of gfec in one suite.
pub fn cells(results: &Results, suite: Suite) -> Table {
    cell_table(rows(results).filter(|row| row.cell.suite == suite), false)
}

/// The Reed-Solomon cells in which some peer was faster, worst first.
pub fn lost(results: &Results) -> Table {
    let ratio = |row: &Row| row.ratio(Against::FastestPeer).unwrap_or(f64::INFINITY);
    let mut lost: Vec<Row> =
        rows(results).filter(|row| row.is_reed_solomon() && ratio(row) < 1.0).collect();
    lost.sort_by(|a, b| ratio(a).total_cmp(&ratio(b)));
    cell_table(lost.into_iter(), true)
}

fn cell_table<'a>(rows: impl Iterator<Item = Row<'a>>, name_suite: bool) -> Table {
    let heads = [
        "suite",
        "operation",
        "code",
        "shape",
        "shard",
        "time",
        "GB/s",
        "over peer",
        "fastest peer",
        "without pq_gen",
        "over ISA-L",
        "of roof",
        "over baseline",
        "sent",
        "spread",
    ];
    let line = |row: Row| {
        let Row { cell, ours } = row;
        let peer = cell.fastest(Role::Peer);
        let only_if = |condition: bool, text: String| if condition { text } else { String::new() };
        let baselines = cell
            .with_role(Role::Baseline)
            .map(|other| format!("{:.2} {}", row.over(other), other.name));
        [
            only_if(name_suite, cell.suite.to_string()),
            cell.operation.to_string(),
            row.subject(),
            cell.shape.clone(),
            size(cell.shard_len),
            only_if(ours.bytes == 0, duration(ours.nanos)),
            only_if(ours.bytes > 0, format!("{:.2}", ours.speed())),
            figure(row.ratio(Against::FastestPeer)),
            peer.map(|peer| peer.name.clone()).unwrap_or_default(),
            only_if(peer.is_some_and(Timing::is_raid6), figure(row.ratio(Against::GeneralPeer))),
            figure(row.ratio(Against::Isal)),
            figure(row.ratio(Against::Roof)),
            baselines.collect::<Vec<_>>().join(", "),
            figure(cell.sent),
            format!("{:.0}%", ours.spread * 100.0),
        ]
    };
    Table::new(heads, rows.map(line))
}

/// The rows that have a speed, by suite, operation and code.
pub fn groups(results: &Results) -> Vec<([String; 3], Vec<Row<'_>>)> {
    let key =
        |row: &Row| [row.cell.suite.to_string(), row.cell.operation.to_string(), row.subject()];
    grouped(rows(results).filter(|row| row.ours.bytes > 0), key)
}

pub fn mean_speed(rows: &[Row]) -> Option<f64> {
    geometric_mean(rows.iter().map(|row| row.ours.speed()))
}

pub fn mean_ratio(rows: &[Row], against: Against) -> Option<f64> {
    geometric_mean(rows.iter().filter_map(|row| row.ratio(against)))
}

/// Reed-Solomon, averaged over shapes and sizes.
pub fn means(results: &Results) -> Table {
    let line = |([suite, operation, code], rows): ([String; 3], Vec<Row>)| {
        let over_fastest = mean_ratio(&rows, Against::FastestPeer);
        let worst = rows.iter().filter_map(|row| row.ratio(Against::FastestPeer)).reduce(f64::min);
        [
            suite,
            operation,
            code,
            rows.len().to_string(),
            figure(mean_speed(&rows)),
            figure(over_fastest),
            figure(worst),
            figure(
                mean_ratio(&rows, Against::GeneralPeer)
                    .filter(|&general| Some(general) != over_fastest),
            ),
            figure(mean_ratio(&rows, Against::Isal)),
            figure(mean_ratio(&rows, Against::Roof)),
        ]
    };
    let groups =
        groups(results).into_iter().filter(|(_, rows)| rows.len() > 1 && rows[0].is_reed_solomon());
    let heads = [
        "suite",
        "operation",
        "code",
        "cells",
        "GB/s",
        "over fastest peer",
        "worst cell",
        "without pq_gen",
        "over ISA-L",
        "of roof",
    ];
    Table::new(heads, groups.map(line))
}

/// The default matrix over each peer, on the cells of the warm grid that the peer can do.
pub fn each_peer(results: &Results) -> Table {
    use Operation::{Encode, RebuildM, RebuildOne, Update};
    let pairs = rows(results)
        .filter(|row| row.cell.suite == Suite::Grid && row.ours.name == "cauchy")
        .flat_map(|row| row.cell.with_role(Role::Peer).map(move |peer| (row, peer)));
    let lines = grouped(pairs, |(_, peer)| peer.name.clone()).into_iter().map(|(name, pairs)| {
        let means = [Encode, RebuildOne, RebuildM, Update].map(|operation| {
            let pairs = pairs.iter().filter(|(row, _)| row.cell.operation == operation);
            figure(geometric_mean(pairs.map(|(row, peer)| row.over(peer))))
        });
        [&[name][..], &means].concat()
    });
    Table::new(["peer", "encode", "rebuild-one", "rebuild-m", "update"], lines)
}

/// The link speed below which trace repair beats a plain rebuild.
///
/// Helpers work at the same time; then all messages cross the newcomer's one link; then it
/// rebuilds. The two repairs tie when the extra computing equals the transfer that is saved.
pub fn break_even(results: &Results) -> Table {
    let trace = |operation| {
        rows(results)
            .filter(move |row| row.cell.suite == Suite::Trace && row.cell.operation == operation)
    };
    let lines = trace(Operation::Newcomer).filter_map(|newcomer| {
        let Cell { shape, shard_len, sent, .. } = newcomer.cell;
        let helper = trace(Operation::Respond)
            .find(|row| row.ours.name == newcomer.ours.name && row.cell.shard_len == *shard_len)?;
        let k: f64 = shape.split_once('+')?.0.parse().ok()?;
        let plain = newcomer.cell.timings.iter().find(|t| t.name == baseline::PLAIN_REBUILD)?;
        let extra_nanos_per_byte =
            1.0 / helper.ours.speed() + 1.0 / newcomer.ours.speed() - 1.0 / plain.speed();
        let saved_bits_per_byte = 8.0 * (k - (*sent)?);
        let link = match () {
            () if saved_bits_per_byte <= 0.0 => "never".to_owned(),
            () if extra_nanos_per_byte <= 0.0 => "any speed".to_owned(),
            () => format!("{:.0} Gbit/s", saved_bits_per_byte / extra_nanos_per_byte),
        };
        Some([newcomer.subject(), size(*shard_len), figure(*sent), k.to_string(), link])
    });
    Table::new(["code", "shard", "shards sent", "plain", "sooner on links below"], lines)
}
