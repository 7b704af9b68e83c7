//! Every offset within the sub-chunks is coded alike, so a stripe is worked on in windows: the same
//! slice of each sub-chunk. The shards, which may be many times the object's size, are never all in
//! memory.

use crate::disk::outputs::Outputs;
use crate::store::block::read_at;
use crate::text::show_bytes;
use anyhow::{Result, ensure};
use gf_codes::Code;
use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};
use std::ops::Range;

/// Of an object, which is held in memory.
pub const MAX_LEN: u64 = 1 << 30;
/// About how much of the stripe is in a window.
pub const WINDOW_LEN: usize = 8 << 20;

pub fn check_len(len: u64) -> Result<()> {
    ensure!(len <= MAX_LEN, "--raw takes at most {}; without it, any length", show_bytes(MAX_LEN));
    Ok(())
}

#[derive(Clone, Copy)]
pub struct Window {
    start: u64,
    pub width: usize,
    sub_chunk_len: u64,
}

impl Window {
    pub fn all(code: &Code, shard_len: u64) -> impl Iterator<Item = Self> + use<> {
        let sub_chunk_len = shard_len / code.sub_chunks() as u64;
        let step = WINDOW_LEN / (code.shards() * code.sub_chunks());
        (0..sub_chunk_len).step_by(step).map(move |start| Self {
            start,
            width: (sub_chunk_len - start).min(step as u64) as usize,
            sub_chunk_len,
        })
    }

    /// Where its slice of a sub-chunk starts, in a shard or in the object.
    fn offset(&self, sub_chunk: usize) -> u64 {
        sub_chunk as u64 * self.sub_chunk_len + self.start
    }

    /// For each data sub-chunk: its shard, where its slice lies in that shard's part of the window,
    /// and where in an object of `len` bytes. Padding is left out.
    pub fn data(
        self,
        code: &Code,
        len: usize,
    ) -> impl Iterator<Item = (usize, Range<usize>, Range<usize>)> {
        code.data_positions().iter().enumerate().map(move |(index, at)| {
            let start = self.offset(index).min(len as u64) as usize;
            let (narrow, width) = (at.sub_chunk * self.width, self.width.min(len - start));
            (at.shard, narrow..narrow + width, start..start + width)
        })
    }

    pub fn read(self, file: &File, sub_chunks: usize) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; self.width * sub_chunks];
        for (sub_chunk, slice) in bytes.chunks_mut(self.width).enumerate() {
            read_at(file, self.offset(sub_chunk), slice)?;
        }
        Ok(bytes)
    }

    pub fn write(self, outputs: &mut Outputs, index: usize, bytes: Vec<u8>) -> Result<()> {
        outputs.write(index, move |file| {
            let mut file = file.as_file();
            bytes.chunks(self.width).enumerate().try_for_each(|(sub_chunk, slice)| {
                file.seek(SeekFrom::Start(self.offset(sub_chunk)))?;
                file.write_all(slice)
            })
        })
    }
}
