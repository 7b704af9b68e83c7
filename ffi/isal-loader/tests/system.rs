//! The wrappers against the system's ISA-L.

use isal_loader::{Error, Library, SYSTEM_LIBRARY, Variant};

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Block([u8; 128]);

#[test]
fn a_missing_library_is_an_error_that_names_it() {
    let error = Library::open("/no/such/libisal.so").unwrap_err();
    assert!(error.to_string().contains("/no/such/libisal.so"), "{error}");
}

#[test]
#[ignore = "needs ISA-L installed"]
fn every_wrapper_reaches_its_function() {
    for variant in [Variant::Dispatched, Variant::Base] {
        let isal = Library::open_variant(SYSTEM_LIBRARY, variant).unwrap();
        assert!(isal.version().unwrap().starts_with("2."));
        assert_eq!((isal.gf_mul(2, 0x80), isal.gf_inv(2)), (0x1d, 0x8e));
        assert_eq!(isal.gf_gen_cauchy1_matrix(3, 2).unwrap(), [1, 0, 0, 1, 0x8e, 0xf4]);
        let matrix = isal.gf_gen_rs_matrix(4, 2).unwrap();
        assert_eq!(matrix[4..], [1, 1, 1, 2]);
        let mut inverse = [0; 4];
        assert_eq!(isal.gf_invert_matrix(&mut [2, 0, 0, 1], &mut inverse, 2).unwrap(), 0);
        assert_eq!(inverse, [0x8e, 0, 0, 1]);

        let [a, b, mut p, mut q] = [1, 4, 0, 0].map(|byte| Block([byte; 128]));
        let tables = isal.ec_init_tables(2, 2, &matrix[4..]).unwrap();
        isal.ec_encode_data(&tables, &[&a.0, &b.0], &mut [&mut p.0, &mut q.0]).unwrap();
        assert_eq!((p.0, q.0), ([5; 128], [9; 128]));
        assert_eq!(isal.pq_check(&[&a.0, &b.0, &p.0, &q.0]).unwrap(), 0);
        assert_eq!(isal.xor_check(&[&a.0, &b.0, &p.0]).unwrap(), 0);
        assert_ne!(isal.xor_check(&[&a.0, &b.0, &q.0]).unwrap(), 0);
        isal.ec_encode_data_update(2, 1, &tables, &b.0, &mut [&mut p.0, &mut q.0]).unwrap();
        assert_eq!((p.0, q.0), (a.0, a.0));
        assert_eq!(isal.pq_gen(&[&a.0, &b.0], &mut p.0, &mut q.0).unwrap(), 0);
        assert_eq!((p.0, q.0), ([5; 128], [9; 128]));
        assert_eq!(isal.xor_gen(&[&a.0, &q.0], &mut p.0).unwrap(), 0);
        assert_eq!(p.0, [8; 128]);
        assert_eq!(isal.xor_gen_in_place(&[&a.0, &b.0], &mut p.0).unwrap(), 0);
        assert_eq!(p.0, [13; 128]);
        assert_eq!(!isal.crc32_iscsi(b"123456789", !0).unwrap(), 0xe306_9283);

        let double = isal.gf_vect_mul_init(2);
        assert_eq!(isal.gf_vect_mul(&double, &a.0, &mut p.0).unwrap(), 0);
        isal.gf_vect_mad(1, 0, &double, &b.0, &mut p.0).unwrap();
        isal.gf_vect_dot_prod(&[double; 2].concat(), &[&a.0, &b.0], &mut q.0).unwrap();
        assert_eq!((p.0, q.0), ([10; 128], [10; 128]));
    }
}

#[test]
#[ignore = "needs ISA-L installed"]
fn calls_that_would_leave_their_buffers_are_refused() {
    let isal = Library::open(SYSTEM_LIBRARY).unwrap();
    let (a, mut out) = (Block([1; 128]), Block([7; 128]));
    let table = isal.gf_vect_mul_init(2);
    for result in [
        isal.ec_encode_data(&table, &[&a.0], &mut [&mut out.0[..100]]),
        isal.ec_encode_data(&table, &[&a.0, &a.0], &mut [&mut out.0]),
        isal.xor_gen_in_place(&[&a.0[..64]], &mut out.0).map(drop),
        isal.ec_encode_data(&table, &[], &mut [&mut out.0]),
        isal.ec_encode_data_update(1, 1, &table, &a.0, &mut [&mut out.0]),
        isal.gf_vect_mad(1, 0, &table, &a.0[..32], &mut out.0[..32]),
    ] {
        assert!(matches!(result, Err(Error::OutOfRange { .. })), "{result:?}");
    }
    for result in [
        isal.gf_vect_mul(&table, &a.0[..40], &mut out.0[..40]),
        isal.xor_gen(&[&a.0[1..65], &a.0[..64]], &mut out.0[..64]),
    ] {
        assert!(matches!(result, Err(Error::Misaligned { .. })), "{result:?}");
    }
    assert_eq!(out.0, [7; 128]);
}
