//! The schemes kept in `schemes.txt`, from searches too long to repeat for each repair.
//!
//! A line holds helpers' points and polynomials, with the lost shard at infinity. It serves any code
//! whose helpers' points an affine map takes into those, whatever its matrix is called.

use super::polynomial::{columns, combine};
use super::problem::Problem;
use crate::algebra::bits::{Column, rank, unpack};
use crate::algebra::symbols::{Field, reciprocal};
use crate::families::reed_solomon::points::Points;
use gf_kernels::Gf256;
use std::sync::LazyLock;

pub(crate) const TABLE: &str = include_str!("schemes.txt");

struct Entry {
    points: Vec<Gf256>,
    /// Lowest degree first.
    coefficients: Vec<Column>,
    /// For each element, the bits that a helper there sends, or `None` if it is not among `points`.
    bits: [Option<u8>; 256],
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    TABLE.lines().filter(|line| !line.starts_with('#')).filter_map(Entry::parse).collect()
});

impl Entry {
    fn parse(line: &str) -> Option<Self> {
        // The code, the lost shard and the cost are there for the reader.
        let mut words = line.split_whitespace().skip(3);
        let point = |text| u8::from_str_radix(text, 16).ok().map(Gf256::new);
        let points = words.next()?.split(',').map(point).collect::<Option<Vec<_>>>()?;
        let coefficients = words.map(|word| u64::from_str_radix(word, 16).ok().map(unpack));
        let coefficients = coefficients.collect::<Option<_>>()?;
        let mut entry = Self { points, coefficients, bits: [None; 256] };
        for &point in &entry.points {
            entry.bits[usize::from(point.get())] = Some(rank(&entry.values(point)) as u8);
        }
        Some(entry)
    }

    fn values(&self, point: Gf256) -> Column {
        combine(&self.coefficients, (0..).map(|degree| point.pow(degree)))
    }

    /// The cheapest map z -> scale * z + offset that takes every helper to one of the points.
    fn fit(&self, problem: &Problem, seen: &Points, helpers: &[usize]) -> Option<Fit<'_>> {
        let (first, second) = (seen.points[helpers[0]], seen.points[helpers[1]]);
        let pairs = self.points.iter().flat_map(|&a| self.points.iter().map(move |&b| (a, b)));
        let fits = pairs.filter(|(a, b)| a != b).filter_map(|(a, b)| {
            let scale = (a + b) * reciprocal(first + second);
            let offset = a + scale * first;
            let price = |&helper: &usize| {
                let bits = self.bits[usize::from((scale * seen.points[helper] + offset).get())];
                Some(problem.weights[helper] * u64::from(bits?))
            };
            let price = helpers.iter().map(price).sum::<Option<u64>>()?;
            Some(Fit { entry: self, helpers: helpers.len(), scale, offset, price })
        });
        fits.min_by_key(|fit| fit.price)
    }
}

struct Fit<'a> {
    entry: &'a Entry,
    helpers: usize,
    scale: Gf256,
    offset: Gf256,
    price: u64,
}

/// The cheapest stored scheme that fits, and whether it was made for just these helpers.
pub(crate) fn look_up(problem: &Problem, seen: &Points) -> Option<(Vec<Column>, bool)> {
    if problem.code.field != Field::Gf256 {
        return None;
    }
    let fits = ENTRIES.iter().filter_map(|entry| {
        let count = problem.code.parity.width() + entry.coefficients.len() - 1;
        let helpers = problem.helpers.get(..count).filter(|_| count <= entry.points.len())?;
        entry.fit(problem, seen, helpers)
    });
    let fits: Vec<_> = fits.collect();
    let is_exact = |fit: &Fit| [fit.entry.points.len(), problem.helpers.len()] == [fit.helpers; 2];
    let &Fit { entry, helpers, scale, offset, .. } = fits.iter().min_by_key(|fit| fit.price)?;
    let helpers = &problem.helpers[..helpers];
    let values: Vec<_> =
        helpers.iter().map(|&helper| entry.values(scale * seen.points[helper] + offset)).collect();
    let degree = entry.coefficients.len() - 1;
    let leading = entry.coefficients[degree].map(|top| top * scale.pow(degree));
    Some((columns(seen, (problem.lost, leading), helpers, &values), fits.iter().any(is_exact)))
}
