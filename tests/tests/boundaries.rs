//! Every small code of every family, down to the degenerate ones that no family's own tests list.

use gf_codes::{Code, Error, Minimize, RepairRequest};
use gfec_tests::{Random, repair, stripe};

/// Code strings with these sizes, of which many are not valid.
fn strings(n: usize, k: usize) -> Vec<String> {
    let sizes = format!("n={n},k={k}");
    let plain = ["rs", "evenodd", "star", "rdp", "xcode", "compound", "rbt", "piggyback"];
    let mut texts = Vec::from(plain.map(|family| format!("{family}:{sizes}")));
    texts.push(format!("piggyback:{sizes},ways=1"));
    // Zeros and repeats give matrices that are far from MDS.
    let entries = Random(k as u64).bytes(k * n.saturating_sub(k));
    let parity: String = entries.iter().map(|entry| format!("{:02x}", entry % 3)).collect();
    for field in ["gf256", "gf16"] {
        texts.push(format!("matrix:{sizes},parity={parity},field={field}"));
    }
    for d in 0..=n {
        let families = ["miser", "clay", "pm-msr", "pm-mbr"];
        texts.extend(families.map(|family| format!("{family}:{sizes},d={d}")));
        texts.extend((0..=n).map(|r| format!("layered:{sizes},d={d},r={r}")));
        texts.push(format!("less:{sizes},alpha={d}"));
        texts.extend((d < 4).then(|| format!("extension:{sizes},box={d}")).filter(|_| n < 7));
        texts.push(format!("lrc:k={k},l={d},g={}", n.saturating_sub(k + d)));
    }
    texts
}

/// Losses up to the tolerance must be made good. Larger ones may be refused, but never be wrong.
fn lose(code: &Code, shards: &[Vec<u8>], missing: &[usize], request: &RepairRequest) {
    let is_fair = |error: Error| {
        matches!(error, Error::Unrecoverable { .. }) && missing.len() > code.tolerance()
    };
    let mut damaged = shards.to_vec();
    missing.iter().for_each(|&shard| damaged[shard].fill(0xd1));
    let before = damaged.clone();
    match code.reconstruct(&mut damaged, missing) {
        Ok(()) => assert!(damaged == shards, "{code} without {missing:?}"),
        Err(error) => assert!(is_fair(error) && damaged == before, "{code} without {missing:?}"),
    }
    match code.plan_repair(request) {
        Ok(_) => drop(repair(code, request, shards)),
        Err(error) => assert!(is_fair(error), "{code}, {request:?}"),
    }
}

#[test]
fn whatever_parses_rebuilds_the_right_bytes_or_refuses() {
    let texts = (0..=7).flat_map(|n| (0..=n + 1).flat_map(move |k| strings(n, k)));
    let codes: Vec<Code> = texts.filter_map(|text| text.parse().ok()).collect();
    assert!(codes.len() > 500, "only {} codes", codes.len());
    let mut random = Random(1);
    for code in codes {
        let shards = stripe(&code, 11, 2);
        for size in 1..=code.shards() {
            let missing = random.subset(code.shards(), size);
            let (lost, down) = missing.split_at(1 + random.below(size));
            let request = RepairRequest::new(lost)
                .down(down)
                .minimize([Minimize::Network, Minimize::Disk][random.below(2)])
                .cost(random.below(code.shards()), [0.0, 1.0, 1e12][random.below(3)])
                .search_steps(50);
            lose(&code, &shards, &missing, &request);
        }
    }
}
