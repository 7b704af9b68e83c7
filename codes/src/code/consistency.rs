//! Whether the shards that remain agree with one another.
//!
//! They do if decoding the data from some and encoding it again gives them all. Both halves go in one
//! program, which is compiled to compare and so writes no shard.

use super::Code;
use crate::error::Result;
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::program::steps::{Program, Pruned, Value};
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use gf_kernels::{Batch, Buffer, Mode, Slot};
use std::collections::BTreeSet;

impl Code {
    /// How many more shards, whichever they are, could be lost.
    pub(super) fn spare(&self, lost: ShardSet) -> usize {
        self.tolerance().saturating_sub(lost.len())
    }

    /// Whether some object encodes to the shards that are not `lost`, whose sub-chunks have `len` bytes.
    pub(super) fn is_consistent<'a>(
        &self,
        lost: ShardSet,
        shard: impl Fn(usize) -> &'a [u8],
        len: usize,
    ) -> Result<bool> {
        let batch = self.0.comparisons.get_or_make(lost, || self.plan_comparison(lost))?;
        let present = (0..self.shards()).filter(|&index| !lost.contains(index));
        execute(&batch, present.map(|index| Buffer::Input(shard(index))), len, None)
    }

    /// The batch and its weight.
    fn plan_comparison(&self, lost: ShardSet) -> Result<(Batch, usize)> {
        let shape = self.shape();
        let (absent, stored): (Vec<_>, Vec<_>) =
            self.data_positions().iter().partition(|at| lost.contains(at.shard));
        let decoder = self.decoder(lost, &absent)?;
        let mut program = Program::new(shape.field);
        let mut decoded = replay(&decoder, &mut program).into_iter();
        let value = |at: &Position| {
            if lost.contains(at.shard) { decoded.next() } else { Some(Value::Input(*at)) }
        };
        let data: Vec<_> = self.data_positions().iter().filter_map(value).collect();
        let stripe = self.family().encode(&mut program, &data);

        // If the data came from no more sub-chunks than it has, those agree with it whatever they hold.
        let sources: BTreeSet<_> = stored.iter().chain(&decoder.reads).collect();
        let is_given = |at: &Position| sources.len() == data.len() && sources.contains(at);
        let present: Vec<_> = (0..shape.shards).filter(|&shard| !lost.contains(shard)).collect();
        let mut compared = self.positions_of(&present);
        compared.retain(|at| !is_given(at));
        let program = program.prune(compared.iter().map(|&at| stripe[shape.index(at)]).collect());
        let slot = |at: Position| {
            Slot::Input(present.partition_point(|&shard| shard < at.shard), at.sub_chunk)
        };
        let wiring = Wiring {
            inputs: &vec![shape.sub_chunks; present.len()],
            outputs: &[],
            source: &slot,
            target: &|result| slot(compared[result]),
            mode: Mode::Compare,
        };
        Ok((program.compile(self.backend(), &wiring)?, program.weight()))
    }
}

/// Adds the steps of a finished program to another, and returns its results there.
fn replay(finished: &Pruned, program: &mut Program) -> Vec<Value> {
    let mut renamed = vec![Value::Zero; finished.computed];
    let rename = |values: &[Value], renamed: &[Value]| {
        let new =
            |&value| if let Value::Computed(number) = value { renamed[number] } else { value };
        values.iter().map(new).collect::<Vec<_>>()
    };
    for step in &finished.steps {
        let sources = rename(step.sources, &renamed);
        let results = program.apply_maps(step.results.len(), step.entries, &sources);
        step.results.iter().zip(results).for_each(|(&number, value)| renamed[number] = value);
    }
    rename(&finished.results, &renamed)
}
