//! Between an object's bytes and a stripe's shards.

use super::Code;
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::stripe::shard_set::ShardSet;
use gf_kernels::{Batch, Buffer, Mode, Slot};
use std::ops::Range;

/// The most memory that decoding a padded object takes, unless one line of each sub-chunk is more.
const STAGING: usize = 256 << 10;

impl Code {
    /// The least shard length that holds an object. Any longer multiple of
    /// [`sub_chunks`](Self::sub_chunks) serves too, and sub-chunks of a multiple of 64 bytes are fastest.
    ///
    /// # Errors
    /// If the length does not fit in a `usize`.
    pub fn shard_len(&self, object_len: usize) -> Result<usize, Error> {
        self.shape().shard_len(object_len)
    }

    /// Encodes an object into all the shards, as [`split`](Self::split) and then
    /// [`encode_in_place`](Self::encode_in_place) would.
    ///
    /// # Errors
    /// As for [`split`](Self::split).
    pub fn encode(&self, object: &[u8], shards: &mut [impl AsMut<[u8]>]) -> Result<(), Error> {
        self.split(object, shards)?;
        self.encode_in_place(shards)
    }

    /// Copies an object to its [positions](Self::data_positions) in the shards, padded with zeros.
    /// Parity is left as it was.
    ///
    /// # Errors
    /// If the shards' number or length is wrong, or they are too short for the object.
    pub fn split(&self, object: &[u8], shards: &mut [impl AsMut<[u8]>]) -> Result<(), Error> {
        let len = self.check_stripe(shards.iter_mut().map(|shard| Some(shard.as_mut().len())))?;
        for Piece { shard, stored, data: piece } in self.pieces(object.len(), len)? {
            let (data, padding) = shards[shard].as_mut()[stored].split_at_mut(piece.len());
            data.copy_from_slice(&object[piece]);
            padding.fill(0);
        }
        Ok(())
    }

    /// Fills `object` from healthy shards, by copying alone. The shards do not record the object's
    /// length: the caller keeps it.
    ///
    /// # Errors
    /// As for [`split`](Self::split).
    pub fn join(&self, shards: &[impl AsRef<[u8]>], object: &mut [u8]) -> Result<(), Error> {
        let len = self.check_stripe(shards.iter().map(|shard| Some(shard.as_ref().len())))?;
        self.copy_present(|shard| Some(shards[shard].as_ref()), len, object)
    }

    /// Fills `object` from the shards that are present, computing only the data that is missing.
    /// It is fastest when `object` fills the data sub-chunks exactly, padding included.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:2+1".parse()?;
    /// let mut shards = [[0; 3]; 3];
    /// code.encode(b"hello", &mut shards)?;
    /// let mut object = [0; 5];
    /// code.decode(&[None, Some(shards[1]), Some(shards[2])], &mut object)?;
    /// assert_eq!(&object, b"hello");
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`split`](Self::split), or if too few shards are present.
    pub fn decode(
        &self,
        shards: &[Option<impl AsRef<[u8]>>],
        object: &mut [u8],
    ) -> Result<(), Error> {
        let shard = |index: usize| shards[index].as_ref().map(AsRef::as_ref);
        let len =
            self.check_stripe((0..shards.len()).map(|index| shard(index).map(<[u8]>::len)))?;
        let missing: ShardSet =
            (0..shards.len()).filter(|&index| shards[index].is_none()).collect();
        let decoder = self.0.plans.decodes.get_or_make(missing, || self.plan_decode(missing))?;
        self.copy_present(shard, len, object)?;
        let present = (0..shards.len()).filter_map(shard);
        if !self.data_positions().iter().any(|at| missing.contains(at.shard)) {
            Ok(())
        } else if object.len() == len.saturating_mul(self.data_sub_chunks()) {
            execute(&decoder, present.map(Buffer::Input).chain([Buffer::Output(object)]), len, None)
                .map(drop)
        } else {
            self.decode_padded(&decoder, &present.collect::<Vec<_>>(), missing, len, object)
        }
    }

    /// A batch from every present shard to the missing data, within one buffer of all the data.
    fn plan_decode(&self, missing: ShardSet) -> Result<(Batch, usize)> {
        let positions = self.data_positions();
        let absent: Vec<_> = (0..positions.len())
            .filter(|&index| missing.contains(positions[index].shard))
            .collect();
        let wanted: Vec<_> = absent.iter().map(|&index| positions[index]).collect();
        let program = self.decoder(missing, &wanted)?;
        let present: Vec<_> =
            (0..self.shards()).filter(|&shard| !missing.contains(shard)).collect();
        let wiring = Wiring {
            inputs: &vec![self.sub_chunks(); present.len()],
            outputs: &[positions.len()],
            source: &|at| {
                Slot::Input(present.partition_point(|&shard| shard < at.shard), at.sub_chunk)
            },
            target: &|result| Slot::Output(0, absent[result]),
            mode: Mode::Overwrite,
        };
        Ok((program.compile(self.backend(), &wiring)?, program.weight()))
    }

    /// The batch writes whole sub-chunks and the object has no room for its padding, so this goes
    /// through a staging area, a slice of every sub-chunk at a time.
    fn decode_padded(
        &self,
        decoder: &Batch,
        present: &[&[u8]],
        missing: ShardSet,
        len: usize,
        object: &mut [u8],
    ) -> Result<()> {
        let stored = present.len() * self.sub_chunks();
        let step = (STAGING / (stored + self.data_sub_chunks())).max(1).next_multiple_of(64);
        let mut staging = vec![0; (stored + self.data_sub_chunks()) * step.min(len)];
        for start in (0..len).step_by(step) {
            let width = step.min(len - start);
            let (shards, data) = staging.split_at_mut(stored * width);
            let data = &mut data[..self.data_sub_chunks() * width];
            for (slice, sub_chunk) in
                shards.chunks_mut(width).zip(present.iter().flat_map(|shard| shard.chunks(len)))
            {
                slice.copy_from_slice(&sub_chunk[start..][..width]);
            }
            let shards = shards.chunks(self.sub_chunks() * width).map(Buffer::Input);
            execute(decoder, shards.chain([Buffer::Output(data)]), width, None)?;
            for ((at, slice), piece) in
                self.data_positions().iter().zip(data.chunks(width)).zip(object.chunks_mut(len))
            {
                if missing.contains(at.shard) && start < piece.len() {
                    let kept = width.min(piece.len() - start);
                    piece[start..][..kept].copy_from_slice(&slice[..kept]);
                }
            }
        }
        Ok(())
    }

    /// Each run of data sub-chunks that lie side by side in one shard.
    fn pieces(&self, object_len: usize, len: usize) -> Result<impl Iterator<Item = Piece>> {
        let capacity = len.saturating_mul(self.data_sub_chunks());
        if object_len > capacity {
            return Err(Error::OutOfRange { end: object_len, capacity });
        }
        let runs = self
            .data_positions()
            .chunk_by(|a, b| (a.shard, a.sub_chunk + 1) == (b.shard, b.sub_chunk));
        Ok(runs.scan(0, move |done: &mut usize, run| {
            let (start, stored) =
                (*done, run[0].sub_chunk * len..(run[0].sub_chunk + run.len()) * len);
            *done = object_len.min(start + stored.len());
            Some(Piece { shard: run[0].shard, stored, data: start..*done })
        }))
    }

    fn copy_present<'a>(
        &self,
        shards: impl Fn(usize) -> Option<&'a [u8]>,
        len: usize,
        object: &mut [u8],
    ) -> Result<()> {
        for Piece { shard, stored, data } in self.pieces(object.len(), len)? {
            if let Some(shard) = shards(shard) {
                object[data.clone()].copy_from_slice(&shard[stored][..data.len()]);
            }
        }
        Ok(())
    }
}

/// Bytes of a shard that hold some bytes of the object, and then perhaps padding.
struct Piece {
    shard: usize,
    stored: Range<usize>,
    data: Range<usize>,
}
