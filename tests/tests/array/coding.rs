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
    for (k, m, p) in [(3, 3, 3), (6, 3, 7), (5, 4, 5), (6, 4, 11), (2, 5, 5), (5, 5, 5)] {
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
    // RDP and X-code may take in a further shard where that saves work.
    let may_spread = ["rdp", "xcode"].iter().any(|name| code.to_string().starts_with(name));
    assert!(may_spread || plan.sources().len() == code.min_shards(), "{code}: {plan:?}");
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
fn every_loss_decodes_with_few_terms() {
    for text in [
        "evenodd:k=2",
        "evenodd:k=13",
        "rdp:k=3",
        "rdp:k=12",
        "xcode:p=13",
        "xcode:k=6",
        "star:k=3",
        "star:k=4",
        "star:k=11",
        "evenodd:k=7,m=3",
        "evenodd:k=5,m=4",
        "evenodd:k=5,m=5",
        "evenodd:k=10,m=4",
    ] {
        let code = code(text);
        let (shards, encode) = (stripe(&code, 2, 1), code.encode_operations());
        assert_eq!(encode.multiplies, 0.0, "{code}");
        for lost in (1..=code.tolerance()).flat_map(|size| subsets(code.shards(), size)) {
            let decode = decode_by_xor(&code, &shards, &lost);
            assert!(0.6 * decode <= encode.xors, "{code} without {lost:?}: {decode}, {encode:?}");
        }
    }
}

#[test]
fn five_parities_decode_from_every_set_of_slopes() {
    let code = code("evenodd:k=13,m=5");
    let (shards, encode) = (stripe(&code, 2, 1), code.encode_operations());
    let mut random = Random(2);
    for parities in (0..=5).flat_map(|size| subsets(5, size)) {
        for _ in 0..8 {
            let mut lost = random.subset(13, 5 - parities.len());
            lost.extend(parities.iter().map(|parity| 13 + parity));
            assert!(0.6 * decode_by_xor(&code, &shards, &lost) <= encode.xors, "{lost:?}");
        }
    }
}

#[test]
fn encoding_shares_the_adjusters_and_the_row_parity() {
    let terms = |text: &str| {
        let code = code(text);
        (code.encode_operations().xors * code.sub_chunks() as f64).round() as usize
    };
    // 110 cells, each once for each slope, and an adjuster in 10 cells of each sloped parity.
    assert_eq!(terms("evenodd:p=11"), 2 * 110 + 10);
    assert_eq!(terms("star:p=11"), 3 * 110 + 2 * 10);
    assert_eq!(terms("rdp:p=11"), 2 * 100);
    assert_eq!(terms("xcode:p=11"), 2 * 99);
}
