//! The checks that a repair may use: those that leave out every shard that cannot help.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::reciprocal;
use gf_kernels::Gf256;

/// [P | I], whose rows span every check.
pub(crate) fn parity_checks(parity: &Coefficients) -> Coefficients {
    let (m, k) = (parity.height(), parity.width());
    Coefficients::from_fn(m, k + m, |i, j| {
        if j < k { parity[(i, j)] } else { Gf256::new(u8::from(j == k + i)) }
    })
}

/// A basis of the checks within the lost shard and its helpers.
pub(crate) struct Checks {
    /// Plain decoding from the earliest helpers that suffice. It is one at the lost shard.
    pub plain: Vec<Gf256>,
    /// These are zero at the lost shard. Each brings in a later helper than those before it.
    pub spare: Vec<Vec<Gf256>>,
}

impl Checks {
    /// `None` if the helpers do not determine the lost shard.
    pub fn new(parity: &Coefficients, lost: usize, helpers: &[usize]) -> Option<Self> {
        let all = parity_checks(parity);
        let mut rows: Vec<_> = all.rows().map(<[_]>::to_vec).collect();
        for shard in (0..all.width()).filter(|shard| *shard != lost && !helpers.contains(shard)) {
            take_pivot(&mut rows, shard);
        }
        let mut plain = take_pivot(&mut rows, lost)?;
        let mut spare = Vec::new();
        for &helper in helpers.iter().rev() {
            if let Some(pivot) = take_pivot(&mut rows, helper) {
                clear(&mut plain, helper, &pivot);
                spare.push(pivot);
            }
        }
        spare.reverse();
        Some(Self { plain, spare })
    }
}

/// Removes a row that involves the shard, scaled to one there, and clears the shard from the rest.
fn take_pivot(rows: &mut Vec<Vec<Gf256>>, shard: usize) -> Option<Vec<Gf256>> {
    let mut pivot = rows.swap_remove(rows.iter().position(|row| row[shard] != Gf256::ZERO)?);
    let scale = reciprocal(pivot[shard]);
    pivot.iter_mut().for_each(|entry| *entry *= scale);
    rows.iter_mut().for_each(|row| clear(row, shard, &pivot));
    Some(pivot)
}

fn clear(row: &mut [Gf256], shard: usize, pivot: &[Gf256]) {
    add_multiple(row, row[shard], pivot);
}
