//! `gfec decode`.

use super::output::Output;
use super::{Choice, Exit, findings, ignored, pairs, report_early_loss};
use crate::disk::access::Rights;
use crate::store::{Lost, Places, ShardSet, Sink, is_shard, read_object, salvage_object, scan};
use crate::text::{count, progress, say, show_bytes, show_path, warn};
use anyhow::{Context, Result, bail, ensure};
use indicatif::ProgressBar;
use serde_json::json;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(override_usage = "gfec decode [OPTIONS] <DIR>... <OUT>")]
pub struct Arguments {
    /// The folders of shard files, or the files themselves, in any order; and last OUT, the file to
    /// write, or - for standard output
    // One list, because clap cannot place a value after a list if it starts with `-`.
    #[arg(value_name = "DIR", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    /// Replace the file if it exists
    #[arg(short, long)]
    force: bool,
    /// Write every byte that can be trusted, and zeros for those that are lost
    #[arg(long)]
    salvage: bool,
    /// Print a report, with the holes, as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    decode(arguments).or_else(|error| report_early_loss(error, arguments.json))
}

fn decode(arguments: &Arguments) -> Result<Exit> {
    let Arguments { paths, choice, force, salvage, json } = arguments;
    let Some((out, places @ [_, ..])) = paths.split_last() else {
        bail!("name the folder of shards, and then the file to write");
    };
    // Before any verdict, which a shard that was taken for OUT could change.
    refuse_shard(out, is_shard(out))?;
    let mut set = choice.open(Places::new(places))?;
    refuse_shard(out, set.recognises(out))?;
    let mut output = Output::create(out, *force, &Rights::within(set.access()))?;
    refuse_shard(out, set.files().any(|file| output.streams_to(&file.path)))?;
    ensure!(
        !(*json && output.is_standard()),
        "--json and the file cannot both go to standard output"
    );

    let result = read(&mut set, &mut output, *salvage);
    if !json {
        findings(&set).into_iter().for_each(warn);
    }
    let holes = match result {
        // The reader has had all that it wants, as with `| head`.
        Err(error) if is_closed_pipe(&error) => return Ok(Exit::Success),
        Err(error) if !json && matches!(error.downcast_ref(), Some(Lost::TooFew { .. })) => {
            warn("--salvage writes what remains");
            return Err(error);
        }
        result => result?,
    };
    output.finish()?;
    report(&set, &holes, *json)
}

fn refuse_shard(out: &Path, is_shard: bool) -> Result<()> {
    ensure!(!is_shard, "{} is one of the shards; name the file to write last", show_path(out));
    Ok(())
}

/// Returns the holes.
fn read(set: &mut ShardSet, output: &mut Output, salvages: bool) -> Result<Vec<Range<u64>>> {
    let len = Some(set.encoding.object_len);
    if !salvages {
        let mut sink = Counted { output, progress: progress("decoding", len) };
        return read_object(set, &mut sink).map(|()| Vec::new());
    }
    // With holes the BLAKE3 cannot be checked, so only a shard's digest shows that it was altered.
    scan(set, &progress("checking", len))?;
    salvage_object(set, &mut Counted { output, progress: progress("decoding", len) })
}

fn report(set: &ShardSet, holes: &[Range<u64>], json: bool) -> Result<Exit> {
    let loss = (!holes.is_empty()).then(|| {
        let len = show_bytes(holes.iter().map(|hole| hole.end - hole.start).sum());
        format!(
            "{len} could not be had; the output has zeros in {}",
            count(holes.len() as u64, "hole")
        )
    });
    let verdict = if loss.is_some() {
        set.check_loss_is_certain().map(|()| Exit::Lost)
    } else {
        Ok(Exit::Success)
    };
    if json {
        let report = json!({
            "status": if holes.is_empty() { "whole" } else { "lost" },
            "reason": loss,
            "object": set.id.to_string(),
            "length": set.encoding.object_len,
            "holes": pairs(holes),
            "missing": set.missing(),
            "damaged": set.damaged(),
            "ignored": ignored(set),
        });
        say(format_args!("{report:#}"))?;
    } else if let Some(loss) = loss {
        for hole in holes {
            warn(format_args!(
                "hole at {}..{}: {}",
                hole.start,
                hole.end,
                show_bytes(hole.end - hole.start)
            ));
        }
        warn(loss);
    } else if set.shards().any(|shard| set.needs_repair(shard)) {
        warn("the decoded file is intact; `gfec repair --scan` will restore the shards");
    }
    verdict
}

/// An output whose progress is shown.
struct Counted<'a> {
    output: &'a mut Output,
    progress: ProgressBar,
}

impl Sink for Counted<'_> {
    fn put(&mut self, bytes: &[u8]) -> Result<()> {
        self.progress.inc(bytes.len() as u64);
        self.output.write_all(bytes).context("cannot write the output")
    }

    fn put_zeros(&mut self, len: u64) -> Result<()> {
        self.progress.inc(len);
        self.output.write_zeros(len).context("cannot write the output")
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
