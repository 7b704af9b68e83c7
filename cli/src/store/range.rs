//! Reading part of a stripe from just the sub-chunks that it needs.

use super::shard_set::ShardSet;
use crate::format::Stripe;
use anyhow::Result;
use gf_codes::{Error, ReadRequest, Scratch};
use std::ops::Range;

/// A range of the stripe's piece, or `None` if too few blocks pass their checksums.
pub fn read_range(
    set: &mut ShardSet,
    stripe: &Stripe,
    range: Range<usize>,
) -> Result<Option<Vec<u8>>> {
    // A failed read marks a block as damaged, so each plan has fewer shards to choose from.
    loop {
        let request = ReadRequest::new(stripe.block_len, range.clone()).down(&set.unusable(stripe));
        let plan = match set.layout.code().plan_read(&request) {
            Err(Error::Unrecoverable { .. } | Error::TooLarge { .. }) => return Ok(None),
            plan => plan?,
        };
        let fetches = plan.fetches().iter().map(|it| (it.shard(), Vec::from_iter(it.ranges())));
        let fetches: Vec<_> = fetches.collect();
        for (shard, ranges) in &fetches {
            set.announce(*shard, stripe, &stripe.cover(ranges.iter().cloned()));
        }
        for (shard, ranges) in &fetches {
            set.request(*shard, stripe, &stripe.cover(ranges.iter().cloned()));
        }
        let fetched = fetches.iter().map(|(shard, ranges)| set.read_any(*shard, stripe, ranges));
        if let Some(fetched) = fetched.collect::<Option<Vec<_>>>() {
            let mut bytes = vec![0; range.len()];
            plan.run(&fetched, &mut bytes, &mut Scratch::new())?;
            return Ok(Some(bytes));
        }
    }
}
