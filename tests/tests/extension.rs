//! Symbol extension against its definition, and figures computed apart from the library.

use gf_codes::{Code, Error, RepairRequest};
use gfec_tests::slow::GF256 as F;
use gfec_tests::{
    Random, code, conform, encode_symbols, repair, sent_sub_chunks, stripe, subsets, vectors,
};

/// Whether every square of these columns is invertible.
fn is_mds(columns: &[Vec<u8>]) -> bool {
    let is_invertible = |chosen: &[usize], rows: &[usize]| {
        let part = |&column: &usize| rows.iter().map(|&row| columns[column][row]).collect();
        F.reduce(&mut chosen.iter().map(part).collect::<Vec<_>>()) == rows.len()
    };
    (1..=columns.len()).all(|size| {
        subsets(columns.len(), size)
            .all(|chosen| subsets(columns[0].len(), size).all(|rows| is_invertible(&chosen, &rows)))
    })
}

fn reference(k: usize, m: usize, data: &[u8]) -> Vec<u8> {
    let (len, mut random) = (data.len() / k, Random(0));
    let mut draws = std::iter::repeat_with(|| random.bytes(1)[0]).filter(|&byte| byte != 0);
    let mut stripe = [data, &vec![0; m * len]].concat();
    for z in 0..len {
        let mut columns = Vec::new();
        while columns.len() < k {
            columns.push(draws.by_ref().take(m).collect());
            if !is_mds(&columns) {
                columns.pop();
            }
        }
        for (i, j) in (0..m).flat_map(|i| (0..k).map(move |j| (i, j))) {
            stripe[(k + i) * len + z] ^= F.mul(columns[j][i], data[j * len + z]);
        }
    }
    stripe
}

#[test]
fn conforms() {
    for (k, m, side) in [(2, 2, 2), (4, 2, 2), (3, 2, 4), (3, 3, 2)] {
        conform(&format!("extension:k={k},m={m},box={side}"), |data| reference(k, m, data));
    }
}

#[test]
fn sizes_traffic_and_parity_are_as_computed_apart() {
    for (keys, sub_chunks, sent, parity) in [
        ("2+2", 4, 7, 0xdcbc_c42b_u32),
        ("2+2,box=16", 32, 49, 0x2456_8fdf),
        // The first seed fails here.
        ("2+2,box=32", 64, 97, 0xfb6c_04c4),
        ("3+2,box=8", 128, 272, 0x7ecc_0788),
        ("4+2", 16, 52, 0x964d_2239),
        ("4+2,box=4", 128, 368, 0xb816_4788),
        ("6+2", 64, 304, 0x6b3a_a023),
        ("3+3", 48, 112, 0xc7d7_0e07),
        ("4+3", 192, 576, 0xc2b8_17a0),
    ] {
        let code = code(&format!("extension:{keys}"));
        let data: Vec<_> = (1..=code.data_sub_chunks()).map(|count| count as u8).collect();
        assert_eq!(code.sub_chunks(), sub_chunks, "{code}");
        assert_eq!(encode_symbols(&code, &data)[code.min_shards()][..4], parity.to_be_bytes());
        (0..code.shards())
            .for_each(|lost| assert_eq!(sent_sub_chunks(&code, lost), sent, "{code}"));
    }
}

#[test]
fn with_a_helper_down_it_decodes() {
    let code = code("extension:4+2");
    let plan = repair(&code, &RepairRequest::new(&[0]).down(&[3]), &stripe(&code, 3, 1));
    assert_eq!((plan.cost().sent, plan.cost().read), (4.0, 4.0));
}

#[test]
fn what_cannot_be_built_is_refused() {
    for keys in ["1+2", "2+1", "4+2,box=1", "4+2,box=0", "2+2,box=200"] {
        let result = format!("extension:{keys}").parse::<Code>();
        assert!(matches!(result, Err(Error::InvalidCode { .. })), "{keys}");
    }
    for keys in ["6+3", "11+2", "4+2,box=9", "128+128,box=32768"] {
        let result = format!("extension:{keys}").parse::<Code>();
        assert!(matches!(result, Err(Error::TooLarge { .. })), "{keys}");
    }
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("extension:k=4,m=2,box=2", 0x471663eee992c9a4),
        ("extension:k=4,m=2,box=4", 0x0d2ba6b39ef8b72f),
        ("extension:k=2,m=2,box=32", 0x5eaac91599fb922c),
        ("extension:k=4,m=3,box=2", 0x868789afc71517ea),
    ]);
}
