//! `gfec encode`.

use super::input::Input;
use super::{Exit, raw};
use crate::disk::access::{Access, Rights};
use crate::disk::staged::{self, Synced};
use crate::disk::{folders, interrupt};
use crate::format::Layout;
use crate::store::{holds_nothing, names, write_object};
use crate::text::{count, progress, say, show_bytes, show_code, show_path, warn};
use crate::typed;
use anyhow::{Context, Result, bail, ensure};
use gf_codes::Code;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to protect, or - for standard input
    file: PathBuf,
    /// The folder for the shard files, which is created if need be
    dir: PathBuf,
    /// The code, such as rs:10+4 or clay:k=10,m=4; `gfec compare` lists more
    #[arg(short, long, default_value = "rs:10+4", value_parser = typed::code)]
    code: Code,
    /// The bytes of the file in each stripe, such as 1M. Damage is judged stripe by stripe
    #[arg(long, value_name = "SIZE", value_parser = typed::size, conflicts_with = "raw")]
    stripe_size: Option<u64>,
    /// Write bare shards named 0, 1, ... for other tools: one stripe, no headers, no checksums
    #[arg(long)]
    raw: bool,
    /// Replace the shard files that are already in the folder
    #[arg(short, long)]
    force: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let Arguments { file, dir, code, .. } = arguments;
    ensure!(dir.as_os_str() != "-", "shards cannot go to standard output; name a folder");
    let sub_chunk_len = Layout::choose_sub_chunk_len(code, arguments.stripe_size)?;
    let input = Input::open(file)?;
    let new_dirs = folders::create(dir)?;
    let _lock = folders::lock(dir)?;
    staged::sweep(dir);
    let encoded = if arguments.raw {
        encode_raw(arguments, input)
    } else {
        encode(arguments, input, sub_chunk_len)
    };
    // Only an empty folder can be removed this way.
    encoded.inspect_err(|_| drop(new_dirs.iter().try_for_each(fs::remove_dir)))?;
    Ok(Exit::Success)
}

fn encode(arguments: &Arguments, input: Input, sub_chunk_len: usize) -> Result<()> {
    let Arguments { dir, code, .. } = arguments;
    let old = shard_files(dir)?;
    let rights = check_replacing(arguments, &input, &old)?;
    let mut reader = progress("encoding", input.len()).wrap_read(&input.file);
    let (encoding, files) = write_object(&mut reader, &rights, dir, code, sub_chunk_len)?;
    drop(reader);
    check_input(&input, encoding.object_len, &old)?;
    interrupt::postpone(|| publish(dir, files, &old))?;

    let file_len = Layout::new(code.clone(), &encoding)?.file_len();
    let note = match code.tolerance() {
        0 => "this code cannot promise to survive the loss of even one".into(),
        tolerance => format!("any {tolerance} can be lost"),
    };
    report(arguments, encoding.object_len, "shard", file_len, &note)
}

fn encode_raw(arguments: &Arguments, mut input: Input) -> Result<()> {
    let Arguments { dir, code, .. } = arguments;
    let path = |shard: usize| dir.join(shard.to_string());
    let paths: Vec<_> = (0..code.shards()).map(path).collect();
    let old: Vec<_> =
        paths.iter().filter(|path| path.symlink_metadata().is_ok()).cloned().collect();
    let rights = check_replacing(arguments, &input, &old)?;
    let (object_len, files) = raw::write(&mut input, dir, &rights, code)?;
    check_input(&input, object_len as u64, &old)?;
    // Nothing could tell bare shards of two objects apart, so the old go before any new one comes.
    interrupt::postpone(|| {
        folders::remove_all(&old)?;
        folders::sync(dir)?;
        staged::publish_all(files, &paths)?;
        folders::sync(dir)
    })?;
    let next = path(code.shards());
    if next.exists() {
        warn(format_args!("{} is not one of the new shards, and was left alone", show_path(next)));
    }
    let (shard_len, note) =
        (code.shard_len(object_len)?, "they record neither the code nor the length");
    report(arguments, object_len as u64, "bare shard", shard_len as u64, note)
}

/// Refuses unless the `old` files may be removed. Returns the rights of the new ones.
fn check_replacing(arguments: &Arguments, input: &Input, old: &[PathBuf]) -> Result<Rights> {
    let Arguments { file, dir, force, .. } = arguments;
    for path in old {
        let shown = show_path(path);
        ensure!(!path.is_dir(), "{shown} is a folder, where a shard file should go");
        ensure!(
            !folders::is_same_file(path, file) && !input.streams_from(path),
            "{shown} is the input, and has a shard's name; use another folder"
        );
    }
    if let Some(first) = old.first().filter(|_| !force) {
        bail!("{} already exists; --force replaces the shards in that folder", show_path(first));
    }
    for link in old.iter().filter(|path| path.is_symlink()) {
        warn(format_args!(
            "{} is a link; the new shards all go in {}, and its target stays as it is",
            show_path(link),
            show_path(dir)
        ));
    }
    let replaced = old.iter().filter_map(|path| Access::at(path));
    Ok(Rights::within(input.access().into_iter().chain(replaced)))
}

/// Refuses to let the `len` bytes that were read replace the `old` files, if they are suspect.
fn check_input(input: &Input, len: u64, old: &[PathBuf]) -> Result<()> {
    // A closed input, and a pipe from a command that failed, look like this.
    if len == 0 && input.len().is_none() && !old.iter().all(|path| holds_nothing(path)) {
        bail!(
            "the input is an empty stream, so the shards that are there have been kept; \
             to replace them with nothing, name an empty file"
        );
    }
    input.check_unchanged()
}

fn report(arguments: &Arguments, len: u64, noun: &str, shard_len: u64, note: &str) -> Result<()> {
    let Arguments { dir, code, .. } = arguments;
    say(format_args!("encoded {} with {}", show_bytes(len), show_code(code)))?;
    let shards = count(code.shards() as u64, noun);
    say(format_args!("wrote {shards} of {} to {}; {note}", show_bytes(shard_len), show_path(dir)))
}

/// The files with a shard's name.
fn shard_files(dir: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(dir).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.with_context(|| format!("cannot read the folder {}", show_path(dir)))?;
    let mut paths: Vec<_> = (entries.iter())
        .filter(|entry| names::shard_of(&entry.file_name()).is_some())
        .map(fs::DirEntry::path)
        .collect();
    paths.sort();
    Ok(paths)
}

/// Names the new files and removes the `old`. Renaming over the old one by one could be cut short
/// with too few of either, so all the new ones get spare names before any old one goes.
fn publish(dir: &Path, files: Vec<Synced>, old: &[PathBuf]) -> Result<()> {
    let shards = files.len();
    let paths: Vec<_> = (0..shards).map(|shard| names::first_free(dir, shard, shards)).collect();
    staged::publish_all(files, &paths)?;
    folders::sync(dir)?;
    if old.is_empty() {
        return Ok(());
    }
    folders::remove_all(old)?;
    for (shard, path) in paths.iter().enumerate() {
        let usual = dir.join(names::usual(shard, shards));
        if *path != usual {
            fs::rename(path, usual)
                .with_context(|| format!("cannot rename {}", show_path(path)))?;
        }
    }
    folders::sync(dir)
}
