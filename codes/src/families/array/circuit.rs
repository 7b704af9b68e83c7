//! XOR circuits, and their scheduling as kernel calls.
//!
//! The codes name every sum that their algebra has. Storing a sum costs more than reading a term,
//! so a sum becomes a step only if enough later sums share it. The rest are merged into their
//! readers, where terms that then appear twice cancel.

use crate::program::steps::{Program, Value};

/// What a step costs beyond its terms, counted in terms: the call and the store.
const STEP_COST: usize = 2;

/// A value in a [`Circuit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sum(u32);

impl Sum {
    pub const ZERO: Self = Self(0);

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// Sums of given values and of earlier sums.
#[derive(Clone, Debug)]
pub(super) struct Circuit {
    /// The first sums stand for these.
    given: Vec<Value>,
    /// The terms of each sum; none for those given.
    terms: Vec<Vec<Sum>>,
}

/// A circuit in which every sum that still has terms is worth a step.
#[derive(Debug)]
pub(super) struct Schedule {
    circuit: Circuit,
    results: Vec<Sum>,
}

impl Circuit {
    /// A circuit over the cells that are known, and what it calls them.
    pub fn over(cells: impl IntoIterator<Item = Option<Value>>) -> (Self, Vec<Option<Sum>>) {
        let mut given = vec![Value::Zero];
        let mut name = |value| {
            if value == Value::Zero {
                return Sum::ZERO;
            }
            given.push(value);
            Sum(given.len() as u32 - 1)
        };
        let sums = cells.into_iter().map(|cell| cell.map(&mut name)).collect();
        (Self { terms: vec![Vec::new(); given.len()], given }, sums)
    }

    pub fn xor(&mut self, terms: impl IntoIterator<Item = Sum>) -> Sum {
        let terms = cancel(terms.into_iter().collect());
        match terms[..] {
            [] => Sum::ZERO,
            [only] => only,
            _ => {
                self.terms.push(terms);
                Sum(self.terms.len() as u32 - 1)
            }
        }
    }

    /// Decides which sums to store on the way to `results`.
    pub fn schedule(mut self, results: Vec<Sum>) -> Schedule {
        let mut is_stored = vec![false; self.terms.len()];
        is_stored[..self.given.len()].fill(true);
        results.iter().for_each(|result| is_stored[result.index()] = true);
        let readers = self.drop_unused(&results);
        for index in self.given.len()..self.terms.len() {
            let mut terms = Vec::with_capacity(self.terms[index].len());
            for &term in &self.terms[index] {
                if is_stored[term.index()] {
                    terms.push(term);
                } else {
                    terms.extend(&self.terms[term.index()]);
                }
            }
            self.terms[index] = cancel(terms);
            let (size, readers) = (self.terms[index].len(), readers[index]);
            is_stored[index] |= size * readers > size + STEP_COST + readers;
        }
        self.drop_unused(&results);
        Schedule { circuit: self, results }
    }

    /// Empties the sums that `results` do not need, and counts the readers of the others.
    fn drop_unused(&mut self, results: &[Sum]) -> Vec<usize> {
        let mut readers = vec![0; self.terms.len()];
        results.iter().for_each(|result| readers[result.index()] += 1);
        for (index, terms) in self.terms.iter_mut().enumerate().rev() {
            if readers[index] == 0 {
                terms.clear();
            }
            terms.iter().for_each(|term| readers[term.index()] += 1);
        }
        readers
    }
}

impl Schedule {
    /// The time that a run takes, counted in terms.
    pub fn cost(&self) -> usize {
        let steps = self.circuit.terms.iter().filter(|terms| !terms.is_empty());
        steps.map(|terms| terms.len() + STEP_COST).sum()
    }

    /// Adds the steps to a program, and returns the results.
    pub fn write(self, program: &mut Program) -> Vec<Value> {
        let Circuit { given: mut values, terms } = self.circuit;
        for terms in &terms[values.len()..] {
            let sources = terms.iter().map(|term| values[term.index()]);
            values.push(if terms.is_empty() { Value::Zero } else { program.xor(sources) });
        }
        self.results.iter().map(|result| values[result.index()]).collect()
    }
}

/// The terms that appear an odd number of times, without zero.
fn cancel(mut terms: Vec<Sum>) -> Vec<Sum> {
    terms.sort_unstable();
    let runs = terms.chunk_by(|a, b| a == b);
    runs.filter(|run| run.len() % 2 == 1 && run[0] != Sum::ZERO).map(|run| run[0]).collect()
}
