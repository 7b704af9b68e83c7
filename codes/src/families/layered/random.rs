//! The random precode: D checks from a fixed generator, verified against every set of k shards.
//!
//! A square random matrix is singular once in 256, so with a thousand sets few draws of all of H
//! would pass. But D - 1 checks nearly always leave each set just one codeword that it cannot see,
//! up to scale. So those rows are drawn and eliminated once, and only the last row is drawn again
//! and again, until it is nonzero on all those codewords.

use super::block_code::BlockCode;
use super::checks::{Checks, free_symbols};
use super::design::Block;
use super::parameters::Parameters;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::counting::{product, subsets};
use crate::algebra::span::Span;
use crate::error::{Error, Result};
use crate::families::draws::Draws;
use gf_kernels::Gf256;

/// C(16, 4). About one last row in 1,200 passes this many sets.
const MAX_SETS: usize = 1820;
/// Sets times D^2: twice the row operations of the verification.
const MAX_WORK: usize = 3 << 22;
// Within the limits above, each of these runs out for fewer than one design in a million.
const MAX_FIRST_DRAWS: usize = 4;
const MAX_LAST_DRAWS: usize = 1 << 15;

/// The nonzero inputs of a codeword, by their index in the copy. Repeated indices add up.
type Codeword = Vec<(usize, Gf256)>;

pub(super) fn check_size(sets: usize, checks: usize) -> Result<()> {
    Error::check_limit("sets of k shards to verify a random precode on", sets, MAX_SETS)?;
    Error::check_limit(
        "steps to verify a random precode",
        product([sets, checks, checks]),
        MAX_WORK,
    )
}

/// The first checks drawn that determine the parities, and the losses of any n - k shards.
pub(super) fn search(
    parameters: &Parameters,
    blocks: &[Block],
    code: &BlockCode,
    is_parity: &[bool],
) -> Result<Checks> {
    let (Parameters { n, k, checks, .. }, inputs) = (parameters, parameters.inputs());
    let pattern = |absent: Vec<usize>| {
        let is_absent: Vec<_> = (0..*n).map(|shard| absent.contains(&shard)).collect();
        blocks.iter().flatten().map(|&shard| is_absent[shard]).collect()
    };
    let exhausted = || {
        Error::invalid_code("no random precode passed verification; use another precode or design")
    };
    let mut generator = Draws(1);

    let draw_first = |_| {
        let rows = Coefficients::from_fn(checks - 1, inputs, |_, _| generator.draw());
        let first = Checks::new(rows.transpose(), 1);
        let patterns = subsets(*n, n - k).map(pattern).chain([is_parity.to_vec()]);
        let unseen = patterns.map(|lost: Vec<_>| unseen_codeword(&first, code, &lost));
        Some((rows, unseen.collect::<Option<Vec<_>>>()?))
    };
    let (first, unseen) = (0..MAX_FIRST_DRAWS).find_map(draw_first).ok_or_else(exhausted)?;

    let sees = |row: &[Gf256], word: &Codeword| {
        let terms = word.iter().map(|&(input, factor)| row[input] * factor);
        word.is_empty() || terms.fold(Gf256::ZERO, |sum, term| sum + term) != Gf256::ZERO
    };
    let last = (0..MAX_LAST_DRAWS)
        .map(|_| (0..inputs).map(|_| generator.draw()).collect::<Vec<_>>())
        .find(|row| unseen.iter().all(|word| sees(row, word)))
        .ok_or_else(exhausted)?;
    Ok(Checks::new(Coefficients::from_rows(inputs, first.rows().chain([&last[..]])).transpose(), 1))
}

/// The codeword that passes the checks and is zero outside the pattern: empty if there is none,
/// and `None` if there are two independent ones, which no last row could both see.
fn unseen_codeword(checks: &Checks, code: &BlockCode, lost: &[bool]) -> Option<Codeword> {
    let free = free_symbols(code, lost);
    let effects = checks.effects(code, &free);
    let width = effects.width();
    // Tags record which free symbols a row is a sum of. Rows of whole vectors are the quickest.
    let mut row = vec![Gf256::ZERO; (width + free.len()).next_multiple_of(32)];
    let mut span = Span::tagged(width, row.len() - width);
    let mut word = Codeword::new();
    for (index, effect) in effects.rows().enumerate() {
        row.fill(Gf256::ZERO);
        row[..width].copy_from_slice(effect);
        row[width + index] = Gf256::ONE;
        if span.insert(&row) {
            continue;
        }
        if !word.is_empty() {
            return None;
        }
        span.reduce(&mut row);
        for (free, &amount) in free.iter().zip(&row[width..]) {
            let first = free.block * code.inputs();
            word.extend(free.inputs.iter().map(|&(j, factor)| (first + j, factor * amount)));
        }
    }
    Some(word)
}
