//! The rebuilding matrices of a generalized Reed-Solomon code, in closed form.
//!
//! Let U be the m shards that are not read. The check whose polynomial is zero at all of U but the
//! shard w involves only w and the k that are read. With W_j the multiplier v_j times the product of
//! z_j + z_u over every u in U other than j, that gives
//!
//! ```text
//! shard w = the sum over the shards j that are read of W_j / (W_w (z_j + z_w)) times shard j
//! ```
//!
//! In logarithms it is a few additions for each entry, where elimination takes m products.

use super::points::Points;
use crate::algebra::coefficients::Coefficients;
use gf_kernels::Gf256;

/// The nonzero elements.
const ORDER: usize = 255;

/// 2 to the power of each index, which may be a sum of three logarithms.
static POWERS: [Gf256; 1024] = {
    let (mut powers, mut exponent) = ([Gf256::ONE; 1024], 0);
    while exponent < powers.len() {
        powers[exponent] = Gf256::new(2).pow(exponent);
        exponent += 1;
    }
    powers
};

#[derive(Debug)]
pub(crate) struct Interpolation {
    /// The logarithm of each v_j.
    multipliers: Vec<u16>,
    /// Row u has the logarithm of each z_j + z_u, and 0 where j = u.
    distances: Vec<u8>,
}

impl Interpolation {
    /// No point is at infinity.
    pub fn new(Points { points, multipliers }: &Points) -> Self {
        let mut logarithms = [0; 256];
        (0..ORDER)
            .for_each(|exponent| logarithms[usize::from(POWERS[exponent].get())] = exponent as u8);
        let log = |element: Gf256| logarithms[usize::from(element.get())];
        let mut distances = Vec::with_capacity(points.len() * points.len());
        points.iter().for_each(|&u| distances.extend(points.iter().map(|&j| log(j + u))));
        Self { multipliers: multipliers.iter().map(|&v| log(v).into()).collect(), distances }
    }

    /// The matrix from k shards that are `read`, in rising order, to others that are `wanted`.
    pub fn matrix(&self, read: &[usize], wanted: &[usize]) -> Coefficients {
        let n = self.multipliers.len();
        let distances = |shard: usize| &self.distances[shard * n..][..n];
        // At most 256 logarithms are added, so 16 bits hold the sum.
        let (mut weights, mut rest) = (self.multipliers.clone(), read.iter().peekable());
        for unread in (0..n).filter(|shard| rest.next_if_eq(&shard).is_none()) {
            weights
                .iter_mut()
                .zip(distances(unread))
                .for_each(|(weight, &log)| *weight += u16::from(log));
        }
        weights.iter_mut().for_each(|weight| *weight %= ORDER as u16);
        let mut matrix = Coefficients::zero(wanted.len(), read.len());
        for (row, &w) in wanted.iter().enumerate() {
            let (distances, divisors) = (distances(w), 2 * ORDER - usize::from(weights[w]));
            for (entry, &j) in matrix.row_mut(row).iter_mut().zip(read) {
                *entry = POWERS[(usize::from(weights[j]) + divisors - usize::from(distances[j]))
                    % POWERS.len()];
            }
        }
        matrix
    }
}
