//! What a helper must do, as plain data that means the same without the code or the planner.

use crate::algebra::symbols::Field;
use crate::error::Result;
use crate::program::steps::{Program, Pruned, Value};
use crate::stripe::ranges::merged;
use crate::stripe::shape::sub_chunk_len;
use gf_kernels::ByteMap;
use std::collections::BTreeMap;
use std::ops::Range;

/// How a repair cuts a shard.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    pub sub_chunks: usize,
    /// Whether bytes may be left over. They are the shard's *tail*.
    pub has_tail: bool,
}

impl Cut {
    /// The lengths of a sub-chunk and of the tail.
    pub fn lens(self, shard_len: usize) -> Result<(usize, usize)> {
        let tail = if self.has_tail { shard_len % self.sub_chunks } else { 0 };
        Ok((sub_chunk_len(shard_len - tail, self.sub_chunks)?, tail))
    }
}

/// A map for each of some sub-chunks, which are numbered as they were read.
pub(super) type Sum = BTreeMap<usize, ByteMap>;

#[derive(Clone, Debug)]
pub(super) struct Duty {
    pub shard: usize,
    pub cut: Cut,
    /// The sub-chunks read, in rising order.
    pub runs: Vec<Range<usize>>,
    /// One for each sub-chunk of the message, or none if the message is what was read.
    pub sums: Vec<Sum>,
    /// Whether the shard's tail follows the rest, both in what is read and in what is sent.
    pub sends_tail: bool,
}

impl Duty {
    /// The duty to send the results of `program`.
    pub fn new(shard: usize, program: &Pruned, cut: Cut, sends_tail: bool) -> Self {
        let reads = program.reads.iter().map(|at| at.sub_chunk..at.sub_chunk + 1);
        let sums = if program.steps.is_empty() { Vec::new() } else { flatten(program) };
        Self { shard, cut, runs: merged(reads).collect(), sums, sends_tail }
    }

    /// How many sub-chunks are read.
    pub fn reads(&self) -> usize {
        self.runs.iter().map(Range::len).sum()
    }

    /// Computes the sums, from the sub-chunks that were read as those of shard 0.
    pub fn program(&self) -> Pruned {
        let (mut program, mut results) = (Program::new(Field::Gf256), Vec::new());
        for sums in self.sums.chunk_by(|a, b| a.keys().eq(b.keys())) {
            let entries: Vec<_> = sums.iter().flat_map(Sum::values).copied().collect();
            let sources: Vec<_> = sums[0].keys().map(|&read| Value::input(0, read)).collect();
            results.extend(program.apply_maps(sums.len(), &entries, &sources));
        }
        program.prune(results)
    }
}

/// Each result of a program as one sum of its reads.
fn flatten(program: &Pruned) -> Vec<Sum> {
    let mut computed = vec![Sum::new(); program.computed];
    let sum_of = |value: Value, computed: &[Sum]| match value {
        Value::Zero => Sum::new(),
        Value::Input(at) => {
            Sum::from([(program.reads.partition_point(|&read| read < at), ByteMap::IDENTITY)])
        }
        Value::Computed(number) => computed[number].clone(),
    };
    for step in &program.steps {
        let sources: Vec<_> = step.sources.iter().map(|&value| sum_of(value, &computed)).collect();
        for (row, &number) in step.results.iter().enumerate() {
            for (source, &entry) in sources.iter().zip(&step.entries[row * sources.len()..]) {
                for (&read, map) in source {
                    let term = computed[number].entry(read).or_default();
                    *term = *term + map.then(entry);
                }
            }
            computed[number].retain(|_, map| *map != ByteMap::ZERO);
        }
    }
    program.results.iter().map(|&value| sum_of(value, &computed)).collect()
}
