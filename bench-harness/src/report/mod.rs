//! Tables and charts, made from [`Results`] alone.

mod bars;
mod cases;
mod charts;
mod figure;
mod sections;
mod table;
#[cfg(test)]
mod tests;

use crate::results::{Cell, Results, Suite};
use anyhow::{Context, Result};
use clap::ValueEnum;
use figure::figures;
use std::path::Path;

const BREAK_EVEN: &str = "When trace repair finishes sooner";

const READING: &str = "A *case* is one operation on one shape and size. An entry is the geometric \
    mean over cases, with the worst case in brackets. A ratio above 1 means that gfec is faster, \
    and *the fastest peer* is whichever other library wins each case. A size is that of one shard, \
    unless it says *object*.";

/// The compact form, for a terminal.
pub fn text(results: &Results, with_every_case: bool) -> String {
    let all = figures(results);
    let mut tables = Vec::new();
    if with_every_case {
        let suites = Suite::value_variants().iter();
        tables.extend(suites.map(|&suite| ("Every case", cases::every(&all, suite))));
    }
    tables.extend(sections::ALL.iter().map(|section| (section.title, section.table(&all))));
    tables.push((BREAK_EVEN, cases::break_even(&all)));
    tables.retain(|(_, table)| !table.is_empty());
    let mut text = format!(
        "{}\nEntries are geometric means, with the worst case in brackets.\n\n",
        description(results)
    );
    text.extend(tables.iter().map(|(title, table)| format!("{title} {}\n", table.text())));
    text.extend(results.skipped.iter().map(|line| format!("skipped {line}\n")));
    text.extend(results.failed.iter().map(|line| format!("FAILED {line}\n")));
    text
}

/// Writes `results.md` and its charts to `directory`.
pub fn write(results: &Results, directory: &Path) -> Result<()> {
    let mut page = format!(
        "# Benchmark results\n\n{}\n\n{READING} [Terms](#terms) explains the rest.\n",
        description(results)
    );
    for chart in charts::all(results) {
        save(&directory.join(chart.file), &chart.svg()?)?;
        page += &format!("\n![{}]({})\n", chart.title, chart.file);
    }
    save(&directory.join("results.md"), &(page + &markdown(results)))
}

/// A Markdown page with one column for each machine.
pub fn compare(machines: &[Results]) -> String {
    let line =
        |(number, machine)| format!("{number}. {}\n", description(machine).replace('\n', " "));
    let list: String = (1..).zip(machines).map(line).collect();
    let all = Vec::from_iter(machines.iter().map(figures));
    let parts = sections::ALL.iter().map(|section| {
        part(section.title, &[section.note], &section.side_by_side(&all).markdown())
    });
    format!("# Machines side by side\n\n{list}\n{READING}\n{}", String::from_iter(parts))
}

pub fn save(path: &Path, text: &str) -> Result<()> {
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

fn markdown(results: &Results) -> String {
    let all = figures(results);
    let mut page = part("Failed", &[], &list(&results.failed));
    for section in sections::ALL {
        let notes = [section.note, &section.scope(&all)];
        page += &part(section.title, &notes, &section.table(&all).markdown());
    }
    page += &part(BREAK_EVEN, &[], &cases::break_even(&all).markdown());
    let note = "Worst first. Where several calls or matrices were timed, this is the slowest.";
    page += &part("Where a peer is faster", &[note], &cases::lost(&all).markdown());
    page += &part("Skipped", &[], &list(&results.skipped));
    let terms = [
        terms(results, |cell| cell.layout),
        terms(results, |cell| cell.cache),
        terms(results, |cell| cell.operation),
    ];
    let note = "Speeds are in GB/s of 10^9 bytes, on one core unless the table says otherwise. All \
        contenders of a case take turns on the same buffers, in one process, and every output is \
        checked.";
    page + &part("Terms", &[note], &list(&terms.concat()))
}

/// Nothing, if there is no body.
fn part(title: &str, notes: &[&str], body: &str) -> String {
    let note = notes.join(" ").trim().to_owned();
    let gap = if note.is_empty() { "" } else { "\n\n" };
    if body.is_empty() { String::new() } else { format!("\n## {title}\n\n{note}{gap}{body}") }
}

/// What the command's help says of each value that some cell has.
fn terms<T: ValueEnum + PartialEq>(results: &Results, of: impl Fn(&Cell) -> T) -> Vec<String> {
    let used = T::value_variants().iter().filter(|&it| results.cells.iter().any(|c| of(c) == *it));
    let term = |value: &T| {
        let value = value.to_possible_value()?;
        Some(format!("`{}`: {}.", value.get_name(), value.get_help()?))
    };
    used.filter_map(term).collect()
}

fn list(lines: &[String]) -> String {
    lines.iter().map(|line| format!("- {line}\n")).collect()
}

fn description(results: &Results) -> String {
    let Results { cpu, threads, backend, millis_per_cell, seeds, .. } = results;
    let peers = if results.peers.is_empty() { "none".into() } else { results.peers.join(", ") };
    let draws = match seeds.len() {
        0 | 1 => String::new(),
        count => format!(", over {count} draws of addresses"),
    };
    let filtered = if results.complete { "" } else { " Filters chose the cases." };
    format!(
        "{cpu}, {threads} threads, backend {backend}, {millis_per_cell} ms a case{draws}.{filtered}\n\
         Peers: {peers}."
    )
}
