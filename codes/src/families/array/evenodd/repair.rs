//! Rebuilding one column from less than k whole shards.
//!
//! Each repair is a list of groups to peel. A line is of use only with its adjuster, and there are
//! two ways to get that. If the parity shards send the XOR T_v of their whole columns, then
//! S_v = T_0 + T_v: two blocks on the network, but two columns read. Or else the line through the
//! lost column's imaginary cell has no other unknown, and gives S_v from plain reads.

use super::lines::EvenOdd;
use crate::families::array::groups::{Group, cells_of, peel};
use crate::families::array::overlap::{self, Prices};
use crate::program::steps::Value;
use crate::repair::draft::Draft;
use crate::repair::request::{Minimize, Situation};

/// Every repair worth pricing.
pub(super) fn offers(code: &EvenOdd, draft: &mut Draft, situation: &Situation) -> Vec<Vec<Value>> {
    let &[lost] = situation.lost else { return Vec::new() };
    let mut cells = code.cells(&situation.available);
    for shard in code.k..code.shape().shards {
        let total = || draft.ask(shard, |helper, own| vec![helper.xor(own.iter().copied())])[0];
        cells.push(situation.available[shard].then(total));
    }
    let parities = code.parities(&situation.available);
    let repair = Repair { code, lost, parities, prices: Prices::of(&cells, situation) };
    let down: Vec<_> = (0..code.k).filter(|&j| j != lost && !situation.available[j]).collect();
    let for_network = situation.minimize == Minimize::Network;
    let lists = match (lost.checked_sub(code.k), &down[..]) {
        (None, []) => repair.data(for_network),
        (None, &[other]) => repair.first_of_two(other),
        (Some(parity), []) if for_network => repair.parity(parity),
        _ => Vec::new(),
    };
    let wanted = cells_of(code.shape(), &[lost]);
    let schedules = lists.iter().filter_map(|groups| peel(groups, &cells, &wanted));
    schedules.map(|schedule| schedule.write(&mut draft.newcomer)).collect()
}

struct Repair<'a> {
    code: &'a EvenOdd,
    lost: usize,
    /// Those that can help.
    parities: Vec<usize>,
    prices: Prices,
}

impl Repair<'_> {
    /// The column totals T are numbered after the adjusters.
    fn total(&self, parity: usize) -> usize {
        self.code.adjuster(self.code.slopes.len()) + parity
    }

    fn adjuster_by_totals(&self, parity: usize) -> Group {
        vec![self.code.adjuster(parity), self.total(0), self.total(parity)]
    }

    fn line_through(&self, parity: usize, row: usize, column: usize) -> Group {
        self.code.line(parity, (row + self.code.slopes[parity] * column) % self.code.p)
    }

    /// One data column: without the totals, and perhaps with them.
    fn data(&self, for_network: bool) -> Vec<Vec<Group>> {
        let by_line = self.mix(|parity| self.line_through(parity, self.code.p - 1, self.lost));
        let has_totals = for_network && matches!(self.parities[..], [0, _, ..]);
        let by_totals = has_totals.then(|| self.mix(|parity| self.adjuster_by_totals(parity)));
        by_line.into_iter().chain(by_totals.flatten()).collect()
    }

    /// A line for each row, starting from the paper's rule of taking the slopes in turn.
    fn mix(&self, adjuster: impl Fn(usize) -> Group) -> Option<Vec<Group>> {
        let adjuster = |parity| if parity == 0 { Vec::new() } else { adjuster(parity) };
        let line = |parity, row| self.line_through(parity, row, self.lost);
        let adjusters: Vec<_> = self.parities.iter().map(|&parity| adjuster(parity)).collect();
        let options: Vec<Vec<_>> = (0..self.code.p - 1)
            .map(|row| {
                let parities = self.parities.iter().zip(&adjusters);
                parities.map(|(&parity, more)| [&line(parity, row), &more[..]].concat()).collect()
            })
            .collect();
        let picks = overlap::choose(&options, &self.prices, |row| row + 1)?;
        let lines = picks.iter().enumerate().map(|(row, &pick)| line(self.parities[pick], row));
        Some(adjusters.into_iter().chain(lines).collect())
    }

    /// One data column while another is down, from each three evenly spaced slopes.
    ///
    /// A line of the first slope through a known cell of the lost column, at the start the
    /// imaginary one, gives a cell of the other. The other two lines through that give two more
    /// cells of the lost column, and the second of them starts the next round.
    fn first_of_two(&self, other: usize) -> Vec<Vec<Group>> {
        let (p, slopes, parities) = (self.code.p, &self.code.slopes, &self.parities);
        let mut lists = Vec::new();
        for (&first, &second) in parities.iter().flat_map(|a| parities.iter().map(move |b| (a, b)))
        {
            let step = (p + slopes[second] - slopes[first]) % p;
            let third = parities.iter().find(|&&c| slopes[c] == (slopes[second] + step) % p);
            let Some(&third) = third.filter(|_| step != 0 && parities[0] == 0) else { continue };
            let row = |index: usize| (p - 1 + index * step * (p + other - self.lost)) % p;
            let rounds = (0..p - 1).step_by(2);
            let lines = rounds.flat_map(|t| [(first, t), (second, t + 1), (third, t + 2)]);
            let lines = lines.map(|(parity, t)| self.line_through(parity, row(t), self.lost));
            let adjusters = parities[1..].iter().map(|&parity| self.adjuster_by_totals(parity));
            lists.push(adjusters.chain(lines).collect());
        }
        lists
    }

    /// A parity column. Its cells have one line each, but T_v + S_v is the XOR of all the data for
    /// every v. So another parity's total gives this one's, which stands in for the dearest line.
    fn parity(&self, parity: usize) -> Vec<Vec<Group>> {
        let (code, last) = (self.code, self.code.p - 1);
        let with_total_of = |&other: &usize| {
            let adjuster_line = code.line(other, last);
            let saving = |line: &Group| -> u64 {
                let spared = line.iter().filter(|cell| !adjuster_line.contains(cell));
                spared.map(|&cell| self.prices.cell(cell)).sum()
            };
            let mut groups: Vec<_> = (0..last).map(|d| code.line(parity, d)).collect();
            let dearest = (0..last).max_by_key(|&d| saving(&groups[d])).unwrap_or(0);
            groups[dearest] = cells_of(code.shape(), &[self.lost]);
            groups[dearest].extend([
                code.adjuster(parity),
                code.adjuster(other),
                self.total(other),
            ]);
            groups.extend([adjuster_line, code.line(parity, last)]);
            groups
        };
        self.parities.iter().map(with_total_of).collect()
    }
}
