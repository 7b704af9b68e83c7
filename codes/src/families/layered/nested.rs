//! Nested checks: an explicit precode that stays in GF(2^8).
//!
//! Let sigma_t(b) be the sum over j of j^t c[b][j]. Each block's own code makes it zero for t < m.
//! At each level t from m on, the sum over b of b^s sigma_t(b) is zero for s < e_t, where e_t is
//! the most blocks that can lose more than t symbols.
//!
//! A block that lost p symbols is decoded from sigma_0 to sigma_(p-1). Once every block that lost
//! at most t is decoded, sigma_t is unknown in at most e_t blocks, and level t gives those.

use super::block_code::{BlockCode, count_lost, points};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::byte;
use crate::error::{Error, Result};
use crate::program::steps::{Program, Value};
use gf_kernels::Gf256;

/// Blocks need distinct numbers in the field, unless no level has more than the plain sum.
pub(super) fn check_size(blocks: usize, levels: &[usize]) -> Result<()> {
    if levels.iter().all(|&checks| checks <= 1) {
        return Ok(());
    }
    Error::check_limit("blocks under nested checks", blocks, 256)
}

/// Computes the lost values of one copy. At most e_t blocks may have lost more than t.
pub(super) fn solve(
    program: &mut Program,
    code: &BlockCode,
    lost: &[bool],
    words: &mut [Value],
) -> Option<()> {
    let (r, m) = (code.r, code.m);
    let losses: Vec<_> = lost.chunks(r).map(|lost| count_lost(lost).max(m)).collect();
    let depth = *losses.iter().max()?;
    if depth == m {
        let blocks = lost.chunks(r).zip(words.chunks_mut(r));
        blocks.for_each(|(lost, word)| code.fill(program, lost, word));
        return Some(());
    }
    // For each block, sigma_m and onwards, as far as they are known.
    let mut sigmas = vec![Vec::new(); losses.len()];
    for t in m..=depth {
        for block in (0..losses.len()).filter(|&block| losses[block] == t) {
            let (lost, word) = (&lost[block * r..][..r], &mut words[block * r..][..r]);
            solve_block(program, code, depth, lost, word, &mut sigmas[block])?;
        }
        let (solved, open): (Vec<_>, Vec<_>) = (0..losses.len()).partition(|&b| losses[b] <= t);
        let sources: Vec<_> = solved.iter().flat_map(|&b| sigmas[b].get(t - m)).copied().collect();
        let values = match open.len() {
            0 => Vec::new(),
            1 => vec![program.xor(sources)],
            _ => {
                let level = Coefficients::lagrange(&points(&solved), &points(&open)).transpose();
                program.apply(&level, &sources)
            }
        };
        open.into_iter().zip(values).for_each(|(block, value)| sigmas[block].push(value));
    }
    Some(())
}

/// In one step, computes a block's lost symbols and the rest of its `sigmas` below `depth`.
fn solve_block(
    program: &mut Program,
    code: &BlockCode,
    depth: usize,
    lost: &[bool],
    word: &mut [Value],
    sigmas: &mut Vec<Value>,
) -> Option<()> {
    let mut known = code.basis(lost);
    known.retain(|&j| !lost[j]);
    let unknown = code.others(&known);
    let sources: Vec<_> = known.iter().map(|&j| word[j]).chain(sigmas.iter().copied()).collect();

    // Row t: sigma_t's terms in the unknown symbols, and its terms in the sources.
    let of_unknown = |t: usize, column: usize| byte(unknown[column]).pow(t);
    let of_sources = |t: usize, column: usize| match known.get(column) {
        Some(&j) => byte(j).pow(t),
        None => Gf256::new(u8::from(t == code.m + column - known.len())),
    };
    let (used, width) = (unknown.len(), sources.len());
    let symbols = Coefficients::from_fn(used, used, of_unknown)
        .inverse()?
        .times(&Coefficients::from_fn(used, width, of_sources));
    let through_unknown =
        Coefficients::from_fn(depth - used, used, |t, column| of_unknown(used + t, column))
            .times(&symbols);
    let wanted: Vec<_> = (0..used).filter(|&row| lost[unknown[row]]).collect();
    let step = Coefficients::from_fn(wanted.len() + depth - used, width, |row, column| {
        match row.checked_sub(wanted.len()) {
            None => symbols[(wanted[row], column)],
            Some(t) => through_unknown[(t, column)] + of_sources(used + t, column),
        }
    });

    let mut values = program.apply(&step, &sources);
    sigmas.extend(values.split_off(wanted.len()));
    wanted.into_iter().zip(values).for_each(|(row, value)| word[unknown[row]] = value);
    Some(())
}
