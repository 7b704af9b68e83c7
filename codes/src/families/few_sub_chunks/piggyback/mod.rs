//! Piggybacking: two Reed-Solomon words, with sums of one's symbols added to some of the other's.
//!
//! A shard is two halves. Taken across the shards, each half is a codeword, except that at a few
//! *head* shards a piggyback is added: a sum of the other halves of a group. To repair a member of
//! the group, decode the one codeword. That gives one lost half, and at the head it lays bare the
//! piggyback, in which the other lost half is the only unknown.
//!
//! Rashmi, Shah and Ramchandran, "A piggybacking design framework for read- and download-efficient
//! distributed storage codes", 2013. Wang, "Bidirectional piggybacking design for systematic nodes
//! with sub-packetization l = 2", 2025. The [`layout`]s are variants of theirs.

mod halves;
mod lambdas;
mod layout;

use super::check_parities;
use super::local::LocalRepair;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::{Family, left_out};
use crate::families::reed_solomon::matrices::ParityMatrix;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use layout::Layout;
use std::fmt;
use std::sync::Arc;

#[derive(Debug)]
struct Piggybacked {
    ways: usize,
    matrix: ParityMatrix,
    layout: Layout,
    repair: LocalRepair,
}

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let m = n - k;
    let ways = string.choice("ways", &[("1", 1), ("2", 2)])?.unwrap_or(2);
    let matrix = string.choice("matrix", &ParityMatrix::NAMES)?.unwrap_or_default();
    string.finish()?;
    check_parities("piggyback", k, m)?;
    let parity = matrix.parity(Field::Gf256, k, m)?;
    let refuse = |reason: String| {
        let name = matrix.name();
        Error::invalid_code(format!("{reason}; use piggyback:k={k},m={m},ways=1,matrix={name}"))
    };
    let layout = match ways {
        1 => Layout::one_way(&parity),
        _ if k + 2 < m => {
            return Err(refuse(format!("ways=2 needs k >= m - 2, but this is {k}+{m}")));
        }
        _ => lambdas::find(matrix, &parity).ok_or_else(|| {
            refuse(format!(
                "no coefficients were found with which ways=2 at {k}+{m} survives every loss of \
                 {m} shards"
            ))
        })?,
    };
    let repair = LocalRepair {
        shape: Shape { helpers: k + 1, ..Shape::mds(n, k, 2) },
        checks: layout.checks(),
        neighbourhoods: layout.neighbourhoods(),
    };
    Ok(Arc::new(Piggybacked { ways, matrix, layout, repair }))
}

impl Family for Piggybacked {
    fn shape(&self) -> Shape {
        self.repair.shape
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let Shape { shards, needed, .. } = self.shape();
        let parities = Vec::from_iter(needed..shards);
        halves::complete(program, &self.layout, &parities, |shard, half| data[2 * shard + half])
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
        if let Some(repaired) = self.repair.of_lone_loss(program, present) {
            return Some(repaired);
        }
        let shape = self.shape();
        // Parities 0 and 1 ride only on each other, so leaving out both adds no unknown to the rest.
        let absent = left_out(present, shape.tolerance, shape.needed..shape.shards)?;
        Some(shape.pick(&halves::complete(program, &self.layout, &absent, Value::input), wanted))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(self.repair.offers(&mut draft.newcomer, situation))
    }
}

impl fmt::Display for Piggybacked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape { needed: k, tolerance: m, .. } = self.shape();
        write!(f, "piggyback:k={k},m={m},ways={},matrix={}", self.ways, self.matrix.name())
    }
}
