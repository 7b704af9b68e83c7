//! Repair-by-transfer against its parity checks, and repair that only copies.

use gf_codes::{Code, Error, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::{Random, code, conform, encode_symbols, repair, stripe, subsets, vectors};

/// Each parity pair from its own entry of H W Hᵀ = 0, in which it is the only unknown.
fn reference(n: usize, k: usize, data: &[u8]) -> Vec<u8> {
    let h = |a: usize, j: usize| if j < k { GF256.div(1, (a ^ j) as u8) } else { u8::from(j == a) };
    let pairs: Vec<_> = subsets(n, 2).collect();
    let parity = |a: usize, b: usize| {
        let weight = |pair: &Vec<usize>| match n - k {
            2 => 1,
            _ => GF256.mul(h(a, pair[0]), h(b, pair[1])) ^ GF256.mul(h(a, pair[1]), h(b, pair[0])),
        };
        GF256.dot(&pairs[..data.len()].iter().map(weight).collect::<Vec<_>>(), data)
    };
    let parities = pairs[data.len()..].iter().map(|pair| parity(pair[0], pair[1]));
    let symbols: Vec<_> = data.iter().copied().chain(parities).collect();
    let shard = |i| pairs.iter().zip(&symbols).filter(move |(pair, _)| pair.contains(&i));
    (0..n).flat_map(shard).map(|(_, &symbol)| symbol).collect()
}

fn rbt(n: usize, k: usize) -> Code {
    code(&format!("rbt:n={n},k={k}"))
}

#[test]
fn conforms() {
    for (n, k) in [(2, 1), (3, 1), (4, 3), (5, 3), (5, 1), (6, 3), (10, 5), (9, 2), (14, 10)] {
        conform(&format!("rbt:n={n},k={k}"), |data| reference(n, k, data));
    }
}

#[test]
fn worked_example_and_sizes() {
    assert_eq!(
        encode_symbols(&rbt(5, 3), &[1, 2, 3, 4, 5, 6, 7, 8, 9]),
        [[1, 2, 3, 4], [1, 5, 6, 7], [2, 5, 8, 9], [3, 6, 8, 1], [4, 7, 9, 1]]
    );
    let sizes = [(6, 3), (10, 5), (14, 10), (23, 12), (30, 28), (30, 20), (40, 10)]
        .map(|(n, k)| rbt(n, k).data_sub_chunks());
    assert_eq!(sizes, [12, 35, 85, 198, 434, 390, 345]);
}

#[test]
fn encoding_is_factored() {
    let multiplies = |code: Code| code.encode_operations().multiplies * code.sub_chunks() as f64;
    // A dense matrix would take 6 * 85 = 510.
    assert_eq!(multiplies(rbt(14, 10)).round(), 300.0);
    assert_eq!(multiplies(rbt(30, 28)), 0.0);
}

#[test]
fn repair_copies_one_sub_chunk_from_each_survivor() {
    for (n, k) in [(2, 1), (5, 3), (6, 5), (10, 5), (14, 10)] {
        let code = rbt(n, k);
        let shards = stripe(&code, 64, 1);
        for lost in 0..n {
            let plan = repair(&code, &RepairRequest::new(&[lost]), &shards);
            let cost = plan.cost();
            assert_eq!((cost.read, cost.sent, cost.cut_set), (1.0, 1.0, 1.0), "{code}");
            assert_eq!((cost.operations.multiplies, cost.operations.xors), (0.0, 0.0), "{code}");
            assert_eq!(plan.helpers().len(), n - 1, "{code}");
            assert!(plan.helpers().iter().all(|helper| helper.only_copies()), "{code}");
        }
    }
}

#[test]
fn codes_with_more_pairs_than_field_elements_decode() {
    for (n, k) in [(23, 12), (30, 28), (30, 20), (40, 10), (256, 253)] {
        let (code, mut random) = (rbt(n, k), Random(2));
        let shards = stripe(&code, 3, 3);
        for size in [2, n - k] {
            let (mut damaged, lost) = (shards.clone(), random.subset(n, size));
            lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
            code.reconstruct(&mut damaged, &lost).unwrap();
            assert!(damaged == shards, "{code} without {lost:?}");
        }
    }
}

#[test]
fn impossible_parameters_are_refused() {
    for text in ["rbt:n=5,k=5", "rbt:n=1,k=1", "rbt:n=6,k=3,d=4", "rbt:n=5", "rbt:n=5,k=0"] {
        assert!(matches!(text.parse::<Code>(), Err(Error::InvalidCode { .. })), "{text}");
    }
    assert_eq!(code("rbt:k=3,m=2,d=4"), rbt(5, 3));
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("rbt:n=5,k=3", 0xd9a99e3870538665),
        ("rbt:n=6,k=3", 0x2618f2c198abea91),
        ("rbt:n=14,k=10", 0xfcd46bc5213db401),
        ("rbt:n=40,k=10", 0x6353480281b8c415),
    ]);
}
