//! Why an object cannot be had.

use crate::text::show_shards;
use std::fmt;

/// The error that stands for exit code 3.
#[derive(Debug)]
pub enum Lost {
    NoShards {
        places: String,
    },
    TooFew {
        stripe: u64,
        missing: Vec<usize>,
        damaged: Vec<usize>,
        shards: usize,
        needed: usize,
    },
    /// Blocks that pass their checksums do not add up to what was encoded.
    Hash,
    /// Bare shards contradict one another.
    Disagreement(gf_codes::Error),
}

impl fmt::Display for Lost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoShards { places } => write!(f, "there are no shard files in {places}"),
            Self::Disagreement(error) => {
                write!(f, "{error}; or they were made with another code or matrix")
            }
            Self::Hash => write!(
                f,
                "the shards pass their checksums but are not what was encoded; \
                 `gfec repair --scan` replaces altered shards if enough others remain"
            ),
            Self::TooFew { stripe, missing, damaged, shards, needed } => {
                let good = shards - missing.len() - damaged.len();
                write!(f, "too few shards: {good} of {shards} remain")?;
                if !damaged.is_empty() {
                    write!(f, " in stripe {stripe}")?;
                }
                match needed.checked_sub(good).filter(|&short| short > 0) {
                    Some(short) => write!(f, " and {needed} are needed, so {short} more")?,
                    None => write!(f, ", but this code needs another {needed} than these")?,
                }
                for (shards, what) in [(missing, "missing"), (damaged, "damaged")] {
                    if !shards.is_empty() {
                        write!(f, "; {what}: {}", show_shards(shards))?;
                    }
                }
                Ok(())
            }
        }
    }
}

impl std::error::Error for Lost {}
