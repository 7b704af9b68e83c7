//! A bounded cache that many threads can read at once.

use crate::error::Result;
use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, PoisonError, RwLock};

const MAX_ENTRIES: usize = 256;
/// In references to sub-chunks, which take about 16 bytes each.
const MAX_WEIGHT: usize = 1 << 20;

/// Evicts the oldest entries first, so that a hit changes nothing and needs only the read lock.
#[derive(Debug)]
pub(crate) struct Cache<K, V>(RwLock<Entries<K, V>>);

#[derive(Debug)]
struct Entries<K, V> {
    values: BTreeMap<K, Arc<V>>,
    /// Each key and its weight, oldest first.
    ages: VecDeque<(K, usize)>,
    weight: usize,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self(RwLock::new(Entries { values: BTreeMap::new(), ages: VecDeque::new(), weight: 0 }))
    }
}

impl<K: Ord + Copy, V> Cache<K, V> {
    /// `make` returns the value and its weight. It runs without the lock, perhaps on two threads.
    pub fn get_or_make(&self, key: K, make: impl FnOnce() -> Result<(V, usize)>) -> Result<Arc<V>> {
        if let Some(value) = self.0.read().unwrap_or_else(PoisonError::into_inner).values.get(&key)
        {
            return Ok(Arc::clone(value));
        }
        let (value, weight) = make()?;
        let value = Arc::new(value);
        let mut entries = self.0.write().unwrap_or_else(PoisonError::into_inner);
        if entries.values.insert(key, Arc::clone(&value)).is_none() {
            entries.ages.push_back((key, weight));
            entries.weight += weight;
        }
        while entries.ages.len() > 1
            && (entries.ages.len() > MAX_ENTRIES || entries.weight > MAX_WEIGHT)
        {
            if let Some((oldest, weight)) = entries.ages.pop_front() {
                entries.values.remove(&oldest);
                entries.weight -= weight;
            }
        }
        Ok(value)
    }
}
