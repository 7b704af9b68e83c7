//! X-code: a p by p array with data in rows 0..p-2 and parity in the last two rows.
//!
//! ```text
//! a[p-2][j] = sum over t < p-2 of a[t][j+t+2]
//! a[p-1][j] = sum over t < p-2 of a[t][j-t-2]        columns mod p
//! ```
//!
//! Each group misses one column, so two lost columns come back in zigzags.
//!
//! Shortening keeps the first k + 2 columns and sets the others to zero, parity and all. A group
//! whose parity cell has gone takes over one of its data cells. The stripes left are some of the
//! full code's, so any two columns can still be lost.
//!
//! Xu and Bruck, "X-code: MDS array codes with optimal encoding", 1999.

use super::groups::{self, Group};
use crate::error::Result;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use std::fmt;

#[derive(Debug)]
pub(super) struct XCode {
    k: usize,
    p: usize,
}

impl XCode {
    pub fn new(k: usize, p: usize) -> Self {
        Self { k, p }
    }

    /// The p groups of row p - 2, then those of row p - 1, each with its cells by rising row.
    fn groups(&self) -> Vec<Group> {
        let p = self.p;
        let group = |index: usize| {
            let (j, parity_row, step) = (index % p, p - 2 + index / p, [1, p - 1][index / p]);
            let cells = (0..p - 2).map(|t| (t, (j + step * (t + 2)) % p)).chain([(parity_row, j)]);
            cells.filter(|&(_, column)| column < self.k + 2).map(|(t, j)| j * p + t).collect()
        };
        (0..2 * p).map(group).collect()
    }

    /// Which cells hold data. Going round the groups in order, one without a parity cell takes its
    /// first cell whose other group has one. Parity can so be computed in the reverse order.
    fn data_cells(&self, groups: &[Group]) -> Vec<bool> {
        let (p, shards) = (self.p, self.k + 2);
        let mut holds_data: Vec<_> = (0..shards * p).map(|cell| cell % p < p - 2).collect();
        let mut has_parity: Vec<_> = (0..2 * p).map(|index| index % p < shards).collect();
        // The two groups through a cell of column c belong to columns j and 2c - j.
        let other =
            |index: usize, cell: usize| (1 - index / p) * p + (2 * (cell / p) + p - index % p) % p;
        for _round in 0..2 * p {
            for (index, group) in groups.iter().enumerate() {
                if !has_parity[index]
                    && let Some(&cell) = group.iter().find(|&&cell| has_parity[other(index, cell)])
                {
                    (holds_data[cell], has_parity[index]) = (false, true);
                }
            }
        }
        holds_data
    }
}

impl Family for XCode {
    fn shape(&self) -> Shape {
        Shape::mds(self.k + 2, self.k, self.p)
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let groups = self.groups();
        let holds_data = self.data_cells(&groups);
        groups::encode(program, self.shape(), &groups, data, |cell| holds_data[cell])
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
        // At full length it is best to alternate, starting again at an odd row near the middle.
        let restart = ((self.p - 3) / 2) | 1;
        let rule = |row| if row < restart { row } else { row - restart };
        let (shape, groups) = (self.shape(), self.groups());
        Ok(Vec::from_iter(groups::repair(&mut draft.newcomer, shape, &groups, situation, rule)))
    }
}

impl fmt::Display for XCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { k, p } = *self;
        if k + 2 == p { write!(f, "xcode:p={p}") } else { write!(f, "xcode:k={k},p={p}") }
    }
}
