//! Correcting bytes within sub-chunks. Each offset of the sub-chunks is a codeword by itself, so the
//! stripe is healed a few offsets at a time. All of that is guesswork until a checksum confirms it.

use super::draft::{At, Draft};
use crate::format::push_run;
use anyhow::Result;
use gf_codes::{Code, Error};
use itertools::Itertools;
use std::collections::BTreeSet;
use std::ops::Range;

/// Damage comes in sectors, so each of these is likely to have one explanation.
const SECTOR: usize = 512;
/// The attempts that may fail in one stripe, times the sub-chunks in it.
const PATIENCE: usize = 8192;
/// The most versions of one sub-chunk that are put to its checksum.
const VERSIONS: usize = 256;

/// Some offsets of every sub-chunk, as a narrow stripe.
type Slice = Vec<Vec<u8>>;

struct Search<'a> {
    code: &'a Code,
    draft: &'a Draft,
    failures_left: usize,
    /// The suspects that were last found to be wrong together.
    culprits: Vec<usize>,
}

/// Offsets at which the shards disagree, and too few are spare to say which are wrong.
struct Riddle {
    offsets: Range<usize>,
    /// Each way of settling it, as the bytes that it gives an unsure sub-chunk.
    answers: Vec<(At, Vec<u8>)>,
}

/// Says whether any more sub-chunks can now be trusted.
pub fn correct(code: &Code, draft: &mut Draft) -> Result<bool> {
    let unsure: Vec<_> = draft.positions().filter(|&at| draft.can_confirm(at)).collect();
    if unsure.is_empty() {
        return Ok(false);
    }
    let failures_left = (PATIENCE / (code.shards() * code.sub_chunks())).max(4);
    let mut search = Search { code, draft, failures_left, culprits: Vec::new() };
    let (mut guess, mut unexplained) = (draft.blocks.clone(), Vec::new());
    for offsets in windows(draft) {
        let (lost, suspects) = search.sides(&offsets);
        if code.shards() - lost.len() < code.min_shards() || search.failures_left == 0 {
            continue;
        }
        match search.heal(&offsets, &lost, &suspects)? {
            Some(healed) => paste(&healed, &offsets, &mut guess),
            None => unexplained.push(offsets),
        }
    }
    let mut riddles = Vec::new();
    for offsets in &unexplained {
        riddles.extend(search.riddles(offsets)?);
    }
    let mut has_gained = false;
    for at in unsure {
        has_gained |= offer_versions(draft, at, guess[at.shard][draft.span(at)].to_vec(), &riddles);
    }
    Ok(has_gained)
}

/// Cuts the offsets where sectors and gaps begin and end.
fn windows(draft: &Draft) -> Vec<Range<usize>> {
    let len = draft.stripe.sub_chunk_len;
    let sectors =
        ((draft.stripe.offset.wrapping_neg() % SECTOR as u64) as usize..len).step_by(SECTOR);
    let gaps = draft.gaps.iter().flatten().flat_map(|gap| [gap.start % len, gap.end % len]);
    let cuts = sectors.chain(gaps).chain([0, len]).sorted().dedup();
    cuts.tuple_windows().map(|(start, end)| start..end).collect()
}

fn paste(slice: &Slice, offsets: &Range<usize>, blocks: &mut [Vec<u8>]) {
    for (narrow, block) in slice.iter().zip(blocks) {
        let len = block.len() / (narrow.len() / offsets.len());
        for (bytes, sub_chunk) in narrow.chunks(offsets.len()).zip(block.chunks_mut(len)) {
            sub_chunk[offsets.clone()].copy_from_slice(bytes);
        }
    }
}

/// Tries the answers to the riddles in every combination.
fn offer_versions(draft: &mut Draft, at: At, mut bytes: Vec<u8>, riddles: &[Riddle]) -> bool {
    let options = riddles.iter().map(|riddle| {
        let answers = riddle.answers.iter().filter(|(it, _)| *it == at).map(|(_, it)| it.clone());
        Vec::from_iter([bytes[riddle.offsets.clone()].to_vec()].into_iter().chain(answers).unique())
    });
    let options: Vec<_> = options.collect();
    options.iter().multi_cartesian_product().take(VERSIONS).any(|version| {
        for (riddle, answer) in riddles.iter().zip(version) {
            bytes[riddle.offsets.clone()].copy_from_slice(answer);
        }
        draft.offer(at, &bytes)
    })
}

impl Search<'_> {
    /// The unsure shards that lack bytes at these offsets, and those that have them.
    fn sides(&self, offsets: &Range<usize>) -> (Vec<usize>, Vec<usize>) {
        self.draft.unsure().into_iter().partition(|&shard| self.draft.lacks(shard, offsets.start))
    }

    fn cut(&self, offsets: &Range<usize>) -> Slice {
        let narrow = |block: &Vec<u8>| {
            let sub_chunks = block.chunks(self.draft.stripe.sub_chunk_len);
            Vec::from_iter(sub_chunks.map(|sub_chunk| &sub_chunk[offsets.clone()])).concat()
        };
        self.draft.blocks.iter().map(narrow).collect()
    }

    /// Locating a wrong shard takes two spare ones, and doing without it takes one. So this does
    /// without ever more of the suspects, as long as a shard is left to check the result.
    fn heal(
        &mut self,
        offsets: &Range<usize>,
        lost: &[usize],
        suspects: &[usize],
    ) -> Result<Option<Slice>> {
        let spare = self.code.tolerance().saturating_sub(lost.len());
        if suspects.len() <= spare {
            return self.attempt(offsets, lost, suspects);
        }
        let known = self.culprits.clone();
        let again =
            (known.len() < spare && known.iter().all(|it| suspects.contains(it))).then_some(known);
        let subsets =
            (0..spare.max(1)).flat_map(|size| suspects.iter().copied().combinations(size));
        for erased in again.into_iter().chain(subsets).unique() {
            if let Some(healed) = self.attempt(offsets, lost, &erased)? {
                self.culprits = erased;
                return Ok(Some(healed));
            }
            if self.failures_left == 0 {
                break;
            }
        }
        Ok(None)
    }

    /// `None` if the shards still disagree, or agree only once a trusted sub-chunk is changed.
    fn attempt(
        &mut self,
        offsets: &Range<usize>,
        lost: &[usize],
        erased: &[usize],
    ) -> Result<Option<Slice>> {
        let mut slice = self.cut(offsets);
        let is_kept = |slice: &Slice, at: At| {
            let healed = &slice[at.shard][at.sub_chunk * offsets.len()..][..offsets.len()];
            self.draft.sub_chunk(at).is_none_or(|bytes| bytes[offsets.clone()] == *healed)
        };
        match self.code.heal(&mut slice, &[lost, erased].concat()) {
            Ok(_) if self.draft.positions().all(|at| is_kept(&slice, at)) => {
                return Ok(Some(slice));
            }
            Ok(_)
            | Err(
                Error::TooCorrupt { .. } | Error::TooLarge { .. } | Error::Unrecoverable { .. },
            ) => {}
            Err(other) => return Err(other.into()),
        }
        self.failures_left = self.failures_left.saturating_sub(1);
        Ok(None)
    }

    /// Narrows a window to the offsets at which the shards disagree, and rebuilds those without each
    /// set of suspects that the spare shards can stand in for.
    fn riddles(&mut self, window: &Range<usize>) -> Result<Vec<Riddle>> {
        /// Offsets this close are taken for one piece of damage.
        const NEAR: usize = 4;
        let (lost, suspects) = self.sides(window);
        let spare = self.code.tolerance().saturating_sub(lost.len()).min(suspects.len());
        let (as_read, mut spots, mut rebuilds) = (self.cut(window), Vec::new(), Vec::new());
        for erased in suspects.iter().copied().combinations(spare).take(self.failures_left) {
            self.failures_left -= 1;
            let mut slice = as_read.clone();
            if self.code.reconstruct(&mut slice, &[&lost[..], &erased].concat()).is_ok() {
                rebuilds.extend(
                    erased.into_iter().map(|shard| (shard, std::mem::take(&mut slice[shard]))),
                );
            }
        }
        // A rebuild that leans on a ruined shard changes every offset, and so points to none.
        let changes = rebuilds.iter().map(|(shard, rebuilt)| {
            let changed = rebuilt.iter().zip(&as_read[*shard]).positions(|(new, old)| new != old);
            BTreeSet::from_iter(changed.map(|place| place % window.len()))
        });
        let changes: Vec<_> = changes.filter(|offsets| !offsets.is_empty()).collect();
        let fewest = changes.iter().map(BTreeSet::len).min().unwrap_or(0);
        for offset in changes.into_iter().filter(|offsets| offsets.len() <= 2 * fewest).kmerge() {
            push_run(&mut spots, offset..window.len().min(offset + NEAR));
        }
        let riddle = |spot: Range<usize>| {
            let answers = rebuilds.iter().flat_map(|(shard, rebuilt)| {
                let sub_chunks = rebuilt.chunks(window.len()).enumerate();
                sub_chunks.map(|(sub_chunk, bytes)| {
                    (At { shard: *shard, sub_chunk }, bytes[spot.clone()].to_vec())
                })
            });
            let answers = answers.filter(|(at, _)| self.draft.can_confirm(*at)).collect();
            Riddle { offsets: window.start + spot.start..window.start + spot.end, answers }
        };
        Ok(spots.into_iter().map(riddle).collect())
    }
}
