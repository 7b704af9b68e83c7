//! Finding the cheapest loop, basis and blocks for up to four rows of a matrix.
//!
//! Structure is found from the coefficients alone, so a decoding matrix or a caller's own gains
//! from it just as a named encoding matrix does.

use super::source_order::scattered;
use crate::isa::description::Isa;
use crate::kernel::dyadic::{
    BLOCKS, DENSE, Entry, MAX_ROWS, MEMBERS, MIXED, ONES, PAIR, QUAD, has_shape, mix,
};
use crate::kernel::routine::Kernel;
use crate::maths::byte_map::ByteMap;
use crate::maths::galois::Gf256;
use alloc::vec::Vec;

/// Vector operations for each source of the RAID-6 loop.
const DOUBLING_COST: usize = 6;

/// The entries of one column in a pass's rows, padded with zeros.
type Column = [ByteMap; MAX_ROWS];

/// The rows of a pass, and the basis in which they are summed.
#[derive(Clone, Copy)]
pub(crate) struct Basis {
    pub rows: [u8; MAX_ROWS],
    pub height: usize,
    mixed: bool,
}

/// The columns that make up one block, as many as its shape is wide.
#[derive(Clone, Copy)]
pub(crate) struct Group {
    pub shape: usize,
    pub columns: [u8; 4],
}

/// One way to run a pass.
pub(crate) struct Grouping {
    pub kernel: Kernel,
    pub basis: Basis,
    /// In the order in which they run, which keeps that of their shapes.
    pub groups: Vec<Group>,
    pub cost: usize,
}

impl Grouping {
    pub fn sources(&self) -> usize {
        self.groups.iter().map(|group| BLOCKS[group.shape].width()).sum()
    }
}

pub(crate) struct Grouper<'a> {
    pub isa: &'static Isa,
    /// Row by row.
    pub entries: &'a [ByteMap],
    pub width: usize,
}

impl Grouper<'_> {
    #[inline]
    pub fn row(&self, row: u8) -> &[ByteMap] {
        &self.entries[usize::from(row) * self.width..][..self.width]
    }

    #[inline(always)]
    pub fn column(&self, basis: Basis, index: usize) -> Column {
        let entry = |i: usize| match i < basis.height {
            true => self.entries[usize::from(basis.rows[i]) * self.width + index],
            false => ByteMap::ZERO,
        };
        let mut column = [entry(0), entry(1), entry(2), entry(3)];
        if basis.mixed {
            mix(&mut column, |a, b| a + b);
        }
        column
    }

    /// The cheapest way to run these rows together.
    pub fn cheapest(&self, rows: &[u8]) -> Grouping {
        let (height, kernels) = (rows.len(), &self.isa.kernels);
        let basis = |mixed, a, b| {
            let mut order = [0, 1, 2, 3].map(|i| rows.get(i).copied().unwrap_or(0));
            order.swap(a, b);
            Basis { rows: order, height, mixed }
        };
        // Only the first row of a pass can skip its ones.
        let ones =
            |row: u8| self.row(row).iter().filter(|&&entry| entry == ByteMap::IDENTITY).count();
        let most_ones = (0..height).rev().max_by_key(|&i| ones(rows[i])).unwrap_or(0);
        let mut best = self.group(basis(false, 0, most_ones));
        if let [only] = &mut best.groups[..]
            && only.shape != ONES
        {
            only.shape = DENSE;
            return Grouping {
                kernel: kernels.single[height - 1],
                basis: basis(false, 0, 0),
                ..best
            };
        }
        if let Some(doubling) = self.raid6(best.basis).filter(|doubling| doubling.cost < best.cost)
        {
            return doubling;
        }
        // Half a block needs the right partner for the first row.
        for partner in 1..height {
            let mixed = self.group(basis(true, 1, partner));
            let has_loose_columns = mixed.groups.iter().any(|group| group.shape > PAIR);
            if mixed.cost < best.cost {
                best = mixed;
            }
            if !has_loose_columns {
                break;
            }
        }
        best.groups.sort_by_key(|group| group.shape);
        let mut groups = Vec::with_capacity(best.groups.len());
        for run in best.groups.chunk_by(|a, b| a.shape == b.shape) {
            groups.extend(scattered(run.len()).map(|index| run[index]));
        }
        Grouping { groups, ..best }
    }

    /// Gives each column in turn the widest block that it can lead.
    fn group(&self, basis: Basis) -> Grouping {
        let height = basis.height;
        let mut columns: Vec<_> = (0..self.width).map(|index| self.column(basis, index)).collect();
        let mut groups = Vec::with_capacity(self.width);
        let mut cost = if basis.mixed { height } else { 0 };
        for first in 0..self.width {
            let leader = columns[first];
            if leader == Column::default() {
                continue;
            }
            let mut members = [Some(first), None, None, None];
            // A block's columns all have the same sum, which rules out most at a glance.
            for other in (first + 1..self.width)
                .filter(|&other| basis.mixed && columns[other][0] == leader[0])
            {
                let fits = |position: usize| {
                    members[position].is_none()
                        && columns[other] == partner(leader, position, height)
                };
                if let Some(position) = (1..4).find(|&position| fits(position)) {
                    members[position] = Some(other);
                }
            }
            let dense = match members {
                [_, Some(_), Some(_), Some(_)] if has_shape(MIXED, height, QUAD) => QUAD,
                [_, Some(_), ..] => PAIR,
                _ => DENSE,
            };
            let shape = match leader[0] {
                _ if !basis.mixed
                    && leader[..height].iter().all(|&entry| entry == ByteMap::IDENTITY) =>
                {
                    ONES
                }
                ByteMap::IDENTITY => dense - 1,
                _ => dense,
            };
            let members = members.map(Option::unwrap_or_default);
            // Zeroed columns are taken.
            members[..BLOCKS[shape].width()]
                .iter()
                .for_each(|&member| columns[member] = Column::default());
            groups.push(Group { shape, columns: members.map(|member| member as u8) });
            cost += self.isa.costs.of_block(shape, height);
        }
        let kernels = match &groups[..] {
            [] => self.isa.kernels.empty,
            _ if basis.mixed => self.isa.kernels.mixed,
            _ if groups.iter().all(|group| group.shape == DENSE) => self.isa.kernels.dense,
            _ => self.isa.kernels.plain,
        };
        Grouping { kernel: kernels[height - 1], basis, groups, cost }
    }

    /// A row of ones, and a row of the first powers of two in any order.
    fn raid6(&self, basis: Basis) -> Option<Grouping> {
        if basis.height != 2 || !(2..=255).contains(&self.width) {
            return None;
        }
        let find = |exponent| {
            let wanted = [
                ByteMap::IDENTITY,
                Gf256::new(2).pow(exponent).into(),
                ByteMap::ZERO,
                ByteMap::ZERO,
            ];
            let index = (0..self.width).find(|&index| self.column(basis, index) == wanted)?;
            Some(Group { shape: ONES, columns: [index as u8; 4] })
        };
        let groups = (0..self.width).rev().map(find).collect::<Option<_>>()?;
        let cost = self.width + (self.width - 1) * DOUBLING_COST;
        Some(Grouping { kernel: self.isa.kernels.doubling, basis, groups, cost })
    }
}

/// The column that the loop really applies to the source at this position of a block. Half a block
/// is the first two positions of a whole one.
#[inline(always)]
fn partner(leader: Column, position: usize, height: usize) -> Column {
    let mut column = Column::default();
    for (entries, members) in BLOCKS[QUAD].inputs.iter().zip(MEMBERS) {
        for (row, (sum, entry)) in column.iter_mut().zip(entries).enumerate() {
            if let Entry::Table(index) = *entry
                && members >> position & 1 == 1
                && row < height
            {
                *sum = *sum + leader[index];
            }
        }
    }
    column
}
