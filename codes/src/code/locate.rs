//! Finding and correcting the bytes that are silently wrong.
//!
//! The bytes at one offset of every sub-chunk are a word of the code. Without the lost shards,
//! codewords still differ in more than `spare` shards, the tolerance less the losses. So at most one
//! lies within `spare / 2` shards of a word, and it does not matter how that one is found. A *trial*
//! finds it for many offsets at once on the kernels: erase some shards, decode, encode, and count the
//! shards that changed at each offset.
//!
//! The first trial erases the shards found most lately, which settles whole corrupt shards. Offsets
//! that remain are decoded algebraically if the code is a generalized Reed-Solomon code. Any other
//! code runs further trials until every small set of shards has been among the erased.

use super::Code;
use crate::algebra::counting::subsets;
use crate::error::{Error, Result};
use crate::families::reed_solomon::ReedSolomon;
use crate::families::reed_solomon::locator::Locator;
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use std::ops::Range;

/// The bytes of a stripe that are worked on together, unless it has very many sub-chunks.
const WINDOW_BYTES: usize = 128 << 10;
/// Offsets in a window. Fewer make the kernel calls too short.
const WINDOW_WIDTHS: Range<usize> = 256..8192;
/// The offsets that are decoded to learn which shards are corrupt throughout a window.
const SAMPLE: usize = 8;
/// The trials for one window, times the shards, times the sub-chunks in a stripe.
const MAX_WORK: usize = 1 << 23;
/// The least is enough to find one corrupt shard in any code, or two among 40 shards.
const TRIALS: Range<usize> = 256..16384;

/// Corrects a stripe one *window* at a time: the same few offsets of every sub-chunk.
pub(super) struct Hunt<'a> {
    code: &'a Code,
    lost: ShardSet,
    spare: usize,
    locator: Option<Locator>,
    /// The corrupt shards, latest first.
    found: Vec<usize>,
    /// The window, as a narrow stripe.
    pub window: Vec<Vec<u8>>,
    /// The window's offsets that are still to be explained.
    offsets: Vec<usize>,
    /// A narrower stripe of just those offsets, as they were loaded.
    unexplained: Vec<Vec<u8>>,
    /// The codewords of the last trial.
    decoded: Vec<Vec<u8>>,
    /// For each shard and then each offset, 1 if the last trial changed it.
    changed: Vec<u8>,
    /// For each offset, how many shards the last trial changed.
    counts: Vec<u8>,
}

impl<'a> Hunt<'a> {
    pub fn new(code: &'a Code, lost: ShardSet) -> Self {
        Self {
            code,
            lost,
            spare: code.spare(lost),
            locator: None,
            found: Vec::new(),
            window: vec![Vec::new(); code.shards()],
            offsets: Vec::new(),
            unexplained: Vec::new(),
            decoded: Vec::new(),
            changed: Vec::new(),
            counts: Vec::new(),
        }
    }

    /// Cuts a range of offsets into windows.
    pub fn windows(&self, offsets: Range<usize>) -> impl Iterator<Item = Range<usize>> + use<> {
        let width = (WINDOW_BYTES / (self.code.shards() * self.code.sub_chunks()) / 64 * 64)
            .clamp(WINDOW_WIDTHS.start, WINDOW_WIDTHS.end);
        let end = offsets.end;
        offsets.step_by(width).map(move |start| start..start + width.min(end - start))
    }

    /// Fills the window with the first `width` bytes that `bytes` gives for each sub-chunk that is
    /// not lost.
    pub fn load<'b>(&mut self, width: usize, bytes: impl Fn(Position) -> &'b [u8]) {
        for (shard, window) in self.window.iter_mut().enumerate() {
            if self.lost.contains(shard) {
                window.resize(width * self.code.sub_chunks(), 0);
                continue;
            }
            window.clear();
            for sub_chunk in 0..self.code.sub_chunks() {
                window.extend_from_slice(&bytes(Position::new(shard, sub_chunk))[..width]);
            }
        }
    }

    /// Corrects the window's shards that are not lost.
    pub fn correct(&mut self) -> Result<()> {
        let width = self.window[0].len() / self.code.sub_chunks();
        if self.code.is_consistent(self.lost, |shard| &self.window[shard], width)? {
            return Ok(());
        }
        if self.spare < 2 {
            return Err(self.too_corrupt());
        }
        self.offsets.clear();
        self.offsets.extend(0..width);
        self.unexplained.clone_from(&self.window);
        self.try_latest()?;
        let make = || self.code.family_as::<ReedSolomon>()?.code.locator(self.lost);
        let Some(locator) = self.locator.take().or_else(make) else { return self.search() };
        if self.offsets.len() > 16 * SAMPLE {
            self.decode_first(&locator, SAMPLE)?;
            self.try_latest()?;
        }
        self.decode_first(&locator, self.offsets.len())?;
        self.locator = Some(locator);
        Ok(())
    }

    /// The shards that were corrected in any window.
    pub fn corrupt(&self) -> ShardSet {
        self.found.iter().copied().collect()
    }

    fn too_corrupt(&self) -> Error {
        Error::TooCorrupt { locatable: self.spare / 2 }
    }

    fn blame(&mut self, shard: usize) {
        self.found.retain(|&other| other != shard);
        self.found.insert(0, shard);
    }

    fn decode_first(&mut self, locator: &Locator, count: usize) -> Result<()> {
        let (mut corrupt, mut word) = (ShardSet::default(), Vec::new());
        for (index, &offset) in self.offsets[..count].iter().enumerate() {
            word.clear();
            word.extend(self.unexplained.iter().map(|shard| shard[index]));
            let wrong = locator.correct(&mut word).ok_or_else(|| self.too_corrupt())?;
            wrong.iter().for_each(|shard| self.window[shard][offset] = word[shard]);
            corrupt = corrupt.union(wrong);
        }
        corrupt.iter().for_each(|shard| self.blame(shard));
        Ok(())
    }

    fn search(&mut self) -> Result<()> {
        let shards = self.code.shards();
        let present: Vec<_> = (0..shards).filter(|&shard| !self.lost.contains(shard)).collect();
        let limit =
            (MAX_WORK / (shards * shards * self.code.sub_chunks())).clamp(TRIALS.start, TRIALS.end);
        for (tried, erased) in covering_sets(&present, self.spare).enumerate() {
            if self.offsets.is_empty() {
                break;
            }
            if tried == limit {
                return Err(Error::TooLarge {
                    what: "sets of shards to try",
                    actual: limit + 1,
                    limit,
                    advice: Some("the shards are inconsistent, in too many to search for".into()),
                });
            }
            self.try_erasing(erased)?;
        }
        if self.offsets.is_empty() { Ok(()) } else { Err(self.too_corrupt()) }
    }

    fn try_latest(&mut self) -> Result<()> {
        self.try_erasing(self.found.iter().copied().take(self.spare).collect())
    }

    /// Corrects every offset whose corrupt shards are among `erased`.
    fn try_erasing(&mut self, erased: ShardSet) -> Result<()> {
        self.decoded.clone_from(&self.unexplained);
        let erased: Vec<_> = erased.union(self.lost).iter().collect();
        self.code.reconstruct_data(&mut self.decoded, &erased)?;
        self.code.encode_in_place(&mut self.decoded)?;
        let (width, locatable) = (self.offsets.len(), (self.spare / 2) as u8);
        self.changed.clear();
        self.changed.resize(width * self.window.len(), 0);
        self.counts.clear();
        self.counts.resize(width, 0);
        let mut suspects = Vec::new();
        for (shard, changed) in self.changed.chunks_mut(width).enumerate() {
            let (old, new) = (&self.unexplained[shard], &self.decoded[shard]);
            if self.lost.contains(shard) || old == new {
                continue;
            }
            suspects.push(shard);
            for (old, new) in old.chunks(width).zip(new.chunks(width)) {
                let pairs = changed.iter_mut().zip(old).zip(new);
                pairs.for_each(|((changed, old), new)| *changed |= u8::from(old != new));
            }
            let pairs = self.counts.iter_mut().zip(changed);
            pairs.for_each(|(count, changed)| *count = count.saturating_add(*changed));
        }
        let explains_all = self.counts.iter().copied().max().is_none_or(|most| most <= locatable);
        for shard in suspects {
            let mut pairs = self.changed[shard * width..].iter().zip(&self.counts);
            if pairs.any(|(&changed, &count)| changed == 1 && count <= locatable) {
                self.blame(shard);
                self.accept(shard, explains_all);
            }
        }
        if explains_all {
            self.offsets.clear()
        } else {
            self.drop_explained()
        }
        Ok(())
    }

    /// Copies to the window what the last trial made of a shard, at the offsets that it explains.
    fn accept(&mut self, shard: usize, explains_all: bool) {
        let (window, decoded) = (&mut self.window[shard], &self.decoded[shard]);
        if explains_all && window.len() == decoded.len() {
            return window.copy_from_slice(decoded);
        }
        let width = window.len() / self.code.sub_chunks();
        for (old, new) in window.chunks_mut(width).zip(decoded.chunks(self.offsets.len())) {
            for ((&offset, &byte), &count) in self.offsets.iter().zip(new).zip(&self.counts) {
                if usize::from(count) <= self.spare / 2 {
                    old[offset] = byte;
                }
            }
        }
    }

    fn drop_explained(&mut self) {
        let (width, locatable) = (self.offsets.len(), (self.spare / 2) as u8);
        let kept: Vec<_> = (0..width).filter(|&index| self.counts[index] > locatable).collect();
        if kept.len() == width {
            return;
        }
        for (shard, narrower) in self.unexplained.iter_mut().zip(&mut self.decoded) {
            narrower.clear();
            for sub_chunk in shard.chunks(width) {
                narrower.extend(kept.iter().map(|&index| sub_chunk[index]));
            }
            std::mem::swap(shard, narrower);
        }
        self.offsets = kept.iter().map(|&index| self.offsets[index]).collect();
    }
}

/// Sets of at most `spare` of the shards, such that any `spare / 2` of them lie within one. Those
/// that cover fewer shards come first.
///
/// With the shards in runs of `spare / e`, any e shards lie within e runs.
fn covering_sets(shards: &[usize], spare: usize) -> impl Iterator<Item = ShardSet> {
    let most = spare / 2;
    let levels = (1..=most).filter(move |&e| e == most || spare / e > spare / (e + 1));
    levels.flat_map(move |e| {
        let runs: Vec<_> = shards.chunks(spare / e).collect();
        subsets(runs.len(), e)
            .map(move |chosen| chosen.iter().flat_map(|&run| runs[run]).copied().collect())
    })
}
