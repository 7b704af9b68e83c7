//! MDS codes with a few sub-chunks, whose helpers each copy one range: [`piggyback`] and [`less`].
//!
//! Each is given by parity checks, some of which touch all of a shard but little of most others.
//! [`local`] repairs from those.

pub(super) mod less;
mod local;
pub(super) mod piggyback;

use crate::error::{Error, Result};

/// The field operations that a search for coefficients may take: about a tenth of a second.
///
/// A search takes the first that work in a fixed order, so raising this changes no code's bytes.
/// Lowering it would refuse stored data.
const SEARCH_BUDGET: usize = 1 << 26;

/// With one parity there is nothing to save.
fn check_parities(family: &str, k: usize, m: usize) -> Result<()> {
    if m < 2 {
        return Err(Error::invalid_code(format!(
            "{family} needs m >= 2, but m = {m}; use rs:{k}+{m}"
        )));
    }
    Ok(())
}
