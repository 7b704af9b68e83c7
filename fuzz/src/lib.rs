//! What the fuzz targets share.

#![forbid(unsafe_code)]

/// The command's own parser. It is not a library, so its source is compiled in.
#[path = "../../cli/src/format/mod.rs"]
pub mod format;

use gf_codes::{Code, Error, Minimize, RepairRequest, Scratch};

/// Does with a code all that a shard header can make the command do, and checks the bytes.
/// `choice` picks the shards to lose.
pub fn exercise(code: &Code, choice: u64) {
    let object: Vec<_> = (0..code.data_sub_chunks()).map(|at| (at * 73 + at / 251) as u8).collect();
    let shard_len = code.sub_chunks();
    let mut shards = vec![vec![0; shard_len]; code.shards()];
    code.encode(&object, &mut shards).unwrap();

    let [count, goal, picks @ ..] = choice.to_le_bytes().map(usize::from);
    let count = 1 + count % (code.tolerance() + 1).min(code.shards());
    let mut others: Vec<_> = (0..code.shards()).collect();
    let lost: Vec<_> =
        picks.iter().cycle().take(count).map(|pick| others.remove(pick % others.len())).collect();
    let check_refusal = |error: Error| {
        assert!(lost.len() > code.tolerance(), "{code} without {lost:?}: {error}");
    };

    let survivors: Vec<_> =
        (0..code.shards()).map(|shard| others.contains(&shard).then(|| &shards[shard])).collect();
    let mut decoded = vec![0; object.len()];
    match code.decode(&survivors, &mut decoded) {
        Ok(()) => assert!(decoded == object, "{code} without {lost:?}"),
        Err(error) => check_refusal(error),
    }

    let (wanted, down) = lost.split_at(1 + goal / 2 % lost.len());
    let minimize = [Minimize::Network, Minimize::Disk][goal % 2];
    let plan = match code.plan_repair(&RepairRequest::new(wanted).down(down).minimize(minimize)) {
        Ok(plan) => plan,
        Err(error) => return check_refusal(error),
    };
    let scratch = &mut Scratch::new();
    let mut messages = Vec::new();
    for helper in plan.helpers() {
        let ranges = helper.ranges(shard_len).unwrap();
        let read: Vec<_> =
            ranges.flat_map(|range| &shards[helper.shard()][range]).copied().collect();
        let mut message = vec![0; helper.message_len(shard_len).unwrap()];
        helper.respond(&read, &mut message, scratch).unwrap();
        messages.push(message);
    }
    let mut rebuilt = vec![vec![0; shard_len]; wanted.len()];
    plan.rebuild(&messages, &mut rebuilt, scratch).unwrap();
    assert!(
        rebuilt.iter().eq(wanted.iter().map(|&shard| &shards[shard])),
        "{code} without {lost:?}"
    );
}
