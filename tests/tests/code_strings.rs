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
        "10+4",
        " 10 + 4 ",
        "(10+4)",
        "rs 10+4",
        "RS10+4",
        "RS-10+4",
        "RS(10+4)",
        "rs (k=10, m=4)",
        "rs k=10 m=4",
        "rs:k = 10 m = 4",
        "rs:k=10;m=4",
        "rs\nk=10\r\nm=4\r\n",
        "rs:matrix=cauchy 10+4 field=gf256",
        "reed-solomon:10+4",
        "Reed\u{2013}Solomon 10+4",
        "reed solomon 10+4",
        "ReedSolomon:10+4",
    ];
    for text in spellings {
        assert_eq!(code(text).to_string(), "rs:k=10,m=4,matrix=cauchy,field=gf256");
    }
    assert_eq!(Code::reed_solomon(10, 4).unwrap(), code("rs:10+4"));
    assert_eq!(code("rs:10+4,matrix=HDFS_RAID"), code("rs:10+4,matrix=hdfs-raid"));
}

/// Other tests hold each of the full forms to the product's own bytes.
#[test]
fn other_products_names_give_their_codes() {
    let printed_by_ceph = "crush-device-class=\ncrush-failure-domain=host\ncrush-root=default\n\
        jerasure-per-chunk-alignment=false\nk=4\nm=2\nplugin=jerasure\ntechnique=reed_sol_van\nw=8\n";
    for (typed, own) in [
        ("clay:k=4 m=2", "clay:k=4,m=2,d=5"),
        ("matrix:3+2 parity=01 01 01  01 02 04 field=gf256", "matrix:3+2,parity=010101010204"),
        ("RS-6-3-1024k", "rs:6+3,matrix=cauchy"),
        ("XOR-2-1-1024k", "rs:2+1,matrix=power"),
        ("plugin=jerasure k=4 m=2 technique=reed_sol_van", "rs:4+2,matrix=jerasure"),
        ("k=4 m=2 plugin=jerasure", "rs:4+2,matrix=jerasure"),
        (printed_by_ceph, "rs:4+2,matrix=jerasure"),
        ("plugin=isa k=10 m=4", "rs:10+4,matrix=power"),
        ("plugin=isa technique=cauchy k=10 m=4", "rs:10+4,matrix=cauchy"),
        ("plugin=isa technique=cauchy k=3 m=1", "rs:3+1,matrix=power"),
        ("plugin=clay k=10 m=4", "clay:10+4,d=13"),
        ("plugin=clay k=10 m=4 d=11 scalar_mds=jerasure w=8", "clay:10+4,d=11"),
        ("plugin=clay k=4 m=2 d=4", "rs:4+2,matrix=jerasure"),
        ("plugin=clay k=4 m=1", "rs:4+1,matrix=jerasure"),
        ("rs:12+4,matrix=MinIO", "rs:12+4,matrix=backblaze"),
        ("12+4 matrix=klauspost", "rs:12+4,matrix=backblaze"),
        ("rs:12+4,matrix=ISA-L", "rs:12+4,matrix=cauchy"),
        ("piggyback:6+3,ways=1,matrix=minio", "piggyback:6+3,ways=1,matrix=backblaze"),
    ] {
        assert_eq!(code(typed), code(own), "{typed}");
    }
}

#[test]
fn what_could_mean_other_bytes_is_refused_with_a_string_that_works() {
    for (typed, cause, offered) in [
        ("RS(14,10)", "data, parity or all", &["rs:14+10", "rs:10+4"][..]),
        ("10:4", "data, parity or all", &["rs:10+4", "rs:4+6"]),
        ("rs:10,4", "data, parity or all", &["rs:10+4", "rs:4+6"]),
        ("10/14", "data, parity or all", &["rs:10+14", "rs:10+4"]),
        ("RS-6-3", "data, parity or all", &["rs:6+3", "rs:3+3"]),
        ("less(20,17)", "data, parity or all", &["less:17+3"]),
        ("lrc:12,4", "data, parity or all", &["rs:k=10,m=4"]),
        ("ec:4", "only the parity", &["rs:n=16,m=4,matrix=minio"]),
        ("EC 8+3", "which code", &["rs:10+4"]),
        ("k=4 m=2", "plugin=", &["rs:4+2"]),
        ("RS-LEGACY-6-3-1024k", "Hadoop", &["rs:6+3"]),
        ("plugin=jerasure k=4 m=2 technique=cauchy_good", "cauchy_good", &["rs:4+2"]),
        ("plugin=jerasure k=4 m=2 w=16", "w=16", &["rs:4+2"]),
        ("plugin=isa k=3 m=5", "at 3+5", &["rs:3+5"]),
        ("plugin=clay k=4 m=2 scalar_mds=isa", "scalar_mds", &["rs:4+2"]),
        ("plugin=lrc k=4 m=2 l=3", "lrc", &["rs:4+2"]),
    ] {
        let error = typed.parse::<Code>().unwrap_err();
        let message = error.to_string();
        assert!(matches!(error, Error::InvalidCode { .. }) && message.contains(cause), "{message}");
        let advice = message.split_once(';').unwrap().1.split(' ');
        let strings =
            advice.filter(|word| word.contains(':')).map(|word| word.trim_end_matches(','));
        assert_eq!(Vec::from_iter(strings), offered, "{message}");
        offered.iter().for_each(|text| drop(code(text)));
    }
}

#[test]
fn no_jumble_of_a_code_strings_parts_panics() {
    fn property(picks: Vec<u8>) -> bool {
        let parts = [
            "rs", "ec", "plugin", "isa", "k", "m", "of", "2", "3", "1024k", ":", "=", "+", "-",
            ",", "(", ")", " ", "\u{a0}", "\u{2013}", "é",
        ];
        picks.chunks(7).all(|picks| {
            let text: String = picks.iter().map(|&pick| parts[usize::from(pick) % 21]).collect();
            text.parse::<Code>().ok().is_none_or(|parsed| code(&parsed.to_string()) == parsed)
        })
    }
    check(property as fn(_) -> _);
}

#[test]
fn each_mistake_is_named() {
    let mistakes = [
        ("", "no family is named"),
        ("reed:10+4", "clay"),
        ("rs", "two of n, k and m"),
        ("rs:k=10", "two of n, k and m"),
        ("rs:10", "not key=value"),
        ("lrc(12,2,2)", "name each number"),
        ("-1+4", "no family is named"),
        ("plugin=jerasure k=4", "needs m="),
        ("plugin=jerasure k=4 m=2 mapping=_DD_DD", "no key \"mapping\""),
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
            "rs",
            "matrix",
            "evenodd",
            "star",
            "rdp",
            "xcode",
            "miser",
            "compound",
            "clay",
            "pm-msr",
            "pm-mbr",
            "rbt",
            "layered",
            "lrc",
            "piggyback",
            "less",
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
            let text = format!("{}:k={},m={}{extra}", families[family % 16], k % 8, m % 4);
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
