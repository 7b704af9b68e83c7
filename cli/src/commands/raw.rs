//! `gfec encode --raw`: bare shards, as other encoders write them.

use super::input::Input;
use crate::disk::access::Rights;
use crate::disk::outputs::Outputs;
use crate::disk::staged::Synced;
use crate::text::show_bytes;
use anyhow::{Result, ensure};
use gf_codes::Code;
use std::io::{Seek, SeekFrom, Write};
use std::path::Path;

/// The file is one stripe, and is held in memory.
const MAX_LEN: u64 = 1 << 30;
/// About how much of the stripe is encoded at a time.
const WINDOW: usize = 8 << 20;

/// Returns the input's length, and a file for each shard in its folder of `dirs`, which the caller must name.
pub fn write(
    input: &mut Input,
    dirs: &[&Path],
    rights: &Rights,
    code: &Code,
) -> Result<(usize, Vec<Synced>)> {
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

    let mut outputs = Outputs::new(dirs, rights, WINDOW)?;
    write_shards(code, &object, &mut outputs)?;
    Ok((object.len(), outputs.sync(|_| true)?))
}

/// Every offset within the sub-chunks is coded alike, so this takes the same slice of each at a
/// time. The shards, which may be many times the object's size, are never all in memory.
fn write_shards(code: &Code, object: &[u8], outputs: &mut Outputs) -> Result<()> {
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
        for (index, shard) in shards.iter().cloned().enumerate() {
            outputs.write(index, move |file| {
                let mut file = file.as_file();
                for (sub_chunk, slice) in shard.chunks(width).enumerate() {
                    file.seek(SeekFrom::Start((sub_chunk * len + start) as u64))?;
                    file.write_all(slice)?;
                }
                Ok(())
            })?;
        }
    }
    Ok(())
}
