//! Finding absent sub-chunks, one layer at a time.
//!
//! ```text
//! for each layer, in the grid's order:
//!     form the uncoupled value U of every node whose sub-chunk and partner are both known
//!     decode the scalar code for the other nodes' U
//!     of a pair's four values (two stored, two uncoupled), any two give the rest:
//!         recover each stored one that this now determines
//! ```

use super::grid::Cell;
use super::layers::{Layers, Term, Weights};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::reciprocal;
use crate::program::steps::{Program, Value};
use crate::support::hash::QuickMap;
use gf_kernels::Gf256;

/// The most rows for which one more column costs less than a two-term step afterwards, counting the
/// time to prepare each layer's matrix anew.
const ABSORBED_ROWS: usize = 2;
/// The same in a repair, whose layers share a few matrices.
const ABSORBED_ROWS_IN_REPAIR: usize = 4;

pub(super) struct Sweep<'a> {
    code: &'a Layers,
    program: &'a mut Program,
    /// The shards that can be read.
    sources: &'a [usize],
    wanted: &'a [usize],
    /// C for each cell, node by node.
    stored: Vec<Option<Value>>,
    /// U for each cell that is needed when its partner's layer is reached.
    waiting: Vec<Option<Value>>,
    /// For each [`Lists::nodes`], the matrix from the known to the unknown.
    decoders: QuickMap<Vec<usize>, Coefficients>,
    uncoupling: Coefficients,
    layers: usize,
    absorbed_rows: usize,
}

/// A stored sub-chunk that one uncoupled value settles: C = `scale` * U + `known`.
struct Settled {
    cell: Cell,
    scale: Gf256,
    known: Term,
}

impl<'a> Sweep<'a> {
    pub fn new(
        code: &'a Layers,
        program: &'a mut Program,
        sources: &'a [usize],
        wanted: &'a [usize],
    ) -> Self {
        let layers = code.grid.layers();
        let waiting = vec![None; code.nodes() * layers];
        let mut stored = waiting.clone();
        stored[code.data_shards * layers..code.parity.width() * layers].fill(Some(Value::Zero));
        Self {
            code,
            program,
            sources,
            wanted,
            stored,
            waiting,
            decoders: QuickMap::default(),
            uncoupling: uncoupling(code.coupling),
            layers,
            absorbed_rows: ABSORBED_ROWS,
        }
    }

    /// The wanted shards' sub-chunks, if the layers read determine them. `given` takes a source
    /// shard and a layer.
    pub fn run(
        mut self,
        is_read: impl Fn(usize) -> bool,
        given: impl Fn(usize, usize) -> Value,
    ) -> Option<Vec<Value>> {
        let code = self.code;
        let mut is_absent = vec![false; code.nodes()];
        (0..code.shards())
            .for_each(|shard| is_absent[code.node(shard)] = !self.sources.contains(&shard));
        let mut order = code.grid.order(|node| is_absent[node]);
        order.retain(|&layer| is_read(layer));
        if order.len() < self.layers {
            self.absorbed_rows = ABSORBED_ROWS_IN_REPAIR;
        }
        for &shard in self.sources {
            for &layer in &order {
                self.store(Cell { node: code.node(shard), layer }, given(shard, layer));
            }
        }
        // A node outside the groups is nobody's partner.
        let mut matters: Vec<_> =
            (0..code.nodes()).map(|node| code.grid.group_of(node).is_some()).collect();
        self.wanted.iter().for_each(|&shard| matters[code.node(shard)] = true);
        let mut lists = Lists::default();
        for layer in order {
            self.visit(layer, &matters, &mut lists)?;
        }
        let layers = code.grid.layers();
        let sub_chunks = |&shard| &self.stored[code.node(shard) * layers..][..layers];
        self.wanted.iter().flat_map(sub_chunks).copied().collect()
    }

    fn index(&self, cell: Cell) -> usize {
        cell.node * self.layers + cell.layer
    }

    fn stored(&self, cell: Cell) -> Option<Value> {
        self.stored[self.index(cell)]
    }

    fn store(&mut self, cell: Cell, value: Value) {
        let index = self.index(cell);
        self.stored[index] = Some(value);
    }

    fn wait(&mut self, cell: Cell, uncoupled: Value) {
        let index = self.index(cell);
        self.waiting[index] = Some(uncoupled);
    }

    fn visit(&mut self, layer: usize, matters: &[bool], lists: &mut Lists) -> Option<()> {
        let (code, Lists { nodes, unknown, terms, settled, step }) = (self.code, lists);
        nodes.clear();
        unknown.clear();
        terms.clear();
        for ((cell, partner), &matters) in code.grid.cells(layer, code.nodes()).zip(matters) {
            match (self.stored(cell), partner.map(|partner| (partner, self.stored(partner)))) {
                (None, _) | (_, Some((_, None))) if matters => unknown.push((cell, partner)),
                (Some(own), None) if terms.len() < code.parity.width() => {
                    nodes.push(cell.node);
                    terms.push((Gf256::ONE, own));
                }
                (Some(own), Some((partner, Some(other)))) if terms.len() < code.parity.width() => {
                    let weights = code.weights(cell, partner);
                    nodes.push(cell.node);
                    terms.push(self.couple([(weights.own, own), (weights.partner, other)]));
                }
                _ => {}
            }
        }
        nodes.extend(unknown.iter().map(|(cell, _)| cell.node).chain([terms.len()]));
        if !self.decoders.contains_key(&nodes[..]) {
            let (known, unknown) = nodes[..nodes.len() - 1].split_at(terms.len());
            self.decoders.insert(nodes.clone(), scalar_decoder(code, known, unknown)?);
        }
        step.set(&self.decoders[&nodes[..]], terms);
        settled.clear();
        settled.extend(unknown.iter().map(|&(cell, partner)| self.settled_by(cell, partner)));
        if unknown.len() <= self.absorbed_rows {
            for (row, settled) in settled.iter_mut().enumerate() {
                if let Some(settled) = settled {
                    step.absorb(row, settled);
                }
            }
        }
        let values = step.apply(self.program);
        for ((&(cell, partner), settled), value) in unknown.iter().zip(&*settled).zip(values) {
            if let &Some(Settled { cell, scale, known }) = settled {
                let value = self.program.combine_two([(scale, value), known]);
                self.store(cell, value);
            } else if let Some(partner) = partner {
                self.meet_partner(cell, partner, value);
            }
        }
        Some(())
    }

    /// A cell's uncoupled value as one term. Compiling folds the sum into the layer's step.
    fn couple(&mut self, sum: [Term; 2]) -> Term {
        match sum {
            [term, (_, Value::Zero)] | [(_, Value::Zero), term] => term,
            _ => (Gf256::ONE, self.program.combine_two(sum)),
        }
    }

    /// What the cell's uncoupled value settles alone: nothing if neither of its pair is known.
    fn settled_by(&self, cell: Cell, partner: Option<Cell>) -> Option<Settled> {
        let Some(partner) = partner else {
            return Some(Settled { cell, scale: Gf256::ONE, known: (Gf256::ONE, Value::Zero) });
        };
        let weights = self.code.weights(cell, partner);
        let (cell, weight, other_weight, other) = match self.stored(cell) {
            Some(own) => (partner, weights.partner, weights.own, own),
            None => (cell, weights.own, weights.partner, self.stored(partner)?),
        };
        let scale = reciprocal(weight);
        Some(Settled { cell, scale, known: (scale * other_weight, other) })
    }

    /// Recovers both of a pair once the second's uncoupled value is found.
    fn meet_partner(&mut self, cell: Cell, partner: Cell, uncoupled: Value) {
        let Some(earlier) = self.waiting[self.index(partner)] else {
            return self.wait(cell, uncoupled);
        };
        let mut pair = [(cell, uncoupled), (partner, earlier)];
        pair.swap(0, usize::from(cell.node > partner.node));
        let values = self.program.apply(&self.uncoupling, &pair.map(|(_, value)| value));
        pair.into_iter().zip(values).for_each(|((cell, _), value)| self.store(cell, value));
    }
}

/// What one layer works on. It is kept from layer to layer only to save allocating.
#[derive(Default)]
struct Lists {
    /// The known nodes, the unknown ones, and then how many are known.
    nodes: Vec<usize>,
    /// Each with its partner.
    unknown: Vec<(Cell, Option<Cell>)>,
    terms: Vec<Term>,
    settled: Vec<Option<Settled>>,
    step: LayerStep,
}

/// The matrix from the `known` nodes of a layer to the `unknown`, if they determine them.
fn scalar_decoder(code: &Layers, known: &[usize], unknown: &[usize]) -> Option<Coefficients> {
    let generator = code.parity.below_identity();
    generator.select_rows(known).express(&generator.select_rows(unknown))
}

/// The matrix from a pair's uncoupled values to its stored ones.
fn uncoupling([lower, upper]: [Weights; 2]) -> Coefficients {
    let scale = reciprocal(lower.own * upper.own + lower.partner * upper.partner);
    let adjugate = [[upper.own, lower.partner], [upper.partner, lower.own]];
    Coefficients::from_fn(2, 2, |row, column| scale * adjugate[row][column])
}

/// One layer's matrix step, column by column.
#[derive(Default)]
pub(super) struct LayerStep {
    height: usize,
    columns: Vec<Gf256>,
    sources: Vec<Value>,
}

impl LayerStep {
    /// The matrix applied to a term for each of its columns.
    pub fn new(matrix: &Coefficients, terms: &[Term]) -> Self {
        let mut step = Self::default();
        step.set(matrix, terms);
        step
    }

    fn set(&mut self, matrix: &Coefficients, terms: &[Term]) {
        self.height = matrix.height();
        self.columns.clear();
        self.sources.clear();
        for (column, &(factor, source)) in terms.iter().enumerate() {
            if source != Value::Zero {
                self.columns.extend((0..self.height).map(|row| factor * matrix[(row, column)]));
                self.sources.push(source);
            }
        }
    }

    /// Makes a row give the settled sub-chunk itself, so that nothing is left to do afterwards.
    fn absorb(&mut self, row: usize, settled: &mut Settled) {
        self.columns
            .iter_mut()
            .skip(row)
            .step_by(self.height)
            .for_each(|entry| *entry *= settled.scale);
        let (factor, source) = settled.known;
        self.columns
            .extend((0..self.height).map(|index| if index == row { factor } else { Gf256::ZERO }));
        self.sources.push(source);
        (settled.scale, settled.known.1) = (Gf256::ONE, Value::Zero);
    }

    pub fn apply(&self, program: &mut Program) -> Vec<Value> {
        let entry = |row, column| self.columns[column * self.height + row];
        program.apply(&Coefficients::from_fn(self.height, self.sources.len(), entry), &self.sources)
    }
}
