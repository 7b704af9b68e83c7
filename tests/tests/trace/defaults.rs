//! What a plan sends when the caller asks for nothing special.

use crate::{bits_per_byte, random_matrix};
use gf_codes::trace::Scheme;
use gf_codes::{Code, RepairRequest};
use gfec_tests::{Random, code, encode_symbols, repair, slow, stripe};

fn assert_stored(code: &Code, most: usize) {
    for lost in 0..code.shards() {
        let request = RepairRequest::new(&[lost]);
        let bits = bits_per_byte(code, &request);
        assert!(bits <= most, "{code}, shard {lost}: {bits} bits");
        assert_eq!(bits_per_byte(code, &request.search_steps(0)), bits, "{code}, shard {lost}");
    }
}

#[test]
fn common_shapes_have_stored_schemes() {
    for matrix in ["cauchy", "backblaze"] {
        for (shape, most) in [("4+2", 24), ("6+3", 32), ("8+4", 42), ("10+4", 50), ("12+4", 57)] {
            assert_stored(&code(&format!("rs:{shape},matrix={matrix}")), most);
        }
    }
    assert_stored(&code("rs:10+4,matrix=subspace"), 50);
    assert_stored(&code("rs:10+4,matrix=hdfs-raid"), 54);
    assert_stored(&code("rs:10+4,matrix=jerasure"), 54);
}

/// The same code as the caller's own, with its data shards reversed and every shard rescaled.
fn disguised(text: &str) -> Code {
    let named = code(text);
    let (k, m) = (named.min_shards(), named.tolerance());
    let entry = |index: usize| {
        let (i, j) = (index / k, index % k);
        let unit: Vec<_> = (0..k).map(|shard| u8::from(shard == k - 1 - j)).collect();
        let scale = slow::GF256.mul(3 + i as u8, 77 + j as u8);
        format!("{:02x}", slow::GF256.mul(scale, encode_symbols(&named, &unit)[k + i][0]))
    };
    code(&format!("matrix:k={k},m={m},parity={}", (0..k * m).map(entry).collect::<String>()))
}

#[test]
fn stored_schemes_follow_the_points_and_not_the_name() {
    assert_stored(&disguised("rs:10+4"), 50);
    assert_stored(&disguised("rs:10+4,matrix=hdfs-raid"), 54);
    // Shortening a code takes away a helper, which sent three bits or four.
    let shortened = RepairRequest::new(&[0]).search_steps(0);
    assert!(bits_per_byte(&code("rs:11+4"), &shortened) <= 54);
}

#[test]
fn every_matrix_beats_plain_decoding() {
    for (text, most) in [
        ("rs:8+4,matrix=jerasure", 50),
        ("rs:10+4,matrix=power", 62),
        ("rs:8+2,matrix=power", 54),
        ("rs:9+3,matrix=hdfs-raid", 56),
        ("rs:10+4,field=gf16", 52),
        ("rs:5+3,matrix=jerasure,field=gf16", 32),
        (&random_matrix(10, 4, 1000, 1), 62),
        (&random_matrix(12, 12, 1000, 2), 80),
    ] {
        let code = code(text);
        for lost in [1, code.shards() - 1] {
            let bits = bits_per_byte(&code, &RepairRequest::new(&[lost]));
            assert!(bits <= most, "{text}, shard {lost}: {bits} bits");
        }
    }
}

/// With 2^s parities and points in a subspace of dimension u, a helper sends 8 - 8s/u bits, rounded up.
#[test]
fn wide_codes_reach_the_subspace_bound() {
    for (text, bits) in
        [("rs:16+4", 5), ("rs:24+8", 4), ("rs:32+32", 2), ("rs:128+128", 1), ("rs:252+4", 6)]
    {
        let code = code(text);
        let sent = bits_per_byte(&code, &RepairRequest::new(&[5]));
        assert!(sent <= bits * (code.shards() - 1), "{text}: {sent} bits");
    }
}

#[test]
fn any_shard_length_costs_at_most_seven_plain_bytes_more() {
    for text in ["rs:10+4", "rs:10+4,matrix=hdfs-raid", "rs:4+3,field=gf16"] {
        let code = code(text);
        for len in (0..=17).chain([511, 4096, 70_001]) {
            let plan = repair(&code, &RepairRequest::new(&[2]), &stripe(&code, len, len as u64));
            let sent: usize = plan.helpers().iter().map(|it| it.message_len(len).unwrap()).sum();
            let bits = (8.0 * plan.cost().sent) as usize;
            assert_eq!(sent, len / 8 * bits + len % 8 * code.min_shards(), "{text}, {len} bytes");
        }
    }
}

#[test]
fn the_programs_are_sparse() {
    let code = code("rs:10+4");
    for lost in 0..14 {
        let plan = code.plan_repair(&RepairRequest::new(&[lost])).unwrap();
        // A product for each byte that a helper reads, another at the newcomer, and a few at the seams.
        assert!(plan.cost().operations.multiplies <= 28.0, "{plan:?}");
    }
}

#[test]
fn matrices_that_are_not_mds_repair_whatever_they_can_decode() {
    let mut random = Random(3);
    for seed in 0..60 {
        let (k, m) = (2 + random.below(6), 2 + random.below(4));
        let code = code(&random_matrix(k, m, 3, seed));
        let count = 1 + random.below(m);
        let missing = random.subset(k + m, count);
        let request = RepairRequest::new(&missing[..1]).down(&missing[1..]).search_steps(300);
        match code.plan_rebuild(&missing, &missing[..1]) {
            Ok(plain) => assert!(bits_per_byte(&code, &request) <= 8 * plain.sources().len()),
            Err(error) => {
                assert_eq!(code.plan_repair(&request).unwrap_err(), error);
                assert_eq!(Scheme::find(&code, &request).unwrap_err(), error);
            }
        }
    }
}

/// Helpers and newcomer plan apart, so the search must not depend on the machine. A deliberate
/// change to the search changes these.
#[test]
fn every_machine_finds_the_same_schemes() {
    let found = ["rs:3+3,matrix=power", "rs:3+2,field=gf16"].map(|text| {
        let request = RepairRequest::new(&[1]).cost(0, 1.7);
        Scheme::find(&code(text), &request).unwrap().to_string()
    });
    assert_eq!(
        found,
        [
            "trace:lost=1,field=gf256,checks=00f70c620062-00cd332e614f-00030ff400f4-0066fb4ff7b8-\
             00dd03d59a4f-003d3c4f96d9-00cc30da954f-007efbb4fb4f",
            "trace:lost=1,field=gf16,checks=0675c-990a9-0bf75-537d9"
        ]
    );
}
