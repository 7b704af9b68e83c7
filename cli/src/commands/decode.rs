//! `gfec decode`.

use super::output::{Output, refuse_shard};
use super::raw::{self, Raw};
use super::{Choice, Exit, findings, ignored, pairs, report_early_loss};
use crate::disk::access::Rights;
use crate::store::{Lost, Places, ShardSet, Sink, is_shard, read_object, scan};
use crate::text::{count, progress, say, show_bytes, warn};
use crate::typed;
use anyhow::{Context, Result, bail, ensure};
use indicatif::ProgressBar;
use serde_json::json;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;
use std::path::PathBuf;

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
    #[command(flatten)]
    raw: Raw,
    /// Start at this byte of the file, and read only what is needed
    #[arg(long, value_name = "SIZE", value_parser = typed::size, conflicts_with = "raw")]
    offset: Option<u64>,
    /// Write just this many bytes. With --raw, the length of the file, which bare shards do not record
    #[arg(long, value_name = "SIZE", value_parser = typed::size, required_if_eq("raw", "true"))]
    length: Option<u64>,
    /// Replace the file if it exists
    #[arg(short, long)]
    force: bool,
    /// Write every byte that can be trusted, and zeros for those that are lost
    #[arg(long, conflicts_with = "raw")]
    salvage: bool,
    /// Print a report, with the holes, as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    match decode(arguments) {
        // The reader has had all that it wants, as with `| head`.
        Err(error) if is_closed_pipe(&error) => Ok(Exit::Success),
        result => result.or_else(|error| report_early_loss(error, arguments.json)),
    }
}

fn decode(arguments: &Arguments) -> Result<Exit> {
    let Arguments { paths, choice, raw, offset, length, force, salvage, json } = arguments;
    let Some((out, places @ [_, ..])) = paths.split_last() else {
        bail!("name the folder of shards, and then the file to write");
    };
    // Before any verdict, which a shard that was taken for OUT could change.
    refuse_shard(out, is_shard(out))?;
    if let (Some(code), Some(length)) = (&raw.code, length) {
        return raw::decode(Places::new(places), code, *length, out, *force, *json);
    }
    let mut set = choice.open(Places::new(places))?;
    let range = range(set.encoding.object_len, *offset, *length)?;
    refuse_shard(out, set.recognises(out))?;
    let (rights, shards) = (Rights::within(set.access()), set.files().map(|file| &*file.path));
    let mut output = Output::for_object(out, *force, &rights, shards, *json)?;

    let result = read(&mut set, range, &mut output, *salvage);
    if !json {
        findings(&set).into_iter().for_each(warn);
    }
    if !json
        && result.as_ref().is_err_and(|it| matches!(it.downcast_ref(), Some(Lost::TooFew { .. })))
    {
        warn("--salvage writes what remains");
    }
    let holes = result?;
    output.finish()?;
    report(&set, &holes, *json)
}

fn range(object_len: u64, offset: Option<u64>, length: Option<u64>) -> Result<Range<u64>> {
    let start = offset.unwrap_or(0);
    let end = length.map_or(object_len, |length| start.saturating_add(length));
    ensure!(
        start <= end && end <= object_len,
        "the range runs past the end of the file, which has {}; without --length it stops there",
        show_bytes(object_len)
    );
    Ok(start..end)
}

/// Returns the holes.
fn read(
    set: &mut ShardSet,
    range: Range<u64>,
    output: &mut Output,
    salvages: bool,
) -> Result<Vec<Range<u64>>> {
    let len = range.end - range.start;
    // With holes the BLAKE3 cannot be checked, so only a shard's digest shows that it was altered.
    if salvages && len == set.encoding.object_len {
        scan(set, &progress("checking", Some(len)))?;
    }
    read_object(
        set,
        range,
        salvages,
        &mut Counted { output, progress: progress("decoding", Some(len)) },
    )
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
            "status": if holes.is_empty() { "whole" } else { "partial" },
            "reason": loss,
            "object": set.id.to_string(),
            "length": set.encoding.object_len,
            "holes": pairs(holes),
            "missing": set.missing(),
            "damaged": set.damaged(),
            "ignored": ignored(&set.strangers),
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
