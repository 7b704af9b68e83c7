//! The parity matrices that other encoders use, and our own.

use super::points::Places;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::span::Span;
use crate::algebra::symbols::{Field, reciprocal};
use crate::error::{Error, Result};
use gf_kernels::Gf256;

/// Which Reed-Solomon code to use. All survive any m losses, but their parity differs: to read or
/// write another product's shards, take its matrix. Decoding with the wrong one gives wrong bytes.
///
/// In a code string it is `matrix=`, in lower case. Below, parity i is a sum over the data shards
/// j, and x_i is the element k + i.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParityMatrix {
    /// ISA-L's `gf_gen_cauchy1_matrix`, Hadoop 3's `RS` policies, Swift's `isa_l_rs_cauchy`, and
    /// Ceph's `isa` plugin with `technique=cauchy`. The entries are 1 / (x_i + j).
    #[default]
    Cauchy,
    /// gfec's own, and its fastest with three or four parities.
    ///
    /// Parity i has the point i and data j the point m' + j, where m' is m rounded up to a power of
    /// two, and a codeword is orthogonal to every polynomial of degree below m. The parity points
    /// lie in a subspace, which makes every block of four columns dyadic.
    Subspace,
    /// MinIO, klauspost/reedsolomon by default, the crate reed-solomon-erasure, and Backblaze's
    /// JavaReedSolomon. Shard j is the value at the point j of one polynomial of degree below k.
    Backblaze,
    /// Jerasure's `reed_sol_van` with w = 8, which is Ceph's default. It is Cauchy, scaled so that
    /// its first row and column are ones, and with its last point at infinity.
    Jerasure,
    /// RAID-6, ISA-L's `gf_gen_rs_matrix`, and Ceph's `isa` plugin by default. The entries are
    /// 2^(ij), and the shapes at which that cannot survive every loss are refused.
    Power,
    /// HDFS-RAID, whose repair the papers study: a shortened cyclic code with the roots 2^0 to
    /// 2^(m-1), and the parity in the low coefficients.
    HdfsRaid,
}

impl ParityMatrix {
    pub(crate) const NAMES: [(&'static str, Self); 6] = [
        ("cauchy", Self::Cauchy),
        ("subspace", Self::Subspace),
        ("backblaze", Self::Backblaze),
        ("jerasure", Self::Jerasure),
        ("power", Self::Power),
        ("hdfs-raid", Self::HdfsRaid),
    ];

    pub(crate) fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub(crate) fn parity(self, field: Field, k: usize, m: usize) -> Result<Coefficients> {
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
            Self::Cauchy => Coefficients::from_fn(m, k, |i, j| reciprocal(element((k + i) ^ j))),
            Self::Subspace => {
                Coefficients::lagrange(&elements(span..span + k), &elements(0..m)).transpose()
            }
            Self::Backblaze => Coefficients::lagrange(&elements(k..k + m), &elements(0..k)),
            Self::Jerasure if m == 1 => Coefficients::from_fn(m, k, |_, _| Gf256::ONE),
            Self::Jerasure => Coefficients::from_fn(m, k, |i, j| {
                let row_factor = if i == m - 1 {
                    Gf256::ONE
                } else {
                    element(k + i) * reciprocal(element((k + i) ^ j))
                };
                row_factor * element(k ^ j) * reciprocal(element(k))
            }),
            Self::Power => Coefficients::from_fn(m, k, |i, j| element(2).pow(i * j)),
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
fn remainders(roots: &[Gf256], k: usize) -> Coefficients {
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
    Coefficients::from_rows(
        m,
        std::iter::successors(Some(generator[..m].to_vec()), times_x).take(k),
    )
    .transpose()
}

/// How many losses the caller's matrix is proved to survive: m if it is a scaled Cauchy matrix, and
/// otherwise as many as a bounded search for dependent columns of [P | I] can vouch for.
pub(super) fn proved_tolerance(parity: &Coefficients) -> usize {
    const MAX_WORK: usize = 1 << 23;
    let m = parity.height();
    let is_dense_row = m == 1 && !parity.entries().contains(&Gf256::ZERO);
    if is_dense_row || Places::of(parity).is_some() {
        return m;
    }
    let checks = Coefficients::from_rows(
        m,
        parity.transpose().rows().chain(Coefficients::identity(m).rows()),
    );
    let mut budget = MAX_WORK;
    (1..=m)
        .take_while(|&size| all_independent(&checks, 0, size, &mut Span::new(m), &mut budget))
        .count()
}

/// Whether every `size` rows from `first` on extend `span`. False too if the budget runs out.
fn all_independent(
    rows: &Coefficients,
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
