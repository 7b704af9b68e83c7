//! Locally repairable codes against their definition, and against what any such code could decode.

use gf_codes::{Code, Error, RepairRequest};
use gfec_tests::slow::GF256;
use gfec_tests::{code, conform, encode_symbols, repair, stripe, subsets, vectors};

/// The group of each data shard.
fn groups(k: usize, l: usize) -> Vec<usize> {
    let mut dealt: Vec<_> = (0..k).map(|j| j % l).collect();
    dealt.sort_unstable();
    dealt
}

/// The a_j of the manual, where the groups fit its subspaces.
fn subspace_coefficients(k: usize, l: usize) -> Option<Vec<u8>> {
    let (bits, modulus) = match l {
        ..=17 => (4, 0x13),
        18..=33 => (3, 0x25),
        34..=65 => (2, 0x43),
        _ => (1, 0x83),
    };
    let groups = groups(k, l);
    let coefficient = |j: usize| {
        let v = 1 + groups[..j].iter().filter(|&&group| group == groups[j]).count();
        let t = groups[j].saturating_sub(1);
        let mut product = (0..8).fold(0, |sum, bit| sum ^ (t * (v & (1 << bit))));
        while product >= 256 >> bits {
            product ^= modulus << (product.ilog2() - (8 - bits));
        }
        (if groups[j] == 1 { v << bits } else { (product << bits) + v }) as u8
    };
    (k.div_ceil(l) < 1 << bits).then(|| (0..k).map(coefficient).collect())
}

fn reference(l: usize, g: usize, data: &[u8]) -> Vec<u8> {
    let k = data.len();
    let mut stripe = [data, &vec![0; l]].concat();
    groups(k, l).into_iter().zip(data).for_each(|(group, symbol)| stripe[k + group] ^= symbol);
    let coefficients = subspace_coefficients(k, l).filter(|_| g == 2);
    for i in 1..=g {
        let entry = |j: usize| match &coefficients {
            Some(a) => GF256.pow(a[j], i),
            None => GF256.div((k ^ j) as u8, ((k + i) ^ j) as u8),
        };
        stripe.push(GF256.dot(&(0..k).map(entry).collect::<Vec<_>>(), data));
    }
    stripe
}

fn lrc(k: usize, l: usize, g: usize) -> Code {
    code(&format!("lrc:k={k},l={l},g={g}"))
}

/// Each local parity makes up for one loss in its group, and the global ones for g more in all.
fn any_code_could_decode(k: usize, l: usize, g: usize, lost: &[usize]) -> bool {
    let groups: Vec<_> = groups(k, l).into_iter().chain(0..l).collect();
    let is_hit = |group: &usize| lost.iter().any(|&shard| groups.get(shard) == Some(group));
    lost.len() <= g + (0..l).filter(is_hit).count()
}

/// Rebuilds real buffers, and checks that a refusal leaves them alone.
fn decodes(code: &Code, shards: &[Vec<u8>], lost: &[usize]) -> bool {
    let mut damaged = shards.to_vec();
    lost.iter().for_each(|&shard| damaged[shard].fill(0xd1));
    let before = damaged.clone();
    match code.reconstruct(&mut damaged, lost) {
        Ok(()) => assert!(damaged == shards, "{code} without {lost:?}"),
        Err(Error::Unrecoverable { .. }) => assert!(damaged == before, "{code} without {lost:?}"),
        Err(error) => panic!("{code} without {lost:?}: {error}"),
    }
    damaged == shards
}

#[test]
fn even_and_uneven_groups_conform() {
    let small = [(12, 2, 2), (6, 2, 2), (10, 3, 2), (7, 2, 1), (5, 2, 0), (1, 1, 1), (4, 4, 2)];
    for (k, l, g) in small.into_iter().chain([(8, 1, 2), (11, 3, 3), (8, 2, 4), (33, 2, 2)]) {
        assert_eq!(lrc(k, l, g).tolerance(), g + 1);
        conform(&format!("lrc:k={k},l={l},g={g}"), |data| reference(l, g, data));
    }
}

#[test]
fn twelve_two_two_decodes_all_560_triples_and_1568_quadruples() {
    assert_eq!(subspace_coefficients(12, 2).unwrap(), [1, 2, 3, 4, 5, 6, 16, 32, 48, 64, 80, 96]);
    let code = lrc(12, 2, 2);
    let shards = stripe(&code, 33, 1);
    let decoded = |size| subsets(16, size).filter(|lost| decodes(&code, &shards, lost)).count();
    assert_eq!([3, 4, 5].map(decoded), [560, 1568, 0]);
}

#[test]
fn up_to_two_global_parities_decode_all_that_any_code_could() {
    for (k, l, g) in [(7, 3, 2), (6, 4, 2), (9, 2, 2), (7, 3, 1), (5, 2, 0)] {
        let code = lrc(k, l, g);
        let shards = stripe(&code, 9, 2);
        for lost in (1..=l + g).flat_map(|size| subsets(k + l + g, size)) {
            let expected = any_code_could_decode(k, l, g, &lost);
            assert_eq!(decodes(&code, &shards, &lost), expected, "{code} without {lost:?}");
        }
    }
}

#[test]
fn the_widest_groups_still_have_subspaces_of_their_own() {
    for (k, l) in [(225, 15), (237, 17), (217, 31), (221, 33), (189, 65), (127, 127)] {
        let (code, data) = (lrc(k, l, 2), gfec_tests::Random(3).bytes(k));
        assert_eq!(encode_symbols(&code, &data).concat(), reference(l, 2, &data));
        let (a, groups) = (subspace_coefficients(k, l).unwrap(), groups(k, l));
        // No sum of two coefficients of a group, the local parity's being 0, is also another group's.
        let mut owners = [None; 256];
        for (i, j) in (0..k).flat_map(|j| (0..=j).map(move |i| (i, j))) {
            if groups[i] == groups[j] {
                let sum = if i == j { a[i] } else { a[i] ^ a[j] };
                assert_ne!(sum, 0, "{code}");
                assert_eq!(*owners[usize::from(sum)].get_or_insert(groups[i]), groups[i], "{code}");
            }
        }
    }
}

#[test]
fn more_global_parities_decode_every_loss_of_one_more() {
    for (k, l, g) in [(9, 2, 3), (7, 3, 4)] {
        let code = lrc(k, l, g);
        let shards = stripe(&code, 9, 4);
        assert!(subsets(k + l + g, g + 1).all(|lost| decodes(&code, &shards, &lost)), "{code}");
    }
    let code = lrc(200, 6, 50);
    assert!(decodes(&code, &stripe(&code, 9, 5), &(10..61).collect::<Vec<_>>()));
}

#[test]
fn repair_stays_in_the_group_when_it_can() {
    let code = lrc(10, 3, 2);
    let shards = stripe(&code, 64, 6);
    let helpers = |request: RepairRequest| -> Vec<_> {
        repair(&code, &request, &shards).helpers().iter().map(|helper| helper.shard()).collect()
    };
    for group in [&[0, 1, 2, 3, 10][..], &[4, 5, 6, 11], &[7, 8, 9, 12]] {
        for &lost in group {
            let others: Vec<_> = group.iter().copied().filter(|&shard| shard != lost).collect();
            assert_eq!(helpers(RepairRequest::new(&[lost])), others);
            let plan = code.plan_rebuild(&[], &[lost]).unwrap();
            assert_eq!((plan.sources(), plan.operations().multiplies), (&others[..], 0.0));
        }
    }
    assert_eq!(helpers(RepairRequest::new(&[4, 12])), [5, 6, 7, 8, 9, 11]);
    assert_eq!(helpers(RepairRequest::new(&[13])).len(), 10);
    // The object is lost, but this group is whole.
    assert_eq!(helpers(RepairRequest::new(&[4]).down(&[0, 1, 2, 3, 7, 8, 13])), [5, 6, 11]);
    assert!(!helpers(RepairRequest::new(&[4]).down(&[5])).contains(&5));
    assert!(!helpers(RepairRequest::new(&[4]).cost(5, 100.0)).contains(&5));
}

#[test]
fn impossible_parameters_are_refused() {
    for text in ["k=12,l=2", "k=12,l=0,g=2", "k=3,l=4,g=2", "k=0,l=0,g=0", "k=4,l=2,g=2,d=3"] {
        let error = format!("lrc:{text}").parse::<Code>().unwrap_err();
        assert!(matches!(error, Error::InvalidCode { .. }), "{text}: {error}");
    }
    let error = "lrc:k=250,l=5,g=2".parse::<Code>().unwrap_err();
    assert!(matches!(error, Error::TooLarge { actual: 257, limit: 256, .. }));
}

#[test]
fn bytes_never_change() {
    vectors::pinned(&[
        ("lrc:k=12,l=2,g=2", 0x586656b9623ab7e4),
        ("lrc:k=23,l=5,g=2", 0xff32f272f099a824),
        ("lrc:k=100,l=20,g=2", 0x56b881f161740259),
        ("lrc:k=100,l=40,g=2", 0x09c2e2e28b6d765f),
        ("lrc:k=32,l=2,g=2", 0xda3084e13bd21ed2),
        ("lrc:k=7,l=2,g=1", 0xedec0cbb3480b5f4),
        ("lrc:k=11,l=3,g=3", 0x34e80574094b4306),
    ]);
}
