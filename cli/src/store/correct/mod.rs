//! Getting back what can be had of a stripe in which too few blocks pass their checksums.
//!
//! A sub-chunk is trusted if it passes its checksum, as it is or once corrected, or follows
//! from others that do.

mod draft;
mod positions;
mod sub_chunks;

use super::block::Remains;
use crate::format::Stripe;
use anyhow::Result;
pub use draft::Draft;
use gf_codes::Code;

/// `remains` has, for each shard, what is left in each of its files.
pub fn correct(code: &Code, stripe: &Stripe, remains: Vec<Vec<Remains>>) -> Result<Draft> {
    let mut draft = Draft::new(code, stripe, remains);
    sub_chunks::derive(code, &mut draft)?;
    while !draft.unsure().is_empty() && positions::correct(code, &mut draft)? {
        sub_chunks::derive(code, &mut draft)?;
    }
    Ok(draft)
}
