//! The minimum-storage code: 2k - 2 <= d < n, α = d - k + 1.
//!
//! Shard i has the point x = i + s, where s = d - 2k + 2. The points below s are virtual shards of
//! zeros, which shorten the code with d = 2k - 2 to this one. With φ(x) the Lagrange basis of the
//! points 0², 1², .., (α - 1)² evaluated at x², and symmetric α x α matrices S1 and S2, the shard at
//! x is φ(x) M(x), where M(x) = S1 + x S2.
//!
//! The paper has φ = (1, x, .., x^(α-1)) and S1 + x^α S2, which needs distinct x^α. Squaring is one
//! to one, so giving S1 the even powers and S2 the odd ones lets every byte be a point.

use super::regenerate::{Regenerate, elements, parameters};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::{byte, reciprocal};
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::{MAX_SHARDS, Shape};
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// Each sub-chunk of a shard has a matrix of its own to prepare.
const MAX_COEFFICIENTS: usize = 1 << 19;

#[derive(Debug)]
struct Msr {
    n: usize,
    k: usize,
    d: usize,
    alpha: usize,
    /// s.
    virtual_shards: usize,
}

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, k, d) = parameters(string)?;
    let Some(virtual_shards) = (d + 2).checked_sub(2 * k) else {
        return Err(Error::invalid_code(format!(
            "pm-msr needs d >= 2k - 2 = {}, but d = {d}; clay and compound reach higher rates",
            2 * k - 2
        )));
    };
    let alpha = d - k + 1;
    Error::check_limit("field points (n + d - 2k + 2)", n + virtual_shards, MAX_SHARDS)?;
    Error::check_limit("coefficients (n * d * (d - k + 1))", n * d * alpha, MAX_COEFFICIENTS)?;
    Ok(Arc::new(Msr { n, k, d, alpha, virtual_shards }))
}

/// φ(x) for each x in `at`, in the Lagrange basis of these points.
fn phi(at: &[Gf256], basis: &[Gf256]) -> Coefficients {
    let squares = |points: &[Gf256]| points.iter().map(|&x| x * x).collect::<Vec<_>>();
    Coefficients::lagrange(&squares(at), &squares(basis))
}

impl Msr {
    fn points(&self, shards: &[usize]) -> Vec<Gf256> {
        elements(shards.iter().map(|shard| shard + self.virtual_shards))
    }

    /// The points of the virtual shards, and then of these.
    fn with_virtual(&self, shards: &[usize]) -> Vec<Gf256> {
        [elements(0..self.virtual_shards), self.points(shards)].concat()
    }

    /// The `wanted` shards from k `known` ones, whose sub-chunks are `values`.
    ///
    /// The code looks the same in the Lagrange basis of any α points, so decoding is encoding
    /// between two changes of basis. They cost nothing at the points that the bases share.
    fn derive(
        &self,
        program: &mut Program,
        known: &[usize],
        values: &[Value],
        wanted: &[usize],
    ) -> Vec<Value> {
        let (stored, points) = (elements(0..self.alpha), self.with_virtual(known));
        let basis = &points[..self.alpha];
        let (into_basis, out_of_basis) = (phi(basis, &stored), phi(&stored, basis));
        let mut shards = vec![vec![Value::Zero; self.alpha]; self.virtual_shards];
        shards.extend(values.chunks(self.alpha).map(|shard| program.apply(&into_basis, shard)));
        let derived = extend(program, &points, &shards, &self.points(wanted));
        derived.iter().flat_map(|shard| program.apply(&out_of_basis, shard)).collect()
    }
}

/// The shards at `targets` from those at α + 1 `points`, all in the basis y of the first α.
///
/// Shard j is then row j of M(y_j). Each entry of M is a line in x, and for j != t two of its values
/// are stored: `shards[j][t]` at y_j and `shards[t][j]` at y_t. The diagonal has one, and takes its
/// second from the last shard. So sub-chunk t needs only shard t, and sub-chunk t of the others.
fn extend(
    program: &mut Program,
    points: &[Gf256],
    shards: &[Vec<Value>],
    targets: &[Gf256],
) -> Vec<Vec<Value>> {
    let alpha = points.len() - 1;
    let (y, last) = (&points[..alpha], points[alpha]);
    let (phi_last, phi_targets) = (phi(&[last], y), phi(targets, y));
    let phi_last = phi_last.row(0);
    let mut derived = vec![Vec::with_capacity(alpha); targets.len()];
    for t in 0..alpha {
        let others = || (0..alpha).filter(|&j| j != t);
        let mut sources = vec![shards[alpha][t], shards[t][t]];
        sources.extend(others().flat_map(|j| [shards[j][t], shards[t][j]]));
        let rows = targets.iter().zip(phi_targets.rows()).map(|(&x, phi_x)| {
            let diagonal = phi_x[t] * reciprocal(last + y[t]);
            let of_last = diagonal * (x + y[t]) * reciprocal(phi_last[t]);
            let mut row = vec![of_last, diagonal * (x + last)];
            row.extend(others().flat_map(|j| {
                // Entry (j, t) counts at x, and again at `last`, to isolate the diagonal there.
                let weight =
                    |zero: Gf256| phi_x[j] * (x + zero) + of_last * phi_last[j] * (last + zero);
                [y[t], y[j]].map(|zero| weight(zero) * reciprocal(y[j] + y[t]))
            }));
            row
        });
        let column = program.apply(&Coefficients::from_rows(2 * alpha, rows), &sources);
        derived.iter_mut().zip(column).for_each(|(shard, value)| shard.push(value));
    }
    derived
}

impl Family for Msr {
    fn shape(&self) -> Shape {
        Shape { helpers: self.d, ..Shape::mds(self.n, self.k, self.alpha) }
    }

    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let shards: Vec<_> = (0..self.n).collect();
        let (known, parities) = shards.split_at(self.k);
        [data, &self.derive(program, known, data, parities)].concat()
    }

    fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let present: Vec<_> = (0..self.n).filter(|&shard| present[shard]).collect();
        let known = present.get(..self.k)?;
        let values: Vec<_> =
            known.iter().flat_map(|&shard| Value::shard(shard, self.alpha)).collect();
        Some(self.derive(program, known, &values, wanted))
    }

    fn repairs(&self, draft: &mut Draft, situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(self.repair(draft, situation).into_iter().collect())
    }
}

impl Regenerate for Msr {
    fn projection(&self, lost: usize) -> Coefficients {
        phi(&self.points(&[lost]), &elements(0..self.alpha))
    }

    /// With f the lost point, u = S1 φ(f) and v = S2 φ(f), the helper at x has sent φ(x) (u + x v),
    /// and each virtual shard zero. These 2α equations give the lost shard, u + f v.
    fn regenerate(
        &self,
        program: &mut Program,
        lost: usize,
        helpers: &[usize],
        sent: &[Value],
    ) -> Vec<Value> {
        let alpha = self.alpha;
        let over_u_and_v = |rows: Coefficients, points: &[Gf256]| {
            Coefficients::from_fn(points.len(), 2 * alpha, |i, j| {
                rows[(i, j % alpha)] * points[i].pow(j / alpha)
            })
        };
        let (points, f) = (self.with_virtual(helpers), byte(lost + self.virtual_shards));
        let weights = over_u_and_v(phi(&points, &elements(0..alpha)), &points)
            .express(&over_u_and_v(Coefficients::identity(alpha), &vec![f; alpha]))
            .expect("2α values determine a polynomial of lower degree");
        program.apply(&weights, &[&vec![Value::Zero; self.virtual_shards], sent].concat())
    }
}

impl fmt::Display for Msr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "pm-msr:n={},k={},d={}", self.n, self.k, self.d)
    }
}
