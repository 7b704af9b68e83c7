//! MISER and compound codes: interference alignment with few sub-chunks.
//!
//! The data nodes, with virtual ones to fill the last group, fall into groups of q. The r parity
//! nodes are in no group, so a shard has only q^groups sub-chunks. Group 0 has the least
//! significant digit. A paired sub-chunk has U = C + 2 C', where C' is its partner, and each layer
//! of parity is the Cauchy matrix B times that layer of U.
//!
//! - MISER has one group, of q = d - k + 1 >= k.
//! - A compound code has q = r and as many groups as k needs. In the paper's form, B is
//!   [C | L_1 C | L_2 C | ...] for the square Cauchy matrix C and diagonal matrices L_g of lambdas.
//!
//! A data shard is rebuilt at the cut-set bound from sub-chunks sent as they are. For a parity
//! shard the helpers compute: see [`contraction`](super::contraction).
//!
//! Cadambe, Huang, Li and Mehrotra, "Polynomial length MDS codes with optimal repair in distributed
//! storage". That paper builds on MISER without defining it, so this is a code with MISER's
//! properties, whose bytes need not be those of other implementations.

use super::contraction::repair_parity;
use super::grid::Grid;
use super::layers::{Layers, PARTNER, Weights};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::binomial;
use crate::error::{Error, Result};
use crate::families::code_string::{CodeString, Hex};
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// The most square submatrices that are checked to accept lambdas. It covers any 20 shards.
const MAX_MINORS: usize = 200_000;

#[derive(Debug)]
struct Compound {
    layers: Layers,
    form: Form,
}

#[derive(Debug)]
enum Form {
    Miser,
    WideCauchy,
    /// For each group but the first, a lambda for each parity shard.
    Lambda(Vec<u8>),
}

pub(crate) fn parse_miser(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let d = string.number("d")?.unwrap_or(n - 1);
    string.finish()?;
    if d < 2 * k - 1 || d >= n {
        let advice = if n < 2 * k { "; for k above n/2 use compound or clay" } else { "" };
        return Err(Error::invalid_code(format!(
            "miser needs 2k - 1 <= d < n, but k = {k}, d = {d} and n = {n}{advice}"
        )));
    }
    Ok(Arc::new(Compound::new(n, k, d - k + 1, Form::Miser)?))
}

pub(crate) fn parse_compound(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let lambdas = string.hex("lambda")?;
    string.finish()?;
    if n == k {
        return Err(Error::invalid_code(format!("compound needs k < n, but both are {n}")));
    }
    let form = match lambdas {
        // With one group there are no lambdas, and the two forms are one.
        Some(lambdas) if k > n - k || !lambdas.is_empty() => Form::Lambda(lambdas),
        _ => Form::WideCauchy,
    };
    Ok(Arc::new(Compound::new(n, k, n - k, form)?))
}

impl Compound {
    fn new(n: usize, k: usize, q: usize, form: Form) -> Result<Self> {
        let (r, groups) = (n - k, k.div_ceil(q));
        Shape::mds(n, k, Grid::count_layers(q, groups)).check_limits()?;
        Error::check_limit(
            "shards, counting those that shortening leaves out,",
            groups * q + r,
            256,
        )?;
        let parity = match &form {
            Form::Miser | Form::WideCauchy => Coefficients::cauchy(r, groups * q),
            Form::Lambda(lambdas) => scaled_copies(k, r, lambdas)?,
        };
        let layers = Layers {
            grid: Grid::little_endian(q, groups),
            parity,
            data_shards: k,
            coupling: [Weights { own: Gf256::ONE, partner: PARTNER }; 2],
        };
        Ok(Self { layers, form })
    }
}

/// The paper's B, if it makes an MDS code: that is, if its k real columns are superregular.
fn scaled_copies(k: usize, r: usize, lambdas: &[u8]) -> Result<Coefficients> {
    let groups = k.div_ceil(r);
    if lambdas.len() != (groups - 1) * r {
        return Err(Error::invalid_code(format!(
            "lambda must be {} bytes of hex, {r} for each group after the first, but has {}",
            (groups - 1) * r,
            lambdas.len()
        )));
    }
    let minors = binomial(k + r, r);
    if minors > MAX_MINORS {
        return Err(Error::TooLarge {
            what: "loss patterns to check for these lambdas",
            actual: minors,
            limit: MAX_MINORS,
            advice: Some("leave out lambda, and no check is needed".into()),
        });
    }
    let cauchy = Coefficients::cauchy(r, r);
    let entry = |row: usize, column: usize| {
        let lambda = (column / r).checked_sub(1).map_or(1, |group| lambdas[group * r + row]);
        Gf256::new(lambda) * cauchy[(row, column % r)]
    };
    if !Coefficients::from_fn(r, k, entry).is_superregular() {
        return Err(Error::invalid_code(format!(
            "with lambda={} the code is not MDS: some loss of {r} shards would be fatal; leave out lambda",
            Hex(lambdas)
        )));
    }
    Ok(Coefficients::from_fn(r, groups * r, entry))
}

impl Family for Compound {
    fn shape(&self) -> Shape {
        self.layers.shape()
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        self.layers.encode(program, data)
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
        self.layers.decode(program, present, wanted)
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        let code = &self.layers;
        Ok(Vec::from_iter(match *situation.lost {
            [lost] if lost >= code.data_shards => repair_parity(code, draft, situation, lost),
            _ => code.repair(&mut draft.newcomer, situation.lost, &situation.by_cost()),
        }))
    }
}

impl fmt::Display for Compound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, k) = (self.layers.shards(), self.layers.data_shards);
        match &self.form {
            Form::Miser => write!(f, "miser:n={n},k={k},d={}", self.layers.helpers()),
            Form::WideCauchy => write!(f, "compound:n={n},k={k}"),
            Form::Lambda(lambdas) => write!(f, "compound:n={n},k={k},lambda={}", Hex(lambdas)),
        }
    }
}
