//! Ready-made codes and stripes.

use crate::Random;
use gf_codes::Code;

/// Parses a code string that must be valid.
#[track_caller]
pub fn code(text: &str) -> Code {
    match text.parse() {
        Ok(code) => code,
        Err(error) => panic!("{text}: {error}"),
    }
}

/// The shards of a seeded object that fills them, encoded into dirty buffers.
pub fn stripe(code: &Code, sub_chunk_len: usize, seed: u64) -> Vec<Vec<u8>> {
    encode(code, &Random(seed).bytes(code.data_sub_chunks() * sub_chunk_len), sub_chunk_len)
}

/// The shards for sub-chunks of one byte, as papers print them.
pub fn encode_symbols(code: &Code, data: &[u8]) -> Vec<Vec<u8>> {
    encode(code, data, 1)
}

pub(crate) fn encode(code: &Code, object: &[u8], sub_chunk_len: usize) -> Vec<Vec<u8>> {
    let mut shards = vec![vec![0xd1; code.sub_chunks() * sub_chunk_len]; code.shards()];
    code.encode(object, &mut shards).unwrap();
    shards
}
