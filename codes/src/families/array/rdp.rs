//! Row-diagonal parity.
//!
//! The array has rows 0..p-1. Data fills columns 0..k, columns k..p-1 are zero, and column p - 1
//! is the XOR of each row. Row d of the last shard is the XOR of the cells (i, j) of all those
//! columns with i + j = d (mod p). Diagonal p - 1 is not stored.
//!
//! Each column misses one diagonal, so with two lost some diagonal has a single unknown. That
//! cell's row gives another, and so on in a zigzag.
//!
//! Corbett et al., "Row-diagonal parity for double disk failure correction", 2004.

use super::groups::{self, Group};
use crate::error::Result;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::{Minimize, Situation};
use crate::stripe::shape::Shape;
use std::fmt;

#[derive(Debug)]
pub(super) struct Rdp {
    k: usize,
    p: usize,
}

impl Rdp {
    pub fn new(k: usize, p: usize) -> Self {
        Self { k, p }
    }

    /// The row in which a diagonal crosses a data shard or the row parity, if it does.
    fn crossing(&self, diagonal: usize, shard: usize) -> Option<usize> {
        let column = if shard == self.k { self.p - 1 } else { shard };
        Some((diagonal + self.p - column) % self.p).filter(|&row| row < self.p - 1)
    }

    /// The rows, then the diagonals.
    fn groups(&self) -> Vec<Group> {
        let (k, rows) = (self.k, self.p - 1);
        let row = |row| (0..=k).map(|shard| shard * rows + row).collect();
        let diagonal = |d| {
            let cells = (0..=k).filter_map(|shard| Some(shard * rows + self.crossing(d, shard)?));
            cells.chain([(k + 1) * rows + d]).collect()
        };
        (0..rows).map(row).chain((0..rows).map(diagonal)).collect()
    }

    /// The diagonal parity has just one group for each cell. But row 0 XORs to zero, so it can be
    /// added to every even diagonal. That cancels the cell of row 0 in each even column.
    fn repair_diagonals(&self, draft: &mut Draft) -> Vec<Value> {
        let rows = self.p - 1;
        let mut shares = Vec::new();
        for shard in 0..=self.k {
            shares.push(draft.ask(shard, |helper, own| {
                let share = |d: usize| {
                    let added = d.is_multiple_of(2).then_some(0);
                    helper.xor(self.crossing(d, shard).into_iter().chain(added).map(|row| own[row]))
                };
                (0..rows).map(share).collect()
            }));
        }
        (0..rows).map(|d| draft.newcomer.xor(shares.iter().map(|share| share[d]))).collect()
    }
}

impl Family for Rdp {
    fn shape(&self) -> Shape {
        Shape::mds(self.k + 2, self.k, self.p - 1)
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        groups::encode(program, self.shape(), &self.groups(), data, |cell| cell < data.len())
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        groups::decode(program, self.shape(), &self.groups(), present, wanted)
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        if situation.lost == [self.k + 1]
            && situation.minimize == Minimize::Network
            && !situation.available[..=self.k].contains(&false)
        {
            return Ok(vec![self.repair_diagonals(draft)]);
        }
        // At full length any even split between rows and diagonals is best.
        let (shape, groups) = (self.shape(), self.groups());
        Ok(Vec::from_iter(groups::repair(&mut draft.newcomer, shape, &groups, situation, |i| i)))
    }
}

impl fmt::Display for Rdp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rdp:k={},p={}", self.k, self.p)
    }
}
