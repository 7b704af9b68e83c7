//! Patching a stripe after some of its data has changed.

use super::Code;
use crate::compile::sub_chunk_len;
use crate::{Error, Position, Result};
use gf_kernels::ByteMap;

/// Bytes of the difference that are formed at a time, on the stack.
const TILE: usize = 4096;

/// Every sub-chunk that depends on one sub-chunk of data, and how.
pub(super) type Column = Vec<(Position, ByteMap)>;

impl Code {
    /// Patches the parity shards after the bytes of a data shard from `offset` on have changed from
    /// `old` to `new`. No other data is needed.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:2+2".parse()?;
    /// let mut shards = [[0; 4]; 4];
    /// code.encode(b"abcdefgh", &mut shards)?;
    ///
    /// shards[1][2..].copy_from_slice(b"GH");
    /// code.update_parity(1, 2, b"gh", b"GH", &mut shards[2..])?;
    /// assert!(code.verify(&shards)?);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `shard` is not a plain [data shard](Self::data_shards), `old` and `new` differ in length
    /// or run past the shard's end, or the parity shards' number or length is wrong.
    pub fn update_parity(
        &self,
        shard: usize,
        offset: usize,
        old: &[u8],
        new: &[u8],
        parity: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        let data_shards = self.plain_data_shards()?;
        Error::check_shard(shard, data_shards)?;
        Error::check_count("parity shards", self.shards() - data_shards, parity.len())?;
        Error::check_length(old.len(), new.len())?;
        let Some(shard_len) = parity.first_mut().map(|first| first.as_mut().len()) else {
            return Ok(());
        };
        parity
            .iter_mut()
            .try_for_each(|other| Error::check_length(shard_len, other.as_mut().len()))?;
        let len = sub_chunk_len(shard_len, self.sub_chunks())?;
        let change = Change { first_sub_chunk: shard * self.sub_chunks(), offset, old, new };
        change.check(shard_len)?;
        self.patch(&change, len, data_shards, parity)
    }

    /// Patches a whole stripe, data included, to change the object's bytes from `offset` on from
    /// `old` to `new`. It works for every code.
    ///
    /// # Errors
    /// If `old` and `new` differ in length or run past the room for data, or the shards' number or
    /// length is wrong.
    pub fn update(
        &self,
        offset: usize,
        old: &[u8],
        new: &[u8],
        shards: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        let len = self.check_stripe(shards.iter_mut().map(|shard| Some(shard.as_mut().len())))?;
        Error::check_length(old.len(), new.len())?;
        let change = Change { first_sub_chunk: 0, offset, old, new };
        change.check(len.saturating_mul(self.data_sub_chunks()))?;
        self.patch(&change, len, 0, shards)
    }

    /// Adds the change's effect to `shards`, which are those from `first_shard` on.
    fn patch(
        &self,
        change: &Change,
        len: usize,
        first_shard: usize,
        shards: &mut [impl AsMut<[u8]>],
    ) -> Result<()> {
        let mut difference = [0; TILE];
        let mut done = 0;
        while done < change.old.len() {
            let (index, start) = (
                change.first_sub_chunk + (change.offset + done) / len,
                (change.offset + done) % len,
            );
            let width = TILE.min(len - start).min(change.old.len() - done);
            let difference = &mut difference[..width];
            self.backend()
                .xor(&[&change.old[done..][..width], &change.new[done..][..width]], difference)?;
            for (at, map) in self.0.columns.get_or_make(index, || self.column(index))?.iter() {
                if let Some(shard) = at.shard.checked_sub(first_shard) {
                    let target = &mut shards[shard].as_mut()[at.sub_chunk * len + start..][..width];
                    self.backend().mul_add(*map, difference, target)?;
                }
            }
            done += width;
        }
        Ok(())
    }

    /// Encodes a stripe with the eight bits in one sub-chunk, so that every sub-chunk's bytes are
    /// the images of its map. Returns the column and its weight.
    fn column(&self, index: usize) -> Result<(Column, usize)> {
        let shape = self.shape();
        let mut stripe = vec![[0; 8]; shape.shards * shape.sub_chunks];
        stripe[shape.index(self.data_positions()[index])] = ByteMap::IDENTITY.images();
        let mut shards: Vec<_> =
            stripe.chunks_mut(shape.sub_chunks).map(<[_]>::as_flattened_mut).collect();
        self.encode_in_place(&mut shards)?;
        let maps = stripe
            .into_iter()
            .enumerate()
            .map(|(row, images)| (shape.position(row), ByteMap::from_images(images)));
        let column: Column = maps.filter(|&(_, map)| map != ByteMap::ZERO).collect();
        let weight = column.len();
        Ok((column, weight))
    }
}

/// Changed bytes, `offset` bytes past the start of a sub-chunk of the object.
struct Change<'a> {
    first_sub_chunk: usize,
    offset: usize,
    old: &'a [u8],
    new: &'a [u8],
}

impl Change<'_> {
    fn check(&self, capacity: usize) -> Result<()> {
        match self.offset.checked_add(self.old.len()) {
            Some(end) if end <= capacity => Ok(()),
            end => Err(Error::OutOfRange { end: end.unwrap_or(usize::MAX), capacity }),
        }
    }
}
