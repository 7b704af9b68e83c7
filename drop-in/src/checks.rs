//! The original's checks. Callers make them in its order, so that two faults at once give its error.

use crate::error::Error;
use core::cmp::Ordering;

/// The errors for too few and for too many.
type Miscount = (Error, Error);

pub(crate) const ALL: Miscount = (Error::TooFewShards, Error::TooManyShards);
pub(crate) const DATA: Miscount = (Error::TooFewDataShards, Error::TooManyDataShards);
pub(crate) const PARITY: Miscount = (Error::TooFewParityShards, Error::TooManyParityShards);
pub(crate) const BUFFERS: Miscount = (Error::TooFewBufferShards, Error::TooManyBufferShards);

#[inline]
pub(crate) fn count(actual: usize, expected: usize, (few, many): Miscount) -> Result<(), Error> {
    match actual.cmp(&expected) {
        Ordering::Less => Err(few),
        Ordering::Equal => Ok(()),
        Ordering::Greater => Err(many),
    }
}

#[inline]
pub(crate) fn same_len(a: usize, b: usize) -> Result<(), Error> {
    if a == b { Ok(()) } else { Err(Error::IncorrectShardSize) }
}

/// The length of every one of some shards. Only the first is called empty; others just differ from it.
#[inline]
pub(crate) fn shard_len<E>(shards: &[impl AsRef<[E]>]) -> Result<usize, Error> {
    let len = shards[0].as_ref().len();
    if len == 0 {
        return Err(Error::EmptyShard);
    }
    shards.iter().try_for_each(|shard| same_len(len, shard.as_ref().len()))?;
    Ok(len)
}
