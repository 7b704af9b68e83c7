//! Counting and listing subsets.

use std::ops::Range;

/// C(n, size), or `usize::MAX` if that is larger.
pub(crate) fn binomial(n: usize, size: usize) -> usize {
    let Some(rest) = n.checked_sub(size) else { return 0 };
    let step = |count: usize, i: usize| {
        usize::try_from(count as u128 * (n - i) as u128 / (i as u128 + 1)).ok()
    };
    (0..size.min(rest)).try_fold(1, step).unwrap_or(usize::MAX)
}

pub(crate) fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The product, or `usize::MAX` if that is larger.
pub(crate) fn product<const N: usize>(factors: [usize; N]) -> usize {
    factors.into_iter().fold(1, usize::saturating_mul)
}

/// The rising lists of `size` numbers below `n`, in lexicographic order. Needs `size <= n`.
pub(crate) fn subsets(n: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors(Some((0..size).collect()), move |previous: &Vec<usize>| {
        let moved = (0..size).rfind(|&i| previous[i] + size - i < n)?;
        let mut next = previous.clone();
        (moved..size).for_each(|i| next[i] = previous[moved] + 1 + i - moved);
        Some(next)
    })
}

/// `0..total` as consecutive runs whose sizes differ by at most one, the larger first.
pub(crate) fn even_runs(total: usize, runs: usize) -> impl Iterator<Item = Range<usize>> {
    let start = move |run: usize| run * (total / runs) + run.min(total % runs);
    (0..runs).map(move |run| start(run)..start(run + 1))
}
