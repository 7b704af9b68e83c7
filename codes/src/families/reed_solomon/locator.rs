//! Finding the wrong symbols of one word of a generalized Reed-Solomon code.
//!
//! The syndromes S_t = sum of v_j z_j^t c_j, for t below m, depend on the errors alone. If there are
//! at most m / 2, the shortest recurrence that the syndromes obey has their points as its roots.
//!
//! Massey, "Shift-register synthesis and BCH decoding", 1969.

use super::scalar::ScalarCode;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::{Field, reciprocal};
use crate::stripe::shard_set::ShardSet;
use gf_kernels::Gf256;

#[derive(Debug)]
pub(crate) struct Locator {
    field: Field,
    /// Row j is what a one in shard j adds to the syndromes.
    checks: Coefficients,
    /// Row t is every point to the power t.
    powers: Coefficients,
}

impl ScalarCode {
    /// `None` unless this is a generalized Reed-Solomon code.
    pub fn locator(&self) -> Option<Locator> {
        let finite = self.places()?.finite();
        let (n, m) = (finite.points.len(), self.parity.height());
        Some(Locator {
            field: self.field,
            checks: Coefficients::from_fn(n, m, |j, t| {
                finite.multipliers[j] * finite.points[j].pow(t)
            }),
            powers: Coefficients::from_fn(m / 2 + 1, n, |t, j| finite.points[j].pow(t)),
        })
    }
}

impl Locator {
    /// The shards in which `bytes`, one from each, differ from a codeword, if one is within m / 2.
    pub fn wrong_shards(&self, bytes: impl Iterator<Item = u8> + Clone) -> Option<ShardSet> {
        let mut wrong = ShardSet::default();
        for shift in (0..8).step_by(self.field.size().ilog2() as usize) {
            let symbols = bytes.clone().map(|byte| self.field.element(usize::from(byte >> shift)));
            wrong = wrong.union(self.wrong_symbols(symbols)?);
        }
        (2 * wrong.iter().count() <= self.checks.width()).then_some(wrong)
    }

    fn wrong_symbols(&self, symbols: impl Iterator<Item = Gf256>) -> Option<ShardSet> {
        let (n, m) = (self.checks.height(), self.checks.width());
        let syndromes = &mut [Gf256::ZERO; 256][..m];
        symbols.zip(self.checks.rows()).for_each(|(c, row)| add_multiple(syndromes, c, row));
        let (taps, errors) = shortest_recurrence(syndromes)?;
        let values = &mut [Gf256::ZERO; 256][..n];
        for (&tap, powers) in taps[..=errors].iter().rev().zip(self.powers.rows()) {
            add_multiple(values, tap, powers);
        }
        let roots: ShardSet = (0..n).filter(|&shard| values[shard] == Gf256::ZERO).collect();
        (roots.iter().count() == errors).then_some(roots)
    }
}

/// One more than the most errors that any code can locate.
const MAX_TAPS: usize = 128;

/// Berlekamp and Massey's algorithm: the least L, and taps with taps[0] = 1, for which every sum
/// of taps[i] S[t - i] over i up to L is zero. `None` if L is over half the sequence's length.
fn shortest_recurrence(sequence: &[Gf256]) -> Option<([Gf256; MAX_TAPS], usize)> {
    let mut taps = [Gf256::ZERO; MAX_TAPS];
    taps[0] = Gf256::ONE;
    let mut len = 0;
    // The recurrence as it was before it last grew, how it failed then, and how long ago.
    let (mut old_taps, mut old_len, mut old_miss, mut age) = (taps, 0, Gf256::ONE, 0);
    for t in 0..sequence.len() {
        age += 1;
        let miss: Gf256 = (0..=len).map(|i| taps[i] * sequence[t - i]).sum();
        if miss == Gf256::ZERO {
            continue;
        }
        let (before, new_len) = (taps, len.max(t + 1 - len));
        if 2 * new_len > sequence.len() {
            return None;
        }
        let factor = miss * reciprocal(old_miss);
        add_multiple(&mut taps[age..=age + old_len], factor, &old_taps[..=old_len]);
        if new_len > len {
            (old_taps, old_len, old_miss, age, len) = (before, len, miss, 0, new_len);
        }
    }
    Some((taps, len))
}
