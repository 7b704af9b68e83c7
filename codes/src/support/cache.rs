//! A bounded cache that many threads can read at once.

use super::hash::Quick;
use crate::error::Result;
use std::any::Any;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, PoisonError, RwLock};

const MAX_ENTRIES: usize = 256;
/// In references to sub-chunks, which take about 16 bytes each.
const MAX_WEIGHT: usize = 1 << 20;
/// How many values each thread keeps at hand, and the most that each may weigh. They outlive their
/// cache, and a heavier one runs too long to notice a lock.
const AT_HAND: usize = 64;
const MAX_WEIGHT_AT_HAND: usize = 2048;

/// A value, and the number of the cache that it is from.
type AtHand = Option<(usize, Arc<dyn Any + Send + Sync>)>;

thread_local! {
    static VALUES_AT_HAND: [RefCell<AtHand>; AT_HAND] = const { [const { RefCell::new(None) }; AT_HAND] };
}

/// Evicts the oldest entries first, so that a hit changes nothing and needs only the read lock.
#[derive(Debug)]
pub(crate) struct Cache<K, V> {
    number: usize,
    entries: RwLock<Entries<K, V>>,
}

/// Oldest first.
#[derive(Debug)]
struct Entries<K, V> {
    hashes: VecDeque<u32>,
    values: VecDeque<Arc<Entry<K, V>>>,
    weight: usize,
}

#[derive(Debug)]
struct Entry<K, V> {
    key: K,
    value: Arc<V>,
    weight: usize,
}

impl<K, V> Default for Cache<K, V> {
    fn default() -> Self {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        // Once the numbers run out, caches share the last, and keep nothing at hand.
        let number =
            MADE.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |made| made.checked_add(1));
        let entries = Entries { hashes: VecDeque::new(), values: VecDeque::new(), weight: 0 };
        Self { number: number.unwrap_or(usize::MAX), entries: RwLock::new(entries) }
    }
}

impl<K: Eq + Hash + Send + Sync + 'static, V: Send + Sync + 'static> Cache<K, V> {
    /// `make` returns the value and its weight. It runs without the lock, perhaps on two threads.
    pub fn get_or_make(&self, key: K, make: impl FnOnce() -> Result<(V, usize)>) -> Result<Arc<V>> {
        Ok(Arc::clone(&self.entry(key, make)?.value))
    }

    fn entry(&self, key: K, make: impl FnOnce() -> Result<(V, usize)>) -> Result<Arc<Entry<K, V>>> {
        let hash = self.hash(&key);
        let entries = self.entries.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(entry) = entries.find(hash, &key) {
            return Ok(Arc::clone(entry));
        }
        drop(entries);
        let (value, weight) = make()?;
        let entry = Arc::new(Entry { key, value: Arc::new(value), weight });
        let mut entries = self.entries.write().unwrap_or_else(PoisonError::into_inner);
        if entries.find(hash, &entry.key).is_none() {
            entries.insert(hash, Arc::clone(&entry));
        }
        Ok(entry)
    }

    /// As [`get_or_make`](Self::get_or_make), but only lends the value. If this thread has used it
    /// lately, that writes nothing that threads share, not even a lock or a count of references.
    #[inline]
    pub fn with<T>(
        &self,
        key: K,
        make: impl FnOnce() -> Result<(V, usize)>,
        mut work: impl FnMut(&V) -> Result<T>,
    ) -> Result<T> {
        let slot = self.hash(&key) as usize % AT_HAND;
        let at_hand = VALUES_AT_HAND.try_with(|slots| {
            let held = slots[slot].try_borrow().ok()?;
            let (_, entry) = held.as_ref().filter(|(number, _)| *number == self.number)?;
            let entry = entry.downcast_ref::<Entry<K, V>>().filter(|entry| entry.key == key)?;
            Some(work(&entry.value))
        });
        if let Ok(Some(result)) = at_hand {
            return result;
        }
        let entry = self.entry(key, make)?;
        let result = work(&entry.value);
        if entry.weight <= MAX_WEIGHT_AT_HAND && self.number != usize::MAX {
            // It fails only if the thread is exiting, or `work` was called from within itself.
            let _ = VALUES_AT_HAND.try_with(|slots| {
                slots[slot].try_borrow_mut().map(|mut held| *held = Some((self.number, entry)))
            });
        }
        result
    }

    #[inline]
    fn hash(&self, key: &K) -> u32 {
        let mut hasher = Quick::default();
        (self.number, key).hash(&mut hasher);
        hasher.finish() as u32
    }
}

impl<K: Eq, V> Entries<K, V> {
    fn find(&self, hash: u32, key: &K) -> Option<&Arc<Entry<K, V>>> {
        if !self.hashes.contains(&hash) {
            return None;
        }
        let mut both = self.hashes.iter().zip(&self.values);
        both.find(|&(&other, entry)| other == hash && entry.key == *key).map(|(_, entry)| entry)
    }

    fn insert(&mut self, hash: u32, entry: Arc<Entry<K, V>>) {
        self.weight += entry.weight;
        while self.values.len() >= MAX_ENTRIES || self.weight > MAX_WEIGHT {
            let Some(oldest) = self.values.pop_front() else { break };
            self.hashes.pop_front();
            self.weight -= oldest.weight;
        }
        self.hashes.push_back(hash);
        self.values.push_back(entry);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn caches_keep_their_values_apart_and_within_bounds() {
        let (caches, mut made) = ([Cache::default(), Cache::default()], 0);
        for key in (0..1000).chain(900..1000) {
            for (index, cache) in caches.iter().enumerate() {
                let make = || {
                    made += 1;
                    Ok(((index, key), 1))
                };
                assert_eq!(cache.with(key, make, |&value| Ok(value)), Ok((index, key)));
            }
        }
        assert_eq!(made, 2000);
        assert_eq!(caches[0].entries.read().unwrap().values.len(), MAX_ENTRIES);
        caches[0].get_or_make(1000, || Ok(((0, 0), 2 * MAX_WEIGHT))).unwrap();
        assert_eq!(caches[0].entries.read().unwrap().values.len(), 1);
    }
}
