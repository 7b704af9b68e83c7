//! Encoding and decoding.

use crate::reference;
use gf_codes::Code;
use gfec_tests::{Random, code, conform, stripe, subsets};

#[test]
fn evenodd_conforms() {
    for (k, p) in [(1, 3), (2, 3), (3, 3), (4, 5), (5, 5), (3, 7), (10, 11)] {
        conform(&format!("evenodd:k={k},p={p}"), |data| reference::evenodd(p, &[0, 1], data));
    }
}

#[test]
fn extended_evenodd_conforms() {
    for (k, m, p) in [(3, 3, 3), (6, 3, 7), (5, 4, 5), (8, 4, 11), (2, 5, 5), (12, 5, 13)] {
        let slopes: Vec<_> = (0..m).collect();
        conform(&format!("evenodd:k={k},m={m},p={p}"), |data| reference::evenodd(p, &slopes, data));
    }
}

#[test]
fn star_conforms() {
    for (k, p) in [(1, 3), (3, 3), (5, 5), (6, 7)] {
        conform(&format!("star:k={k},p={p}"), |data| reference::evenodd(p, &[0, 1, -1], data));
    }
}

#[test]
fn rdp_conforms() {
    for (k, p) in [(1, 3), (2, 3), (4, 5), (3, 7), (8, 11), (12, 13)] {
        conform(&format!("rdp:k={k},p={p}"), |data| reference::rdp(p, data));
    }
}

#[test]
fn xcode_conforms() {
    for p in [3, 5, 7, 11] {
        conform(&format!("xcode:p={p}"), |data| reference::xcode(p, data));
    }
}

#[test]
fn shortened_xcode_conforms() {
    for (k, p) in [(1, 5), (2, 5), (1, 7), (4, 7), (6, 11)] {
        let text = format!("xcode:k={k},p={p}");
        let places: Vec<_> =
            code(&text).data_positions().iter().map(|at| at.shard * p + at.sub_chunk).collect();
        conform(&text, |data| reference::shortened_xcode(p, k + 2, &places, data));
    }
}

/// Checks the bytes, and that no term is multiplied. Returns the terms that are added.
fn decode_by_xor(code: &Code, shards: &[Vec<u8>], lost: &[usize]) -> f64 {
    let plan = code.plan_rebuild(lost, lost).unwrap();
    assert_eq!(plan.operations().multiplies, 0.0, "{code} without {lost:?}");
    let sources: Vec<_> = plan.sources().iter().map(|&shard| &shards[shard]).collect();
    let mut rebuilt = vec![vec![0xd1; shards[0].len()]; lost.len()];
    plan.run(&sources, &mut rebuilt, &mut gf_codes::Scratch::new()).unwrap();
    assert!(rebuilt.iter().eq(lost.iter().map(|&shard| &shards[shard])), "{code}, {lost:?}");
    plan.operations().xors
}

#[test]
fn large_codes_decode() {
    let texts =
        ["evenodd:k=254", "evenodd:k=251,m=5", "evenodd:k=67,m=4", "star:k=131", "rdp:k=254"];
    for text in texts.into_iter().chain(["xcode:p=251", "xcode:k=2,p=257", "evenodd:k=4,m=5,p=23"])
    {
        let code = code(text);
        let (shards, n, m) = (stripe(&code, 2, 1), code.shards(), code.tolerance());
        // With five parities, losing the middle one leaves the hardest system.
        let gapped = (0..m - 1).chain([n - 1 - m / 2]).collect();
        for lost in [gapped, Random(1).subset(n, m)] {
            decode_by_xor(&code, &shards, &lost);
        }
    }
}

#[test]
fn counts() {
    for text in [
        "evenodd:k=2",
        "evenodd:k=4",
        "evenodd:k=10",
        "rdp:k=4",
        "star:k=3",
        "star:k=4",
        "star:k=5",
        "star:k=6",
        "star:k=10",
        "evenodd:k=6,m=3",
        "evenodd:k=4,m=4",
        "evenodd:k=5,m=5",
        "evenodd:k=6,m=4",
        "evenodd:k=8,m=4",
        "evenodd:k=10,m=4",
        "evenodd:k=12,m=4",
        "evenodd:k=16,m=4",
        "evenodd:k=6,m=5",
        "evenodd:k=10,m=5",
        "evenodd:k=13,m=5",
    ] {
        let code = code(text);
        let shards = stripe(&code, 2, 1);
        let e = code.plan_encode().unwrap().operations().xors;
        let all: Vec<_> = subsets(code.shards(), code.tolerance())
            .map(|l| (e / decode_by_xor(&code, &shards, &l), l))
            .collect();
        let worst = all.iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!(
            "{code} enc {e:.1} first {:.2} mean {:.2} worst {:.2} {:?}",
            all[0].0,
            all.iter().map(|a| a.0).sum::<f64>() / all.len() as f64,
            worst.0,
            worst.1
        );
    }
}
