//! LESS against its definition, and figures computed apart from the library.

use crate::reference::{self, groups_of};
use crate::{counting_parities, multiplies, reads, recommended_for, survives_every_loss};
use gf_codes::{Code, Error};
use gfec_tests::{code, conform, vectors};

fn less(k: usize, m: usize, alpha: usize) -> Code {
    code(&format!("less:k={k},m={m},alpha={alpha}"))
}

#[test]
fn conforms() {
    for (k, m, alpha, sigma) in
        [(1, 2, 2, 3), (4, 2, 2, 6), (7, 3, 3, 10), (2, 4, 4, 7), (8, 4, 2, 16), (10, 4, 4, 15)]
    {
        let text = format!("less:k={k},m={m},alpha={alpha}");
        conform(&text, |data| reference::less(k, m, alpha, sigma, data));
    }
}

#[test]
fn parities_and_multiplies_are_as_computed_apart() {
    for (k, m, alpha, parities) in [
        (4, 2, 2, "4b38 4d32"),
        (6, 3, 2, "b408 993d 2f3e"),
        (6, 3, 3, "646ef9 ba8ec5 c8ff2a"),
        (8, 3, 2, "1a44 a954 bb00"),
        (8, 3, 3, "c13457 751710 a73da4"),
        (8, 4, 2, "579e ed84 ec02 5e08"),
        (8, 4, 3, "cf1cef 217d8f 1f7ff4 e20051"),
        (8, 4, 4, "ecc7a007 260b1577 6c054bba a7d7c259"),
        (10, 4, 2, "7bba 3004 0de5 4646"),
        (10, 4, 3, "3c8783 1855c2 67cf2c 520ac1"),
        (10, 4, 4, "2666bf0e a2e6d14a a3bc2f3a 22265e1c"),
        (12, 4, 2, "d78e 6138 00eb b850"),
        (12, 4, 3, "3e389f 8479d6 f4a28e 62f7eb"),
        (12, 4, 4, "e00a80ad 56227938 7a3b9668 dc0140a3"),
        (16, 4, 2, "7eb9 975a aed6 4718"),
    ] {
        let code = less(k, m, alpha);
        assert_eq!(counting_parities(&code), parities, "{code}");
        // One matrix of m rows for each long stripe but the last group's.
        let (n, groups) = (k + m, alpha + 1);
        let in_stripes = alpha * k + (alpha - 1) * (n - n / groups);
        assert!(multiplies(&code) <= m * in_stripes, "{code}: {}", multiplies(&code));
    }
}

#[test]
fn a_repair_reads_its_group_and_one_sub_chunk_of_enough_others() {
    assert_eq!(reads(&code("less:10+4")), [&[19; 12][..], &[16; 2]].concat());
    for (k, m) in [(4, 2), (6, 3), (7, 3), (8, 3), (17, 3), (8, 4), (9, 4), (12, 4), (7, 5)] {
        for alpha in 2..=m {
            let groups = groups_of(k + m, alpha + 1);
            let size = |group: &usize| groups.iter().filter(|other| *other == group).count();
            let expected = groups.iter().map(|group| k + (alpha - 1) * size(group));
            assert_eq!(reads(&less(k, m, alpha)), Vec::from_iter(expected), "{k}+{m}, {alpha}");
        }
    }
}

#[test]
fn every_loss_decodes() {
    ["less:10+4", "less:9+4,alpha=3", "less:17+3", "less:4+5"]
        .into_iter()
        .for_each(survives_every_loss);
}

#[test]
fn a_shape_without_points_is_refused_for_one_that_works() {
    assert_eq!(recommended_for("less", 16, 4), "less:k=16,m=4,alpha=2");
    assert_eq!(recommended_for("less", 10, 1), "rs:10+1");
    for (k, m) in [(20, 4), (126, 2), (10, 10), (128, 128)] {
        assert_eq!(recommended_for("less", k, m), format!("piggyback:k={k},m={m},ways=1"));
    }
    for text in ["less:10+4,alpha=1", "less:10+4,alpha=5", "less:10+4,alpha=0", "less:10+4,d=13"] {
        assert!(matches!(text.parse::<Code>(), Err(Error::InvalidCode { .. })), "{text}");
    }
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("less:k=4,m=2,alpha=2", 0x1ef28a5bbda4f356),
        ("less:k=7,m=3,alpha=3", 0x747f72c47ef1299f),
        ("less:k=17,m=3,alpha=3", 0xd9bc497c3de551dc),
        ("less:k=9,m=4,alpha=4", 0x51034235042a320d),
        ("less:k=10,m=4,alpha=4", 0x5596d28097b96326),
        ("less:k=15,m=4,alpha=4", 0xa82fb19bd0610e0c),
        // Among the longest searches that succeed.
        ("less:k=48,m=3,alpha=3", 0x112c227627c21f82),
    ]);
}
