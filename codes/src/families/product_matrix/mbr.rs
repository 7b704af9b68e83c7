//! The minimum-bandwidth code: k <= d < n, α = d, M = kd - k(k - 1)/2.
//!
//! X is a symmetric d x d matrix that is zero where both indices are k or more. The object fills the
//! upper triangle of its first k rows, row by row. Shard i is ψ(i) X. Entry t of ψ(i) is Lagrange
//! basis polynomial t evaluated at i: that of the points 0..k for t < k, and of 0..d for the rest.
//! So shard i < k is row i of X, any d rows ψ are independent, and so are any k in their first k
//! entries.

use super::regenerate::{Regenerate, elements, parameters};
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::families::symmetric::Symmetric;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// Keeps every program to some tens of megabytes.
const MAX_COEFFICIENTS: usize = 1 << 21;

#[derive(Debug)]
struct Mbr {
    k: usize,
    d: usize,
    /// ψ(i) for each shard.
    psi: Coefficients,
}

/// Each of `rows` times X, one after another.
fn shards(program: &mut Program, rows: &Coefficients, message: &Symmetric) -> Vec<Value> {
    let columns: Vec<_> = message.0.iter().map(|column| program.apply(rows, column)).collect();
    (0..rows.height()).flat_map(|row| columns.iter().map(move |column| column[row])).collect()
}

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k, d) = parameters(string)?;
    Error::check_limit("coefficients (n * k * d)", n * k * d, MAX_COEFFICIENTS)?;
    let [of_k, of_d] =
        [k, d].map(|count| Coefficients::lagrange(&elements(0..n), &elements(0..count)));
    let psi = Coefficients::from_fn(n, d, |i, t| if t < k { of_k[(i, t)] } else { of_d[(i, t)] });
    Ok(Arc::new(Mbr { k, d, psi }))
}

impl Mbr {
    /// Takes a column of X, with the `spares`' sub-chunks in the place of its `unknown` entries, to
    /// those entries.
    fn recovery(&self, unknown: &[usize], spares: &[usize]) -> Coefficients {
        let mut equations = self.psi.select_rows(spares);
        for row in 0..spares.len() {
            for (column, &i) in unknown.iter().enumerate() {
                equations[(row, i)] = Gf256::new(u8::from(row == column));
            }
        }
        let inverse = self.psi.select(spares, unknown).inverse();
        inverse.expect("any k shards decode").times(&equations)
    }

    /// X, a column at a time, from exactly M sub-chunks of the first k shards present.
    fn read_message(&self, program: &mut Program, present: &[bool]) -> Option<Symmetric> {
        let (kept, lost): (Vec<_>, Vec<_>) = (0..self.k).partition(|&shard| present[shard]);
        let spares: Vec<_> = (self.k..present.len()).filter(|&shard| present[shard]).collect();
        let spares = spares.get(..lost.len())?;
        let mut message = Symmetric::zero(self.d);
        for &i in kept.iter().rev() {
            (0..self.d).for_each(|j| message.set(i, j, Value::input(i, j)));
        }
        let mut solve = |t: usize, unknown: &[usize], recovery: &Coefficients| {
            let mut column = message.0[t].clone();
            unknown.iter().zip(spares).for_each(|(&i, &spare)| column[i] = Value::input(spare, t));
            let values = program.apply(recovery, &column);
            unknown.iter().zip(values).for_each(|(&i, value)| message.set(i, t, value));
        };
        // These columns end in zeros. By symmetry they then give the ends of the others.
        let recovery = self.recovery(&lost, spares);
        (self.k..self.d).for_each(|t| solve(t, &lost, &recovery));
        // Each column that is solved leaves one unknown fewer in the next.
        for count in (1..=lost.len()).rev() {
            let unknown = &lost[..count];
            solve(unknown[count - 1], unknown, &self.recovery(unknown, &spares[..count]));
        }
        Some(message)
    }
}

impl Family for Mbr {
    fn shape(&self) -> Shape {
        let (k, d) = (self.k, self.d);
        Shape {
            helpers: d,
            data_sub_chunks: k * d - k * (k - 1) / 2,
            ..Shape::mds(self.psi.height(), k, d)
        }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let mut message = Symmetric::zero(self.d);
        let triangle = (0..self.k).flat_map(|i| (i..self.d).map(move |j| (i, j)));
        triangle.zip(data).for_each(|((i, j), &value)| message.set(i, j, value));
        let parities = Coefficients::from_rows(self.d, self.psi.rows().skip(self.k));
        [message.0[..self.k].concat(), shards(program, &parities, &message)].concat()
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let message = self.read_message(program, present)?;
        Some(shards(program, &self.psi.select_rows(wanted), &message))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(self.repair(draft, situation).into_iter().collect())
    }
}

impl Regenerate for Mbr {
    fn projection(&self, lost: usize) -> Coefficients {
        self.psi.select_rows(&[lost])
    }

    /// Helper i has sent ψ(i) times the lost shard: the value at i of a polynomial of degree below
    /// d. The first d rows ψ, which are their own inverse, take its values at 0..d to the shard.
    fn regenerate(
        &self,
        program: &mut Program,
        _lost: usize,
        helpers: &[usize],
        sent: &[Value],
    ) -> Vec<Value> {
        let interpolation =
            Coefficients::lagrange(&elements(0..self.d), &elements(helpers.iter().copied()));
        let values = program.apply(&interpolation, sent);
        program.apply(&Coefficients::from_rows(self.d, self.psi.rows().take(self.d)), &values)
    }
}

impl fmt::Display for Mbr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "pm-mbr:n={},k={},d={}", self.psi.height(), self.k, self.d)
    }
}
