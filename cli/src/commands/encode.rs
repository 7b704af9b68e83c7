//! `gfec encode`.

use super::input::Input;
use super::{Exit, raw};
use crate::format::Layout;
use crate::store::staged::{self, Synced};
use crate::store::{names, write_object};
use crate::text::{count, progress, say, show_bytes, show_code, show_path};
use crate::typed;
use anyhow::{Context, Result, bail};
use gf_codes::Code;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to protect, or - for standard input
    file: PathBuf,
    /// The folder for the shard files, which is created if need be
    dir: PathBuf,
    /// The code, such as rs:10+4 or clay:k=10,m=4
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
    let Arguments { file, dir, code, force, .. } = arguments;
    let sub_chunk_len = Layout::choose_sub_chunk_len(code, arguments.stripe_size)?;
    let input = Input::open(file)?;
    staged::create_dir(dir)?;
    let _lock = staged::lock_dir(dir)?;
    staged::clean_up_on_interrupt();
    staged::sweep(dir);
    if arguments.raw {
        return raw::encode(input, dir, code, *force);
    }

    let old = shard_files(dir)?;
    if let Some(first) = old.first().filter(|_| !force) {
        bail!("{} already exists; --force replaces the shards in that folder", show_path(first));
    }
    let mut reader = progress("encoding", input.len()).wrap_read(input.reader);
    let (encoding, files) =
        write_object(&mut reader, input.metadata.as_ref(), dir, code, sub_chunk_len)?;
    drop(reader);
    publish(dir, files, &old)?;

    let file_len = Layout::new(code.clone(), &encoding)?.file_len();
    say(format_args!("encoded {} with {}", show_bytes(encoding.object_len), show_code(code)))?;
    say(format_args!(
        "wrote {} of {} to {}; any {} can be lost",
        count(code.shards() as u64, "shard"),
        show_bytes(file_len),
        show_path(dir),
        code.tolerance()
    ))?;
    Ok(Exit::Success)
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
    if let Some(folder) = paths.iter().find(|path| path.is_dir()) {
        bail!("{} is a folder, where a shard file should go", show_path(folder));
    }
    Ok(paths)
}

/// Names the new files and removes the `old`. Renaming over the old one by one could be cut short
/// with too few of either, so all the new ones get spare names before any old one goes.
fn publish(dir: &Path, files: Vec<Synced>, old: &[PathBuf]) -> Result<()> {
    let shards = files.len();
    let mut spares = Vec::new();
    for (shard, file) in files.into_iter().enumerate() {
        let (path, usual) = (names::first_free(dir, shard, shards), names::usual(shard, shards));
        file.publish(&path, false)?;
        spares.extend((!path.ends_with(&usual)).then(|| (path, dir.join(usual))));
    }
    staged::sync_dir(dir)?;
    if old.is_empty() {
        return Ok(());
    }
    for path in old {
        fs::remove_file(path).with_context(|| format!("cannot remove {}", show_path(path)))?;
    }
    for (spare, usual) in spares {
        fs::rename(&spare, usual)
            .with_context(|| format!("cannot rename {}", show_path(&spare)))?;
    }
    staged::sync_dir(dir)
}
