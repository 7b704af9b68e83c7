//! A code of your own: Wu and Dimakis's code for k = 2, which repairs by interference alignment.
//!
//! The object is two lists a and b of n - 2 sub-chunks, and sub-chunk t of shard i is a_t + z_it b_t.
//! To repair shard f, shard h sends the sum over t of its sub-chunk t divided by z_ht + z_ft. Each
//! term is then a multiple of f's sub-chunk, plus b_t. So the only interference, the sum of the b_t,
//! is the same in all n - 1 messages, and they meet the cut-set bound.
//!
//! From Wu and Dimakis, 2009, as described in Dimakis, Ramchandran, Wu and Suh, "A survey on network
//! codes for distributed storage", 2011.
//!
//! `cargo run -p gf-codes --example own_code`

use gf_codes::vector::{Definition, Repair};
use gf_codes::{Code, Error, RepairRequest, Scratch};
use gf_kernels::Gf256;

const SHARDS: usize = 6;
const SUB_CHUNKS: usize = SHARDS - 2;

/// For each t, these must differ from shard to shard. Most such choices work.
fn z(shard: usize, t: usize) -> Gf256 {
    Gf256::new(shard as u8 + 1).pow(t + 1)
}

fn alignment_code() -> Result<Code, Error> {
    let mut definition = Definition::new();
    for shard in 0..SHARDS {
        definition = definition.shard((0..SUB_CHUNKS).map(|t| {
            let mut row = [0; 2 * SUB_CHUNKS];
            (row[t], row[SUB_CHUNKS + t]) = (1, z(shard, t).get());
            row
        }));
    }
    for lost in 0..SHARDS {
        let mut repair = Repair::new(lost);
        for helper in (0..SHARDS).filter(|&helper| helper != lost) {
            let weight = |t| (z(helper, t) + z(lost, t)).inverse().expect("the z differ").get();
            repair = repair.helper(helper, [std::array::from_fn::<_, SUB_CHUNKS, _>(weight)]);
        }
        definition = definition.repair(repair);
    }
    // Shards 0 and 1 take the place of a and b. Building finds how a newcomer combines the messages,
    // and fails if they do not determine its shard.
    definition.systematic().build()
}

fn main() -> Result<(), Error> {
    let code = alignment_code()?;
    println!("any {} of {SHARDS} shards can be lost", code.tolerance());
    let object = b"The only copy of this data. ".repeat(1000);
    let len = code.shard_len(object.len())?;
    let mut shards = vec![vec![0; len]; SHARDS];
    code.encode(&object, &mut shards)?;

    let mut scratch = Scratch::new();
    for lost in 0..SHARDS {
        let plan = code.plan_repair(&RepairRequest::new(&[lost]))?;
        let mut messages = Vec::new();
        for helper in plan.helpers() {
            // In this code every helper reads its whole shard.
            let mut message = vec![0; helper.message_len(len)?];
            helper.respond(&shards[helper.shard()], &mut message, &mut scratch)?;
            messages.push(message);
        }
        let mut rebuilt = [vec![0; len]];
        plan.rebuild(&messages, &mut rebuilt, &mut scratch)?;
        let cost = plan.cost();
        assert!(rebuilt[0] == shards[lost] && cost.sent == cost.cut_set);
        println!(
            "shard {lost}: {} shards sent and {} read; decoding takes 2",
            cost.sent, cost.read
        );
    }
    println!("The command and the C library take it as:\n{code}");
    Ok(())
}
