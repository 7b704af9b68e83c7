//! A set of shard indices that needs no allocation.

use super::shape::MAX_SHARDS;
use crate::error::{Error, Result};
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ShardSet([u64; MAX_SHARDS / 64]);

impl ShardSet {
    /// The caller's list, in any order, refused if it repeats a shard or names one past `shards`.
    #[inline]
    pub fn checked(list: &[usize], shards: usize) -> Result<Self> {
        let mut set = Self::default();
        for &shard in list {
            Error::check_shard(shard, shards)?;
            if set.contains(shard) {
                return Err(Error::RepeatedShard { shard });
            }
            set.insert(shard);
        }
        Ok(set)
    }

    /// The shards that are `None` in a stripe, which is refused unless it has `shards` of them.
    pub fn absent<T>(stripe: &[Option<T>], shards: usize) -> Result<Self> {
        Error::check_count("shards", shards, stripe.len())?;
        Ok((0..shards).filter(|&shard| stripe[shard].is_none()).collect())
    }

    #[inline]
    pub fn insert(&mut self, shard: usize) {
        self.0[shard / 64] |= 1 << (shard % 64);
    }

    #[inline]
    pub fn contains(&self, shard: usize) -> bool {
        self.0[shard / 64] >> (shard % 64) & 1 == 1
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    /// In rising order.
    pub fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let (index, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
            let bit = word.trailing_zeros() as usize;
            *word &= *word - 1;
            Some(index * 64 + bit)
        })
    }

    /// For each of `shards`, whether it is outside the set.
    pub fn others(&self, shards: usize) -> Vec<bool> {
        (0..shards).map(|shard| !self.contains(shard)).collect()
    }
}

impl FromIterator<usize> for ShardSet {
    fn from_iter<I: IntoIterator<Item = usize>>(shards: I) -> Self {
        let mut set = Self::default();
        shards.into_iter().for_each(|shard| set.insert(shard));
        set
    }
}

/// One word is quicker to hash than four, and most sets have only the first.
impl Hash for ShardSet {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.iter().rev().fold(0, |all, word| all.rotate_left(17) ^ word));
    }
}
