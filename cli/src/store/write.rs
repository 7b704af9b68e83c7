//! From a stream of unknown length to finished shard files.

use super::buffer::ObjectHasher;
use super::shard_file::read_at;
use crate::disk::access::Rights;
use crate::disk::staged::{Staged, Synced};
use crate::format::{Encoding, Layout, Seal, ShardDigest, hash_sub_chunks};
use crate::text::show_path;
use anyhow::{Context, Result};
use gf_codes::Code;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;

/// Encodes all of `input` into files in `dir`, one for each shard, which the caller must name.
pub fn write_object(
    input: &mut impl Read,
    rights: &Rights,
    dir: &Path,
    code: &Code,
    sub_chunk_len: usize,
) -> Result<(Encoding, Vec<Synced>)> {
    let writing = || format!("cannot write the shards in {}", show_path(dir));
    let mut encoding = Encoding {
        code: code.to_string(),
        needed: code.min_shards(),
        sub_chunk_len,
        object_len: 0,
        object_hash: [0; 32],
        digests: vec![0; code.shards()],
    };
    encoding.code.parse::<Code>().context("this code could not be read back from a header")?;
    let layout = Layout::new(code.clone(), &encoding)?;
    let mut files: Vec<_> =
        (0..code.shards()).map(|_| Staged::new(dir, rights)).collect::<Result<_>>()?;
    let blank_header = vec![0; encoding.header_len()];
    files.iter_mut().try_for_each(|file| file.write_all(&blank_header)).with_context(writing)?;

    let capacity = layout.stripe_capacity();
    let hasher = ObjectHasher::start(code, &layout.stripe_holding(0, capacity));
    let mut digests = vec![ShardDigest::default(); code.shards()];
    for index in 0.. {
        let mut buffer = hasher.buffer();
        let len = fill(input, buffer.piece(capacity)).context("cannot read the input")?;
        if len == 0 {
            break;
        }
        let stripe = layout.stripe_holding(index, len);
        buffer.encode(&stripe)?;
        for (shard, (file, digest)) in files.iter_mut().zip(&mut digests).enumerate() {
            let block = buffer.block(&stripe, shard);
            let table: Vec<_> = hash_sub_chunks(block, stripe.sub_chunk_len).collect();
            digest.add_block(&table);
            file.write_all(table.as_flattened()).with_context(writing)?;
            file.write_all(block).with_context(writing)?;
        }
        hasher.hash(buffer, len);
        encoding.object_len += len as u64;
        if len < capacity {
            break;
        }
    }
    encoding.object_hash = hasher.finish();
    encoding.digests = digests.iter().map(ShardDigest::finish).collect();

    let layout = Layout::new(code.clone(), &encoding)?;
    for (shard, file) in files.iter().enumerate() {
        seal(file.as_file(), shard, &encoding, &layout).with_context(writing)?;
    }
    let files = files.into_iter().map(Staged::sync).collect::<io::Result<_>>();
    Ok((encoding, files.with_context(writing)?))
}

/// Binds every checksum to the object, which is only now known, and adds both headers.
fn seal(mut file: &File, shard: usize, encoding: &Encoding, layout: &Layout) -> io::Result<()> {
    let seal = Seal { id: encoding.id(), shard };
    let mut table = vec![[0; 8]; layout.code().sub_chunks()];
    for stripe in layout.all_stripes() {
        read_at(file, stripe.table_offset, table.as_flattened_mut())?;
        seal.toggle(stripe.index, &mut table);
        file.seek(SeekFrom::Start(stripe.table_offset))?;
        file.write_all(table.as_flattened())?;
    }
    let header = encoding.header(shard);
    for offset in [0, layout.trailer_offset()] {
        file.seek(SeekFrom::Start(offset))?;
        file.write_all(&header)?;
    }
    Ok(())
}

/// Reads until the buffer is full or the input ends, so that a pipe gives the same stripes as a file.
fn fill(input: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    let mut len = 0;
    while len < buffer.len() {
        match input.read(&mut buffer[len..]) {
            Ok(0) => break,
            Ok(count) => len += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(len)
}
