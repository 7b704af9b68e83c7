//! Schemes of a generalized Reed-Solomon code, as polynomials.
//!
//! The lost shard is put at infinity. With r - 1 helpers more than k, a check is then a polynomial
//! of degree below r. Its entries are its values at the helpers' points and, at the lost shard, its
//! coefficient of degree r - 1, each times a multiplier that does not change any rank.

use crate::algebra::bits::Column;
use crate::families::reed_solomon::points::Points;
use gf_kernels::Gf256;

/// For eight polynomials at once, the sum of each coefficient times its factor.
pub(crate) fn combine(coefficients: &[Column], factors: impl Iterator<Item = Gf256>) -> Column {
    let mut sum = Column::default();
    for (coefficient, factor) in coefficients.iter().zip(factors) {
        sum.iter_mut().zip(coefficient).for_each(|(sum, &term)| *sum += factor * term);
    }
    sum
}

/// The multipliers of the code that is left when only the lost shard and `helpers` remain.
pub(crate) fn multipliers(seen: &Points, lost: usize, helpers: &[usize]) -> Vec<Gf256> {
    let shards = 0..seen.points.len();
    let absent: Vec<_> =
        shards.clone().filter(|shard| *shard != lost && !helpers.contains(shard)).collect();
    let multiplier = |shard: usize| {
        let distances = absent.iter().map(|&other| seen.points[shard] + seen.points[other]);
        seen.multipliers[shard] * if shard == lost { Gf256::ONE } else { distances.product() }
    };
    shards.map(multiplier).collect()
}

/// A column for every shard, from the polynomials' `leading` coefficients and `values` at `helpers`.
pub(crate) fn columns(
    seen: &Points,
    (lost, leading): (usize, Column),
    helpers: &[usize],
    values: &[Column],
) -> Vec<Column> {
    let multipliers = multipliers(seen, lost, helpers);
    let mut columns = vec![Column::default(); multipliers.len()];
    for (&shard, column) in helpers.iter().zip(values).chain([(&lost, &leading)]) {
        columns[shard] = column.map(|entry| entry * multipliers[shard]);
    }
    columns
}
