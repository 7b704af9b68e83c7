//! Which layers encoding, decoding and repair each visit.

use super::grid::Cell;
use super::layers::Layers;
use super::sweep::Sweep;
use crate::program::steps::{Program, Value};

/// The most shards beside the lost ones that a repair treats as lost because they cannot help.
/// More would save little, and planning for each of many lost shards in turn would take long.
const MAX_SILENT_MATES: usize = 3;

impl Layers {
    /// Encoding is decoding with the parity shards lost.
    pub fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value> {
        let (k, layers) = (self.data_shards, self.grid.layers());
        let given = |shard, layer| data[shard * layers + layer];
        let (sources, parity): (Vec<_>, Vec<_>) = (0..self.shards()).partition(|&shard| shard < k);
        let parity = Sweep::new(self, program, &sources, &parity).run(|_| true, given);
        [data, &parity.expect("the data determines the parity")].concat()
    }

    /// Visits only the layers that a repair would if that can be done, and otherwise all.
    pub fn decode(
        &self,
        program: &mut Program,
        present: &[bool],
        wanted: &[usize],
    ) -> Option<Vec<Value>> {
        let sources: Vec<_> = (0..self.shards()).filter(|&shard| present[shard]).collect();
        if sources.len() < self.data_shards {
            return None;
        }
        self.repair(program, wanted, &sources)
            .or_else(|| Sweep::new(self, program, &sources, wanted).run(|_| true, Value::input))
    }

    /// Rebuilds shards from just the layers in which one of them is unpaired, or returns `None` if
    /// that cannot be done or would read as much as decoding. `candidates` can help, best first.
    ///
    /// In such a layer the whole of that node's group is unknown, since the others' partners are
    /// its own sub-chunks in the layers not read. So the rest of the group must help, and one that
    /// cannot is treated as lost too. Checks that are left over let other shards stay aloof.
    pub fn repair(
        &self,
        program: &mut Program,
        lost: &[usize],
        candidates: &[usize],
    ) -> Option<Vec<Value>> {
        let group_of = |shard| self.grid.group_of(self.node(shard));
        let groups: Vec<_> = lost.iter().map(|&shard| group_of(shard)).collect::<Option<_>>()?;
        let is_mate = |shard: &usize| group_of(*shard).is_some_and(|group| groups.contains(&group));
        let targets: Vec<_> = (0..self.shards())
            .filter(|shard| is_mate(shard) && !candidates.contains(shard))
            .collect();
        if targets.len() > lost.len() + MAX_SILENT_MATES {
            return None;
        }
        let targets_in = |&group| targets.iter().filter(|&&t| group_of(t) == Some(group)).count();
        let needed = self.helpers() + 1 - groups.iter().map(targets_in).min()?;
        let (mut helpers, others): (Vec<_>, Vec<_>) = candidates.iter().copied().partition(is_mate);
        helpers.extend(others.get(..needed.saturating_sub(helpers.len()))?);

        let is_read = |layer| {
            let is_unpaired =
                |&shard| self.grid.partner(Cell { node: self.node(shard), layer }).is_none();
            targets.iter().any(is_unpaired)
        };
        let read = (0..self.grid.layers()).filter(|&layer| is_read(layer)).count();
        if read * helpers.len() >= self.data_shards * self.grid.layers() {
            return None;
        }
        Sweep::new(self, program, &helpers, lost).run(is_read, Value::input)
    }
}
