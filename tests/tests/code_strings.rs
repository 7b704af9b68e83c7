//! Code strings as people type them, and seeded property tests over Reed-Solomon's.

use gf_codes::{Code, Error};
use gfec_tests::{Random, code};
use quickcheck::{Gen, QuickCheck, Testable};

fn check(property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(300, 1)).tests(300).quickcheck(property);
}

#[test]
fn every_spelling_gives_the_full_form() {
    let spellings = [
        "rs:10+4",
        "RS : 10 + 4",
        "rs:k=10,m=4",
        " Rs: M = 4 , N = 14, ",
        "rs:n=14,k=10,m=4,field=GF256,matrix=Cauchy\r\n",
        "\u{feff}rs:k=010,\u{a0}n=14",
    ];
    for text in spellings {
        assert_eq!(code(text).to_string(), "rs:k=10,m=4,matrix=cauchy,field=gf256");
    }
    assert_eq!(Code::reed_solomon(10, 4).unwrap(), code("rs:10+4"));
    assert_eq!(code("rs:10+4,matrix=HDFS_RAID"), code("rs:10+4,matrix=hdfs-raid"));
}

#[test]
fn each_mistake_is_named() {
    let mistakes = [
        ("", "no family is named"),
        ("reed:10+4", "clay"),
        ("rs", "two of n, k and m"),
        ("rs:k=10", "two of n, k and m"),
        ("rs:10", "not key=value"),
        ("rs:0+4", "k must be from 1"),
        ("rs:n=3,k=4", "k must be from 1"),
        ("rs:n=3,m=4", "k must be from 1"),
        ("rs:n=13,k=10,m=4", "not k + m"),
        ("rs:k=-1,m=4", "whole number"),
        ("rs:k=1 0,m=4", "whole number"),
        ("rs:10+4,k=10", "given twice"),
        ("rs:10+4,d=13", "no key \"d\""),
        ("rs:10+4,matrix=vandermonde", "backblaze"),
        ("matrix:2+1,parity=01", "2 bytes"),
        ("matrix:2+1,parity=010", "hex digits"),
        ("matrix:2+1,parity=0110,field=gf16", "not in gf16"),
    ];
    for (text, words) in mistakes {
        let error = text.parse::<Code>().unwrap_err();
        assert!(
            matches!(error, Error::InvalidCode { .. }) && error.to_string().contains(words),
            "{text}: {error}"
        );
    }
}

#[test]
fn sizes_past_a_limit_are_refused() {
    let huge = format!("rs:10+4{}", " ".repeat(1 << 20));
    let texts = [
        "rs:253+4",
        "rs:99999999999999999999999+1",
        "rs:252+4,matrix=hdfs-raid",
        "rs:253+3,matrix=subspace",
        "rs:1+129,matrix=subspace",
        "rs:13+4,field=gf16",
        "rs:1+40,matrix=subspace,field=gf16",
        &huge,
    ];
    for text in texts {
        assert!(matches!(text.parse::<Code>(), Err(Error::TooLarge { .. })), "{:.40}", text);
    }
}

#[test]
fn a_size_that_overflows_is_not_printed_as_a_number() {
    for (text, words) in [
        ("clay:k=250,m=4", "too many sub-chunks in a stripe"),
        ("layered:n=256,k=128,r=200", "too many sub-chunks in a stripe"),
        ("rs:99999999999999999999999+1", "23 digits in a parameter"),
    ] {
        let error = text.parse::<Code>().unwrap_err().to_string();
        assert!(error.starts_with(words), "{text}: {error}");
    }
}

#[test]
fn whatever_parses_prints_a_string_that_parses_back() {
    fn property(picks: Vec<u8>) -> bool {
        let families = [
            "rs", "matrix", "evenodd", "star", "rdp", "xcode", "miser", "compound", "clay",
            "pm-msr", "pm-mbr", "rbt", "layered", "lrc",
        ];
        let keys = ["k", "m", "n", "d", "r", "p", "l", "g"];
        picks.chunks_exact(6).all(|picks| {
            let [family, k, m, key, value, skip] =
                std::array::from_fn(|index| usize::from(picks[index]));
            let extra = if skip % 2 == 0 {
                String::new()
            } else {
                format!(",{}={}", keys[key % 8], value % 12)
            };
            let text = format!("{}:k={},m={}{extra}", families[family % 14], k % 8, m % 4);
            text.parse::<Code>().ok().is_none_or(|parsed| code(&parsed.to_string()) == parsed)
        })
    }
    check(property as fn(_) -> _);
}

#[test]
fn any_object_survives_any_m_losses() {
    fn property(object: Vec<u8>, k: u8, m: u8, seed: u64) -> bool {
        let code = Code::reed_solomon(usize::from(k % 40) + 1, usize::from(m % 12)).unwrap();
        let mut shards = vec![vec![0xd1; code.shard_len(object.len()).unwrap()]; code.shards()];
        code.encode(&object, &mut shards).unwrap();
        let mut present: Vec<_> = shards.iter().map(Some).collect();
        Random(seed)
            .subset(code.shards(), code.tolerance())
            .into_iter()
            .for_each(|shard| present[shard] = None);
        let mut decoded = vec![0xd1; object.len()];
        code.decode(&present, &mut decoded).unwrap();
        decoded == object
    }
    check(property as fn(_, _, _, _) -> _);
}
