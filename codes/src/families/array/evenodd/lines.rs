//! The lines of an EVENODD code, and the two ways to decode it.

use super::column::Column;
use super::solve::System;
use crate::families::array::circuit::{Circuit, Schedule};
use crate::families::array::groups::{Group, cells_of, known_cells, peel};
use crate::program::steps::Value;
use crate::stripe::shape::Shape;

#[derive(Debug)]
pub(crate) struct EvenOdd {
    pub k: usize,
    pub p: usize,
    /// Of each parity shard, modulo p. The first is 0.
    pub slopes: Vec<usize>,
    pub is_star: bool,
}

impl EvenOdd {
    pub fn extended(k: usize, m: usize, p: usize) -> Self {
        Self { k, p, slopes: (0..m).collect(), is_star: false }
    }

    pub fn star(k: usize, p: usize) -> Self {
        Self { k, p, slopes: vec![0, 1, p - 1], is_star: true }
    }

    pub(super) fn shape(&self) -> Shape {
        Shape::mds(self.k + self.slopes.len(), self.k, self.p - 1)
    }

    pub(super) fn cell(&self, shard: usize, row: usize) -> usize {
        shard * (self.p - 1) + row
    }

    /// The adjusters are numbered after the stripe's cells.
    pub(super) fn adjuster(&self, parity: usize) -> usize {
        self.cell(self.k + self.slopes.len(), parity)
    }

    /// The stripe's cells and then the adjusters, of which only S_0 = 0 is known.
    pub(super) fn cells(&self, present: &[bool]) -> Vec<Option<Value>> {
        let mut cells = known_cells(self.shape(), present);
        cells.extend(self.slopes.iter().map(|&slope| (slope == 0).then_some(Value::Zero)));
        cells
    }

    /// Line d of one parity, with its adjuster and its parity cell if it has one.
    pub(super) fn line(&self, parity: usize, d: usize) -> Group {
        let (p, slope) = (self.p, self.slopes[parity]);
        let data = (0..self.k).map(|j| (j, (d + (p - slope) * j) % p));
        let stored = data.chain([(self.k + parity, d)]).filter(|&(_, row)| row < p - 1);
        stored.map(|(shard, row)| self.cell(shard, row)).chain([self.adjuster(parity)]).collect()
    }

    /// The parities whose shards are present.
    pub(super) fn parities(&self, present: &[bool]) -> Vec<usize> {
        (0..self.slopes.len()).filter(|parity| present[self.k + parity]).collect()
    }

    /// Works line by line. That is enough to find one data column from one `used` parity, or two
    /// from the row parity and another, and then to compute any parity.
    pub(super) fn zigzag(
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
    pub(super) fn eliminate(
        &self,
        present: &[bool],
        wanted: &[usize],
        isolated: usize,
    ) -> Option<Schedule> {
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
