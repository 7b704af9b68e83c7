//! The order in which a loop visits its sources.
//!
//! Shards are often evenly spaced in memory. One load instruction that visits them in order then
//! shows the CPU a constant stride, so its prefetcher fetches lines from past the last shard instead
//! of further along each. On Zen 5 that halves the speed from the second- and third-level caches.

/// Costas arrays: orders that repeat no difference at any distance, and so show no stride however
/// far the loop is unrolled.
const ORDERS: [&[u8]; 16] = [
    &[0],
    &[0, 1],
    &[1, 0, 2],
    &[1, 0, 2, 3],
    &[1, 0, 3, 4, 2],
    &[1, 2, 0, 4, 3, 5],
    &[1, 0, 4, 6, 2, 5, 3],
    &[1, 0, 5, 3, 7, 4, 6, 2],
    &[1, 0, 3, 8, 4, 6, 7, 5, 2],
    &[1, 0, 3, 9, 7, 2, 4, 8, 5, 6],
    &[1, 0, 4, 7, 9, 3, 8, 5, 6, 2, 10],
    &[1, 0, 3, 9, 4, 6, 10, 11, 8, 2, 7, 5],
    &[1, 0, 4, 9, 11, 2, 10, 6, 12, 7, 8, 5, 3],
    &[1, 0, 3, 10, 11, 7, 9, 13, 4, 12, 5, 2, 8, 6],
    &[1, 0, 5, 9, 12, 4, 14, 2, 13, 7, 3, 10, 11, 6, 8],
    &[1, 0, 6, 11, 13, 8, 15, 9, 2, 5, 14, 3, 4, 12, 10, 7],
];

/// Each of `0..count` once.
#[inline]
pub(crate) fn scattered(count: usize) -> impl Iterator<Item = usize> {
    (0..count).map(move |turn| {
        let first = turn - turn % ORDERS.len();
        first + usize::from(ORDERS[ORDERS.len().min(count - first) - 1][turn - first])
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::routine::MAX_SIDE;
    use alloc::collections::BTreeSet;
    use alloc::vec::Vec;

    #[test]
    fn every_source_is_visited_once() {
        for count in 0..=MAX_SIDE {
            let mut order = Vec::from_iter(scattered(count));
            order.sort_unstable();
            assert!(order.into_iter().eq(0..count), "{count}");
        }
    }

    #[test]
    fn no_stride_repeats_at_any_distance() {
        for order in ORDERS {
            for distance in 1..order.len() {
                let strides =
                    order[distance..].iter().zip(order).map(|(to, from)| to.wrapping_sub(*from));
                assert_eq!(BTreeSet::from_iter(strides).len(), order.len() - distance, "{order:?}");
            }
        }
    }
}
