//! Finding silently corrupt shards.

use allocation_counter::measure;
use gf_codes::{Code, Error};
use gfec_tests::{Random, code, stripe, subsets};

/// Generalized Reed-Solomon codes, which are decoded algebraically.
const ALGEBRAIC: [&str; 11] = [
    "rs:4+2",
    "rs:6+3,matrix=backblaze",
    "rs:10+4",
    "rs:10+4,matrix=jerasure",
    "rs:9+5,matrix=hdfs-raid",
    "rs:20+8,matrix=subspace",
    "rs:32+32",
    "rs:200+56,matrix=jerasure",
    "rs:10+6,field=gf16",
    "rs:1+9",
    "rs:1+5,matrix=power,field=gf16",
];

const SEARCHED: [&str; 16] = [
    "rs:10+4,matrix=power",
    "rs:5+5,matrix=power",
    "rs:30+3,matrix=power",
    "evenodd:k=5,m=4",
    "star:k=5",
    "rdp:k=4",
    "xcode:p=5",
    "miser:n=8,k=4",
    "compound:n=9,k=6",
    "pm-msr:n=10,k=4",
    "pm-mbr:n=10,k=5",
    "rbt:n=7,k=3",
    "layered:n=9,k=7,r=3",
    "clay:k=4,m=2",
    "clay:k=8,m=4",
    "lrc:k=12,l=2,g=2",
];

fn codes() -> impl Iterator<Item = Code> {
    ALGEBRAIC.into_iter().chain(SEARCHED).map(code)
}

/// Changes one byte of a shard, at this offset of one of its sub-chunks.
fn damage(code: &Code, shard: &mut [u8], offset: usize, random: &mut Random) {
    let start = random.below(code.sub_chunks()) * (shard.len() / code.sub_chunks());
    shard[start + offset] ^= 1 + random.below(255) as u8;
}

fn sorted(mut shards: Vec<usize>) -> Vec<usize> {
    shards.sort_unstable();
    shards.dedup();
    shards
}

#[test]
fn a_sound_stripe_has_none() {
    for code in codes().chain(["rs:3+0", "rs:3+1"].map(code)) {
        for len in [0, 1, 300] {
            assert_eq!(code.locate_corruption(&stripe(&code, len, 1)), Ok(vec![]), "{code}");
        }
    }
}

#[test]
fn whole_shards_are_found() {
    let mut random = Random(2);
    for code in codes() {
        let sound = stripe(&code, 40_000 / (code.shards() * code.sub_chunks()) + 1100, 2);
        for count in sorted(vec![1, code.tolerance().div_ceil(4), code.tolerance() / 2]) {
            let (mut shards, corrupt) = (sound.clone(), random.subset(code.shards(), count));
            corrupt.iter().for_each(|&shard| shards[shard] = random.bytes(sound[0].len()));
            assert_eq!(code.locate_corruption(&shards), Ok(sorted(corrupt)), "{code}");
        }
    }
}

#[test]
fn every_small_set_is_found_from_one_offset() {
    let mut random = Random(3);
    for code in codes().filter(|code| code.shards() <= 16) {
        let sound = stripe(&code, 3, 3);
        let every = code.sub_chunks().div_ceil(32);
        let sets = (1..=code.tolerance() / 2).flat_map(|count| subsets(code.shards(), count));
        for corrupt in sets.step_by(every) {
            let (mut shards, offset) = (sound.clone(), random.below(3));
            corrupt.iter().for_each(|&at| damage(&code, &mut shards[at], offset, &mut random));
            assert_eq!(code.locate_corruption(&shards), Ok(corrupt), "{code}");
        }
    }
}

#[test]
fn scattered_damage_names_more_shards_than_any_offset_could() {
    let mut random = Random(4);
    for code in codes() {
        let len = 300_000 / (code.shards() * code.sub_chunks()) + 300;
        for offsets in [5, 300] {
            let (mut shards, mut corrupt) = (stripe(&code, len, 4), Vec::new());
            for offset in random.subset(len - 1, offsets).into_iter().chain([len - 1]) {
                // The last shard stays sound, so that naming them all is wrong.
                let count = 1 + random.below(code.tolerance() / 2);
                for shard in random.subset(code.shards() - 1, count) {
                    damage(&code, &mut shards[shard], offset, &mut random);
                    corrupt.push(shard);
                }
            }
            assert_eq!(code.locate_corruption(&shards), Ok(sorted(corrupt)), "{code}");
        }
    }
}

#[test]
fn one_whole_shard_too_many_is_refused() {
    let mut random = Random(5);
    for code in codes().chain([code("rs:3+1")]) {
        let (mut shards, most) = (stripe(&code, 200, 5), code.tolerance() / 2);
        for shard in random.subset(code.shards(), most + 1) {
            shards[shard] = random.bytes(shards[0].len());
        }
        let result = code.locate_corruption(&shards);
        assert!(
            matches!(result, Err(Error::TooCorrupt { locatable, .. }) if locatable == most),
            "{code}: {result:?}"
        );
    }
}

/// Against the definition: the smallest set whose rebuilding makes the stripe consistent.
#[test]
fn any_word_gets_the_answer_that_brute_force_gives() {
    let mut random = Random(6);
    for text in ["rs:14+2,field=gf16", "rs:8+4,field=gf16", "rs:40+2", "rs:3+4,matrix=power"] {
        let code = code(text);
        let (mut explained, mut refused) = (0, 0);
        for seed in 0..300 {
            let mut shards = stripe(&code, 1, seed);
            for _ in 0..random.below(code.tolerance() + 2) {
                shards[random.below(code.shards())][0] ^= 1 << random.below(8);
            }
            let mut sets = (0..=code.tolerance() / 2).flat_map(|size| subsets(code.shards(), size));
            let expected = sets.find(|set| {
                let mut mended = shards.clone();
                code.reconstruct(&mut mended, set).unwrap();
                code.verify(&mended).unwrap()
            });
            *(if expected.is_some() { &mut explained } else { &mut refused }) += 1;
            assert_eq!(code.locate_corruption(&shards).ok(), expected, "{text}: {shards:?}");
        }
        assert!(explained > 20 && refused > 20, "{text}: {explained} and {refused}");
    }
}

#[test]
fn a_search_that_would_take_too_long_is_refused() {
    let (code, mut random) = (code("lrc:k=100,l=2,g=19"), Random(9));
    let mut shards = stripe(&code, 1, 9);
    shards[70] = random.bytes(shards[0].len());
    assert_eq!(code.locate_corruption(&shards), Ok(vec![70]));
    (0..100).step_by(10).for_each(|shard| shards[shard] = random.bytes(shards[0].len()));
    assert!(matches!(code.locate_corruption(&shards), Err(Error::TooLarge { .. })));
}

#[test]
fn memory_does_not_grow_with_the_shards() {
    for text in ["rs:10+4", "rs:10+4,matrix=power"] {
        let code = code(text);
        let peaks = [1 << 16, 1 << 16, 1 << 20].map(|len| {
            let mut shards = stripe(&code, len, 7);
            shards[2].iter_mut().for_each(|byte| *byte ^= 1);
            shards[11].iter_mut().for_each(|byte| *byte ^= 2);
            measure(|| assert_eq!(code.locate_corruption(&shards), Ok(vec![2, 11]))).bytes_max
        });
        // The first run makes the plans.
        assert!(peaks[2] <= peaks[1] && peaks[2] < 1 << 20, "{text}: {peaks:?}");
    }
}

#[test]
fn bad_shapes_are_refused() {
    let code = code("rs:4+2");
    let mut shards = stripe(&code, 10, 8);
    assert!(matches!(code.locate_corruption(&shards[1..]), Err(Error::Count { .. })));
    shards[4].pop();
    assert!(matches!(code.locate_corruption(&shards), Err(Error::Length { .. })));
}
