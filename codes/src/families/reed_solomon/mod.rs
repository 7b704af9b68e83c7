//! Systematic scalar codes: Reed-Solomon, and the caller's own parity matrix.
//!
//! Parity i is the sum over j of P[i][j] times data j. To decode, each lost data shard changes
//! places with a surviving parity in these equations, by one step of elimination. Every rebuild is
//! then a single matrix over k shards.
//!
//! Reed and Solomon, "Polynomial codes over certain finite fields", 1960.

mod locator;
mod matrices;
mod points;

pub(crate) use locator::Locator;
pub(crate) use matrices::Named;
pub(crate) use points::{Places, Points};

use crate::family::{Family, Shape};
use crate::field::Field;
use crate::matrix::Matrix;
use crate::program::{Program, Value};
use crate::repair::{Draft, Situation};
use crate::spec::{Hex, Spec};
use crate::{Code, Error, Result, trace};
use std::fmt;
use std::sync::{Arc, OnceLock};

#[derive(Debug)]
pub(crate) struct ReedSolomon {
    /// P: m rows of k.
    pub parity: Matrix,
    pub field: Field,
    /// `None` for the caller's own matrix.
    pub name: Option<Named>,
    tolerance: usize,
    places: OnceLock<Option<Places>>,
    pub schemes: trace::SchemeCache,
}

impl ReedSolomon {
    fn new(parity: Matrix, field: Field, name: Option<Named>, tolerance: usize) -> Self {
        Self {
            parity,
            field,
            name,
            tolerance,
            places: OnceLock::new(),
            schemes: Default::default(),
        }
    }

    /// `None` unless this is a generalized Reed-Solomon code with two parities or more.
    pub fn places(&self) -> Option<&Places> {
        self.places.get_or_init(|| Places::of(&self.parity)).as_ref()
    }
}

impl Code {
    /// Reed-Solomon with the default matrix: the same as parsing `rs:K+M`, and the same bytes as
    /// ISA-L's Cauchy matrix.
    ///
    /// # Errors
    /// If there are no data shards, or more than 256 shards in all.
    pub fn reed_solomon(data_shards: usize, parity_shards: usize) -> Result<Self, Error> {
        format!("rs:{data_shards}+{parity_shards}").parse()
    }
}

pub(super) fn parse_named(spec: &mut Spec) -> Result<Arc<dyn Family>> {
    let (n, k) = spec.sizes(None)?;
    let name = spec.choice("matrix", &Named::NAMES)?.unwrap_or(Named::Cauchy);
    let field = spec.choice("field", &Field::NAMES)?.unwrap_or(Field::Gf256);
    let parity = name.parity(field, k, n - k)?;
    Ok(Arc::new(ReedSolomon::new(parity, field, Some(name), n - k)))
}

pub(super) fn parse_own(spec: &mut Spec) -> Result<Arc<dyn Family>> {
    let (n, k) = spec.sizes(None)?;
    let field = spec.choice("field", &Field::NAMES)?.unwrap_or(Field::Gf256);
    let mut entries = spec.hex("parity")?.unwrap_or_default();
    spec.finish()?;
    let count = (n - k) * k;
    if field == Field::Gf16 && entries.len() != count && entries.len() * 2 == count {
        // One hex digit for each entry.
        entries = entries.iter().flat_map(|pair| [pair >> 4, pair & 15]).collect();
    }
    if entries.len() != count {
        let given = entries.len();
        return Err(Error::invalid_code(format!(
            "parity must be {count} bytes of hex, m rows of k, but has {given}"
        )));
    }
    if let Some(entry) = entries.iter().find(|&&entry| usize::from(entry) >= field.size()) {
        return Err(Error::invalid_code(format!(
            "parity entry {entry:02x} is not in {}",
            field.name()
        )));
    }
    let parity = Matrix::from_fn(n - k, k, |i, j| field.element(entries[i * k + j].into()));
    let tolerance = matrices::proved_tolerance(&parity);
    Ok(Arc::new(ReedSolomon::new(parity, field, None, tolerance)))
}

impl Family for ReedSolomon {
    fn shape(&self) -> Shape {
        let k = self.parity.width();
        Shape {
            field: self.field,
            tolerance: self.tolerance,
            ..Shape::mds(k + self.parity.height(), k, 1)
        }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        [data, &program.apply(&self.parity, data)].concat()
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let k = self.parity.width();
        // A row for each parity that stands in for lost data, then for each wanted parity.
        let lost = (0..k).filter(|&j| !present[j]);
        let spares = (k..present.len()).filter(|&shard| present[shard]).take(lost.clone().count());
        let mut shards = Vec::with_capacity(self.parity.height());
        shards.extend(spares.chain(wanted.iter().copied().filter(|&shard| shard >= k)));
        let mut rows = Matrix::from_fn(shards.len(), k, |row, j| self.parity[(shards[row] - k, j)]);
        let mut sources = Vec::from_iter((0..k).map(|j| Value::input(j, 0)));
        for (row, j) in lost.enumerate() {
            let spare = shards.get_mut(row).filter(|shard| present[**shard])?;
            rows.exchange(row, j)?;
            sources[j] = Value::input(std::mem::replace(spare, j), 0);
        }
        let row_of =
            |shard| shards.iter().position(|other| other == shard).map(|row| rows.row(row));
        let matrix =
            Matrix::from_rows(k, wanted.iter().map(|shard| row_of(shard).unwrap_or_default()));
        Some(program.apply(&matrix, &sources))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(trace::offer(self, draft, situation)?.into_iter().collect())
    }

    fn repair_parts(&self) -> usize {
        trace::PARTS
    }
}

impl fmt::Display for ReedSolomon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (k, m, field) = (self.parity.width(), self.parity.height(), self.field.name());
        match self.name {
            Some(name) => write!(f, "rs:k={k},m={m},matrix={},field={field}", name.name()),
            None => {
                let entries: Vec<_> =
                    self.parity.entries().iter().map(|&entry| self.field.bits(entry)).collect();
                write!(f, "matrix:k={k},m={m},parity={},field={field}", Hex(&entries))
            }
        }
    }
}
