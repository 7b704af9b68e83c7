use crate::reference::{self, cauchy, lambda_matrix};
use crate::{is_too_large, refusal};
use gf_codes::{Code, Minimize, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::{
    Random, code, conform, encode_symbols, repair, sent_sub_chunks, stripe, subsets, vectors,
};

/// (n, k, lambdas) that give MDS codes.
const GOOD_LAMBDAS: [(usize, usize, &[u8]); 7] = [
    (6, 4, &[1, 2]),
    (9, 6, &[1, 2, 4]),
    (8, 6, &[1, 71, 1, 180]),
    (12, 8, &[1, 2, 3, 8]),
    (15, 10, &[1, 2, 9, 20, 79]),
    (12, 9, &[1, 71, 220, 1, 180, 9]),
    (16, 12, &[1, 198, 163, 34, 1, 93, 89, 139]),
];

fn with_lambdas(n: usize, k: usize, lambdas: &[u8]) -> String {
    let hex: String = lambdas.iter().map(|lambda| format!("{lambda:02x}")).collect();
    format!("compound:n={n},k={k},lambda={hex}")
}

#[test]
fn miser_conforms() {
    for (n, k, d) in [(2, 1, 1), (4, 1, 3), (4, 2, 3), (6, 3, 5), (7, 3, 6), (8, 3, 5), (9, 3, 6)] {
        let (q, b) = (d - k + 1, cauchy(n - k, d - k + 1));
        conform(&format!("miser:n={n},k={k},d={d}"), |data| reference::compound(q, &b, data));
    }
}

#[test]
fn compound_conforms() {
    for (n, k) in [(4, 3), (5, 2), (6, 4), (7, 5), (9, 6), (10, 6), (14, 10)] {
        let b = cauchy(n - k, usize::next_multiple_of(k, n - k));
        conform(&format!("compound:n={n},k={k}"), |data| reference::compound(n - k, &b, data));
    }
}

#[test]
fn lambda_form_conforms() {
    for &(n, k, lambdas) in GOOD_LAMBDAS[..3].iter().chain(&[(8, 5, &[1, 2, 4][..])]) {
        let b = lambda_matrix(n - k, lambdas);
        conform(&with_lambdas(n, k, lambdas), |data| reference::compound(n - k, &b, data));
    }
}

#[test]
fn small_stripes_are_as_worked_out() {
    let cases: [(&str, &[u8]); 3] = [
        ("miser:n=4,k=2", &[0x78, 0xf5, 0x79, 0xf5]),
        ("miser:n=6,k=3", &[0xf5, 0x8e, 0xf2, 0x3d, 0x78, 0x9e, 0x1d, 0x96, 0xd8]),
        ("compound:n=6,k=4", &[0x68, 0x20, 0xfb, 0x41, 0x69, 0xfc, 0x67, 0x9c]),
    ];
    for (text, parity) in cases {
        let code = code(text);
        let data: Vec<_> = (1..=code.data_sub_chunks() as u8).collect();
        assert_eq!(encode_symbols(&code, &data).concat(), [&data, parity].concat(), "{text}");
    }
}

#[test]
fn bytes_are_pinned() {
    vectors::pinned(&[
        ("miser:n=10,k=5,d=9", 0x38d1_d084_36a7_2588),
        ("miser:n=12,k=4,d=8", 0x1dca_1cc4_3baf_6363),
        ("compound:n=12,k=8", 0xb3b3_6b0b_80f5_efcd),
        ("compound:n=14,k=10", 0x3d01_2a9d_6b94_83b1),
        ("compound:n=12,k=8,lambda=01020308", 0xfe81_3ba0_26f9_5d50),
    ]);
}

#[test]
fn any_k_shards_decode() {
    let texts = [
        "miser:n=10,k=5",
        "miser:n=12,k=4,d=8",
        "compound:n=12,k=8",
        "compound:n=14,k=10",
        "compound:n=12,k=8,lambda=01020308",
    ];
    for code in texts.map(code) {
        let shards = stripe(&code, 1, 1);
        for lost in subsets(code.shards(), code.tolerance()) {
            let mut damaged = shards.clone();
            lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
            code.reconstruct(&mut damaged, &lost).unwrap();
            assert!(damaged == shards, "{code} without {lost:?}");
        }
    }
}

#[test]
fn miser_repairs_every_shard_from_d_sub_chunks() {
    let full = (2..=7).chain([16]).map(|k| (2 * k, k, 2 * k - 1));
    for (n, k, d) in
        full.chain([(5, 2, 4), (7, 3, 6), (10, 4, 9), (8, 3, 5), (9, 3, 6), (12, 4, 8)])
    {
        let code = code(&format!("miser:n={n},k={k},d={d}"));
        assert_eq!(code.sub_chunks(), d - k + 1);
        for lost in 0..n {
            assert_eq!(sent_sub_chunks(&code, lost), d, "{code}, shard {lost}");
        }
    }
}

#[test]
fn miser_takes_any_parity_helpers_but_needs_every_data_shard() {
    let code = code("miser:n=9,k=3,d=6");
    let shards = stripe(&code, 3, 2);
    for lost in 0..9 {
        for down in subsets(9, 2).filter(|down| !down.contains(&lost)) {
            let sent = repair(&code, &RepairRequest::new(&[lost]).down(&down), &shards).cost().sent;
            assert_eq!(sent == 6.0 / 4.0, down[0] >= 3, "shard {lost} without {down:?}: {sent}");
        }
    }
}

#[test]
fn the_widest_miser_code_repairs() {
    let code = code("miser:n=256,k=128");
    let shards = stripe(&code, 1, 3);
    for lost in [5, 255] {
        assert_eq!(repair(&code, &RepairRequest::new(&[lost]), &shards).cost().sent, 255.0 / 128.0);
    }
}

#[test]
fn compound_repair_traffic_is_as_tabulated() {
    // n, k, sub-chunks, and the sub-chunks sent for a data shard and for a parity shard.
    let table = [
        (6, 4, 4, 10, 14),
        (9, 6, 9, 24, 40),
        (12, 8, 16, 44, 77),
        (15, 10, 25, 70, 126),
        (18, 12, 36, 102, 187),
        (10, 6, 16, 36, 60),
        (8, 6, 8, 28, 44),
        (12, 9, 27, 99, 201),
        (16, 12, 64, 240, 555),
        (14, 10, 64, 208, 436),
        (12, 10, 32, 176, 304),
    ];
    for (n, k, sub_chunks, data, parity) in table {
        let lambda_forms = GOOD_LAMBDAS.iter().filter(|row| (row.0, row.1) == (n, k));
        let texts = lambda_forms
            .map(|row| with_lambdas(n, k, row.2))
            .chain([format!("compound:n={n},k={k}")]);
        for code in texts.map(|text| code(&text)) {
            assert_eq!(code.sub_chunks(), sub_chunks);
            for lost in 0..n {
                let expected = if lost < k { data } else { parity };
                assert_eq!(sent_sub_chunks(&code, lost), expected, "{code}, shard {lost}");
            }
        }
    }
}

#[test]
fn data_repair_copies_a_stride_or_a_run() {
    let code = code("compound:n=9,k=6");
    for (lost, expected) in [(1, vec![1, 4, 7]), (4, vec![3, 4, 5])] {
        for helper in code.plan_repair(&RepairRequest::new(&[lost])).unwrap().helpers() {
            assert!(helper.only_copies());
            assert_eq!(helper.ranges(9).unwrap().flatten().collect::<Vec<_>>(), expected);
        }
    }
}

#[test]
fn parity_repair_follows_prices_and_spares_disks_when_asked() {
    let code = code("compound:n=12,k=8");
    let (shards, request) = (stripe(&code, 3, 4), RepairRequest::new(&[9]));
    let disk = repair(&code, &request.clone().minimize(Minimize::Disk), &shards).cost();
    assert_eq!((disk.read, disk.sent), (8.0, 8.0));
    // With the second group cheap, the paper's method wins: k' + (2k' - 1) / k' shards for k' = 4.
    let request = (4..8).fold(request, |request, shard| request.cost(shard, 0.1));
    assert_eq!(repair(&code, &request, &shards).cost().sent, 4.0 + 7.0 / 4.0);
}

#[test]
fn lambdas_are_accepted_exactly_when_every_k_shards_have_full_rank() {
    let (mut random, mut outcomes) = (Random(5), [0; 2]);
    for (n, k) in [(6, 4), (5, 3), (7, 5)].into_iter().cycle().take(45) {
        let groups = usize::div_ceil(k, 2);
        let (layers, size) = (1 << groups, k << groups);
        let lambdas: Vec<_> = (2..2 * groups).map(|_| random.below(6) as u8).collect();
        let b = lambda_matrix(2, &lambdas);
        let unit = |index| (0..size).map(|i| u8::from(i == index)).collect::<Vec<_>>();
        let stripes: Vec<_> =
            (0..size).map(|index| reference::compound(2, &b, &unit(index))).collect();
        let is_mds = subsets(n, k).all(|kept| {
            let cut = |stripe: &Vec<u8>| {
                kept.iter().flat_map(|shard| stripe[shard * layers..][..layers].to_vec()).collect()
            };
            GF256.reduce(&mut stripes.iter().map(cut).collect::<Vec<_>>()) == size
        });
        let text = with_lambdas(n, k, &lambdas);
        assert_eq!(text.parse::<Code>().is_ok(), is_mds, "{text}");
        outcomes[usize::from(is_mds)] += 1;
    }
    assert!(outcomes.iter().all(|&count| count >= 5), "{outcomes:?}");
    let good = (1..=255).filter(|&lambda| with_lambdas(6, 4, &[1, lambda]).parse::<Code>().is_ok());
    assert_eq!(good.count(), 252);
}

#[test]
fn what_is_not_a_code_is_refused() {
    for (text, reason) in [
        ("compound:n=9,k=6,lambda=010101", "not MDS"),
        ("compound:n=9,k=6,lambda=010200", "not MDS"),
        ("compound:n=18,k=12,lambda=010204081020", "not MDS"),
        ("compound:n=9,k=6,lambda=0102", "must be 3 bytes"),
        ("compound:n=9,k=6,lambda=", "must be 3 bytes"),
        ("compound:n=6,k=3,lambda=01", "must be 0 bytes"),
        ("compound:n=6,k=6", "k < n"),
        ("miser:n=14,k=10", "use compound"),
        ("miser:n=8,k=3,d=4", "2k - 1 <= d < n"),
        ("miser:n=8,k=3,d=8", "2k - 1 <= d < n"),
        ("miser:n=1,k=1", "2k - 1 <= d < n"),
    ] {
        assert!(refusal(text).contains(reason), "{text}: {}", refusal(text));
    }
    let unbounded = with_lambdas(60, 40, &[7; 20]);
    assert!(
        ["compound:n=256,k=254", "compound:n=40,k=36", "miser:n=200,k=2", &unbounded]
            .into_iter()
            .all(is_too_large)
    );
}
