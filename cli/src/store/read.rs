//! From shard files back to the object.

use super::buffer::{ObjectHasher, StripeBuffer};
use super::{Folder, Lost};
use crate::format::Stripe;
use anyhow::{Context, Result};
use std::io::Write;

/// Writes the object to `output`. Each byte has passed a checksum before it is written; the hash
/// of the whole object is checked at the end.
pub fn read_object(folder: &mut Folder, output: &mut impl Write) -> Result<()> {
    let layout = folder.layout.clone();
    let code = layout.code();
    // Shards that hold the object unchanged come first: with all of those, nothing is computed.
    let mut holds_data = vec![false; code.shards()];
    code.data_positions().iter().for_each(|at| holds_data[at.shard] = true);
    let (data, parity): (Vec<_>, Vec<_>) = (0..code.shards()).partition(|&shard| holds_data[shard]);

    let hasher = folder.hasher();
    for stripe in layout.all_stripes() {
        let mut buffer = hasher.buffer();
        read_stripe(folder, &stripe, &data, &parity, &mut buffer)?;
        output.write_all(buffer.piece(stripe.data_len)).context("cannot write the output")?;
        hasher.hash(buffer, stripe.data_len);
    }
    output.flush().context("cannot write the output")?;
    if hasher.finish() == folder.encoding.object_hash { Ok(()) } else { Err(Lost::Hash.into()) }
}

/// Reads the `data` shards, then as few of the `parity` shards as will do.
fn read_stripe(
    folder: &mut Folder,
    stripe: &Stripe,
    data: &[usize],
    parity: &[usize],
    buffer: &mut StripeBuffer,
) -> Result<()> {
    let mut present = vec![false; folder.encoding.shards()];
    let mut failure = None;
    for group in [data].into_iter().chain(parity.chunks(1)) {
        for &shard in group {
            present[shard] = folder.read_block(shard, stripe, buffer.block(stripe, shard));
        }
        let has_enough = present.iter().filter(|&&is| is).count() >= folder.encoding.needed;
        if has_enough && group.iter().any(|&shard| present[shard]) {
            match buffer.decode(stripe, &present) {
                Ok(()) => return Ok(()),
                Err(error) => failure = Some(error),
            }
        }
    }
    Err(failure.map_or_else(|| folder.lost(stripe).into(), |error| folder.explain(stripe, error)))
}

impl Folder {
    /// With buffers for this object's stripes.
    pub(super) fn hasher(&self) -> ObjectHasher {
        ObjectHasher::start(self.layout.code(), &self.layout.stripe(0))
    }
}
