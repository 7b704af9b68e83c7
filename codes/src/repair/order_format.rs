//! The bytes of an order, version 1, as `docs/repair-orders.md` defines them.

use super::duty::{Cut, Duty};
use super::pieces::{MAX_PIECE, Pieces};
use super::sums::Sum;
use crate::error::{Error, Result};
use crate::stripe::shape::{MAX_SHARDS, MAX_SUB_CHUNKS};
use crate::support::hash::fnv1a;
use gf_kernels::ByteMap;
use std::ops::{Range, RangeInclusive};

pub(super) const MAX_LEN: usize = 1 << 20;
const MAGIC: &[u8; 6] = b"GFECRO";
const VERSION: u8 = 1;

/// `plan` is the plan's fingerprint. No helper reads it, but it sets apart the answers to the orders
/// of different plans.
pub(super) fn write(plan: u64, pieces: Pieces, duty: &Duty, sums: &[Sum]) -> Vec<u8> {
    let mut bytes = [&MAGIC[..], &[VERSION, duty.sends_tail.into()], &plan.to_le_bytes()].concat();
    let mut put = |number: u64, len: usize| bytes.extend(&number.to_le_bytes()[..len]);
    put(pieces.shard_len() as u64, 8);
    let runs = &duty.runs;
    [duty.shard, pieces.sub_chunks, pieces.width, duty.cut.sub_chunks, runs.len(), sums.len()]
        .into_iter()
        .for_each(|number| put(number as u64, 4));
    runs.iter().flat_map(|run| [run.start, run.end - 1]).for_each(|part| put(part as u64, 2));
    for sum in sums {
        put(sum.len() as u64, 4);
        for (&read, map) in sum {
            put(read as u64, 2);
            put(u64::from_le_bytes(map.images()), 8);
        }
    }
    bytes.extend(fnv1a(&bytes).to_le_bytes());
    bytes
}

/// Takes time and memory in proportion to the bytes, whatever they claim.
pub(super) fn read(bytes: &[u8]) -> Result<(Pieces, Duty, Vec<Sum>)> {
    Error::check_limit("bytes in an order", bytes.len(), MAX_LEN)?;
    let Some((fields, checksum)) = bytes.strip_prefix(MAGIC).and_then(<[_]>::split_last_chunk)
    else {
        return Err(refusal("it is not an order"));
    };
    if *checksum != fnv1a(&bytes[..MAGIC.len() + fields.len()]).to_le_bytes() {
        return Err(refusal("its checksum does not match"));
    }
    let mut fields = Fields(fields);
    let [version] = fields.take()?;
    if version != VERSION {
        return Err(refusal(format!("it has version {version}, and this release reads {VERSION}")));
    }
    let sends_tail = fields.number::<1>("flag", 0..=1)? == 1;
    let _plan: [u8; 8] = fields.take()?;
    let shard_len = fields.number::<8>("shard length", 0..=usize::MAX)?;
    let shard = fields.number::<4>("shard", 0..=MAX_SHARDS - 1)?;
    let sub_chunks = fields.number::<4>("count of sub-chunks", 1..=MAX_SUB_CHUNKS)?;
    let width = fields.number::<4>("width of a piece", 1..=MAX_PIECE / sub_chunks)?;
    let parts = fields.number::<4>("count of parts", 1..=MAX_SUB_CHUNKS)?;
    let runs = fields.number::<4>("count of runs", 1..=parts)?;
    let sums = fields.number::<4>("count of sums", 0..=MAX_SUB_CHUNKS)?;
    if !shard_len.is_multiple_of(sub_chunks) {
        return Err(refusal("its shard cannot be cut into its sub-chunks"));
    }
    let longest_part = (sub_chunks * width).div_ceil(parts);
    Error::check_limit("bytes in a message", sums.saturating_mul(longest_part), MAX_PIECE)?;

    let (cut, runs) = (Cut { sub_chunks: parts, has_tail: true }, fields.runs(runs, parts)?);
    let reads = runs.iter().map(Range::len).sum();
    let sums = (0..sums).map(|_| fields.sum(reads)).collect::<Result<_>>()?;
    if !fields.0.is_empty() {
        return Err(refusal("it goes on past its last field"));
    }
    let pieces = Pieces { sub_chunks, sub_chunk_len: shard_len / sub_chunks, width };
    Ok((pieces, Duty { shard, cut, runs, sends_tail }, sums))
}

pub(super) fn refusal(reason: impl Into<String>) -> Error {
    Error::InvalidOrder { reason: reason.into() }
}

/// The bytes that are still to be read.
struct Fields<'a>(&'a [u8]);

impl Fields<'_> {
    fn take<const LEN: usize>(&mut self) -> Result<[u8; LEN]> {
        let (field, rest) = self.0.split_first_chunk().ok_or_else(|| refusal("it ends early"))?;
        self.0 = rest;
        Ok(*field)
    }

    fn number<const LEN: usize>(
        &mut self,
        name: &str,
        allowed: RangeInclusive<usize>,
    ) -> Result<usize> {
        let mut bytes = [0; 8];
        bytes[..LEN].copy_from_slice(&self.take::<LEN>()?);
        let number = u64::from_le_bytes(bytes);
        usize::try_from(number).ok().filter(|number| allowed.contains(number)).ok_or_else(|| {
            let (least, most) = allowed.into_inner();
            refusal(format!("its {name} is {number}, not from {least} to {most}"))
        })
    }

    fn runs(&mut self, count: usize, parts: usize) -> Result<Vec<Range<usize>>> {
        let mut end = 0;
        let run = |_| {
            let first = self.number::<2>("first part of a run", end..=parts - 1)?;
            end = self.number::<2>("last part of a run", first..=parts - 1)? + 1;
            Ok(first..end)
        };
        (0..count).map(run).collect()
    }

    fn sum(&mut self, reads: usize) -> Result<Sum> {
        let (count, mut next) = (self.number::<4>("count of terms", 0..=reads)?, 0);
        let term = |_| {
            next = self.number::<2>("part in a term", next..=reads - 1)? + 1;
            Ok((next - 1, ByteMap::from_images(self.take()?)))
        };
        (0..count).map(term).collect()
    }
}
