//! Between an object's bytes and a stripe's shards.

use super::Code;
use super::plans::get_or_make;
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::{execute, outputs};
use crate::program::steps::{Program, Value};
use crate::stripe::shard_set::ShardSet;
use gf_kernels::{Batch, Buffer, Mode, Slot};
use std::ops::Range;

/// A smaller object stays in the core's own cache, so copying it first costs no trip to memory.
const LEAST_ONE_PASS_OBJECT: usize = 384 << 10;
/// Shorter sub-chunks are copied faster many at a time.
const LEAST_ONE_PASS_SUB_CHUNK: usize = 4096;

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
        let (batch, object, len) = self.start_encoding(object, shards)?;
        execute(batch, object.into_iter().chain(outputs(shards)), len, None).map(drop)
    }

    /// The batch that is left to run on the shards, its input if it has one, and the length of a
    /// sub-chunk. A small object has been copied by now, and a large one is copied as it is encoded.
    pub(super) fn start_encoding<'a>(
        &self,
        object: &'a [u8],
        shards: &mut [impl AsMut<[u8]>],
    ) -> Result<(&Batch, Option<Buffer<'a>>, usize)> {
        let len = self.check_stripe(shards.iter_mut().map(|shard| Some(shard.as_mut().len())))?;
        self.check_room(object.len(), len)?;
        if object.len() >= LEAST_ONE_PASS_OBJECT && len >= LEAST_ONE_PASS_SUB_CHUNK {
            let batch = get_or_make(&self.0.plans.encode_object, || self.plan_encode_object())?;
            return Ok((batch, Some(Buffer::PaddedInput(object)), len));
        }
        let batch = self.in_place_encoder()?;
        self.split(object, shards)?;
        Ok((batch, None, len))
    }

    /// A batch from one buffer of all the data to every shard.
    fn plan_encode_object(&self) -> Result<Batch> {
        let (shape, mut program) = (self.shape(), Program::new(self.shape().field));
        let stripe = self.family().encode(&mut program, &Value::shard(0, shape.data_sub_chunks));
        let wiring = Wiring {
            inputs: &[shape.data_sub_chunks],
            outputs: &vec![shape.sub_chunks; shape.shards],
            source: &|at| Slot::Input(0, at.sub_chunk),
            target: &|result| Slot::Output(result / shape.sub_chunks, result % shape.sub_chunks),
            mode: Mode::Overwrite,
        };
        program.prune(stripe).compile(self.backend(), &wiring)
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
    /// length: the caller keeps it. A shard that holds no data is not read, and may be empty.
    ///
    /// # Errors
    /// As for [`split`](Self::split).
    pub fn join(&self, shards: &[impl AsRef<[u8]>], object: &mut [u8]) -> Result<(), Error> {
        Error::check_count("shards", self.shards(), shards.len())?;
        let with_data: ShardSet = self.data_positions().iter().map(|at| at.shard).collect();
        let lens = shards.iter().map(|shard| shard.as_ref().len()).enumerate();
        let len = self.check_stripe(
            lens.map(|(shard, len)| (len > 0 || with_data.contains(shard)).then_some(len)),
        )?;
        self.copy_present(|shard| Some(shards[shard].as_ref()), len, object)
    }

    /// Fills `object` from the shards that are present, computing only the data that is missing.
    ///
    /// It trusts the shards that remain. If no checksum vouches for them, use [`heal`](Self::heal), or
    /// [`check`](Self::check) first.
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
        let make = || self.plan_decode(missing);
        self.0.plans.decodes.with(missing, make, |decoder| {
            self.copy_present(shard, len, object)?;
            let present = shards.iter().flatten().map(|shard| Buffer::Input(shard.as_ref()));
            execute(decoder, present.chain([Buffer::PaddedOutput(object)]), len, None).map(drop)
        })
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

    fn check_room(&self, object_len: usize, len: usize) -> Result<()> {
        let capacity = len.saturating_mul(self.data_sub_chunks());
        if object_len > capacity {
            Err(Error::OutOfRange { end: object_len, capacity })
        } else {
            Ok(())
        }
    }

    /// Each run of data sub-chunks that lie side by side in one shard.
    fn pieces(&self, object_len: usize, len: usize) -> Result<impl Iterator<Item = Piece>> {
        self.check_room(object_len, len)?;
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
