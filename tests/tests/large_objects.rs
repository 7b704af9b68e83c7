//! Sizes at which the executor tiles, pads, copies and sums, against the same code one narrow slice at a time.

use allocation_counter::measure;
use crc32c::crc32c;
use gf_codes::{Backend, Code, Error, Scratch};
use gfec_tests::{Random, code, stripe};

const CODES: [&str; 8] = [
    "rs:10+4",
    "rs:3+7",
    "clay:4+2",
    "compound:k=4,m=2",
    "lrc:k=6,l=2,g=2",
    "xcode:p=5",
    "pm-mbr:k=3,m=2",
    "piggyback:k=4,m=3",
];
/// Every sub-chunk repeats after this many bytes, so a stripe that the conformance suite checks gives all of it.
const PERIOD: usize = 75;

type Call<'a> = &'a dyn Fn(&mut [Vec<u8>], &mut [u32]) -> Result<(), Error>;

/// An object that lacks the last `padding` bytes, and its shards.
fn stretched(code: &Code, len: usize, padding: usize) -> (Vec<u8>, Vec<Vec<u8>>) {
    let stretch = |shard: &Vec<u8>| {
        let sub_chunks =
            shard.chunks(PERIOD).map(|period| period.repeat(len / PERIOD + 1)[..len].to_vec());
        sub_chunks.collect::<Vec<_>>().concat()
    };
    let mut shards = Vec::from_iter(stripe(code, PERIOD, 1).iter().map(stretch));
    let mut object = vec![0; len * code.data_sub_chunks() - padding];
    code.update(object.len(), &vec![0; padding], &mut shards).unwrap();
    code.join(&shards, &mut object).unwrap();
    (object, shards)
}

#[test]
fn objects_of_any_length_go_in_and_come_out() {
    for code in CODES.map(code) {
        let least = (400_000 / code.data_sub_chunks()).max(9300);
        for (len, padding) in
            [(least.next_multiple_of(64), 0), (least + 1, 3), (least, least + 70), (1100, 1)]
        {
            let (object, expected) = stretched(&code, len, padding);
            for code in Backend::available().map(|backend| code.with_backend(backend)) {
                let mut shards = vec![vec![0xd1; expected[0].len()]; code.shards()];
                code.encode(&object, &mut shards).unwrap();
                assert!(shards == expected, "{code:?}, {len} less {padding}");

                let last = code.data_positions().last().unwrap().shard;
                let mut present = Vec::from_iter(shards.iter().map(Some));
                (present[0], present[last]) = (None, None);
                let mut decoded = vec![0xd1; object.len()];
                code.decode(&present, &mut decoded).unwrap();
                assert!(decoded == object, "{code:?}, {len} less {padding}");
                assert_eq!(measure(|| code.decode(&present, &mut decoded).unwrap()).count_total, 0);
            }
        }
    }
}

#[test]
fn every_call_gives_the_checksum_of_each_shard() {
    for code in CODES.map(code) {
        for len in [1, 700, (400_000 / code.data_sub_chunks()).max(9300)] {
            let (object, expected) = stretched(&code, len, 1);
            let before =
                Vec::from_iter((0..code.shards()).map(|shard| Random(shard as u64).bytes(shard)));
            let starts = Vec::from_iter(before.iter().map(|bytes| crc32c(bytes)));
            let ends = Vec::from_iter(
                before.iter().zip(&expected).map(|(a, b)| crc32c(&[&a[..], b].concat())),
            );
            for code in Backend::available().map(|backend| code.with_backend(backend)) {
                let mut shards = vec![vec![0xd1; expected[0].len()]; code.shards()];
                let mut check = |dirty: &[usize], call: Call| {
                    dirty.iter().for_each(|&shard| shards[shard].fill(0xd1));
                    assert!(matches!(call(&mut shards, &mut []), Err(Error::Count { .. })));
                    assert!(
                        dirty.iter().all(|&shard| shards[shard].iter().all(|&byte| byte == 0xd1))
                    );
                    let mut checksums = starts.clone();
                    call(&mut shards, &mut checksums).unwrap();
                    assert!(shards == expected && checksums == ends, "{code:?}, {len}, {dirty:?}");
                };
                check(&[0], &|shards, sums| code.encode_with_checksums(&object, shards, sums));
                for lost in [&[][..], &[1], &[code.shards() - 1, 0]] {
                    check(lost, &|shards, sums| {
                        code.reconstruct_with_checksums(shards, lost, sums)
                    });
                }
                if let Some(k) = code.data_shards() {
                    check(&[k], &|shards, sums| {
                        let (data, parity) = shards.split_at_mut(k);
                        code.encode_parity_with_checksums(data, parity, sums)
                    });
                }
                let plan = code.plan_rebuild(&[1, 0], &[1, 0]).unwrap();
                let sources = Vec::from_iter(plan.sources().iter().map(|&shard| &expected[shard]));
                let order = [plan.sources(), plan.targets()].concat();
                let mut checksums = Vec::from_iter(order.iter().map(|&shard| starts[shard]));
                plan.run_with_checksums(
                    &sources,
                    &mut shards[..2],
                    &mut checksums,
                    &mut Scratch::new(),
                )
                .unwrap();
                assert!(
                    checksums.into_iter().eq(order.iter().map(|&shard| ends[shard])),
                    "{code:?}, {len}"
                );
            }
        }
    }
}

#[test]
fn joining_needs_only_the_shards_with_data() {
    let code = code("rs:2+2");
    let mut object = [0; 3];
    code.join(&[&b"ab"[..], b"c\0", b"", b""], &mut object).unwrap();
    assert_eq!(&object, b"abc");
    let error = code.join(&[&b"ab"[..], b"", b"xy", b""], &mut object).unwrap_err();
    assert!(matches!(error, Error::Length { shard: Some(1), expected: 2, actual: 0, .. }));
}

#[test]
fn a_plan_names_the_shard_of_the_wrong_length() {
    let (code, mut data) = (code("rs:10+4"), vec![vec![0; 100]; 10]);
    data[0].pop();
    let error = code.encode_parity(&data, &mut [[0; 100]; 4]).unwrap_err();
    assert_eq!(error.to_string(), "expected 100 bytes for shard 0, got 99");
    let error =
        code.plan_rebuild(&[], &[0]).unwrap().run(&data, &mut [[0; 100]], &mut Scratch::new());
    assert_eq!(error.unwrap_err().to_string(), "expected 100 bytes for shard 1, got 99");
}
