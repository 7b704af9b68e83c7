//! What can be proved about a generator's losses within a fixed amount of work.
//!
//! A set of shards decodes when its rows of the generator have full rank. Equally, a set can be
//! lost when its columns of the parity checks are independent. The first test is cheap for codes of
//! low rate, and the second for codes of high rate or for few losses. Work is counted rather than
//! timed, so that every machine proves the same. Throughout, a *block* is one shard's rows.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::span::Span;
use gf_kernels::Gf256;

/// For each search. A unit is about a nanosecond.
const BUDGET: usize = 12_000_000;

/// The fewest shards that hold the object, or a lower bound on that if the budget runs out.
pub(super) fn fewest_that_decode(blocks: &[Coefficients]) -> usize {
    let (alpha, width) = (blocks[0].height(), blocks[0].width());
    let mut search = Search::new(blocks);
    let cannot_decode = |rank, _, left: usize| match left {
        _ if rank + left * alpha < width => Some(true),
        0 => Some(false),
        _ => None,
    };
    (1..blocks.len()).find(|&size| !search.every_set(size, &cannot_decode)).unwrap_or(blocks.len())
}

/// How many shards, whichever they are, are proved safe to lose. At least `needed` must remain.
pub(super) fn proved(blocks: &[Coefficients], data_rows: &[usize], needed: usize) -> usize {
    let (shards, alpha, width) = (blocks.len(), blocks[0].height(), blocks[0].width());
    if 2 * width <= shards * alpha {
        let mut search = Search::new(blocks);
        let decodes = |rank, _, left| (rank == width || left == 0).then_some(rank == width);
        if let Some(size) = (needed..shards).find(|&size| search.every_set(size, &decodes)) {
            return shards - size;
        }
    }
    let checks = check_blocks(blocks, data_rows);
    let mut search = Search::new(&checks);
    let is_independent =
        |rank, taken, left| (rank < taken * alpha || left == 0).then_some(rank == taken * alpha);
    (1..=shards - needed).take_while(|&size| search.every_set(size, &is_independent)).count()
}

/// The transpose of the parity checks, shard by shard. Each row of the generator that is not one
/// of `data_rows` gives a check.
fn check_blocks(blocks: &[Coefficients], data_rows: &[usize]) -> Vec<Coefficients> {
    let alpha = blocks[0].height();
    let mut columns = vec![None; blocks.len() * alpha];
    data_rows.iter().enumerate().for_each(|(column, &row)| columns[row] = Some(column));
    let parity: Vec<_> = (0..columns.len()).filter(|&row| columns[row].is_none()).collect();
    let entry = |row: usize, checked: usize| match columns[row] {
        Some(column) => blocks[checked / alpha][(checked % alpha, column)],
        None => Gf256::new(u8::from(row == checked)),
    };
    let block = |shard| {
        Coefficients::from_fn(alpha, parity.len(), |row, check| {
            entry(shard * alpha + row, parity[check])
        })
    };
    (0..blocks.len()).map(block).collect()
}

/// Given the rank of the blocks taken so far, their number, and the number still to take: whether
/// every set that starts so passes, or `None` to go on. It must decide when none are left to take.
type Judge<'a> = &'a dyn Fn(usize, usize, usize) -> Option<bool>;

/// A walk over sets of blocks that shares the elimination between sets that start alike.
struct Search<'a> {
    blocks: &'a [Coefficients],
    span: Span,
    budget: usize,
}

impl<'a> Search<'a> {
    fn new(blocks: &'a [Coefficients]) -> Self {
        Self { blocks, span: Span::new(blocks[0].width()), budget: BUDGET }
    }

    /// Whether every set of this size passes. False too if the budget runs out.
    fn every_set(&mut self, size: usize, judge: Judge) -> bool {
        self.span.truncate(0);
        self.extend(0, 0, size, judge)
    }

    fn extend(&mut self, first: usize, taken: usize, left: usize, judge: Judge) -> bool {
        let rank = self.span.rank();
        judge(rank, taken, left).unwrap_or_else(|| {
            (first..=self.blocks.len() - left).all(|next| {
                self.span.truncate(rank);
                self.take(next) && self.extend(next + 1, taken + 1, left - 1, judge)
            })
        })
    }

    /// Adds a block to the span, and says whether the budget allowed it.
    fn take(&mut self, index: usize) -> bool {
        let block = &self.blocks[index];
        // Long rows go through the kernels, where a call costs as much as 32 entries of a short one.
        let row_cost = 4 + block.width().min(32) + block.width() / 16;
        block.rows().all(|row| {
            self.budget = self.budget.saturating_sub((self.span.rank() + 2) * row_cost);
            if self.budget > 0 {
                self.span.insert(row);
            }
            self.budget > 0
        })
    }
}
