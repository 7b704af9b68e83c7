//! Block designs: lists of sets of r shards in which every pair of shards meets equally often.
//!
//! A name stands for the same blocks, in the same order, for good. A better design for sizes that
//! a name already covers needs a new name.

use super::planes;
use crate::algebra::counting::{binomial, subsets};
use crate::error::{Error, Result};
use crate::families::code_string::Quoted;
use std::fmt;

/// Shards in rising order.
pub(super) type Block = Vec<usize>;

/// Shard numbers in the caller's blocks: few enough that the full code string parses back.
const MAX_OWN_SYMBOLS: usize = 1 << 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Design {
    /// Every set of r shards.
    Complete,
    /// Every pair of shards is in one block.
    Steiner,
    /// Every pair of shards is in two blocks or more.
    Balanced,
    Own(Vec<Block>),
}

/// The paper's Table I, counting from zero.
const TRIPLES_OF_7: [[usize; 3]; 7] =
    [[0, 1, 2], [0, 3, 4], [0, 5, 6], [1, 3, 5], [1, 4, 6], [2, 3, 6], [2, 4, 5]];
#[rustfmt::skip]
const TRIPLES_OF_9: [[usize; 3]; 12] = [
    [1, 2, 3], [4, 5, 6], [0, 7, 8], [0, 3, 6], [0, 2, 4], [3, 5, 7],
    [1, 6, 8], [1, 4, 7], [0, 1, 5], [3, 4, 8], [2, 6, 7], [2, 5, 8],
];

impl Design {
    /// A name, or blocks such as `0-1-2/0-3-4/...`.
    pub fn parse(text: &str, n: usize) -> Result<Self> {
        match text {
            "complete" => Ok(Self::Complete),
            "steiner" => Ok(Self::Steiner),
            "balanced" => Ok(Self::Balanced),
            _ if text.starts_with(|first: char| first.is_ascii_digit()) => {
                let symbols = text.split(['/', '-']).count();
                Error::check_limit("shard numbers in a design", symbols, MAX_OWN_SYMBOLS)?;
                let blocks = text.split('/').map(|block| parse_block(block, n));
                let blocks = blocks.collect::<Result<Vec<_>>>()?;
                check_balance(&blocks, n)?;
                Ok(Self::Own(blocks))
            }
            _ => Err(Error::invalid_code(format!(
                "design must be complete, steiner, balanced, or blocks of shards as in \
                 0-1-2/0-3-4/..., not {}",
                Quoted(text)
            ))),
        }
    }

    /// The built-in design with fewer blocks than the complete one, if there is one.
    pub fn smaller(n: usize, r: usize) -> Option<Self> {
        [Self::Steiner, Self::Balanced].into_iter().find(|design| r > 2 && design.count(n, r) > 0)
    }

    /// The number of blocks, saturated, or zero if the name has no design of these sizes.
    pub fn count(&self, n: usize, r: usize) -> usize {
        match self {
            Self::Complete => binomial(n, r),
            _ => self.blocks(n, r).len(),
        }
    }

    /// Empty if the name has no design of these sizes. Only the complete design can be huge.
    pub fn blocks(&self, n: usize, r: usize) -> Vec<Block> {
        let mut blocks = match (self, r, n) {
            (Self::Own(blocks), ..) => blocks.clone(),
            (Self::Complete, ..) | (Self::Steiner, 2, _) => subsets(n, r).collect(),
            (Self::Steiner, 3, 7) => TRIPLES_OF_7.map(Vec::from).into(),
            (Self::Steiner, 3, 9) => TRIPLES_OF_9.map(Vec::from).into(),
            (Self::Steiner, 3, 13) => shifts(n, &[[0, 1, 4], [0, 2, 7]]),
            (Self::Steiner, 3, _) if matches!(n % 6, 1 | 3) => triple_system(n),
            (Self::Steiner, 4, 13) => shifts(n, &[[0, 1, 3, 9]]),
            (Self::Steiner, 5, 21) => shifts(n, &[[0, 1, 4, 14, 16]]),
            (Self::Balanced, 4, 7) => shifts(n, &[[0, 1, 2, 4]]),
            (Self::Balanced, 4, 9) => shifts(n, &[[0, 1, 2, 4], [0, 1, 4, 6]]),
            (Self::Balanced, 5, 11) => shifts(n, &[[1, 3, 4, 5, 9]]),
            (Self::Steiner, ..) if n == r * r => planes::affine(r),
            (Self::Steiner, ..) if n == r * r - r + 1 => planes::projective(r - 1),
            _ => Vec::new(),
        };
        blocks.iter_mut().for_each(|block| block.sort_unstable());
        blocks
    }

    /// Says which sizes the name has, for sizes that it lacks.
    pub fn missing(&self, n: usize, r: usize) -> Error {
        let sizes = match self {
            Self::Balanced => "r = 4 with n = 7 or 9, and r = 5 with n = 11",
            _ => {
                "r = 2, r = 3 with n = 1 or 3 mod 6, and for a prime power q, r = q with n = q^2 \
                 and r = q + 1 with n = q^2 + q + 1"
            }
        };
        Error::invalid_code(format!(
            "design={self} is built in for {sizes}, but r = {r} and n = {n}; use design=complete \
             or list the blocks"
        ))
    }
}

/// Every shift modulo n of the first base block, then of the next.
fn shifts<const R: usize>(n: usize, bases: &[[usize; R]]) -> Vec<Block> {
    let orbit = |base: [usize; R]| (0..n).map(move |by| base.map(|shard| (shard + by) % n).into());
    bases.iter().copied().flat_map(orbit).collect()
}

/// Bose's construction for n = 3 mod 6, and Skolem's for n = 1 mod 6.
///
/// The shards form three rows of n / 3, and Skolem's has one left over. Two shards of a row share
/// a block with the shard of the next row that lies halfway between them.
fn triple_system(n: usize) -> Vec<Block> {
    let width = n / 3;
    let shard = |column: usize, row: usize| 3 * column + row % 3;
    let halfway = |x: usize, y: usize| {
        let sum = (x + y) % width;
        (sum + sum % 2 * width) / 2
    };
    let whole_columns = if n % 6 == 3 { width } else { width / 2 };
    let mut blocks: Vec<Block> =
        (0..whole_columns).map(|x| (0..3).map(|row| shard(x, row)).collect()).collect();
    for x in whole_columns..width {
        let block = |row| vec![shard(x, row), shard(x - whole_columns, row + 1), n - 1];
        blocks.extend((0..3).map(block));
    }
    for pair in subsets(width, 2) {
        let (x, y) = (pair[0], pair[1]);
        let block = |row| vec![shard(x, row), shard(y, row), shard(halfway(x, y), row + 1)];
        blocks.extend((0..3).map(block));
    }
    blocks
}

fn parse_block(text: &str, n: usize) -> Result<Block> {
    let refuse = |fault: &str| Error::invalid_code(format!("block {} {fault}", Quoted(text)));
    let shard = |number: &str| number.trim().parse().ok().filter(|&shard: &usize| shard < n);
    let mut block = text.split('-').map(shard).collect::<Option<Block>>().ok_or_else(|| {
        refuse(&format!("must be shard numbers from 0 to {}, joined by '-'", n - 1))
    })?;
    block.sort_unstable();
    match block.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => Err(refuse(&format!("has shard {} twice", pair[0]))),
        None => Ok(block),
    }
}

/// Equal blocks with equal pair counts also put every shard in equally many blocks.
fn check_balance(blocks: &[Block], n: usize) -> Result<()> {
    let r = blocks[0].len();
    if let Some(block) = blocks.iter().find(|block| block.len() != r) {
        return Err(Error::invalid_code(format!(
            "blocks must be of one size, but the first has {r} shards and {block:?} has {}",
            block.len()
        )));
    }
    let mut meetings = vec![vec![0_usize; n]; n];
    for block in blocks {
        for (index, &a) in block.iter().enumerate() {
            block[index + 1..].iter().for_each(|&b| meetings[a][b] += 1);
        }
    }
    let mut pairs = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b)));
    match pairs.find(|&(a, b)| meetings[a][b] != meetings[0][1]) {
        Some((a, b)) => Err(Error::invalid_code(format!(
            "every pair of shards must share equally many blocks, but 0 and 1 share {} while {a} \
             and {b} share {}",
            meetings[0][1], meetings[a][b]
        ))),
        None => Ok(()),
    }
}

impl fmt::Display for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Complete => f.write_str("complete"),
            Self::Steiner => f.write_str("steiner"),
            Self::Balanced => f.write_str("balanced"),
            Self::Own(blocks) => {
                let text = |block: &Block| {
                    block.iter().map(usize::to_string).collect::<Vec<_>>().join("-")
                };
                f.write_str(&blocks.iter().map(text).collect::<Vec<_>>().join("/"))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pair_of_shards_is_in_one_line_of_a_plane() {
        let sizes = (4..=16).flat_map(|r| [(r * r, r), (r * r - r + 1, r)]);
        let planes: Vec<_> = sizes.filter(|&(n, r)| Design::Steiner.count(n, r) > 0).collect();
        assert_eq!(planes.len(), 16);
        for (n, r) in planes {
            let blocks = Design::Steiner.blocks(n, r);
            assert_eq!((blocks[0].len(), blocks.len() * r * (r - 1)), (r, n * (n - 1)));
            check_balance(&blocks, n).unwrap();
        }
    }
}
