//! EVENODD, and its extensions to more parities: slopes 0, 1, .., m - 1, or STAR's 0, 1 and -1.
//!
//! Data fills rows 0..p-1 of columns 0..k. Row p - 1 and columns k..p are imaginary zeros. Line
//! (v, d) is the cells (i, j) with i + vj = d (mod p), and the adjuster S_v is the XOR of line
//! (v, p - 1). Row d of the parity shard of slope v is S_v plus the XOR of line (v, d).
//!
//! With a column read as a polynomial, row i times x^i, that parity is the sum of x^(vj) times
//! column j, modulo 1 + x + .. + x^(p-1).
//!
//! Blaum, Brady, Bruck and Menon, "EVENODD", 1995. Blaum, Bruck and Vardy, "MDS array codes with
//! independent parity symbols", 1996. Huang and Xu, "STAR", 2008.

mod column;
pub(super) mod lines;
pub(super) mod mds;
mod repair;
mod ring;
mod solve;

use super::circuit::Schedule;
use crate::error::Result;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use lines::EvenOdd;
use std::fmt;

impl Family for EvenOdd {
    fn shape(&self) -> Shape {
        EvenOdd::shape(self)
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let shards = self.shape().shards;
        let mut cells = self.cells(&vec![false; shards]);
        cells.iter_mut().zip(data).for_each(|(cell, &value)| *cell = Some(value));
        let schedule = self.zigzag(&cells, &[], &Vec::from_iter(0..shards));
        schedule.expect("each line gives an adjuster or a parity cell").write(program)
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let lost = present[..self.k].iter().filter(|&&present| !present).count();
        let parities = self.parities(present);
        let used = parities.get(..lost)?;
        let schedule = match used {
            [] | [_] | [0, _] => self.zigzag(&self.cells(present), used, wanted),
            _ => {
                let ways = (0..lost).filter_map(|count| self.eliminate(present, wanted, count));
                // Isolating a column takes up to p / 2 terms a cell, which pays only for small p.
                ways.take(if self.p < 20 { lost } else { 1 }).min_by_key(Schedule::cost)
            }
        };
        Some(schedule?.write(program))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(repair::offers(self, draft, situation))
    }
}

impl fmt::Display for EvenOdd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { k, p, .. } = *self;
        if self.is_star {
            write!(f, "star:k={k},p={p}")
        } else {
            write!(f, "evenodd:k={k},m={},p={p}", self.slopes.len())
        }
    }
}
