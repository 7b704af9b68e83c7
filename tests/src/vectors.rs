//! Stored hashes of what encoders produced, other people's and our own.

use crate::{Random, code, stripe};
use gf_codes::Backend;

/// The 64-bit FNV-1a hash.
pub fn fnv1a(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Checks every row of `vectors/parity.tsv` for one family on every backend, and counts the rows.
pub fn match_other_encoders(family: &str) -> usize {
    let rows = include_str!("../vectors/parity.tsv")
        .lines()
        .map(|row| row.split('\t').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|row| row[0].split(':').next() == Some(family)).collect();
    for row in &rows {
        let &[text, shard_len, seed, encoder, expected] = row.as_slice() else { panic!("{row:?}") };
        for backend in Backend::available() {
            let code = code(text).with_backend(backend);
            let shard_len: usize = shard_len.parse().unwrap();
            let data = Random(seed.parse().unwrap()).bytes(code.min_shards() * shard_len);
            let mut parity = vec![vec![0xd1; shard_len]; code.shards() - code.min_shards()];
            code.encode_parity(&data.chunks(shard_len).collect::<Vec<_>>(), &mut parity).unwrap();
            let hashes: Vec<_> =
                parity.iter().map(|shard| format!("{:016x}", fnv1a(shard))).collect();
            assert_eq!(hashes.join(","), expected, "{text} on {backend} differs from {encoder}");
        }
    }
    rows.len()
}

/// Checks that each full code string still prints as itself and gives the stripe with this hash.
/// A failure here means that stored data would no longer decode: never change the hashes.
#[track_caller]
pub fn pinned(rows: &[(&str, u64)]) {
    let render = |text: &str, hash| format!("(\"{text}\", {hash:#018x}),\n");
    let now = |&(text, _): &(&str, u64)| {
        let code = code(text);
        render(&code.to_string(), fnv1a(&stripe(&code, 5, 1).concat()))
    };
    let (now, stored): (String, String) =
        rows.iter().map(|row| (now(row), render(row.0, row.1))).unzip();
    assert!(now == stored, "stored:\n{stored}now:\n{now}");
}
