//! Finding the λ that make two-way piggybacks MDS: the first, counting each from 2, the last fastest.
//!
//! A loss decodes when its minor of the checks is not zero. Each λ scales a part of the checks that
//! has rank one, so a minor is of degree one in each, and its values where every λ is 0 or 1 give all
//! its others. The search works on a table of those, and fixes one λ at a time.

use super::layout::Layout;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::{binomial, product};
use crate::algebra::minors::{Budget, all_minors, is_mds};
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::byte;
use crate::families::few_sub_chunks::SEARCH_BUDGET;
use crate::families::reed_solomon::matrices::ParityMatrix;
use gf_kernels::Gf256;

/// Common matrices and k, each with the m - 1 λ that the search takes long to reach.
const STORED: [(ParityMatrix, usize, &[u8]); 12] = [
    (ParityMatrix::Cauchy, 12, &[3, 15, 26]),
    (ParityMatrix::Cauchy, 16, &[29, 150, 249]),
    (ParityMatrix::Cauchy, 10, &[9, 2, 26, 3]),
    (ParityMatrix::Cauchy, 12, &[15, 14, 60, 95]),
    (ParityMatrix::Cauchy, 8, &[12, 7, 4, 5, 50]),
    (ParityMatrix::Cauchy, 9, &[11, 12, 7, 15, 83]),
    (ParityMatrix::Subspace, 12, &[11, 21, 9]),
    (ParityMatrix::Subspace, 16, &[22, 136, 140]),
    (ParityMatrix::Backblaze, 12, &[8, 21, 11]),
    (ParityMatrix::Backblaze, 16, &[51, 16, 133]),
    (ParityMatrix::Jerasure, 12, &[6, 21, 7]),
    (ParityMatrix::Jerasure, 16, &[28, 173, 17]),
];

/// The two-way layout on a `parity` matrix of this name, proved MDS.
pub(super) fn find(name: ParityMatrix, parity: &Coefficients) -> Option<Layout> {
    let (m, k) = (parity.height(), parity.width());
    let stored = STORED.iter().find(|row| (row.0, row.1, row.2.len()) == (name, k, m - 1));
    let lambdas = match stored {
        Some((.., lambdas)) => lambdas.iter().copied().map(Gf256::new).collect(),
        None => search(parity, &mut Budget(SEARCH_BUDGET))?,
    };
    let layout = Layout::two_way(parity, &lambdas);
    is_mds(&layout.checks(), 2, &mut Budget(SEARCH_BUDGET)).then_some(layout)
}

fn search(parity: &Coefficients, budget: &mut Budget) -> Option<Vec<Gf256>> {
    let m = parity.height();
    let losses = binomial(m + parity.width(), m);
    let corners = 2_usize.saturating_pow(m as u32 - 1);
    budget.spend(product([losses, corners, 2 * m])).then_some(())?;
    let mut table = Vec::new();
    for corner in 0..corners {
        let lambdas: Vec<_> = (0..m - 1).rev().map(|bit| byte(corner >> bit & 1)).collect();
        let mut record = |minor| {
            table.push(minor);
            true
        };
        all_minors(&Layout::two_way(parity, &lambdas).checks(), 2, budget, &mut record)
            .then_some(())?;
    }
    first_without_zeros(&table, losses, budget)
}

/// `table` has a row of `losses` minors for each corner of the λ still open, the first λ slowest.
fn first_without_zeros(table: &[Gf256], losses: usize, budget: &mut Budget) -> Option<Vec<Gf256>> {
    let (at_zero, at_one) = table.split_at(table.len() / 2);
    let slope: Vec<_> = at_zero.iter().zip(at_one).map(|(&zero, &one)| zero + one).collect();
    budget.spend(table.len()).then_some(())?;
    // A value is out if it makes some minor zero whatever the later λ are.
    let mut is_out = [false; 256];
    for loss in 0..losses {
        let lines = || (loss..slope.len()).step_by(losses).map(|at| (at_zero[at], slope[at]));
        let root = lines().find_map(|(start, slope)| Some(start * slope.inverse()?));
        let lambda = root.unwrap_or(Gf256::ZERO);
        if lines().all(|(start, slope)| start == slope * lambda) {
            is_out[usize::from(root?.get())] = true;
        }
    }
    let mut values = (2..256).filter(|&value| !is_out[value]).map(byte);
    if slope.len() == losses {
        return values.next().map(|last| vec![last]);
    }
    values.find_map(|lambda| {
        budget.spend(1).then_some(())?;
        let mut fixed = at_zero.to_vec();
        add_multiple(&mut fixed, lambda, &slope);
        Some([vec![lambda], first_without_zeros(&fixed, losses, budget)?].concat())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::symbols::Field;

    #[test]
    fn what_is_stored_is_what_the_search_finds() {
        for (name, k, stored) in STORED {
            let parity = name.parity(Field::Gf256, k, stored.len() + 1).unwrap();
            let found = search(&parity, &mut Budget(usize::MAX)).unwrap();
            assert_eq!(Gf256::as_bytes(&found), stored, "{name:?}, k = {k}");
        }
    }
}
