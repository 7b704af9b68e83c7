//! Where an object's stripes lie in its shard files.

use super::header::{Encoding, Header, PAGE, Version};
use super::runs::push_run;
use anyhow::{Context, Result, ensure};
use gf_codes::Code;
use std::ops::Range;

/// The sub-chunks of a full stripe are a multiple of this.
const LINE: usize = 64;
/// Small enough that a stripe stays in cache, large enough that system calls cost little.
const USUAL_BLOCK: usize = 256 << 10;
const MAX_OBJECT: u64 = 1 << 60;

/// A code and the sizes that go with it, checked against every limit.
#[derive(Clone, Debug)]
pub struct Layout {
    code: Code,
    header_len: u64,
    table_len: u64,
    sub_chunk_len: usize,
    object_len: u64,
}

/// One stripe. Each shard file holds a block of it: a table of checksums, then the sub-chunks.
#[derive(Clone, Copy, Debug)]
pub struct Stripe {
    pub index: u64,
    /// Where its piece starts in the object.
    pub start: u64,
    /// Where the block's table starts in a shard file.
    pub table_offset: u64,
    /// Where its sub-chunks start, after the table and any padding.
    pub offset: u64,
    pub sub_chunk_len: usize,
    /// Of a block's sub-chunks together.
    pub block_len: usize,
    /// The bytes of the object that the stripe holds.
    pub data_len: usize,
}

impl Stripe {
    /// Where the block ends in a shard file.
    pub fn end(&self) -> u64 {
        self.offset + self.block_len as u64
    }

    /// All of a block, as a list of ranges.
    pub fn whole(&self) -> [Range<usize>; 1] {
        std::array::from_fn(|_| 0..self.block_len)
    }

    /// Widens rising ranges of a block to whole sub-chunks, which is what checksums cover.
    pub fn cover(&self, ranges: impl IntoIterator<Item = Range<usize>>) -> Vec<Range<usize>> {
        let len = self.sub_chunk_len;
        let mut covering = Vec::new();
        for range in ranges {
            push_run(&mut covering, range.start / len * len..range.end.next_multiple_of(len));
        }
        covering
    }
}

impl Layout {
    /// Checks a header's fields against its code, which is `code`.
    pub fn new(code: Code, encoding: &Encoding) -> Result<Self> {
        let &Encoding { version, sub_chunk_len, object_len, .. } = encoding;
        ensure!(
            (encoding.shards(), encoding.needed) == (code.shards(), code.min_shards()),
            "n = {} and k = {} are not those of {code}",
            encoding.shards(),
            encoding.needed
        );
        let (unit, longest) = (version.pad(LINE), longest_sub_chunk(&code, version));
        ensure!(
            (unit..=longest).contains(&sub_chunk_len) && sub_chunk_len.is_multiple_of(unit),
            "sub-chunks of {sub_chunk_len} bytes are not a multiple of {unit} from {unit} to {longest}"
        );
        let header_len = encoding.header_len();
        ensure!(header_len <= Header::MAX_LEN, "the code string is too long for a shard header");
        let table_len = version.pad(8 * code.sub_chunks()) as u64;
        let layout =
            Self { code, header_len: header_len as u64, table_len, sub_chunk_len, object_len };
        let span = layout.stripes().checked_mul(layout.block_span());
        span.filter(|&span| object_len <= MAX_OBJECT && span <= 4 * MAX_OBJECT)
            .with_context(|| format!("an object of {object_len} bytes is past the limit"))?;
        Ok(layout)
    }

    /// The sub-chunk length for stripes that hold at least `data_len` bytes, or the usual one.
    pub fn choose_sub_chunk_len(code: &Code, data_len: Option<u64>) -> Result<usize> {
        let longest = longest_sub_chunk(code, Version::Packed);
        let Some(data_len) = data_len else {
            return Ok((USUAL_BLOCK / code.sub_chunks())
                .next_multiple_of(PAGE)
                .max(PAGE)
                .min(longest));
        };
        let most = longest * code.data_sub_chunks();
        ensure!(
            (1..=most as u64).contains(&data_len),
            "a stripe of {code} holds from 1 to {most} bytes, not {data_len}"
        );
        Ok((data_len as usize).div_ceil(code.data_sub_chunks()).next_multiple_of(LINE))
    }

    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The bytes of the object in a full stripe.
    pub fn stripe_capacity(&self) -> usize {
        self.sub_chunk_len * self.code.data_sub_chunks()
    }

    pub fn stripes(&self) -> u64 {
        self.object_len.div_ceil(self.stripe_capacity() as u64)
    }

    /// The stripe at `index`, which is below [`stripes`](Self::stripes).
    pub fn stripe(&self, index: u64) -> Stripe {
        let capacity = self.stripe_capacity() as u64;
        self.stripe_holding(index, capacity.min(self.object_len - index * capacity) as usize)
    }

    /// The stripe at `index` if it holds `data_len` bytes, whatever the object's length.
    pub fn stripe_holding(&self, index: u64, data_len: usize) -> Stripe {
        let sub_chunk_len = data_len.div_ceil(self.code.data_sub_chunks());
        let table_offset = self.header_len + index * self.block_span();
        Stripe {
            index,
            start: index * self.stripe_capacity() as u64,
            table_offset,
            offset: table_offset + self.table_len,
            sub_chunk_len,
            block_len: sub_chunk_len * self.code.sub_chunks(),
            data_len,
        }
    }

    pub fn all_stripes(&self) -> impl Iterator<Item = Stripe> {
        (0..self.stripes()).map(|index| self.stripe(index))
    }

    /// How many whole blocks a shard file of this length has room for.
    pub fn stripes_within(&self, file_len: u64) -> u64 {
        if file_len >= self.trailer_offset() {
            self.stripes()
        } else {
            file_len.saturating_sub(self.header_len) / self.block_span()
        }
    }

    /// Where the second copy of the header starts.
    pub fn trailer_offset(&self) -> u64 {
        self.stripes().checked_sub(1).map_or(self.header_len, |last| self.stripe(last).end())
    }

    /// Of every intact shard file.
    pub fn file_len(&self) -> u64 {
        self.trailer_offset() + self.header_len
    }

    /// A full block with its table.
    fn block_span(&self) -> u64 {
        self.table_len + (self.sub_chunk_len * self.code.sub_chunks()) as u64
    }
}

/// What the limit on one stripe's blocks together allows. That bounds every buffer.
pub(super) fn longest_sub_chunk(code: &Code, version: Version) -> usize {
    let limit = match version {
        Version::Packed => 16 << 20,
        Version::Paged => 128 << 20,
    };
    let unit = version.pad(LINE);
    limit / (code.shards() * code.sub_chunks()) / unit * unit
}
