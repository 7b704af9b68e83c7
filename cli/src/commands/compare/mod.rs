//! `gfec compare`: every family that fits a stripe, measured by its real repair plans.

mod chart;
mod entries;
mod plans;

use super::Exit;
use super::output::Output;
use crate::text::{heading, say, table};
use crate::typed::Goal;
use anyhow::{Result, ensure};
use entries::{Comparison, Entry};
use plans::{MAX_QUICK_SHARDS, Method, SAMPLES, Spread};
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The shards in a stripe
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(2..=256))]
    shards: u16,
    /// How many of them, whichever they are, may be lost
    #[arg(long, value_name = "M", value_parser = clap::value_parser!(u16).range(1..=255))]
    tolerate: u16,
    /// What the plans spend least of
    #[arg(long, value_name = "GOAL", value_enum, ignore_case = true, default_value = "network")]
    minimize: Goal,
    /// Plan every shard's repair even above 64 shards, where a sample is much quicker
    #[arg(long)]
    exact: bool,
    /// Print the comparison as JSON
    #[arg(long)]
    json: bool,
    /// Also draw the codes against the tradeoff curve, to this file; - prints the picture alone
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Replace the picture if it exists
    #[arg(short, long, requires = "svg")]
    force: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let (shards, tolerance) = (arguments.shards.into(), arguments.tolerate.into());
    ensure!(tolerance < shards, "at most {} of {shards} shards can be lost", shards - 1);
    let is_estimate = shards > MAX_QUICK_SHARDS && !arguments.exact;
    let method = Method { goal: arguments.minimize, is_estimate };
    let comparison = Comparison::new(shards, tolerance, method)?;
    if let Some(path) = &arguments.svg {
        let picture = chart::draw(&comparison)?;
        if path.as_os_str() == "-" {
            return say(picture.trim_end()).map(|()| Exit::Success);
        }
        Output::save(path, arguments.force, picture.as_bytes())?;
    }
    if arguments.json {
        say(format_args!("{:#}", report(&comparison)))?;
    } else {
        describe(&comparison)?;
    }
    Ok(Exit::Success)
}

fn describe(comparison: &Comparison) -> Result<()> {
    let mut rows = vec![
        heading("|storage|traffic||reads|||sub-|"),
        heading("code|overhead|mean|worst|mean|worst|helpers|chunks|ranges"),
    ];
    for entry in &comparison.entries {
        let percent = |shards: f64| format!("{:.1}%", 100.0 * shards * entry.shard_size());
        rows.push(vec![
            entry.label.clone(),
            format!("{:.2}x", entry.overhead()),
            percent(entry.sent.mean),
            percent(entry.sent.worst),
            percent(entry.read.mean),
            percent(entry.read.worst),
            entry.helpers.worst.to_string(),
            entry.code.sub_chunks().to_string(),
            entry.ranges.worst.to_string(),
        ]);
    }
    let Comparison { shards, tolerance, .. } = comparison;
    say(format_args!("Codes of {shards} shards that survive the loss of any {tolerance}:\n"))?;
    say(table("<>>>>>>>>", &rows))?;
    say("
Traffic and reads: to repair one shard, as a share of the object. Naive repair is 100%.
Helpers, and their separate byte ranges in all: for the shard that needs most.")?;
    if comparison.method.is_estimate {
        say(format_args!(
            "These are estimates, from up to {SAMPLES} of the first k shards and {SAMPLES} of the rest. \
             --exact plans them all."
        ))?;
    }
    if !comparison.misfits.is_empty() {
        say("\nFamilies that do not fit:")?;
    }
    (comparison.misfits.iter()).try_for_each(|(family, why)| say(format_args!("  {family}: {why}")))
}

fn report(comparison: &Comparison) -> Value {
    let spread = |spread: Spread| json!({"mean": spread.mean, "worst": spread.worst});
    let entry = |entry: &Entry| {
        json!({
            "code": entry.code.to_string(),
            "minimize": entry.goal.name(),
            "tolerance": entry.code.tolerance(),
            "overhead": entry.overhead(),
            "sub_chunks": entry.code.sub_chunks(),
            "data_sub_chunks": entry.code.data_sub_chunks(),
            "sent": spread(entry.sent),
            "read": spread(entry.read),
            "helpers": spread(entry.helpers),
            "ranges": spread(entry.ranges),
        })
    };
    let misfit = |(family, reason): &(&str, String)| json!({"family": family, "reason": reason});
    json!({
        "shards": comparison.shards,
        "tolerate": comparison.tolerance,
        "exact": !comparison.method.is_estimate,
        "codes": comparison.entries.iter().map(entry).collect::<Vec<_>>(),
        "unfit": comparison.misfits.iter().map(misfit).collect::<Vec<_>>(),
    })
}
