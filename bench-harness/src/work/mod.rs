//! The Reed-Solomon work that gfec and its peers are all given.

mod encoder;
mod rebuilder;

pub use encoder::{Checksummer, Encoder};
pub use rebuilder::{Losses, Rebuilder};

use crate::measure::{Check, Contender, Footprint, Timer, reference};
use crate::results::Role;
use anyhow::Result;
use std::fmt;
use std::str::FromStr;

pub const KIB: usize = 1 << 10;
pub const MIB: usize = 1 << 20;

/// `k` data and `m` parity shards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub k: usize,
    pub m: usize,
}

pub const fn shape(k: usize, m: usize) -> Shape {
    Shape { k, m }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}+{}", self.k, self.m)
    }
}

impl FromStr for Shape {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let count = |text: &str| text.parse::<u8>().ok().filter(|&n| n > 0).map(usize::from);
        text.split_once('+')
            .and_then(|(k, m)| Some(shape(count(k)?, count(m)?)))
            .filter(|shape| shape.k + shape.m <= 255)
            .ok_or("expected K+M, such as 10+4, with both above 0 and at most 255 shards in all")
    }
}

/// A length in bytes, of one shard or of the object that the shards must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Shard(usize),
    Object(usize),
}

impl Size {
    /// For Reed-Solomon with `k` data shards.
    pub fn shard_len(self, k: usize) -> usize {
        match self {
            Self::Shard(len) => len,
            Self::Object(len) => len.div_ceil(k),
        }
    }

    pub fn object_len(self) -> Option<usize> {
        match self {
            Self::Shard(_) => None,
            Self::Object(len) => Some(len),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// The inputs are the data, and the outputs the parities.
    Encode,
    /// The outputs are this many first data shards, and the inputs the k shards after them.
    /// The rest of the stripe is spare.
    Rebuild(usize),
    /// The input is data shard [`Work::updated_shard`], to be added into the outputs.
    Update,
}

#[derive(Clone, Copy, Debug)]
pub struct Work {
    pub task: Task,
    pub shape: Shape,
    pub len: usize,
}

impl Work {
    pub fn footprint(&self) -> Footprint {
        let Shape { k, m } = self.shape;
        match self.task {
            Task::Encode => Footprint::new(k, m, self.len),
            Task::Rebuild(lost) => {
                Footprint { spare: m - lost, ..Footprint::new(k, lost, self.len) }
            }
            Task::Update => Footprint::new(1, m, self.len),
        }
    }

    /// One in the middle: some matrices have only ones in their first column.
    pub fn updated_shard(&self) -> usize {
        self.shape.k / 2
    }

    /// The bytes that one call counts for.
    pub fn bytes(&self) -> usize {
        match self.task {
            Task::Encode => self.shape.k * self.len,
            Task::Rebuild(lost) => lost * self.len,
            Task::Update => self.len,
        }
    }

    /// A contender that does this work, and must give the bytes of the named matrix.
    pub fn contender<'a>(
        &self,
        role: Role,
        name: &str,
        matrix: &str,
        timer: Timer<'a>,
    ) -> Result<Contender<'a>> {
        Ok(Contender::new(role, name, self.bytes(), timer, self.check(matrix)?))
    }

    pub fn check(&self, matrix: &str) -> Result<Check<'static>> {
        let parity = reference::parity_rows(matrix, self.shape.k, self.shape.m)?;
        Ok(match self.task {
            Task::Encode => reference::product(parity),
            Task::Rebuild(lost) => reference::product(reference::rebuild_rows(&parity, lost)),
            Task::Update => {
                let column = parity.iter().map(|row| vec![row[self.updated_shard()]]);
                reference::accumulated(column.collect())
            }
        })
    }
}
