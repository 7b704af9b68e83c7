//! The stand-in against a slow reference. `against_isal.c` compares it with ISA-L itself.

use fastrand::Rng;
use gfec_isal::*;
use std::ptr::{null, null_mut};

fn times(a: u8, b: u8, modulus: u16) -> u8 {
    let step = |sum: u16, bit: u8| {
        let doubled = if sum & 0x80 == 0 { sum << 1 } else { sum << 1 ^ modulus };
        doubled ^ u16::from(a * (b >> bit & 1))
    };
    (0..8).rev().fold(0, step) as u8
}

fn bytes(random: &mut Rng, len: usize) -> Vec<u8> {
    (0..len).map(|_| random.u8(..)).collect()
}

/// One call on buffers that are offsets into one block of memory, so that they may overlap and a
/// stray write shows.
struct Case {
    memory: Vec<u8>,
    len: usize,
    sources: Vec<usize>,
    targets: Vec<usize>,
    matrix: Vec<u8>,
    modulus: u16,
}

impl Case {
    fn new(random: &mut Rng, k: usize, rows: usize, len: usize) -> Self {
        let start = |index: usize| 1 + index * (len + len % 2);
        Self {
            memory: bytes(random, start(k + rows) + 64),
            len,
            sources: (0..k).map(start).collect(),
            targets: (k..k + rows).map(start).collect(),
            matrix: bytes(random, k * rows),
            modulus: 0x11d,
        }
    }

    fn tables(&self) -> Vec<u8> {
        let nibbles = || (0..16).chain((0..16).map(|nibble| nibble << 4));
        self.matrix
            .iter()
            .flat_map(|&c| nibbles().map(move |x| times(c, x, self.modulus)))
            .collect()
    }

    /// The memory after the targets are overwritten, or have one source's share added.
    fn expected(&self, only: Option<usize>) -> Vec<u8> {
        let (k, mut after) = (self.sources.len(), self.memory.clone());
        for (row, &target) in self.targets.iter().enumerate() {
            for at in 0..self.len {
                let term = |j: usize| {
                    times(self.matrix[row * k + j], self.memory[self.sources[j] + at], self.modulus)
                };
                after[target + at] = match only {
                    Some(j) => after[target + at] ^ term(j),
                    None => (0..k).fold(0, |sum, j| sum ^ term(j)),
                };
            }
        }
        after
    }

    /// The memory after `call`, which gets the sources' pointers and then the targets'.
    fn after(&self, call: impl FnOnce(&[*mut u8])) -> Vec<u8> {
        let mut memory = self.memory.clone();
        let base = memory.as_mut_ptr();
        let starts = self.sources.iter().chain(&self.targets);
        call(&starts.map(|&start| base.wrapping_add(start)).collect::<Vec<_>>());
        memory
    }

    /// Checks every function that fits the shape.
    fn check(&self, tables: &[u8]) {
        let (columns, t) = (self.sources.len(), tables.as_ptr());
        let [len, k, rows] = [self.len, columns, self.targets.len()].map(|number| number as i32);
        let same = |name: &str, only, call: &dyn Fn(&[*mut u8])| {
            let expected = self.expected(only);
            // Short buffers meet new tables unprepared, then prepare them, then find them cached.
            for time in 1..=3 {
                assert!(self.after(call) == expected, "{name} {time}, {k}+{rows}, {len} bytes");
            }
        };
        // SAFETY: every buffer lies within the memory, and there are k * rows tables.
        unsafe {
            same("encode", None, &|p| {
                ec_encode_data(len, k, rows, t, p.as_ptr().cast(), p[columns..].as_ptr());
            });
            if rows == 1 {
                same("dot", None, &|p| gf_vect_dot_prod(len, k, t, p.as_ptr().cast(), p[columns]));
            }
            if (k, rows) == (1, 1) {
                same("mul", None, &|p| assert_eq!(gf_vect_mul(len, t, p[0], p[1]), -len & 31));
            }
            for j in (0..columns).rev().step_by(columns / 3 + 1) {
                same("update", Some(j), &|p| {
                    ec_encode_data_update(len, k, rows, j as i32, t, p[j], p[columns..].as_ptr());
                });
                if rows == 1 {
                    same("mad", Some(j), &|p| gf_vect_mad(len, k, j as i32, t, p[j], p[columns]));
                }
            }
        }
    }
}

#[test]
fn products_match_at_every_shape_and_length() {
    let mut random = Rng::with_seed(1);
    for (k, rows) in [(0, 2), (1, 1), (3, 1), (4, 2), (10, 4), (9, 7), (40, 3)] {
        for len in [1, 31, 32, 64, 65, 1000, 4200] {
            let case = Case::new(&mut random, k, rows, len);
            case.check(&case.tables());
        }
    }
}

#[test]
fn sides_may_pass_256() {
    let mut random = Rng::with_seed(2);
    for (k, rows, len) in [(256, 2, 70), (257, 1, 8300), (2, 257, 200), (260, 258, 5)] {
        let case = Case::new(&mut random, k, rows, len);
        case.check(&case.tables());
    }
}

#[test]
fn buffers_may_be_shared() {
    let mut random = Rng::with_seed(3);
    for (k, rows) in [(1, 1), (2, 1), (5, 3), (3, 9)] {
        for len in [1, 100, 9001] {
            let sharings: [fn(&mut Case); 5] = [
                |case| case.targets[0] = *case.sources.last().unwrap(),
                |case| case.sources[0] = *case.sources.last().unwrap(),
                |case| case.targets[0] = *case.targets.last().unwrap(),
                |case| case.targets[0] = case.sources[0] - 1,
                |case| {
                    // The target's last byte is the source's first.
                    case.sources[0] = case.targets[0];
                    case.targets[0] -= case.len - 1;
                },
            ];
            for share in sharings {
                let mut case = Case::new(&mut random, k, rows, len);
                share(&mut case);
                case.check(&case.tables());
            }
        }
    }
}

#[test]
fn tables_rewritten_in_place_take_effect() {
    let mut random = Rng::with_seed(4);
    let mut case = Case::new(&mut random, 6, 3, 64);
    let mut tables = case.tables();
    for round in 0..600 {
        case.matrix[round % 18] = random.u8(..);
        // SAFETY: 18 coefficients and 18 tables.
        unsafe { ec_init_tables(6, 3, case.matrix.as_ptr(), tables.as_mut_ptr()) };
        case.check(&tables);
    }
}

#[test]
fn the_same_tables_may_be_read_in_another_shape() {
    let mut random = Rng::with_seed(5);
    for (k, rows) in [(6, 2), (2, 6), (4, 3), (12, 1), (1, 12)] {
        let case = Case { matrix: vec![7; 12], ..Case::new(&mut random, k, rows, 100) };
        case.check(&case.tables());
    }
}

#[test]
fn tables_of_another_polynomial_work() {
    let mut case = Case::new(&mut Rng::with_seed(6), 5, 2, 100);
    for modulus in [0x11d, 0x11b] {
        case.modulus = modulus;
        case.check(&case.tables());
    }
}

#[test]
fn raid_parities_are_written_and_checked() {
    type Raid = unsafe extern "C" fn(i32, i32, *const *mut u8) -> i32;
    let mut random = Rng::with_seed(7);
    for (rows, write, check) in [(1, xor_gen as Raid, xor_check as Raid), (2, pq_gen, pq_check)] {
        for (k, len) in [(2, 32), (10, 4128), (256, 96), (300, 96)] {
            let mut case = Case::new(&mut random, k, rows, len);
            let powers = std::iter::successors(Some(1), |&power| Some(times(power, 2, 0x11d)));
            case.matrix = vec![1; k].into_iter().chain(powers).take(rows * k).collect();
            // SAFETY: every buffer lies within the memory.
            let call = |it: Raid, p: &[*mut u8]| unsafe { it(p.len() as _, len as _, p.as_ptr()) };
            let written = case.after(|p| assert_eq!(call(write, p), 0));
            assert!(written == case.expected(None));
            case.memory = written;
            case.after(|p| assert_eq!(call(check, p), 0));
            for start in [case.sources[0], case.sources[k - 1], case.targets[rows - 1]] {
                case.memory[start + len - 1] ^= 1;
                case.after(|p| assert_eq!(call(check, p), 1));
                case.memory[start + len - 1] ^= 1;
            }
            case.targets[0] = case.sources[1];
            assert!(case.after(|p| assert_eq!(call(write, p), 0)) == case.expected(None));
        }
    }
}

#[test]
fn empty_and_negative_calls_touch_nothing() {
    // SAFETY: none of these calls may follow a pointer.
    unsafe {
        for none in [0, -1, i32::MIN] {
            ec_init_tables(none, 2, null(), null_mut());
            ec_encode_data(none, 4, 2, null(), null(), null());
            ec_encode_data(64, 4, none, null(), null(), null());
            ec_encode_data_update(none, 4, 2, 0, null(), null(), null());
            gf_vect_dot_prod(none, 4, null(), null(), null_mut());
            gf_vect_mad(none, 4, 0, null(), null(), null_mut());
            gf_gen_rs_matrix(null_mut(), none, 4);
            gf_gen_cauchy1_matrix(null_mut(), 4, none);
            assert_ne!(gf_vect_mul(none, null(), null(), null_mut()), 0);
            assert_eq!(gf_invert_matrix(null_mut(), null_mut(), none), 0);
            for raid in [xor_gen, xor_check, pq_gen, pq_check] {
                assert_eq!(raid(none, 64, null()), 1);
                assert_eq!(raid(4, none, null()), i32::from(none < 0));
            }
        }
    }
}

#[test]
fn an_inverse_undoes_its_matrix() {
    let mut generator = [0; 14 * 10];
    // SAFETY: 14 rows of 10.
    unsafe { gf_gen_cauchy1_matrix(generator.as_mut_ptr(), 14, 10) };
    let survivors = &generator[40..];
    let mut inverse = survivors.to_vec();
    let in_place = inverse.as_mut_ptr();
    // SAFETY: 10 rows of 10.
    assert_eq!(unsafe { gf_invert_matrix(in_place, in_place, 10) }, 0);
    for (i, j) in (0..100).map(|at| (at / 10, at % 10)) {
        let terms = (0..10).map(|t| times(survivors[i * 10 + t], inverse[t * 10 + j], 0x11d));
        assert_eq!(terms.fold(0, |sum, term| sum ^ term), u8::from(i == j));
    }
    // SAFETY: 2 rows of 2.
    assert_eq!(unsafe { gf_invert_matrix([1, 2, 2, 4].as_mut_ptr(), in_place, 2) }, -1);
}
