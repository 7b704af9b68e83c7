//! The conformance suite, and the bytes that must never change.

use crate::reference::{Blocks, Precode, Reference, complete, cyclic, digits};
use gfec_tests::{Random, code, conform, encode_symbols, vectors};

pub const TRIPLES_OF_7: &str = "012 034 056 135 146 236 245";
pub const TRIPLES_OF_9: &str = "123 456 078 036 024 357 168 147 015 348 267 258";

fn check([n, k, d]: [usize; 3], keys: &str, blocks: Blocks, precode: Precode) {
    let text = format!("layered:n={n},k={k},d={d},r={}{keys}", blocks[0].len());
    conform(&text, Reference::new([n, k, d], blocks, precode).encoder());
}

#[test]
fn canonical_codes_conform() {
    check([3, 2, 2], "", complete(3, 2), Precode::None);
    check([9, 8, 8], "", digits(TRIPLES_OF_9), Precode::None);
    check([11, 10, 10], "", cyclic(11, &[&[1, 3, 4, 5, 9]]), Precode::None);
    check([5, 3, 3], "", complete(5, 4), Precode::None);
    check([7, 4, 4], "", complete(7, 6), Precode::None);
    check([7, 5, 5], ",design=balanced", cyclic(7, &[&[0, 1, 2, 4]]), Precode::None);
}

#[test]
fn one_parity_codes_conform() {
    check([7, 5, 6], "", digits(TRIPLES_OF_7), Precode::Parity);
    check([9, 7, 8], "", digits(TRIPLES_OF_9), Precode::Parity);
    check([13, 11, 12], "", cyclic(13, &[&[0, 1, 3, 9]]), Precode::Parity);
    check([21, 19, 20], "", cyclic(21, &[&[0, 1, 4, 14, 16]]), Precode::Parity);
    check([5, 3, 4], ",design=steiner", complete(5, 2), Precode::Parity);
}

#[test]
fn nested_checks_conform() {
    check([9, 7, 8], ",precode=nested", digits(TRIPLES_OF_9), Precode::Nested);
    check([9, 7, 8], "", cyclic(9, &[&[0, 1, 2, 4], &[0, 1, 4, 6]]), Precode::Nested);
    check([7, 4, 6], "", complete(7, 3), Precode::Nested);
    check([6, 2, 4], "", complete(6, 5), Precode::Nested);
    check([6, 2, 4], "", complete(6, 4), Precode::Nested);
    check([4, 1, 3], "", complete(4, 2), Precode::Nested);
}

#[test]
fn nested_checks_on_more_than_256_blocks_conform() {
    check([24, 21, 23], "", complete(24, 2), Precode::NestedPairs);
    // With two levels.
    let code = code("layered:n=13,k=10,r=3,precode=nested");
    let data = Random(1).bytes(code.data_sub_chunks());
    let reference = Reference::new([13, 10, 12], complete(13, 3), Precode::NestedPairs).encoder();
    assert!(encode_symbols(&code, &data).concat() == reference(&data));
}

#[test]
fn random_precodes_conform() {
    check([9, 7, 8], ",precode=random", digits(TRIPLES_OF_9), Precode::Random);
    check([7, 4, 6], ",precode=random", complete(7, 3), Precode::Random);
    check([6, 3, 4], ",precode=random", complete(6, 5), Precode::Random);
}

#[test]
fn gabidulin_precodes_conform() {
    let keys = ",precode=gabidulin";
    check([4, 2, 3], keys, complete(4, 3), Precode::Gabidulin(&[1]));
    check([5, 3, 4], keys, complete(5, 3), Precode::Gabidulin(&[2, 0, 0]));
    check([9, 7, 8], keys, digits(TRIPLES_OF_9), Precode::Gabidulin(&[2, 0, 0]));
    // With m = 2 the block code is not binary.
    check([7, 1, 2], keys, complete(7, 6), Precode::Gabidulin(&[1, 1, 0, 0, 0, 0, 0]));
}

#[test]
fn the_one_parity_code_gives_its_worked_example() {
    let data: Vec<u8> = (1..=13).collect();
    let expected = [
        [0x01, 0x03, 0x05],
        [0x02, 0x07, 0x09],
        [0x03, 0x0b, 0x0d],
        [0x04, 0x08, 0x0c],
        [0x07, 0x0a, 0x10],
        [0x06, 0x0f, 0x1d],
        [0x03, 0x03, 0x07],
    ];
    assert_eq!(encode_symbols(&code("layered:n=7,k=5,r=3"), &data), expected);
}

#[test]
fn the_full_form_names_the_design_and_the_precode() {
    for (short, full) in [
        ("n=9,k=7,r=3", "n=9,k=7,d=8,r=3,design=steiner,precode=parity"),
        (" R=4, 7+2", "n=9,k=7,d=8,r=4,design=balanced,precode=nested"),
        ("n=9,k=7,r=5", "n=9,k=7,d=8,r=5,design=complete,precode=nested"),
        ("n=9,k=6,r=3", "n=9,k=6,d=8,r=3,design=complete,precode=nested"),
        ("n=9,k=8,r=3,precode=nested", "n=9,k=8,d=8,r=3,design=steiner,precode=none"),
        ("n=7,k=5,d=5,r=4", "n=7,k=5,d=5,r=4,design=complete,precode=none"),
        ("n=14,k=12,r=3", "n=14,k=12,d=13,r=3,design=complete,precode=random"),
        ("n=16,k=14,r=4", "n=16,k=14,d=15,r=4,design=complete,precode=random"),
        ("n=16,k=15,r=4", "n=16,k=15,d=15,r=4,design=complete,precode=none"),
        ("n=25,k=23,r=5", "n=25,k=23,d=24,r=5,design=steiner,precode=parity"),
        ("n=24,k=21,r=3", "n=24,k=21,d=23,r=3,design=complete,precode=nested"),
        ("n=40,k=38,r=2", "n=40,k=38,d=39,r=2,design=complete,precode=nested"),
        ("n=3,k=2,design=2-1 / 0 - 1/0-2", "n=3,k=2,d=2,r=2,design=1-2/0-1/0-2,precode=none"),
    ] {
        assert_eq!(code(&format!("layered:{short}")).to_string(), format!("layered:{full}"));
    }
}

#[test]
fn bytes_are_pinned() {
    vectors::pinned(&[
        ("layered:n=9,k=8,d=8,r=3,design=steiner,precode=none", 0xb63527658f1642f1),
        ("layered:n=15,k=14,d=14,r=3,design=steiner,precode=none", 0x033b6f6ff0bf180b),
        ("layered:n=19,k=18,d=18,r=3,design=steiner,precode=none", 0x401005ce9dd7bf37),
        ("layered:n=11,k=10,d=10,r=5,design=balanced,precode=none", 0xaf1f67ac8519ee1b),
        ("layered:n=6,k=4,d=4,r=5,design=complete,precode=none", 0x474488517ffefa13),
        ("layered:n=9,k=7,d=8,r=3,design=steiner,precode=parity", 0xcaaea7f636008ec1),
        ("layered:n=13,k=11,d=12,r=3,design=steiner,precode=parity", 0x91280092fae5c56f),
        ("layered:n=21,k=19,d=20,r=5,design=steiner,precode=parity", 0xd2e1744bc75bf1eb),
        ("layered:n=9,k=7,d=8,r=4,design=balanced,precode=nested", 0x992f52b5f0afd391),
        ("layered:n=8,k=5,d=6,r=4,design=complete,precode=nested", 0x6f0016c5b9d55343),
        ("layered:n=12,k=8,d=11,r=3,design=complete,precode=nested", 0xdd70a66223f6104f),
        ("layered:n=9,k=6,d=8,r=3,design=steiner,precode=nested", 0x12d07cd2961ca80d),
        ("layered:n=9,k=6,d=8,r=3,design=steiner,precode=random", 0x983cd494fdbdb0ad),
        ("layered:n=10,k=6,d=8,r=4,design=complete,precode=random", 0x07fda2c2070b44e7),
        ("layered:n=14,k=10,d=13,r=3,design=complete,precode=random", 0x345604e0d5604a69),
        ("layered:n=9,k=7,d=8,r=4,design=balanced,precode=gabidulin", 0x049be950b2839fa5),
        ("layered:n=5,k=2,d=3,r=4,design=complete,precode=gabidulin", 0xfca7f3217ff00ef3),
        ("layered:n=16,k=14,d=15,r=4,design=steiner,precode=parity", 0x4f9ff3a96ffeaf73),
        ("layered:n=31,k=29,d=30,r=6,design=steiner,precode=parity", 0xc6dd0097e745f51d),
        ("layered:n=73,k=72,d=72,r=9,design=steiner,precode=none", 0x4c350acdc91fd675),
        ("layered:n=81,k=79,d=80,r=9,design=steiner,precode=parity", 0x199d7b69006554c9),
        ("layered:n=256,k=254,d=255,r=16,design=steiner,precode=parity", 0x7c302c273b7ef17f),
        ("layered:n=20,k=16,d=19,r=3,design=complete,precode=nested", 0x112a4a0745e3af85),
    ]);
}
