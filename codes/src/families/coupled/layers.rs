//! A coupled-layer code, and which layers each of its operations visits.
//!
//! Nodes are numbered data, virtual, parity. A virtual node stores zeros and is not a shard. Each
//! stored sub-chunk C has an *uncoupled* value U: itself if it is unpaired, and otherwise a fixed
//! combination of itself and its partner. In each layer, the U form a codeword of the scalar code.

use super::grid::{Cell, Grid};
use super::sweep::Sweep;
use crate::family::Shape;
use crate::matrix::Matrix;
use crate::program::{Program, Value};
use gf_kernels::Gf256;

/// The most shards beside the lost ones that a repair treats as lost because they cannot help.
/// More would save little, and planning for each of many lost shards in turn would take long.
const MAX_SILENT_MATES: usize = 3;

/// A coefficient times a value.
pub(super) type Term = (Gf256, Value);

/// U = `own` * C + `partner` * the partner's C. Neither is zero.
#[derive(Clone, Copy, Debug)]
pub(super) struct Weights {
    pub own: Gf256,
    pub partner: Gf256,
}

#[derive(Debug)]
pub(super) struct Layers {
    pub grid: Grid,
    /// The scalar code: a row for each parity node, a column for each data or virtual node.
    pub parity: Matrix,
    /// k.
    pub data_shards: usize,
    /// For the node of a pair with the lower number, then for the other.
    pub coupling: [Weights; 2],
}

impl Layers {
    pub fn shards(&self) -> usize {
        self.data_shards + self.parity.height()
    }

    pub fn nodes(&self) -> usize {
        self.parity.width() + self.parity.height()
    }

    /// d = k + q - 1.
    pub fn helpers(&self) -> usize {
        self.data_shards + self.grid.group_size - 1
    }

    pub fn shape(&self) -> Shape {
        let mds = Shape::mds(self.shards(), self.data_shards, self.grid.layers());
        Shape { helpers: self.helpers(), ..mds }
    }

    pub fn node(&self, shard: usize) -> usize {
        shard.checked_sub(self.data_shards).map_or(shard, |index| self.parity.width() + index)
    }

    /// The weights in a paired cell's uncoupled value.
    pub fn weights(&self, cell: Cell, partner: Cell) -> Weights {
        self.coupling[usize::from(cell.node > partner.node)]
    }

    /// The terms of a cell's uncoupled value, if `stored` knows them. An unused term is zero.
    pub fn uncoupled(
        &self,
        cell: Cell,
        stored: impl Fn(Cell) -> Option<Value>,
    ) -> Option<[Term; 2]> {
        let own = stored(cell)?;
        let Some(partner) = self.grid.partner(cell) else {
            return Some([(Gf256::ONE, own), (Gf256::ONE, Value::Zero)]);
        };
        let weights = self.weights(cell, partner);
        Some([(weights.own, own), (weights.partner, stored(partner)?)])
    }

    /// Encoding is decoding with the parity shards lost.
    pub fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let (k, layers) = (self.data_shards, self.grid.layers());
        let given = |shard, layer| data[shard * layers + layer];
        let (sources, parity): (Vec<_>, Vec<_>) = (0..self.shards()).partition(|&shard| shard < k);
        let parity = Sweep::new(self, program, &sources, &parity).run(|_| true, given);
        [data, &parity.expect("the data determines the parity")].concat()
    }

    /// Visits only the layers that a repair would if that can be done, and otherwise all.
    pub fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let sources: Vec<_> = (0..self.shards()).filter(|&shard| present[shard]).collect();
        if sources.len() < self.data_shards {
            return None;
        }
        self.repair(program, wanted, &sources)
            .or_else(|| Sweep::new(self, program, &sources, wanted).run(|_| true, Value::input))
    }

    /// Rebuilds shards from just the layers in which one of them is unpaired, or returns `None` if
    /// that cannot be done or would read as much as decoding. `candidates` can help, best first.
    ///
    /// In such a layer the whole of that node's group is unknown, since the others' partners are
    /// its own sub-chunks in the layers not read. So the rest of the group must help, and one that
    /// cannot is treated as lost too. Checks that are left over let other shards stay aloof.
    pub fn repair(
        &self,
        program: &mut Program,
        lost: &[usize],
        candidates: &[usize],
    ) -> Option<Vec<Value>> {
        let group_of = |shard| self.grid.group_of(self.node(shard));
        let groups: Vec<_> = lost.iter().map(|&shard| group_of(shard)).collect::<Option<_>>()?;
        let is_mate = |shard: &usize| group_of(*shard).is_some_and(|group| groups.contains(&group));
        let targets: Vec<_> = (0..self.shards())
            .filter(|shard| is_mate(shard) && !candidates.contains(shard))
            .collect();
        if targets.len() > lost.len() + MAX_SILENT_MATES {
            return None;
        }
        let targets_in = |&group| targets.iter().filter(|&&t| group_of(t) == Some(group)).count();
        let needed = self.helpers() + 1 - groups.iter().map(targets_in).min()?;
        let (mut helpers, others): (Vec<_>, Vec<_>) = candidates.iter().copied().partition(is_mate);
        helpers.extend(others.get(..needed.saturating_sub(helpers.len()))?);

        let is_read = |layer| {
            let is_unpaired =
                |&shard| self.grid.partner(Cell { node: self.node(shard), layer }).is_none();
            targets.iter().any(is_unpaired)
        };
        let read = (0..self.grid.layers()).filter(|&layer| is_read(layer)).count();
        if read * helpers.len() >= self.data_shards * self.grid.layers() {
            return None;
        }
        Sweep::new(self, program, &helpers, lost).run(is_read, Value::input)
    }
}
