//! Repair-by-transfer: the minimum-bandwidth code with d = α = n - 1 whose repair only copies.
//!
//! There is a sub-chunk for each pair of shards, and both store it. A shard lists its pairs in the
//! order of the other shard. In lexicographic order, the M = k(n - 1) - k(k - 1)/2 pairs that touch
//! the first k shards are the object, and those among the other r = n - k are parity.
//!
//! With r = 2 the one parity is the XOR of the object. With more, the pairs form a symmetric matrix
//! W with a zero diagonal, and H W Hᵀ = 0, where H = [G | I] and G is Cauchy(r, k). Any r columns of
//! H are invertible, so any k shards can play the part of the first k.
//!
//! Shah, Rashmi, Kumar and Ramchandran, "Distributed storage codes with repair-by-transfer and
//! nonachievability of interior points on the storage-bandwidth tradeoff", 2012.

use super::code_string::CodeString;
use super::family::Family;
use super::symmetric::Symmetric;
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::program::steps::{Program, Value};
use crate::stripe::shape::Shape;
use std::fmt;
use std::sync::Arc;

#[derive(Debug)]
struct RepairByTransfer {
    n: usize,
    k: usize,
}

/// Row i of W, without its diagonal entry.
fn shard(pairs: &Symmetric, i: usize) -> Vec<Value> {
    [&pairs.0[i][..i], &pairs.0[i][i + 1..]].concat()
}

pub(super) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let d = string.number("d")?.unwrap_or(n - 1);
    if k == n || d != n - 1 {
        return Err(Error::invalid_code(format!(
            "rbt needs k <= d = n - 1, but k = {k}, d = {d} and n = {n}; pm-mbr allows a smaller d"
        )));
    }
    Ok(Arc::new(RepairByTransfer { n, k }))
}

impl RepairByTransfer {
    /// Fills in the pairs among the `absent` shards, from those of k `known` ones.
    fn complete(
        &self,
        program: &mut Program,
        pairs: &mut Symmetric,
        known: &[usize],
        absent: &[usize],
    ) {
        match (self.n - self.k, absent) {
            (_, [] | [_]) => {}
            (2, &[a, b]) => {
                let rest = pairs.0.iter().enumerate().flat_map(|(i, row)| &row[i + 1..]);
                let sum = program.xor(rest.copied());
                pairs.set(a, b, sum);
            }
            _ => complete_by(program, &self.generator(known, absent), pairs, known, absent),
        }
    }

    /// What G becomes when the `known` shards are taken as the first k: a row for each `absent` one.
    fn generator(&self, known: &[usize], absent: &[usize]) -> Coefficients {
        let code = Coefficients::cauchy(self.n - self.k, self.k).below_identity();
        code.select_rows(known).express(&code.select_rows(absent)).expect("G is superregular")
    }
}

/// With S the pairs among the known shards, above the diagonal, and T those between known and absent
/// ones, let Z = S Gᵀ + T and Y = G Z. The pairs among the absent shards are Y + Yᵀ.
fn complete_by(
    program: &mut Program,
    g: &Coefficients,
    pairs: &mut Symmetric,
    known: &[usize],
    absent: &[usize],
) {
    let z_row = |(place, &i): (usize, &usize)| {
        let row = |shards: &[usize]| shards.iter().map(|&j| pairs.0[i][j]).collect::<Vec<_>>();
        let s = [vec![Value::Zero; place], row(&known[place..])].concat();
        add_product(program, g, &s, &row(absent))
    };
    let z: Vec<_> = known.iter().enumerate().map(z_row).collect();
    // Each pair is added to twice, once from the column of each of its shards.
    for (column, &b) in absent.iter().enumerate() {
        let rows: Vec<_> = (0..absent.len()).filter(|&row| row != column).collect();
        let sources: Vec<_> = z.iter().map(|row| row[column]).collect();
        let halves: Vec<_> = rows.iter().map(|&row| pairs.0[absent[row]][b]).collect();
        let sums = add_product(program, &g.select_rows(&rows), &sources, &halves);
        rows.iter().zip(sums).for_each(|(&row, sum)| pairs.set(absent[row], b, sum));
    }
}

/// `matrix * sources + addends`.
fn add_product(
    program: &mut Program,
    matrix: &Coefficients,
    sources: &[Value],
    addends: &[Value],
) -> Vec<Value> {
    let products = program.apply(matrix, sources);
    products
        .into_iter()
        .zip(addends)
        .map(|(product, &addend)| program.xor([product, addend]))
        .collect()
}

impl Family for RepairByTransfer {
    fn shape(&self) -> Shape {
        let (n, k) = (self.n, self.k);
        Shape { data_sub_chunks: k * (n - 1) - k * (k - 1) / 2, ..Shape::mds(n, k, n - 1) }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let mut pairs = Symmetric::zero(self.n);
        let in_order = (0..self.k).flat_map(|i| (i + 1..self.n).map(move |j| (i, j)));
        in_order.zip(data).for_each(|((i, j), &value)| pairs.set(i, j, value));
        let shards: Vec<_> = (0..self.n).collect();
        self.complete(program, &mut pairs, &shards[..self.k], &shards[self.k..]);
        shards.iter().flat_map(|&i| shard(&pairs, i)).collect()
    }

    /// With one shard absent this only copies, and so it is also the repair.
    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let (present, absent): (Vec<_>, Vec<_>) = (0..self.n).partition(|&shard| present[shard]);
        let known = present.get(..self.k)?;
        let mut pairs = Symmetric::zero(self.n);
        for &i in present.iter().rev() {
            for (sub_chunk, j) in (0..self.n).filter(|&j| j != i).enumerate() {
                pairs.set(i, j, Value::input(i, sub_chunk));
            }
        }
        self.complete(program, &mut pairs, known, &absent);
        Some(wanted.iter().flat_map(|&i| shard(&pairs, i)).collect())
    }
}

impl fmt::Display for RepairByTransfer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rbt:n={},k={}", self.n, self.k)
    }
}
