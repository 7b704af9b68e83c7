//! Faults that users of other erasure coders have hit.

use allocation_counter::measure;
use gf_codes::{Code, Error, Minimize, RepairRequest, Scratch};
use gfec_tests::slow::GF256;
use gfec_tests::{Random, code, repair, stripe};
use std::sync::Barrier;

fn without(shards: &[Vec<u8>], lost: &[usize]) -> Vec<Vec<u8>> {
    let mut shards = shards.to_vec();
    lost.iter().for_each(|&shard| shards[shard].fill(0xd1));
    shards
}

#[test]
fn losses_listed_out_of_order() {
    let code = code("rs:6+3");
    let (original, lost) = (stripe(&code, 100, 1), [7, 4, 0]);
    let mut shards = without(&original, &lost);
    code.reconstruct(&mut shards, &lost).unwrap();
    assert_eq!(shards, original);

    let plan = code.plan_rebuild(&[], &lost).unwrap();
    let sources: Vec<_> = plan.sources().iter().map(|&shard| &original[shard]).collect();
    let mut targets = vec![vec![0; 100]; 3];
    plan.run(&sources, &mut targets, &mut Scratch::new()).unwrap();
    assert_eq!(targets, lost.map(|shard| original[shard].clone()));
    assert_eq!(repair(&code, &RepairRequest::new(&lost), &original).lost(), lost);
}

#[test]
fn losses_listed_twice_or_out_of_range() {
    let code = code("rs:4+2");
    let before = without(&stripe(&code, 10, 1), &[1]);
    let mut shards = before.clone();
    for lost in [[1, 1], [1, 6], [usize::MAX, 1]] {
        let errors = [
            code.reconstruct(&mut shards, &lost).unwrap_err(),
            code.reconstruct_data(&mut shards, &lost).unwrap_err(),
            code.reconstruct_some(&mut shards, &[], &lost).unwrap_err(),
            code.plan_rebuild(&lost, &[]).unwrap_err(),
            code.plan_repair(&RepairRequest::new(&lost)).unwrap_err(),
            code.plan_repair(&RepairRequest::new(&[0]).down(&lost)).unwrap_err(),
        ];
        for error in errors {
            match error {
                Error::RepeatedShard { shard: 1, .. } => assert_eq!(lost, [1, 1]),
                Error::NoSuchShard { shard, shards: 6, .. } => {
                    assert!(shard >= 6 && lost.contains(&shard))
                }
                other => panic!("{other}"),
            }
        }
    }
    assert_eq!(shards, before);
}

#[test]
fn only_a_parity_wanted_while_data_is_missing_too() {
    let code = code("rs:5+3");
    let original = stripe(&code, 100, 1);
    let mut shards = without(&original, &[6]);
    (shards[0], shards[3]) = (Vec::new(), vec![0xd1; 100]);
    code.reconstruct_some(&mut shards, &[0, 3, 6], &[6]).unwrap();
    assert_eq!(shards[6], original[6]);
    assert_eq!((shards[0].len(), &shards[3][..]), (0, &[0xd1; 100][..]));
}

#[test]
fn objects_shorter_than_k_and_stale_bytes_in_padding() {
    let code = code("rs:10+4");
    for len in (0..=11).chain([95]) {
        let object = Random(1).bytes(len);
        for shard_len in [code.shard_len(len).unwrap(), 64] {
            let (mut clean, mut stale) =
                (vec![vec![0; shard_len]; 14], vec![vec![0xd1; shard_len]; 14]);
            code.encode(&object, &mut clean).unwrap();
            code.encode(&object, &mut stale).unwrap();
            assert_eq!(stale, clean);
            assert!(stale[..10].concat()[len..].iter().all(|&byte| byte == 0));

            let (mut shards, mut joined) = (without(&stale, &[0, 1, 9, 12]), vec![0xd1; len]);
            code.reconstruct(&mut shards, &[0, 1, 9, 12]).unwrap();
            code.join(&shards, &mut joined).unwrap();
            assert_eq!(joined, object);
        }
    }
}

#[test]
fn one_data_shard_and_no_parity() {
    let mirror = code("rs:1+2");
    let original = stripe(&mirror, 9, 1);
    let mut shards = without(&original, &[0, 1]);
    mirror.reconstruct(&mut shards, &[0, 1]).unwrap();
    assert_eq!(shards, original);

    let striped = code("rs:3+0");
    let mut shards = stripe(&striped, 9, 1);
    striped.encode_parity(&shards, &mut [[0; 9]; 0]).unwrap();
    assert!(striped.verify(&shards).unwrap());
    let error = striped.reconstruct(&mut shards, &[2]).unwrap_err();
    assert_eq!(
        error.to_string(),
        "cannot decode without shards [2]: 2 remain, and this code needs 3"
    );
}

#[test]
fn unequal_shard_lengths_and_wrong_counts() {
    let code = code("rs:4+2");
    for (odd, len) in (0..7).flat_map(|shard| [(shard, 99), (shard, 101), (shard, 0)]) {
        let mut shards = stripe(&code, 100, 1);
        shards.resize(6.max(odd + 1), Vec::new());
        shards[odd].resize(len, 0);
        let before = shards.clone();
        let present: Vec<_> = before.iter().map(Some).collect();
        let errors = [
            code.encode(&[1; 10], &mut shards),
            code.encode_in_place(&mut shards),
            code.encode_parity(&before[..4], &mut shards[4..]),
            code.reconstruct(&mut shards, &[1]),
            code.update(0, &[1], &mut shards),
            code.verify(&shards).map(drop),
            code.decode(&present, &mut [0; 10]),
        ];
        // Joining does without parity, so that may be empty.
        let joined = code.join(&shards, &mut [0; 10]);
        assert_eq!(joined.is_ok(), (4..6).contains(&odd) && len == 0);
        for error in errors.into_iter().chain(joined.err().map(Err)) {
            assert!(
                matches!(
                    (odd, error),
                    (..6, Err(Error::Length { .. })) | (6, Err(Error::Count { .. }))
                ),
                "{odd}, {len}"
            );
        }
        assert_eq!(shards, before);
    }
}

#[test]
fn a_length_error_names_the_odd_shard() {
    let code = code("rs:10+4");
    for odd in 0..14 {
        let mut shards = stripe(&code, 100, 1);
        shards[odd].pop();
        let present: Vec<_> = shards.iter().cloned().map(Some).collect();
        let mut errors = vec![
            code.encode(&[1; 10], &mut shards),
            code.reconstruct(&mut shards, &[1]),
            code.update(0, &[1], &mut shards),
            code.verify(&shards).map(drop),
            code.decode(&present, &mut [0; 10]),
            code.join(&shards, &mut [0; 10]),
        ];
        let (data, parity) = shards.split_at_mut(10);
        errors.push(code.encode_parity(data, parity));
        errors.push(code.plan_encode().unwrap().run(data, parity, &mut Scratch::new()));
        errors.extend((odd >= 10).then(|| code.update_parity(0, 0, &[0], &[1], &mut shards[10..])));
        for error in errors {
            let expected = format!("expected 100 bytes for shard {odd}, got 99");
            assert_eq!(error.unwrap_err().to_string(), expected);
        }
    }
    // Empty buffers are blamed even when they are the most.
    let error = Code::reed_solomon(1, 2).unwrap().verify(&[&[][..], &[7], &[]]).unwrap_err();
    assert!(matches!(error, Error::Length { shard: Some(0), expected: 1, actual: 0, .. }));
}

#[test]
fn a_long_update_that_is_retried() {
    for code in ["rs:4+2", "rs:3+0", "xcode:p=5", "pm-mbr:n=5,k=3"].map(code) {
        let mut shards = stripe(&code, 9000, 1);
        let mut object = vec![0; 9000 * code.data_sub_chunks()];
        code.join(&shards, &mut object).unwrap();
        let new = gfec_tests::Random(2).bytes(20_000);
        object[77..][..new.len()].copy_from_slice(&new);
        let mut expected = shards.clone();
        code.encode(&object, &mut expected).unwrap();
        for _ in 0..2 {
            code.update(77, &new, &mut shards).unwrap();
            assert!(shards == expected, "{code}");
        }
    }
}

#[test]
fn data_that_does_not_fit() {
    let code = code("rs:4+2");
    let before = stripe(&code, 10, 1);
    let mut shards = before.clone();
    let errors = [
        code.encode(&[1; 41], &mut shards),
        code.join(&shards, &mut [0; 41]),
        code.update(39, &[1; 2], &mut shards),
        code.update(usize::MAX, &[1; 2], &mut shards),
        code.update_parity(0, 9, &[0; 2], &[1; 2], &mut shards[4..]),
    ];
    assert!(
        errors.iter().all(|error| matches!(error, Err(Error::OutOfRange { .. }))),
        "{errors:?}"
    );
    assert!(matches!(
        code.add_to_parity(4, &[1; 10], &mut shards[4..]),
        Err(Error::NoSuchShard { .. })
    ));
    assert_eq!(shards, before);
}

#[test]
fn a_repair_refuses_wrong_messages_and_prices() {
    let code = code("rs:4+2");
    for cost in [f64::NAN, f64::INFINITY, -1.0] {
        assert!(matches!(
            code.plan_repair(&RepairRequest::new(&[0]).cost(1, cost)),
            Err(Error::InvalidArgument { .. })
        ));
    }
    let plan = code.plan_repair(&RepairRequest::new(&[0])).unwrap();
    let mut messages: Vec<_> =
        plan.helpers().iter().map(|helper| vec![1; helper.message_len(83).unwrap()]).collect();
    let (mut rebuilt, mut scratch) = ([[9; 83]], Scratch::new());
    assert!(matches!(
        plan.rebuild(&messages[1..], &mut rebuilt, &mut scratch),
        Err(Error::Count { .. })
    ));
    messages[2].pop();
    assert!(matches!(
        plan.rebuild(&messages, &mut rebuilt, &mut scratch),
        Err(Error::Length { .. })
    ));
    assert!(matches!(
        plan.helpers()[0].respond(&[1; 80], &mut rebuilt[0], &mut scratch),
        Err(Error::Length { .. })
    ));
    assert_eq!(rebuilt, [[9; 83]]);
}

#[test]
fn a_repair_avoids_dear_helpers_and_its_fingerprint_says_so() {
    let code = code("rs:4+2");
    let request = RepairRequest::new(&[0]).minimize(Minimize::Disk);
    let plans = [request.clone(), request.cost(2, 5.0)]
        .map(|request| repair(&code, &request, &stripe(&code, 64, 1)));
    let helpers = plans
        .each_ref()
        .map(|plan| plan.helpers().iter().map(|helper| helper.shard()).collect::<Vec<_>>());
    assert_eq!(helpers, [[1, 2, 3, 4], [1, 3, 4, 5]]);
    assert_ne!(plans[0].fingerprint(), plans[1].fingerprint());
}

#[test]
fn the_cut_set_bound_of_an_mds_code() {
    // h d / (d - k + h) shards, for h lost and d helpers.
    let cases: [(&[usize], &[usize], f64); 4] =
        [(&[0], &[], 3.25), (&[0], &[1], 4.0), (&[0, 1], &[], 6.0), (&[0, 1, 2, 3], &[], 10.0)];
    for (lost, down, bound) in cases {
        let request = RepairRequest::new(lost).down(down).minimize(Minimize::Disk);
        assert_eq!(code("rs:10+4").plan_repair(&request).unwrap().cost().cut_set, bound);
    }
}

#[test]
fn the_plan_cache_is_bounded() {
    let code = code("rs:20+8");
    let (mut shards, mut random) = (stripe(&code, 1, 1), Random(1));
    let mut growth = || {
        measure(|| {
            (0..1500).for_each(|_| code.reconstruct(&mut shards, &random.subset(28, 8)).unwrap())
        })
        .bytes_current
    };
    let (filling, afterwards) = (growth(), growth());
    assert!(
        filling < 4 << 20 && afterwards < filling / 20,
        "{filling} bytes, then {afterwards} more"
    );
}

#[test]
fn memory_does_not_grow_with_the_shard_length() {
    let peak = |len: usize| {
        let code = code("rs:6+5");
        let (mut shards, mut object) = (stripe(&code, len, 1), vec![0; 6 * len - 1]);
        let work = || {
            code.reconstruct(&mut shards, &[0, 1, 2, 7, 9]).unwrap();
            assert!(code.verify(&shards).unwrap());
            let present: Vec<_> = shards
                .iter()
                .enumerate()
                .map(|(index, shard)| (index != 5).then_some(shard))
                .collect();
            code.decode(&present, &mut object).unwrap();
        };
        // A new thread, whose scratch space has not grown yet.
        std::thread::scope(|scope| scope.spawn(|| measure(work).bytes_max).join().unwrap())
    };
    assert_eq!(peak(64 << 10), peak(2 << 20));
}

#[test]
fn first_use_from_many_threads_at_once() {
    let original = stripe(&code("rs:10+4"), 200, 1);
    for _ in 0..20 {
        let (code, start) = (code("rs:10+4"), Barrier::new(8));
        std::thread::scope(|scope| {
            for thread in 0..8 {
                let (code, start, original) = (&code, &start, &original);
                scope.spawn(move || {
                    let mut shards = without(original, &[thread % 2, 11]);
                    start.wait();
                    code.reconstruct(&mut shards, &[thread % 2, 11]).unwrap();
                    code.encode_parity(&original[..10], &mut shards[10..]).unwrap();
                    assert!(code.verify(&shards).unwrap() && shards == *original);
                });
            }
        });
    }
}

#[test]
fn threads_sharing_one_stripe_give_the_same_bytes() {
    for (text, len) in [("rs:10+4", 300_001), ("rs:10+4", 5), ("rs:7+6", 100_000)] {
        let code = code(text);
        let (shards, k) = (stripe(&code, len, 1), code.min_shards());
        let mut parity = vec![vec![0xd1; shards[0].len()]; code.shards() - k];
        code.plan_encode().unwrap().run_parallel(&shards[..k], &mut parity).unwrap();
        assert!(parity == shards[k..], "{text}");
    }
}

#[test]
#[ignore = "needs 9 GiB of memory"]
#[cfg(target_pointer_width = "64")]
fn a_shard_over_4_gib() {
    let (code, len) = (Code::reed_solomon(2, 1).unwrap(), (4 << 30) + 77);
    let marks = [0, (1 << 31) + 1, (1 << 32) - 1, 1 << 32, len - 1];
    let mut shards = [(); 3].map(|()| vec![0; len]);
    marks.iter().zip(1..).for_each(|(&at, mark)| shards[0][at] = mark);
    code.encode_in_place(&mut shards).unwrap();
    assert!(marks.iter().zip(1..).all(|(&at, mark)| shards[2][at] == GF256.div(mark, 2)));
    marks.iter().for_each(|&at| shards[0][at] = 0xd1);
    assert!(!code.verify(&shards).unwrap());
    code.reconstruct(&mut shards, &[0]).unwrap();
    assert_eq!(marks.map(|at| shards[0][at]), [1, 2, 3, 4, 5]);
    assert_eq!(shards[0].iter().filter(|&&byte| byte != 0).count(), 5);
}
