//! From shard files back to the object.

use super::correct::Draft;
use super::gather::{Decoder, Gatherer};
use super::hasher::ObjectHasher;
use super::lost::Lost;
use super::shard_set::ShardSet;
use crate::format::Stripe;
use crate::format::push_run;
use anyhow::Result;
use std::ops::Range;

/// Takes the object's bytes in order.
pub trait Sink {
    fn put(&mut self, bytes: &[u8]) -> Result<()>;
    fn put_zeros(&mut self, len: u64) -> Result<()>;
}

/// Writes the object to `sink`. Each byte has passed a checksum before it is written; the hash of
/// the whole object is checked at the end.
pub fn read_object(set: &mut ShardSet, sink: &mut impl Sink) -> Result<()> {
    Reading { sink, holes: None }.run(set)
}

/// As [`read_object`], but with zeros for the bytes that cannot be had. Returns where those are.
pub fn salvage_object(set: &mut ShardSet, sink: &mut impl Sink) -> Result<Vec<Range<u64>>> {
    let mut holes = Vec::new();
    Reading { sink, holes: Some(&mut holes) }.run(set)?;
    Ok(holes)
}

struct Reading<'a, S> {
    sink: &'a mut S,
    /// If any are allowed.
    holes: Option<&'a mut Vec<Range<u64>>>,
}

impl<S: Sink> Reading<'_, S> {
    fn run(mut self, set: &mut ShardSet) -> Result<()> {
        let (layout, len) = (set.layout.clone(), set.encoding.object_len);
        let end = set.stripes_begun();
        let (mut gatherer, decoder) = (Gatherer::new(set, end), Decoder::new(set));
        let mut hasher = ObjectHasher::start(layout.code());
        set.read_ahead_all(true);
        for stripe in (0..end).map(|index| layout.stripe(index)) {
            let mut piece = gatherer.piece(set, &stripe)?;
            if piece.is_none() {
                let draft = set.correct(&stripe)?;
                piece = decoder.decode(&stripe, &mut draft.whole_blocks(set.pool()))?;
                if piece.is_none() {
                    self.salvage(set, &stripe, &draft)?;
                }
            }
            if let Some(piece) = piece {
                piece.iter().try_for_each(|part| self.sink.put(part))?;
                hasher.add(piece);
            }
        }
        if end < layout.stripes() {
            let stripe = layout.stripe(end);
            self.leave_hole(set, &stripe, stripe.start..len)?;
        }
        let has_holes = self.holes.is_some_and(|holes| !holes.is_empty());
        if has_holes || hasher.finish() == set.encoding.object_hash {
            return Ok(());
        }
        Err(set.judge(Lost::Hash))
    }

    /// Writes the sub-chunks of a lost stripe that can be trusted.
    fn salvage(&mut self, set: &ShardSet, stripe: &Stripe, draft: &Draft) -> Result<()> {
        if self.holes.is_none() {
            return Err(set.judge(set.lost(stripe)));
        }
        let starts = (0..stripe.data_len).step_by(stripe.sub_chunk_len);
        for (start, at) in starts.zip(set.layout.code().data_positions()) {
            let len = stripe.sub_chunk_len.min(stripe.data_len - start);
            let start = stripe.start + start as u64;
            match draft.sub_chunk(at.into()) {
                Some(bytes) => self.sink.put(&bytes[..len])?,
                None => self.leave_hole(set, stripe, start..start + len as u64)?,
            }
        }
        Ok(())
    }

    fn leave_hole(&mut self, set: &ShardSet, stripe: &Stripe, hole: Range<u64>) -> Result<()> {
        let Some(holes) = &mut self.holes else { return Err(set.judge(set.lost(stripe))) };
        self.sink.put_zeros(hole.end - hole.start)?;
        push_run(holes, hole);
        Ok(())
    }
}
