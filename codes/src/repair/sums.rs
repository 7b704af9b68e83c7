//! A helper's computation as one matrix, which means the same without the code or the planner.

use crate::algebra::symbols::Field;
use crate::program::steps::{Program, Pruned, Value};
use gf_kernels::ByteMap;
use std::collections::{BTreeMap, BTreeSet};

/// One row: a map for each of some sub-chunks, which are numbered as they were read.
pub(super) type Sum = BTreeMap<usize, ByteMap>;

/// Each result of a program as one sum of its reads.
pub(super) fn flatten(program: &Pruned) -> Vec<Sum> {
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

/// A program for the sums, where `reads` lists the sub-chunks that were read.
pub(super) fn unflatten(sums: &[Sum], reads: &[usize]) -> Pruned {
    // Rows run faster together if they share most of their sources.
    let are_alike = |a: &Sum, b: &Sum| {
        4 * a.keys().filter(|read| b.contains_key(read)).count() >= 3 * a.len().max(b.len())
    };
    let (mut program, mut results) = (Program::new(Field::Gf256), Vec::new());
    for sums in sums.chunk_by(are_alike).flat_map(|alike| alike.chunks(16)) {
        let used: BTreeSet<_> = sums.iter().flat_map(Sum::keys).collect();
        let entries: Vec<_> = sums
            .iter()
            .flat_map(|sum| used.iter().map(|read| sum.get(read).copied().unwrap_or_default()))
            .collect();
        let sources: Vec<_> = used.iter().map(|&&read| Value::input(0, reads[read])).collect();
        results.extend(program.apply_maps(sums.len(), &entries, &sources));
    }
    program.prune(results)
}
