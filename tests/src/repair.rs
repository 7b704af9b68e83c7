//! Running a repair as separate machines would.

use crate::stripe;
use allocation_counter::measure;
use gf_codes::{Code, RepairPlan, RepairRequest, Scratch};

/// Plans a repair and carries it out, giving each helper only the ranges that the plan names and
/// the newcomer only the messages. Checks the bytes rebuilt, and the bytes moved against the plan.
pub fn repair(code: &Code, request: &RepairRequest, shards: &[Vec<u8>]) -> RepairPlan {
    let context = format!("{code:?}, {request:?}");
    let plan = code.plan_repair(request).unwrap_or_else(|error| panic!("{context}: {error}"));
    let shard_len = shards[0].len();
    let mut scratch = Scratch::new();
    let (mut bytes_read, mut messages) = (0, Vec::new());
    for helper in plan.helpers() {
        assert!(!plan.lost().contains(&helper.shard()), "{context}");
        let ranges: Vec<_> = helper.ranges(shard_len).unwrap().collect();
        assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start), "{context}: {ranges:?}");
        let read: Vec<u8> =
            ranges.into_iter().flat_map(|range| &shards[helper.shard()][range]).copied().collect();
        assert_eq!(read.len(), helper.read_len(shard_len).unwrap(), "{context}");
        let mut message = vec![0xd1; helper.message_len(shard_len).unwrap()];
        run_without_allocating(|| helper.respond(&read, &mut message, &mut scratch).unwrap());
        assert!(!helper.only_copies() || message == read, "{context}");
        bytes_read += read.len();
        messages.push(message);
    }
    let mut rebuilt = vec![vec![0xd1; shard_len]; plan.lost().len()];
    run_without_allocating(|| plan.rebuild(&messages, &mut rebuilt, &mut scratch).unwrap());
    for (&lost, bytes) in plan.lost().iter().zip(&rebuilt) {
        assert!(*bytes == shards[lost], "{context}: shard {lost} was rebuilt wrong");
    }

    let cost = plan.cost();
    let bytes_sent: usize = messages.iter().map(Vec::len).sum();
    // A scheme that works on eight bytes at a time moves the rest as naive repair would.
    let leeway = if code.sub_chunks() == 1 {
        (shard_len % 8) as f64 * cost.naive.max(cost.read)
    } else {
        0.0
    };
    for (bytes, planned) in [(bytes_sent, cost.sent), (bytes_read, cost.read)] {
        assert!(
            (bytes as f64 - planned * shard_len as f64).abs() <= leeway + 1e-6,
            "{context}: {bytes} bytes, {cost:?}"
        );
    }
    plan
}

/// The sub-chunks sent in a checked repair of one shard, all the others helping.
pub fn sent_sub_chunks(code: &Code, lost: usize) -> usize {
    let plan = repair(code, &RepairRequest::new(&[lost]), &stripe(code, 64, lost as u64));
    plan.helpers().iter().map(|helper| helper.message_len(code.sub_chunks()).unwrap()).sum()
}

/// Runs once to let caches and scratch space fill, then again while counting.
#[track_caller]
pub(crate) fn run_without_allocating(mut work: impl FnMut()) {
    work();
    assert_eq!(measure(work).count_total, 0, "running a plan allocated");
}
