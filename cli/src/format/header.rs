//! The header, which begins a shard file and is repeated at its end.
//!
//! Every version keeps the same frame: magic, version and length in front, length and checksum
//! behind. So a header can be found from either end, and a newer one is not mistaken for damage.

use std::fmt;
use twox_hash::XxHash3_64;

const MAGIC: [u8; 8] = *b"\x89GFEC\r\n\x1a";
/// Reading less than this saves a repair nothing.
pub(super) const PAGE: usize = 4 << 10;
/// From the magic to the object's hash.
const FIXED_LEN: usize = 72;
/// Where the fields that all of an object's shards share begin.
const SHARED_START: usize = 20;
const MAX_SHARDS: usize = 256;

/// The versions that this release reads and writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// Each part of a file follows the last without a gap.
    Packed = 1,
    /// Headers and tables are padded, so that sub-chunks lie on whole pages.
    Paged = 2,
}

impl Version {
    /// The room that a header or a table of `len` bytes takes.
    pub(super) fn pad(self, len: usize) -> usize {
        match self {
            Self::Packed => len,
            Self::Paged => len.next_multiple_of(PAGE),
        }
    }
}

/// Why some bytes are not a usable header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum HeaderError {
    #[error("there is no intact shard header")]
    Invalid,
    #[error("the shard is of format version {0}, and this release cannot read it")]
    Version(u32),
}

/// One object, encoded one way: all that its shards have in common.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Encoding {
    pub version: Version,
    /// The full code string.
    pub code: String,
    /// The code's k, so that a folder can be sorted out without building every code named in it.
    pub needed: usize,
    /// In every stripe but the last.
    pub sub_chunk_len: usize,
    pub object_len: u64,
    /// BLAKE3.
    pub object_hash: [u8; 32],
    /// The [`ShardDigest`](super::ShardDigest) of each shard.
    pub digests: Vec<u64>,
}

/// Names an [`Encoding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(pub [u8; 16]);

/// What a shard file says about itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    pub shard: usize,
    pub encoding: Encoding,
}

impl Encoding {
    pub fn shards(&self) -> usize {
        self.digests.len()
    }

    pub fn header_len(&self) -> usize {
        self.version.pad(FIXED_LEN + 8 * self.shards() + self.code.len() + Header::BACK_LEN)
    }

    pub fn id(&self) -> Id {
        let header = self.header(0);
        let shared = &header[SHARED_START..header.len() - Header::BACK_LEN];
        let mut hasher = blake3::Hasher::new();
        if self.version != Version::Packed {
            hasher.update(&(self.version as u32).to_le_bytes());
        }
        let hash = hasher.update(shared).finalize();
        Id(std::array::from_fn(|index| hash.as_bytes()[index]))
    }

    /// The header of one shard.
    pub fn header(&self, shard: usize) -> Vec<u8> {
        let word = |number: usize| (number as u32).to_le_bytes();
        let mut bytes = Vec::with_capacity(self.header_len());
        bytes.extend(MAGIC);
        bytes.extend(word(self.version as usize));
        let words = [self.header_len(), shard, self.shards(), self.needed, self.sub_chunk_len];
        bytes.extend(words.into_iter().flat_map(word));
        bytes.extend(self.object_len.to_le_bytes());
        bytes.extend(self.object_hash);
        bytes.extend(self.digests.iter().flat_map(|digest| digest.to_le_bytes()));
        bytes.extend(self.code.as_bytes());
        bytes.resize(self.header_len() - Header::BACK_LEN, 0);
        bytes.extend(word(self.header_len()));
        bytes.extend(XxHash3_64::oneshot(&bytes).to_le_bytes());
        bytes
    }
}

impl Header {
    /// The magic, the version and the length.
    pub const FRONT_LEN: usize = 16;
    /// The length again, and the checksum.
    pub const BACK_LEN: usize = 12;
    pub const MAX_LEN: usize = 1 << 18;

    /// The length of the header that starts with these bytes, if one could.
    pub fn len_from_front(front: &[u8]) -> Option<usize> {
        Self::plausible_len(front.strip_prefix(&MAGIC)?.get(4..)?)
    }

    /// The length of the header that ends with these bytes, if one could.
    pub fn len_from_back(back: &[u8]) -> Option<usize> {
        Self::plausible_len(back.last_chunk::<{ Self::BACK_LEN }>()?)
    }

    fn plausible_len(bytes: &[u8]) -> Option<usize> {
        Fields(bytes)
            .word()
            .filter(|len| (Self::FRONT_LEN + Self::BACK_LEN..=Self::MAX_LEN).contains(len))
    }

    /// Reads exactly one header. [`Layout::new`](super::Layout::new) checks it against its code.
    pub fn parse(bytes: &[u8]) -> Result<Self, HeaderError> {
        let (number, body) = Self::unframe(bytes).ok_or(HeaderError::Invalid)?;
        let (version, refusal) = match number {
            1 => (Version::Packed, HeaderError::Invalid),
            // As a release that knows only version 1 would, so that no such file is overwritten.
            2 => (Version::Paged, HeaderError::Version(number)),
            _ => return Err(HeaderError::Version(number)),
        };
        let header = Self::parse_body(version, Fields(body));
        header.filter(|header| header.encoding.header_len() == bytes.len()).ok_or(refusal)
    }

    fn unframe(bytes: &[u8]) -> Option<(u32, &[u8])> {
        let (covered, checksum) = bytes.split_last_chunk()?;
        let is_intact = Self::len_from_front(bytes)? == bytes.len()
            && Self::len_from_back(bytes)? == bytes.len()
            && XxHash3_64::oneshot(covered) == u64::from_le_bytes(*checksum);
        let version = u32::from_le_bytes(Fields(&bytes[MAGIC.len()..]).take()?);
        is_intact.then(|| (version, &bytes[Self::FRONT_LEN..bytes.len() - Self::BACK_LEN]))
    }

    fn parse_body(version: Version, mut fields: Fields) -> Option<Self> {
        let (shard, shards, needed) = (fields.word()?, fields.word()?, fields.word()?);
        if shard >= shards || shards > MAX_SHARDS || !(1..=shards).contains(&needed) {
            return None;
        }
        let encoding = Encoding {
            version,
            needed,
            sub_chunk_len: fields.word()?,
            object_len: u64::from_le_bytes(fields.take()?),
            object_hash: fields.take()?,
            digests: (0..shards)
                .map(|_| fields.take().map(u64::from_le_bytes))
                .collect::<Option<_>>()?,
            code: str::from_utf8(fields.0).ok()?.trim_end_matches('\0').into(),
        };
        // The string is printed in reports, so it must not be able to drive a terminal.
        let is_printable = encoding.code.bytes().all(|byte| byte.is_ascii_graphic());
        is_printable.then_some(Self { shard, encoding })
    }
}

/// The bytes not yet read.
struct Fields<'a>(&'a [u8]);

impl Fields<'_> {
    fn take<const LEN: usize>(&mut self) -> Option<[u8; LEN]> {
        let (field, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*field)
    }

    fn word(&mut self) -> Option<usize> {
        self.take().map(|word| u32::from_le_bytes(word) as usize)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}
