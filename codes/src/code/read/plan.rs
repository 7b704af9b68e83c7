//! A whole range read: what to fetch, and how that gives the bytes.

use super::band::Band;
use super::fetch::Fetch;
use super::request::ReadRequest;
use crate::code::Code;
use crate::code::heal::Health;
use crate::code::locate::Hunt;
use crate::error::{Error, Result};
use crate::program::scratch::Scratch;
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

/// Gives a range of an object from ranges of its shards, for any code. Immutable, cheap to clone,
/// `Send` and `Sync`.
///
/// ```
/// use gf_codes::{Code, ReadRequest, Scratch};
///
/// let code: Code = "clay:4+2".parse()?;
/// let object: Vec<u8> = (0..100_000).map(|byte| byte as u8).collect();
/// let shard_len = code.shard_len(object.len())?;
/// let mut shards = vec![vec![0; shard_len]; code.shards()];
/// code.encode(&object, &mut shards)?;
///
/// let plan = code.plan_read(&ReadRequest::new(shard_len, 1024..2048).down(&[0]))?;
/// let mut fetched = Vec::new();
/// for fetch in plan.fetches() {
///     // On the machine that holds the shard:
///     let shard = &shards[fetch.shard()];
///     fetched.push(fetch.ranges().flat_map(|range| &shard[range]).copied().collect::<Vec<_>>());
/// }
///
/// let mut bytes = [0; 1024];
/// plan.run(&fetched, &mut bytes, &mut Scratch::new())?;
/// assert_eq!(bytes, object[1024..2048]);
/// # Ok::<(), gf_codes::Error>(())
/// ```
#[derive(Clone)]
pub struct ReadPlan(Arc<Planned>);

struct Planned {
    code: Code,
    range: Range<usize>,
    /// Of a sub-chunk.
    len: usize,
    is_checked: bool,
    bands: Vec<Band>,
    fetches: Vec<Fetch>,
}

impl Code {
    /// Plans the reading of a range of the object. Bytes that can be read where they are stored are
    /// only fetched. Any other byte is decoded from the same offset of some other sub-chunks: k of
    /// them with Reed-Solomon. Decoders are cached.
    ///
    /// # Errors
    /// If the shard length is not a multiple of [`sub_chunks`](Self::sub_chunks), a range runs past
    /// the end, a shard does not exist or is down twice, or too little remains to give the range. If
    /// unreadable ranges cut the sub-chunks at over 1,024 offsets, or take too long to solve for.
    pub fn plan_read(&self, request: &ReadRequest) -> Result<ReadPlan, Error> {
        let (len, down) = request.check(self.shape())?;
        let bands = Band::all(self, request, len, down)?;
        let mut ranges = vec![Vec::new(); self.shards()];
        for band in &bands {
            for at in self.reads_of(band, request.is_checked) {
                let start = at.sub_chunk * len;
                ranges[at.shard].push(start + band.offsets.start..start + band.offsets.end);
            }
        }
        let used = ranges.into_iter().enumerate().filter(|(_, ranges)| !ranges.is_empty());
        Ok(ReadPlan(Arc::new(Planned {
            code: self.clone(),
            range: request.range.clone(),
            len,
            is_checked: request.is_checked,
            bands,
            fetches: used.map(|(shard, ranges)| Fetch::new(shard, ranges)).collect(),
        })))
    }

    /// The sub-chunks that a band reads, each once.
    fn reads_of(&self, band: &Band, is_checked: bool) -> Vec<Position> {
        if is_checked {
            let present = (0..self.shards()).filter(|&shard| !band.missing.contains(shard));
            return self.positions_of(&present.collect::<Vec<_>>());
        }
        let mut reads: Vec<_> = band.copied().map(|index| self.data_positions()[index]).collect();
        reads.extend(band.decoder.iter().flat_map(|decoder| &decoder.reads));
        reads.sort_unstable();
        reads.dedup();
        reads
    }
}

impl ReadPlan {
    /// The shards that are read, in rising order.
    pub fn fetches(&self) -> &[Fetch] {
        &self.0.fetches
    }

    /// Fills `bytes` with the range of the object, given a buffer for each of the
    /// [fetches](Self::fetches), in order, that holds its ranges joined.
    ///
    /// Unless the read is [checked](ReadRequest::checked), it trusts what was fetched, reports no
    /// [spare](Health::spare) shards, and allocates nothing once `scratch` has grown.
    ///
    /// # Errors
    /// If a number or a length is wrong. A checked read also fails as [`Code::heal`] does.
    pub fn run(
        &self,
        fetched: &[impl AsRef<[u8]>],
        bytes: &mut [u8],
        scratch: &mut Scratch,
    ) -> Result<Health, Error> {
        let (plan, fetches) = (&*self.0, self.fetches());
        Error::check_count("fetched buffers", fetches.len(), fetched.len())?;
        for (fetch, buffer) in fetches.iter().zip(fetched) {
            Error::check_length_of(fetch.shard(), fetch.read_len(), buffer.as_ref().len())?;
        }
        Error::check_length(plan.range.len(), bytes.len())?;
        let source = |at: Position, offset: usize| {
            let index = fetches.partition_point(|fetch| fetch.shard() < at.shard);
            &fetched[index].as_ref()[fetches[index].find(at.sub_chunk * plan.len + offset)..]
        };
        if plan.is_checked {
            plan.heal(&source, bytes)
        } else {
            plan.decode(&source, bytes, scratch).map(|()| Health::default())
        }
    }
}

/// The fetched bytes of a sub-chunk from an offset on.
type Source<'a, 'b> = &'a dyn Fn(Position, usize) -> &'b [u8];

impl Planned {
    /// Where an offset of one of the object's sub-chunks lies in the range.
    fn place(&self, index: usize, offset: usize) -> usize {
        index * self.len + offset - self.range.start
    }

    fn decode(&self, source: Source, bytes: &mut [u8], scratch: &mut Scratch) -> Result<()> {
        for band in &self.bands {
            let (offset, width) = (band.offsets.start, band.offsets.len());
            for index in band.copied() {
                let stored = source(self.code.data_positions()[index], offset);
                bytes[self.place(index, offset)..][..width].copy_from_slice(&stored[..width]);
            }
            if let Some(decoder) = &band.decoder {
                let starts = band.decoded.iter().map(|&index| self.place(index, offset));
                decoder.run(width, |at| source(at, offset), bytes, starts, scratch)?;
            }
        }
        Ok(())
    }

    /// Goes over the bytes twice, so that none is written until all are known to be correctable.
    fn heal(&self, source: Source, bytes: &mut [u8]) -> Result<Health> {
        let mut corrupt = ShardSet::default();
        for writes in [false, true] {
            for band in &self.bands {
                let mut hunt = Hunt::new(&self.code, band.missing);
                for window in hunt.windows(band.offsets.clone()) {
                    hunt.load(window.len(), |at| source(at, window.start));
                    if !writes || corrupt.len() > 0 {
                        hunt.correct()?;
                    }
                    if writes {
                        self.deliver(band, &mut hunt.window, window, bytes)?;
                    }
                }
                corrupt = corrupt.union(hunt.corrupt());
            }
        }
        let spare = self.bands.iter().map(|band| self.code.spare(band.missing)).min();
        Ok(Health { corrected: corrupt.iter().collect(), spare: spare.unwrap_or(0) })
    }

    /// Writes what a band wants of a narrow stripe that holds these `offsets`.
    fn deliver(
        &self,
        band: &Band,
        stripe: &mut [Vec<u8>],
        offsets: Range<usize>,
        bytes: &mut [u8],
    ) -> Result<()> {
        self.code.reconstruct_data(stripe, &Vec::from_iter(band.missing.iter()))?;
        for index in band.wanted.clone() {
            let (at, width) = (self.code.data_positions()[index], offsets.len());
            let slice = &stripe[at.shard][at.sub_chunk * width..][..width];
            bytes[self.place(index, offsets.start)..][..width].copy_from_slice(slice);
        }
        Ok(())
    }
}

impl fmt::Debug for ReadPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Planned { range, fetches, .. } = &*self.0;
        f.debug_struct("ReadPlan").field("range", range).field("fetches", fetches).finish()
    }
}
