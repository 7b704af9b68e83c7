//! Every call beside the original's: the same result and the same buffers, for good and bad input.

use fastrand::Rng;
use quickcheck::{Gen, QuickCheck, Testable};
use reed_solomon_erasure as ours;
use std::collections::BTreeSet;
use std::panic::catch_unwind;

fn holds(cases: u64, property: impl Testable) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 1)).tests(cases).quickcheck(property);
}

/// Shards of random bytes, which are now and then of the wrong number or length.
fn shards<E>(
    random: &mut Rng,
    count: usize,
    len: usize,
    element: fn(&mut Rng) -> E,
) -> Vec<Vec<E>> {
    let count = [count - 1, count + 1].get(random.usize(..20)).copied().unwrap_or(count);
    let mut lens = vec![[0, len + 1].get(random.usize(..30)).copied().unwrap_or(len); count];
    while count > 0 && random.usize(..8) == 0 {
        lens[random.usize(..count)] = [0, len + 1][random.usize(..2)];
    }
    lens.into_iter().map(|len| (0..len).map(|_| element(random)).collect()).collect()
}

/// Defines a function from a seed to the record of one call of each kind: what it returned, and the
/// buffers afterwards. The source is the same for both crates, so the signatures are too.
macro_rules! session {
    ($name:ident, $library:ident, $field:ty, $element:expr, $most:expr) => {
        fn $name(seed: u64) -> Vec<(String, Vec<Vec<<$field as $library::Field>::Elem>>)> {
            let random = &mut Rng::with_seed(seed);
            let most = if random.usize(..20) == 0 { $most } else { 9 };
            let (k, m, len) = (random.usize(1..most), random.usize(1..most), random.usize(1..150));
            let code = $library::ReedSolomon::<$field>::new(k, m).unwrap().clone();
            let make = |random: &mut Rng, count| shards(random, count, len, $element);
            let mut record = Vec::new();
            let mut note = |result: &dyn std::fmt::Debug, buffers: &[Vec<_>]| {
                record.push((format!("{result:?}"), buffers.to_vec()));
            };
            note(
                &(code.data_shard_count(), code.parity_shard_count(), code.total_shard_count()),
                &[],
            );

            let (mut stripe, data) = (make(random, k + m), make(random, k));
            let (mut parity, index) = (make(random, m), random.usize(..=k));
            note(&code.verify(&stripe), &[]);
            note(&code.verify_with_buffer(&stripe, &mut parity), &parity);
            note(&code.encode_single(index, &mut stripe), &stripe);
            note(&code.encode_single_sep(index, &make(random, 2)[0], &mut parity), &parity);
            note(&code.encode_sep(&data, &mut parity), &parity);

            let mut steps = $library::ShardByShard::new(&code);
            for _ in 0..k + 3 {
                let result = match random.usize(..20) {
                    0 => steps.reset(),
                    1 => Ok(steps.reset_force()),
                    2..10 => steps.encode(&mut stripe),
                    _ => steps.encode_sep(&data, &mut parity),
                };
                note(&result, &[stripe.last().unwrap().clone(), parity.concat()]);
                note(&(steps.parity_ready(), steps.cur_input_index()), &[]);
            }

            // Half the stripes stay inconsistent, where the bytes depend on which shards are read.
            if random.bool() {
                note(&code.encode(&mut stripe), &stripe);
                note(&code.verify(&stripe), &[]);
                note(&code.verify_with_buffer(&stripe, &mut parity), &parity);
            }
            for data_only in [false, true] {
                let mut present = vec![true; stripe.len()];
                (0..random.usize(..2 * m + 2))
                    .for_each(|_| present[random.usize(..stripe.len())] = false);
                let pairs = stripe.iter().cloned().zip(present);
                let mut flagged: Vec<_> = pairs.clone().collect();
                let mut optional: Vec<_> = pairs.map(|(shard, is)| is.then_some(shard)).collect();
                let results = if data_only {
                    [code.reconstruct_data(&mut flagged), code.reconstruct_data(&mut optional)]
                } else {
                    [code.reconstruct(&mut flagged), code.reconstruct(&mut optional)]
                };
                let (buffers, flags): (Vec<_>, Vec<_>) = flagged.into_iter().unzip();
                note(&results[0], &buffers);
                note(&(flags, optional.iter().map(Option::is_some).collect::<Vec<_>>()), &[]);
                note(&results[1], &optional.into_iter().flatten().collect::<Vec<_>>());
            }
            record
        }
    };
}

/// A caller's own field, which gets neither crate's fast path: GF(2^5) modulo 0x25.
#[derive(Debug, PartialEq)]
struct Gf32;

macro_rules! gf32 {
    ($library:ident) => {
        impl $library::Field for Gf32 {
            const ORDER: usize = 32;
            type Elem = u8;
            fn add(a: u8, b: u8) -> u8 {
                a ^ b
            }
            fn mul(a: u8, b: u8) -> u8 {
                (0..5)
                    .rev()
                    .fold(0, |sum, bit| (sum << 1).min(sum << 1 ^ 0x25) ^ (a * (b >> bit & 1)))
            }
            fn div(a: u8, b: u8) -> u8 {
                (0..32).find(|&c| <Self as $library::Field>::mul(b, c) == a).unwrap()
            }
            fn exp(a: u8, n: usize) -> u8 {
                (0..n).fold(1, |power, _| <Self as $library::Field>::mul(power, a))
            }
            fn zero() -> u8 {
                0
            }
            fn one() -> u8 {
                1
            }
            fn nth_internal(n: usize) -> u8 {
                31 - n as u8
            }
        }
    };
}

gf32!(ours);
gf32!(original);
session!(our_8, ours, ours::galois_8::Field, |random| random.u8(..), 40);
session!(original_8, original, original::galois_8::Field, |random| random.u8(..), 40);
session!(our_16, ours, ours::galois_16::Field, |random| random.u16(..).to_le_bytes(), 14);
session!(
    original_16,
    original,
    original::galois_16::Field,
    |random| random.u16(..).to_le_bytes(),
    14
);
session!(our_own, ours, Gf32, |random| random.u8(..32), 14);
session!(original_own, original, Gf32, |random| random.u8(..32), 14);

#[test]
fn every_call_over_gf256() {
    holds(400, (|seed| assert_eq!(our_8(seed), original_8(seed))) as fn(u64));
}

#[test]
fn every_call_over_gf65536_and_a_field_of_the_callers() {
    holds(60, (|seed| assert_eq!(our_16(seed), original_16(seed))) as fn(u64));
    holds(30, (|seed| assert_eq!(our_own(seed), original_own(seed))) as fn(u64));
}

#[test]
fn the_sessions_meet_every_error() {
    let results: BTreeSet<_> = (0..200).flat_map(our_8).map(|(result, _)| result).collect();
    let counts = ["", "Data", "Parity", "Buffer"]
        .map(|kind| [format!("TooFew{kind}Shards"), format!("TooMany{kind}Shards")]);
    let others = "IncorrectShardSize TooFewShardsPresent EmptyShard InvalidIndex TooManyCalls \
        LeftoverShards RSError(EmptyShard)";
    for error in counts.iter().flatten().map(String::as_str).chain(others.split(' ')) {
        assert!(results.contains(&format!("Err({error})")), "{error}");
    }
    assert!(results.contains("Ok(true)") && results.contains("Ok(false)"));
}

#[test]
fn the_sizes_that_are_refused() {
    for (k, m) in [(0, 0), (0, 1), (1, 0), (1, 255), (1, 256), (256, 1), (300, 0)] {
        let ours = ours::galois_8::ReedSolomon::new(k, m).err();
        assert_eq!(
            format!("{ours:?}"),
            format!("{:?}", original::galois_8::ReedSolomon::new(k, m).err())
        );
    }
    assert_eq!(ours::galois_16::ReedSolomon::new(65_536, 1), Err(ours::Error::TooManyShards));
    assert_eq!(ours::galois_8::ReedSolomon::new(usize::MAX, 2), Err(ours::Error::TooManyShards));
    assert_ne!(ours::galois_8::ReedSolomon::new(2, 3), ours::galois_8::ReedSolomon::new(3, 2));
}

#[test]
fn the_widest_codes() {
    macro_rules! same_parity_and_rebuild {
        ($field:ident, $k:expr, $m:expr, $element:expr) => {
            let mut stripe: Vec<_> =
                (0..$k + $m).map(|at: usize| vec![$element(at * at); 3]).collect();
            let mut expected = stripe.clone();
            original::$field::ReedSolomon::new($k, $m).unwrap().encode(&mut expected).unwrap();
            let code = ours::$field::ReedSolomon::new($k, $m).unwrap();
            code.encode(&mut stripe).unwrap();
            let mut held: Vec<_> = stripe.into_iter().map(Some).collect();
            held[..$m].fill(None);
            code.reconstruct(&mut held).unwrap();
            assert!(held.into_iter().flatten().eq(expected));
        };
    }
    same_parity_and_rebuild!(galois_8, 60, 196, |at| at as u8);
    same_parity_and_rebuild!(galois_16, 5, 700, |at| (at as u16).to_be_bytes());
}

#[test]
fn the_arithmetic_of_gf256() {
    use {original::galois_8 as theirs, ours::galois_8 as mine};
    assert!(mine::LOG_TABLE == theirs::LOG_TABLE && mine::EXP_TABLE == theirs::EXP_TABLE);
    assert!(mine::MUL_TABLE == theirs::MUL_TABLE);
    let bytes: Vec<_> = (0..=255).collect();
    for a in 0..=255 {
        for b in 0..=255 {
            assert_eq!((mine::add(a, b), mine::mul(a, b)), (theirs::add(a, b), theirs::mul(a, b)));
            assert_eq!(mine::exp(a, 3 * usize::from(b)), theirs::exp(a, 3 * usize::from(b)));
            assert!(a > 0 && b == 0 || mine::div(a, b) == theirs::div(a, b));
        }
        let (mut product, mut expected) = ([9; 256], [9; 256]);
        mine::mul_slice(a, &bytes, &mut product);
        mine::mul_slice_xor(!a, &bytes, &mut product);
        theirs::mul_slice(a, &bytes, &mut expected);
        theirs::mul_slice_xor(!a, &bytes, &mut expected);
        assert_eq!(product, expected);
    }
    assert!(catch_unwind(|| mine::div(1, 0)).is_err());
    assert!(catch_unwind(|| mine::mul_slice(1, &[0], &mut [])).is_err());
    assert!(catch_unwind(|| <mine::Field as ours::Field>::nth(256)).is_err());
    #[cfg(feature = "simd-accel")]
    for (a, nibble) in (0..256).flat_map(|a| (0..16).map(move |nibble| (a, nibble))) {
        assert_eq!(mine::MUL_TABLE_LOW[a][nibble], theirs::MUL_TABLE[a][nibble]);
        assert_eq!(mine::MUL_TABLE_HIGH[a][nibble], theirs::MUL_TABLE[a][nibble << 4]);
    }
}

#[test]
fn the_arithmetic_of_gf65536() {
    use original::{Field as _, galois_16::Field as Theirs};
    use ours::{Field as _, galois_16::Field as Mine};
    let random = &mut Rng::with_seed(2);
    for n in 1..1 << 16 {
        let (a, b) = (random.u16(..).to_le_bytes(), Mine::nth(n));
        assert_eq!(
            (b, Mine::mul(a, b), Mine::div(a, b)),
            (Theirs::nth(n), Theirs::mul(a, b), Theirs::div(a, b))
        );
        assert_eq!(Mine::exp(a, n % 9), Theirs::exp(a, n % 9));
    }
    assert_eq!([0, 1].map(|n| Mine::exp([0, 0], n)), [0, 1].map(|n| Theirs::exp([0, 0], n)));
    assert!(catch_unwind(|| Mine::div([0, 0], [0, 0])).is_err());
}

#[test]
fn the_macros_and_the_traits() {
    use ours::convert_2D_slices;
    fn shared<T: Send + Sync + Clone + PartialEq + std::fmt::Debug>(_: T) {}
    shared(ours::galois_8::ReedSolomon::new(1, 1));
    shared(ours::galois_16::ReedSolomon::new(1, 1));
    let error: Box<dyn std::error::Error> = ours::SBSError::RSError(ours::Error::EmptyShard).into();
    assert_eq!(error.to_string(), ours::Error::EmptyShard.to_string());

    let mut shards: Vec<Vec<u8>> = ours::shards!([1, 2], [3, 4]);
    assert_eq!(shards, original::shards!([1, 2], [3, 4]));
    convert_2D_slices!(shards =>to_mut_vec &mut [u8])[1][0] = 5;
    let slices = convert_2D_slices!(shards =>to_vec &[u8]);
    let list = convert_2D_slices!(slices =>into smallvec::SmallVec<[&[u8]; 2]>, smallvec::SmallVec::with_capacity);
    assert_eq!(convert_2D_slices!(list =>into_vec &[u8]), [[1, 2], [5, 4]]);
}
