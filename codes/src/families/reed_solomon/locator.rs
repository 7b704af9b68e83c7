//! Correcting the wrong symbols of one word of a generalized Reed-Solomon code.
//!
//! The syndromes S_t = sum of v_j z_j^t c_j, for t below m, depend on the errors alone. If there are
//! at most m / 2, the shortest recurrence that the syndromes obey has their points as its roots.
//! Without a lost shard the code is of the same kind, with one syndrome fewer and each v_j times
//! z_j's distance from the lost point.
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
    lost: ShardSet,
    points: Vec<Gf256>,
    /// Row j is what a one in shard j adds to the syndromes: nothing, if it is lost.
    checks: Coefficients,
    /// Row t is every point to the power t.
    powers: Coefficients,
}

impl ScalarCode {
    /// `None` unless this is a generalized Reed-Solomon code with at most m shards lost.
    pub fn locator(&self, lost: ShardSet) -> Option<Locator> {
        let finite = self.places()?.finite();
        let points = finite.points;
        let (n, m) = (points.len(), self.parity.height().checked_sub(lost.len())?);
        let distance = |j: usize| lost.iter().map(|at| points[j] + points[at]).product::<Gf256>();
        let multipliers: Vec<_> = (0..n).map(|j| finite.multipliers[j] * distance(j)).collect();
        Some(Locator {
            field: self.field,
            lost,
            checks: Coefficients::from_fn(n, m, |j, t| multipliers[j] * points[j].pow(t)),
            powers: Coefficients::from_fn(m / 2 + 1, n, |t, j| points[j].pow(t)),
            points,
        })
    }
}

impl Locator {
    /// Turns a byte from each shard into the codeword that is within half the syndromes of it, if
    /// there is one, and returns the shards that changed. The bytes of lost shards do not matter.
    pub fn correct(&self, word: &mut [u8]) -> Option<ShardSet> {
        let mut wrong = ShardSet::default();
        for shift in (0..8).step_by(self.field.size().ilog2() as usize) {
            wrong = wrong.union(self.correct_symbols(word, shift)?);
        }
        (2 * wrong.len() <= self.checks.width()).then_some(wrong)
    }

    /// Corrects the symbol that starts at bit `shift` of each byte.
    fn correct_symbols(&self, word: &mut [u8], shift: usize) -> Option<ShardSet> {
        let (n, m) = (self.checks.height(), self.checks.width());
        let syndromes = &mut [Gf256::ZERO; 256][..m];
        for (byte, row) in word.iter().zip(self.checks.rows()) {
            add_multiple(syndromes, self.field.element(usize::from(byte >> shift)), row);
        }
        let (taps, errors) = shortest_recurrence(syndromes)?;
        let values = &mut [Gf256::ZERO; 256][..n];
        for (&tap, powers) in taps[..=errors].iter().rev().zip(self.powers.rows()) {
            add_multiple(values, tap, powers);
        }
        let is_root = |shard: &usize| values[*shard] == Gf256::ZERO && !self.lost.contains(*shard);
        let roots: ShardSet = (0..n).filter(is_root).collect();
        if roots.len() != errors {
            return None;
        }
        for shard in roots.iter() {
            let error = self.error(shard, &taps[..errors], &syndromes[..errors]);
            word[shard] ^= self.field.bits(error) << shift;
        }
        Some(roots)
    }

    /// Dividing this shard's root out of the recurrence leaves a polynomial that is zero at the other
    /// errors, so the syndromes weighed by its coefficients hold this error alone.
    fn error(&self, shard: usize, taps: &[Gf256], syndromes: &[Gf256]) -> Gf256 {
        let point = self.points[shard];
        let [mut coefficient, mut value, mut sum] = [Gf256::ZERO; 3];
        for (&tap, &syndrome) in taps.iter().zip(syndromes.iter().rev()) {
            coefficient = coefficient * point + tap;
            value = value * point + coefficient;
            sum += coefficient * syndrome;
        }
        sum * reciprocal(value * self.checks[(shard, 0)])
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
