//! Product-matrix codes against their definitions, and repair from every set of helpers.

use gf_codes::{Code, Error, Minimize, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::{Random, code, conform, encode_symbols, repair, stripe, subsets, vectors};

/// Lagrange basis polynomial j of the points, at u.
fn lagrange(j: usize, u: u8, points: &[u8]) -> u8 {
    let others = points.iter().filter(|&&point| point != points[j]);
    let product = |x: u8| others.clone().fold(1, |product, point| GF256.mul(product, x ^ point));
    GF256.div(product(u), product(points[j]))
}

/// Solves for the entries of S1 and S2 that give the virtual and data shards, then multiplies out.
fn msr_reference(n: usize, k: usize, d: usize, data: &[u8]) -> Vec<u8> {
    let (alpha, s) = (d - k + 1, d + 2 - 2 * k);
    let square = |x: usize| GF256.mul(x as u8, x as u8);
    let squares: Vec<_> = (0..alpha).map(square).collect();
    let entry = |i: usize, j: usize| i.max(j) * (i.max(j) + 1) + 2 * i.min(j);
    let row = |index: usize| {
        let (x, t) = (index / alpha, index % alpha);
        let mut row = vec![0; alpha * (alpha + 1)];
        for j in 0..alpha {
            row[entry(j, t)] = lagrange(j, square(x), &squares);
            row[entry(j, t) + 1] = GF256.mul(x as u8, row[entry(j, t)]);
        }
        row
    };
    let rows: Vec<_> = (0..(n + s) * alpha).map(row).collect();
    let message = GF256.solve(&rows[..(k + s) * alpha], &[&vec![0; s * alpha], data].concat());
    rows[s * alpha..].iter().map(|row| GF256.dot(row, &message)).collect()
}

fn mbr_reference(n: usize, k: usize, d: usize, data: &[u8]) -> Vec<u8> {
    let (mut x, mut data) = (vec![vec![0; d]; d], data.iter());
    for (i, j) in (0..k).flat_map(|i| (i..d).map(move |j| (i, j))) {
        x[i][j] = *data.next().unwrap();
        x[j][i] = x[i][j];
    }
    let points: Vec<_> = (0..d as u8).collect();
    let shard = |i: usize| {
        let entry = |t| lagrange(t, i as u8, &points[..if t < k { k } else { d }]);
        let psi: Vec<_> = (0..d).map(entry).collect();
        x.iter().map(move |column| GF256.dot(&psi, column))
    };
    (0..n).flat_map(shard).collect()
}

fn pm(kind: &str, n: usize, k: usize, d: usize) -> Code {
    code(&format!("pm-{kind}:n={n},k={k},d={d}"))
}

/// Repairs `lost` with all but `helpers` down, and checks that the cut-set bound is met.
fn repairs_at_the_bound(code: &Code, shards: &[Vec<u8>], lost: usize, helpers: &[usize]) {
    let down: Vec<_> = (0..code.shards()).filter(|shard| !helpers.contains(shard)).collect();
    let cost = repair(code, &RepairRequest::new(&[lost]).down(&down), shards).cost();
    let bound = helpers.len() as f64 / code.sub_chunks() as f64;
    assert_eq!((cost.sent, cost.cut_set), (bound, bound), "{code}: {lost} from {helpers:?}");
}

#[test]
fn msr_conforms() {
    for (n, k, d) in [(2, 1, 1), (4, 1, 3), (3, 2, 2), (6, 3, 4), (6, 3, 5), (10, 5, 9), (9, 3, 7)]
    {
        conform(&format!("pm-msr:n={n},k={k},d={d}"), |data| msr_reference(n, k, d, data));
    }
}

#[test]
fn mbr_conforms() {
    for (n, k, d) in [(2, 1, 1), (4, 1, 2), (6, 3, 3), (5, 3, 4), (5, 4, 4), (10, 5, 7), (9, 3, 8)]
    {
        conform(&format!("pm-mbr:n={n},k={k},d={d}"), |data| mbr_reference(n, k, d, data));
    }
}

#[test]
fn worked_examples() {
    assert_eq!(
        encode_symbols(&pm("msr", 6, 3, 4), &[1, 2, 3, 4, 5, 6])[3..],
        [[0x01, 0x0d], [0x71, 0xce], [0x67, 0xe6]]
    );
    assert_eq!(
        encode_symbols(&pm("mbr", 5, 3, 4), &[1, 2, 3, 4, 5, 6, 7, 8, 9]),
        [[1, 2, 3, 4], [2, 5, 6, 7], [3, 6, 8, 9], [4, 6, 4, 0x0a], [0x45, 0x4e, 0xa5, 0x32]]
    );
    let sizes =
        [(4, 1, 2), (6, 3, 3), (6, 3, 4), (10, 5, 7), (10, 5, 9), (14, 7, 13), (14, 10, 13)]
            .map(|(n, k, d)| pm("mbr", n, k, d).data_sub_chunks());
    assert_eq!(sizes, [2, 6, 9, 25, 35, 70, 85]);
}

#[test]
fn programs_are_factored() {
    let terms = |code: &Code, operations: gf_codes::Operations| {
        ((operations.multiplies + operations.xors) * code.sub_chunks() as f64).round() as usize
    };
    let encoding = |code: &Code| terms(code, code.encode_operations());
    let counts = [(6, 3, 4), (6, 3, 5), (10, 5, 8), (10, 5, 9), (14, 7, 12), (14, 7, 13)]
        .map(|(n, k, d)| encoding(&pm("msr", n, k, d)));
    assert_eq!(counts, [24, 39, 160, 205, 504, 595]);
    let mbr = pm("mbr", 14, 10, 13);
    assert!(encoding(&mbr) <= 4 * (10 * 13 + 3 * 10));

    for code in [pm("msr", 14, 7, 13), pm("mbr", 14, 7, 13)] {
        let lost = [0, 1, 2, 3, 4, 5, 6];
        let dense = code.data_sub_chunks().pow(2);
        let decoding = terms(&code, code.plan_rebuild(&lost, &lost).unwrap().operations());
        assert!(2 * decoding < dense, "{code}: {decoding} of {dense}");
    }
}

#[test]
fn any_d_helpers_repair_any_shard() {
    let msr = [(5, 3, 4), (6, 3, 4), (8, 3, 5), (10, 5, 8), (11, 4, 8), (14, 7, 13)];
    let mbr = [(6, 3, 3), (6, 3, 4), (8, 2, 5), (10, 5, 7), (14, 10, 13)];
    for (kind, sizes) in [("msr", &msr[..]), ("mbr", &mbr[..])] {
        for &(n, k, d) in sizes {
            let code = pm(kind, n, k, d);
            let shards = stripe(&code, 33, 1);
            for helpers in subsets(n, d) {
                for lost in (0..n).filter(|shard| !helpers.contains(shard)) {
                    repairs_at_the_bound(&code, &shards, lost, &helpers);
                }
            }
        }
    }
}

/// α = 15, 17 and 30 have too few distinct x^α for the paper's own form.
#[test]
fn large_codes_use_the_whole_field() {
    let msr = [(40, 16, 30), (36, 18, 34), (62, 31, 60), (20, 8, 19), (256, 6, 10), (255, 3, 5)];
    let codes = msr.map(|(n, k, d)| (pm("msr", n, k, d), d));
    for (code, d) in codes.into_iter().chain([(pm("mbr", 256, 10, 20), 20)]) {
        let (n, shards, mut random) = (code.shards(), stripe(&code, 3, 2), Random(3));
        for _ in 0..2 {
            let chosen = random.subset(n, d + 1);
            repairs_at_the_bound(&code, &shards, chosen[0], &chosen[1..]);
            let (mut damaged, lost) = (shards.clone(), random.subset(n, code.tolerance()));
            lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
            code.reconstruct(&mut damaged, &lost).unwrap();
            assert!(damaged == shards, "{code} without {lost:?}");
        }
    }
}

#[test]
fn helpers_only_copy_for_the_first_data_shards() {
    for (code, copied) in [(pm("msr", 10, 5, 9), 4), (pm("mbr", 10, 5, 9), 5)] {
        let shards = stripe(&code, 64, 4);
        for lost in 0..10 {
            let request = RepairRequest::new(&[lost]);
            let plan = repair(&code, &request, &shards);
            assert_eq!(plan.helpers().iter().all(|helper| helper.only_copies()), lost < copied);
            let read = repair(&code, &request.minimize(Minimize::Disk), &shards).cost().read;
            let expected = if lost < copied { 9 } else { code.data_sub_chunks() };
            assert!(read <= expected as f64 / code.sub_chunks() as f64, "{code}: {lost}");
        }
    }
}

#[test]
fn plans_follow_costs_and_fall_back_to_decoding() {
    for code in [pm("msr", 12, 5, 9), pm("mbr", 12, 5, 9)] {
        let shards = stripe(&code, 64, 5);
        let sent = |request: RepairRequest| -> Vec<_> {
            let plan = repair(&code, &request, &shards);
            let helpers = plan.helpers().iter();
            helpers
                .flat_map(|helper| {
                    vec![helper.shard(); helper.message_len(code.sub_chunks()).unwrap()]
                })
                .collect()
        };
        let avoiding = RepairRequest::new(&[7]).cost(0, 3.0).cost(4, 2.0);
        assert_eq!(sent(avoiding), [1, 2, 3, 5, 6, 8, 9, 10, 11]);
        // The first shard rebuilt helps with the second.
        assert_eq!(sent(RepairRequest::new(&[7, 2])).len(), 9 + 8);
        assert!(sent(RepairRequest::new(&[7]).down(&[0, 1, 2])).len() <= code.data_sub_chunks());
    }
}

#[test]
fn impossible_and_oversized_parameters_are_refused() {
    let invalid = ["msr:n=10,k=6", "msr:n=10,k=5,d=7", "msr:n=10,k=5,d=10", "msr:n=1,k=1"];
    for text in invalid.into_iter().chain(["mbr:n=6,k=3,d=2", "mbr:n=4,k=4", "mbr:n=6,k=3,l=2"]) {
        let error = format!("pm-{text}").parse::<Code>().unwrap_err();
        assert!(matches!(error, Error::InvalidCode { .. }), "{text}: {error}");
    }
    for text in ["msr:n=256,k=3,d=5", "msr:n=256,k=128,d=254", "mbr:n=256,k=128", "mbr:n=257,k=2"] {
        let error = format!("pm-{text}").parse::<Code>().unwrap_err();
        assert!(matches!(error, Error::TooLarge { .. }), "{text}: {error}");
    }
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("pm-msr:n=10,k=5,d=9", 0xa797edce72873592),
        ("pm-msr:n=12,k=4,d=8", 0x1b7990a5c03ed4d3),
        ("pm-msr:n=40,k=16,d=30", 0x85bb7888f44dfd49),
        ("pm-mbr:n=10,k=5,d=7", 0xbcc93910a64fa894),
        ("pm-mbr:n=14,k=10,d=13", 0x8740c8791256ec44),
        ("pm-mbr:n=256,k=10,d=20", 0xe92946cdd10882e5),
    ]);
}
