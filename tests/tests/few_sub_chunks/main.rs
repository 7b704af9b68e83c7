//! Piggybacked and LESS codes.

mod less;
mod piggyback;
mod reference;
mod repairs;

use gf_codes::{Code, Error, RepairRequest};
use gfec_tests::{code, encode_symbols, repair, stripe, subsets};

/// The parity shards in hex, for the data 1, 2, 3 and so on.
fn counting_parities(code: &Code) -> String {
    let data: Vec<_> = (1..=code.data_sub_chunks() as u8).collect();
    let hex = |shard: &Vec<u8>| shard.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
    encode_symbols(code, &data)[code.min_shards()..].iter().map(hex).collect::<Vec<_>>().join(" ")
}

/// The sub-chunks read to repair each shard, of which each helper must copy one range.
fn reads(code: &Code) -> Vec<usize> {
    let shards = stripe(code, 3, 1);
    let read = |lost| {
        let plan = repair(code, &RepairRequest::new(&[lost]), &shards);
        for helper in plan.helpers() {
            assert!(helper.only_copies(), "{code}, shard {lost}");
            assert_eq!(helper.ranges(shards[0].len()).unwrap().count(), 1, "{code}, shard {lost}");
        }
        (plan.cost().read * code.sub_chunks() as f64).round() as usize
    };
    (0..code.shards()).map(read).collect()
}

fn multiplies(code: &Code) -> usize {
    (code.encode_operations().multiplies * code.sub_chunks() as f64).round() as usize
}

fn survives_every_loss(text: &str) {
    let code = code(text);
    let shards = stripe(&code, 2, 3);
    for lost in subsets(code.shards(), code.shards() - code.min_shards()) {
        let mut damaged = shards.clone();
        lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
        code.reconstruct(&mut damaged, &lost).unwrap();
        assert!(damaged == shards, "{code} without {lost:?}");
    }
}

/// The string that a refusal recommends, which must have the same shape.
#[track_caller]
fn recommended_for(family: &str, k: usize, m: usize) -> String {
    let error = format!("{family}:{k}+{m}").parse::<Code>().unwrap_err();
    assert!(matches!(error, Error::InvalidCode { .. }), "{error}");
    let text = error.to_string().split_once("; use ").unwrap().1.to_owned();
    assert_eq!((code(&text).min_shards(), code(&text).tolerance()), (k, m), "{error}");
    text
}
