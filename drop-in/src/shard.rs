//! Shards that may be lost.

use crate::error::Error;
use crate::field::Field;
use alloc::vec;

/// A shard that is present or lost: `Option<T>`, or `(T, bool)` with true for present.
#[expect(clippy::len_without_is_empty, reason = "the original's trait has none")]
pub trait ReconstructShard<F: Field> {
    /// Its length, if it is present.
    fn len(&self) -> Option<usize>;

    /// Its elements, if it is present.
    fn get(&mut self) -> Option<&mut [F::Elem]>;

    /// `Ok` with its elements if it is present. Otherwise `Err`, with room for `len` elements or the
    /// reason why there is none.
    #[expect(clippy::type_complexity, reason = "the original's signature")]
    fn get_or_initialize(
        &mut self,
        len: usize,
    ) -> Result<&mut [F::Elem], Result<&mut [F::Elem], Error>>;
}

/// A lost shard gets a new buffer.
impl<F: Field, T> ReconstructShard<F> for Option<T>
where
    T: AsRef<[F::Elem]> + AsMut<[F::Elem]> + FromIterator<F::Elem>,
{
    fn len(&self) -> Option<usize> {
        Some(self.as_ref()?.as_ref().len())
    }

    fn get(&mut self) -> Option<&mut [F::Elem]> {
        self.as_mut().map(T::as_mut)
    }

    fn get_or_initialize(
        &mut self,
        len: usize,
    ) -> Result<&mut [F::Elem], Result<&mut [F::Elem], Error>> {
        match self {
            Some(shard) => Ok(shard.as_mut()),
            // By way of a `Vec`, whose zeros may cost nothing and which most types take over.
            None => Err(Ok(self.insert(vec![F::zero(); len].into_iter().collect()).as_mut())),
        }
    }
}

/// A lost shard is rebuilt in its own buffer, which must have the right length. Its flag stays false.
impl<F: Field, T: AsRef<[F::Elem]> + AsMut<[F::Elem]>> ReconstructShard<F> for (T, bool) {
    fn len(&self) -> Option<usize> {
        self.1.then(|| self.0.as_ref().len())
    }

    fn get(&mut self) -> Option<&mut [F::Elem]> {
        self.1.then(|| self.0.as_mut())
    }

    fn get_or_initialize(
        &mut self,
        len: usize,
    ) -> Result<&mut [F::Elem], Result<&mut [F::Elem], Error>> {
        match (self.0.as_mut(), self.1) {
            (buffer, _) if buffer.len() != len => Err(Err(Error::IncorrectShardSize)),
            (shard, true) => Ok(shard),
            (room, false) => Err(Ok(room)),
        }
    }
}
