//! Defining a vector code of your own: any linear code over GF(2^8) whose shards have sub-chunks.
//!
//! Give each shard's sub-chunks as rows of coefficients over the object's, and optionally some
//! [`Repair`]s. The result is an ordinary [`Code`], with a `vector:` code string that holds the
//! whole definition.
//!
//! ```
//! use gf_codes::vector::{Definition, Repair};
//! use gf_codes::{Code, RepairRequest};
//!
//! // The object is (a0, a1, b0, b1). Shard 2 holds a0 + b0 and 2 a1 + b1.
//! let code = Definition::new()
//!     .shard([[1, 0, 0, 0], [0, 1, 0, 0]])
//!     .shard([[0, 0, 1, 0], [0, 0, 0, 1]])
//!     .shard([[1, 0, 1, 0], [0, 2, 0, 1]])
//!     .shard([[2, 0, 1, 0], [0, 1, 0, 1]])
//!     // To rebuild shard 0, each of the others sends the sum of its two sub-chunks.
//!     .repair(Repair::new(0).helper(1, [[1, 1]]).helper(2, [[1, 1]]).helper(3, [[1, 1]]))
//!     .build()?;
//!
//! assert_eq!(code.tolerance(), 2);
//! assert_eq!(code.plan_repair(&RepairRequest::new(&[0]))?.cost().sent, 1.5);
//! assert_eq!(code.to_string().parse::<Code>()?, code);
//! # Ok::<(), gf_codes::Error>(())
//! ```

mod family;
mod text;
mod tolerance;

pub(crate) use text::parse;

use crate::{Code, Error};
use family::VectorCode;
use std::sync::Arc;

/// Rows of coefficients, each a byte of GF(2^8) modulo 0x11d.
type Rows = Vec<Vec<u8>>;

fn collect_rows(rows: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Rows {
    rows.into_iter().map(|row| row.as_ref().to_vec()).collect()
}

/// A vector code being defined. Nothing is checked until [`build`](Self::build).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Definition {
    shards: Vec<Rows>,
    repairs: Vec<Repair>,
    systematic: bool,
}

/// One way to rebuild one shard: who helps, and what each sends. How the newcomer combines the
/// messages is worked out from these.
#[derive(Clone, Debug)]
#[must_use]
pub struct Repair {
    lost: usize,
    helpers: Vec<(usize, Rows)>,
}

impl Definition {
    /// One with no shards yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the next shard. It has a row for each of its sub-chunks, and a row has a coefficient
    /// for each sub-chunk of the object.
    pub fn shard(mut self, rows: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Self {
        self.shards.push(collect_rows(rows));
        self
    }

    /// Adds a repair. A shard may have several or none: the planner takes the cheapest whose
    /// helpers can all help, unless plain decoding is cheaper.
    pub fn repair(mut self, repair: Repair) -> Self {
        self.repairs.push(repair);
        self
    }

    /// Takes the first independent sub-chunks of the stripe as the object's, whatever their rows.
    /// The set of valid stripes stays the same, and so do the repairs.
    pub fn systematic(mut self) -> Self {
        self.systematic = true;
        self
    }

    /// Checks the definition, and proves what [`Code::tolerance`] it can within a fixed amount of
    /// work. Losses past that are still decoded whenever the remaining shards suffice.
    ///
    /// # Errors
    /// - If there are no shards or coefficients, or shards or rows differ in size.
    /// - If some sub-chunk of the object is stored unchanged nowhere; but see
    ///   [`systematic`](Self::systematic).
    /// - If a repair names a shard that does not exist, or one twice, has a helper send more than a
    ///   shard, or does not determine the lost shard.
    /// - Past 256 shards, 1,024 sub-chunks in the stripe, 512 repairs, 8,192 sub-chunks sent and
    ///   rebuilt in all the repairs together, or 128 KiB of code string.
    pub fn build(&self) -> Result<Code, Error> {
        Code::new(Arc::new(VectorCode::new(self)?))
    }
}

impl Repair {
    /// A repair of this shard, with no helpers yet.
    pub fn new(lost: usize) -> Self {
        Self { lost, helpers: Vec::new() }
    }

    /// Adds a helper. It sends one sub-chunk for each row, and a row has a coefficient for each of
    /// its own sub-chunks. It reads only those with a coefficient that is not zero.
    pub fn helper(
        mut self,
        shard: usize,
        rows: impl IntoIterator<Item = impl AsRef<[u8]>>,
    ) -> Self {
        self.helpers.push((shard, collect_rows(rows)));
        self
    }
}
