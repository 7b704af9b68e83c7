//! Slow arithmetic that shares nothing with any contender, and the checks built on it.

use super::Check;
use super::buffers::{DIRT, PERIOD};
use anyhow::{Result, bail};
use std::sync::LazyLock;

/// Rows of coefficients.
pub type Rows = Vec<Vec<u8>>;

static PRODUCTS: LazyLock<Vec<[u8; 256]>> = LazyLock::new(|| {
    let shift_and_add = |a: u8, b: u8| {
        (0..8).rev().fold(0u8, |sum, bit| (sum << 1) ^ ((sum >> 7) * 0x1d) ^ ((b >> bit & 1) * a))
    };
    (0..=255).map(|a| std::array::from_fn(|b| shift_and_add(a, b as u8))).collect()
});

fn mul(a: u8, b: u8) -> u8 {
    PRODUCTS[usize::from(a)][usize::from(b)]
}

fn div(a: u8, b: u8) -> u8 {
    (0..=255).find(|&quotient| mul(quotient, b) == a).unwrap_or(0)
}

fn pow(base: u8, exponent: usize) -> u8 {
    (0..exponent).fold(1, |product, _| mul(product, base))
}

/// The value at `x` of the polynomial that is 1 at `points[one]` and 0 at the other points.
fn lagrange(points: &[u8], one: usize, x: u8) -> u8 {
    let others = points.iter().filter(|&&point| point != points[one]);
    others.fold(1, |product, point| mul(product, div(x ^ point, points[one] ^ point)))
}

pub fn rows_from(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> u8) -> Rows {
    (0..rows).map(|i| (0..columns).map(|j| entry(i, j)).collect()).collect()
}

/// The parity rows of a named Reed-Solomon matrix, from its definition.
pub fn parity_rows(matrix: &str, k: usize, m: usize) -> Result<Rows> {
    let x = |i: usize| (k + i) as u8;
    let counting = |count: usize| (0..count).map(|point| point as u8).collect::<Vec<_>>();
    Ok(match matrix {
        "cauchy" => rows_from(m, k, |i, j| div(1, x(i) ^ j as u8)),
        "power" => rows_from(m, k, |i, j| pow(2, i * j)),
        "backblaze" => rows_from(m, k, |i, j| lagrange(&counting(k), j, x(i))),
        "jerasure" => rows_from(m, k, |i, j| match i {
            0 => 1,
            _ if i == m - 1 => div(x(0) ^ j as u8, x(0)),
            _ => div(mul(x(i), x(0) ^ j as u8), mul(x(0), x(i) ^ j as u8)),
        }),
        // In these two the sum of point^t * shard is 0 for t < m, which interpolation solves.
        "subspace" => {
            rows_from(m, k, |i, j| lagrange(&counting(m), i, (m.next_power_of_two() + j) as u8))
        }
        "hdfs-raid" => {
            let points: Vec<u8> = (0..m).map(|i| pow(2, i)).collect();
            rows_from(m, k, |i, j| lagrange(&points, i, pow(2, m + j)))
        }
        _ => bail!("no matrix is called {matrix}"),
    })
}

/// The first `lost` data shards, as rows over the other data shards and the first `lost` parities.
///
/// Any k shards of an MDS code can hold any bytes, so every contender can rebuild from the same
/// random inputs, whatever its matrix.
pub fn rebuild_rows(parity: &Rows, lost: usize) -> Rows {
    let mut system: Rows = (0..lost)
        .map(|i| parity[i].iter().copied().chain((0..lost).map(|j| u8::from(i == j))).collect())
        .collect();
    // No pivot is zero: every square part of an MDS matrix is invertible.
    for i in 0..lost {
        let pivot: Vec<u8> = system[i].iter().map(|&entry| div(entry, system[i][i])).collect();
        for row in &mut system {
            let factor = row[i];
            row.iter_mut().zip(&pivot).for_each(|(entry, &p)| *entry ^= mul(factor, p));
        }
        system[i] = pivot;
    }
    system.into_iter().map(|row| row[lost..].to_vec()).collect()
}

/// Checks that the first outputs are `rows` times the first inputs.
pub fn product(rows: Rows) -> Check<'static> {
    product_plus(0, rows)
}

/// Checks that `rows` times the first inputs was added to the first outputs.
pub fn accumulated(rows: Rows) -> Check<'static> {
    product_plus(DIRT, rows)
}

fn product_plus(start: u8, rows: Rows) -> Check<'static> {
    Box::new(move |inputs, outputs| {
        rows.iter().enumerate().all(|(i, row)| {
            let mut expected = vec![start; PERIOD];
            add_product(row, inputs, &mut expected);
            outputs[i].chunks(PERIOD).all(|chunk| expected.starts_with(chunk))
        })
    })
}

/// Adds `row` times the first inputs to `sums`, as far as both reach.
pub fn add_product(row: &[u8], inputs: &[&[u8]], sums: &mut [u8]) {
    for (j, &coefficient) in row.iter().enumerate() {
        let times = &PRODUCTS[usize::from(coefficient)];
        for (sum, &byte) in sums.iter_mut().zip(inputs[j]) {
            *sum ^= times[usize::from(byte)];
        }
    }
}

/// The standard CRC32C.
pub fn crc32c(bytes: &[u8]) -> u32 {
    static STEPS: LazyLock<[u32; 256]> = LazyLock::new(|| {
        let shift = |state: u32, _| (state >> 1) ^ ((state & 1) * 0x82f6_3b78);
        std::array::from_fn(|byte| (0..8).fold(byte as u32, shift))
    });
    let steps = &*STEPS;
    !bytes.iter().fold(!0, |state, &byte| (state >> 8) ^ steps[usize::from(state as u8 ^ byte)])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::{Arena, Contender, Effort, Footprint, measure, timer};
    use crate::results::Role;
    use std::time::Duration;

    fn times(rows: &Rows, column: &[u8]) -> Vec<u8> {
        let dot = |row: &Vec<u8>| row.iter().zip(column).fold(0, |sum, (&a, &b)| sum ^ mul(a, b));
        rows.iter().map(dot).collect()
    }

    #[test]
    fn the_reference_gives_published_parities_and_rebuilds_from_them() {
        let backblaze = parity_rows("backblaze", 4, 2).unwrap();
        assert_eq!(backblaze, [[0x1b, 0x1c, 0x12, 0x14], [0x1c, 0x1b, 0x14, 0x12]]);
        let hdfs = parity_rows("hdfs-raid", 10, 4).unwrap();
        assert_eq!(times(&hdfs, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]), [94, 182, 44, 207]);
        let survivors = [4, 5, 6, 7, 8, 9, 10, 94, 182, 44];
        assert_eq!(times(&rebuild_rows(&hdfs, 3), &survivors), [1, 2, 3]);
    }

    #[test]
    fn the_checksum_has_its_published_check_value() {
        assert_eq!(crc32c(b"123456789"), 0xe306_9283);
    }

    /// Measures a contender that should leave its one input in its output, by `check`.
    fn verdict(check: Check, call: impl Fn(&[u8], &mut [u8])) -> Result<(), String> {
        let timer = timer(|inputs, outputs| {
            call(inputs[0], outputs[0]);
            Ok(())
        });
        let contender = Contender::new(Role::Peer, "it", 1, timer, check);
        let footprint = Footprint::new(1, 1, 3 * PERIOD + 7);
        let effort = Effort { seeds: &[1], budget: Duration::ZERO };
        let timings = measure(&mut [contender], &mut Arena::default(), footprint, effort);
        timings.map(drop).map_err(|error| error.to_string())
    }

    #[test]
    fn a_wrong_contender_is_caught() {
        let copy = |from: &[u8], to: &mut [u8]| to.copy_from_slice(from);
        let add = |from: &[u8], to: &mut [u8]| to.iter_mut().zip(from).for_each(|(t, f)| *t ^= f);
        let one = || vec![vec![1]];
        assert_eq!(verdict(product(one()), copy), Ok(()));
        assert_eq!(verdict(accumulated(one()), add), Ok(()));

        let wrong = Err("it gave a wrong output with seed 1".to_owned());
        assert_eq!(verdict(product(one()), |_, _| ()), wrong);
        assert_eq!(verdict(product(one()), add), wrong);
        assert_eq!(verdict(accumulated(one()), copy), wrong);
        assert_eq!(verdict(product(vec![vec![2]]), copy), wrong);
        let flips_the_last_bit = |from: &[u8], to: &mut [u8]| {
            copy(from, to);
            to[to.len() - 1] ^= 1;
        };
        assert_eq!(verdict(product(one()), flips_the_last_bit), wrong);
    }
}
