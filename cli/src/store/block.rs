//! Reading, checking and writing one block of a shard file.

use super::buffer::{Buffer, Pool};
use crate::disk::errors::shows_loss;
use crate::disk::staged::Staged;
use crate::format::push_run;
use crate::format::{Id, Layout, Seal, Stripe, hash_sub_chunks};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

/// Sub-chunks that have passed their checksums.
pub struct Block {
    /// The ranges that were asked for, end to end.
    pub bytes: Buffer,
    /// Of all the block's sub-chunks.
    pub hashes: Vec<[u8; 8]>,
}

/// Whatever a file still has of a block, unchecked.
pub struct Remains {
    /// What its table says that the sub-chunks hash to.
    pub hashes: Vec<[u8; 8]>,
    pub bytes: Vec<u8>,
    /// Where `bytes` could not be read, and is zero.
    pub gaps: Vec<Range<usize>>,
    /// Whether the file has bytes here that the disk would not give.
    pub has_bad_sectors: bool,
}

/// Reads ranges that start and end with sub-chunks. `None` if they are damaged, as a sector that
/// cannot be read is; an error says nothing about them.
pub fn read(
    file: &File,
    seal: Seal,
    stripe: &Stripe,
    ranges: &[Range<usize>],
    pool: &Pool,
) -> io::Result<Option<Block>> {
    let len = stripe.sub_chunk_len;
    let read_and_check = || {
        let mut hashes = vec![[0; 8]; (stripe.offset - stripe.table_offset) as usize / 8];
        read_at(file, stripe.table_offset, hashes.as_flattened_mut())?;
        if hashes.drain(stripe.block_len / len..).any(|padding| padding != [0; 8]) {
            return Ok(None);
        }
        seal.toggle(stripe.index, &mut hashes);
        let mut bytes = pool.take(ranges.iter().map(Range::len).sum());
        let mut filled = 0;
        for range in ranges {
            let part = &mut bytes[filled..][..range.len()];
            read_at(file, stripe.offset + range.start as u64, part)?;
            let expected = &hashes[range.start / len..range.end / len];
            if !hash_sub_chunks(part, len).eq(expected.iter().copied()) {
                return Ok(None);
            }
            filled += range.len();
        }
        Ok(Some(Block { bytes, hashes }))
    };
    read_and_check().or_else(|error| if shows_loss(&error) { Ok(None) } else { Err(error) })
}

pub fn read_remains(
    file: &File,
    file_len: u64,
    seal: Seal,
    stripe: &Stripe,
) -> io::Result<Remains> {
    let mut hashes = vec![[0; 8]; stripe.block_len / stripe.sub_chunk_len];
    let mut bytes = vec![0; stripe.block_len];
    let mut has_bad_sectors = false;
    let mut read_around = |offset: u64, bytes: &mut [u8]| {
        let held = file_len.saturating_sub(offset).min(bytes.len() as u64) as usize;
        let mut gaps = read_around_bad_sectors(file, offset, &mut bytes[..held])?;
        has_bad_sectors |= !gaps.is_empty();
        if held < bytes.len() {
            push_run(&mut gaps, held..bytes.len());
        }
        io::Result::Ok(gaps)
    };
    read_around(stripe.table_offset, hashes.as_flattened_mut())?;
    let mut gaps = read_around(stripe.offset, &mut bytes)?;
    // So `repair` leaves a block that it could not rebuild.
    if hashes.as_flattened().iter().chain(&bytes).all(|&byte| byte == 0) {
        gaps = stripe.whole().into();
    }
    seal.toggle(stripe.index, &mut hashes);
    Ok(Remains { hashes, bytes, gaps, has_bad_sectors })
}

/// Returns the ranges of `bytes` that could not be read, which are zeroed.
fn read_around_bad_sectors(
    file: &File,
    offset: u64,
    bytes: &mut [u8],
) -> io::Result<Vec<Range<usize>>> {
    const PAGE: u64 = 4096;
    let mut gaps = Vec::new();
    if read_at(file, offset, bytes).is_ok() {
        return Ok(gaps);
    }
    let mut start = 0;
    while start < bytes.len() {
        let at = offset + start as u64;
        let end = bytes.len().min(start + (PAGE - at % PAGE) as usize);
        match read_at(file, at, &mut bytes[start..end]) {
            Err(error) if shows_loss(&error) => {
                bytes[start..end].fill(0);
                push_run(&mut gaps, start..end);
            }
            result => result?,
        }
        start = end;
    }
    Ok(gaps)
}

/// Finds out from its checksums which shard a file holds, trying a few of its blocks.
pub fn probe(file: &File, file_len: u64, id: Id, layout: &Layout) -> Option<usize> {
    const TRIES: u64 = 8;
    let stripes = layout.stripes_within(file_len);
    let step = stripes.div_ceil(TRIES).max(1) as usize;
    (0..stripes).step_by(step).find_map(|index| {
        let stripe = layout.stripe(index);
        let (mut stored, mut first) = ([0; 8], vec![0; stripe.sub_chunk_len]);
        read_at(file, stripe.table_offset, &mut stored).ok()?;
        read_at(file, stripe.offset, &mut first).ok()?;
        let hash = hash_sub_chunks(&first, first.len()).next()?;
        (0..layout.code().shards()).find(|&shard| {
            let mut table = [hash];
            Seal { id, shard }.toggle(index, &mut table);
            table == [stored]
        })
    })
}

pub fn write(
    file: &mut Staged,
    stripe: &Stripe,
    table: &[[u8; 8]],
    bytes: &[u8],
) -> io::Result<()> {
    let mut padded = table.as_flattened().to_vec();
    padded.resize((stripe.offset - stripe.table_offset) as usize, 0);
    file.write_at(stripe.table_offset, &padded)?;
    file.write_at(stripe.offset, bytes)
}

pub fn read_at(mut file: &File, offset: u64, bytes: &mut [u8]) -> io::Result<()> {
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}

/// `None` if the bytes are gone.
pub fn read_vec(file: &File, offset: u64, len: usize) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = vec![0; len];
    match read_at(file, offset, &mut bytes) {
        Err(error) if shows_loss(&error) => Ok(None),
        result => result.map(|()| Some(bytes)),
    }
}
