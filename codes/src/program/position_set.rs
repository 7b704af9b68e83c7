//! A set of positions that lists them in order without sorting.

use crate::stripe::position::Position;

/// Word w of a shard's bits is in row w, so that a code of few sub-chunks takes just one row.
#[derive(Default)]
pub(crate) struct PositionSet(Vec<Vec<u64>>);

impl PositionSet {
    #[inline]
    pub fn insert(&mut self, Position { shard, sub_chunk }: Position) {
        if self.0.len() <= sub_chunk / 64 {
            self.0.resize_with(sub_chunk / 64 + 1, Vec::new);
        }
        let row = &mut self.0[sub_chunk / 64];
        if row.len() <= shard {
            row.resize((shard + 1).next_multiple_of(32), 0);
        }
        row[shard] |= 1 << (sub_chunk % 64);
    }

    pub fn to_vec(&self) -> Vec<Position> {
        let count: u32 = self.0.iter().flatten().map(|word| word.count_ones()).sum();
        let mut positions = Vec::with_capacity(count as usize);
        for shard in 0..self.0.iter().map(Vec::len).max().unwrap_or(0) {
            for (index, row) in self.0.iter().enumerate() {
                let mut word = row.get(shard).copied().unwrap_or(0);
                while word != 0 {
                    positions
                        .push(Position::new(shard, 64 * index + word.trailing_zeros() as usize));
                    word &= word - 1;
                }
            }
        }
        positions
    }
}
