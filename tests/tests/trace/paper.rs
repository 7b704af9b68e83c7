//! The results of Shanmugam, Papailiopoulos, Dimakis and Caire.

use crate::bits_per_symbol;
use gf_codes::trace::Scheme;
use gf_codes::{Error, RepairRequest};
use gf_kernels::Gf256;
use gfec_tests::code;

const FIVE_THREE: &str = "matrix:k=3,m=2,parity=11158d,field=gf16";
const SIX_FOUR: &str = "matrix:k=4,m=2,parity=1111f314,field=gf16";
const HDFS: &str = "rs:10+4,matrix=hdfs-raid";

#[test]
fn tables_one_and_two() {
    let rows: [(_, _, _, &[usize], _); 5] = [
        (FIVE_THREE, 0, [[7, 14], [11, 13]], &[0, 3, 3, 2, 2], 10),
        (FIVE_THREE, 1, [[11, 2], [9, 8]], &[3, 0, 3, 2, 2], 10),
        (FIVE_THREE, 2, [[11, 12], [9, 8]], &[3, 3, 0, 2, 2], 10),
        (SIX_FOUR, 0, [[1, 4], [13, 1]], &[0, 3, 3, 2, 2, 2], 12),
        (SIX_FOUR, 3, [[1, 2], [1, 2]], &[3, 3, 2, 0, 2, 2], 12),
    ];
    for (text, lost, elements, ranks, bits) in rows {
        let scheme = Scheme::from_elements(&code(text), lost, 1, &elements).unwrap();
        assert_eq!(scheme.helper_bits(), ranks);
        assert_eq!(bits_per_symbol(&code(text), &scheme), bits);
    }
}

#[test]
fn parities_are_repaired_as_cheaply() {
    for (text, lost, checks, bits) in [
        (FIVE_THREE, 3, [[1, 0], [2, 2], [4, 6], [8, 7]], 10),
        (FIVE_THREE, 4, [[0, 1], [1, 2], [12, 4], [14, 8]], 10),
        (SIX_FOUR, 4, [[1, 0], [2, 0], [4, 5], [8, 15]], 12),
        (SIX_FOUR, 5, [[0, 1], [2, 2], [15, 4], [8, 8]], 12),
    ] {
        let scheme = Scheme::from_checks(&code(text), lost, 1, &checks).unwrap();
        assert_eq!(bits_per_symbol(&code(text), &scheme), bits);
    }
}

#[test]
fn the_search_reaches_the_proved_optima() {
    for (text, bits) in [(FIVE_THREE, 10), (SIX_FOUR, 12)] {
        let code = code(text);
        for lost in 0..code.shards() {
            let scheme = Scheme::find(&code, &RepairRequest::new(&[lost])).unwrap();
            assert_eq!(bits_per_symbol(&code, &scheme), bits, "{text}, shard {lost}");
        }
    }
}

/// Every scheme over GF(4), up to a common factor. At shard 3 of (6,4) the best beats the clique's.
#[test]
fn the_optima_over_the_subfield() {
    for (text, optima) in [(FIVE_THREE, &[12; 5][..]), (SIX_FOUR, &[14, 12, 12, 12, 12, 14])] {
        let code = code(text);
        for (lost, &bits) in optima.iter().enumerate() {
            let firsts = (0..16).map(|entry| [1, entry]).chain([[0, 1]]);
            let pairs = firsts.flat_map(|first| (0..=255).map(move |b| [first, [b / 16, b % 16]]));
            let schemes =
                pairs.filter_map(|checks| Scheme::from_checks(&code, lost, 2, &checks).ok());
            assert_eq!(bits_per_symbol(&code, &schemes.min_by_key(Scheme::bits).unwrap()), bits);
        }
    }
}

#[test]
fn clique_repair() {
    for (text, symbols) in [(SIX_FOUR, &[7, 6, 6, 7][..]), (FIVE_THREE, &[6, 6, 6])] {
        let code = code(text);
        for (lost, symbols) in symbols.iter().enumerate() {
            assert_eq!(bits_per_symbol(&code, &Scheme::clique(&code, lost).unwrap()), 2 * symbols);
        }
    }
}

#[test]
fn clique_repair_of_any_code_with_two_parities() {
    // RAID-6 has the ratios 2^j, whose cosets are j mod 17: cliques of three for j mod 17 below 6.
    let raid = code("rs:40+2,matrix=power");
    for lost in 0..40 {
        assert_eq!(bits_per_symbol(&raid, &Scheme::clique(&raid, lost).unwrap()), 4 * (2 * 40 - 3));
    }
    for text in ["rs:20+2", "rs:9+2,matrix=backblaze,field=gf16", "rs:30+2,matrix=jerasure"] {
        let code = code(text);
        for lost in 0..code.shards() {
            let scheme = Scheme::clique(&code, lost).unwrap();
            assert!(bits_per_symbol(&code, &scheme) < scheme.symbol_bits() * code.min_shards());
        }
    }
    assert!(matches!(Scheme::clique(&code("rs:6+3"), 0), Err(Error::Count { actual: 3, .. })));
}

fn hdfs_scheme(lost: usize, logs: [usize; 8]) -> Scheme {
    let elements = logs.map(|log| Gf256::new(2).pow(log).get());
    Scheme::from_elements(&code(HDFS), lost, 1, elements.as_chunks::<2>().0).unwrap()
}

#[test]
fn table_three() {
    let rows = [
        ([69, 203, 189, 64, 170, 173, 64, 174], 65),
        ([8, 191, 175, 248, 18, 1, 69, 126], 64),
        ([153, 15, 101, 3, 223, 179, 114, 14], 64),
        ([92, 86, 31, 129, 67, 213, 67, 144], 64),
        ([46, 213, 86, 151, 28, 169, 69, 146], 63),
        ([83, 164, 182, 116, 104, 185, 245, 178], 64),
        ([57, 48, 14, 111, 195, 60, 221, 132], 64),
        ([51, 174, 206, 224, 104, 100, 52, 143], 65),
        ([84, 250, 143, 76, 21, 225, 207, 105], 65),
        ([161, 180, 131, 89, 69, 37, 15, 177], 64),
    ];
    let mut total = 0;
    for (lost, (logs, bits)) in rows.into_iter().enumerate() {
        let sent = bits_per_symbol(&code(HDFS), &hdfs_scheme(lost, logs));
        assert_eq!(sent, bits, "shard {lost}");
        total += sent;
    }
    assert_eq!(total, 642, "a mean of 64.2");
}

/// The paper prints the exponent -1 where 1 gives its figure.
#[test]
fn table_three_as_misprinted() {
    let scheme = hdfs_scheme(1, [8, 191, 175, 248, 18, 254, 69, 126]);
    assert_eq!(bits_per_symbol(&code(HDFS), &scheme), 70);
}

#[test]
fn bad_elements_are_refused() {
    let small = code(FIVE_THREE);
    let refusal = |lost, subfield_bits, elements: &[&[u8]]| {
        Scheme::from_elements(&small, lost, subfield_bits, elements).unwrap_err().to_string()
    };
    assert!(refusal(0, 1, &[&[7, 7], &[11, 13]]).contains("only 3 of the 4 bits"));
    assert!(refusal(3, 1, &[&[7, 14], &[11, 13]]).contains("only 2 of the 4 bits"));
    assert!(refusal(5, 1, &[&[7, 14], &[11, 13]]).contains("no shard 5"));
    assert!(refusal(0, 1, &[&[7, 16], &[11, 13]]).contains("16 is not in gf16"));
    assert!(refusal(0, 2, &[&[7, 14], &[11, 13]]).contains("expected 2 checks, got 4"));
    assert!(refusal(0, 1, &[&[1, 2, 4, 8]]).contains("expected 2 lists"));
    for bits in [0, 3, 8, usize::MAX] {
        assert!(refusal(0, bits, &[&[1], &[]]).contains("no subfield"));
    }
}
