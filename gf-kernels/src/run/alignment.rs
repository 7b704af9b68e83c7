//! Choosing where a loop's steps start, so that few of its loads and stores straddle two lines.

use crate::kernel::routine::LINE;

/// On fewer bytes, the short steps at the ends cost more than aligning saves.
pub(crate) const LEAST_ALIGNED: usize = 2048;

/// How many bytes bring a target to the start of a line, if they do that for most of `all` too, or else 0.
#[inline]
pub(crate) fn common_head(target: usize, all: impl ExactSizeIterator<Item = usize>) -> usize {
    let (head, count) = (target.wrapping_neg() % LINE, all.len());
    let is_shared =
        || 2 * all.filter(|address| (address ^ target).is_multiple_of(LINE)).count() > count;
    if head != 0 && is_shared() { head } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_majority_moves_the_start() {
        assert_eq!(common_head(16, [4112, 7, 16, 33, 80].into_iter()), 48);
        assert_eq!(common_head(16, [4112, 7, 16, 33].into_iter()), 0);
    }
}
