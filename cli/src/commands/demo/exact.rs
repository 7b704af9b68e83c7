//! Trying out a code whose repairs give back the same bytes.

use super::repair::Repair;
use super::{Outcome, check_same, speed, survivors};
use crate::format::Layout;
use crate::store::Aligned;
use anyhow::{Result, ensure};
use gf_codes::{Code, Minimize, RepairRequest};

/// Encodes, decodes and repairs `object`, in the stripes that `gfec encode` would use. The first
/// stripe has every shard repaired and is timed; the others have one shard repaired each.
pub fn try_out(code: &Code, minimize: Minimize, object: &[u8]) -> Result<Outcome> {
    let (count, tolerance) = (code.shards(), code.tolerance());
    ensure!(tolerance > 0, "this code cannot lose a shard, so there is no repair to show");
    let checked_repair = |shard: usize, shards: &[Aligned]| {
        let plan = code.plan_repair(&RepairRequest::new(&[shard]).minimize(minimize))?;
        let repair = Repair::perform(plan, shards)?;
        check_same("a repaired shard", &repair.rebuilt, &shards[shard]).map(|()| repair)
    };
    let mut outcome = Outcome { shards: count, tolerance, ..Outcome::default() };
    let capacity = Layout::choose_sub_chunk_len(code, None)? * code.data_sub_chunks();
    for (index, piece) in object.chunks(capacity).enumerate() {
        let shard_len = code.shard_len(piece.len())?.next_multiple_of(64 * code.sub_chunks());
        let mut shards: Vec<_> = (0..count).map(|_| Aligned::zeroed(shard_len)).collect();
        code.encode(piece, &mut shards)?;
        let mut decoded = vec![0; piece.len()];
        code.decode(&survivors(&shards, index, tolerance), &mut decoded)?;
        check_same("the decoded file", &decoded, piece)?;
        let mut repair = checked_repair(index % count, &shards)?;
        if index == 0 {
            let data_len = (shard_len / code.sub_chunks() * code.data_sub_chunks()) as f64;
            outcome.overhead = (count * shard_len) as f64 / data_len;
            outcome.repair_speed = speed(shard_len, || repair.run())?;
            outcome.encode_speed = speed(piece.len(), || Ok(code.encode_in_place(&mut shards)?))?;
            for shard in 0..count {
                outcome.count(&checked_repair(shard, &shards)?, data_len);
            }
        }
    }
    Ok(outcome)
}
