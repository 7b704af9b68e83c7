//! Finding the shards that are silently corrupt.
//!
//! The bytes at one offset of every sub-chunk are a word of the code. Codewords differ in more than
//! `tolerance` shards, so at most one lies within `tolerance / 2` shards of a word, and it does not
//! matter how that one is found. A *trial* finds it for many offsets at once on the kernels: erase
//! some shards, decode, encode, and count the shards that changed at each offset.
//!
//! The first trial erases the shards found most lately, which settles whole corrupt shards. Offsets
//! that remain are decoded algebraically if the code is a generalized Reed-Solomon code. Any other
//! code runs further trials until every small set of shards has been among the erased.

use super::Code;
use crate::algebra::counting::subsets;
use crate::error::{Error, Result};
use crate::families::reed_solomon::ReedSolomon;
use crate::families::reed_solomon::locator::Locator;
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

impl Code {
    /// Finds the shards whose bytes are wrong, in rising order: none if the stripe is consistent.
    /// Rebuild them with [`reconstruct`](Self::reconstruct).
    ///
    /// At each byte offset within the sub-chunks, up to half the [tolerance](Self::tolerance) of
    /// the shards may be corrupt. Scattered damage can therefore name more shards than that in all.
    /// Memory use does not grow with the shard length.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:4+4".parse()?;
    /// let mut shards = [[0; 8]; 8];
    /// code.encode(b"the only copy of this data", &mut shards)?;
    /// shards[1].fill(0);
    /// shards[6][3] ^= 1;
    /// assert_eq!(code.locate_corruption(&shards)?, [1, 6]);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// Heavier damage is refused, unless it happens to look exactly like light damage to other
    /// data. No decoder can tell those apart; a checksum on each shard can.
    ///
    /// # Errors
    /// [`Error::TooCorrupt`] if no such damage explains the bytes at some offset.
    /// [`Error::TooLarge`] if a code other than Reed-Solomon has too many sets of shards to try.
    /// Otherwise, if the shards' number or length is wrong.
    pub fn locate_corruption(&self, shards: &[impl AsRef<[u8]>]) -> Result<Vec<usize>, Error> {
        let shards: Vec<_> = shards.iter().map(AsRef::as_ref).collect();
        if self.verify(&shards)? {
            return Ok(Vec::new());
        }
        let mut hunt = Hunt::new(self);
        if hunt.locatable == 0 {
            return Err(hunt.too_corrupt());
        }
        let locator = self.family_as::<ReedSolomon>().and_then(|family| family.code.locator());
        let len = shards[0].len() / self.sub_chunks();
        let width = (WINDOW_BYTES / (self.shards() * self.sub_chunks()) / 64 * 64)
            .clamp(WINDOW_WIDTHS.start, WINDOW_WIDTHS.end);
        for start in (0..len).step_by(width) {
            hunt.load(&shards, len, start..len.min(start + width));
            if self.verify(&hunt.window)? {
                continue;
            }
            match &locator {
                Some(locator) => hunt.decode(locator)?,
                None => hunt.search()?,
            }
        }
        hunt.found.sort_unstable();
        Ok(hunt.found)
    }
}

struct Hunt<'a> {
    code: &'a Code,
    locatable: usize,
    /// The corrupt shards, latest first.
    found: Vec<usize>,
    /// A narrow stripe of the offsets that are still to be explained.
    window: Vec<Vec<u8>>,
    /// The length of its sub-chunks.
    width: usize,
    /// The codewords of the last trial.
    decoded: Vec<Vec<u8>>,
    /// For each shard and then each offset, 1 if the last trial changed it.
    changed: Vec<u8>,
    /// For each offset, how many shards the last trial changed.
    counts: Vec<u8>,
}

impl<'a> Hunt<'a> {
    fn new(code: &'a Code) -> Self {
        Self {
            code,
            locatable: code.tolerance() / 2,
            found: Vec::new(),
            window: vec![Vec::new(); code.shards()],
            width: 0,
            decoded: vec![Vec::new(); code.shards()],
            changed: Vec::new(),
            counts: Vec::new(),
        }
    }

    fn too_corrupt(&self) -> Error {
        Error::TooCorrupt { locatable: self.locatable }
    }

    fn load(&mut self, shards: &[&[u8]], sub_chunk_len: usize, offsets: Range<usize>) {
        self.width = offsets.len();
        for (window, shard) in self.window.iter_mut().zip(shards) {
            window.clear();
            for sub_chunk in shard.chunks(sub_chunk_len) {
                window.extend_from_slice(&sub_chunk[offsets.clone()]);
            }
        }
    }

    fn blame(&mut self, shard: usize) {
        self.found.retain(|&other| other != shard);
        self.found.insert(0, shard);
    }

    fn decode(&mut self, locator: &Locator) -> Result<()> {
        self.try_latest()?;
        if self.width > 16 * SAMPLE {
            self.decode_first(locator, SAMPLE)?;
            self.try_latest()?;
        }
        self.decode_first(locator, self.width)
    }

    fn decode_first(&mut self, locator: &Locator, offsets: usize) -> Result<()> {
        let mut wrong = ShardSet::default();
        for offset in 0..offsets {
            let more = locator.wrong_shards(self.window.iter().map(|shard| shard[offset]));
            wrong = wrong.union(more.ok_or_else(|| self.too_corrupt())?);
        }
        wrong.iter().for_each(|shard| self.blame(shard));
        Ok(())
    }

    fn search(&mut self) -> Result<()> {
        let (shards, tolerance) = (self.code.shards(), self.code.tolerance());
        let limit =
            (MAX_WORK / (shards * shards * self.code.sub_chunks())).clamp(TRIALS.start, TRIALS.end);
        self.try_latest()?;
        for (tried, erased) in covering_sets(shards, tolerance).enumerate() {
            if self.width == 0 {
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
            self.try_erasing(&erased)?;
        }
        if self.width == 0 { Ok(()) } else { Err(self.too_corrupt()) }
    }

    fn try_latest(&mut self) -> Result<()> {
        let latest: Vec<_> = self.found.iter().copied().take(self.code.tolerance()).collect();
        self.try_erasing(&latest)
    }

    /// Explains every offset whose corrupt shards are among `erased`, and drops it from the window.
    fn try_erasing(&mut self, erased: &[usize]) -> Result<()> {
        self.decoded.clone_from(&self.window);
        self.code.reconstruct_data(&mut self.decoded, erased)?;
        self.code.encode_in_place(&mut self.decoded)?;
        let (width, locatable) = (self.width, self.locatable as u8);
        self.changed.clear();
        self.changed.resize(width * self.window.len(), 0);
        self.counts.clear();
        self.counts.resize(width, 0);
        let mut suspects = Vec::new();
        for (shard, changed) in self.changed.chunks_mut(width).enumerate() {
            let (old, new) = (&self.window[shard], &self.decoded[shard]);
            if old == new {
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
        for shard in suspects {
            let mut pairs = self.changed[shard * width..].iter().zip(&self.counts);
            if pairs.any(|(&changed, &count)| changed == 1 && count <= locatable) {
                self.blame(shard);
            }
        }
        self.drop_explained();
        Ok(())
    }

    fn drop_explained(&mut self) {
        let (width, locatable) = (self.width, self.locatable as u8);
        if self.counts.iter().copied().max().is_none_or(|most| most <= locatable) {
            self.width = 0;
            return;
        }
        let kept: Vec<_> = (0..width).filter(|&offset| self.counts[offset] > locatable).collect();
        if kept.len() == width {
            return;
        }
        for (shard, narrower) in self.window.iter_mut().zip(&mut self.decoded) {
            narrower.clear();
            for sub_chunk in shard.chunks(width) {
                narrower.extend(kept.iter().map(|&offset| sub_chunk[offset]));
            }
            std::mem::swap(shard, narrower);
        }
        self.width = kept.len();
    }
}

/// Sets of at most `tolerance` shards, such that any `tolerance / 2` shards lie within one. Those
/// that cover fewer shards come first.
///
/// With the shards in runs of `tolerance / e`, any e shards lie within e runs.
fn covering_sets(shards: usize, tolerance: usize) -> impl Iterator<Item = Vec<usize>> {
    let most = tolerance / 2;
    let levels = (1..=most).filter(move |&e| e == most || tolerance / e > tolerance / (e + 1));
    levels.flat_map(move |e| {
        let size = tolerance / e;
        subsets(shards.div_ceil(size), e).map(move |chosen| {
            chosen.iter().flat_map(|run| run * size..shards.min((run + 1) * size)).collect()
        })
    })
}
