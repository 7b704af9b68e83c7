//! The kernels that need no preparation.

use crate::backends;
use crate::guarded::{Guarded, LONGEST, lengths, placements};
use crate::reference::{Random, combine, multiply, xor};
use gf_kernels::{ByteMap, Error, Gf16, Gf256};

fn check_every_byte(map: ByteMap, product: impl Fn(u8) -> u8) {
    // 257 bytes, so that each value comes at several places within a vector.
    let source: Vec<u8> = (0..=255).chain([0x80]).cycle().take(2 * 257).collect();
    let (expected, dirt): (Vec<_>, _) =
        (source.iter().map(|&byte| product(byte)).collect(), Random(2).bytes(source.len()));
    for backend in backends() {
        let mut target = dirt.clone();
        backend.mul_add(map, &source, &mut target).unwrap();
        assert_eq!(target, xor(&expected, &dirt), "{backend}, {map:?}");
        backend.mul(map, &source, &mut target).unwrap();
        assert_eq!(target, expected, "{backend}, {map:?}");
    }
}

#[test]
fn every_coefficient_of_gf256() {
    for factor in 0..=255 {
        check_every_byte(Gf256::new(factor).into(), |byte| multiply(factor, byte, 0x11d));
    }
}

#[test]
fn every_coefficient_of_gf16() {
    for factor in 0..16 {
        let product =
            |byte: u8| multiply(factor, byte >> 4, 0x13) << 4 | multiply(factor, byte & 15, 0x13);
        check_every_byte(Gf16::new(factor).unwrap().into(), product);
    }
}

#[test]
fn every_coefficient_under_another_polynomial() {
    for factor in 0..=255 {
        let map = ByteMap::from_images(
            ByteMap::IDENTITY.images().map(|bit| multiply(factor, bit, 0x11b)),
        );
        check_every_byte(map, |byte| multiply(factor, byte, 0x11b));
    }
}

#[test]
fn every_single_bit_of_a_byte_map() {
    for (from, to) in (0..64).map(|bit| (bit / 8, bit % 8)) {
        let map = ByteMap::from_images(std::array::from_fn(|bit| u8::from(bit == from) << to));
        check_every_byte(map, |byte| (byte >> from & 1) << to);
    }
}

#[test]
fn every_length_and_placement() {
    let mut random = Random(3);
    let (map, [a, b, dirt]) = (random.map(), [(); 3].map(|()| random.bytes(LONGEST)));
    let product = combine(&[map], &[&a], LONGEST);
    let (accumulated, sum) = (xor(&product, &dirt), xor(&a, &b));
    let [mut first, mut second, mut target] = [(); 3].map(|()| Guarded::new());
    for backend in backends() {
        for (len, placement) in
            lengths().flat_map(|len| placements(len).map(|placement| (len, placement)))
        {
            first.place(&a[..len], placement(len));
            second.place(&b[..len], placement(len + 1));
            target.place(&dirt[..len], placement(len + 2));
            backend.mul_add(map, first.as_ref(), target.as_mut()).unwrap();
            assert!(target.holds(&accumulated[..len]), "{backend}, mul_add, {len} bytes");
            backend.mul(map, first.as_ref(), target.as_mut()).unwrap();
            assert!(target.holds(&product[..len]), "{backend}, mul, {len} bytes");
            backend.xor(&[first.as_ref(), second.as_ref()], target.as_mut()).unwrap();
            assert!(target.holds(&sum[..len]), "{backend}, xor, {len} bytes");
        }
    }
}

#[test]
fn xor_takes_any_number_of_sources() {
    let bytes = Random(4).bytes(700);
    for (count, len) in [(0, 100), (1, 100), (256, 100), (256, 5), (257, 100), (600, 100), (600, 5)]
    {
        let sources: Vec<_> = bytes.windows(len).take(count).collect();
        for backend in backends() {
            let mut target = vec![0xd1; len];
            backend.xor(&sources, &mut target).unwrap();
            assert_eq!(
                target,
                combine(&vec![ByteMap::IDENTITY; count], &sources, len),
                "{backend}, {count}"
            );
        }
    }
}

#[test]
fn unequal_lengths_are_refused_untouched() {
    for backend in backends() {
        let mut target = [9; 4];
        let refusals = [
            backend.mul(Gf256::ONE, &[0; 3], &mut target),
            backend.mul_add(Gf256::ONE, &[1; 3], &mut target),
            backend.xor(&[&[1; 4], &[0; 3]], &mut target),
        ];
        assert!(
            refusals.iter().all(|refusal| matches!(
                refusal,
                Err(Error::Length { expected: 4, actual: 3, .. })
            ))
        );
        assert_eq!(target, [9; 4]);
    }
}
