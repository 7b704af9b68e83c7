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
mod mds;
mod repair;
mod ring;
mod solve;

pub(super) use mds::is_mds;

use super::circuit::{Circuit, Schedule};
use super::groups::{Group, cells_of, known_cells, peel};
use crate::Result;
use crate::family::{Family, Shape};
use crate::program::{Program, Value};
use crate::repair::{Draft, Situation};
use column::Column;
use solve::System;
use std::fmt;

#[derive(Debug)]
pub(super) struct EvenOdd {
    k: usize,
    p: usize,
    /// Of each parity shard, modulo p. The first is 0.
    slopes: Vec<usize>,
    is_star: bool,
}

impl EvenOdd {
    pub fn extended(k: usize, m: usize, p: usize) -> Self {
        Self { k, p, slopes: (0..m).collect(), is_star: false }
    }

    pub fn star(k: usize, p: usize) -> Self {
        Self { k, p, slopes: vec![0, 1, p - 1], is_star: true }
    }

    fn cell(&self, shard: usize, row: usize) -> usize {
        shard * (self.p - 1) + row
    }

    /// The adjusters are numbered after the stripe's cells.
    fn adjuster(&self, parity: usize) -> usize {
        self.cell(self.k + self.slopes.len(), parity)
    }

    /// The stripe's cells and then the adjusters, of which only S_0 = 0 is known.
    fn cells(&self, present: &[bool]) -> Vec<Option<Value>> {
        let mut cells = known_cells(self.shape(), present);
        cells.extend(self.slopes.iter().map(|&slope| (slope == 0).then_some(Value::Zero)));
        cells
    }

    /// Line d of one parity, with its adjuster and its parity cell if it has one.
    fn line(&self, parity: usize, d: usize) -> Group {
        let (p, slope) = (self.p, self.slopes[parity]);
        let data = (0..self.k).map(|j| (j, (d + (p - slope) * j) % p));
        let stored = data.chain([(self.k + parity, d)]).filter(|&(_, row)| row < p - 1);
        stored.map(|(shard, row)| self.cell(shard, row)).chain([self.adjuster(parity)]).collect()
    }

    /// The parities whose shards are present.
    fn parities(&self, present: &[bool]) -> Vec<usize> {
        (0..self.slopes.len()).filter(|parity| present[self.k + parity]).collect()
    }

    /// Works line by line. That is enough to find one data column from one `used` parity, or two
    /// from the row parity and another, and then to compute any parity.
    fn zigzag(
        &self,
        cells: &[Option<Value>],
        used: &[usize],
        wanted: &[usize],
    ) -> Option<Schedule> {
        let mut groups = Vec::new();
        for &parity in used {
            groups.extend((0..self.p).map(|d| self.line(parity, d)));
        }
        // Taking the slopes in turn spreads the first reads, which miss the cache, over the steps.
        for d in (0..self.p).rev() {
            let computed = wanted.iter().filter_map(|shard| shard.checked_sub(self.k));
            groups.extend(computed.map(|parity| self.line(parity, d)));
        }
        if let [0, parity] = *used {
            // The rows and the lines each cover all the data, and p - 1 adjusters cancel.
            let columns = cells_of(self.shape(), &[self.k, self.k + parity]);
            groups.push([columns, vec![self.adjuster(parity)]].concat());
        }
        peel(&groups, cells, &cells_of(self.shape(), wanted))
    }

    /// The sum of x^(slope j) times each data column j that is known.
    fn weighted(&self, circuit: &mut Circuit, slope: usize, columns: &[Option<Column>]) -> Column {
        let data = columns[..self.k].iter().enumerate();
        let terms: Vec<_> = data.filter_map(|(j, a)| Some((slope * j, a.as_ref()?))).collect();
        Column::sum(circuit, self.p, &terms)
    }

    /// Decodes by algebra on whole columns, of which the first `isolated` are found one by one.
    fn eliminate(&self, present: &[bool], wanted: &[usize], isolated: usize) -> Option<Schedule> {
        let (k, p) = (self.k, self.p);
        let (mut circuit, cells) = Circuit::over(known_cells(self.shape(), present));
        let mut columns: Vec<_> = cells.chunks(p - 1).map(Column::stored).collect();
        let mut syndromes = Vec::new();
        for (&slope, parity) in self.slopes.iter().zip(&columns[k..]) {
            let Some(parity) = parity else { continue };
            let rest = self.weighted(&mut circuit, slope, &columns);
            syndromes.push((slope, Column::sum(&mut circuit, p, &[(0, parity), (0, &rest)])));
        }
        let lost = (0..k).filter(|&j| !present[j]).collect();
        for (j, column) in (System { p, lost, syndromes }).solve(&mut circuit, isolated)? {
            columns[j] = Some(column);
        }
        let mut results = Vec::new();
        for &shard in wanted {
            let column = match &columns[shard] {
                Some(column) => column.clone(),
                None => self.weighted(&mut circuit, self.slopes[shard - k], &columns),
            };
            results.extend_from_slice(column.reduced(&mut circuit).rows());
        }
        Some(circuit.schedule(results))
    }
}

impl Family for EvenOdd {
    fn shape(&self) -> Shape {
        Shape::mds(self.k + self.slopes.len(), self.k, self.p - 1)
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
