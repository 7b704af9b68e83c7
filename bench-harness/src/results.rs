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
    /// Each cell was measured at the addresses drawn from each of these.
    #[serde(default)]
    pub seeds: Vec<u64>,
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
        let mut results: Self = serde_json::from_str(&text)
            .with_context(|| format!("{} does not hold gf-bench results", path.display()))?;
        // Version 0.1.0 has no key for the cache.
        for cell in results.cells.iter_mut().filter(|cell| cell.suite == Suite::Cold) {
            cell.cache = Cache::Cold;
        }
        Ok(results)
    }

    /// JSON with each cell on a line of its own.
    pub fn to_json(&self) -> Result<String> {
        // A quote within a string is escaped, so only a cell can start like this.
        Ok(serde_json::to_string(self)?.replace(r#"{"suite":"#, "\n{\"suite\":") + "\n")
    }
}

/// A group of cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Suite {
    /// Reed-Solomon in each layout, the same stripe again and again
    Warm,
    /// Reed-Solomon in each layout, on stripes that rotate through 512 MiB
    Cold,
    /// The `avx2` backend in each layout, beside the peers' AVX2 code
    Avx2,
    /// Every Reed-Solomon matrix and operation, beside every peer
    Grid,
    /// Reed-Solomon on shards of 64 and 256 bytes
    Small,
    /// Reed-Solomon on other shapes, and on odd lengths
    OffGrid,
    /// Reed-Solomon rebuilds whose losses never repeat
    NewPattern,
    /// Encoding together with a CRC32C of every shard
    Checksums,
    /// Encoding and decoding whole objects
    Objects,
    /// Two threads on one large stripe, and two that share a `Code`
    Threads,
    /// Each backend beside the peers' code for the same instructions
    Backends,
    /// The ISA-L stand-in beside ISA-L
    StandIn,
    /// Time to build codes and to plan
    Planning,
    /// The kernels alone
    Kernels,
    /// Trace repair of Reed-Solomon
    Trace,
    /// Piggybacked and LESS codes
    FewSubChunks,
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
    /// Encode, and then read the parity once; counts data bytes
    EncodeRead,
    /// Encode, and take the CRC32C of every shard; counts data bytes
    EncodeChecksum,
    /// Write every shard from an object, copying the data; counts data bytes
    EncodeObject,
    /// Rebuild the first data shard; counts rebuilt bytes
    RebuildOne,
    /// Rebuild the first m data shards; counts rebuilt bytes
    RebuildM,
    /// Plan and rebuild m shards, other ones in each call; counts rebuilt bytes
    RebuildNew,
    /// Rebuild one shard on each of two threads that share a `Code`; counts rebuilt bytes
    RebuildShared,
    /// Add one data shard into the parities; counts that shard's bytes
    Update,
    /// Rebuild as many shards as the code tolerates losing; counts data bytes
    Decode,
    /// Decode an object one byte short of filling its shards, two of which are lost; counts its bytes
    DecodeUneven,
    /// Make the helpers' messages for one repair; counts the bytes they read
    Respond,
    /// Rebuild the first shard from its helpers' messages; counts rebuilt bytes
    #[value(alias = "newcomer")]
    #[serde(rename = "newcomer")]
    FromMessages,
    /// Repair the first shard, the work of helpers that compute included; counts rebuilt bytes
    Repair,
    /// Repair the last shard, the work of helpers that compute included; counts rebuilt bytes
    RepairParity,
    /// Build a code from its string, and encode a first, tiny stripe
    Build,
    /// Plan the rebuilding of one shard, chosen at random
    PlanOne,
    /// Plan the rebuilding of m shards, chosen at random
    PlanM,
    /// Build a code, and plan a repair with the least traffic
    PlanRepair,
    /// XOR many sources; counts source bytes
    Xor,
    /// XOR sources into a buffer that is a source too; counts the bytes of the others
    XorInPlace,
    /// Multiply one source
    Multiply,
    /// Multiply one source and add it to the output
    MultiplyAdd,
    /// Apply a matrix with no structure; counts source bytes
    Dense,
}

/// Where the shards lie.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    /// One aligned buffer, cut evenly at cache lines
    #[default]
    Packed,
    /// One block cut into k parts of any length and alignment, as MinIO and RustFS cut it
    Split,
    /// Each on a page boundary, at unrelated addresses, as with Ceph, direct I/O and buffer pools
    Pages,
    /// Each 16 bytes past a page boundary, at unrelated addresses, as large `Vec`s are
    Vec,
    /// Each at its own multiple of 16, as small or recycled `Vec`s are
    Heap,
}

impl Layout {
    /// Whether shards of any length start on cache lines.
    pub fn is_aligned(self) -> bool {
        matches!(self, Self::Packed | Self::Pages)
    }
}

/// Whether a call finds its shards in the CPU's caches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub enum Cache {
    /// The same stripe again and again, so it stays in whichever cache holds it
    #[default]
    Warm,
    /// Each call on the next stripe of 512 MiB, so it comes from memory
    Cold,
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
display_as_on_the_command_line!(Suite, Operation, Layout, Cache);

/// One piece of work, and everyone who was timed on it in turn. Reports call it a case.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub suite: Suite,
    pub operation: Operation,
    /// `k+m`, or sources and outputs for a kernel.
    pub shape: String,
    /// 0 for planning.
    pub shard_len: usize,
    /// The object that the shard length was chosen to hold, if it was.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub object_len: Option<usize>,
    #[serde(default)]
    pub layout: Layout,
    #[serde(default)]
    pub cache: Cache,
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
}

/// Why a contender is in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// gfec. The name is a matrix or a code string.
    Ours,
    /// Another library.
    Peer,
    /// A loop that moves the same streams with XOR alone. Only version 0.1.0 timed one.
    Roof,
    /// Other work that gfec's is compared with.
    Baseline,
}

/// One contender's samples in one cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timing {
    pub name: String,
    /// Which of its calls was timed, where it has several.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub call: Option<String>,
    pub role: Role,
    /// The bytes that one call counts for; 0 for planning.
    pub bytes: usize,
    /// The time of one call: the geometric mean of each seed's median.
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
}

/// The names of baselines, which suites write and reports read.
pub mod baseline {
    pub const CLAY_CODES: &str = "clay-codes";
    pub const CODE_EACH: &str = "a Code each";
    pub const EVEN_LENGTH: &str = "an even length";
    pub const ONE_THREAD: &str = "one thread";
    pub const PLAIN_REBUILD: &str = "plain rebuild";
    pub const REED_SOLOMON: &str = "Reed-Solomon";
    pub const TWO_PASSES: &str = "own encode, then CRC32C";
}
