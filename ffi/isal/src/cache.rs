//! Each thread's prepared matrices.
//!
//! Finding a matrix's blocks takes longer than encoding a small stripe, and ISA-L's interface has
//! no handle to keep them in. Callers rewrite their tables in place and pass slices of them, so an
//! address only says where to look first: a hit is a match of every byte.

use crate::product::Product;
use crate::tables::{Table, Tables};
use std::cell::RefCell;

const MAX_ENTRIES: usize = 256;
/// The coefficients of the largest code over GF(2^8), 128+128. Each takes about 64 bytes.
const MAX_COEFFICIENTS: usize = 128 * 128;
/// Tables that come round less often than this would not stay in the cache.
const MAX_MISSED: usize = MAX_ENTRIES;
/// More than the entries, so that every search ends at an empty slot, and soon.
const SLOTS: usize = 2 * MAX_ENTRIES;
/// Enough for updates to have one for each column.
const HINTS: usize = 64;

struct Entry {
    hash: u64,
    tables: Vec<Table>,
    product: Product,
}

impl Entry {
    #[inline(always)]
    fn holds(&self, tables: Tables) -> bool {
        self.product.shape() == (tables.rows, tables.columns) && tables.equal(&self.tables)
    }
}

/// A hash table with linear probing, which is emptied when it is full.
struct Cache {
    slots: Vec<Option<Box<Entry>>>,
    /// The hashes of the latest tables that were not prepared, oldest first.
    missed: Vec<u64>,
    /// By the tables' address, the slot where they were last found.
    hints: [u16; HINTS],
    entries: usize,
    coefficients: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = const { RefCell::new(Cache::EMPTY) };
}

/// Runs `work` on the prepared form of `tables`. A call that `can_wait` gets `None` for tables not
/// met lately, so that a caller who never repeats them pays for no preparing.
#[inline(always)]
pub(crate) fn with_product<T>(
    tables: Tables,
    can_wait: bool,
    work: impl Fn(&Product) -> T,
) -> Option<T> {
    if tables.rows * tables.columns <= MAX_COEFFICIENTS {
        // The cache is gone while the thread exits, and busy if this call interrupted another. The
        // work is done outside `try_with`, which would not be inlined with it.
        if let Ok(cache) = CACHE.try_with(std::ptr::from_ref)
            // SAFETY: a thread's cache is dropped only by that thread, between its calls.
            && let Ok(mut cache) = unsafe { &*cache }.try_borrow_mut()
        {
            return Some(work(cache.get(tables, can_wait)?));
        }
    }
    (!can_wait).then(|| work(&Product::new(tables)))
}

impl Cache {
    const EMPTY: Self = Self {
        slots: Vec::new(),
        missed: Vec::new(),
        hints: [0; HINTS],
        entries: 0,
        coefficients: 0,
    };

    #[inline(always)]
    fn get(&mut self, tables: Tables, can_wait: bool) -> Option<&Product> {
        let hint = tables.all.as_ptr().addr() / size_of::<Table>() % HINTS;
        let mut slot = usize::from(self.hints[hint]);
        if !matches!(self.slots.get(slot), Some(Some(entry)) if entry.holds(tables)) {
            slot = self.search(tables, can_wait)?;
            self.hints[hint] = slot as u16;
        }
        self.slots[slot].as_ref().map(|entry| &entry.product)
    }

    #[inline(never)]
    fn search(&mut self, tables: Tables, can_wait: bool) -> Option<usize> {
        let hash = hash(tables);
        match self.find(hash, tables) {
            None if can_wait && self.is_first_miss(hash) => None,
            None => Some(self.insert(hash, tables)),
            found => found,
        }
    }

    #[cold]
    fn is_first_miss(&mut self, hash: u64) -> bool {
        if self.missed.contains(&hash) {
            return false;
        }
        if self.missed.len() == MAX_MISSED {
            self.missed.remove(0);
        }
        self.missed.push(hash);
        true
    }

    #[inline]
    fn find(&self, hash: u64, tables: Tables) -> Option<usize> {
        for slot in probe(hash) {
            let entry = self.slots.get(slot)?.as_ref()?;
            if entry.hash == hash && entry.holds(tables) {
                return Some(slot);
            }
        }
        None
    }

    #[cold]
    fn insert(&mut self, hash: u64, tables: Tables) -> usize {
        let coefficients = tables.rows * tables.columns;
        if self.entries == MAX_ENTRIES || self.coefficients + coefficients > MAX_COEFFICIENTS {
            *self = Self::EMPTY;
        }
        self.slots.resize_with(SLOTS, || None);
        let slot = probe(hash).find(|&slot| self.slots[slot].is_none()).expect("half are empty");
        let mut packed = Vec::with_capacity(coefficients);
        packed.extend(tables.iter());
        let entry = Entry { hash, tables: packed, product: Product::new(tables) };
        self.slots[slot] = Some(Box::new(entry));
        self.entries += 1;
        self.coefficients += coefficients;
        slot
    }
}

#[inline]
fn probe(hash: u64) -> impl Iterator<Item = usize> {
    let first = (hash >> (u64::BITS - SLOTS.ilog2())) as usize;
    (first..first + SLOTS).map(|slot| slot % SLOTS)
}

/// Samples the shape and the ends of the first and last rows: a collision costs only a comparison.
#[inline]
fn hash(tables: Tables) -> u64 {
    let Tables { all, rows, columns, stride } = tables;
    let Some(last) = columns.checked_sub(1) else { return 0 };
    let bottom = (rows - 1) * stride;
    let samples = [0, last / 2, last, bottom, bottom + last / 2, bottom + last];
    let word =
        samples.iter().fold(rows << 8 ^ columns, |word, &at| word << 8 | all[at][1] as usize);
    (word as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::table_of;

    #[test]
    fn it_keeps_what_it_has_seen_and_stays_within_its_bounds() {
        let mut cache = Cache::EMPTY;
        let mut random = fastrand::Rng::with_seed(1);
        for (count, rows, columns) in [(1000, 2, 3), (40, 16, 60)] {
            for _ in 0..count {
                let all: Vec<_> = (0..rows * columns).map(|_| table_of(random.u8(..))).collect();
                let tables = Tables { all: &all, rows, columns, stride: columns };
                assert!(cache.get(tables, true).is_none());
                assert!(cache.get(tables, true).is_some());
                let moved = Tables { all: &all.clone(), ..tables };
                assert!(cache.find(hash(moved), moved).is_some());
                let held: Vec<_> = cache.slots.iter().flatten().map(|it| it.tables.len()).collect();
                assert!(held.len() <= MAX_ENTRIES);
                assert!(held.iter().sum::<usize>() <= MAX_COEFFICIENTS);
            }
        }
    }
}
