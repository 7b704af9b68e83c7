//! From shard files back to the object, or a range of it.

use super::gather::Gatherer;
use super::hasher::ObjectHasher;
use super::lost::Lost;
use super::range::read_range;
use super::shard_set::ShardSet;
use crate::format::{Stripe, push_run};
use anyhow::Result;
use std::ops::Range;

/// Takes the object's bytes in order.
pub trait Sink {
    fn put(&mut self, bytes: &[u8]) -> Result<()>;
    fn put_zeros(&mut self, len: u64) -> Result<()>;
}

/// Writes a range of the object to `sink`. Each byte has passed a checksum before it is written, and
/// if they are the whole object, its hash is checked at the end.
///
/// With `salvages`, bytes that cannot be had are no error but zeros. Returns where those are.
pub fn read_object(
    set: &mut ShardSet,
    range: Range<u64>,
    salvages: bool,
    sink: &mut impl Sink,
) -> Result<Vec<Range<u64>>> {
    let (layout, capacity) = (set.layout.clone(), set.layout.stripe_capacity() as u64);
    let is_whole = range == (0..set.encoding.object_len);
    let hasher = is_whole.then(|| ObjectHasher::start(layout.code()));
    let mut reading = Reading { sink, salvages, hasher, holes: Vec::new() };
    set.read_ahead_all(is_whole);

    let begun = set.stripes_begun();
    let whole_stripes =
        if range.end == set.encoding.object_len { begun } else { range.end / capacity };
    let mut gatherer = Gatherer::new(set, whole_stripes.min(begun));
    let mut next = range.start;
    while next < range.end {
        let stripe = layout.stripe(next / capacity);
        if stripe.index >= begun {
            reading.leave_hole(set, &stripe, next..range.end)?;
            break;
        }
        let end = range.end.min(stripe.start + stripe.data_len as u64);
        reading.stripe(
            set,
            &mut gatherer,
            &stripe,
            (next - stripe.start) as usize..(end - stripe.start) as usize,
        )?;
        next = end;
    }
    let hash = reading.hasher.filter(|_| reading.holes.is_empty()).map(ObjectHasher::finish);
    if hash.is_some_and(|hash| hash != set.encoding.object_hash) {
        return Err(set.judge(Lost::Hash));
    }
    Ok(reading.holes)
}

struct Reading<'a, S> {
    sink: &'a mut S,
    salvages: bool,
    hasher: Option<ObjectHasher>,
    holes: Vec<Range<u64>>,
}

impl<S: Sink> Reading<'_, S> {
    /// Writes a range of a stripe's piece.
    fn stripe(
        &mut self,
        set: &mut ShardSet,
        gatherer: &mut Gatherer,
        stripe: &Stripe,
        range: Range<usize>,
    ) -> Result<()> {
        if range.len() < stripe.data_len {
            if let Some(bytes) = read_range(set, stripe, range.clone())? {
                return self.sink.put(&bytes);
            }
        } else if let Some(piece) = gatherer.piece(set, stripe)? {
            piece.iter().try_for_each(|part| self.sink.put(part))?;
            if let Some(hasher) = &mut self.hasher {
                hasher.add(piece);
            }
            return Ok(());
        }
        self.corrected(set, stripe, range)
    }

    /// The same, from whichever sub-chunks can be trusted after correction.
    fn corrected(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        range: Range<usize>,
    ) -> Result<()> {
        let (draft, len) = (set.correct(stripe)?, stripe.sub_chunk_len);
        let parts = (range.start / len..range.end.div_ceil(len)).map(|index| {
            let part = range.start.max(index * len)..range.end.min((index + 1) * len);
            let bytes = draft.sub_chunk((&set.layout.code().data_positions()[index]).into());
            (bytes.map(|bytes| &bytes[part.start - index * len..][..part.len()]), part)
        });
        for (bytes, part) in parts {
            let Some(bytes) = bytes else {
                self.leave_hole(
                    set,
                    stripe,
                    stripe.start + part.start as u64..stripe.start + part.end as u64,
                )?;
                continue;
            };
            self.sink.put(bytes)?;
            self.hasher
                .iter_mut()
                .for_each(|hasher| hasher.add(vec![set.pool().copy(bytes).into()]));
        }
        Ok(())
    }

    fn leave_hole(&mut self, set: &ShardSet, stripe: &Stripe, hole: Range<u64>) -> Result<()> {
        if !self.salvages {
            return Err(set.judge(set.lost(stripe)));
        }
        self.sink.put_zeros(hole.end - hole.start)?;
        push_run(&mut self.holes, hole);
        Ok(())
    }
}
