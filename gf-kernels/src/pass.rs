//! Preparing a matrix: cutting it into passes of up to four rows, and finding each pass's blocks.
//!
//! Structure is found from the coefficients alone, so a decoding matrix or a caller's own gains
//! from it just as a named encoding matrix does.

use crate::block::{BLOCKS, Block, Counts, Entry, MAX_ROWS, MEMBERS, mix};
use crate::isa::Isa;
use crate::task::{MAX_SLICES, Routine};
use crate::vector::Lane;
use crate::{Backend, ByteMap, Error};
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
            let group = [0, 1, 2, 3].map(|i| ((start + i + rotation) % rows) as u8);
            planner.lay_out_group(&group[..MAX_ROWS.min(rows - start)], &mut layouts);
        }
        layouts
    });
    let cheapest = groupings.min_by_key(|layouts| total_cost(layouts));
    passes.extend(cheapest.into_iter().flatten().map(|layout| planner.expand(layout)));
    Ok(())
}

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
        // Half a block needs the right partner for the first row.
        for partner in 1..height {
            let mixed = self.lay_out(basis(true, 1, partner));
            if mixed.cost < best.cost {
                best = mixed;
            }
        }
        best
    }

    /// Groups the columns greedily, trying the shapes in their order.
    fn lay_out(&self, basis: Basis) -> Layout {
        let all = (0..self.width).map(|index| (index as u8, self.column(basis, index as u8)));
        let mut left = Vec::with_capacity(self.width);
        left.extend(all.filter(|(_, column)| *column != Column::default()));
        let change_back = if basis.mixed { basis.height } else { 0 };
        // A load counts as an operation, so that reading a source twice is not free.
        let cost = change_back + left.len();
        let mut layout = Layout {
            basis,
            counts: Counts::default(),
            columns: Vec::with_capacity(left.len()),
            cost,
        };
        for (shape, block) in BLOCKS.iter().enumerate() {
            if !block.runs_in(basis.height, basis.mixed) {
                continue;
            }
            let mut first = 0;
            while first < left.len() {
                let Some(members) = find_block(block, basis.height, &left[first..]) else {
                    first += 1;
                    continue;
                };
                let members = &members[..block.width()];
                layout.columns.extend(members);
                layout.counts[shape] += 1;
                left.retain(|(index, _)| !members.contains(index));
            }
            if layout.counts[shape] > 0 {
                layout.cost +=
                    usize::from(layout.counts[shape]) * block.cost(basis.height, self.isa.costs);
            }
        }
        layout
    }

    fn expand(&self, Layout { basis, counts, columns, .. }: Layout) -> Pass {
        let format = self.isa.format;
        let mut tables = Vec::with_capacity(columns.len() * basis.height * format.lanes);
        let mut first = 0;
        for (block, count) in BLOCKS.iter().zip(counts) {
            for _ in 0..count {
                for &map in &self.column(basis, columns[first])[block.table_rows(basis.height)] {
                    tables.extend_from_slice(&(format.expand)(map)[..format.lanes]);
                }
                first += block.width();
            }
        }
        let routine = Routine {
            kernel: self.isa.kernels[basis.height - 1][usize::from(basis.mixed)],
            tables: tables.as_ptr(),
            counts,
            sources: columns.len(),
            targets: basis.height,
        };
        Pass { routine, columns, rows: basis.rows, _tables: tables }
    }
}

/// The columns of a block of this shape that starts with the first candidate, if all are there.
fn find_block(block: &Block, height: usize, candidates: &[(u8, Column)]) -> Option<[u8; 4]> {
    let ((first, leader), others) = candidates.split_first()?;
    if effect(block, height, leader, 0) != *leader {
        return None;
    }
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
