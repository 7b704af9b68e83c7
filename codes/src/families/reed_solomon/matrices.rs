//! The parity matrices that other encoders use, and our own. Below, x_i is the element k + i.

use super::Places;
use crate::field::{Field, reciprocal};
use crate::matrix::Matrix;
use crate::span::Span;
use crate::{Error, Result};
use gf_kernels::Gf256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Named {
    /// 1 / (x_i + j).
    Cauchy,
    /// Parity i has the point i and data j the point m' + j, where m' is m rounded up to a power of
    /// two, and a codeword is orthogonal to every polynomial of degree below m. The parity points
    /// lie in a subspace, which makes every block of four columns dyadic.
    Subspace,
    /// Shard j is the value at the point j of one polynomial of degree below k.
    Backblaze,
    /// Cauchy, scaled so that its first row and column are ones, and with its last point at infinity.
    Jerasure,
    /// 2^(ij).
    Power,
    /// A shortened cyclic code with the roots 2^0 to 2^(m-1), parity in the low coefficients.
    HdfsRaid,
}

impl Named {
    pub const NAMES: [(&'static str, Self); 6] = [
        ("cauchy", Self::Cauchy),
        ("subspace", Self::Subspace),
        ("backblaze", Self::Backblaze),
        ("jerasure", Self::Jerasure),
        ("power", Self::Power),
        ("hdfs-raid", Self::HdfsRaid),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn parity(self, field: Field, k: usize, m: usize) -> Result<Matrix> {
        let span = if m == 0 { 0 } else { m.next_power_of_two() };
        let most = match self {
            Self::Subspace => field.size().saturating_sub(span - m),
            Self::HdfsRaid => field.size() - 1,
            _ => field.size(),
        };
        if k + m > most {
            let advice = Some(format!(
                "that is the limit of the {} matrix over {} with m = {m}",
                self.name(),
                field.name()
            ));
            return Err(Error::TooLarge { what: "shards", actual: k + m, limit: most, advice });
        }
        let element = |bits| field.element(bits);
        let elements = |range: std::ops::Range<usize>| range.map(element).collect::<Vec<_>>();
        let powers =
            |range: std::ops::Range<usize>| range.map(|t| element(2).pow(t)).collect::<Vec<_>>();
        let matrix = match self {
            Self::Cauchy => Matrix::from_fn(m, k, |i, j| reciprocal(element((k + i) ^ j))),
            Self::Subspace => {
                Matrix::lagrange(&elements(span..span + k), &elements(0..m)).transpose()
            }
            Self::Backblaze => Matrix::lagrange(&elements(k..k + m), &elements(0..k)),
            Self::Jerasure if m == 1 => Matrix::from_fn(m, k, |_, _| Gf256::ONE),
            Self::Jerasure => Matrix::from_fn(m, k, |i, j| {
                let row_factor = if i == m - 1 {
                    Gf256::ONE
                } else {
                    element(k + i) * reciprocal(element((k + i) ^ j))
                };
                row_factor * element(k ^ j) * reciprocal(element(k))
            }),
            Self::Power => Matrix::from_fn(m, k, |i, j| element(2).pow(i * j)),
            Self::HdfsRaid => remainders(&powers(0..m), k),
        };
        let is_mds = || match field {
            Field::Gf16 => matrix.is_superregular(),
            Field::Gf256 => matches!((k.min(m), k.max(m)), (..=3, _) | (4, ..=21) | (5, 5)),
        };
        if self == Self::Power && !is_mds() {
            return Err(Error::invalid_code(format!(
                "the power matrix cannot survive every loss of {m} shards at {k}+{m}; use matrix=cauchy"
            )));
        }
        Ok(matrix)
    }
}

/// Column u is x^(m+u) modulo the monic polynomial with these m roots.
fn remainders(roots: &[Gf256], k: usize) -> Matrix {
    let m = roots.len();
    let mut generator = vec![Gf256::ONE];
    for &root in roots {
        generator.insert(0, Gf256::ZERO);
        (1..generator.len()).for_each(|degree| {
            generator[degree - 1] = generator[degree - 1] + root * generator[degree]
        });
    }
    let times_x = |remainder: &Vec<Gf256>| {
        let shifted = |i: usize| i.checked_sub(1).map_or(Gf256::ZERO, |below| remainder[below]);
        Some((0..m).map(|i| shifted(i) + remainder[m - 1] * generator[i]).collect())
    };
    Matrix::from_rows(m, std::iter::successors(Some(generator[..m].to_vec()), times_x).take(k))
        .transpose()
}

/// How many losses the caller's matrix is proved to survive: m if it is a scaled Cauchy matrix, and
/// otherwise as many as a bounded search for dependent columns of [P | I] can vouch for.
pub(super) fn proved_tolerance(parity: &Matrix) -> usize {
    const MAX_WORK: usize = 1 << 23;
    let m = parity.height();
    let is_dense_row = m == 1 && !parity.entries().contains(&Gf256::ZERO);
    if is_dense_row || Places::of(parity).is_some() {
        return m;
    }
    let checks = Matrix::from_rows(m, parity.transpose().rows().chain(Matrix::identity(m).rows()));
    let mut budget = MAX_WORK;
    (1..=m)
        .take_while(|&size| all_independent(&checks, 0, size, &mut Span::new(m), &mut budget))
        .count()
}

/// Whether every `size` rows from `first` on extend `span`. False too if the budget runs out.
fn all_independent(
    rows: &Matrix,
    first: usize,
    size: usize,
    span: &mut Span,
    budget: &mut usize,
) -> bool {
    let rank = span.rank();
    size == 0
        || (first..=rows.height() - size).all(|row| {
            span.truncate(rank);
            *budget = budget.saturating_sub((rank + 1) * rows.width());
            *budget > 0
                && span.insert(rows.row(row))
                && all_independent(rows, row + 1, size - 1, span, budget)
        })
}
