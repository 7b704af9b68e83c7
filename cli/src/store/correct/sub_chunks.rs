//! Deriving sub-chunks from the trusted ones, however those are scattered over the shards.

use super::draft::{At, Draft};
use anyhow::Result;
use gf_codes::{Code, Error, ReadRequest, Scratch};

/// The bytes in a sub-chunk of a probe. A dependence goes unseen with a chance of 1 in 256 for each.
const PROBE: usize = 16;
/// The most choices of shards to do without, in one round.
const CHOICES: usize = 16;

/// Trusts what follows from the sub-chunks that are trusted already.
pub fn derive(code: &Code, draft: &mut Draft) -> Result<()> {
    loop {
        let unsure = draft.unsure();
        if is_possible(code.reconstruct(&mut draft.blocks, &unsure))?.is_some() {
            draft.trust_all();
            return Ok(());
        }
        let mut has_gained = false;
        for erased in choices(code, draft) {
            has_gained |= rebuild_what_is_sure(code, draft, &erased)?;
        }
        if !has_gained {
            return solve(code, draft);
        }
    }
}

fn is_possible<T>(result: Result<T, Error>) -> Result<Option<T>> {
    match result {
        Err(Error::Unrecoverable { .. } | Error::TooLarge { .. }) => Ok(None),
        result => Ok(Some(result?)),
    }
}

/// Sets of unsure shards to rebuild from all the others, sure or not.
fn choices(code: &Code, draft: &Draft) -> Vec<Vec<usize>> {
    let (partial, blank): (Vec<_>, Vec<_>) =
        draft.unsure().into_iter().partition(|&shard| draft.trusted[shard].contains(&true));
    let mut choices = Vec::new();
    if let Some(room) = code.tolerance().checked_sub(blank.len()) {
        for first in 0..partial.len().min(if room == 0 { 1 } else { CHOICES }) {
            let others = partial.iter().cycle().skip(first).take(room.min(partial.len()));
            choices.push(blank.iter().chain(others).copied().collect());
        }
    }
    // Unless the code is MDS, a few shards may give one more.
    if code.data_sub_chunks() < (code.shards() - code.tolerance()) * code.sub_chunks() {
        choices.extend(draft.unsure().into_iter().map(|shard| vec![shard]));
    }
    choices
}

/// Rebuilds the `erased` shards, and trusts those of their sub-chunks that depend on nothing unsure.
/// A probe shows which: a stripe of zeros, with noise for whatever is unsure.
fn rebuild_what_is_sure(code: &Code, draft: &mut Draft, erased: &[usize]) -> Result<bool> {
    let mut noise = blake3::Hasher::new().finalize_xof();
    let mut probe = vec![vec![0; PROBE * code.sub_chunks()]; code.shards()];
    let unsure: Vec<_> = draft.positions().filter(|&at| draft.sub_chunk(at).is_none()).collect();
    let span = |at: &At| at.sub_chunk * PROBE..(at.sub_chunk + 1) * PROBE;
    unsure.iter().for_each(|at| noise.fill(&mut probe[at.shard][span(at)]));
    if is_possible(code.reconstruct(&mut probe, erased))?.is_none() {
        return Ok(false);
    }
    let sure: Vec<_> =
        unsure.into_iter().filter(|at| probe[at.shard][span(at)] == [0; PROBE]).collect();
    if !sure.is_empty() {
        let mut rebuilt = draft.blocks.clone();
        code.reconstruct(&mut rebuilt, erased)?;
        sure.iter().for_each(|&at| draft.trust(at, &rebuilt[at.shard][draft.span(at)]));
    }
    Ok(!sure.is_empty())
}

/// Gets the whole stripe if the trusted sub-chunks determine it, and the solver's limits allow.
fn solve(code: &Code, draft: &mut Draft) -> Result<()> {
    if draft.trusted.iter().flatten().filter(|&&is| is).count() < code.data_sub_chunks() {
        return Ok(());
    }
    let mut piece = vec![0; draft.stripe.sub_chunk_len * code.data_sub_chunks()];
    let unsure = draft.positions().filter(|&at| draft.sub_chunk(at).is_none());
    let request = ReadRequest::new(draft.stripe.block_len, 0..piece.len());
    let request = unsure.fold(request, |request, at| request.unreadable(at.shard, draft.span(at)));
    let Some(plan) = is_possible(code.plan_read(&request))? else { return Ok(()) };
    let fetched = plan.fetches().iter().map(|fetch| {
        Vec::from_iter(fetch.ranges().map(|range| &draft.blocks[fetch.shard()][range])).concat()
    });
    plan.run(&fetched.collect::<Vec<_>>(), &mut piece, &mut Scratch::new())?;
    code.encode(&piece, &mut draft.blocks)?;
    draft.trust_all();
    Ok(())
}
