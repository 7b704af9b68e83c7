//! A coupled-layer code.
//!
//! Nodes are numbered data, virtual, parity. A virtual node stores zeros and is not a shard. Each
//! stored sub-chunk C has an *uncoupled* value U: itself if it is unpaired, and otherwise a fixed
//! combination of itself and its partner. In each layer, the U form a codeword of the scalar code.

use super::grid::{Cell, Grid};
use crate::algebra::coefficients::Coefficients;
use crate::program::steps::Value;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;

/// The weight of a partner in MISER and compound codes. Anything but 0 and 1 would serve.
pub(super) const PARTNER: Gf256 = Gf256::new(2);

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
    pub parity: Coefficients,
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
}
