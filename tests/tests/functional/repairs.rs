//! Long runs of repairs, planning, and refusals.

use crate::{LEN, Store, encode, hybrid, random};
use gf_codes::functional::FunctionalCode;
use gf_codes::tradeoff::Tradeoff;
use gf_codes::{Backend, Error, Minimize, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::{Random, subsets};

#[test]
fn hybrid_survives_1000_repairs_with_its_systematic_half_exact() {
    for (n, k) in [(3, 1), (4, 2), (6, 3), (8, 4), (10, 5), (6, 4)] {
        let mut store = Store::new(hybrid(n, k));
        let first = store.shards.clone();
        for _ in 0..1000 {
            store.age(1, k + 1, 1);
            assert!(store.shards.iter().zip(&first).all(|(now, first)| now[..LEN] == first[..LEN]));
        }
        assert!(store.shards.iter().zip(&first).all(|(now, first)| now[LEN..] != first[LEN..]));
        for (index, data) in store.object.chunks(LEN).enumerate().take(n) {
            let at = store.code.data_position(index).unwrap();
            assert_eq!((at.shard, at.sub_chunk), (index, 0));
            assert_eq!(&store.shards[index][..LEN], data);
        }
        assert_eq!(store.code.data_position(n), None);
        assert_eq!(store.code.repairs(), 1000);
        store.decodes_from_every_k_set();
    }
}

fn survives(parameters: [usize; 5], repairs: usize) {
    let [_, k, d, alpha, beta] = parameters;
    let mut store = Store::new(random(parameters));
    let capacity = Tradeoff::new(k, d).unwrap().capacity(alpha as u32, beta as u32);
    assert_eq!(store.code.data_sub_chunks() as u64, capacity);
    store.age(repairs, d, beta);
    store.decodes_from_every_k_set();
    assert!(encode(&store.code, &store.object) == store.shards, "{:?}", store.code);
}

#[test]
fn random_coding_survives_1000_repairs_at_every_corner_of_10_5_9() {
    (5..=9).for_each(|alpha| survives([10, 5, 9, alpha, 1], 1000));
}

#[test]
fn random_coding_survives_1000_repairs_between_corners_and_with_fewer_helpers() {
    let ends = [[2, 1, 1, 1, 1], [5, 4, 4, 1, 1], [4, 2, 3, 2, 1], [5, 3, 4, 4, 1]];
    for parameters in ends.into_iter().chain([[6, 3, 4, 3, 1], [6, 3, 4, 5, 2], [8, 4, 5, 4, 1]]) {
        survives(parameters, 1000);
    }
}

#[test]
fn codes_near_the_limits_repair() {
    survives([12, 6, 11, 11, 1], 3);
    survives([14, 10, 13, 4, 1], 3);
    for (n, k) in [(14, 10), (16, 4), (128, 1)] {
        let mut store = Store::new(hybrid(n, k));
        store.age(10, k + 1, 1);
        store.decodes_from_every_k_set();
    }
}

/// The ranks are those of the payload itself, by the slow field.
#[test]
fn every_set_of_up_to_k_shards_keeps_its_rank() {
    let mut store = Store::new(random([5, 3, 4, 4, 1]));
    for _ in 0..300 {
        store.age(1, 4, 1);
        for (size, least) in [(1, 4), (2, 7), (3, 9)] {
            for set in subsets(5, size) {
                let sub_chunks = set.iter().flat_map(|&shard| store.shards[shard].chunks(LEN));
                let mut rows: Vec<_> = sub_chunks.map(|bytes| bytes[..12].to_vec()).collect();
                assert!(GF256.reduce(&mut rows) >= least, "{:?}: {set:?}", store.code);
            }
        }
    }
}

#[test]
fn a_repair_depends_on_the_state_and_seed_alone() {
    for code in [hybrid(6, 3), random([6, 3, 5, 4, 1])] {
        let run = |code: FunctionalCode, seed| {
            let mut store = Store::new(code);
            let (repair, _) = store.repair(&RepairRequest::new(&[1]), seed);
            (repair.plan().fingerprint(), store.code, store.shards)
        };
        let (expected, other) = (run(code.clone(), 1), run(code.clone(), 2));
        assert!(Backend::available().all(|backend| run(code.with_backend(backend), 1) == expected));
        assert!(other.0 != expected.0 && other.1 != expected.1 && other.2 != expected.2);
    }
}

#[test]
fn only_a_fresh_commit_changes_the_state() {
    let mut code = hybrid(6, 3);
    let plan = |code: &FunctionalCode, lost, seed| {
        code.plan_repair(&RepairRequest::new(&[lost]), seed).unwrap()
    };
    let (first, rival, elsewhere) = (plan(&code, 0, 1), plan(&code, 0, 2), plan(&code, 1, 1));
    assert_eq!(code, hybrid(6, 3));
    let mut fork = code.clone();
    fork.commit(&rival).unwrap();
    code.commit(&first).unwrap();
    let committed = code.clone();
    // The fork has seen as many repairs, but not the same ones.
    for stale in [first, rival, elsewhere, plan(&fork, 2, 1), plan(&hybrid(8, 4), 0, 1)] {
        let error = code.commit(&stale).unwrap_err();
        assert!(error.to_string().contains("stale"), "{error}");
        assert_eq!(code, committed);
    }
    let mut reloaded = FunctionalCode::from_bytes(&code.to_bytes()).unwrap();
    reloaded.commit(&plan(&code, 2, 1)).unwrap();
    assert_eq!(reloaded.repairs(), 2);
}

#[test]
fn plans_follow_the_request() {
    let mut store = Store::new(random([10, 4, 7, 4, 1]));
    store.age(30, 7, 1);
    let (repair, sent) = store.repair(&RepairRequest::new(&[3]).cost(0, 2.0).down(&[5]), 1);
    let helpers: Vec<_> = repair.plan().helpers().iter().map(|helper| helper.shard()).collect();
    assert_eq!((helpers, sent), (vec![1, 2, 4, 6, 7, 8, 9], 7));
    let cost = repair.plan().cost();
    assert_eq!((cost.sent, cost.cut_set, cost.naive), (1.75, 1.75, 4.0));
    assert_eq!(store.repair(&RepairRequest::new(&[8, 2]), 1).1, 14);
    assert_eq!(store.repair(&RepairRequest::new(&[]), 1).1, 0);

    let before = store.shards.clone();
    for request in [
        RepairRequest::new(&[3]).down(&[0, 1, 2]),
        RepairRequest::new(&[9, 0, 4]),
        RepairRequest::new(&[0, 1, 2, 3, 4, 5]),
        RepairRequest::new(&[3]).minimize(Minimize::Disk),
    ] {
        let (repair, sent) = store.repair(&request, 1);
        assert_eq!((repair.draws(), sent), (0, 16), "{request:?}");
        assert!(store.shards == before, "{request:?}");
    }
    store.decodes_from_every_k_set();

    let refusal = |request| store.code.plan_repair(&request, 1).unwrap_err();
    assert!(matches!(refusal(RepairRequest::new(&[10])), Error::NoSuchShard { .. }));
    assert!(matches!(refusal(RepairRequest::new(&[1, 1])), Error::RepeatedShard { .. }));
    assert!(matches!(
        refusal(RepairRequest::new(&[0]).down(&[1, 2, 3, 4, 5, 6])),
        Error::Unrecoverable { available: 3, needed: 4, .. }
    ));
}

#[test]
fn objects_of_any_length_round_trip() {
    let mut store = Store::new(random([6, 3, 4, 5, 2]));
    store.age(20, 4, 2);
    let code = &store.code;
    for len in [0, 1, 13, 14, 15, 29, 100_001] {
        let object = Random(2).bytes(len);
        let shards = encode(code, &object);
        let present: Vec<_> =
            (0..6).map(|shard| (shard % 2 == 1).then_some(&shards[shard])).collect();
        let mut decoded = vec![0xd1; len];
        code.decode(&present, &mut decoded).unwrap();
        assert!(decoded == object, "{len} bytes");
    }
}

#[test]
fn bad_buffers_are_refused_untouched() {
    let store = Store::new(hybrid(4, 2));
    let encoding = |lens: &[usize]| {
        let mut shards: Vec<_> = lens.iter().map(|&len| vec![0xd1; len]).collect();
        let error = store.code.encode(&[1; 16], &mut shards).unwrap_err();
        assert!(shards.concat().iter().all(|&byte| byte == 0xd1));
        error
    };
    assert!(matches!(encoding(&[8, 8, 8]), Error::Count { .. }));
    assert!(matches!(encoding(&[8, 8, 8, 10]), Error::Length { .. }));
    assert!(matches!(encoding(&[9; 4]), Error::Indivisible { .. }));
    assert!(matches!(encoding(&[6; 4]), Error::OutOfRange { end: 16, capacity: 12, .. }));

    let mut object = vec![0xd1; 4 * LEN + 1];
    let mut decoding =
        |shards: &[Option<&Vec<u8>>]| store.code.decode(shards, &mut object).unwrap_err();
    assert!(matches!(decoding(&store.only(&[])), Error::Unrecoverable { .. }));
    assert!(matches!(decoding(&store.only(&[2])), Error::Unrecoverable { .. }));
    assert!(matches!(decoding(&store.only(&[0, 1])[..3]), Error::Count { .. }));
    assert!(matches!(decoding(&store.only(&[0, 1])), Error::OutOfRange { .. }));
    assert!(object.iter().all(|&byte| byte == 0xd1));
}

#[test]
fn impossible_and_slow_parameters_are_refused() {
    const HUGE: usize = usize::MAX;
    let refusal = |[n, k, d, alpha, beta]: [usize; 5]| {
        FunctionalCode::random(n, k, d, alpha, beta).unwrap_err()
    };
    let sizes = [[0; 5], [6, 0, 4, 3, 1], [6, 3, 2, 3, 1], [6, 3, 6, 4, 1], [6, HUGE, HUGE, 3, 1]];
    let points = [[6, 3, 4, 1, 1], [6, 3, 4, 5, 1], [6, 3, 4, 0, 0], [6, 3, 4, 3, HUGE]];
    for parameters in sizes.into_iter().chain(points) {
        assert!(matches!(refusal(parameters), Error::InvalidCode { .. }), "{parameters:?}");
    }
    // The third has only 15 k-sets, but thousands of smaller sets.
    for parameters in [[14, 7, 13, 7, 1], [10, 5, 9, 27, 3], [16, 15, 15, 15, 1], [HUGE; 5]] {
        assert!(matches!(refusal(parameters), Error::TooLarge { .. }), "{parameters:?}");
    }
    for (n, k) in [(4, 3), (4, 0), (4, HUGE)] {
        assert!(matches!(FunctionalCode::hybrid(n, k), Err(Error::InvalidCode { .. })));
    }
    for (n, k) in [(14, 7), (16, 8), (128, 64), (129, 1)] {
        assert!(matches!(FunctionalCode::hybrid(n, k), Err(Error::TooLarge { .. })));
    }
}

#[test]
fn a_reed_solomon_scheme_is_refused() {
    let request = RepairRequest::new(&[0]);
    let scheme = gf_codes::trace::Scheme::find(&gfec_tests::code("rs:4+2"), &request).unwrap();
    let error = hybrid(6, 3).plan_repair(&request.scheme(scheme), 1).unwrap_err();
    assert!(error.to_string().contains("only rs: and matrix:"), "{error}");
}

#[test]
fn a_code_reports_its_tolerance_and_backend() {
    let scalar = "scalar".parse().unwrap();
    let code = hybrid(7, 3).with_backend(scalar);
    assert_eq!((code.tolerance(), code.backend()), (4, scalar));
}
