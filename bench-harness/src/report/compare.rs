//! Several machines side by side.

use super::row::{Against, Row, figure, grouped};
use super::sections::{groups, mean_ratio, mean_speed};
use super::table::Table;
use super::{description, targets};
use crate::results::Results;

/// A Markdown page with one column for each machine.
pub fn compare(machines: &[Results]) -> String {
    let numbered = || (1..).zip(machines);
    let heads = |first: &[&str]| -> Vec<String> {
        let names =
            numbered().map(|(n, machine)| format!("{n}: {} ({})", machine.cpu, machine.backend));
        first.iter().map(|&head| head.to_owned()).chain(names).collect()
    };
    let list: String = numbered()
        .map(|(n, machine)| format!("{n}. {}\n", description(machine).replace('\n', " ")))
        .collect();

    let outcomes = machines.iter().flat_map(targets::outcomes);
    let target_lines =
        grouped(outcomes, |outcome| [outcome.work.to_owned(), outcome.target.clone()]);
    let target_lines = target_lines.into_iter().map(|(target, outcomes)| {
        let entries =
            outcomes.iter().map(|o| format!("{} {}", o.measured, o.verdict).trim().to_owned());
        target.into_iter().chain(entries).collect::<Vec<_>>()
    });

    let all_groups = machines.iter().enumerate().flat_map(|(column, machine)| {
        groups(machine).into_iter().map(move |(key, rows)| (key, column, entry(&rows)))
    });
    let speed_lines =
        grouped(all_groups, |(key, ..)| key.clone()).into_iter().map(|(key, found)| {
            let mut entries = vec![String::new(); machines.len()];
            found.into_iter().for_each(|(_, column, entry)| entries[column] = entry);
            [&key[..], &entries].concat()
        });

    format!(
        "# Machines side by side\n\n{list}\n## Targets\n\n{}\n## Speeds\n\n\
         Geometric means in GB/s and, in brackets, over each cell's fastest peer.\n\n{}",
        Table::new(heads(&["work", "target"]), target_lines).markdown(),
        Table::new(heads(&["suite", "operation", "code"]), speed_lines).markdown(),
    )
}

fn entry(rows: &[Row]) -> String {
    let ratio = mean_ratio(rows, Against::FastestPeer).map(|ratio| format!(" ({ratio:.2})"));
    figure(mean_speed(rows)) + &ratio.unwrap_or_default()
}
