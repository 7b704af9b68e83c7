//! What a run measured. This is the JSON format, and all that reports are made from.

use anyhow::{Context, Result};
use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::path::Path;

/// One run on one machine.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub cpu: String,
    pub threads: usize,
    /// The backend of every cell that is not about backends.
    pub backend: String,
    /// The peers that were loaded, with their versions.
    pub peers: Vec<String>,
    pub millis_per_cell: u64,
    /// False if a filter chose the cells or the peers.
    pub complete: bool,
    pub cells: Vec<Cell>,
    /// What could not be measured here, and why.
    pub skipped: Vec<String>,
    /// Cells in which a contender failed or gave wrong bytes. They have no timings.
    pub failed: Vec<String>,
}

impl Results {
    pub fn load(path: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path)
            .with_context(|| format!("cannot read {}", path.display()))?;
        serde_json::from_str(&text)
            .with_context(|| format!("{} does not hold gf-bench results", path.display()))
    }
}

/// A group of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Suite {
    /// Reed-Solomon, the same stripe again and again
    Grid,
    /// Reed-Solomon on shards of 64 and 256 bytes
    Small,
    /// Reed-Solomon on stripes that rotate through 512 MiB
    Cold,
    /// Reed-Solomon on other shapes, and on lengths that are not powers of two
    OffGrid,
    /// Two threads on one large stripe
    Threads,
    /// Each backend beside the peers' code for the same instructions
    Backends,
    /// The ISA-L stand-in beside the Rust interface
    StandIn,
    /// Time to build codes and to plan
    Planning,
    /// The kernels alone
    Kernels,
    /// Low-traffic repair of Reed-Solomon
    Trace,
    /// XOR array codes
    Array,
    /// Regenerating codes
    Regenerating,
    /// Layered regenerating codes
    Layered,
    /// Clay codes
    Clay,
    /// Locally repairable codes
    Lrc,
}

/// The work that a cell times.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Operation {
    /// Compute what is not plain data; counts data bytes
    Encode,
    /// Write every shard from an object, copying the data; counts data bytes
    EncodeObject,
    /// Rebuild the first data shard; counts rebuilt bytes
    RebuildOne,
    /// Rebuild the first m data shards; counts rebuilt bytes
    RebuildM,
    /// Add one data shard into the parities; counts that shard's bytes
    Update,
    /// Rebuild as many shards as the code tolerates losing; counts data bytes
    Decode,
    /// Make the helpers' messages for one repair; counts the bytes they read
    Respond,
    /// Rebuild the first shard from its helpers' messages; counts rebuilt bytes
    Newcomer,
    /// Repair the first shard, the work of helpers that compute included; counts rebuilt bytes
    Repair,
    /// The same for the last shard
    RepairParity,
    /// Build a code from its string, and encode a first, tiny stripe
    Build,
    /// Plan the rebuilding of one shard
    PlanOne,
    /// Plan the rebuilding of m shards
    PlanM,
    /// Build a code, and plan a repair with the least traffic
    PlanRepair,
    /// XOR many sources; counts source bytes
    Xor,
    /// Multiply one source
    Multiply,
    /// Multiply one source and add it to the output
    MultiplyAdd,
    /// Apply a matrix with no structure; counts source bytes
    Dense,
}

macro_rules! display_as_on_the_command_line {
    ($($name:ty),*) => {$(
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.to_possible_value().ok_or(fmt::Error)?.get_name())
            }
        }
    )*};
}
display_as_on_the_command_line!(Suite, Operation);

/// One piece of work, and everyone who was timed on it in turn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub suite: Suite,
    pub operation: Operation,
    /// `k+m`, or sources and outputs for a kernel.
    pub shape: String,
    /// 0 for planning.
    pub shard_len: usize,
    pub backend: String,
    /// For a repair, what the helpers send, in shards.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<f64>,
    pub timings: Vec<Timing>,
}

impl Cell {
    pub fn with_role(&self, role: Role) -> impl Iterator<Item = &Timing> {
        self.timings.iter().filter(move |timing| timing.role == role)
    }

    pub fn fastest(&self, role: Role) -> Option<&Timing> {
        self.with_role(role).max_by(|a, b| a.speed().total_cmp(&b.speed()))
    }

    /// The number of parities, or of outputs.
    pub fn parities(&self) -> Option<usize> {
        self.shape.split_once('+')?.1.parse().ok()
    }
}

/// Why a contender is in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// gfec. The name is a matrix or a code string.
    Ours,
    /// Another library.
    Peer,
    /// A loop that moves the same streams with XOR alone.
    Roof,
    /// Other work that a target is stated against.
    Baseline,
}

/// One contender's samples in one cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    pub name: String,
    pub role: Role,
    /// The bytes that one call counts for; 0 for planning.
    pub bytes: usize,
    /// The median time of one call.
    pub nanos: f64,
    /// The distance between the quartiles, over the median.
    pub spread: f64,
    pub samples: usize,
}

impl Timing {
    /// GB/s.
    pub fn speed(&self) -> f64 {
        self.bytes as f64 / self.nanos
    }

    pub fn is_raid6(&self) -> bool {
        self.name.ends_with("pq_gen")
    }
}

/// The names of baselines, which suites write and targets read.
pub mod baseline {
    pub const CLAY_CODES: &str = "clay-codes";
    pub const ENCODE: &str = "own encode";
    pub const MULTIPLY: &str = "multiply kernel";
    pub const ONE_THREAD: &str = "one thread";
    pub const PLAIN_REBUILD: &str = "plain rebuild";
    pub const PQ_GEN: &str = "ISA-L pq_gen";
    pub const PREDICTED: &str = "predicted";
    pub const RUST_INTERFACE: &str = "Rust interface";
}
