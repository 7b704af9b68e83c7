//! Measures gfec beside other erasure coders. `docs/benchmark-method.md` explains the method.

#![forbid(unsafe_code)]

mod measure;
mod options;
mod ours;
mod peers;
mod report;
mod results;
mod stats;
mod suites;
mod work;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use options::Options;
use results::Results;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Measures gfec beside other erasure coders.
#[derive(Parser)]
#[command(version, args_override_self = true)]
enum Command {
    /// Measure everything, in about five minutes, or the cases that the filters choose
    Run(Box<Options>),
    /// Make results.md and the charts again from a run's JSON
    Report {
        /// A results.json
        json: PathBuf,
        /// The directory to write to
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// Print several machines' results side by side, as Markdown
    Compare {
        /// A results.json from each machine
        #[arg(required = true)]
        json: Vec<PathBuf>,
    },
}

fn main() -> Result<()> {
    match Command::parse() {
        Command::Run(options) => run(&options),
        Command::Report { json, out } => {
            let results = Results::load(&json)?;
            create(&out)?;
            report::write(&results, &out)
        }
        Command::Compare { json } => {
            let machines: Result<Vec<_>> = json.iter().map(|path| Results::load(path)).collect();
            print(&report::compare(&machines?))
        }
    }
}

fn run(options: &Options) -> Result<()> {
    if cfg!(debug_assertions) {
        eprintln!("warning: built without --release, so these speeds mean nothing");
    }
    // First, so that a bad directory is found before minutes of work.
    options.out.as_deref().map(create).transpose()?;
    let results = suites::run(options)?;
    let found_nothing = results.cells.is_empty() && results.failed.is_empty();
    if let Some(out) = options.out.as_ref().filter(|_| !found_nothing) {
        report::save(&out.join("results.json"), &results.to_json()?)?;
        report::write(&results, out)?;
    }
    print(&report::text(&results, !results.complete && !options.brief))?;
    ensure!(!found_nothing, "the filters leave no case to measure");
    ensure!(results.failed.is_empty(), "{} cases failed", results.failed.len());
    Ok(())
}

fn create(directory: &Path) -> Result<()> {
    std::fs::create_dir_all(directory)
        .with_context(|| format!("cannot create {}", directory.display()))
}

fn print(text: &str) -> Result<()> {
    Ok(std::io::stdout().write_all(text.as_bytes())?)
}
