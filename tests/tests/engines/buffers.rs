//! Rebuilding in the buffers that engines hold.

use crate::every_family;
use allocation_counter::measure;
use bytes::{Bytes, BytesMut};
use gf_codes::{Code, Error};
use gfec_tests::{Random, code, stripe};
use std::borrow::Cow;
use std::sync::Arc;

fn held<T: FromIterator<u8>>(shards: &[Vec<u8>], lost: &[usize]) -> Vec<Option<T>> {
    let hold = |at: usize| (!lost.contains(&at)).then(|| shards[at].iter().copied().collect());
    (0..shards.len()).map(hold).collect()
}

fn rebuilds_in<T: AsRef<[u8]> + FromIterator<u8>>(code: &Code, sound: &[Vec<u8>], lost: &[usize]) {
    let mut shards = held::<T>(sound, lost);
    let holds_data = |shard| code.data_positions().iter().any(|at| at.shard == shard);
    code.reconstruct_missing_data(&mut shards).unwrap();
    for (index, shard) in shards.iter().enumerate() {
        let expected = (holds_data(index) || !lost.contains(&index)).then_some(&sound[index][..]);
        assert!(shard.as_ref().map(T::as_ref) == expected, "{code} without {lost:?}");
    }
    let mut shards = held::<T>(sound, lost);
    code.reconstruct_missing(&mut shards).unwrap();
    assert!(shards.iter().flatten().map(T::as_ref).eq(sound), "{code} without {lost:?}");
}

#[test]
fn any_family_in_any_kind_of_buffer() {
    let mut random = Random(1);
    for code in every_family() {
        for (len, losses) in [(0, 1), (33, 0), (33, 1), (33, code.tolerance())] {
            let (sound, lost) = (stripe(&code, len, 1), random.subset(code.shards(), losses));
            rebuilds_in::<Vec<u8>>(&code, &sound, &lost);
            rebuilds_in::<Box<[u8]>>(&code, &sound, &lost);
            rebuilds_in::<Arc<[u8]>>(&code, &sound, &lost);
            rebuilds_in::<Cow<[u8]>>(&code, &sound, &lost);
            rebuilds_in::<Bytes>(&code, &sound, &lost);
            rebuilds_in::<BytesMut>(&code, &sound, &lost);
        }
    }
}

#[test]
fn no_shard_is_copied() {
    let (code, len) = (code("rs:4+2"), 100_000);
    let mut shards = held::<Bytes>(&stripe(&code, len, 2), &[1, 5]);
    let allocated = measure(|| code.reconstruct_missing(&mut shards).unwrap()).bytes_total;
    assert!((2 * len..3 * len).contains(&(allocated as usize)), "{allocated}");
}

#[test]
fn a_refusal_leaves_the_gaps() {
    let code = code("rs:4+2");
    let sound = stripe(&code, 10, 3);
    let mut short = held::<Vec<u8>>(&sound, &[2]);
    short[0] = Some(Vec::new());
    let cases = [held(&sound, &[0, 1, 2]), vec![None; 6], held(&sound[1..], &[0]), short];
    let errors = cases.map(|before| {
        let mut shards = before.clone();
        let error = code.reconstruct_missing(&mut shards).unwrap_err();
        assert_eq!(shards, before);
        error
    });
    assert!(matches!(
        errors,
        [
            Error::Unrecoverable { .. },
            Error::Unrecoverable { .. },
            Error::Count { .. },
            Error::Length { shard: Some(0), .. }
        ]
    ));
}
