//! A code, and the calls on a whole stripe.

use crate::checks::{ALL, BUFFERS, DATA, PARITY, count, same_len, shard_len};
use crate::coder::{Coder, Lent, List};
use crate::error::Error;
use crate::field::Field;
use crate::shard::ReconstructShard;
use core::fmt;

/// A Reed-Solomon code whose shards are the data and then the parity.
///
/// Every call refuses a list with the wrong number of shards, and shards that are empty or differ in
/// length. It has then changed nothing.
pub struct ReedSolomon<F: Field> {
    data_shards: usize,
    parity_shards: usize,
    coder: Coder<F::Elem>,
}

impl<F: Field> ReedSolomon<F> {
    /// A code with at least one shard of each kind, and at most [`Field::ORDER`] in all.
    pub fn new(data_shards: usize, parity_shards: usize) -> Result<Self, Error> {
        match (data_shards, parity_shards) {
            (0, _) => Err(Error::TooFewDataShards),
            (_, 0) => Err(Error::TooFewParityShards),
            _ if data_shards.saturating_add(parity_shards) > F::ORDER => Err(Error::TooManyShards),
            _ => Ok(Self {
                data_shards,
                parity_shards,
                coder: Coder::new::<F>(data_shards, parity_shards),
            }),
        }
    }

    /// The data shards: k.
    pub fn data_shard_count(&self) -> usize {
        self.data_shards
    }

    /// The parity shards: m.
    pub fn parity_shard_count(&self) -> usize {
        self.parity_shards
    }

    /// All the shards: k + m.
    pub fn total_shard_count(&self) -> usize {
        self.data_shards + self.parity_shards
    }

    /// Overwrites the parity shards of a stripe.
    pub fn encode<T, U>(&self, mut shards: T) -> Result<(), Error>
    where
        T: AsRef<[U]> + AsMut<[U]>,
        U: AsRef<[F::Elem]> + AsMut<[F::Elem]>,
    {
        let shards = shards.as_mut();
        self.check_stripe(shards)?;
        let (data, parity) = shards.split_at_mut(self.data_shards);
        self.coder.encode::<F>(data, parity);
        Ok(())
    }

    /// As [`encode`](Self::encode), with the data apart and only read.
    pub fn encode_sep<T: AsRef<[F::Elem]>, U: AsRef<[F::Elem]> + AsMut<[F::Elem]>>(
        &self,
        data: &[T],
        parity: &mut [U],
    ) -> Result<(), Error> {
        self.check_halves(data, parity)?;
        self.coder.encode::<F>(data, parity);
        Ok(())
    }

    /// Adds the share of data shard `i_data` to the parity. Shard 0 overwrites it, so must come first.
    pub fn encode_single<T, U>(&self, i_data: usize, mut shards: T) -> Result<(), Error>
    where
        T: AsRef<[U]> + AsMut<[U]>,
        U: AsRef<[F::Elem]> + AsMut<[F::Elem]>,
    {
        let shards = shards.as_mut();
        self.check_index(i_data)?;
        self.check_stripe(shards)?;
        let (data, parity) = shards.split_at_mut(self.data_shards);
        self.encode_single_sep(i_data, data[i_data].as_ref(), parity)
    }

    /// As [`encode_single`](Self::encode_single), given just that data shard.
    pub fn encode_single_sep<U: AsRef<[F::Elem]> + AsMut<[F::Elem]>>(
        &self,
        i_data: usize,
        single_data: &[F::Elem],
        parity: &mut [U],
    ) -> Result<(), Error> {
        self.check_index(i_data)?;
        count(parity.len(), self.parity_shards, PARITY)?;
        same_len(shard_len(parity)?, single_data.len())?;
        if i_data == 0 {
            parity.iter_mut().for_each(|shard| shard.as_mut().fill(F::zero()));
        }
        self.coder.add::<F>(i_data, single_data, parity);
        Ok(())
    }

    /// Whether the parity is what the data gives.
    pub fn verify<T: AsRef<[F::Elem]>>(&self, slices: &[T]) -> Result<bool, Error> {
        self.check_stripe(slices)?;
        Ok(self.coder.verify::<F>(slices, self.data_shards))
    }

    /// As [`verify`](Self::verify), and leaves the right parity in `buffer`.
    pub fn verify_with_buffer<T, U>(&self, slices: &[T], buffer: &mut [U]) -> Result<bool, Error>
    where
        T: AsRef<[F::Elem]>,
        U: AsRef<[F::Elem]> + AsMut<[F::Elem]>,
    {
        count(slices.len(), self.total_shard_count(), ALL)?;
        count(buffer.len(), self.parity_shards, BUFFERS)?;
        same_len(shard_len(slices)?, shard_len(buffer)?)?;
        let (data, parity) = slices.split_at(self.data_shards);
        self.coder.encode::<F>(data, buffer);
        Ok(parity.iter().map(T::as_ref).eq(buffer.iter().map(U::as_ref)))
    }

    /// Rebuilds every lost shard, trusting those that are present.
    pub fn reconstruct<T: ReconstructShard<F>>(&self, slices: &mut [T]) -> Result<(), Error> {
        self.rebuild_below(self.total_shard_count(), slices)
    }

    /// Rebuilds the lost data shards, and leaves lost parity lost.
    pub fn reconstruct_data<T: ReconstructShard<F>>(&self, slices: &mut [T]) -> Result<(), Error> {
        self.rebuild_below(self.data_shards, slices)
    }

    /// Rebuilds the lost shards whose indices are below `end`.
    fn rebuild_below(
        &self,
        end: usize,
        shards: &mut [impl ReconstructShard<F>],
    ) -> Result<(), Error> {
        count(shards.len(), self.total_shard_count(), ALL)?;
        let (mut present, mut len) = (0, 0);
        for other in shards.iter().filter_map(ReconstructShard::len) {
            if other == 0 {
                return Err(Error::EmptyShard);
            }
            same_len(if present == 0 { other } else { len }, other)?;
            (present, len) = (present + 1, other);
        }
        if present == shards.len() {
            return Ok(());
        }
        self.check_enough(present)?;

        let mut buffers = List::new();
        let mut lost = List::new();
        for (index, shard) in shards.iter_mut().enumerate() {
            let found = if index < end {
                shard.get_or_initialize(len)
            } else {
                shard.get().ok_or(Ok(&mut [][..]))
            };
            if found.is_err() {
                lost.push(index);
            }
            let is_used = index < end || found.is_ok();
            let buffer = found.or_else(|room| room)?;
            // The caller's own kind of shard need not keep to what its `len` said.
            same_len(if is_used { len } else { 0 }, buffer.len())?;
            buffers.push(Lent(buffer));
        }
        self.check_enough(buffers.len() - lost.len())?;
        let wanted = &lost[..lost.partition_point(|&index| index < end)];
        if !wanted.is_empty() {
            self.coder.rebuild::<F>(&mut buffers, self.data_shards, &lost, wanted);
        }
        Ok(())
    }

    fn check_enough(&self, present: usize) -> Result<(), Error> {
        if present >= self.data_shards { Ok(()) } else { Err(Error::TooFewShardsPresent) }
    }

    fn check_index(&self, shard: usize) -> Result<(), Error> {
        if shard < self.data_shards { Ok(()) } else { Err(Error::InvalidIndex) }
    }

    fn check_stripe(&self, shards: &[impl AsRef<[F::Elem]>]) -> Result<(), Error> {
        count(shards.len(), self.total_shard_count(), ALL)?;
        shard_len(shards).map(drop)
    }

    pub(crate) fn check_halves(
        &self,
        data: &[impl AsRef<[F::Elem]>],
        parity: &[impl AsRef<[F::Elem]>],
    ) -> Result<(), Error> {
        count(data.len(), self.data_shards, DATA)?;
        count(parity.len(), self.parity_shards, PARITY)?;
        same_len(shard_len(data)?, shard_len(parity)?)
    }
}

impl<F: Field> Clone for ReedSolomon<F> {
    fn clone(&self) -> Self {
        Self { coder: self.coder.clone(), ..*self }
    }
}

impl<F: Field> PartialEq for ReedSolomon<F> {
    fn eq(&self, other: &Self) -> bool {
        (self.data_shards, self.parity_shards) == (other.data_shards, other.parity_shards)
    }
}

impl<F: Field> fmt::Debug for ReedSolomon<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ReedSolomon({}+{})", self.data_shards, self.parity_shards)
    }
}
