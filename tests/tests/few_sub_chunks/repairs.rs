//! Repair with helpers down or dear, and of several shards.

use gf_codes::{Code, RepairRequest};
use gfec_tests::{code, repair, stripe, subsets};

/// The sub-chunks that a checked repair reads.
fn read(code: &Code, request: &RepairRequest) -> usize {
    let cost = repair(code, request, &stripe(code, 2, 1)).cost();
    assert_eq!(cost.read, cost.sent, "{code}, {request:?}");
    (cost.read * code.sub_chunks() as f64).round() as usize
}

#[test]
fn other_groups_make_up_for_what_is_missing() {
    let (two_way, one_way) = ("piggyback:10+4", "piggyback:10+4,ways=1");
    for (text, lost, down, expected) in [
        // Shard 13 is not needed. Without 5, the group {1, 6} is read to strip 13 of its piggyback.
        (two_way, &[0][..], &[13][..], 12),
        (two_way, &[0], &[5], 14),
        (two_way, &[0], &[5, 7], 17),
        // 0 and 4 ride on one shard, and 3 rides the other way.
        (two_way, &[0], &[4], 20),
        (two_way, &[0, 3], &[], 20),
        (two_way, &[0, 1], &[], 17),
        (one_way, &[0], &[12, 13], 13),
        (one_way, &[0], &[3], 16),
        (one_way, &[0], &[11], 16),
        (one_way, &[0, 3], &[], 18),
        // With alpha < m a long stripe has checks to spare.
        ("less:10+4,alpha=2", &[0], &[5, 13], 15),
        ("less:10+4,alpha=2", &[0, 1], &[], 15),
        // Two long stripes of 23 and 20 share 5, and have 8 checks.
        ("less:10+4", &[0], &[5], 30),
        ("less:10+4", &[0, 12], &[], 30),
    ] {
        let request = RepairRequest::new(lost).down(down);
        assert_eq!(read(&code(text), &request), expected, "{text}, {request:?}");
    }
}

#[test]
fn a_dear_helper_is_treated_as_one_that_is_down() {
    for text in ["piggyback:6+3", "piggyback:6+3,ways=1", "less:6+3", "less:6+3,alpha=2"] {
        let code = code(text);
        for (lost, dear) in subsets(9, 2).flat_map(|two| [(two[0], two[1]), (two[1], two[0])]) {
            let request = || RepairRequest::new(&[lost]);
            let (dear, down) = (request().cost(dear, 1e6), request().down(&[dear]));
            assert_eq!(read(&code, &dear), read(&code, &down), "{text}, {dear:?}");
        }
    }
}

#[test]
fn no_repair_is_dearer_than_decoding() {
    for text in ["piggyback:5+4", "piggyback:5+4,ways=1", "less:5+4", "less:5+4,alpha=2"] {
        let code = code(text);
        for missing in (1..=4).flat_map(|size| subsets(9, size)) {
            for (lost, down) in (1..=missing.len()).map(|count| missing.split_at(count)) {
                let request = RepairRequest::new(lost).down(down);
                assert!(read(&code, &request) <= code.data_sub_chunks(), "{text}, {request:?}");
            }
        }
    }
}
