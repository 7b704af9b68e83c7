//! Recognising a generalized Reed-Solomon code from its parity matrix, and finding its points.
//!
//! Such a code gives each shard j a point z_j and a multiplier v_j, and its parity checks are the
//! vectors v_j g(z_j) for the polynomials g of degree below m. Its parity matrix is then a scaled
//! Cauchy matrix: 1 / P[i][j] = det(X_i, Y_j), where the pairs X_i and Y_j are the places of the
//! parity and the data shards on the projective line. Any one place can be sent to infinity.
//!
//! Roth and Lempel, "On MDS codes via Cauchy matrices", 1989.

use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::{byte, reciprocal};
use gf_kernels::Gf256;

/// Homogeneous coordinates on the projective line.
type Place = [Gf256; 2];

const INFINITY: Place = [Gf256::ONE, Gf256::ZERO];

/// The shards' places, which all differ.
#[derive(Debug)]
pub(crate) struct Places {
    /// Data, then parity.
    places: Vec<Place>,
    data_shards: usize,
}

/// The code as seen with one place at infinity. For a shard at that place, a check's entry is its
/// multiplier times the coefficient of degree m - 1, and its point means nothing.
#[derive(Debug)]
pub(crate) struct Points {
    pub points: Vec<Gf256>,
    pub multipliers: Vec<Gf256>,
}

fn det(a: Place, b: Place) -> Gf256 {
    a[0] * b[1] + a[1] * b[0]
}

/// `None` at infinity.
fn ratio(place: Place) -> Option<Gf256> {
    place[1].inverse().map(|inverse| place[0] * inverse)
}

impl Places {
    /// `None` if the code is of another kind, or has fewer than two parities.
    pub fn of(parity: &Coefficients) -> Option<Self> {
        let (m, k) = (parity.height(), parity.width());
        if m < 2 || parity.entries().contains(&Gf256::ZERO) {
            return None;
        }
        let wanted = |i: usize, j: usize| reciprocal(parity[(i, j)]);
        let mut places: Vec<Place>;
        if k == 1 {
            places = vec![INFINITY];
            places.extend((0..m).map(|i| [byte(i) * wanted(i, 0), wanted(i, 0)]));
        } else {
            places = (0..k).map(|j| [wanted(0, j), wanted(1, j)]).collect();
            let (first, second) = (places[0], places[1]);
            let scale = det(first, second).inverse()?;
            places.extend((0..m).map(|i| {
                [0, 1]
                    .map(|axis| scale * (wanted(i, 1) * first[axis] + wanted(i, 0) * second[axis]))
            }));
        }
        let fits = (0..m).all(|i| (0..k).all(|j| det(places[k + i], places[j]) == wanted(i, j)));
        let mut is_taken = [false; 257];
        let index = |place| ratio(place).map_or(256, |point| usize::from(point.get()));
        let differ =
            places.iter().all(|&place| !std::mem::replace(&mut is_taken[index(place)], true));
        (fits && differ).then_some(Self { places, data_shards: k })
    }

    /// With this shard at infinity. The points lie in the code's own field if k is 2 or more.
    pub fn seen_from(&self, shard: usize) -> Points {
        self.with_pole(self.places[shard])
    }

    /// With no shard at infinity. The points may lie anywhere in GF(2^8).
    pub fn finite(&self) -> Points {
        let mut line = (0..256).map(|x| [byte(x), Gf256::ONE]).chain([INFINITY]);
        let is_free = |pole: &Place| self.places.iter().all(|&at| det(*pole, at) != Gf256::ZERO);
        self.with_pole(line.find(is_free).expect("the line has more places than a code has shards"))
    }

    fn with_pole(&self, pole: Place) -> Points {
        let parities = &self.places[self.data_shards..];
        let origin = if pole[0] == Gf256::ZERO { INFINITY } else { [Gf256::ZERO, Gf256::ONE] };
        let locate = |&place: &Place| {
            let others = parities.iter().filter(|&&parity| parity != place);
            let weight = reciprocal(others.map(|&parity| det(parity, place)).product());
            let (above, below) = (det(origin, place), det(pole, place));
            let scale = if below == Gf256::ZERO { above } else { below };
            (above * reciprocal(scale), weight * scale.pow(parities.len() - 1))
        };
        let (points, multipliers) = self.places.iter().map(locate).unzip();
        Points { points, multipliers }
    }
}
