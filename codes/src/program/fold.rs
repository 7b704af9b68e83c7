//! Folding: finding the sums of two values that their one reader can form as it loads them.
//!
//! Such a sum is then never stored, and takes no call. Coupled-layer codes have one for most sub-chunks.

use super::step_list::{Step, Value};
use super::steps::Pruned;
use gf_kernels::{Addend, ByteMap};

/// A taller step takes several passes, each of which would form the sums again.
const MAX_ROWS: usize = 4;

/// `source + map(addend)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sum {
    pub source: Value,
    pub map: ByteMap,
    pub addend: Value,
}

/// For each computed value, the step that would have made it, if it is folded into its reader.
pub(super) struct Folds<'a> {
    program: &'a Pruned,
    steps: Vec<Option<u32>>,
}

impl<'a> Folds<'a> {
    pub fn find(program: &'a Pruned) -> Self {
        let mut steps = Vec::new();
        if program.steps.iter().any(|step| as_sum(step).is_some()) {
            let mut readers = vec![0u8; program.computed];
            let read = program.steps.iter().flat_map(|step| step.sources).chain(&program.results);
            read.filter_map(number)
                .for_each(|number| readers[number] = readers[number].saturating_add(1));
            let mut candidates = vec![None; program.computed];
            steps = candidates.clone();
            for (index, step) in program.steps.iter().enumerate() {
                let foldable = step
                    .sources
                    .iter()
                    .filter_map(number)
                    .filter(|&number| candidates[number].is_some());
                if as_sum(step).is_some() {
                    candidates[step.results[0]] =
                        (readers[step.results[0]] == 1).then_some(index as u32);
                } else if pays(step, foldable.clone().count()) {
                    foldable.for_each(|number| steps[number] = candidates[number]);
                }
            }
        }
        Self { program, steps }
    }

    /// What a step reads in place of this source, if that is folded.
    #[inline]
    pub fn sum(&self, source: Value) -> Option<Sum> {
        as_sum(self.program.steps.get((*self.steps.get(number(&source)?)?)? as usize))
    }

    #[inline]
    pub fn is_folded(&self, step: Step) -> bool {
        self.steps.get(step.results[0]).is_some_and(Option::is_some)
    }
}

fn number(value: &Value) -> Option<usize> {
    if let Value::Computed(number) = *value { Some(number) } else { None }
}

#[inline]
fn as_sum(step: Step) -> Option<Sum> {
    match (step.entries, step.sources) {
        (&[ByteMap::IDENTITY, map], &[source, addend])
        | (&[map, ByteMap::IDENTITY], &[addend, source]) => Some(Sum { source, map, addend }),
        _ => None,
    }
}

/// A step with addends multiplies by every entry, even by zeros and ones. Each sum saved is worth
/// about this many products.
fn pays(step: Step, sums: usize) -> bool {
    const PRODUCTS_FOR_A_SUM: usize = 4;
    let free =
        || step.entries.iter().filter(|&&map| map == ByteMap::ZERO || map == ByteMap::IDENTITY);
    sums > 0
        && step.results.len() <= MAX_ROWS
        && step.sources.len() <= Addend::MAX_COLUMNS
        && sums * PRODUCTS_FOR_A_SUM >= free().count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::coefficients::Coefficients;
    use crate::algebra::symbols::{Field, byte};
    use crate::program::steps::Program;

    #[test]
    fn only_a_sum_with_one_reader_is_folded() {
        let (mut program, inputs) = (Program::new(Field::Gf256), Value::shard(0, 6));
        let sums = [0, 2, 4]
            .map(|i| program.combine_two([(byte(7), inputs[i]), (byte(1), inputs[i + 1])]));
        let mut results = program.apply(&Coefficients::cauchy(2, 3), &sums);
        results.extend([sums[1], program.xor([sums[2], inputs[0], inputs[1]])]);
        let program = program.prune(results);
        let folds = Folds::find(&program);
        let first = Sum { source: inputs[1], map: byte(7).into(), addend: inputs[0] };
        assert_eq!(sums.map(|sum| folds.sum(sum)), [Some(first), None, None]);
    }
}
