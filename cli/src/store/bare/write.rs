//! From an object to bare shards.

use super::window::{WINDOW_LEN, Window};
use crate::disk::access::Rights;
use crate::disk::outputs::Outputs;
use crate::disk::staged::Synced;
use anyhow::Result;
use gf_codes::Code;
use std::path::Path;

/// Returns a file for each shard, in its folder of `dirs`, which the caller must name.
pub fn write(object: &[u8], dirs: &[&Path], rights: &Rights, code: &Code) -> Result<Vec<Synced>> {
    let mut outputs = Outputs::new(dirs, rights, WINDOW_LEN)?;
    for window in Window::all(code, code.shard_len(object.len())? as u64) {
        let mut shards = vec![vec![0; window.width * code.sub_chunks()]; code.shards()];
        for (shard, narrow, wide) in window.data(code, object.len()) {
            shards[shard][narrow].copy_from_slice(&object[wide]);
        }
        code.encode_in_place(&mut shards)?;
        for (index, shard) in shards.into_iter().enumerate() {
            window.write(&mut outputs, index, shard)?;
        }
    }
    outputs.sync(|_| true)
}
