//! Between an object and its shards, under the present coefficients.

use super::code::FunctionalCode;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::{execute, inputs, outputs};
use crate::program::solver::solve;
use crate::program::steps::{Program, Value};
use crate::stripe::shape::sub_chunk_len;
use gf_kernels::{Buffer, Mode, Slot};

/// An object as two buffers, so that only its end is copied to be padded.
struct ObjectCut {
    /// The length of a sub-chunk.
    len: usize,
    /// The sub-chunks that the object fills, and the rest.
    counts: [usize; 2],
}

impl ObjectCut {
    fn whole_len(&self) -> usize {
        self.counts[0] * self.len
    }

    /// The buffer that holds a sub-chunk of the object, and its index there.
    fn place(&self, index: usize) -> (usize, usize) {
        index.checked_sub(self.counts[0]).map_or((0, index), |index| (1, index))
    }
}

impl FunctionalCode {
    /// The least shard length that holds an object. Any longer multiple of
    /// [`sub_chunks`](Self::sub_chunks) serves too.
    ///
    /// # Errors
    /// If the length does not fit in a `usize`.
    pub fn shard_len(&self, object_len: usize) -> Result<usize, Error> {
        self.state.parameters.shape().shard_len(object_len)
    }

    /// Encodes an object, padded with zeros, into all the shards as the code now describes them.
    ///
    /// # Errors
    /// If the shards' number or length is wrong, or they are too short for the object.
    pub fn encode(&self, object: &[u8], shards: &mut [impl AsMut<[u8]>]) -> Result<(), Error> {
        Error::check_count("shards", self.shards(), shards.len())?;
        let cut = self
            .cut(object.len(), shards.iter_mut().map(|shard| shard.as_mut().len()).enumerate())?;
        let data = Value::shard(0, self.data_sub_chunks());
        let mut program = Program::new(Field::Gf256);
        let stripe = program.apply(&self.state.coefficients, &data);
        let alpha = self.sub_chunks();
        let wiring = Wiring {
            inputs: &cut.counts,
            outputs: &vec![alpha; self.shards()],
            source: &|at| {
                let (buffer, index) = cut.place(at.sub_chunk);
                Slot::Input(buffer, index)
            },
            target: &|result| Slot::Output(result / alpha, result % alpha),
            mode: Mode::Overwrite,
        };
        let batch = program.prune(stripe).compile(self.backend, &wiring)?;
        let (whole, end) = object.split_at(cut.whole_len());
        let mut padded = end.to_vec();
        padded.resize(cut.counts[1] * cut.len, 0);
        execute(&batch, inputs(&[whole, &padded]).chain(outputs(shards)), cut.len, None).map(drop)
    }

    /// Fills `object` from the shards that are present. The caller keeps the object's length.
    ///
    /// # Errors
    /// As for [`encode`](Self::encode), or if too few shards are present.
    pub fn decode(
        &self,
        shards: &[Option<impl AsRef<[u8]>>],
        object: &mut [u8],
    ) -> Result<(), Error> {
        Error::check_count("shards", self.shards(), shards.len())?;
        let present: Vec<_> = (0..shards.len()).filter(|&shard| shards[shard].is_some()).collect();
        let mut program = Program::new(Field::Gf256);
        let data =
            self.solve(&mut program, &present, &Coefficients::identity(self.data_sub_chunks()))?;
        let sources: Vec<_> = shards.iter().flatten().map(AsRef::as_ref).collect();
        let cut = self.cut(
            object.len(),
            present.iter().copied().zip(sources.iter().map(|shard| shard.len())),
        )?;
        let wiring = Wiring {
            inputs: &vec![self.sub_chunks(); present.len()],
            outputs: &cut.counts,
            source: &|at| {
                Slot::Input(present.partition_point(|&shard| shard < at.shard), at.sub_chunk)
            },
            target: &|result| {
                let (buffer, index) = cut.place(result);
                Slot::Output(buffer, index)
            },
            mode: Mode::Overwrite,
        };
        let batch = program.prune(data).compile(self.backend, &wiring)?;
        let (whole, end) = object.split_at_mut(cut.whole_len());
        let mut padded = vec![0; cut.counts[1] * cut.len];
        let targets = [Buffer::Output(whole), Buffer::Output(&mut padded)];
        execute(&batch, inputs(&sources).chain(targets), cut.len, None)?;
        end.copy_from_slice(&padded[..end.len()]);
        Ok(())
    }

    /// Computes combinations of the object's sub-chunks from the shards that are `present`.
    pub(super) fn solve(
        &self,
        program: &mut Program,
        present: &[usize],
        targets: &Coefficients,
    ) -> Result<Vec<Value>> {
        let (parameters, coefficients) = (&self.state.parameters, &self.state.coefficients);
        let shape = parameters.shape();
        let known = |row| (coefficients.row(row), Value::Input(shape.position(row)));
        let known: Vec<_> = parameters.rows_of(present).into_iter().map(known).collect();
        solve(program, &known, targets)?.ok_or_else(|| Error::Unrecoverable {
            missing: (0..self.shards()).filter(|shard| !present.contains(shard)).collect(),
            available: present.len(),
            needed: self.min_shards(),
        })
    }

    /// `lens` has each shard that is given, and its length.
    fn cut(
        &self,
        object_len: usize,
        lens: impl Iterator<Item = (usize, usize)>,
    ) -> Result<ObjectCut> {
        let len = sub_chunk_len(Error::common_length(lens)?, self.sub_chunks())?;
        let capacity = len.saturating_mul(self.data_sub_chunks());
        if object_len > capacity {
            return Err(Error::OutOfRange { end: object_len, capacity });
        }
        let filled = object_len.checked_div(len).unwrap_or(0);
        Ok(ObjectCut { len, counts: [filled, self.data_sub_chunks() - filled] })
    }
}
