//! Large stripes, whose targets are stored past the caches if they are found in none.

use crate::backends;
use crate::matrices::structured;
use crate::reference::{Random, combine};
use gf_kernels::{ByteMap, Matrix};

const FOOTPRINT: usize = 8 << 20;
/// The bytes repeat after this prime, so that the slow reference has little to do.
const PERIOD: usize = 331;
const DIRT: u8 = 0xa5;

#[test]
fn large_stripes_at_any_alignment() {
    let mut random = Random(14);
    let (blocks, one_source, dense) = (0b0100_1111, 1 << 6, 0b10_0100_0000);
    for (rows, kinds) in [(4, blocks), (2, one_source), (5, dense)] {
        let matrix = structured(&mut random, rows, kinds);
        // How far the last target is from the start of a line.
        for offset in [0, 16] {
            check(&matrix, FOOTPRINT, offset, &mut random);
        }
    }
}

#[test]
fn wide_stripes_whose_sources_are_taken_in_groups() {
    let mut random = Random(20);
    for (rows, width) in [(1, 21), (3, 37)] {
        let matrix: Vec<Vec<_>> =
            (0..rows).map(|_| (0..width).map(|_| random.map()).collect()).collect();
        check(&matrix, 2 << 20, 16, &mut random);
    }
}

fn check(rows: &[Vec<ByteMap>], footprint: usize, offset: usize, random: &mut Random) {
    let width = rows[0].len();
    let len = (footprint / (width + rows.len())).next_multiple_of(256) + 64 + 7;
    let stretch = |period: &Vec<u8>| period.repeat(len.div_ceil(PERIOD))[..len].to_vec();
    let periods = Vec::from_iter((0..width).map(|_| random.bytes(PERIOD)));
    let sources = Vec::from_iter(periods.iter().map(stretch));
    let expected = Vec::from_iter(rows.iter().map(|row| stretch(&combine(row, &periods, PERIOD))));
    for backend in backends() {
        let mut buffers = vec![vec![DIRT; len + 128]; rows.len()];
        let mut starts =
            Vec::from_iter(buffers.iter().map(|buffer| buffer.as_ptr().align_offset(64)));
        starts[rows.len() - 1] += offset;
        let places = buffers.iter_mut().zip(&starts);
        let mut targets =
            Vec::from_iter(places.map(|(buffer, &start)| &mut buffer[start..][..len]));
        let matrix = Matrix::new(backend, rows.len(), width, &rows.concat()).unwrap();
        matrix.apply(&sources, &mut targets).unwrap();
        assert!(targets == expected, "{backend}, {} rows, offset {offset}", rows.len());
        for (buffer, start) in buffers.iter().zip(starts) {
            assert!(buffer[..start].iter().chain(&buffer[start + len..]).all(|&byte| byte == DIRT));
        }
    }
}
