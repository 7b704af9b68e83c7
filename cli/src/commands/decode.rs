//! `gfec decode`.

use super::output::Output;
use super::{Exit, Source, findings};
use crate::disk::access::Rights;
use crate::disk::folders::is_same_file;
use crate::store::read_object;
use crate::text::{progress, show_path, warn};
use anyhow::{Result, bail};
use std::io::{self, ErrorKind};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// The file to write, or - for standard output
    out: PathBuf,
    /// Replace the file if it exists
    #[arg(short, long)]
    force: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let Arguments { source, out, force } = arguments;
    let mut folder = source.open()?;
    if folder.files().any(|file| is_same_file(&folder.dir.join(&file.name), out)) {
        bail!("{} is one of the shards; write the file elsewhere", show_path(out));
    }
    let mut output = Output::create(out, *force, &Rights::within(folder.access()))?;
    if folder.files().any(|file| output.streams_to(&folder.dir.join(&file.name))) {
        bail!("the output is one of the shards; write the file elsewhere");
    }
    let mut writer = progress("decoding", Some(folder.encoding.object_len)).wrap_write(&mut output);
    let result = read_object(&mut folder, &mut writer);
    drop(writer);
    findings(&folder).into_iter().for_each(warn);
    match result {
        // The reader has had all that it wants, as with `| head`.
        Err(error) if is_closed_pipe(&error) => return Ok(Exit::Success),
        result => result.and_then(|()| output.finish())?,
    }
    if (0..folder.encoding.shards()).any(|shard| folder.needs_repair(shard)) {
        warn("the decoded file is intact; `gfec repair --scan` will restore the shards");
    }
    Ok(Exit::Success)
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}
