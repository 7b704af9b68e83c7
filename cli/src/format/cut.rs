//! Choosing the version and the stripe size with which an object is written.

use super::Version;
use super::header::PAGE;
use super::layout::{Layout, longest_sub_chunk};
use anyhow::Result;
use gf_codes::Code;

/// The families whose repairs read parts of blocks, and that are chosen for it. They are listed, and
/// not found by planning, so that better plans change no file.
const READ_PARTS: [&str; 4] = ["clay", "compound", "less", "piggyback"];
/// A repair asks the disk for single sub-chunks, and a request costs about as much as reading this.
const WORTH_A_REQUEST: usize = 64 << 10;
/// The most that a stripe's blocks grow to for that, unless a sub-chunk would be under a page.
const WIDE_STRIPE: usize = 64 << 20;
/// With few sub-chunks, a block of this length makes them long.
const LONG_BLOCK: usize = 1 << 20;
/// From this length on, the pages that a sub-chunk shares with its neighbours cost little.
const LONG_SUB_CHUNK: usize = 128 << 10;
/// Below this, version 2's padding would cost over 1.6% of the room.
const SHORT_BLOCK: usize = 256 << 10;

/// How an object lies in its files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cut {
    pub version: Version,
    pub sub_chunk_len: usize,
}

/// The cuts for one code.
#[derive(Clone, Copy, Debug)]
pub struct Cuts {
    pub short: Cut,
    pub long: Cut,
    /// The least length of an object that gets the `long` one. A shorter would gain nothing by it.
    pub threshold: usize,
}

impl Cuts {
    /// For stripes that hold at least `data_len` bytes, or the usual ones.
    pub fn new(code: &Code, data_len: Option<u64>) -> Result<Self> {
        let sub_chunk_len = Layout::choose_sub_chunk_len(code, data_len)?;
        let short = Cut { version: Version::Packed, sub_chunk_len };
        let text = code.to_string();
        let reads_parts = READ_PARTS.iter().any(|&family| text.split(':').next() == Some(family));
        let len = if data_len.is_some() { sub_chunk_len } else { usual_long_sub_chunk(code) };
        let gains = len.is_multiple_of(PAGE)
            && len < LONG_SUB_CHUNK
            && len * code.sub_chunks() >= SHORT_BLOCK;
        let long = Cut {
            version: if gains { Version::Paged } else { Version::Packed },
            sub_chunk_len: len,
        };
        Ok(if reads_parts && long != short && len <= longest_sub_chunk(code, long.version) {
            Self { short, long, threshold: sub_chunk_len.max(PAGE) * code.data_sub_chunks() }
        } else {
            Self { short, long: short, threshold: 0 }
        })
    }
}

fn usual_long_sub_chunk(code: &Code) -> usize {
    let of_few = (LONG_BLOCK / code.sub_chunks()).min(longest_sub_chunk(code, Version::Packed));
    let of_many = WORTH_A_REQUEST.min(WIDE_STRIPE / (code.shards() * code.sub_chunks()));
    (of_few.max(of_many) / PAGE * PAGE).max(PAGE)
}

#[test]
fn only_the_codes_that_gain_get_version_2() {
    for (text, version, kib) in [
        ("rs:10+4", 1, 256),
        ("rdp:k=10", 1, 28),
        ("piggyback:10+4", 1, 512),
        ("less:10+4", 1, 256),
        ("clay:4+2", 1, 128),
        ("clay:8+4", 2, 64),
        ("clay:10+4", 2, 16),
        ("clay:16+4", 2, 4),
        ("compound:10+4", 2, 64),
    ] {
        let Cuts { short, long, .. } = Cuts::new(&text.parse().unwrap(), None).unwrap();
        assert_eq!((long.version as u32, long.sub_chunk_len), (version, kib << 10), "{text}");
        assert_eq!(short.version, Version::Packed);
    }
}
