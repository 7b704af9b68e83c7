//! Preparing a matrix: cutting it into passes of a few rows, and expanding their tables.

use super::grouping::{Grouper, Grouping};
use super::source_order::scattered;
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::kernel::dyadic::{BLOCKS, Counts, DENSE, MAX_ROWS, MAX_TALL_ROWS};
use crate::kernel::routine::{Kernel, MAX_SLICES, Routine};
use crate::kernel::vector::Lane;
use crate::maths::byte_map::ByteMap;
use alloc::vec::Vec;

/// What it costs to read a source in a second pass, from the second-level cache, in vector operations.
const REREAD_COST: usize = 4;

/// One trip over some sources, producing a few targets.
#[derive(Debug)]
pub(crate) struct Pass {
    pub routine: Routine,
    /// The matrix's columns, in the order in which the routine reads them.
    pub columns: Vec<u8>,
    /// The matrix's rows, in the order in which the routine produces them.
    rows: [u8; MAX_TALL_ROWS],
    /// Owns what `routine.tables` points to.
    _tables: Vec<Lane>,
}

// SAFETY: the only pointer is to `_tables`, which the pass owns and never changes.
unsafe impl Send for Pass {}
// SAFETY: as for `Send`.
unsafe impl Sync for Pass {}

impl Pass {
    fn new(grouper: &Grouper, grouping: &Grouping) -> Self {
        let (format, height) = (grouper.isa.format, grouping.basis.height);
        let mut counts = Counts::default();
        let mut columns = Vec::with_capacity(grouper.width);
        let entries: usize =
            grouping.groups.iter().map(|group| BLOCKS[group.shape].table_rows(height).len()).sum();
        let mut tables = alloc::vec![Lane::default(); entries * format.lanes];
        let mut rest = &mut tables[..];
        for group in &grouping.groups {
            let block = &BLOCKS[group.shape];
            counts[group.shape] += 1;
            columns.extend(group.columns.into_iter().take(block.width()));
            let column = grouper.column(grouping.basis, group.columns[0].into());
            let maps = &column[block.table_rows(height)];
            (format.expand)(maps, rest);
            rest = &mut rest[maps.len() * format.lanes..];
        }
        Self::assemble(grouping.kernel, counts, columns, &grouping.basis.rows[..height], tables)
    }

    /// The whole matrix in one tall pass, if the backend has one and it beats `groupings`.
    fn tall(grouper: &Grouper, height: usize, groupings: &[Grouping]) -> Option<Self> {
        let &Grouper { isa, entries, width } = grouper;
        let kernels = isa.kernels.tall.as_ref()?.get(height.checked_sub(MAX_ROWS + 1)?)?;
        let reads: usize = groupings.iter().map(Grouping::sources).sum();
        let apart = total_cost(groupings) + reads.saturating_sub(width) * REREAD_COST;
        if width == 0 || apart <= width * (1 + isa.costs.split + height * isa.costs.product) {
            return None;
        }
        let columns: Vec<_> = scattered(width).map(|index| index as u8).collect();
        let column = |&index: &u8| entries[usize::from(index)..].iter().step_by(width).copied();
        let maps: Vec<_> = columns.iter().flat_map(column).collect();
        let mut tables = alloc::vec![Lane::default(); maps.len() * isa.format.lanes];
        (isa.format.expand)(&maps, &mut tables);
        let mut counts = Counts::default();
        counts[DENSE] = width as u16;
        let kernel = if width == 1 { kernels.single } else { kernels.dense };
        let rows: [u8; MAX_TALL_ROWS] = core::array::from_fn(|row| row as u8);
        Some(Self::assemble(kernel, counts, columns, &rows[..height], tables))
    }

    fn assemble(
        kernel: Kernel,
        counts: Counts,
        columns: Vec<u8>,
        rows: &[u8],
        tables: Vec<Lane>,
    ) -> Self {
        let routine = Routine {
            kernel,
            tables: tables.as_ptr(),
            shapes: counts.into(),
            sources: columns.len(),
            targets: rows.len(),
        };
        let mut padded = [0; MAX_TALL_ROWS];
        padded[..rows.len()].copy_from_slice(rows);
        Self { routine, columns, rows: padded, _tables: tables }
    }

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
    let grouper = Grouper { isa: backend.isa(), entries, width: columns };
    // Dyadic rows come in aligned fours, but the first four need not start at row 0.
    let rotations = if rows > MAX_ROWS { MAX_ROWS } else { 1 };
    let choices = (0..rotations).map(|rotation| {
        let mut groupings = Vec::new();
        for start in (0..rows).step_by(MAX_ROWS) {
            let group = [0, 1, 2, 3]
                .map(|i| start + i + rotation)
                .map(|row| row.checked_sub(rows).unwrap_or(row) as u8);
            add_rows(&grouper, &group[..MAX_ROWS.min(rows - start)], &mut groupings);
        }
        groupings
    });
    let cheapest = choices.min_by_key(|groupings| total_cost(groupings)).unwrap_or_default();
    match Pass::tall(&grouper, rows, &cheapest) {
        Some(tall) => passes.push(tall),
        None => passes.extend(cheapest.iter().map(|grouping| Pass::new(&grouper, grouping))),
    }
    Ok(())
}

/// Runs up to four rows together, or one by one if they have few sources in common.
fn add_rows(grouper: &Grouper, rows: &[u8], groupings: &mut Vec<Grouping>) {
    let together = grouper.cheapest(rows);
    if rows.len() > 1 && rows.iter().any(|&row| grouper.row(row).contains(&ByteMap::ZERO)) {
        let apart: Vec<_> = rows.chunks(1).map(|row| grouper.cheapest(row)).collect();
        if total_cost(&apart) < together.cost {
            groupings.extend(apart);
            return;
        }
    }
    groupings.push(together);
}

fn total_cost(groupings: &[Grouping]) -> usize {
    groupings.iter().map(|grouping| grouping.cost).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::maths::galois::Gf256;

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

    #[test]
    fn six_dense_rows_take_one_pass_where_they_fit_in_registers() {
        let entries = Vec::from_iter((2..56).map(|bits| ByteMap::from(over(bits))));
        for backend in Backend::available() {
            let mut passes = Vec::new();
            prepare(backend, 6, 9, &entries, &mut passes).unwrap();
            assert_eq!(passes.len(), if backend.name().starts_with("avx512") { 1 } else { 2 });
        }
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
        // The RAID-6 loop takes its sources as they are, with no tables.
        assert_eq!(
            ends(2, 10, |i, j| Gf256::new(2).pow(usize::from(i * j))),
            [0, 0, 0, 0, 10, 10, 10]
        );
    }
}
