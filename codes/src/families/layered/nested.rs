//! Nested checks: an explicit precode in a small field.
//!
//! Let sigma_t(b) be the sum over j of j^t c[b][j]. Each block's own code makes it zero for t < m.
//! At each level t from m on, the sum over b of b^s sigma_t(b) is zero for s < e_t, where e_t is
//! the most blocks that can lose more than t symbols.
//!
//! A block that lost p symbols is decoded from sigma_0 to sigma_(p-1). Once every block that lost
//! at most t is decoded, sigma_t is unknown in at most e_t blocks, and level t gives those.
//!
//! Past 256 blocks a symbol is two sub-chunks, and b is an element of GF(2^16). The blocks' own
//! codes stay in GF(2^8), and so work on each of the two alone.

use super::block_code::{BlockCode, count_lost, points};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::pairs::Pair;
use crate::algebra::symbols::byte;
use crate::program::steps::{Program, Value};
use gf_kernels::Gf256;

/// Sub-chunks in a symbol. Blocks need distinct numbers in the field, unless no level has more than
/// the plain sum.
pub(super) fn lanes(blocks: usize, levels: &[usize]) -> usize {
    if blocks <= 256 || levels.iter().all(|&checks| checks <= 1) { 1 } else { 2 }
}

/// Computes the lost values of one copy. At most e_t blocks may have lost more than t.
pub(super) fn solve(
    program: &mut Program,
    code: &BlockCode,
    lanes: usize,
    lost: &[bool],
    words: &mut [Value],
) -> Option<()> {
    let (r, m) = (code.r, code.m);
    let losses: Vec<_> = lost.chunks(r).map(|lost| count_lost(lost).max(m)).collect();
    let depth = *losses.iter().max()?;
    if depth == m {
        let blocks = lost.chunks(r).zip(words.chunks_mut(lanes * r));
        blocks.for_each(|(lost, words)| code.fill(program, lost, words));
        return Some(());
    }
    let words_of = |&block: &usize| block * lanes..(block + 1) * lanes;
    // For each codeword, sigma_m and onwards, as far as they are known.
    let mut sigmas = vec![Vec::new(); losses.len() * lanes];
    for t in m..=depth {
        for index in (0..sigmas.len()).filter(|&index| losses[index / lanes] == t) {
            let (lost, word) = (&lost[index / lanes * r..][..r], &mut words[index * r..][..r]);
            solve_block(program, code, depth, lost, word, &mut sigmas[index])?;
        }
        let (solved, open): (Vec<_>, Vec<_>) = (0..losses.len()).partition(|&b| losses[b] <= t);
        let known = solved.iter().flat_map(words_of).flat_map(|index| sigmas[index].get(t - m));
        let sources: Vec<_> = known.copied().collect();
        let values = match (open.len(), lanes) {
            (0, _) => Vec::new(),
            (1, _) => {
                let lane = |lane| sources.iter().copied().skip(lane).step_by(lanes);
                (0..lanes).map(|index| program.xor(lane(index))).collect()
            }
            (_, 1) => {
                let level = Coefficients::lagrange(&points(&solved), &points(&open)).transpose();
                program.apply(&level, &sources)
            }
            _ => program.apply(&level_of_pairs(&solved, &open), &sources),
        };
        let indexes = open.iter().flat_map(words_of);
        indexes.zip(values).for_each(|(index, value)| sigmas[index].push(value));
    }
    Some(())
}

/// Takes the sigmas of the `solved` blocks to those of the `open` ones, over GF(2^16). An entry is
/// the value at a solved block of the polynomial that is one at its open block and zero at the rest.
fn level_of_pairs(solved: &[usize], open: &[usize]) -> Coefficients {
    let distances = |&block: &usize| {
        let others = open.iter().filter(|&&other| other != block);
        others.fold(Pair::numbered(1), |product, other| product * Pair::numbered(block ^ other))
    };
    let vanishing: Vec<_> = solved.iter().map(distances).collect();
    let weights: Vec<_> = open.iter().map(distances).collect();
    Pair::matrix(open.len(), solved.len(), |row, column| {
        vanishing[column] * (weights[row] * Pair::numbered(open[row] ^ solved[column])).reciprocal()
    })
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
