//! Sizes, and the paper's claims about them.

use crate::{assert_decodes, assert_even_repair, binomial, loads};
use gf_codes::{Code, RepairRequest};
use gfec_tests::{Random, code, repair, sent_sub_chunks, stripe};

/// [n, k, d], r, the design, then alpha, beta and M.
const TABLE: [([usize; 3], usize, &str, [usize; 3]); 27] = [
    ([4, 3, 3], 2, "complete", [3, 1, 6]),
    ([4, 3, 3], 3, "complete", [3, 2, 8]),
    ([5, 3, 3], 3, "complete", [6, 2, 10]),
    ([5, 3, 3], 4, "complete", [12, 8, 30]),
    ([5, 4, 4], 4, "complete", [4, 3, 15]),
    ([6, 4, 4], 5, "complete", [20, 15, 72]),
    ([7, 5, 5], 5, "complete", [15, 9, 63]),
    ([8, 7, 7], 7, "complete", [7, 6, 48]),
    ([9, 8, 8], 3, "steiner", [4, 1, 24]),
    ([9, 8, 8], 3, "complete", [28, 7, 168]),
    ([9, 8, 8], 8, "complete", [8, 7, 63]),
    ([5, 3, 4], 2, "complete", [4, 1, 9]),
    ([5, 3, 4], 3, "complete", [6, 3, 17]),
    ([6, 4, 5], 3, "complete", [10, 4, 36]),
    ([7, 4, 5], 4, "complete", [20, 8, 66]),
    ([8, 5, 6], 4, "complete", [105, 35, 405]),
    ([8, 5, 7], 3, "complete", [21, 6, 95]),
    ([9, 7, 8], 3, "steiner", [4, 1, 23]),
    ([9, 7, 8], 3, "complete", [28, 7, 161]),
    ([9, 7, 8], 4, "balanced", [8, 3, 51]),
    ([9, 7, 8], 4, "complete", [56, 21, 357]),
    ([9, 7, 8], 5, "complete", [70, 35, 469]),
    ([9, 6, 8], 3, "complete", [28, 7, 148]),
    ([10, 7, 9], 3, "complete", [36, 8, 217]),
    ([10, 6, 8], 4, "complete", [84, 21, 394]),
    ([12, 8, 11], 3, "complete", [55, 10, 384]),
    ([14, 10, 13], 3, "complete", [78, 12, 660]),
];

fn layered([n, k, d]: [usize; 3], r: usize, keys: &str) -> Code {
    code(&format!("layered:n={n},k={k},d={d},r={r},{keys}"))
}

fn assert_sizes(code: &Code, [n, _, d]: [usize; 3], [alpha, beta, size]: [usize; 3], most: usize) {
    assert_eq!((code.sub_chunks(), code.data_sub_chunks()), (alpha, size), "{code}");
    assert_decodes(code, most);
    (0..n.min(most)).for_each(|lost| assert_even_repair(code, lost, &[], d, beta));
}

#[test]
fn every_tabled_code_has_its_sizes_and_decodes_and_repairs() {
    for (sizes, r, design, figures) in TABLE {
        let most = if figures[2] < 200 { 84 } else { 14 };
        assert_sizes(&layered(sizes, r, &format!("design={design}")), sizes, figures, most);
    }
}

#[test]
fn the_random_precode_reaches_the_same_sizes() {
    for (sizes, r, design, figures) in TABLE.into_iter().filter(|row| row.0[0] < 14) {
        let code = layered(sizes, r, &format!("design={design},precode=random"));
        assert_sizes(&code, sizes, figures, if figures[2] < 100 { 56 } else { 4 });
    }
}

#[test]
fn random_precodes_survive_every_loss() {
    // An unverified draw would fail on one of these 1,001 sets 49 times in 50.
    assert_decodes(&layered([14, 10, 13], 2, "precode=random"), 1001);
    // With 286 blocks, nested checks would double the sub-chunks.
    assert_decodes(&layered([13, 11, 12], 3, "design=complete"), 78);
}

#[test]
fn pairs_of_sub_chunks_reach_what_no_other_precode_does() {
    // Each size is twice the paper's: M is 2 C(n, 3) less the symbols lost beyond one a block.
    for (sizes, figures) in [([24, 21, 23], [253, 22, 3983]), ([20, 16, 19], [171, 18, 2176])] {
        assert_sizes(&layered(sizes, 3, ""), sizes, figures.map(|figure| 2 * figure), 1);
    }
    assert_decodes(&layered([13, 9, 12], 3, "precode=nested"), 6);
    assert_decodes(&layered([13, 9, 11], 3, "precode=nested"), 2);
}

#[test]
fn no_repair_sends_more_than_k_shards() {
    let code = layered([7, 3, 6], 6, "");
    assert_eq!(sent_sub_chunks(&code, 0), 3 * code.sub_chunks());
}

#[test]
fn gabidulin_reaches_the_same_sizes_in_longer_symbols() {
    for (sizes, r, design, kappa, most) in [
        ([5, 3, 4], 3, "complete", 3, 10),
        ([9, 7, 8], 3, "steiner", 3, 36),
        ([9, 7, 8], 4, "balanced", 7, 8),
        ([8, 5, 7], 3, "complete", 14, 1),
        ([7, 4, 5], 4, "complete", 70, 1),
    ] {
        let row = TABLE.iter().find(|row| (row.0, row.1, row.2) == (sizes, r, design)).unwrap();
        let code = layered(sizes, r, &format!("design={design},precode=gabidulin"));
        assert_sizes(&code, sizes, row.3.map(|figure| figure * kappa), most);
    }
}

/// k (alpha + (d - k + 1) beta) / M, which is 2 along the line from MSR to MBR.
fn against_space_sharing(sizes: [usize; 3], r: usize, keys: &str) -> f64 {
    let ([_, k, d], code) = (sizes, layered(sizes, r, keys));
    let beta = sent_sub_chunks(&code, 0) / d;
    (k * (code.sub_chunks() + (d - k + 1) * beta)) as f64 / code.data_sub_chunks() as f64
}

#[test]
fn nine_seven_eight_beats_space_sharing_at_r_3_and_4_only() {
    for keys in ["", "design=complete"] {
        for (r, expected) in [(3, 1.826), (4, 1.922), (5, 2.090)] {
            let measure = against_space_sharing([9, 7, 8], r, keys);
            assert!((measure - expected).abs() < 5e-4, "r = {r}: {measure}");
            assert_eq!(measure < 2.0, r < 5);
        }
    }
    assert_eq!(against_space_sharing([5, 3, 3], 4, ""), 2.0);
}

#[test]
fn the_largest_r_lies_on_the_cut_set_bound_when_k_is_n_minus_1() {
    for n in 3..=20 {
        let (d, code) = (n - 1, layered([n, n - 1, n - 1], n - 1, ""));
        let plan = repair(&code, &RepairRequest::new(&[n / 2]), &stripe(&code, 3, 1));
        let (alpha, beta) = (code.sub_chunks(), loads(&code, &plan)[0]);
        let bound: usize = (0..d).map(|i| alpha.min((d - i) * beta)).sum();
        assert_eq!(code.data_sub_chunks(), bound, "{code}");
        assert!((plan.cost().sent - plan.cost().cut_set).abs() < 1e-9, "{code}");
    }
}

fn gcd(a: usize, b: usize) -> usize {
    (1..=a).rfind(|&factor| a.is_multiple_of(factor) && b.is_multiple_of(factor)).unwrap()
}

/// The paper's repetition factor, reading its binomial of theta and s as the fraction theta / s.
fn proposition_1(n: usize, d: usize, r: usize) -> usize {
    let (m, lcm) = (n - d, |a, b| a * b / gcd(a, b));
    let eta = |p| {
        let theta = gcd(d, r - p);
        let parts = (1..=theta).filter(|&s| theta.is_multiple_of(s)).map(|s| theta / s);
        let zeta = parts.map(|part| part / gcd(part, r - m)).fold(1, lcm);
        zeta / gcd(zeta, binomial(m - 1, p - 1))
    };
    (1..=m).map(eta).fold(1, lcm)
}

#[test]
fn the_repetition_factor_is_the_least_and_divides_that_of_proposition_1() {
    let (mut random, mut triples, mut smaller) = (Random(1), 0, Vec::new());
    for (n, d) in (3..=12).flat_map(|n| (2..n).map(move |d| (n, d))) {
        for r in n - d + 1..n {
            let code = layered([n, d, d], r, "design=complete");
            let copies = code.sub_chunks() / binomial(n - 1, r - 1);
            let traffic = |copies| copies * (r - (n - d)) * binomial(n - 1, r - 1);
            assert_eq!((1..).find(|&copies| traffic(copies) % d == 0), Some(copies), "{code}");
            let absent = random.subset(n, n - d);
            assert_even_repair(&code, absent[0], &absent[1..], d, traffic(copies) / d);

            let papers = proposition_1(n, d, r);
            assert_eq!(papers % copies, 0, "{code}");
            smaller.extend((papers != copies).then_some([n, d, r, copies, papers]));
            triples += 1;
        }
    }
    let expected = [
        [10, 4, 7, 1, 2],
        [10, 6, 5, 1, 2],
        [10, 6, 7, 1, 2],
        [11, 6, 7, 1, 3],
        [12, 6, 7, 1, 6],
        [12, 6, 8, 1, 3],
        [12, 10, 5, 1, 2],
        [12, 10, 7, 1, 2],
    ];
    assert_eq!((triples, smaller), (220, expected.to_vec()));
}
