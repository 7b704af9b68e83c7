//! Finding the cheapest loop, basis and blocks for up to four rows of a matrix.
//!
//! Structure is found from the coefficients alone, so a decoding matrix or a caller's own gains
//! from it just as a named encoding matrix does.

use super::source_order::scattered;
use crate::isa::description::Isa;
use crate::kernel::dyadic::{
    BLOCKS, Counts, DENSE, Entry, Kind, MAX_ROWS, MEMBERS, ONES, PAIR, QUAD, SHAPES_LED_BY, mix,
    takes_lone_columns,
};
use crate::maths::byte_map::ByteMap;
use crate::maths::galois::Gf256;
use alloc::vec::Vec;

/// Vector operations for each source of the RAID-6 loop.
const DOUBLING_COST: usize = 6;

/// Structure that saves less than one part in this many is lost again in its longer loop.
const LEAST_SAVING: usize = 16;
const LEAST_SAVING_OVER_FIXED: usize = 4;

/// The entries of one column in a pass's rows, padded with zeros.
type Column = [ByteMap; MAX_ROWS];

/// The rows of a pass, and the basis in which they are summed.
#[derive(Clone, Copy)]
pub(crate) struct Basis {
    pub rows: [u8; MAX_ROWS],
    pub height: usize,
    mixed: bool,
    /// Whether lone columns are kept out of the groups.
    has_lone: bool,
}

impl Basis {
    fn of(rows: &[u8], mixed: bool) -> Self {
        let order = [0, 1, 2, 3].map(|i| rows.get(i).copied().unwrap_or(0));
        Self { rows: order, height: rows.len(), mixed, has_lone: false }
    }
}

/// The columns that make up one block, as many as its shape is wide.
#[derive(Clone, Copy)]
pub(crate) struct Group {
    pub shape: usize,
    pub columns: [u8; 4],
}

/// One way to run a pass.
pub(crate) struct Grouping {
    pub kind: Kind,
    pub basis: Basis,
    /// In the order in which they run, which keeps that of their shapes.
    pub groups: Vec<Group>,
    /// For each lone column in turn, its row's place in the basis, and its index.
    pub lone: Vec<(u8, u8)>,
    /// `usize::MAX` if the backend has no loop for it.
    pub cost: usize,
}

impl Grouping {
    pub fn counts(&self) -> Counts {
        let shapes = self.groups.first().map_or(&[][..], |first| SHAPES_LED_BY[first.shape]);
        let count =
            |shape: &usize| self.groups.iter().filter(|group| group.shape == *shape).count();
        Counts {
            blocks: [0, 1, 2].map(|place| shapes.get(place).map_or(0, count) as u16),
            lone: [0, 1, 2, 3]
                .map(|place| self.lone.iter().filter(|lone| lone.0 == place).count() as u8),
        }
    }

    pub fn sources(&self) -> usize {
        self.groups.iter().map(|group| BLOCKS[group.shape].width()).sum::<usize>() + self.lone.len()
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

    /// A quick test that says yes to any rows with many ones or blocks, and seldom to random ones.
    pub fn may_have_structure(&self, rows: &[u8]) -> bool {
        let basis = Basis::of(rows, false);
        let (mut seen, mut repeats) = ([0u64; 4], 0);
        for index in 0..self.width {
            // A block's columns all have the same sum.
            let sum = self.column(basis, index).into_iter().fold(ByteMap::ZERO, |a, b| a + b);
            let hash = usize::from(sum.images()[0]);
            repeats += (seen[hash / 64] >> (hash % 64) & 1) as usize;
            seen[hash / 64] |= 1 << (hash % 64);
        }
        rows.len() > 1 && 3 * repeats >= self.width
            || rows.iter().any(|&row| 4 * self.ones(row) > self.width)
    }

    fn ones(&self, row: u8) -> usize {
        self.row(row).iter().filter(|&&entry| entry == ByteMap::IDENTITY).count()
    }

    /// The cheapest way to run these rows together.
    pub fn cheapest(&self, rows: &[u8]) -> Grouping {
        let (height, plain) = (rows.len(), Basis::of(rows, false));
        let dense = self.price(plain, self.dense(plain));
        if let [only] = dense.groups[..]
            && !rows
                .iter()
                .all(|&row| self.row(row)[usize::from(only.columns[0])] == ByteMap::IDENTITY)
        {
            return Grouping { kind: Kind::Single, ..dense };
        }
        let mut best: Option<Grouping> = None;
        let mut offer = |next: Grouping| {
            if best.as_ref().is_none_or(|best| next.cost < best.cost) {
                best = Some(next);
            }
        };
        let swapped = |mut basis: Basis, a, b| {
            basis.rows.swap(a, b);
            basis
        };
        // Only the first row of a pass can skip its ones.
        let most_ones =
            swapped(plain, 0, (0..height).rev().max_by_key(|&i| self.ones(rows[i])).unwrap_or(0));
        offer(self.price(most_ones, self.group(most_ones)));
        self.raid6(most_ones).into_iter().for_each(&mut offer);
        let apart = Basis { has_lone: true, ..plain };
        let has_lone = (0..self.width).any(|index| self.lone_row(apart, index).is_some());
        for has_lone in [false, true].into_iter().take(1 + usize::from(has_lone)) {
            let plain = Basis { has_lone, ..plain };
            if has_lone {
                offer(self.price(plain, self.dense(plain)));
            }
            // Half a block needs the right partner for the first row.
            for partner in 1..height {
                let mixed = swapped(Basis { mixed: true, ..plain }, 1, partner);
                let groups = self.group(mixed);
                let loose = groups.iter().filter(|group| group.shape > PAIR).count();
                if loose < groups.len() {
                    offer(self.price(mixed, groups));
                }
                if loose == 0 {
                    break;
                }
            }
        }
        // Multiplying by a few ones costs less than leaving the loop for just this width.
        let is_fixed = |it: &Grouping| (self.isa.fixed)(it.kind, height, it.counts()).is_some();
        let least_saving = |best: &Grouping| {
            dense.cost
                / if is_fixed(&dense) && !is_fixed(best) {
                    LEAST_SAVING_OVER_FIXED
                } else {
                    LEAST_SAVING
                }
        };
        best.filter(|best| best.cost < dense.cost - least_saving(best)).unwrap_or(dense)
    }

    fn has_loop(&self, kind: Kind, basis: Basis) -> bool {
        (self.isa.compiled.kernel)(kind, basis.height).is_some()
    }

    /// The place in the basis of a lone column's row, if such columns are kept apart.
    fn lone_row(&self, basis: Basis, index: usize) -> Option<usize> {
        let plain = Basis { mixed: false, ..basis };
        let column = basis.has_lone.then(|| self.column(plain, index))?;
        let mut rows = (0..basis.height).filter(|&row| column[row] != ByteMap::ZERO);
        rows.next().filter(|_| basis.height > 1 && rows.next().is_none())
    }

    /// The columns that are to be grouped, with zeros for the others.
    fn to_group(&self, basis: Basis) -> Vec<Column> {
        let column = |index| {
            self.lone_row(basis, index)
                .map_or_else(|| self.column(basis, index), |_| Column::default())
        };
        (0..self.width).map(column).collect()
    }

    /// A group for each column.
    fn dense(&self, basis: Basis) -> Vec<Group> {
        let mut groups = Vec::with_capacity(self.width);
        for (index, column) in self.to_group(basis).iter().enumerate() {
            if *column != Column::default() {
                groups.push(Group { shape: DENSE, columns: [index as u8; 4] });
            }
        }
        groups
    }

    /// Fits the groups to a loop, and puts them in the order in which it runs them.
    fn price(&self, basis: Basis, mut groups: Vec<Group>) -> Grouping {
        let lead = |groups: &[Group]| groups.iter().map(|group| group.shape).min().unwrap_or(DENSE);
        let runs = |groups: &[Group]| {
            let takes_lone = !groups.is_empty() && takes_lone_columns(lead(groups), basis.height);
            self.has_loop(Kind::Sums(lead(groups) as u8), basis) && (takes_lone || !basis.has_lone)
        };
        let is_unit = |shape: usize| BLOCKS[shape].table_rows(basis.height).start == 1;
        // A mixed loop has only blocks with a = 1, or only general ones.
        if basis.mixed && !(groups.iter().all(|group| is_unit(group.shape)) && runs(&groups)) {
            groups.iter_mut().for_each(|group| group.shape += usize::from(is_unit(group.shape)));
        }
        let (mut ordered, mut lone) = (Vec::with_capacity(groups.len()), Vec::new());
        for shape in lead(&groups)..BLOCKS.len() {
            let alike: Vec<_> = groups.iter().filter(|group| group.shape == shape).collect();
            ordered.extend(scattered(alike.len()).map(|index| *alike[index]));
        }
        for row in (0..basis.height).filter(|_| basis.has_lone) {
            let columns = (0..self.width).filter(|&index| self.lone_row(basis, index) == Some(row));
            columns.for_each(|index| lone.push((row as u8, index as u8)));
        }
        let blocks = groups.iter().map(|group| self.isa.costs.of_block(group.shape, basis.height));
        let rest = lone.len() * self.isa.costs.of_block(DENSE, 1)
            + if basis.mixed { basis.height } else { 0 };
        let cost = if runs(&groups) { blocks.sum::<usize>() + rest } else { usize::MAX };
        Grouping { kind: Kind::Sums(lead(&groups) as u8), basis, groups: ordered, lone, cost }
    }

    /// Gives each column in turn the widest block that it can lead.
    fn group(&self, basis: Basis) -> Vec<Group> {
        let height = basis.height;
        let mut columns = self.to_group(basis);
        let mut groups = Vec::with_capacity(self.width);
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
                [_, Some(_), Some(_), Some(_)] if self.has_loop(Kind::Sums(QUAD as u8), basis) => {
                    QUAD
                }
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
        }
        groups
    }

    /// A row of ones, and a row of the first powers of two in any order.
    fn raid6(&self, basis: Basis) -> Option<Grouping> {
        if !self.has_loop(Kind::Doubling, basis) || !(2..=255).contains(&self.width) {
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
        Some(Grouping { kind: Kind::Doubling, basis, groups, lone: Vec::new(), cost })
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
