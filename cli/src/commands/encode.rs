//! `gfec encode`.

use super::Exit;
use super::input::Input;
use crate::disk::access::{Access, Rights};
use crate::disk::staged::{self, Synced};
use crate::disk::{folders, interrupt};
use crate::format::{Cuts, Layout};
use crate::store::places::{self, show_paths};
use crate::store::{bare, holds_nothing, names, write_object};
use crate::text::{count, progress, say, show_bytes, show_code, show_path, warn};
use crate::typed;
use anyhow::{Context, Result, bail, ensure};
use gf_codes::Code;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to protect, or - for standard input
    file: PathBuf,
    /// The folders, one on each disk, over which the shards are dealt out. They are created if need be
    #[arg(value_name = "DIR", required = true)]
    dirs: Vec<PathBuf>,
    /// The code, such as rs:10+4 or clay:k=10,m=4; `gfec compare` lists more
    #[arg(short, long, default_value = "rs:10+4", value_parser = typed::code)]
    code: Code,
    /// The bytes of the file in each stripe, such as 1M. Damage is judged stripe by stripe
    #[arg(long, value_name = "SIZE", value_parser = typed::size, conflicts_with = "raw")]
    stripe_size: Option<u64>,
    /// Write bare shards named 0, 1, ... for other tools: one stripe, no headers, no checksums
    #[arg(long)]
    raw: bool,
    /// Replace the shard files that are already in the folders
    #[arg(short, long)]
    force: bool,
}

impl Arguments {
    /// The folder of each shard.
    fn homes(&self) -> Vec<&Path> {
        self.dirs.iter().map(PathBuf::as_path).cycle().take(self.code.shards()).collect()
    }

    fn sync_dirs(&self) -> Result<()> {
        self.dirs.iter().try_for_each(|dir| folders::sync(dir))
    }
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let Arguments { file, dirs, code, .. } = arguments;
    let is_standard_output = |dir: &PathBuf| dir.as_os_str() == "-";
    ensure!(
        !dirs.iter().any(is_standard_output),
        "shards cannot go to standard output; name a folder"
    );
    let cuts = Cuts::new(code, arguments.stripe_size)?;
    let input = Input::open(file)?;
    let mut created = Vec::new();
    let encoded = prepare(dirs, &mut created).and_then(|_locks| {
        if arguments.raw { encode_raw(arguments, input) } else { encode(arguments, input, cuts) }
    });
    // Only an empty folder can be removed this way.
    encoded.inspect_err(|_| created.iter().rev().for_each(|dir| drop(fs::remove_dir(dir))))?;
    Ok(Exit::Success)
}

/// Creates, locks and sweeps the folders. Adds those that are new to `created`, outermost first.
fn prepare<'a>(dirs: &'a [PathBuf], created: &mut Vec<&'a Path>) -> Result<Vec<Option<fs::File>>> {
    let (mut seen, mut locks) = (BTreeSet::new(), Vec::new());
    for dir in dirs {
        created.extend(folders::create(dir)?.into_iter().rev());
        ensure!(
            seen.insert(places::identity(dir)),
            "the folder {} is listed twice",
            show_path(dir)
        );
        locks.push(folders::lock(dir)?);
        staged::sweep(dir);
    }
    Ok(locks)
}

fn encode(arguments: &Arguments, input: Input, cuts: Cuts) -> Result<()> {
    let Arguments { dirs, code, .. } = arguments;
    let old = files_named(dirs, |path| names::shard_of(path).is_some())?;
    let rights = check_replacing(arguments, &input, &old)?;
    let mut reader = progress("encoding", input.len()).wrap_read(&input.file);
    let (encoding, files) = write_object(&mut reader, &rights, &arguments.homes(), code, cuts)?;
    drop(reader);
    check_input(&input, encoding.object_len, &old)?;
    interrupt::postpone(|| publish(arguments, files, &old))?;

    let file_len = Layout::new(code.clone(), &encoding)?.file_len();
    let note = match code.tolerance() {
        0 => "this code cannot promise to survive the loss of even one".into(),
        tolerance => format!("any {tolerance} can be lost"),
    };
    report(arguments, encoding.object_len, "shard", file_len, &note)
}

fn encode_raw(arguments: &Arguments, mut input: Input) -> Result<()> {
    let (Arguments { dirs, code, .. }, homes) = (arguments, arguments.homes());
    let paths: Vec<_> =
        homes.iter().enumerate().map(|(shard, dir)| dir.join(shard.to_string())).collect();
    let old =
        files_named(dirs, |path| names::bare_shard_of(path).is_some_and(|it| it < code.shards()))?;
    let rights = check_replacing(arguments, &input, &old)?;
    bare::check_len(input.len().unwrap_or(0))?;
    let object = input.read_up_to(bare::MAX_LEN + 1)?;
    let object_len = object.len();
    bare::check_len(object_len as u64)?;
    check_input(&input, object_len as u64, &old)?;
    let files = bare::write(&object, &homes, &rights, code)?;
    // Nothing could tell bare shards of two objects apart, so the old go before any new one comes.
    interrupt::postpone(|| {
        folders::remove_all(&old)?;
        arguments.sync_dirs()?;
        staged::publish_all(files, &paths)?;
        arguments.sync_dirs()
    })?;
    for next in dirs.iter().map(|dir| dir.join(code.shards().to_string())).filter(|it| it.exists())
    {
        warn(format_args!("{} is not one of the new shards, and was left alone", show_path(next)));
    }
    let (shard_len, note) =
        (code.shard_len(object_len)?, "they record neither the code nor the length");
    report(arguments, object_len as u64, "bare shard", shard_len as u64, note)
}

/// Refuses unless the `old` files may be removed. Returns the rights of the new ones.
fn check_replacing(arguments: &Arguments, input: &Input, old: &[PathBuf]) -> Result<Rights> {
    let Arguments { file, dirs, force, .. } = arguments;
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
            show_paths(dirs)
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
    let Arguments { dirs, code, .. } = arguments;
    say(format_args!("encoded {} with {}", show_bytes(len), show_code(code)))?;
    let (shards, used) =
        (count(code.shards() as u64, noun), &dirs[..dirs.len().min(code.shards())]);
    say(format_args!(
        "wrote {shards} of {} to {}; {note}",
        show_bytes(shard_len),
        show_paths(used)
    ))?;
    places::spread(arguments.homes(), code.tolerance()).describe().into_iter().try_for_each(say)?;
    if let Some((a, b)) = folders::on_one_file_system(used) {
        let (a, b) = (show_path(a), show_path(b));
        say(format_args!("{a} and {b} are on one file system, and may be lost together"))?;
    }
    if used.len() < dirs.len() {
        say(format_args!("no shard was left for {}", show_paths(&dirs[used.len()..])))?;
    }
    Ok(())
}

/// The files in `dirs` with a shard's name.
fn files_named(dirs: &[PathBuf], is_shard: impl Fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for dir in dirs {
        let entries = fs::read_dir(dir).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let entries =
            entries.with_context(|| format!("cannot read the folder {}", show_path(dir)))?;
        paths.extend(entries.iter().map(fs::DirEntry::path).filter(|path| is_shard(path)));
    }
    paths.sort();
    Ok(paths)
}

/// Names the new files and removes the `old`. Renaming over the old one by one could be cut short
/// with too few of either, so all the new ones get spare names before any old one goes.
fn publish(arguments: &Arguments, files: Vec<Synced>, old: &[PathBuf]) -> Result<()> {
    let (shards, homes) = (files.len(), arguments.homes());
    let paths: Vec<_> =
        (0..shards).map(|shard| names::first_free(homes[shard], shard, shards)).collect();
    staged::publish_all(files, &paths)?;
    arguments.sync_dirs()?;
    if old.is_empty() {
        return Ok(());
    }
    folders::remove_all(old)?;
    for (shard, path) in paths.iter().enumerate() {
        let usual = homes[shard].join(names::usual(shard, shards));
        if *path != usual {
            fs::rename(path, usual)
                .with_context(|| format!("cannot rename {}", show_path(path)))?;
        }
    }
    arguments.sync_dirs()
}
