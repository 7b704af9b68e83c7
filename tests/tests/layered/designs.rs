//! The built-in designs, and the caller's own.

use crate::definition::{TRIPLES_OF_7, TRIPLES_OF_9};
use crate::reference::{Blocks, Precode, Reference, cyclic, digits};
use crate::{assert_decodes, assert_even_repair};
use gfec_tests::{code, conform, encode_symbols, stripe};

fn listed(blocks: &Blocks) -> String {
    let text =
        |block: &Vec<usize>| block.iter().map(usize::to_string).collect::<Vec<_>>().join("-");
    blocks.iter().map(text).collect::<Vec<_>>().join("/")
}

#[test]
fn the_tabled_designs_have_their_blocks_and_sizes() {
    for (n, blocks, alpha, beta, sizes) in [
        (7, digits(TRIPLES_OF_7), 3, 1, [14, 13]),
        (9, digits(TRIPLES_OF_9), 4, 1, [24, 23]),
        (13, cyclic(13, &[&[0, 1, 3, 9]]), 4, 1, [39, 38]),
        (13, cyclic(13, &[&[0, 1, 4], &[0, 2, 7]]), 6, 1, [52, 51]),
        (21, cyclic(21, &[&[0, 1, 4, 14, 16]]), 5, 1, [84, 83]),
        (7, cyclic(7, &[&[0, 1, 2, 4]]), 4, 2, [21, 19]),
        (9, cyclic(9, &[&[0, 1, 2, 4], &[0, 1, 4, 6]]), 8, 3, [54, 51]),
        (11, cyclic(11, &[&[1, 3, 4, 5, 9]]), 5, 2, [44, 42]),
    ] {
        for (k, size) in [n - 1, n - 2].into_iter().zip(sizes) {
            let built_in = code(&format!("layered:n={n},k={k},r={}", blocks[0].len()));
            assert_eq!((built_in.sub_chunks(), built_in.data_sub_chunks()), (alpha, size));
            assert_decodes(&built_in, 210);
            (0..n).for_each(|lost| assert_even_repair(&built_in, lost, &[], n - 1, beta));

            let own = code(&format!("layered:n={n},k={k},design={}", listed(&blocks)));
            assert_eq!(stripe(&code(&own.to_string()), 5, 1), stripe(&built_in, 5, 1), "{own}");
        }
    }
}

/// Reads the blocks back from a stripe in which both inputs of block b are made from b.
#[test]
fn there_is_a_steiner_triple_system_for_every_n_that_can_have_one() {
    for n in (7..=256).filter(|n| n % 6 == 1 || n % 6 == 3) {
        let code = code(&format!("layered:n={n},k={},r=3", n - 1));
        let count = n * (n - 1) / 6;
        assert_eq!((code.sub_chunks(), code.data_sub_chunks()), ((n - 1) / 2, 2 * count));
        // Inputs (x, 0) put x on a block's first and third shards, and (0, x) on the last two.
        let mut blocks = vec![Vec::new(); count];
        for input in 0..2 {
            let [low, high] = [0, 8].map(|shift| {
                let label =
                    |i: usize| if i % 2 == input { ((i / 2 + 1) >> shift) as u8 } else { 0 };
                encode_symbols(&code, &(0..2 * count).map(label).collect::<Vec<_>>())
            });
            for (shard, (low, high)) in low.iter().zip(&high).enumerate() {
                let labels = low.iter().zip(high).map(|(&a, &b)| u16::from_le_bytes([a, b]));
                labels.filter(|&x| x > 0).for_each(|x| blocks[usize::from(x) - 1].push(shard));
            }
        }
        let mut pairs = Vec::new();
        for block in blocks {
            let &[a, c, b, again] = block.as_slice() else { panic!("n = {n}: {block:?}") };
            assert!(a < b && b < c && c == again, "n = {n}: {block:?}");
            pairs.extend([(a, b), (a, c), (b, c)]);
        }
        pairs.sort_unstable();
        pairs.dedup();
        assert_eq!(pairs.len(), n * (n - 1) / 2, "n = {n}");
    }
}

#[test]
fn every_plane_that_fits_decodes_and_repairs() {
    let orders = [4, 5, 7, 8, 9, 11, 13, 16];
    let planes =
        orders.into_iter().flat_map(|q| [(q * q, q, q + 1), (q * q + q + 1, q + 1, q + 1)]);
    for (n, r, alpha) in planes.filter(|&(n, ..)| n <= 256) {
        let code = code(&format!("layered:n={n},m=2,r={r},design=steiner"));
        let blocks = n * alpha / r;
        assert_eq!((code.sub_chunks(), code.data_sub_chunks()), (alpha, blocks * (r - 1) - 1));
        assert_even_repair(&code, n / 2, &[], n - 1, 1);
        assert_decodes(&code, if n == 16 { 120 } else { 2 });
    }
}

#[test]
fn the_plane_of_order_four_has_its_lines_in_order() {
    let lines = "048c 159d 26ae 37bf 05af 14be 278d 369c 06bd 17ac 249f 358e 079e 168f 25bc 34ad \
                 0123 4567 89ab cdef";
    let shards = |line: &str| line.chars().map(|c| c.to_digit(16).unwrap() as usize).collect();
    let blocks: Blocks = lines.split(' ').map(shards).collect();
    let reference = Reference::new([16, 14, 15], blocks, Precode::Parity);
    conform("layered:n=16,k=14,r=4,design=steiner", reference.encoder());
}

#[test]
fn large_triple_systems_survive_two_losses() {
    for (n, precode) in [(15, "parity"), (19, "random"), (45, "nested"), (255, "parity")] {
        let code = code(&format!("layered:n={n},m=2,r=3,precode={precode}"));
        assert_decodes(&code, 6);
        assert_even_repair(&code, n / 2, &[], n - 1, 1);
    }
}

/// Three shards of S(3, 9) are a block, which has two free symbols, or a triangle with three.
#[test]
fn small_designs_serve_any_k() {
    for (keys, size) in [
        ("n=9,k=6,r=3,design=steiner,precode=nested", 24 - 3 - 1),
        ("n=9,k=6,r=3,design=steiner,precode=random", 24 - 3),
        ("n=9,k=6,r=3,design=steiner,precode=gabidulin", (24 - 3) * 3),
        // One shard holds four symbols.
        ("n=9,k=1,r=3,design=steiner", 4),
        // Three shards lie in one block at most.
        ("n=13,k=10,d=11,r=4,design=steiner", 26 - 1),
        ("n=13,k=10,d=11,r=4,design=steiner,precode=random", 26 - 1),
    ] {
        let code = code(&format!("layered:{keys}"));
        assert_eq!(code.data_sub_chunks(), size, "{code}");
        assert_decodes(&code, 286);
    }
    for precode in ["nested", "random", "gabidulin"] {
        for (k, d) in [(2, 6), (4, 6), (3, 5), (3, 4)] {
            let keys = format!("n=7,k={k},d={d},r=4,design=balanced,precode={precode}");
            assert_decodes(&code(&format!("layered:{keys}")), 35);
        }
    }
}

/// Every three shards lie in one block of S(3, 4, 8), so six helpers can share a repair evenly.
#[test]
fn a_design_that_is_not_built_in_can_be_listed() {
    let blocks = digits("0123 0145 0167 0246 0257 0347 0356 1247 1256 1346 1357 2345 2367 4567");
    let thrice = listed(&[&blocks[..]; 3].concat());
    let code = code(&format!("layered:n=8,k=5,d=6,design={thrice}"));
    assert_eq!((code.sub_chunks(), code.data_sub_chunks()), (21, 3 * (28 - 1)));
    assert_decodes(&code, 56);
    (1..8).for_each(|down| assert_even_repair(&code, 0, &[down], 6, 7));
}
