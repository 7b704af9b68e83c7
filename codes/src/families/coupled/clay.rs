//! Clay codes, laid out as Ceph's defaults lay them out.
//!
//! With q = d - k + 1, virtual nodes bring the number of nodes up to a multiple of q, and all of
//! them, parity too, fall into t groups of q. A shard has q^t sub-chunks, and group 0 has the most
//! significant digit. Of a pair, let a be the node with the higher number:
//!
//! ```text
//! U_a = C_a + C_b        U_b = C_a + 0x8f C_b
//! ```
//!
//! Each layer of U is a codeword of Jerasure's Reed-Solomon code. Any shard is rebuilt from 1/q of
//! each of d others, which is the cut-set bound.
//!
//! Vajha et al., "Clay codes: moulding MDS codes to yield an MSR code", FAST 2018.

use super::grid::Grid;
use super::layers::{Layers, Weights};
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::families::reed_solomon::matrices::ParityMatrix;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

const COUPLING: [Weights; 2] = [
    Weights { own: Gf256::new(0x8f), partner: Gf256::ONE },
    Weights { own: Gf256::ONE, partner: Gf256::ONE },
];

#[derive(Debug)]
struct Clay(Layers);

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let d = string.number("d")?.unwrap_or(n - 1);
    string.finish()?;
    if d <= k || d >= n {
        return Err(Error::invalid_code(format!(
            "clay needs k < d < n, and so m >= 2, but k = {k}, d = {d} and n = {n}"
        )));
    }
    let (m, q) = (n - k, d - k + 1);
    let groups = n.div_ceil(q);
    Shape::mds(n, k, Grid::count_layers(q, groups)).check_limits()?;
    Ok(Arc::new(Clay(Layers {
        grid: Grid::big_endian(q, groups),
        parity: ParityMatrix::Jerasure.parity(Field::Gf256, q * groups - m, m)?,
        data_shards: k,
        coupling: COUPLING,
    })))
}

impl Family for Clay {
    fn shape(&self) -> Shape {
        self.0.shape()
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        self.0.encode(program, data)
    }

    fn data_comes_first(&self) -> bool {
        true
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        self.0.decode(program, present, wanted)
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(Vec::from_iter(self.0.repair(&mut draft.newcomer, situation.lost, &situation.by_cost())))
    }
}

impl fmt::Display for Clay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(code) = self;
        write!(f, "clay:k={},m={},d={}", code.data_shards, code.parity.height(), code.helpers())
    }
}
