//! The tradeoff between storage and repair traffic, in exact fractions of the object.
//!
//! Each shard stores α, any k shards decode, and a repair takes β from each of d helpers, γ = dβ in
//! all. If k shards were rebuilt one after another, the one with i before it holds at most
//! min(α, (d - i)β) that they do not. So the object can be no larger than the sum of these, and
//! functional repair reaches that size.
//!
//! Dimakis, Godfrey, Wu, Wainwright and Ramchandran, "Network coding for distributed storage
//! systems", 2010, Theorem 1.
//!
//! ```
//! use gf_codes::tradeoff::{Fraction, Tradeoff};
//!
//! let curve = Tradeoff::new(5, 9)?;
//! assert_eq!(curve.msr().storage(), Fraction::new(1, 5));
//! assert_eq!(curve.msr().traffic(), Fraction::new(9, 25));
//!
//! // To repair with a third of the object, each shard must hold 11/54 of it.
//! assert_eq!(curve.threshold(Fraction::new(1, 3))?, Some(Fraction::new(11, 54)));
//! assert_eq!(curve.threshold(Fraction::new(1, 4))?, None);
//! # Ok::<(), gf_codes::Error>(())
//! ```

use crate::error::{Error, Result};
use crate::stripe::shape::MAX_SHARDS;
use num_rational::Ratio;

/// An exact share of the object. It is the type of `num-rational` 0.4, whose constructor and division
/// panic on a zero denominator.
pub type Fraction = Ratio<u64>;

/// Has room for any [`Fraction`] times the curve's own numbers, which are below 2^48.
type Wide = Ratio<u128>;

/// The least storage for each amount of repair traffic, for one k and d.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tradeoff {
    k: u64,
    d: u64,
}

/// A point on the curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    traffic: Fraction,
    storage: Fraction,
}

impl Point {
    /// γ: what all the helpers send in one repair.
    pub fn traffic(self) -> Fraction {
        self.traffic
    }

    /// α: what one shard stores.
    pub fn storage(self) -> Fraction {
        self.storage
    }

    /// `(traffic, storage)`, rounded for drawing.
    pub fn to_f64(self) -> (f64, f64) {
        let round = |share: Fraction| *share.numer() as f64 / *share.denom() as f64;
        (round(self.traffic), round(self.storage))
    }
}

impl Tradeoff {
    /// The curve for codes that decode from any `k` shards and repair from `d` helpers.
    ///
    /// # Errors
    /// Unless `1 <= k <= d <= 255`.
    pub fn new(k: usize, d: usize) -> Result<Self, Error> {
        Error::check_limit("helpers", d, MAX_SHARDS - 1)?;
        if k == 0 || k > d {
            return Err(Error::invalid_argument(format!(
                "k must be from 1 to d, but k = {k} and d = {d}"
            )));
        }
        Ok(Self { k: k as u64, d: d as u64 })
    }

    /// The minimum-storage point: α = 1/k, with the least traffic that this allows.
    pub fn msr(self) -> Point {
        self.corner(0)
    }

    /// The minimum-bandwidth point, at which a repair sends just one shard's worth.
    pub fn mbr(self) -> Point {
        self.corner(self.k - 1)
    }

    /// The k corners, from [`msr`](Self::msr) to [`mbr`](Self::mbr). The curve is straight between them.
    pub fn corners(self) -> Vec<Point> {
        (0..self.k).map(|i| self.corner(i)).collect()
    }

    /// The threshold function: the least storage with which repair needs no more than `traffic`, or
    /// `None` if no storage is enough.
    ///
    /// # Errors
    /// If the denominator is zero, or the exact answer does not fit in a [`Fraction`].
    pub fn threshold(self, traffic: Fraction) -> Result<Option<Fraction>, Error> {
        interpolate(&self.corners(), traffic)
    }

    /// The storage needed at `traffic` when part of the object is kept in an MSR code and the rest
    /// in an MBR code, or `None` if no mixture sends so little. It is never below the threshold.
    ///
    /// # Errors
    /// As for [`threshold`](Self::threshold).
    pub fn space_sharing(self, traffic: Fraction) -> Result<Option<Fraction>, Error> {
        interpolate(&[self.msr(), self.mbr()], traffic)
    }

    /// The most sub-chunks that an object can have if a shard stores `alpha` and each helper sends
    /// `beta`.
    pub fn capacity(self, alpha: u32, beta: u32) -> u64 {
        (0..self.k).map(|i| u64::from(alpha).min((self.d - i) * u64::from(beta))).sum()
    }

    /// Where α = (d - k + 1 + i)β: the paper's γ = f(i).
    fn corner(self, i: u64) -> Point {
        let alpha = self.d - self.k + 1 + i;
        let object = self.capacity(alpha as u32, 1);
        Point { traffic: Fraction::new(self.d, object), storage: Fraction::new(alpha, object) }
    }
}

/// The height at `traffic` of the line through `points`, whose traffic falls. It is level beyond the
/// first, and ends at the last.
fn interpolate(points: &[Point], traffic: Fraction) -> Result<Option<Fraction>> {
    if *traffic.denom() == 0 {
        return Err(Error::invalid_argument("the traffic's denominator is zero"));
    }
    let (right, left) = match points.iter().position(|point| point.traffic <= traffic) {
        None => return Ok(None),
        Some(0) => return Ok(Some(points[0].storage)),
        Some(index) => (points[index - 1], points[index]),
    };
    let wide = |share: Fraction| Wide::new((*share.numer()).into(), (*share.denom()).into());
    let slope = wide((left.storage - right.storage) / (right.traffic - left.traffic));
    let intercept = wide(left.storage) + slope * wide(left.traffic);
    let storage = intercept - slope * wide(traffic);
    match (u64::try_from(*storage.numer()), u64::try_from(*storage.denom())) {
        (Ok(numerator), Ok(denominator)) => Ok(Some(Fraction::new(numerator, denominator))),
        _ => Err(Error::invalid_argument(format!(
            "the storage at traffic {traffic} is {storage}, which does not fit in 64 bits"
        ))),
    }
}
