//! A [`Code`]: one member of a family, and the calls that users make on it.
//!
//! In: the caller's buffers, and which shards are lost. Out: their bytes, or a plan. It asks the family
//! for a program, compiles it, caches the result and runs it. Uses: `families` and below.

mod checksums;
mod consistency;
mod encode;
pub(crate) mod heal;
mod in_stripe;
mod locate;
mod missing;
mod object;
mod plans;
pub(crate) mod read;
mod rebuild;
mod repair;
mod scattered;
pub mod trace;
mod typed;
mod update;
pub mod vector;

use crate::error::{Error, Result};
use crate::families::family::Family;
use crate::families::parse::parse;
use crate::program::steps::{Program, Value};
use crate::stripe::position::Position;
use crate::stripe::shape::{Shape, sub_chunk_len};
use crate::stripe::shard_set::ShardSet;
use crate::support::cache::Cache;
use gf_kernels::{Backend, Batch};
use plans::Plans;
use scattered::Scattered;
use std::any::Any;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// An erasure code. Cheap to clone, and safe to share between threads.
///
/// Parse one from a code string such as `rs:10+4` or `clay:k=10,m=4`. `Display` prints the full
/// form, whose bytes never change: store that with the data.
///
/// A shard is [`sub_chunks`](Self::sub_chunks) equal sub-chunks, one after another, so its length
/// must be a multiple of that. Reed-Solomon has one, and takes any length.
///
/// The kernels are the fastest that the CPU has, unless the environment variable `GFEC_BACKEND`
/// or [`with_backend`](Self::with_backend) says otherwise.
#[derive(Clone)]
pub struct Code(Arc<Inner>);

struct Inner {
    family: Arc<dyn Family>,
    shape: Shape,
    backend: Backend,
    data_positions: Vec<Position>,
    data_shards: Option<usize>,
    plans: Plans,
    /// For each set of lost shards, what compares the rest with one another.
    comparisons: Cache<ShardSet, Batch>,
    /// What range reads decode with, by the shards that are down and the first and last of the
    /// object's sub-chunks that are wanted from them.
    slice_decoders: Cache<(ShardSet, usize, usize), Scattered>,
}

impl Code {
    pub(crate) fn new(family: Arc<dyn Family>) -> Result<Self> {
        let shape = family.shape();
        shape.check_limits()?;
        let data_positions = find_data(&*family)?;
        Ok(Self::assemble(family, data_positions, Backend::from_env()?))
    }

    fn assemble(family: Arc<dyn Family>, data_positions: Vec<Position>, backend: Backend) -> Self {
        let shape = family.shape();
        let in_order =
            data_positions.iter().enumerate().all(|(index, &at)| shape.index(at) == index);
        let plain = in_order && shape.data_sub_chunks.is_multiple_of(shape.sub_chunks);
        let data_shards = plain.then_some(shape.data_sub_chunks / shape.sub_chunks);
        Self(Arc::new(Inner {
            family,
            shape,
            backend,
            data_positions,
            data_shards,
            plans: Plans::new(data_shards.unwrap_or(0)),
            comparisons: Cache::default(),
            slice_decoders: Cache::default(),
        }))
    }

    /// The same code on another backend. The bytes are the same.
    #[must_use]
    pub fn with_backend(&self, backend: Backend) -> Self {
        Self::assemble(Arc::clone(&self.0.family), self.0.data_positions.clone(), backend)
    }

    /// The kernels that this code and its plans run on.
    pub fn backend(&self) -> Backend {
        self.0.backend
    }

    /// The shards in a stripe: n.
    pub fn shards(&self) -> usize {
        self.0.shape.shards
    }

    /// The fewest shards that can give back the whole object: k.
    pub fn min_shards(&self) -> usize {
        self.0.shape.needed
    }

    /// How many shards, whichever they are, can be lost. It is n - k except for LRC, which survives
    /// only some of the larger losses, and for a caller's own code, of which it is what could be
    /// proved quickly.
    pub fn tolerance(&self) -> usize {
        self.0.shape.tolerance
    }

    /// How many of the first shards are simply the object cut into pieces, or `None` if data and
    /// parity share shards.
    pub fn data_shards(&self) -> Option<usize> {
        self.0.data_shards
    }

    /// The sub-chunks in each shard.
    pub fn sub_chunks(&self) -> usize {
        self.0.shape.sub_chunks
    }

    /// The sub-chunks into which an object is cut.
    pub fn data_sub_chunks(&self) -> usize {
        self.0.shape.data_sub_chunks
    }

    /// Where each sub-chunk of the object is stored unchanged, so that a healthy read needs no
    /// decoding.
    pub fn data_positions(&self) -> &[Position] {
        &self.0.data_positions
    }

    pub(crate) fn shape(&self) -> Shape {
        self.0.shape
    }

    pub(crate) fn family(&self) -> &dyn Family {
        &*self.0.family
    }

    /// The family's own type, for what only that family can do.
    pub(crate) fn family_as<F: Family>(&self) -> Option<&F> {
        (self.family() as &dyn Any).downcast_ref()
    }

    /// Checks the lengths of a whole stripe, with `None` for a shard that will not be touched, and
    /// returns the length of a sub-chunk.
    pub(crate) fn check_stripe(
        &self,
        lens: impl ExactSizeIterator<Item = Option<usize>>,
    ) -> Result<usize> {
        Error::check_count("shards", self.shards(), lens.len())?;
        let lens = lens.enumerate().filter_map(|(shard, len)| Some((shard, len?)));
        sub_chunk_len(Error::common_length(lens)?, self.sub_chunks())
    }
}

/// Sees where the family's encoder puts each sub-chunk of the object.
fn find_data(family: &dyn Family) -> Result<Vec<Position>> {
    let shape = family.shape();
    if family.data_comes_first() {
        return Ok((0..shape.data_sub_chunks).map(|index| shape.position(index)).collect());
    }
    let stripe =
        family.encode(&mut Program::new(shape.field), &Value::shard(0, shape.data_sub_chunks));
    Error::check_count(
        "sub-chunks from the encoder",
        shape.shards * shape.sub_chunks,
        stripe.len(),
    )?;
    let mut positions = vec![None; shape.data_sub_chunks];
    for (index, value) in stripe.into_iter().enumerate() {
        if let Value::Input(data) = value {
            positions[data.sub_chunk].get_or_insert(shape.position(index));
        }
    }
    let stored = |(index, position): (usize, Option<Position>)| {
        position.ok_or_else(|| {
            Error::invalid_code(format!("no shard stores data sub-chunk {index} unchanged"))
        })
    };
    positions.into_iter().enumerate().map(stored).collect()
}

impl FromStr for Code {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::new(parse(text)?)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.family.to_string())
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Code({self} on {})", self.backend())
    }
}

/// Codes are equal if their full code strings are, whatever their backends.
impl PartialEq for Code {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Code {}
