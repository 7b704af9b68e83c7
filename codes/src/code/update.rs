//! Patching a stripe after some of its data has changed.

use super::Code;
use super::plans::Dependents;
use crate::error::{Error, Result};
use crate::stripe::shape::sub_chunk_len;
use gf_kernels::ByteMap;
use std::ops::Range;

/// Bytes of the difference that are formed at a time, on the stack.
const TILE: usize = 4096;

impl Code {
    /// Patches the parity shards after the bytes of a data shard from `offset` on have changed from
    /// `old` to `new`. No other data is needed, so nothing can check `old`: if it is not what the
    /// shard held, the parity ends up wrong.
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
        if parity.is_empty() {
            return Ok(());
        }
        let lens = parity.iter_mut().map(|shard| shard.as_mut().len());
        let shard_len = Error::common_length((data_shards..).zip(lens))?;
        let len = sub_chunk_len(shard_len, self.sub_chunks())?;
        let range = within(offset, new.len(), shard_len)?;
        let mut difference = [0; TILE];
        for tile in tiles(range, len) {
            let difference = &mut difference[..tile.width];
            let changed = tile.done..tile.done + tile.width;
            self.backend().xor(&[&old[changed.clone()], &new[changed]], difference)?;
            let index = shard * self.sub_chunks() + tile.sub_chunk;
            self.patch(index, tile.start, len, difference, data_shards, parity)?;
        }
        Ok(())
    }

    /// Overwrites the object's bytes from `offset` on with `new`, and patches the rest of the stripe
    /// to match. It works for every code.
    ///
    /// The old bytes are read from the stripe, so rebuild any lost or corrupt shard first.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:2+2".parse()?;
    /// let mut shards = [[0; 4]; 4];
    /// code.encode(b"abcdefgh", &mut shards)?;
    ///
    /// code.update(3, b"DE", &mut shards)?;
    /// assert_eq!(shards[..2], [*b"abcD", *b"Efgh"]);
    /// assert!(code.verify(&shards)?);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If `new` runs past the room for data, or the shards' number or length is wrong.
    pub fn update(
        &self,
        offset: usize,
        new: &[u8],
        shards: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        let len = self.check_stripe(shards.iter_mut().map(|shard| Some(shard.as_mut().len())))?;
        let range = within(offset, new.len(), len.saturating_mul(self.data_sub_chunks()))?;
        let mut difference = [0; TILE];
        for Tile { sub_chunk, start, width, done } in tiles(range, len) {
            let (at, difference) = (self.data_positions()[sub_chunk], &mut difference[..width]);
            let old = &shards[at.shard].as_mut()[at.sub_chunk * len + start..][..width];
            self.backend().xor(&[old, &new[done..][..width]], difference)?;
            self.patch(sub_chunk, start, len, difference, 0, shards)?;
        }
        Ok(())
    }

    /// Adds the effect of a difference, `start` bytes into one of the object's sub-chunks of `len`
    /// bytes, to `shards`, which are those from `first_shard` on.
    fn patch(
        &self,
        index: usize,
        start: usize,
        len: usize,
        difference: &[u8],
        first_shard: usize,
        shards: &mut [impl AsMut<[u8]>],
    ) -> Result<()> {
        for (at, map) in self.0.plans.columns.get_or_make(index, || self.column(index))?.iter() {
            if let Some(shard) = at.shard.checked_sub(first_shard) {
                let target = &mut shards[shard].as_mut()[at.sub_chunk * len + start..];
                self.backend().mul_add(*map, difference, &mut target[..difference.len()])?;
            }
        }
        Ok(())
    }

    /// Encodes a stripe with the eight bits in one sub-chunk, so that every sub-chunk's bytes are
    /// the images of its map. Returns the column and its weight.
    fn column(&self, index: usize) -> Result<(Dependents, usize)> {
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
        let column: Dependents = maps.filter(|&(_, map)| map != ByteMap::ZERO).collect();
        let weight = column.len();
        Ok((column, weight))
    }
}

/// The `len` bytes from `offset` on, unless they run past `capacity`.
fn within(offset: usize, len: usize, capacity: usize) -> Result<Range<usize>> {
    match offset.checked_add(len) {
        Some(end) if end <= capacity => Ok(offset..end),
        end => Err(Error::OutOfRange { end: end.unwrap_or(usize::MAX), capacity }),
    }
}

/// Part of a changed range that lies in one sub-chunk.
struct Tile {
    sub_chunk: usize,
    /// Within the sub-chunk.
    start: usize,
    width: usize,
    /// The changed bytes before it.
    done: usize,
}

/// Cuts a range of consecutive sub-chunks of `len` bytes each.
fn tiles(range: Range<usize>, len: usize) -> impl Iterator<Item = Tile> {
    let mut next = range.start;
    std::iter::from_fn(move || {
        (next < range.end).then(|| {
            let (sub_chunk, start, done) = (next / len, next % len, next - range.start);
            let width = TILE.min(len - start).min(range.end - next);
            next += width;
            Tile { sub_chunk, start, width, done }
        })
    })
}
