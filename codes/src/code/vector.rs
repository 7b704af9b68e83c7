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

pub use crate::families::vector::definition::{Definition, Repair};

use super::Code;
use crate::error::Error;
use crate::families::vector::checked::VectorCode;
use std::sync::Arc;

impl Definition {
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
