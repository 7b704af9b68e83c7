//! Field elements and byte maps.

use crate::reference::{Random, combine, multiply};
use gf_kernels::{ByteMap, Gf16, Gf256};

macro_rules! check_field {
    ($elements:expr, $modulus:literal) => {
        let elements: Vec<_> = $elements.collect();
        for &a in &elements {
            for &b in &elements {
                assert_eq!((a * b).get(), multiply(a.get(), b.get(), $modulus));
                assert_eq!([(a + b).get(), (a - b).get()], [a.get() ^ b.get(); 2]);
            }
            assert_eq!(a.inverse().map(|inverse| (a * inverse).get()), (a.get() != 0).then_some(1));
            let mut power = 1;
            for exponent in 0..300 {
                assert_eq!(a.pow(exponent).get(), power);
                power = multiply(power, a.get(), $modulus);
            }
        }
    };
}

#[test]
fn gf256_is_polynomials_modulo_0x11d() {
    check_field!((0..=255).map(Gf256::new), 0x11d);
    // 255 divides usize::MAX.
    assert_eq!(Gf256::new(7).pow(usize::MAX), Gf256::ONE);
}

#[test]
fn gf16_is_polynomials_modulo_0x13() {
    check_field!((0..16).map(|bits| Gf16::new(bits).unwrap()), 0x13);
    assert_eq!(Gf16::new(16), None);
}

#[test]
fn byte_maps_apply_add_and_compose() {
    let (mut random, bytes) = (Random(1), (0..=255).collect::<Vec<u8>>());
    for _ in 0..20 {
        let (first, second) = (random.map(), random.map());
        let apply = |map: ByteMap| bytes.iter().map(|&byte| map.apply(byte)).collect::<Vec<_>>();
        assert_eq!(apply(first), combine(&[first], &[&bytes], 256));
        assert_eq!(apply(first + second), combine(&[first, second], &[&bytes, &bytes], 256));
        assert_eq!(apply(first.then(second)), combine(&[second], &[apply(first)], 256));
    }
}
