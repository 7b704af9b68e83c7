//! Reed-Solomon against its definitions and other encoders' bytes.

use gf_codes::{Code, Error};
use gfec_tests::slow::{Field, GF16, GF256};
use gfec_tests::{code, conform, encode_symbols, stripe, subsets, vectors};

const MATRICES: [&str; 6] = ["cauchy", "subspace", "backblaze", "jerasure", "power", "hdfs-raid"];

/// The parity symbols, by each matrix's definition rather than the product's closed forms.
fn parity(matrix: &str, field: Field, m: usize, data: &[u8]) -> Vec<u8> {
    let k = data.len();
    let by_entry = |entry: &dyn Fn(u8, u8, usize) -> u8| {
        let row = |i: usize| (0..k).map(|j| entry((k + i) as u8, j as u8, i)).collect::<Vec<_>>();
        (0..m).map(|i| field.dot(&row(i), data)).collect()
    };
    let powers = |points: &[u8], t: usize| {
        points.iter().map(|&point| field.pow(point, t)).collect::<Vec<_>>()
    };
    let by_checks = |points: Vec<u8>| {
        let rows: Vec<_> = (0..m).map(|t| powers(&points[..m], t)).collect();
        field.solve(
            &rows,
            &(0..m).map(|t| field.dot(&powers(&points[m..], t), data)).collect::<Vec<_>>(),
        )
    };
    let x0 = k as u8;
    match matrix {
        "cauchy" => by_entry(&|x, j, _| field.div(1, x ^ j)),
        "power" => by_entry(&|_, j, i| field.pow(2, i * usize::from(j))),
        "jerasure" if m == 1 => by_entry(&|_, _, _| 1),
        "jerasure" => by_entry(&|x, j, i| match i + 1 == m {
            true => field.div(x0 ^ j, x0),
            false => field.div(field.mul(x, x0 ^ j), field.mul(x0, x ^ j)),
        }),
        "backblaze" => {
            let monomials = |x: usize| (0..k).map(|t| field.pow(x as u8, t)).collect::<Vec<_>>();
            let polynomial = field.solve(&(0..k).map(monomials).collect::<Vec<_>>(), data);
            (k..k + m).map(|x| field.dot(&monomials(x), &polynomial)).collect()
        }
        "subspace" => by_checks(
            (0..m).chain((0..k).map(|j| m.next_power_of_two() + j)).map(|x| x as u8).collect(),
        ),
        "hdfs-raid" => by_checks((0..m + k).map(|degree| field.pow(2, degree)).collect()),
        _ => unreachable!(),
    }
}

fn conform_gf256(matrix: &str, k: usize, m: usize) {
    conform(&format!("rs:{k}+{m},matrix={matrix}"), |data| {
        [data, &parity(matrix, GF256, m, data)].concat()
    });
}

#[test]
fn every_matrix_conforms() {
    for matrix in MATRICES {
        for (k, m) in [(1, 1), (1, 3), (3, 0), (5, 1), (4, 2), (6, 3), (10, 4), (5, 5)] {
            conform_gf256(matrix, k, m);
        }
    }
}

#[test]
fn wide_and_tall_stripes_conform() {
    conform_gf256("cauchy", 252, 4);
    conform_gf256("subspace", 20, 8);
    conform_gf256("backblaze", 9, 6);
    conform_gf256("jerasure", 3, 13);
}

#[test]
fn every_matrix_conforms_over_gf16() {
    for matrix in MATRICES {
        for (k, m) in [(3, 2), (6, 3), (if matrix == "power" { 3 } else { 11 }, 4)] {
            conform(&format!("rs:{k}+{m},matrix={matrix},field=gf16"), |data| {
                let nibbles = |shift: u8| {
                    parity(
                        matrix,
                        GF16,
                        m,
                        &data.iter().map(|byte| byte >> shift & 15).collect::<Vec<_>>(),
                    )
                };
                data.iter()
                    .copied()
                    .chain(
                        nibbles(0).into_iter().zip(nibbles(4)).map(|(low, high)| high << 4 | low),
                    )
                    .collect()
            });
        }
    }
}

#[test]
fn the_largest_stripes_survive_their_worst_loss() {
    for text in [
        "rs:128+128",
        "rs:1+255,matrix=jerasure",
        "rs:128+127,matrix=hdfs-raid",
        "rs:253+3,matrix=power",
    ] {
        let code = code(text);
        let (original, lost) = (stripe(&code, 70, 1), (0..code.tolerance()).collect::<Vec<_>>());
        let mut shards = original.clone();
        lost.iter().for_each(|&shard| shards[shard].fill(0));
        code.reconstruct(&mut shards, &lost).unwrap();
        assert!(shards == original, "{text}");
    }
}

#[test]
fn parity_matches_other_encoders() {
    assert_eq!(vectors::match_other_encoders("rs"), 27);
}

#[test]
fn hdfs_raid_matches_the_papers_example() {
    let shards =
        encode_symbols(&code("rs:10+4,matrix=hdfs-raid"), &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    assert_eq!(shards[10..].concat(), [94, 182, 44, 207]);
}

#[test]
fn bytes_are_pinned() {
    vectors::pinned(&[
        ("rs:k=10,m=4,matrix=subspace,field=gf256", 0xb3cb82690d2d562f),
        ("rs:k=6,m=3,matrix=subspace,field=gf256", 0xb04e0e6f8cb6e3cb),
        ("rs:k=10,m=4,matrix=hdfs-raid,field=gf256", 0x448ec1992e47f889),
        ("rs:k=6,m=3,matrix=cauchy,field=gf16", 0x7e0096884a234356),
        ("rs:k=6,m=3,matrix=subspace,field=gf16", 0x5ef330428788c1ed),
        ("rs:k=6,m=3,matrix=backblaze,field=gf16", 0x4a963c03c79f53c1),
        ("rs:k=6,m=3,matrix=jerasure,field=gf16", 0x4101def56d9b2927),
        ("rs:k=6,m=3,matrix=power,field=gf16", 0x61523e20df6d05df),
        ("rs:k=6,m=3,matrix=hdfs-raid,field=gf16", 0xd89c556787aede5f),
        ("matrix:k=3,m=2,parity=01010105080d,field=gf16", 0x387bd1308b75e85f),
    ]);
}

#[test]
fn power_is_refused_where_it_is_not_mds() {
    for shape in ["21+4", "4+21", "5+5", "3+200", "200+3"] {
        code(&format!("rs:{shape},matrix=power"));
    }
    for shape in ["22+4", "4+22", "6+5", "5+6", "8+4,field=gf16"] {
        let error = format!("rs:{shape},matrix=power").parse::<Code>().unwrap_err();
        assert!(error.to_string().contains("cauchy"), "{shape}: {error}");
    }
}

#[test]
fn own_matrices_conform() {
    let rows = [[1, 1, 1, 1], [1, 2, 4, 8], [0x53, 0xca, 7, 0x99]];
    let text = "matrix:k=4,m=3,parity=01010101 01020408 53CA0799";
    assert_eq!(code(text).tolerance(), 3);
    conform(text, |data| {
        data.iter().copied().chain(rows.map(|row| GF256.dot(&row, data))).collect()
    });
    assert_eq!(
        code("matrix:3+2,field=gf16,parity=111 58d"),
        code("matrix:3+2,field=gf16,parity=01010105080d")
    );
}

/// The rank of what survives says which losses can be decoded; the code must agree on each.
#[test]
fn an_own_matrix_decodes_exactly_the_losses_that_it_can() {
    let rows = [[1, 1, 0, 0], [1, 1, 1, 1], [0, 2, 0, 3]];
    let code = code("matrix:k=4,m=3,parity=01010000 01010101 00020003");
    assert_eq!(code.tolerance(), 1);
    let original = stripe(&code, 33, 1);
    let row = |shard: usize| {
        shard
            .checked_sub(4)
            .map_or_else(|| (0..4).map(|j| u8::from(j == shard)).collect(), |i| rows[i].to_vec())
    };
    for lost in (1..=4).flat_map(|size| subsets(7, size)) {
        let mut survivors: Vec<_> = (0..7).filter(|shard| !lost.contains(shard)).map(row).collect();
        let mut shards = original.clone();
        lost.iter().for_each(|&shard| shards[shard].fill(0));
        match code.reconstruct(&mut shards, &lost) {
            Ok(()) => assert!(shards == original && GF256.reduce(&mut survivors) == 4, "{lost:?}"),
            Err(error) => assert!(
                matches!(error, Error::Unrecoverable { .. }) && GF256.reduce(&mut survivors) < 4,
                "{lost:?}"
            ),
        }
    }
}

#[test]
fn the_fatal_losses_of_the_power_matrix_are_errors() {
    for (k, m, lost) in [(22, 4, vec![0, 10, 21, 24]), (6, 5, vec![0, 3, 5, 8, 9])] {
        let hex: String =
            (0..m * k).map(|at| format!("{:02x}", GF256.pow(2, at / k * (at % k)))).collect();
        let code = code(&format!("matrix:{k}+{m},parity={hex}"));
        assert_eq!(code.tolerance(), m - 1);
        assert!(matches!(
            code.reconstruct(&mut stripe(&code, 9, 1), &lost),
            Err(Error::Unrecoverable { .. })
        ));
    }
}
