//! From a stream of unknown length to finished shard files.

use super::block::{self, read_at};
use super::buffer::{Buffer, Part, Pool};
use super::hasher::ObjectHasher;
use crate::disk::access::Rights;
use crate::disk::outputs::Outputs;
use crate::disk::staged::Synced;
use crate::format::{Cut, Cuts, Encoding, Layout, Seal, ShardDigest, Stripe, hash_sub_chunks};
use anyhow::{Context, Result};
use gf_codes::Code;
use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::Arc;

/// Encodes all of `input` into a file for each shard, in that shard's folder of `dirs`. The caller
/// must name the files.
pub fn write_object(
    input: &mut impl Read,
    rights: &Rights,
    dirs: &[&Path],
    code: &Code,
    Cuts { short, long, threshold }: Cuts,
) -> Result<(Encoding, Vec<Synced>)> {
    // A stream does not tell its length, so its start is read to find out.
    let mut start = Vec::with_capacity(threshold);
    input.take(threshold as u64).read_to_end(&mut start).context("cannot read the input")?;
    let is_long = start.len() == threshold;
    let rest = input.take(if is_long { u64::MAX } else { 0 });
    write_cut(
        Rejoined { start: start.into(), rest },
        rights,
        dirs,
        code,
        if is_long { long } else { short },
    )
}

/// An input whose start has been read already.
struct Rejoined<R> {
    start: VecDeque<u8>,
    rest: R,
}

impl<R: Read> Read for Rejoined<R> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        if self.start.is_empty() {
            return self.rest.read(bytes);
        }
        let count = self.start.read(bytes)?;
        if self.start.is_empty() {
            self.start.shrink_to_fit();
        }
        Ok(count)
    }
}

fn write_cut(
    mut input: impl Read,
    rights: &Rights,
    dirs: &[&Path],
    code: &Code,
    Cut { version, sub_chunk_len }: Cut,
) -> Result<(Encoding, Vec<Synced>)> {
    let mut encoding = Encoding {
        version,
        code: code.to_string(),
        needed: code.min_shards(),
        sub_chunk_len,
        object_len: 0,
        object_hash: [0; 32],
        digests: vec![0; code.shards()],
    };
    encoding.code.parse::<Code>().context("this code could not be read back from a header")?;
    let layout = Layout::new(code.clone(), &encoding)?;
    let capacity = layout.stripe_capacity();
    let stripe_len = sub_chunk_len * code.sub_chunks() * code.shards();
    let mut outputs = Outputs::new(dirs, rights, stripe_len)?;
    let stripes = Pool::new(stripe_len);
    // With plain data shards the piece is simply the first blocks, and is never copied.
    let pieces = if code.data_shards().is_some() { stripes.clone() } else { Pool::new(capacity) };
    let mut hasher = ObjectHasher::start(code);
    let mut digests = vec![ShardDigest::default(); code.shards()];
    for index in 0.. {
        let mut piece =
            pieces.take(if code.data_shards().is_some() { stripe_len } else { capacity });
        let len = fill(&mut input, &mut piece[..capacity]).context("cannot read the input")?;
        if len == 0 {
            break;
        }
        let stripe = layout.stripe_holding(index, len);
        let (piece, blocks) = encode(code, &stripe, piece, &stripes)?;
        for (shard, digest) in digests.iter_mut().enumerate() {
            let bytes = blocks.slice(shard * stripe.block_len..(shard + 1) * stripe.block_len);
            let table: Vec<_> = hash_sub_chunks(&bytes, stripe.sub_chunk_len).collect();
            digest.add_block(&table);
            outputs.write(shard, move |file| block::write(file, &stripe, &table, &bytes))?;
        }
        hasher.add(vec![piece.slice(0..len)]);
        encoding.object_len += len as u64;
        if len < capacity {
            break;
        }
    }
    encoding.object_hash = hasher.finish();
    encoding.digests = digests.iter().map(ShardDigest::finish).collect();

    let finished = Arc::new((encoding.clone(), Layout::new(code.clone(), &encoding)?));
    for shard in 0..code.shards() {
        let finished = Arc::clone(&finished);
        outputs.write(shard, move |file| seal(file.as_file(), shard, &finished.0, &finished.1))?;
    }
    Ok((encoding, outputs.sync(|_| true)?))
}

/// Returns the piece, and the blocks end to end.
fn encode(code: &Code, stripe: &Stripe, mut piece: Buffer, stripes: &Pool) -> Result<(Part, Part)> {
    let padded_len = stripe.sub_chunk_len * code.data_sub_chunks();
    piece[stripe.data_len..padded_len].fill(0);
    if code.data_shards().is_some() {
        code.encode_in_place(&mut Vec::from_iter(
            piece.chunks_mut(stripe.block_len).take(code.shards()),
        ))?;
        let both = Part::from(piece);
        return Ok((both.clone(), both));
    }
    let mut blocks = stripes.take(stripe.block_len * code.shards());
    code.encode(&piece[..padded_len], &mut Vec::from_iter(blocks.chunks_mut(stripe.block_len)))?;
    Ok((piece.into(), blocks.into()))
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
