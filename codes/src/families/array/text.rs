//! Reading the array codes' strings, and choosing the prime.

use super::evenodd::lines::EvenOdd;
use super::evenodd::mds::is_mds;
use super::groups::MAX_PRIME;
use super::rdp::Rdp;
use super::xcode::XCode;
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;
use crate::families::family::Family;
use crate::stripe::shape::MAX_SHARDS;
use std::ops::RangeInclusive;
use std::sync::Arc;

pub(crate) fn parse_evenodd(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let sizes = Sizes::parse(string, 2..=5, 0)?;
    let p = sizes.prime(|p| is_mds(p, sizes.m))?;
    checked(EvenOdd::extended(sizes.k, sizes.m, p))
}

pub(crate) fn parse_star(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let sizes = Sizes::parse(string, 3..=3, 0)?;
    checked(EvenOdd::star(sizes.k, sizes.prime(|_| true)?))
}

pub(crate) fn parse_rdp(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let sizes = Sizes::parse(string, 2..=2, 1)?;
    checked(Rdp::new(sizes.k, sizes.prime(|_| true)?))
}

pub(crate) fn parse_xcode(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let sizes = Sizes::parse(string, 2..=2, 2)?;
    checked(XCode::new(sizes.k, sizes.prime(|_| true)?))
}

fn checked(family: impl Family) -> Result<Arc<dyn Family>> {
    family.shape().check_limits()?;
    Ok(Arc::new(family))
}

/// What a code string asks for.
struct Sizes {
    k: usize,
    m: usize,
    p: Option<usize>,
    least_p: usize,
}

impl Sizes {
    /// At full length the family has k = p - `margin`, which is what p alone means.
    fn parse(
        string: &mut CodeString,
        parities: RangeInclusive<usize>,
        margin: usize,
    ) -> Result<Self> {
        let (n, k, m) = (string.number("n")?, string.number("k")?, string.number("m")?);
        let p = string.number("p")?;
        string.finish()?;
        let refuse = |reason| Err(Error::invalid_code(format!("{} {reason}", string.family())));
        if let Some(p) = p {
            Error::check_limit("as the prime p", p, MAX_PRIME)?;
            if !is_odd_prime(p) {
                return refuse(format!("needs an odd prime for p, not {p}"));
            }
        }
        let (fewest, most) = parities.clone().into_inner();
        let m = m.or(n.zip(k).map(|(n, k)| n.saturating_sub(k))).unwrap_or(fewest);
        if !parities.contains(&m) {
            let range = if fewest == most { String::new() } else { format!(" to {most}") };
            return refuse(format!("has {fewest}{range} parity shards, not {m}"));
        }
        let Some(k) = k.or(n.map(|n| n.saturating_sub(m))).or(p.map(|p| p - margin)) else {
            return refuse("needs k, n or p, as in k=5".into());
        };
        if k == 0 {
            return refuse(format!("needs k of at least 1, and so n of at least {}", m + 1));
        }
        if let Some(n) = n.filter(|&n| n != k + m) {
            return refuse(format!("needs n = k + m, but n = {n}, k = {k} and m = {m}"));
        }
        Error::check_limit("shards", k + m, MAX_SHARDS)?;
        Ok(Self { k, m, p, least_p: k + margin })
    }

    /// The prime asked for if it serves, or else the least that does.
    fn prime(&self, is_mds: impl Fn(usize) -> bool) -> Result<usize> {
        let Self { k, m, least_p, .. } = *self;
        let serves = |p| p >= least_p && is_odd_prime(p) && is_mds(p);
        let least = || (least_p..=MAX_PRIME).find(|&p| serves(p));
        let fault = match self.p {
            None => {
                let reason = || format!("no prime up to {MAX_PRIME} serves k = {k} and m = {m}");
                return least().ok_or_else(|| Error::invalid_code(reason()));
            }
            Some(p) if serves(p) => return Ok(p),
            Some(p) if p < least_p => format!("p = {p} is too small for k = {k}"),
            Some(p) => format!("with {m} parity shards the code is not MDS at p = {p}"),
        };
        let advice = least().map_or(String::new(), |p| format!("; p = {p} serves"));
        Err(Error::invalid_code(fault + &advice))
    }
}

fn is_odd_prime(p: usize) -> bool {
    p > 2 && (2..=p.isqrt()).all(|factor| !p.is_multiple_of(factor))
}
