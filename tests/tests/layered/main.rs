//! Layered regenerating codes, against their definition and the figures of Tian et al.

mod definition;
mod designs;
mod figures;
mod limits;
mod reference;
mod repairs;

use gf_codes::{Code, RepairPlan, RepairRequest};
use gfec_tests::{Random, repair, stripe, subsets};

/// The sub-chunks that each helper sends.
fn loads(code: &Code, plan: &RepairPlan) -> Vec<usize> {
    plan.helpers().iter().map(|helper| helper.message_len(code.sub_chunks()).unwrap()).collect()
}

/// Repairs one shard on real buffers, and checks that `d` helpers each copy `beta` sub-chunks.
#[track_caller]
fn assert_even_repair(code: &Code, lost: usize, down: &[usize], d: usize, beta: usize) {
    let plan = repair(code, &RepairRequest::new(&[lost]).down(down), &stripe(code, 3, 1));
    assert_eq!(loads(code, &plan), vec![beta; d], "{code}: {lost} lost and {down:?} down");
    assert!(plan.helpers().iter().all(|helper| helper.only_copies()), "{code}");
}

/// Rebuilds every set of n - k shards on real buffers, or `most` of them if there are more.
#[track_caller]
fn assert_decodes(code: &Code, most: usize) {
    let (n, absent) = (code.shards(), code.tolerance());
    let mut patterns: Vec<_> = subsets(n, absent).take(most + 1).collect();
    if patterns.len() > most {
        let mut random = Random(n as u64);
        patterns = (0..most).map(|_| random.subset(n, absent)).collect();
    }
    let shards = stripe(code, 3, 2);
    for lost in patterns {
        let mut damaged = shards.clone();
        lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
        code.reconstruct(&mut damaged, &lost).unwrap_or_else(|error| panic!("{code}: {error}"));
        assert!(damaged == shards, "{code} without {lost:?}");
    }
}

fn binomial(n: usize, size: usize) -> usize {
    if size > n { 0 } else { (0..size).fold(1, |count, i| count * (n - i) / (i + 1)) }
}
