//! The checksums of sub-chunks and of whole shards.
//!
//! A stored checksum is the hash of a sub-chunk's bytes XOR the hash of its place: object, shard,
//! stripe and index. Because the two are apart, an encoder can write the first while it streams,
//! and add the second once it has seen the whole object.

use super::Id;
use std::hash::Hasher;
use twox_hash::XxHash3_64;

/// The hash of each sub-chunk in `bytes`.
pub fn hash_sub_chunks(bytes: &[u8], sub_chunk_len: usize) -> impl Iterator<Item = [u8; 8]> {
    bytes.chunks(sub_chunk_len).map(|sub_chunk| XxHash3_64::oneshot(sub_chunk).to_le_bytes())
}

/// Binds checksums to one shard of one object.
#[derive(Clone, Copy, Debug)]
pub struct Seal {
    pub id: Id,
    pub shard: usize,
}

impl Seal {
    /// Turns the hashes of a block's first sub-chunks into their stored checksums, or back.
    pub fn toggle(self, stripe: u64, table: &mut [[u8; 8]]) {
        let mut place = [0; 32];
        place[..16].copy_from_slice(&self.id.0);
        place[16..24].copy_from_slice(&stripe.to_le_bytes());
        place[24..28].copy_from_slice(&(self.shard as u32).to_le_bytes());
        for (sub_chunk, entry) in (0_u32..).zip(table) {
            place[28..].copy_from_slice(&sub_chunk.to_le_bytes());
            *entry = (u64::from_le_bytes(*entry) ^ XxHash3_64::oneshot(&place)).to_le_bytes();
        }
    }
}

/// The hash of all of a shard's sub-chunk hashes. Every header lists every shard's, so a rebuilt
/// shard can be checked against the original without reading anything more.
#[derive(Clone, Default)]
pub struct ShardDigest(XxHash3_64);

impl ShardDigest {
    pub fn add_block(&mut self, hashes: &[[u8; 8]]) {
        self.0.write(hashes.as_flattened());
    }

    pub fn finish(&self) -> u64 {
        self.0.finish()
    }
}
