//! Encoding as the data shards arrive.

use crate::error::{Error, SBSError};
use crate::field::Field;
use crate::reed_solomon::ReedSolomon;

/// Adds the data shards to the parity in order, and keeps count.
#[derive(Debug, PartialEq)]
pub struct ShardByShard<'a, F: 'a + Field> {
    codec: &'a ReedSolomon<F>,
    added: usize,
}

impl<'a, F: 'a + Field> ShardByShard<'a, F> {
    /// Starts at data shard 0.
    pub fn new(codec: &'a ReedSolomon<F>) -> Self {
        Self { codec, added: 0 }
    }

    /// Whether every data shard has been added.
    pub fn parity_ready(&self) -> bool {
        self.added == self.codec.data_shard_count()
    }

    /// Starts another stripe, unless this one is partly done.
    pub fn reset(&mut self) -> Result<(), SBSError> {
        if self.added != 0 && !self.parity_ready() {
            return Err(SBSError::LeftoverShards);
        }
        self.reset_force();
        Ok(())
    }

    /// Starts another stripe regardless.
    pub fn reset_force(&mut self) {
        self.added = 0;
    }

    /// The data shard that is added next.
    pub fn cur_input_index(&self) -> usize {
        self.added
    }

    /// Adds the next data shard of a stripe to its parity.
    pub fn encode<T, U>(&mut self, shards: T) -> Result<(), SBSError>
    where
        T: AsRef<[U]> + AsMut<[U]>,
        U: AsRef<[F::Elem]> + AsMut<[F::Elem]>,
    {
        self.advance(|codec, next| codec.encode_single(next, shards))
    }

    /// As [`encode`](Self::encode), with the data apart and only read.
    pub fn encode_sep<T: AsRef<[F::Elem]>, U: AsRef<[F::Elem]> + AsMut<[F::Elem]>>(
        &mut self,
        data: &[T],
        parity: &mut [U],
    ) -> Result<(), SBSError> {
        self.advance(|codec, next| {
            codec.check_halves(data, parity)?;
            codec.encode_single_sep(next, data[next].as_ref(), parity)
        })
    }

    fn advance(
        &mut self,
        add: impl FnOnce(&ReedSolomon<F>, usize) -> Result<(), Error>,
    ) -> Result<(), SBSError> {
        if self.parity_ready() {
            return Err(SBSError::TooManyCalls);
        }
        add(self.codec, self.added).map_err(SBSError::RSError)?;
        self.added += 1;
        Ok(())
    }
}
