//! Linear algebra over GF(2) within machine words.

use super::symbols::Field;
use gf_kernels::Gf256;

/// The entries of a scheme's checks at one shard. Over GF(2^4) the last four are zero.
pub(crate) type Column = [Gf256; 8];

/// The low bit of each byte.
pub(crate) const LOW_BITS: u64 = 0x0101_0101_0101_0101;

/// The bits in a symbol, which is also the number of checks in a scheme.
pub(crate) fn symbol_bits(field: Field) -> usize {
    field.size().ilog2() as usize
}

/// A basis of the field over GF(2), padded with zeros.
pub(crate) fn basis(field: Field) -> Column {
    std::array::from_fn(|bit| field.element(1 << bit))
}

/// One bit of an element. It serves as the trace would: any nonzero linear function does.
pub(crate) fn low_bit(element: Gf256) -> u8 {
    element.get() & 1
}

pub(crate) fn pack(column: &Column) -> u64 {
    u64::from_le_bytes(column.map(Gf256::get))
}

pub(crate) fn unpack(word: u64) -> Column {
    word.to_le_bytes().map(Gf256::new)
}

/// The dimension of the entries' span over GF(2).
pub(crate) fn rank(column: &Column) -> usize {
    let (mut rest, mut rank) = (pack(column), 0);
    for _ in 0..8 {
        let pivot = rest & 0xff;
        rest >>= 8;
        rest ^= (rest >> (pivot.trailing_zeros() % 8) & LOW_BITS) * pivot;
        rank += usize::from(pivot != 0);
    }
    rank
}

/// Swaps bit i of byte j with bit j of byte i.
pub(crate) fn transpose(mut word: u64) -> u64 {
    for (shift, mask) in
        [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0xf0f0_f0f0)]
    {
        let differ = (word ^ word >> shift) & mask;
        word ^= differ | differ << shift;
    }
    word
}

/// Linear equations in echelon form. The low bits of each are its coefficients, and the top byte
/// holds its right-hand sides in eight separate systems.
pub(crate) struct Equations {
    /// Each equation and its pivot bit, which is clear in all later ones.
    rows: [(u64, u64); Self::MAX_UNKNOWNS],
    len: usize,
}

impl Equations {
    pub const MAX_UNKNOWNS: usize = 56;
    const UNKNOWNS: u64 = (1 << Self::MAX_UNKNOWNS) - 1;

    pub fn new() -> Self {
        Self { rows: [(0, 0); Self::MAX_UNKNOWNS], len: 0 }
    }

    pub fn rank(&self) -> usize {
        self.len
    }

    /// Goes back to the equations as they were at this rank.
    pub fn truncate(&mut self, rank: usize) {
        self.len = rank;
    }

    /// Adds an equation, unless it contradicts the others.
    #[inline]
    pub fn add(&mut self, mut equation: u64) -> bool {
        for &(row, pivot) in &self.rows[..self.len] {
            equation =
                std::hint::select_unpredictable(equation & pivot == 0, equation, equation ^ row);
        }
        if equation & Self::UNKNOWNS == 0 {
            return equation == 0;
        }
        self.rows[self.len] = (equation, equation & equation.wrapping_neg());
        self.len += 1;
        true
    }

    /// The solution of one system that agrees with `free` in the unknowns that are left open.
    pub fn solve(&self, system: usize, free: u64) -> u64 {
        let mut solution = free & Self::UNKNOWNS | 1 << (Self::MAX_UNKNOWNS + system);
        for &(row, pivot) in self.rows[..self.len].iter().rev() {
            solution ^= pivot * u64::from((row & solution).count_ones() % 2);
        }
        solution & Self::UNKNOWNS
    }
}
