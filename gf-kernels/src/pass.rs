//! Preparing a matrix: cutting it into passes of up to four rows, and finding each pass's blocks.
//!
//! Structure is found from the coefficients alone, so a decoding matrix or a caller's own gains
//! from it just as a named encoding matrix does.

use crate::block::{BLOCKS, Block, Counts, DENSE, Entry, MAX_ROWS, MEMBERS, ONES, mix};
use crate::isa::Isa;
use crate::task::{Kernel, MAX_SLICES, Routine};
use crate::vector::Lane;
use crate::{Backend, ByteMap, Error, Gf256};
use alloc::vec::Vec;

/// One trip over some sources, producing up to four targets.
#[derive(Debug)]
pub(crate) struct Pass {
    pub routine: Routine,
    /// The matrix's columns, in the order in which the routine reads them.
    pub columns: Vec<u8>,
    /// The matrix's rows, in the order in which the routine produces them.
    rows: [u8; MAX_ROWS],
    /// Owns what `routine.tables` points to.
    _tables: Vec<Lane>,
}

// SAFETY: the only pointer is to `_tables`, which the pass owns and never changes.
unsafe impl Send for Pass {}
// SAFETY: as for `Send`.
unsafe impl Sync for Pass {}

impl Pass {
    #[inline]
    pub fn rows(&self) -> &[u8] {
        &self.rows[..self.routine.targets]
    }
}

/// Appends the passes for a matrix given row by row. Each row is in exactly one of them.
pub(crate) fn prepare(
    backend: Backend,
    rows: usize,
    columns: usize,
    entries: &[ByteMap],
    passes: &mut Vec<Pass>,
) -> Result<(), Error> {
    Error::check_limit("rows", rows, MAX_SLICES)?;
    Error::check_limit("columns", columns, MAX_SLICES)?;
    Error::check_count("matrix entries", rows * columns, entries.len())?;
    let planner = Planner { isa: backend.isa(), entries, width: columns };
    // Dyadic rows come in aligned fours, but the first four need not start at row 0.
    let rotations = if rows > MAX_ROWS { MAX_ROWS } else { 1 };
    let groupings = (0..rotations).map(|rotation| {
        let mut layouts = Vec::new();
        for start in (0..rows).step_by(MAX_ROWS) {
            let group = [0, 1, 2, 3]
                .map(|i| start + i + rotation)
                .map(|row| row.checked_sub(rows).unwrap_or(row) as u8);
            planner.lay_out_group(&group[..MAX_ROWS.min(rows - start)], &mut layouts);
        }
        layouts
    });
    let cheapest = groupings.min_by_key(|layouts| total_cost(layouts));
    passes.extend(cheapest.into_iter().flatten().map(|layout| planner.expand(layout)));
    Ok(())
}

/// Vector operations for each source of the RAID-6 loop.
const DOUBLING_COST: usize = 6;

/// The entries of one column in a pass's rows, padded with zeros.
type Column = [ByteMap; MAX_ROWS];

/// The rows of a pass, and the basis in which they are summed.
#[derive(Clone, Copy)]
struct Basis {
    rows: [u8; MAX_ROWS],
    height: usize,
    mixed: bool,
}

/// One way to run a pass.
struct Layout {
    kernel: Kernel,
    basis: Basis,
    counts: Counts,
    columns: Vec<u8>,
    cost: usize,
}

fn total_cost(layouts: &[Layout]) -> usize {
    layouts.iter().map(|layout| layout.cost).sum()
}

struct Planner<'a> {
    isa: &'static Isa,
    entries: &'a [ByteMap],
    width: usize,
}

impl Planner<'_> {
    fn row(&self, row: u8) -> &[ByteMap] {
        &self.entries[usize::from(row) * self.width..][..self.width]
    }

    fn column(&self, basis: Basis, index: u8) -> Column {
        let mut column = Column::default();
        for (entry, &row) in column.iter_mut().zip(&basis.rows[..basis.height]) {
            *entry = self.row(row)[usize::from(index)];
        }
        if basis.mixed {
            mix(&mut column, |a, b| a + b);
        }
        column
    }

    /// Runs up to four rows together, or one by one if they have few sources in common.
    fn lay_out_group(&self, rows: &[u8], layouts: &mut Vec<Layout>) {
        let together = self.lay_out_rows(rows);
        let has_zero = |&row: &u8| self.row(row).contains(&ByteMap::ZERO);
        if rows.len() > 1 && rows.iter().any(has_zero) {
            let apart: Vec<_> = rows.chunks(1).map(|row| self.lay_out_rows(row)).collect();
            if total_cost(&apart) < together.cost {
                layouts.extend(apart);
                return;
            }
        }
        layouts.push(together);
    }

    /// The cheapest of the plain basis and the mixed ones.
    fn lay_out_rows(&self, rows: &[u8]) -> Layout {
        let height = rows.len();
        let basis = |mixed, a, b| {
            let mut order = [0; MAX_ROWS];
            order[..height].copy_from_slice(rows);
            order.swap(a, b);
            Basis { rows: order, height, mixed }
        };
        // Only the first row of a pass can skip its ones.
        let ones =
            |row: u8| self.row(row).iter().filter(|&&entry| entry == ByteMap::IDENTITY).count();
        let most_ones = (0..height).rev().max_by_key(|&i| ones(rows[i])).unwrap_or(0);
        let mut best = self.lay_out(basis(false, 0, most_ones));
        if best.columns.len() == 1 && best.counts[ONES] == 0 {
            let mut counts = Counts::default();
            counts[DENSE] = 1;
            return Layout { kernel: self.isa.kernels.single[height - 1], counts, ..best };
        }
        if let Some(doubling) = self.lay_out_doubling(best.basis).filter(|it| it.cost < best.cost) {
            return doubling;
        }
        // Half a block needs the right partner for the first row.
        let partners = if self.may_mix(basis(true, 0, 0)) { 1..height } else { 0..0 };
        for partner in partners {
            let mixed = self.lay_out(basis(true, 1, partner));
            if mixed.cost < best.cost {
                best = mixed;
            }
        }
        best
    }

    /// The mixed basis gains only if two columns have the same sum, or one has the sum 1. Most
    /// decoding matrices have neither, and this spares them the search.
    fn may_mix(&self, basis: Basis) -> bool {
        let mut seen = [0_u64; 16];
        let mut is_new = |sum: ByteMap| {
            let hash = (u64::from_le_bytes(sum.images()).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 54)
                as usize;
            let before = seen[hash / 64];
            seen[hash / 64] |= 1 << (hash % 64);
            seen[hash / 64] != before
        };
        is_new(ByteMap::IDENTITY);
        basis.height > 1 && !(0..self.width).all(|index| is_new(self.column(basis, index as u8)[0]))
    }

    /// RAID-6: a row of ones, and a row of the first powers of two in any order.
    fn lay_out_doubling(&self, basis: Basis) -> Option<Layout> {
        if basis.height != 2 || !(2..=255).contains(&self.width) {
            return None;
        }
        let find = |exponent| {
            let mut wanted = Column::default();
            wanted[..2].copy_from_slice(&[ByteMap::IDENTITY, Gf256::new(2).pow(exponent).into()]);
            (0..self.width as u8).find(|&index| self.column(basis, index) == wanted)
        };
        let columns = (0..self.width).rev().map(find).collect::<Option<_>>()?;
        let cost = self.width + (self.width - 1) * DOUBLING_COST;
        Some(Layout {
            kernel: self.isa.kernels.doubling,
            basis,
            counts: Counts::default(),
            columns,
            cost,
        })
    }

    /// Groups the columns greedily, trying the shapes in their order.
    fn lay_out(&self, basis: Basis) -> Layout {
        let all = (0..self.width).map(|index| (index as u8, self.column(basis, index as u8)));
        let mut left = Vec::with_capacity(self.width);
        left.extend(all.filter(|(_, column)| *column != Column::default()));
        let change_back = if basis.mixed { basis.height } else { 0 };
        // A load counts as an operation, so that reading a source twice is not free.
        let cost = change_back + left.len();
        let kernel = self.isa.kernels.blocks[basis.height - 1][usize::from(basis.mixed)];
        let mut layout = Layout {
            kernel,
            basis,
            counts: Counts::default(),
            columns: Vec::with_capacity(left.len()),
            cost,
        };
        for (shape, block) in BLOCKS.iter().enumerate() {
            if !block.runs_in(basis.height, basis.mixed) {
                continue;
            }
            let (ones, taken) = (block.table_rows(basis.height).start, layout.columns.len());
            let can_lead =
                |column: &Column| column[..ones].iter().all(|&entry| entry == ByteMap::IDENTITY);
            if block.width() == 1 {
                layout.columns.extend(
                    left.extract_if(.., |(_, column)| can_lead(column)).map(|(index, _)| index),
                );
            } else {
                let mut first = 0;
                while first < left.len() {
                    match can_lead(&left[first].1)
                        .then(|| find_block(block, basis.height, &left[first..]))
                        .flatten()
                    {
                        Some(members) => {
                            layout.columns.extend(&members[..block.width()]);
                            left.retain(|(index, _)| !members.contains(index));
                        }
                        None => first += 1,
                    }
                }
            }
            layout.counts[shape] = ((layout.columns.len() - taken) / block.width()) as u16;
            if layout.counts[shape] > 0 {
                layout.cost +=
                    usize::from(layout.counts[shape]) * block.cost(basis.height, self.isa.costs);
            }
        }
        layout
    }

    fn expand(&self, Layout { kernel, basis, counts, columns, .. }: Layout) -> Pass {
        let format = self.isa.format;
        let entries = BLOCKS
            .iter()
            .zip(counts)
            .map(|(block, count)| usize::from(count) * block.table_rows(basis.height).len());
        let mut tables = alloc::vec![Lane::default(); entries.sum::<usize>() * format.lanes];
        let mut rest = &mut tables[..];
        let mut first = 0;
        for (block, count) in BLOCKS.iter().zip(counts) {
            for _ in 0..count {
                for &map in &self.column(basis, columns[first])[block.table_rows(basis.height)] {
                    (format.expand)(map, rest);
                    rest = &mut rest[format.lanes..];
                }
                first += block.width();
            }
        }
        let routine = Routine {
            kernel,
            tables: tables.as_ptr(),
            shapes: counts.into(),
            sources: columns.len(),
            targets: basis.height,
        };
        Pass { routine, columns, rows: basis.rows, _tables: tables }
    }
}

/// The columns of a block of this shape that starts with the first candidate, if all are there.
fn find_block(block: &Block, height: usize, candidates: &[(u8, Column)]) -> Option<[u8; 4]> {
    let ((first, leader), others) = candidates.split_first()?;
    // A block's columns all have the same sum.
    others.iter().find(|(_, column)| column[0] == leader[0])?;
    let mut members = [*first; 4];
    for position in 1..block.width() {
        let wanted = effect(block, height, leader, position);
        let is_free = |index| !members[..position].contains(index);
        members[position] =
            others.iter().find(|(index, column)| *column == wanted && is_free(index))?.0;
    }
    Some(members)
}

/// The column that the loop really applies to the source at this position of a block.
fn effect(block: &Block, height: usize, leader: &Column, position: usize) -> Column {
    let mut column = Column::default();
    for (entries, members) in block.inputs.iter().zip(MEMBERS) {
        if members >> position & 1 == 1 {
            for (sum, entry) in column.iter_mut().zip(&entries[..height]) {
                *sum = match *entry {
                    Entry::Zero => *sum,
                    Entry::One => *sum + ByteMap::IDENTITY,
                    Entry::Table(row) => *sum + leader[row],
                };
            }
        }
    }
    column
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For each shape in turn, the sources taken so far by a one-pass matrix.
    fn ends(rows: usize, columns: usize, entry: impl Fn(u8, u8) -> Gf256) -> [u16; 7] {
        let entries =
            (0..rows * columns).map(|at| entry((at / columns) as u8, (at % columns) as u8).into());
        let mut passes = Vec::new();
        prepare(
            "scalar".parse().unwrap(),
            rows,
            columns,
            &entries.collect::<Vec<_>>(),
            &mut passes,
        )
        .unwrap();
        assert_eq!(passes.len(), 1);
        passes[0].routine.shapes.ends
    }

    fn over(bits: u8) -> Gf256 {
        Gf256::new(bits).inverse().unwrap()
    }

    #[test]
    fn blocks_are_found_from_the_coefficients() {
        assert_eq!(ends(4, 10, |i, j| over((10 + i) ^ j)), [0, 8, 8, 10, 10, 10, 10]);
        let lagrange = |rows: u8| {
            move |i: u8, j: u8| {
                (0..rows)
                    .filter(|&l| l != i)
                    .map(|l| Gf256::new((4 + j) ^ l) * over(i ^ l))
                    .product()
            }
        };
        assert_eq!(ends(4, 10, lagrange(4)), [8, 8, 10, 10, 10, 10, 10]);
        assert_eq!(ends(3, 6, lagrange(3)), [4, 4, 6, 6, 6, 6, 6]);
        assert_eq!(
            ends(4, 10, |i, j| Gf256::new(2).pow(usize::from((3 - i) * j))),
            [0, 0, 0, 0, 1, 10, 10]
        );
        // RAID-6 needs no blocks at all.
        assert_eq!(ends(2, 10, |i, j| Gf256::new(2).pow(usize::from(i * j))), [0; 7]);
    }
}
