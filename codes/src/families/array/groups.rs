//! Parity groups, and solving them one unknown at a time.
//!
//! Cells are numbered as the stripe's sub-chunks are, shard by shard. A code may number values
//! that it does not store after those.

use super::circuit::{Circuit, Schedule};
use super::overlap::{self, Prices};
use crate::program::steps::{Program, Value};
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use std::collections::BTreeSet;

/// Enough for the most shards that a stripe can have.
pub(super) const MAX_PRIME: usize = 257;

/// Cells that XOR to zero.
pub(super) type Group = Vec<usize>;

/// The stripe's cells: inputs in the shards that are present, and unknown in the others.
pub(super) fn known_cells(shape: Shape, present: &[bool]) -> Vec<Option<Value>> {
    let positions = (0..shape.shards * shape.sub_chunks).map(|cell| shape.position(cell));
    positions.map(|at| present[at.shard].then_some(Value::Input(at))).collect()
}

/// The cells of these shards.
pub(super) fn cells_of(shape: Shape, shards: &[usize]) -> Vec<usize> {
    let rows = shape.sub_chunks;
    shards.iter().flat_map(|shard| shard * rows..(shard + 1) * rows).collect()
}

/// Finds the `wanted` cells by solving, again and again, the first group with just one unknown.
/// `None` if that comes to a halt too soon.
pub(super) fn peel(
    groups: &[Group],
    cells: &[Option<Value>],
    wanted: &[usize],
) -> Option<Schedule> {
    let (mut circuit, mut sums) = Circuit::over(cells.iter().copied());
    let mut unknowns = vec![0; groups.len()];
    let mut groups_of = vec![Vec::new(); cells.len()];
    for (index, group) in groups.iter().enumerate() {
        for &cell in group.iter().filter(|&&cell| cells[cell].is_none()) {
            unknowns[index] += 1;
            groups_of[cell].push(index);
        }
    }
    let mut ready: BTreeSet<_> = (0..groups.len()).filter(|&index| unknowns[index] == 1).collect();
    while let Some(index) = ready.pop_first() {
        let group = &groups[index];
        let Some(&cell) = group.iter().find(|&&cell| sums[cell].is_none()) else { continue };
        sums[cell] = Some(circuit.xor(group.iter().filter_map(|&other| sums[other])));
        for &other in &groups_of[cell] {
            unknowns[other] -= 1;
            if unknowns[other] == 1 {
                ready.insert(other);
            }
        }
    }
    Some(circuit.schedule(wanted.iter().map(|&cell| sums[cell]).collect::<Option<_>>()?))
}

/// The whole stripe, from data that fills in order the cells for which `holds_data` is true.
///
/// Each half of `groups` covers the data once. Taking them in turn spreads the first reads, which
/// miss the cache, over the steps.
pub(super) fn encode(
    program: &mut Program,
    shape: Shape,
    groups: &[Group],
    data: &[Value],
    holds_data: impl Fn(usize) -> bool,
) -> Vec<Value> {
    let mut data = data.iter().copied();
    let all: Vec<_> = (0..shape.shards * shape.sub_chunks).collect();
    let cells: Vec<_> =
        all.iter().map(|&cell| if holds_data(cell) { data.next() } else { None }).collect();
    let (first, second) = groups.split_at(groups.len() / 2);
    let groups: Vec<_> = first.iter().zip(second).flat_map(|(a, b)| [a, b]).cloned().collect();
    peel(&groups, &cells, &all).expect("each group gives one parity cell").write(program)
}

/// Decodes a code for which peeling always suffices.
pub(super) fn decode(
    program: &mut Program,
    shape: Shape,
    groups: &[Group],
    present: &[bool],
    wanted: &[usize],
) -> Option<Vec<Value>> {
    Some(peel(groups, &known_cells(shape, present), &cells_of(shape, wanted))?.write(program))
}

/// Repairs one shard from a group for each of its cells, chosen to overlap. The search starts with
/// row i in the `rule(i)`-th of its groups.
pub(super) fn repair(
    program: &mut Program,
    shape: Shape,
    groups: &[Group],
    situation: &Situation,
    rule: impl Fn(usize) -> usize,
) -> Option<Vec<Value>> {
    let &[lost] = situation.lost else { return None };
    let cells = known_cells(shape, &situation.available);
    let mut options = vec![Vec::new(); shape.sub_chunks];
    for group in groups {
        let mut unknown = group.iter().filter(|&&cell| cells[cell].is_none());
        if let (Some(at), None) = (unknown.next().map(|&cell| shape.position(cell)), unknown.next())
            && at.shard == lost
        {
            options[at.sub_chunk].push(group.clone());
        }
    }
    let picks = overlap::choose(&options, &Prices::of(&cells, situation), rule)?;
    let chosen: Vec<_> = options.iter().zip(picks).map(|(row, pick)| row[pick].clone()).collect();
    Some(peel(&chosen, &cells, &cells_of(shape, &[lost]))?.write(program))
}
