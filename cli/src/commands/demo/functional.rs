//! Trying out a code whose repairs change it.

use super::repair::Repair;
use super::{Outcome, check_same, speed};
use crate::store::Aligned;
use anyhow::Result;
use gf_codes::RepairRequest;
use gf_codes::functional::FunctionalCode;

const SUB_CHUNK_LEN: usize = 64 << 10;

/// Encodes `object` in stripes. Every shard of each is lost and repaired in turn, and the stripe is
/// then decoded from k of the new ones.
pub fn try_out(fresh: &FunctionalCode, object: &[u8]) -> Result<Outcome> {
    // All stripes share one history, so it is drawn and checked once.
    let (mut code, mut plans) = (fresh.clone(), Vec::new());
    for shard in 0..code.shards() {
        let repair = code.plan_repair(&RepairRequest::new(&[shard]), shard as u64)?;
        code.commit(&repair)?;
        plans.push(repair.plan().clone());
    }
    let code = FunctionalCode::from_bytes(&code.to_bytes())?;
    let (count, tolerance) = (code.shards(), code.shards() - code.min_shards());

    let mut outcome = Outcome { shards: count, tolerance, ..Outcome::default() };
    for (index, piece) in object.chunks(SUB_CHUNK_LEN * code.data_sub_chunks()).enumerate() {
        let shard_len = code.shard_len(piece.len())?.next_multiple_of(64 * code.sub_chunks());
        let data_len = (shard_len / code.sub_chunks() * code.data_sub_chunks()) as f64;
        let mut shards: Vec<_> = (0..count).map(|_| Aligned::zeroed(shard_len)).collect();
        fresh.encode(piece, &mut shards)?;
        if index == 0 {
            outcome.overhead = (count * shard_len) as f64 / data_len;
            outcome.encode_speed = speed(piece.len(), || Ok(fresh.encode(piece, &mut shards)?))?;
            let mut repair = Repair::perform(plans[0].clone(), &shards)?;
            outcome.repair_speed = speed(shard_len, || repair.run())?;
        }
        for (shard, plan) in plans.iter().enumerate() {
            let repair = Repair::perform(plan.clone(), &shards)?;
            if index == 0 {
                outcome.count(&repair, data_len);
            }
            shards[shard] = repair.rebuilt;
        }
        let mut decoded = vec![0; piece.len()];
        code.decode(&super::survivors(&shards, index, tolerance), &mut decoded)?;
        check_same("the decoded file", &decoded, piece)?;
    }
    Ok(outcome)
}
