//! Rising ranges, with neighbours merged.

use std::ops::Range;

pub fn runs(numbers: impl IntoIterator<Item = u64>) -> Vec<Range<u64>> {
    let mut runs = Vec::new();
    numbers.into_iter().for_each(|number| push_run(&mut runs, number..number + 1));
    runs
}

/// Appends a range that starts no earlier than the last, merging them if they touch.
pub fn push_run<T: Copy + Ord>(runs: &mut Vec<Range<T>>, next: Range<T>) {
    match runs.last_mut() {
        Some(last) if next.start <= last.end => last.end = last.end.max(next.end),
        _ => runs.push(next),
    }
}
