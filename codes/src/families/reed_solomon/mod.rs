//! Systematic scalar codes: Reed-Solomon, and the caller's own parity matrix.
//!
//! Parity i is the sum over j of P[i][j] times data j. Every rebuild is a single matrix over k
//! shards, which [`interpolation`] gives outright for a generalized Reed-Solomon code. For any other,
//! each lost data shard changes places with a surviving parity in the equations, by one step of elimination.
//!
//! Reed and Solomon, "Polynomial codes over certain finite fields", 1960.

mod interpolation;
pub(crate) mod locator;
pub(crate) mod matrices;
pub(crate) mod points;
pub(crate) mod scalar;
pub(crate) mod trace;

use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};
use crate::families::code_string::{CodeString, Hex};
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::stripe::shape::Shape;
use matrices::ParityMatrix;
use scalar::ScalarCode;
use std::fmt;
use std::sync::Arc;
use trace::search::SchemeCache;

#[derive(Debug)]
pub(crate) struct ReedSolomon {
    pub code: ScalarCode,
    /// `None` for the caller's own matrix.
    name: Option<ParityMatrix>,
    tolerance: usize,
    pub schemes: SchemeCache,
}

impl ReedSolomon {
    fn new(code: ScalarCode, name: Option<ParityMatrix>, tolerance: usize) -> Self {
        Self { code, name, tolerance, schemes: SchemeCache::default() }
    }

    /// Needs `k >= 1`.
    pub fn named(name: ParityMatrix, field: Field, k: usize, m: usize) -> Result<Self> {
        Ok(Self::new(ScalarCode::new(name.parity(field, k, m)?, field), Some(name), m))
    }
}

pub(super) fn parse_named(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let name = string.choice("matrix", &ParityMatrix::NAMES)?.unwrap_or(ParityMatrix::Cauchy);
    let field = string.choice("field", &Field::NAMES)?.unwrap_or(Field::Gf256);
    Ok(Arc::new(ReedSolomon::named(name, field, k, n - k)?))
}

pub(super) fn parse_own(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k) = string.sizes(None)?;
    let field = string.choice("field", &Field::NAMES)?.unwrap_or(Field::Gf256);
    let mut entries = string.hex("parity")?.unwrap_or_default();
    string.finish()?;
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
    let parity = Coefficients::from_fn(n - k, k, |i, j| field.element(entries[i * k + j].into()));
    let tolerance = matrices::proved_tolerance(&parity);
    Ok(Arc::new(ReedSolomon::new(ScalarCode::new(parity, field), None, tolerance)))
}

impl Family for ReedSolomon {
    fn shape(&self) -> Shape {
        let k = self.code.parity.width();
        Shape {
            field: self.code.field,
            tolerance: self.tolerance,
            ..Shape::mds(k + self.code.parity.height(), k, 1)
        }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        [data, &program.apply(&self.code.parity, data)].concat()
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let k = self.code.parity.width();
        if let Some(interpolation) = self.code.interpolation() {
            let mut read = Vec::with_capacity(k);
            read.extend((0..present.len()).filter(|&shard| present[shard]).take(k));
            let sources = Vec::from_iter(read.iter().map(|&shard| Value::input(shard, 0)));
            return (read.len() == k)
                .then(|| program.apply(&interpolation.matrix(&read, wanted), &sources));
        }
        // A row for each parity that stands in for lost data, then for each wanted parity.
        let lost = (0..k).filter(|&j| !present[j]);
        let spares = (k..present.len()).filter(|&shard| present[shard]).take(lost.clone().count());
        let mut shards = Vec::with_capacity(self.code.parity.height());
        shards.extend(spares.chain(wanted.iter().copied().filter(|&shard| shard >= k)));
        let mut rows =
            Coefficients::from_fn(shards.len(), k, |row, j| self.code.parity[(shards[row] - k, j)]);
        let mut sources = Vec::from_iter((0..k).map(|j| Value::input(j, 0)));
        for (row, j) in lost.enumerate() {
            let spare = shards.get_mut(row).filter(|shard| present[**shard])?;
            rows.exchange(row, j)?;
            sources[j] = Value::input(std::mem::replace(spare, j), 0);
        }
        let row_of =
            |shard| shards.iter().position(|other| other == shard).map(|row| rows.row(row));
        let matrix = Coefficients::from_rows(
            k,
            wanted.iter().map(|shard| row_of(shard).unwrap_or_default()),
        );
        Some(program.apply(&matrix, &sources))
    }

    fn repair_parts(&self) -> usize {
        trace::program::PARTS
    }
}

impl fmt::Display for ReedSolomon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (k, m, field) =
            (self.code.parity.width(), self.code.parity.height(), self.code.field.name());
        match self.name {
            Some(name) => write!(f, "rs:k={k},m={m},matrix={},field={field}", name.name()),
            None => {
                let entries: Vec<_> = self
                    .code
                    .parity
                    .entries()
                    .iter()
                    .map(|&entry| self.code.field.bits(entry))
                    .collect();
                write!(f, "matrix:k={k},m={m},parity={},field={field}", Hex(&entries))
            }
        }
    }
}
