//! Preparing a matrix: cutting it into passes of a few rows, and expanding their tables.

use super::grouping::{Grouper, Grouping};
use super::source_order::scattered;
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::kernel::dyadic::{BLOCKS, Counts, DENSE, Kind, MAX_ROWS, MAX_TALL_ROWS};
use crate::kernel::routine::{MAX_SIDE, Routine};
use crate::maths::byte_map::ByteMap;
use crate::maths::galois::Gf256;
use alloc::vec::Vec;
use core::ops::Range;

/// What it costs to read a source in a second pass, from the second-level cache, in vector operations.
const REREAD_COST: usize = 4;

/// One trip over some sources, producing a few targets.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pass {
    pub routine: Routine,
    /// Where its own start in [`Passes::tables`] and [`Passes::columns`].
    pub tables: usize,
    columns: usize,
    /// The matrix's rows, in the order in which the routine produces them.
    rows: [u8; MAX_TALL_ROWS],
}

impl Pass {
    #[inline]
    pub fn rows(&self) -> &[u8] {
        &self.rows[..self.routine.targets.into()]
    }
}

/// The passes of any number of matrices.
#[derive(Debug)]
pub(crate) struct Passes {
    pub backend: Backend,
    pub list: Vec<Pass>,
    pub tables: Vec<u64>,
    /// Each pass's columns of its matrix, in the order in which the routine reads them.
    columns: Vec<u8>,
}

impl Passes {
    pub fn new(backend: Backend) -> Self {
        Self { backend, list: Vec::new(), tables: Vec::new(), columns: Vec::new() }
    }

    #[inline]
    pub fn columns(&self, pass: &Pass) -> &[u8] {
        &self.columns[pass.columns..][..pass.routine.sources.into()]
    }

    /// Appends the passes for a matrix given row by row. Each row is in exactly one of them.
    pub fn prepare(
        &mut self,
        rows: usize,
        width: usize,
        entries: &[ByteMap],
    ) -> Result<Range<usize>, Error> {
        Error::check_limit("rows", rows, MAX_SIDE)?;
        Error::check_limit("columns", width, MAX_SIDE)?;
        Error::check_count("matrix entries", rows * width, entries.len())?;
        let (isa, first) = (self.backend.isa(), self.list.len());
        let grouper = Grouper { isa, entries, width };
        let dense = if width == 1 { Kind::Single } else { Kind::Sums(DENSE as u8) };
        // A tall pass saves little once there are several, and is never for just one width.
        let is_fixed =
            rows > MAX_TALL_ROWS && (isa.fixed)(dense, MAX_ROWS, Counts::of(width)).is_some();
        let tallest = if is_fixed { MAX_ROWS } else { isa.compiled.tallest };
        let trips = rows.div_ceil(tallest);
        let dense_cost =
            width * (trips * (1 + isa.costs.split + REREAD_COST) + rows * isa.costs.product);
        let cost = |groupings: &[Grouping]| {
            total_cost(groupings)
                + groupings.iter().map(Grouping::sources).sum::<usize>() * REREAD_COST
        };
        match find_structure(&grouper, rows) {
            Some(groupings) if rows <= MAX_ROWS || width == 0 || cost(&groupings) <= dense_cost => {
                groupings.iter().for_each(|grouping| self.add_grouped(&grouper, grouping));
            }
            _ => self.add_dense(dense, tallest, rows, entries),
        }
        Ok(first..self.list.len())
    }

    /// Appends passes of one kind and nearly one height, which multiply by every entry.
    pub fn add_dense(&mut self, kind: Kind, tallest: usize, height: usize, entries: &[ByteMap]) {
        let (width, trips) = (entries.len() / height.max(1), height.div_ceil(tallest));
        let columns = self.columns.len();
        self.columns.extend(scattered(width).map(|index| index as u8));
        let mut maps = alloc::vec![ByteMap::ZERO; width * tallest.min(height)];
        self.tables.reserve(entries.len() * self.backend.isa().compiled.table_words);
        for trip in 0..trips {
            let rows = height * trip / trips..height * (trip + 1) / trips;
            let maps = &mut maps[..width * rows.len()];
            for (place, row) in rows.clone().enumerate() {
                let (row, columns) = (&entries[row * width..][..width], &self.columns[columns..]);
                for (maps, &column) in maps.chunks_exact_mut(rows.len()).zip(columns) {
                    maps[place] = row[usize::from(column)];
                }
            }
            let order: [u8; MAX_TALL_ROWS] = core::array::from_fn(|row| (rows.start + row) as u8);
            self.add(kind, Counts::of(width), columns, &order[..rows.len()], maps);
        }
    }

    fn add_grouped(&mut self, grouper: &Grouper, grouping: &Grouping) {
        let Grouping { kind, basis, ref groups, .. } = *grouping;
        let (columns, counts) = (self.columns.len(), grouping.counts());
        let mut maps = Vec::with_capacity(groups.len() * basis.height);
        for group in groups {
            let block = &BLOCKS[group.shape];
            self.columns.extend(&group.columns[..block.width()]);
            maps.extend(
                &grouper.column(basis, group.columns[0].into())[block.table_rows(basis.height)],
            );
        }
        for &(row, column) in &grouping.lone {
            self.columns.push(column);
            maps.push(grouper.row(basis.rows[usize::from(row)])[usize::from(column)]);
        }
        self.add(kind, counts, columns, &basis.rows[..basis.height], &maps);
    }

    /// Its columns are those from `columns` on.
    fn add(&mut self, kind: Kind, counts: Counts, columns: usize, rows: &[u8], maps: &[ByteMap]) {
        let isa = self.backend.isa();
        let mut routine = isa.routine(kind, counts, self.columns.len() - columns, rows.len());
        let is_factor = |&map: &ByteMap| map == Gf256::new(map.images()[0]).into();
        if kind == Kind::Sums(DENSE as u8)
            && let Some(kernel) = (isa.fixed)(Kind::Factors, rows.len(), counts)
            && maps.iter().all(is_factor)
        {
            routine.kernel = kernel;
        }
        let mut pass =
            Pass { routine, tables: self.tables.len(), columns, rows: [0; MAX_TALL_ROWS] };
        pass.rows[..rows.len()].copy_from_slice(rows);
        self.list.push(pass);
        self.backend.append_tables(maps, &mut self.tables);
    }
}

/// The cheapest passes of up to four rows, unless a glance shows that there is nothing to find.
fn find_structure(grouper: &Grouper, rows: usize) -> Option<Vec<Grouping>> {
    // Dyadic rows come in aligned fours, but the first four need not start at row 0.
    let rotations = if rows > MAX_ROWS { MAX_ROWS } else { 1 };
    let four = |start: usize| [0, 1, 2, 3].map(|i| ((start + i) % rows) as u8);
    let height = |start: usize| MAX_ROWS.min(rows - start);
    let is_promising = |rotation| grouper.may_have_structure(&four(rotation)[..height(0)]);
    let is_sparse = grouper.width == 0 || grouper.entries.contains(&ByteMap::ZERO);
    if rows == 0 || !is_sparse && !(0..rotations).any(is_promising) {
        return None;
    }
    let choices = (0..rotations).map(|rotation| {
        let mut groupings = Vec::new();
        for start in (0..rows).step_by(MAX_ROWS) {
            add_rows(grouper, &four(start + rotation)[..height(start)], &mut groupings);
        }
        groupings
    });
    choices.min_by_key(|groupings| total_cost(groupings))
}

/// Runs up to four rows together, or one by one if they have few sources in common.
fn add_rows(grouper: &Grouper, rows: &[u8], groupings: &mut Vec<Grouping>) {
    let apart = || rows.chunks(1).map(|row| grouper.cheapest(row));
    let together = grouper.cheapest(rows);
    if together.groups.is_empty() {
        return groupings.extend(apart().map(|zeros| Grouping { kind: Kind::Zeros, ..zeros }));
    }
    if rows.len() > 1
        && rows.iter().any(|&row| grouper.row(row).contains(&ByteMap::ZERO))
        && apart().map(|grouping| grouping.cost).sum::<usize>() < together.cost
    {
        return rows.chunks(1).for_each(|row| add_rows(grouper, row, groupings));
    }
    groupings.push(together);
}

fn total_cost(groupings: &[Grouping]) -> usize {
    groupings.iter().map(|grouping| grouping.cost).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::dyadic::{ONES, QUAD, UNIT_QUAD};

    fn routines(
        backend: Backend,
        rows: usize,
        width: usize,
        entry: impl Fn(u8, u8) -> Gf256,
    ) -> Vec<Routine> {
        let entries =
            (0..rows * width).map(|at| entry((at / width) as u8, (at % width) as u8).into());
        let mut passes = Passes::new(backend);
        passes.prepare(rows, width, &Vec::from_iter(entries)).unwrap();
        passes.list.iter().map(|pass| pass.routine).collect()
    }

    /// The loop of a one-pass matrix and its columns, on a backend with every loop if the CPU has one.
    fn only_pass(rows: usize, width: usize, entry: impl Fn(u8, u8) -> Gf256) -> (Kind, Counts) {
        let backend = Backend::available().max_by_key(|&backend| has_every_loop(backend)).unwrap();
        let [only] = routines(backend, rows, width, entry)[..] else { panic!() };
        (only.kind, only.counts)
    }

    fn has_every_loop(backend: Backend) -> bool {
        (backend.isa().compiled.kernel)(Kind::Doubling, 2).is_some()
    }

    fn blocks(rows: usize, width: usize, entry: impl Fn(u8, u8) -> Gf256) -> (Kind, [u16; 3]) {
        let (kind, counts) = only_pass(rows, width, entry);
        (kind, counts.blocks)
    }

    fn over(bits: u8) -> Gf256 {
        Gf256::new(bits).inverse().unwrap()
    }

    #[test]
    fn six_dense_rows_take_one_pass_where_they_fit_in_registers() {
        for backend in Backend::available() {
            let passes = routines(backend, 6, 9, |i, j| over(2 + 9 * i + j)).len();
            assert_eq!(passes, if backend.name().starts_with("avx512") { 1 } else { 2 });
        }
    }

    #[cfg(target_arch = "aarch64")]
    #[test]
    fn only_field_elements_are_multiplied_as_polynomials() {
        for backend in Backend::available().filter(|backend| backend.name().starts_with("neon")) {
            let has_own_loop = |last: ByteMap| {
                let mut entries = Vec::from_iter((2..11).map(|bits| ByteMap::from(over(bits))));
                entries.push(last);
                let mut passes = Passes::new(backend);
                passes.prepare(1, 10, &entries).unwrap();
                let Routine { kernel, general, .. } = passes.list[0].routine;
                !core::ptr::fn_addr_eq(kernel, general)
            };
            assert!(has_own_loop(over(11).into()));
            assert!(!has_own_loop(ByteMap::from_images([2, 4, 8, 16, 32, 64, 128, 0x1b])));
        }
    }

    #[test]
    fn blocks_are_found_from_the_coefficients() {
        let led_by = |shape: usize| Kind::Sums(shape as u8);
        assert_eq!(blocks(4, 10, |i, j| over((10 + i) ^ j)), (led_by(QUAD), [2, 1, 0]));
        let lagrange = |rows: u8| {
            move |i: u8, j: u8| {
                (0..rows)
                    .filter(|&l| l != i)
                    .map(|l| Gf256::new((4 + j) ^ l) * over(i ^ l))
                    .product()
            }
        };
        assert_eq!(blocks(4, 10, lagrange(4)), (led_by(UNIT_QUAD), [2, 1, 0]));
        let beside_identity =
            |i, j| if j < 8 { over((8 + i) ^ j) } else { Gf256::new((j % 3 == i).into()) };
        let counts = Counts { blocks: [2, 0, 0], lone: [2, 2, 3, 0] };
        assert_eq!(only_pass(4, 15, beside_identity), (led_by(QUAD), counts));
        if !Backend::available().any(has_every_loop) {
            return;
        }
        assert_eq!(blocks(3, 6, lagrange(3)), (led_by(UNIT_QUAD), [1, 1, 0]));
        let power = |exponent: u8| Gf256::new(2).pow(exponent.into());
        assert_eq!(blocks(4, 10, |i, j| power((3 - i) * j)), (led_by(ONES), [1, 9, 0]));
        assert_eq!(blocks(2, 10, |i, j| power(i * j)), (Kind::Doubling, [10, 0, 0]));
    }
}
