//! The determinants that say whether a code with sub-chunks is MDS, within a counted amount of work.

use super::coefficients::Coefficients;
use super::counting::binomial;
use super::rows::add_multiple;
use super::symbols::reciprocal;
use gf_kernels::Gf256;

/// Field operations left. Work is counted rather than timed, so that every machine agrees.
pub(crate) struct Budget(pub usize);

impl Budget {
    /// Whether there was enough. Once there was not, there never is.
    pub fn spend(&mut self, work: usize) -> bool {
        self.0 = self.0.saturating_sub(work);
        self.0 > 0
    }
}

/// Takes the columns in blocks, and shows `accept` the determinant of each square made of whole
/// blocks, in lexicographic order. False as soon as it refuses one, or the budget runs out.
pub(crate) fn all_minors(
    matrix: &Coefficients,
    block: usize,
    budget: &mut Budget,
    accept: &mut dyn FnMut(Gf256) -> bool,
) -> bool {
    let mut scratch = vec![Vec::new(); matrix.height() / block];
    Walk { block, budget, accept }.extend(matrix.entries(), Gf256::ONE, &mut scratch)
}

/// Whether these parity checks determine any blocks of as many columns as there are checks.
pub(crate) fn is_mds(checks: &Coefficients, block: usize, budget: &mut Budget) -> bool {
    all_minors(checks, block, budget, &mut |minor| minor != Gf256::ZERO)
}

/// Shares the elimination between squares that start with the same blocks.
struct Walk<'a> {
    block: usize,
    budget: &'a mut Budget,
    accept: &'a mut dyn FnMut(Gf256) -> bool,
}

impl Walk<'_> {
    /// `rest` is the Schur complement of the blocks taken, whose pivots multiply to `so_far`.
    /// `scratch` has a buffer for each block still to take.
    fn extend(&mut self, rest: &[Gf256], so_far: Gf256, scratch: &mut [Vec<Gf256>]) -> bool {
        let Some((rows, deeper)) = scratch.split_first_mut() else { return (self.accept)(so_far) };
        let (block, left) = (self.block, deeper.len());
        let height = (left + 1) * block;
        let stride = rest.len() / height;
        (0..stride / block - left).all(|taken| {
            let width = if left == 0 { block } else { stride - taken * block };
            if !self.budget.spend(height * (width + 4) * block) {
                return false;
            }
            rows.clear();
            for row in rest.chunks_exact(stride) {
                rows.extend_from_slice(&row[taken * block..][..width]);
            }
            let Some(pivots) = eliminate(rows, width, block) else {
                let squares = binomial(width / block - 1, left);
                return self.budget.spend(squares)
                    && (0..squares).all(|_| (self.accept)(Gf256::ZERO));
            };
            let narrow = width - block;
            for row in block..height {
                rows.copy_within(row * width + block..(row + 1) * width, (row - block) * narrow);
            }
            self.extend(&rows[..left * block * narrow], so_far * pivots, deeper)
        })
    }
}

/// Clears the first columns below their pivots, and returns the pivots' product if there are enough.
fn eliminate(rows: &mut [Gf256], width: usize, columns: usize) -> Option<Gf256> {
    let mut product = Gf256::ONE;
    for column in 0..columns {
        let (pivot, below) = rows[column * width..].split_at_mut(width);
        if pivot[column] == Gf256::ZERO {
            let mut others = below.chunks_exact_mut(width);
            pivot.swap_with_slice(others.find(|row| row[column] != Gf256::ZERO)?);
        }
        product *= pivot[column];
        let inverse = reciprocal(pivot[column]);
        for row in below.chunks_exact_mut(width) {
            let factor = row[column] * inverse;
            add_multiple(&mut row[column + 1..], factor, &pivot[column + 1..]);
        }
    }
    Some(product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::counting::subsets;
    use crate::support::random::Random;

    /// By expansion along the first row.
    fn determinant(matrix: &Coefficients, row: usize, columns: &[usize]) -> Gf256 {
        let term = |index: usize| {
            let others = [&columns[..index], &columns[index + 1..]].concat();
            matrix[(row, columns[index])] * determinant(matrix, row + 1, &others)
        };
        if columns.is_empty() { Gf256::ONE } else { (0..columns.len()).map(term).sum() }
    }

    #[test]
    fn minors_are_those_of_the_definition() {
        let mut random = Random(1);
        for (block, taken, blocks) in [(1, 3, 7), (2, 3, 6), (3, 2, 13), (2, 1, 3)] {
            // Few values make singular starts common.
            for values in [2, 3, 256] {
                let entry = |_, _| Gf256::new(random.below(values) as u8);
                let matrix = Coefficients::from_fn(taken * block, blocks * block, entry);
                let slow = subsets(blocks, taken).map(|set| {
                    let columns = set.iter().flat_map(|index| index * block..(index + 1) * block);
                    determinant(&matrix, 0, &Vec::from_iter(columns))
                });
                let mut minors = Vec::new();
                assert!(all_minors(&matrix, block, &mut Budget(1 << 20), &mut |minor| {
                    minors.push(minor);
                    true
                }));
                assert_eq!(minors, Vec::from_iter(slow));
            }
        }
    }

    #[test]
    fn nothing_is_proved_once_the_budget_is_spent() {
        let checks = Coefficients::cauchy(4, 10);
        assert!(is_mds(&checks, 1, &mut Budget(1 << 20)));
        assert!(!is_mds(&checks, 1, &mut Budget(1000)));
    }
}
