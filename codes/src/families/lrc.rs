//! Locally repairable codes.
//!
//! The k data shards lie in l groups of consecutive shards, the first k mod l of them larger by one.
//! Each group has an XOR parity, and g global parities cover all the data. Shards are ordered data,
//! local, global. A lost data or local shard is the XOR of the rest of its group.
//!
//! Any g + 1 losses decode, because the sum of the local parities and the global ones are together
//! the parities of an MDS code. With g <= 1, and with g = 2 where the groups fit [`Subspaces`], so
//! does every pattern that any code with these groups could decode.
//!
//! Huang, Simitci, Xu, Ogus, Calder, Gopalan, Li and Yekhanin, "Erasure coding in Windows Azure
//! Storage", 2012.

use super::code_string::CodeString;
use super::family::Family;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::{byte, reciprocal};
use crate::error::{Error, Result};
use crate::program::steps::{Program, Value};
use crate::stripe::shape::{MAX_SHARDS, Shape};
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

#[derive(Debug)]
struct Lrc {
    k: usize,
    l: usize,
    /// The l local rows and then the g global ones.
    parity: Coefficients,
    /// The group of each data shard and local parity.
    groups: Vec<usize>,
}

pub(super) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (k, l, g) = (string.required("k")?, string.required("l")?, string.required("g")?);
    Error::check_limit("shards", k + l + g, MAX_SHARDS)?;
    if l == 0 || l > k {
        return Err(Error::invalid_code(format!(
            "l, the number of groups, must be from 1 to k, but l = {l} and k = {k}"
        )));
    }
    // Each data shard's group, and its place there counting from 1.
    let size = |group| k / l + usize::from(group < k % l);
    let places: Vec<_> =
        (0..l).flat_map(|group| (1..=size(group)).map(move |place| (group, place))).collect();
    let subspaces = Subspaces::for_groups(l, size(0)).filter(|_| g == 2);
    let parity = Coefficients::from_fn(l + g, k, |row, j| match (row.checked_sub(l), subspaces) {
        (None, _) => Gf256::new(u8::from(places[j].0 == row)),
        (Some(i), Some(subspaces)) => subspaces.element(places[j]).pow(i + 1),
        // A Cauchy matrix of g + 1 rows, scaled so that its first, which is left out, is all ones.
        (Some(i), None) => byte(k ^ j) * reciprocal(byte((k + 1 + i) ^ j)),
    });
    let groups = places.iter().map(|&(group, _)| group).chain(0..l).collect();
    Ok(Arc::new(Lrc { k, l, parity, groups }))
}

/// GF(2)-subspaces of the bytes, any two of which meet only in zero.
///
/// With global rows a and a^2, two losses in each of two groups leave the determinant xy(x + y),
/// where x and y are the sums of each pair's coefficients. A subspace for each group keeps x from y.
#[derive(Clone, Copy)]
struct Subspaces {
    dimension: usize,
    /// An irreducible polynomial of degree 8 - `dimension`.
    modulus: usize,
}

impl Subspaces {
    /// The largest subspaces of which there are enough, if a group fits in one.
    fn for_groups(groups: usize, size: usize) -> Option<Self> {
        [(4, 0x13), (3, 0x25), (2, 0x43), (1, 0x83)]
            .map(|(dimension, modulus)| Self { dimension, modulus })
            .into_iter()
            .find(|subspaces| groups <= (256 >> subspaces.dimension) + 1)
            .filter(|subspaces| size < 1 << subspaces.dimension)
    }

    /// Reading a byte as (high bits, low bits), the subspaces are the lines through the origin:
    /// (0, v), (v, 0), and then (tv, v) for t = 1, 2, ...
    fn element(self, (group, v): (usize, usize)) -> Gf256 {
        byte(match group {
            0 => v,
            1 => v << self.dimension,
            _ => (self.product(group - 1, v) << self.dimension) | v,
        })
    }

    fn product(self, t: usize, v: usize) -> usize {
        (0..self.dimension).rev().fold(0, |sum, bit| {
            let doubled = sum << 1;
            doubled.min(doubled ^ self.modulus) ^ (t * ((v >> bit) & 1))
        })
    }
}

impl Lrc {
    /// The XOR of the rest of a shard's group, if it has one and they are all present.
    fn repair_locally(
        &self,
        program: &mut Program,
        present: &[bool],
        lost: usize,
    ) -> Option<Value> {
        let group = self.groups.get(lost)?;
        let others =
            (0..self.groups.len()).filter(|&shard| self.groups[shard] == *group && shard != lost);
        let others = others.map(|shard| present[shard].then(|| Value::input(shard, 0)));
        Some(program.xor(others.collect::<Option<Vec<_>>>()?))
    }
}

impl Family for Lrc {
    fn shape(&self) -> Shape {
        let parities = self.parity.height();
        Shape { tolerance: parities - self.l + 1, ..Shape::mds(self.k + parities, self.k, 1) }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        [data, &program.apply(&self.parity, data)].concat()
    }

    /// Which other patterns decode is a question of rank, so they go to the solver. It takes local
    /// parities before global ones, and so still repairs locally whatever can be.
    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        wanted.iter().map(|&lost| self.repair_locally(program, present, lost)).collect()
    }
}

impl fmt::Display for Lrc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "lrc:k={},l={},g={}", self.k, self.l, self.parity.height() - self.l)
    }
}
