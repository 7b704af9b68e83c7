//! Finding and healing silently corrupt shards, also beside lost ones.

use allocation_counter::measure;
use gf_codes::{Code, Error};
use gfec_tests::{Random, code, encode_symbols, stripe, subsets};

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

const SEARCHED: [&str; 19] = [
    "rs:10+4,matrix=power",
    "rs:5+5,matrix=power",
    "rs:30+3,matrix=power",
    "piggyback:k=6,m=4",
    "less:k=10,m=4",
    "extension:k=4,m=2",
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

fn present<'a>(shards: &'a [Vec<u8>], lost: &[usize]) -> Vec<Option<&'a [u8]>> {
    (0..shards.len()).map(|at| (!lost.contains(&at)).then_some(&shards[at][..])).collect()
}

/// The shards that `check` blames, after seeing that `heal` agrees and gives back `sound`.
#[track_caller]
fn healed(code: &Code, sound: &[Vec<u8>], mut shards: Vec<Vec<u8>>, lost: &[usize]) -> Vec<usize> {
    lost.iter().for_each(|&shard| shards[shard].fill(0xd1));
    let blamed = match code.check(&present(&shards, lost)) {
        Ok(health) => health.corrected,
        Err(Error::Corrupt { shards, .. }) => shards,
        Err(error) => panic!("{code} without {lost:?}: {error}"),
    };
    let health = code.heal(&mut shards, lost).unwrap();
    assert!(shards == sound, "{code} without {lost:?}, with {blamed:?} corrupt");
    assert_eq!((&health.corrected, health.spare), (&blamed, code.tolerance() - lost.len()));
    blamed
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
            let work = || {
                assert_eq!(code.locate_corruption(&shards), Ok(vec![2, 11]));
                shards[11].iter_mut().for_each(|byte| *byte ^= 2);
                (3..9).for_each(|shard| shards[shard][shard] ^= 1);
                assert_eq!(code.heal(&mut shards, &[]).unwrap().corrected.len(), 7);
            };
            measure(work).bytes_max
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
    assert!(matches!(code.heal(&mut shards, &[4]), Err(Error::Length { shard: Some(4), .. })));
    assert!(matches!(code.heal(&mut shards, &[6]), Err(Error::NoSuchShard { .. })));
    assert!(matches!(code.check(&present(&shards[1..], &[])), Err(Error::Count { .. })));
    assert!(matches!(code.check(&[None::<&[u8]>; 6]), Err(Error::Unrecoverable { .. })));
}

#[test]
fn a_corrupt_shard_beside_lost_ones_is_not_spread() {
    let code = code("rs:1+4");
    let sound = encode_symbols(&code, &[7]);
    let mut shards = sound.clone();
    shards[2][0] ^= 1;
    assert_eq!(healed(&code, &sound, shards, &[0, 1]), [2]);

    let (code, mut random) = (Code::reed_solomon(10, 4).unwrap(), Random(10));
    for seed in 0..1000 {
        let (sound, chosen) = (stripe(&code, 9, seed), random.subset(14, 3));
        let mut shards = sound.clone();
        shards[chosen[2]][random.below(9)] ^= 1 << random.below(8);
        assert_eq!(healed(&code, &sound, shards, &chosen[..2]), chosen[2..]);
    }
}

#[test]
fn every_mix_of_losses_and_whole_corrupt_shards_is_healed() {
    let mut random = Random(11);
    for code in codes() {
        let (sound, tolerance) = (stripe(&code, 150, 11), code.tolerance());
        for losses in (0..=tolerance).step_by(tolerance.div_ceil(6)) {
            let chosen = random.subset(code.shards(), losses + (tolerance - losses) / 2);
            let (mut shards, (lost, corrupt)) = (sound.clone(), chosen.split_at(losses));
            corrupt.iter().for_each(|&shard| shards[shard] = random.bytes(sound[0].len()));
            assert_eq!(healed(&code, &sound, shards, lost), sorted(corrupt.to_vec()), "{code}");
        }
    }
}

#[test]
fn scattered_damage_in_every_shard_is_healed_beside_losses() {
    let mut random = Random(12);
    for code in codes() {
        let len = 140_000 / (code.shards() * code.sub_chunks()) + 300;
        let sound = stripe(&code, len, 12);
        for losses in sorted(vec![0, (code.tolerance() - 1) / 2, code.tolerance() - 2]) {
            let order = random.subset(code.shards(), code.shards());
            let (mut shards, (lost, rest)) = (sound.clone(), order.split_at(losses));
            let (most, mut victims) = ((code.tolerance() - losses) / 2, rest.iter().cycle());
            for offset in random.subset(len, 256) {
                for &shard in victims.by_ref().take(1 + random.below(most)) {
                    damage(&code, &mut shards[shard], offset, &mut random);
                }
            }
            assert_eq!(healed(&code, &sound, shards, lost), sorted(rest.to_vec()), "{code}");
        }
    }
}

#[test]
fn an_error_that_cannot_be_placed_is_reported_and_nothing_changes() {
    let mut random = Random(13);
    for code in codes().filter(|code| code.shards() <= 16) {
        let sound = stripe(&code, 20, 13);
        let chosen = random.subset(code.shards(), code.shards());
        let (lost, rest) = chosen.split_at(code.tolerance() - 1);
        for &corrupt in rest {
            let mut shards = sound.clone();
            damage(&code, &mut shards[corrupt], random.below(20), &mut random);
            let before = shards.clone();
            for result in [code.check(&present(&before, lost)), code.heal(&mut shards, lost)] {
                let is_refused = matches!(result, Err(Error::TooCorrupt { locatable: 0, .. }));
                assert!(is_refused, "{code} without {lost:?}, {corrupt} corrupt: {result:?}");
            }
            assert!(shards == before, "{code}");
        }
    }
}

#[test]
fn a_late_refusal_leaves_the_earlier_damage_as_it_was() {
    let code = code("rs:10+4");
    let mut shards = stripe(&code, 50_000, 14);
    (1..14).for_each(|shard| shards[shard][shard] ^= 1);
    (1..3).for_each(|shard| shards[shard][49_999] ^= 1);
    let before = shards.clone();
    assert!(matches!(code.heal(&mut shards, &[0]), Err(Error::TooCorrupt { locatable: 1, .. })));
    assert!(shards == before);
}

/// Against the definition, as above, on words that may be far from any codeword.
#[test]
fn any_word_with_losses_gets_the_answer_that_brute_force_gives() {
    let mut random = Random(15);
    for text in ["rs:8+5,field=gf16", "rs:1+6,field=gf16", "rs:20+4", "rs:3+4,matrix=power"] {
        let code = code(text);
        let (mut explained, mut refused) = (0, 0);
        for seed in 0..300 {
            let losses = 1 + random.below(2);
            let (mut shards, lost) = (stripe(&code, 1, seed), random.subset(code.shards(), losses));
            for _ in 0..random.below(code.tolerance() + 1) {
                shards[random.below(code.shards())][0] ^= 1 << random.below(8);
            }
            let sizes = 0..=(code.tolerance() - losses) / 2;
            let expected = sizes.flat_map(|size| subsets(code.shards(), size)).find_map(|set| {
                let mut mended = shards.clone();
                code.reconstruct(&mut mended, &sorted([&set[..], &lost].concat())).unwrap();
                code.verify(&mended).unwrap().then_some((set, mended))
            });
            *(if expected.is_some() { &mut explained } else { &mut refused }) += 1;
            let result = code.heal(&mut shards, &lost).ok();
            assert_eq!(result.map(|health| (health.corrected, shards)), expected, "{text}");
        }
        assert!(explained > 20 && refused > 20, "{text}: {explained} and {refused}");
    }
}

#[test]
fn past_the_tolerance_what_can_be_compared_still_is() {
    // The first group is whole, and the second needs every parity that is left.
    let (code, lost) = (code("lrc:k=6,l=2,g=2"), [3, 4, 5]);
    let mut shards = stripe(&code, 10, 16);
    assert_eq!(code.check(&present(&shards, &lost)).unwrap().spare, 0);
    shards[1][0] ^= 1;
    assert!(matches!(code.check(&present(&shards, &lost)), Err(Error::TooCorrupt { .. })));
    let result = code.heal(&mut shards, &[3, 4, 5, 9]);
    assert!(matches!(result, Err(Error::Unrecoverable { .. })));
}
