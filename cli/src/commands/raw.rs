//! `gfec encode --raw`: bare shards, as other encoders write them.

use super::Exit;
use super::input::Input;
use crate::store::staged::{self, Staged};
use crate::text::{count, say, show_bytes, show_code, show_path};
use anyhow::{Context, Result, bail, ensure};
use gf_codes::Code;
use std::io::{Seek, SeekFrom, Write};
use std::path::Path;

/// The file is one stripe, and is held in memory.
const MAX_LEN: u64 = 1 << 30;
/// About how much of the stripe is encoded at a time.
const WINDOW: usize = 8 << 20;

pub fn encode(mut input: Input, dir: &Path, code: &Code, force: bool) -> Result<Exit> {
    let paths: Vec<_> = (0..code.shards()).map(|shard| dir.join(shard.to_string())).collect();
    if let Some(path) = paths.iter().find(|path| !force && path.symlink_metadata().is_ok()) {
        bail!("{} already exists; --force replaces it", show_path(path));
    }
    let check = |len: u64| {
        ensure!(
            len <= MAX_LEN,
            "--raw takes at most {}; without it, any length",
            show_bytes(MAX_LEN)
        );
        Ok(())
    };
    check(input.len().unwrap_or(0))?;
    let object = input.read_up_to(MAX_LEN + 1)?;
    check(object.len() as u64)?;

    let files: Vec<_> =
        paths.iter().map(|_| Staged::new(dir, input.metadata.as_ref())).collect::<Result<_>>()?;
    let writing = || format!("cannot write the shards in {}", show_path(dir));
    write_shards(code, &object, &files).with_context(writing)?;
    let files: Result<Vec<_>, _> = files.into_iter().map(Staged::sync).collect();
    for (file, path) in files.with_context(writing)?.into_iter().zip(&paths) {
        file.publish(path, force)?;
    }
    staged::sync_dir(dir)?;

    say(format_args!("encoded {} with {}", show_bytes(object.len() as u64), show_code(code)))?;
    say(format_args!(
        "wrote {} of {} to {}; they record neither the code nor the length",
        count(code.shards() as u64, "bare shard"),
        show_bytes(code.shard_len(object.len())? as u64),
        show_path(dir)
    ))?;
    Ok(Exit::Success)
}

/// Every offset within the sub-chunks is coded alike, so this takes the same slice of each at a
/// time. The shards, which may be many times the object's size, are never all in memory.
fn write_shards(code: &Code, object: &[u8], files: &[Staged]) -> Result<()> {
    let len = code.shard_len(object.len())? / code.sub_chunks();
    let step = WINDOW / (code.shards() * code.sub_chunks());
    let mut shards = vec![Vec::new(); code.shards()];
    for start in (0..len).step_by(step) {
        let width = step.min(len - start);
        shards.iter_mut().for_each(|shard| shard.resize(width * code.sub_chunks(), 0));
        for (index, at) in code.data_positions().iter().enumerate() {
            let rest = object.get(index * len + start..).unwrap_or_default();
            let slice = &mut shards[at.shard][at.sub_chunk * width..][..width];
            let (data, padding) = slice.split_at_mut(width.min(rest.len()));
            data.copy_from_slice(&rest[..data.len()]);
            padding.fill(0);
        }
        code.encode_in_place(&mut shards)?;
        for (shard, mut file) in shards.iter().zip(files.iter().map(Staged::as_file)) {
            for (sub_chunk, slice) in shard.chunks(width).enumerate() {
                file.seek(SeekFrom::Start((sub_chunk * len + start) as u64))?;
                file.write_all(slice)?;
            }
        }
    }
    Ok(())
}
