//! Piggybacked codes against their definitions, and figures computed apart from the library.

use crate::reference::{cauchy, one_way, two_way};
use crate::{counting_parities, multiplies, reads, recommended_for, survives_every_loss};
use gf_codes::{Code, Error};
use gfec_tests::{Random, code, conform, encode_symbols, stripe, vectors};

const MATRICES: [&str; 6] = ["cauchy", "subspace", "backblaze", "jerasure", "power", "hdfs-raid"];

/// The rows of a named matrix, which other tests hold to other encoders' bytes.
fn parity(k: usize, m: usize, matrix: &str) -> Vec<Vec<u8>> {
    let code = code(&format!("rs:{k}+{m},matrix={matrix}"));
    let identity: Vec<_> = (0..k * k).map(|at| u8::from(at / k == at % k)).collect();
    let mut shards = vec![vec![0; k]; k + m];
    code.encode(&identity, &mut shards).unwrap();
    shards.split_off(k)
}

#[test]
fn one_way_conforms() {
    for (k, sizes) in [(1, &[1, 0][..]), (4, &[3]), (6, &[3, 2]), (10, &[3, 3, 3])] {
        let m = sizes.len() + 1;
        conform(&format!("piggyback:{k}+{m},ways=1"), |data| one_way(&cauchy(k, m), sizes, data));
    }
}

#[test]
fn two_way_conforms() {
    for (k, lambdas) in [(1, &[2, 2][..]), (4, &[2]), (6, &[2, 2]), (10, &[2, 2, 15])] {
        let m = lambdas.len() + 1;
        conform(&format!("piggyback:{k}+{m}"), |data| two_way(&cauchy(k, m), lambdas, data));
    }
}

#[test]
fn the_first_lambdas_that_work_are_taken() {
    for (k, lambdas) in [
        (6, [&[2, 2][..], &[4, 2], &[2, 3]]),
        (8, [&[2, 3], &[2, 3], &[2, 2]]),
        (8, [&[4, 3, 3], &[2, 2, 4], &[2, 4, 2]]),
        (10, [&[2, 2, 15], &[5, 5, 2], &[6, 2, 2]]),
        (12, [&[3, 15, 26], &[8, 21, 11], &[6, 21, 7]]),
    ] {
        for (matrix, lambdas) in ["cauchy", "backblaze", "jerasure"].into_iter().zip(lambdas) {
            let (m, data) = (lambdas.len() + 1, Random(1).bytes(2 * k));
            let code = code(&format!("piggyback:{k}+{m},matrix={matrix}"));
            let expected = two_way(&parity(k, m, matrix), lambdas, &data);
            assert_eq!(encode_symbols(&code, &data).concat(), expected, "{code}");
        }
    }
}

#[test]
fn parities_and_reads_are_as_computed_apart() {
    for (keys, parities, halves) in [
        ("6+3,ways=1", "c5f9 7184 64b5", "9 9 9 8 8 9 9 12 12"),
        ("8+4,ways=1", "83f9 d1be 2792 75aa", "11 11 11 11 11 11 10 10 11 16 16 16"),
        ("10+4,ways=1", "5b6a fd02 c3da 4c9c", "13 13 13 13 13 13 13 13 13 14 14 20 20 20"),
        ("12+4,ways=1", "d1e6 c391 f556 e7d5", "16 16 16 16 16 16 16 16 15 15 15 16 16 24 24 24"),
        ("6+3", "49f9 e62a 3b6b", "8 9 8 8 8 9 9 8 8"),
        ("8+3", "33f9 c51c 3566", "11 11 11 11 10 11 11 11 11 11 10"),
        ("8+4", "53f9 f971 5567 8543", "10 10 10 10 10 10 10 10 10 10 10 10"),
        ("10+4", "4e6a d713 14ca 4f60", "12 12 13 13 12 12 12 12 13 13 13 13 12 12"),
        ("12+4", "27e6 f58d 58b2 3db2", "15 14 15 15 15 15 14 14 15 15 15 15 15 15 15 14"),
    ] {
        let plain = code(&format!("piggyback:{keys}"));
        assert_eq!(counting_parities(&plain), parities, "{plain}");
        let halves: Vec<usize> = halves.split(' ').map(|count| count.parse().unwrap()).collect();
        for matrix in MATRICES {
            let code = code(&format!("piggyback:{keys},matrix={matrix}"));
            assert_eq!(reads(&code), halves, "{code}");
        }
    }
}

#[test]
fn encoding_is_little_more_than_reed_solomon() {
    // Two codewords take 80, and a dense matrix up to 160.
    assert_eq!(multiplies(&code("piggyback:10+4")), 84);
    assert_eq!(multiplies(&code("piggyback:10+4,ways=1")), 89);
}

#[test]
fn one_way_changes_only_the_second_halves_of_later_parities() {
    for matrix in MATRICES {
        let plain = stripe(&code(&format!("rs:10+4,matrix={matrix}")), 16, 1);
        let laid_over = stripe(&code(&format!("piggyback:10+4,ways=1,matrix={matrix}")), 8, 1);
        for (index, (old, new)) in plain.iter().zip(&laid_over).enumerate() {
            assert_eq!((old[..8] == new[..8], old[8..] == new[8..]), (true, index <= 10));
        }
    }
}

#[test]
fn every_loss_decodes() {
    ["10+4", "10+4,ways=1,matrix=power", "7+3", "17+3", "4+5,matrix=subspace"]
        .into_iter()
        .for_each(|keys| survives_every_loss(&format!("piggyback:{keys}")));
}

#[test]
fn a_shape_without_coefficients_is_refused_for_one_that_works() {
    assert_eq!(recommended_for("piggyback", 10, 1), "rs:10+1");
    for (k, m) in [(20, 4), (1, 4), (253, 3), (10, 8), (128, 128)] {
        let one_way = format!("piggyback:k={k},m={m},ways=1,matrix=cauchy");
        assert_eq!(recommended_for("piggyback", k, m), one_way);
    }
    for keys in ["10+4,ways=0", "10+4,ways=3", "22+4,ways=1,matrix=power", "4+2,field=gf16"] {
        let result = format!("piggyback:{keys}").parse::<Code>();
        assert!(matches!(result, Err(Error::InvalidCode { .. })), "{keys}");
    }
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("piggyback:k=10,m=4,ways=1,matrix=cauchy", 0x3d082adc77df4207),
        ("piggyback:k=17,m=3,ways=1,matrix=backblaze", 0xf8eda9371a8e4309),
        ("piggyback:k=200,m=56,ways=1,matrix=jerasure", 0x5a0ac1303c82f616),
        ("piggyback:k=4,m=2,ways=2,matrix=power", 0x715d6aadd6fd6278),
        ("piggyback:k=7,m=3,ways=2,matrix=cauchy", 0x87424c56c9e02b6a),
        ("piggyback:k=17,m=3,ways=2,matrix=cauchy", 0x824ee0b573cc1f93),
        ("piggyback:k=10,m=4,ways=2,matrix=cauchy", 0x3643a15be9c23338),
        ("piggyback:k=12,m=4,ways=2,matrix=subspace", 0xb4a2067a1e70e05a),
        ("piggyback:k=16,m=4,ways=2,matrix=cauchy", 0x3a95deac661d4f12),
        // Among the longest searches that succeed.
        ("piggyback:k=9,m=6,ways=2,matrix=jerasure", 0xe33ff0e1a31b2375),
    ]);
}
