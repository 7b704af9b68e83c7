//! Tables and charts, made from [`Results`] alone.

mod charts;
mod compare;
mod row;
mod sections;
mod table;
mod targets;
#[cfg(test)]
mod tests;

pub use compare::compare;
pub use row::size;

use crate::results::{Results, Suite};
use anyhow::{Context, Result};
use clap::ValueEnum;
use std::path::Path;

/// The compact form, for a terminal.
pub fn text(results: &Results) -> String {
    let mut tables = vec![targets::table(results, results.complete)];
    if !results.complete {
        let cells = Suite::value_variants().iter().map(|&suite| sections::cells(results, suite));
        tables.splice(0..0, cells.chain([sections::break_even(results), sections::means(results)]));
    }
    let mut parts: Vec<String> =
        tables.iter().filter(|t| !t.is_empty()).map(|t| t.text()).collect();
    parts.extend(results.skipped.iter().map(|line| format!("skipped {line}")));
    parts.extend(results.failed.iter().map(|line| format!("FAILED {line}")));
    format!("{}\n\n{}\n", description(results), parts.join("\n"))
}

/// Writes `results.md` and its charts to `directory`.
pub fn write(results: &Results, directory: &Path) -> Result<()> {
    let charts = charts::all(results)?;
    let mut page = format!("# Benchmark results\n\n{}\n", description(results));
    for chart in &charts {
        save(&directory.join(chart.file), &chart.svg)?;
        page += &format!("\n![{}]({})\n", chart.title, chart.file);
    }
    save(&directory.join("results.md"), &(page + &markdown(results)))
}

pub fn save(path: &Path, text: &str) -> Result<()> {
    std::fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

fn markdown(results: &Results) -> String {
    let mut parts = vec![
        ("Failed".to_owned(), list(&results.failed)),
        ("Targets".into(), targets::table(results, true).markdown()),
        ("Geometric means".into(), sections::means(results).markdown()),
        (
            "`cauchy` over each peer on the warm grid".into(),
            sections::each_peer(results).markdown(),
        ),
        ("Reed-Solomon cells lost to a peer".into(), sections::lost(results).markdown()),
        (
            "When low-traffic repair finishes sooner".into(),
            sections::break_even(results).markdown(),
        ),
    ];
    for &suite in Suite::value_variants() {
        let help = suite.to_possible_value().and_then(|value| value.get_help().cloned());
        let title = format!("`{suite}`: {}", help.unwrap_or_default());
        parts.push((title, sections::cells(results, suite).markdown()));
    }
    parts.push(("Skipped".into(), list(&results.skipped)));
    parts.retain(|(_, body)| !body.is_empty());
    parts.iter().map(|(title, body)| format!("\n## {title}\n\n{body}")).collect()
}

fn list(lines: &[String]) -> String {
    lines.iter().map(|line| format!("- {line}\n")).collect()
}

fn description(results: &Results) -> String {
    let Results { cpu, threads, backend, millis_per_cell, .. } = results;
    let peers = if results.peers.is_empty() { "none".into() } else { results.peers.join(", ") };
    let filtered = if results.complete { "" } else { " Filters chose the cells." };
    format!(
        "{cpu}, {threads} threads, backend {backend}, {millis_per_cell} ms a cell.{filtered}\nPeers: {peers}."
    )
}
