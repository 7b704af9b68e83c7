//! Prepared matrices, with every structure that the planner looks for.

use crate::backends;
use crate::guarded::{Guarded, LONGEST, PEELED, lengths, placements};
use crate::reference::{Random, combine, xor};
use gf_kernels::{Backend, ByteMap, Error, Gf256, Matrix};

/// Columns with each structure that `kinds` has a bit for, shuffled, and returned row by row.
pub fn structured(random: &mut Random, rows: usize, kinds: usize) -> Vec<Vec<ByteMap>> {
    let mut columns: Vec<Vec<ByteMap>> = Vec::new();
    for kind in (0..10).filter(|kind| kinds >> kind & 1 == 1) {
        let mut first: Vec<_> = (0..rows.next_multiple_of(4)).map(|_| random.map()).collect();
        let height = rows.min(4);
        match kind {
            // The rows of a unit block add up to one.
            0 | 2 => {
                first[0] = first[1..height].iter().fold(ByteMap::IDENTITY, |sum, &map| sum + map)
            }
            4 => first.fill(ByteMap::IDENTITY),
            5 => first[0] = ByteMap::IDENTITY,
            7 => first.fill(ByteMap::ZERO),
            8 => first.iter_mut().skip(1).for_each(|map| *map = ByteMap::ZERO),
            _ => {}
        }
        let width = [4, 4, 2, 2, 1, 1, 1, 1, 4, 2][kind];
        if rows == 3 && kind < 8 {
            // With three rows, each later column adds the first's sum to two of them.
            let sum = first[0] + first[1] + first[2];
            for changed in [0b000, 0b011, 0b101, 0b110].into_iter().take(width) {
                let entry = |row: usize| {
                    if changed >> row & 1 == 1 { first[row] + sum } else { first[row] }
                };
                columns.push((0..3).map(entry).collect());
            }
        } else {
            columns.extend(
                (0..width).map(|column| (0..rows).map(|row| first[row ^ column]).collect()),
            );
        }
    }
    for index in 0..columns.len() {
        columns.swap(index, random.below(index + 1));
    }
    (0..rows).map(|row| columns.iter().map(|column| column[row]).collect()).collect()
}

fn check(rows: &[Vec<ByteMap>], longest: usize, lengths: &[usize], buffers: &mut Vec<Guarded>) {
    let (width, mut random) = (rows[0].len(), Random(5));
    let data: Vec<_> = (0..width).map(|_| random.bytes(longest)).collect();
    let dirt = random.bytes(longest);
    let expected: Vec<_> = rows.iter().map(|row| combine(row, &data, longest)).collect();
    let accumulated: Vec<_> = expected.iter().map(|row| xor(row, &dirt)).collect();
    buffers.resize_with(buffers.len().max(width + rows.len()), Guarded::new);
    let (sources, targets) = buffers[..width + rows.len()].split_at_mut(width);
    let matrices: Vec<_> = backends()
        .into_iter()
        .map(|backend| (backend, Matrix::new(backend, rows.len(), width, &rows.concat()).unwrap()))
        .collect();
    for &len in lengths {
        for placement in placements(len) {
            sources.iter_mut().zip(&data).enumerate().for_each(|(index, (source, bytes))| {
                source.place(&bytes[..len], placement(len + index))
            });
            for (backend, matrix) in &matrices {
                let context = (backend, rows.len(), width, len);
                let hold = |targets: &[Guarded], rows: &[Vec<u8>]| {
                    targets.iter().zip(rows).all(|(target, row)| target.holds(&row[..len]))
                };
                targets
                    .iter_mut()
                    .enumerate()
                    .for_each(|(index, target)| target.place(&dirt[..len], placement(index)));
                matrix.accumulate(sources, targets).unwrap();
                assert!(hold(targets, &accumulated), "accumulate {context:?}");
                matrix.apply(sources, targets).unwrap();
                assert!(matrix.matches(sources, targets).unwrap(), "matches {context:?}");
                assert!(hold(targets, &expected), "apply {context:?}");
                if len > 0 {
                    let offset = [len - 1, random.below(len)][random.below(2)];
                    targets[random.below(rows.len())].as_mut()[offset] ^= 1 << random.below(8);
                    assert!(
                        !matrix.matches(sources, targets).unwrap(),
                        "missed byte {offset} {context:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn every_length_and_placement_for_every_loop() {
    let (mut random, mut buffers, lengths) = (Random(6), Vec::new(), lengths().collect::<Vec<_>>());
    for rows in 1..=4 {
        // Each set has a different first shape, and so a loop of its own.
        let sets = [
            0b0111_0000,
            0b0100_1111,
            0b0010_0101,
            0b0100_1000,
            0b0010_0100,
            0b0110_0000,
            0b10_0100_0000,
            0b01_0100_0000,
            0b01_0000_1010,
        ];
        for (index, kinds) in sets.into_iter().enumerate() {
            let lengths =
                Vec::from_iter(lengths.iter().copied().filter(|len| index < 2 || len % 7 == 1));
            check(&structured(&mut random, rows, kinds), LONGEST, &lengths, &mut buffers);
        }
    }
}

#[test]
fn every_head_before_aligned_steps() {
    let (mut random, mut buffers, lengths) = (Random(21), Vec::new(), Vec::from_iter(PEELED));
    let (blocks, one_source, dense) = (0b1010, 1 << 6, 0b10_0100_0000);
    for (rows, kinds) in [(4, blocks), (2, one_source), (1, dense), (5, dense)] {
        check(&structured(&mut random, rows, kinds), PEELED.end, &lengths, &mut buffers);
    }
    check(&[field_elements(2..7)], PEELED.end, &lengths, &mut buffers);
}

fn field_elements(values: impl Iterator<Item = u8>) -> Vec<ByteMap> {
    values.map(|value| Gf256::new(value.wrapping_mul(167)).into()).collect()
}

/// NEON multiplies these as polynomials, which is wrong for any other map.
#[test]
fn one_row_of_field_elements_or_nearly() {
    let mut buffers = Vec::new();
    check(&[field_elements(1..6)], LONGEST, &Vec::from_iter(lengths()), &mut buffers);
    check(&[field_elements(1..=255)], 1000, &[1000], &mut buffers);
    for width in 2..=17 {
        let mut row = field_elements(1..=width);
        check(&[row.clone()], 300, &[300], &mut buffers);
        let (column, mut wrong) = (usize::from(width) * 2 / 3, [0; 8]);
        wrong[usize::from(width) % 8] = 1;
        row[column] = row[column] + ByteMap::from_images(wrong);
        check(&[row], 300, &[300], &mut buffers);
    }
}

#[test]
fn every_length_and_placement_for_tall_passes() {
    let (mut random, mut buffers, lengths) = (Random(13), Vec::new(), Vec::from_iter(lengths()));
    for (rows, width) in [(5, 1), (5, 3), (6, 1), (6, 4)] {
        let matrix: Vec<Vec<_>> =
            (0..rows).map(|_| (0..width).map(|_| random.map()).collect()).collect();
        check(&matrix, LONGEST, &lengths, &mut buffers);
    }
}

#[test]
fn every_width_that_may_have_a_loop_of_its_own() {
    let (mut random, mut buffers) = (Random(19), Vec::new());
    let lengths = [64, 127, 128, 256, 300, 2100];
    for width in 2..=17 {
        for rows in 1..=4 {
            let matrix: Vec<Vec<_>> =
                (0..rows).map(|_| (0..width).map(|_| random.map()).collect()).collect();
            check(&matrix, 2100, &lengths, &mut buffers);
        }
        for quad in [0b01, 0b10].into_iter().filter(|_| width % 2 == 0) {
            let mut matrix = structured(&mut random, 4, if width % 4 == 2 { quad << 2 } else { 0 });
            for _ in 0..width / 4 {
                matrix
                    .iter_mut()
                    .zip(structured(&mut random, 4, quad))
                    .for_each(|(row, more)| row.extend(more));
            }
            check(&matrix, 2100, &lengths, &mut buffers);
        }
    }
}

#[test]
fn one_source_and_raid6_have_loops_of_their_own() {
    let (mut random, mut buffers, lengths) =
        (Random(12), Vec::new(), lengths().collect::<Vec<_>>());
    for rows in 1..=4 {
        check(&structured(&mut random, rows, 1 << 6), LONGEST, &lengths, &mut buffers);
    }
    let raid6 = |exponents: &[usize]| {
        vec![
            exponents.iter().map(|&exponent| Gf256::new(2).pow(exponent).into()).collect(),
            vec![ByteMap::IDENTITY; exponents.len()],
        ]
    };
    check(&raid6(&[2, 0, 3, 1]), LONGEST, &lengths, &mut buffers);
    for exponents in
        [vec![0, 1], vec![0, 1, 1], vec![1, 2, 3], (0..255).collect(), (0..256).collect()]
    {
        check(&raid6(&exponents), 200, &[200], &mut buffers);
    }
}

#[test]
fn any_mixture_of_structures() {
    let (mut random, mut buffers) = (Random(7), Vec::new());
    for rows in 1..=9 {
        for kinds in (0..10)
            .map(|kind| 1 << kind)
            .chain((0..20).map(|_| Random(random.below(1 << 30) as u64 + 1).below(1024)))
            .collect::<Vec<_>>()
        {
            let mut matrix = structured(&mut random, rows, kinds);
            matrix.rotate_left(random.below(4 * rows).min(rows));
            check(&matrix, 333, &[333], &mut buffers);
        }
    }
}

/// With so few values, columns repeat and blocks turn up by chance, whole and nearly whole.
#[test]
fn accidental_structure() {
    let (mut random, mut buffers) = (Random(8), Vec::new());
    let map = random.map();
    let values = [ByteMap::ZERO, ByteMap::IDENTITY, map, map + ByteMap::IDENTITY];
    for round in 0..300 {
        let (rows, width) = (1 + round % 5, random.below(24));
        let matrix: Vec<Vec<_>> = (0..rows)
            .map(|_| (0..width).map(|_| values[random.below(2 + round % 3)]).collect())
            .collect();
        check(&matrix, 70, &[70], &mut buffers);
    }
}

#[test]
fn the_widest_and_tallest_matrices_and_several_tiles() {
    let (mut random, mut buffers) = (Random(9), Vec::new());
    for (rows, width, lengths) in
        [(4, 256, [1, 65]), (6, 256, [1, 65]), (256, 2, [63, 64]), (7, 3, [4159, LONGEST])]
    {
        let matrix: Vec<Vec<_>> =
            (0..rows).map(|_| (0..width).map(|_| random.map()).collect()).collect();
        check(&matrix, lengths[1], &lengths, &mut buffers);
    }
}

#[test]
fn wrong_sizes_are_refused_untouched() {
    let backend = Backend::best();
    assert!(matches!(Matrix::new(backend, 257, 0, &[]), Err(Error::TooLarge { .. })));
    assert!(matches!(Matrix::new(backend, 1, usize::MAX, &[]), Err(Error::TooLarge { .. })));
    assert!(matches!(Matrix::new(backend, 2, 2, &[ByteMap::ZERO; 3]), Err(Error::Count { .. })));
    let matrix = Matrix::new(backend, 2, 1, &[ByteMap::IDENTITY; 2]).unwrap();
    let mut targets = [vec![9; 64], vec![9; 63]];
    assert!(matches!(matrix.apply(&[[0; 64]], &mut targets), Err(Error::Length { .. })));
    assert!(matches!(matrix.apply(&[[0; 64]; 2], &mut targets), Err(Error::Count { .. })));
    assert!(matches!(matrix.apply(&[[0; 64]], &mut targets[..1]), Err(Error::Count { .. })));
    assert_eq!(targets.concat(), [9; 127]);
}
