//! The `gfec` command: protect files with erasure codes, and compare what their repairs cost.

#![forbid(unsafe_code)]

mod commands;
mod disk;
mod format;
mod store;
mod text;
mod typed;

use anyhow::{Context, Result};
use clap::{CommandFactory, Parser, Subcommand};
use commands::{Exit, compare, decode, demo, encode, plan, repair, verify};
use gf_codes::Backend;
use std::process::ExitCode;

const AFTER_HELP: &str = "\
Examples:
  gfec demo
  gfec encode photos.tar shards --code clay:k=10,m=4
  gfec verify shards
  gfec repair shards
  gfec decode shards restored.tar
  gfec encode photos.tar /mnt/a/photos /mnt/b/photos /mnt/c/photos --code rs:4+2
  gfec plan clay:k=10,m=4 --lost 3
  gfec compare --shards 14 --tolerate 4

Exit codes: 0 done or healthy, 1 repairable, 2 error, 3 lost.";

/// Protect files with erasure codes, and compare what their repairs cost.
#[derive(Parser)]
#[command(name = "gfec", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Encode a file in memory with every family of codes, lose shards and repair them
    Demo(demo::Arguments),
    /// Encode a file into shard files
    Encode(encode::Arguments),
    /// Get the file back from its shard files
    Decode(decode::Arguments),
    /// Check every byte of an object's shard files
    Verify(verify::Arguments),
    /// Rebuild missing and damaged shard files, reading as little as the code allows
    Repair(repair::Arguments),
    /// Show who reads and sends what to repair lost shards
    Plan(plan::Arguments),
    /// List the codes that fit a number of shards, and what each costs
    Compare(compare::Arguments),
}

fn run() -> Result<Exit> {
    // Or the blame would fall on whichever code is built first.
    Backend::from_env().context("GFEC_BACKEND")?;
    disk::system::raise_file_limit();
    match Arguments::parse().command {
        Some(Command::Demo(arguments)) => demo::run(&arguments),
        Some(Command::Encode(arguments)) => encode::run(&arguments),
        Some(Command::Decode(arguments)) => decode::run(&arguments),
        Some(Command::Verify(arguments)) => verify::run(&arguments),
        Some(Command::Repair(arguments)) => repair::run(&arguments),
        Some(Command::Plan(arguments)) => plan::run(&arguments),
        Some(Command::Compare(arguments)) => compare::run(&arguments),
        None => {
            let help = Arguments::command().render_help().to_string();
            text::say(help.trim_end()).map(|()| Exit::Success)
        }
    }
}

fn main() -> ExitCode {
    let exit = run().unwrap_or_else(|error| {
        text::warn(format_args!("{error:#}"));
        if error.is::<store::Lost>() { Exit::Lost } else { Exit::Error }
    });
    ExitCode::from(exit as u8)
}
