use crate::{is_too_large, reference, refusal};
use gf_codes::{Code, Minimize, RepairRequest, Scratch};
use gfec_tests::{code, conform, repair, stripe, subsets, vectors};

fn clay(k: usize, m: usize, d: usize) -> Code {
    code(&format!("clay:k={k},m={m},d={d}"))
}

/// Every (k, m, d) with at most this many shards.
fn all_up_to(shards: usize) -> impl Iterator<Item = (usize, usize, usize)> {
    (3..=shards).flat_map(|n| (1..n).flat_map(move |k| (k + 1..n).map(move |d| (k, n - k, d))))
}

#[test]
fn matches_ceph() {
    assert_eq!(vectors::match_other_encoders("clay"), 6);
}

#[test]
fn conforms() {
    // Shortened or not, with parity in a group of its own, sharing one, or filling several.
    for (k, m, d) in [(1, 2, 2), (4, 2, 5), (3, 2, 4), (5, 3, 7), (4, 3, 5), (2, 5, 4), (3, 4, 6)] {
        conform(&format!("clay:k={k},m={m},d={d}"), |data| reference::clay(k, m, d, data));
    }
}

#[test]
fn bytes_are_pinned() {
    vectors::pinned(&[
        ("clay:k=10,m=4,d=12", 0x9019_5af9_4503_0302),
        ("clay:k=7,m=5,d=9", 0xe970_27a0_6566_e22a),
        ("clay:k=2,m=5,d=4", 0xb8f1_6997_d9e2_771b),
    ]);
}

#[test]
fn every_tolerable_loss_decodes() {
    for (k, m, d) in all_up_to(7).chain([(6, 3, 8), (5, 4, 7), (8, 4, 11)]) {
        let code = clay(k, m, d);
        let shards = stripe(&code, 2, 1);
        for lost in (1..=m).flat_map(|size| subsets(k + m, size)) {
            let mut damaged = shards.clone();
            lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
            code.reconstruct(&mut damaged, &lost).unwrap();
            assert!(damaged == shards, "{code} without {lost:?}");
        }
    }
}

#[test]
fn every_shard_repairs_at_the_cut_set_bound_by_copying() {
    for (k, m, d) in
        all_up_to(8).chain([(10, 4, 13), (10, 4, 11), (7, 5, 9)]).filter(|&(k, ..)| k > 1)
    {
        let code = clay(k, m, d);
        let (shards, alpha) = (stripe(&code, 3, 2), code.sub_chunks());
        for lost in 0..k + m {
            let plan = repair(&code, &RepairRequest::new(&[lost]), &shards);
            assert_eq!(plan.helpers().len(), d, "{code}, shard {lost}");
            for helper in plan.helpers() {
                assert!(helper.only_copies());
                assert_eq!(helper.message_len(alpha).unwrap(), alpha / (d - k + 1));
            }
            assert!((plan.cost().sent - plan.cost().cut_set).abs() < 1e-9);
        }
    }
}

#[test]
fn ranges_that_touch_are_merged() {
    let code = clay(10, 4, 13);
    for (lost, count, first) in [(1, 1, 64..128), (4, 4, 0..16), (9, 16, 4..8), (13, 64, 3..4)] {
        let plan = code.plan_repair(&RepairRequest::new(&[lost]).minimize(Minimize::Disk)).unwrap();
        for helper in plan.helpers() {
            let ranges: Vec<_> = helper.ranges(256).unwrap().collect();
            assert_eq!((ranges.len(), &ranges[0]), (count, &first), "shard {lost}");
        }
    }
}

#[test]
fn repair_chooses_its_helpers_outside_the_group() {
    let code = clay(6, 4, 7);
    let request = RepairRequest::new(&[0]).down(&[4]).cost(2, 5.0);
    let plan = repair(&code, &request, &stripe(&code, 3, 3));
    let helpers: Vec<_> = plan.helpers().iter().map(|helper| helper.shard()).collect();
    assert_eq!((helpers, plan.cost().sent), (vec![1, 3, 5, 6, 7, 8, 9], 3.5));
}

#[test]
fn two_missing_shards_can_still_cost_less_than_decoding() {
    let sent = |code: &Code, lost: &[usize], down: &[usize]| {
        repair(code, &RepairRequest::new(lost).down(down), &stripe(code, 2, 4)).cost().sent
    };
    let code = clay(10, 4, 13);
    assert_eq!(sent(&code, &[0, 3], &[]), 12.0 / 2.0);
    // The rest of the group need not send the layers in which the shard that is down is unpaired.
    assert_eq!(sent(&code, &[12], &[10]), 10.0 / 2.0 + 2.0 / 4.0);
    assert_eq!(sent(&code, &[0, 4], &[]), 10.0);
    // With d < n - 1 they may be in different groups. Where both are unpaired, ten helpers suffice.
    assert_eq!(sent(&clay(10, 4, 11), &[0, 4], &[]), 11.0 / 2.0 + 10.0 / 4.0);
}

#[test]
fn any_mix_of_lost_and_down_shards_repairs() {
    for code in [clay(4, 4, 6), clay(5, 3, 6)] {
        let shards = stripe(&code, 1, 5);
        for missing in (2..=3).flat_map(|size| subsets(8, size)) {
            for (lost, down) in (1..=missing.len()).map(|count| missing.split_at(count)) {
                repair(&code, &RepairRequest::new(lost).down(down), &shards);
            }
        }
    }
}

#[test]
fn scratch_is_at_most_one_stripe() {
    for (k, m, d) in [(4, 2, 5), (10, 4, 13), (10, 4, 11), (2, 6, 3), (1, 4, 4)] {
        let code = clay(k, m, d);
        let first: Vec<_> = (0..m).collect();
        let plans = [
            code.plan_encode(),
            code.plan_rebuild(&first, &first),
            code.plan_rebuild(&first, &[0]),
            code.plan_rebuild(&[], &[k]),
        ]
        .map(Result::unwrap);
        for shard_len in
            [64, 128].map(|len| len * code.sub_chunks()).into_iter().chain([1 << 16, 1 << 20])
        {
            let shard = vec![1; shard_len.next_multiple_of(code.sub_chunks())];
            let mut scratch = Scratch::new();
            for plan in &plans {
                let mut targets = vec![shard.clone(); plan.targets().len()];
                plan.run(&vec![&shard; plan.sources().len()], &mut targets, &mut scratch).unwrap();
            }
            let plan = code.plan_repair(&RepairRequest::new(&[0])).unwrap();
            let messages: Vec<_> = plan
                .helpers()
                .iter()
                .map(|helper| &shard[..helper.message_len(shard.len()).unwrap()])
                .collect();
            plan.rebuild(&messages, &mut [shard.clone()], &mut scratch).unwrap();
            let used = scratch.capacity();
            assert!(
                0 < used && used <= (k + m) * shard.len(),
                "{code}: {used} bytes for {shard_len}"
            );
        }
    }
}

#[test]
fn code_strings_fill_in_d_and_refuse_what_is_not_a_code() {
    assert_eq!(code("Clay: 10+4").to_string(), "clay:k=10,m=4,d=13");
    assert_eq!(code("clay:n=14,k=10,d=11").sub_chunks(), 128);
    for text in ["clay:k=4,m=2,d=4", "clay:k=4,m=2,d=6", "clay:k=4,m=1", "clay:k=1,m=0"] {
        assert!(refusal(text).contains("k < d < n"), "{text}");
    }
    assert!(refusal("clay:k=4,m=2,q=2").contains("no key"));
    assert!(["clay:k=254,m=2", "clay:k=21,m=4", "clay:k=128,m=128"].into_iter().all(is_too_large));
}
