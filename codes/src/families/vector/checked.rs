//! Checking a definition, and running it as a family. Decoding is left to the general solver.

use super::definition::{Definition, Repair, Rows};
use super::tolerance;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::span::Span;
use crate::error::{Error, Result};
use crate::families::code_string::Hex;
use crate::families::family::Family;
use crate::families::spelling::MAX_LEN;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::{MAX_SHARDS, Shape};
use gf_kernels::Gf256;
use std::fmt;

/// Sub-chunks in a stripe: the generator is dense, and so is the algebra on it.
const MAX_ROWS: usize = 1024;
const MAX_REPAIRS: usize = 512;
/// Sub-chunks sent and rebuilt in all the repairs together, which bounds the work of checking them.
const MAX_REPAIR_ROWS: usize = 8192;

#[derive(Debug)]
pub(crate) struct VectorCode {
    pub shape: Shape,
    /// A row for each sub-chunk of the stripe, and a column for each of the object.
    pub generator: Coefficients,
    pub repairs: Vec<SolvedRepair>,
}

#[derive(Debug)]
pub(crate) struct SolvedRepair {
    pub lost: usize,
    /// In rising order, each with the matrix from its sub-chunks to its message.
    pub helpers: Vec<(usize, Coefficients)>,
    /// From all the messages to the lost shard.
    newcomer: Coefficients,
}

impl VectorCode {
    pub fn new(definition: &Definition) -> Result<Self> {
        let (alpha, width) = check_sizes(definition)?;
        let mut generator = to_matrix(width, definition.shards.iter().flatten());
        if definition.systematic {
            generator = make_systematic(&generator)?;
        }
        let data_rows = find_data_rows(&generator)?;
        let blocks: Vec<_> = (0..definition.shards.len())
            .map(|shard| {
                Coefficients::from_fn(alpha, width, |row, column| {
                    generator[(shard * alpha + row, column)]
                })
            })
            .collect();
        let repairs: Vec<_> = definition
            .repairs
            .iter()
            .map(|repair| solve_repair(repair, &blocks))
            .collect::<Result<_>>()?;

        let shards = blocks.len();
        let needed = tolerance::fewest_that_decode(&blocks);
        let shape = Shape {
            tolerance: tolerance::proved(&blocks, &data_rows, needed),
            helpers: repairs.iter().map(|repair| repair.helpers.len()).max().unwrap_or(shards - 1),
            data_sub_chunks: width,
            ..Shape::mds(shards, needed, alpha)
        };
        let code = Self { shape, generator, repairs };
        check_len(code.to_string().len())?;
        Ok(code)
    }
}

/// The sub-chunks in a shard and in the object, once every size is known to be right.
fn check_sizes(Definition { shards, repairs, .. }: &Definition) -> Result<(usize, usize)> {
    let alpha = shards.first().map_or(0, Vec::len);
    let width = shards.iter().flatten().next().map_or(0, Vec::len);
    if alpha == 0 || width == 0 {
        return Err(Error::invalid_code(
            "a vector code needs at least one shard, row and coefficient",
        ));
    }
    Error::check_limit("shards", shards.len(), MAX_SHARDS)?;
    Error::check_limit("sub-chunks in a vector code's stripe", shards.len() * alpha, MAX_ROWS)?;
    for (shard, rows) in shards.iter().enumerate() {
        if rows.len() != alpha {
            let count = rows.len();
            return Err(Error::invalid_code(format!(
                "shard {shard} has {count} rows, but shard 0 has {alpha}"
            )));
        }
        check_width(rows, width, || format!("shard {shard}"))?;
    }
    check_len(2 * shards.len() * alpha * width)?;

    Error::check_limit("repairs", repairs.len(), MAX_REPAIRS)?;
    let sent: usize =
        repairs.iter().flat_map(|repair| &repair.helpers).map(|(_, rows)| rows.len()).sum();
    Error::check_limit(
        "sub-chunks sent and rebuilt in the repairs",
        sent + repairs.len() * alpha,
        MAX_REPAIR_ROWS,
    )?;
    check_len(2 * sent * alpha)?;
    repairs.iter().try_for_each(|repair| check_repair(repair, shards.len(), alpha))?;
    Ok((alpha, width))
}

fn check_repair(Repair { lost, helpers }: &Repair, shards: usize, alpha: usize) -> Result<()> {
    let refuse =
        |fault: String| Err(Error::invalid_code(format!("a repair of shard {lost} {fault}")));
    let mut is_named = vec![false; shards];
    for shard in helpers.iter().map(|&(shard, _)| shard).chain([*lost]) {
        match is_named.get_mut(shard) {
            None => return refuse(format!("names shard {shard}, but there are only {shards}")),
            Some(true) => return refuse(format!("names shard {shard} twice")),
            Some(is_named) => *is_named = true,
        }
    }
    for (shard, rows) in helpers {
        if !(1..=alpha).contains(&rows.len()) {
            return refuse(format!(
                "has shard {shard} send {} rows, not from 1 to {alpha}",
                rows.len()
            ));
        }
        check_width(rows, alpha, || format!("helper {shard} in a repair of shard {lost}"))?;
    }
    Ok(())
}

fn check_width(rows: &Rows, width: usize, owner: impl Fn() -> String) -> Result<()> {
    rows.iter().find(|row| row.len() != width).map_or(Ok(()), |row| {
        Err(Error::invalid_code(format!(
            "a row of {} has {} coefficients, not {width}",
            owner(),
            row.len()
        )))
    })
}

fn to_matrix<'a>(width: usize, rows: impl IntoIterator<Item = &'a Vec<u8>>) -> Coefficients {
    let elements = |row: &Vec<u8>| row.iter().copied().map(Gf256::new).collect::<Vec<_>>();
    Coefficients::from_rows(width, rows.into_iter().map(elements))
}

/// The same code in the basis of its first independent rows.
fn make_systematic(generator: &Coefficients) -> Result<Coefficients> {
    let width = generator.width();
    let mut span = Span::new(width);
    let basis = Coefficients::from_rows(width, generator.rows().filter(|row| span.insert(row)));
    let inverse = basis.inverse().ok_or_else(|| {
        Error::invalid_code(format!(
            "the shards together have rank {}, too little for an object of {width} sub-chunks",
            basis.height()
        ))
    })?;
    Ok(generator.times(&inverse))
}

/// For each sub-chunk of the object, the first row that stores it unchanged.
fn find_data_rows(generator: &Coefficients) -> Result<Vec<usize>> {
    let stores = |row: &[Gf256], column: usize| {
        row[column] == Gf256::ONE && row.iter().filter(|&&entry| entry != Gf256::ZERO).count() == 1
    };
    let find = |column| {
        generator.rows().position(|row| stores(row, column)).ok_or_else(|| {
            Error::invalid_code(format!(
                "no shard stores data sub-chunk {column} unchanged; give the generator in systematic form, or call Definition::systematic"
            ))
        })
    };
    (0..generator.width()).map(find).collect()
}

/// Finds the newcomer's matrix. `blocks` has each shard's rows of the generator.
fn solve_repair(repair: &Repair, blocks: &[Coefficients]) -> Result<SolvedRepair> {
    let (lost, target) = (repair.lost, &blocks[repair.lost]);
    let mut helpers: Vec<_> = repair
        .helpers
        .iter()
        .map(|(shard, rows)| (*shard, to_matrix(target.height(), rows)))
        .collect();
    helpers.sort_by_key(|&(shard, _)| shard);
    let messages: Vec<_> =
        helpers.iter().map(|(shard, rows)| rows.times(&blocks[*shard])).collect();
    let messages =
        Coefficients::from_rows(target.width(), messages.iter().flat_map(Coefficients::rows));
    let Some(newcomer) = messages.express(target) else {
        let shards: Vec<_> = helpers.iter().map(|(shard, _)| shard).collect();
        return Err(Error::invalid_code(format!(
            "what shards {shards:?} send does not determine shard {lost}"
        )));
    };
    Ok(SolvedRepair { lost, helpers, newcomer })
}

impl Family for VectorCode {
    fn shape(&self) -> Shape {
        self.shape
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        program.apply(&self.generator, data)
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        let serves = |repair: &&SolvedRepair| {
            situation.lost == [repair.lost]
                && repair.helpers.iter().all(|&(shard, _)| situation.available[shard])
        };
        let offer = |repair: &SolvedRepair| {
            let mut messages = Vec::new();
            for (shard, rows) in &repair.helpers {
                messages.extend(draft.ask(*shard, |program, own| program.apply(rows, own)));
            }
            draft.newcomer.apply(&repair.newcomer, &messages)
        };
        Ok(self.repairs.iter().filter(serves).map(offer).collect())
    }
}

impl fmt::Display for VectorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, alpha) = (self.shape.shards, self.shape.sub_chunks);
        write!(
            f,
            "vector:n={n},alpha={alpha},generator={}",
            Hex(Gf256::as_bytes(self.generator.entries()))
        )?;
        for (index, repair) in self.repairs.iter().enumerate() {
            write!(f, "{}{}", if index == 0 { ",repairs=" } else { "/" }, repair.lost)?;
            for (shard, rows) in &repair.helpers {
                write!(f, ":{shard}.{}", Hex(Gf256::as_bytes(rows.entries())))?;
            }
        }
        Ok(())
    }
}

/// Refuses a definition whose code string would be too long to parse back.
fn check_len(len: usize) -> Result<()> {
    Error::check_limit("bytes in a code string", len, MAX_LEN)
}
