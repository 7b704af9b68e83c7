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
use gf_kernels::Gf256;
use std::collections::BTreeMap;

/// The most rows for which one more column costs less than a two-term step afterwards.
const FOLD_ROWS: usize = 2;

pub(super) struct Sweep<'a> {
    code: &'a Layers,
    program: &'a mut Program,
    /// The shards that can be read.
    sources: &'a [usize],
    wanted: &'a [usize],
    /// C for each cell, node by node.
    stored: Vec<Option<Value>>,
    /// U for each cell that is needed when its partner's layer, or its own, is reached.
    waiting: Vec<Option<Value>>,
    /// For each list of known nodes and list of unknown ones, the matrix from the first to the second.
    decoders: BTreeMap<[Vec<usize>; 2], Option<Coefficients>>,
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
        Self { code, program, sources, wanted, stored, waiting, decoders: BTreeMap::new() }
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
        for &shard in self.sources {
            for &layer in &order {
                self.store(Cell { node: code.node(shard), layer }, given(shard, layer));
            }
        }
        // A node outside the groups is nobody's partner.
        let mut matters: Vec<_> =
            (0..code.nodes()).map(|node| code.grid.group_of(node).is_some()).collect();
        self.wanted.iter().for_each(|&shard| matters[code.node(shard)] = true);
        for layer in order {
            self.visit(layer, &matters)?;
        }
        let layers = code.grid.layers();
        let sub_chunks = |&shard| &self.stored[code.node(shard) * layers..][..layers];
        self.wanted.iter().flat_map(sub_chunks).copied().collect()
    }

    fn index(&self, cell: Cell) -> usize {
        cell.node * self.code.grid.layers() + cell.layer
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

    fn visit(&mut self, layer: usize, matters: &[bool]) -> Option<()> {
        let code = self.code;
        let (mut known, mut unknown, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for (node, &matters) in matters.iter().enumerate() {
            let cell = Cell { node, layer };
            match code.uncoupled(cell, |cell| self.stored(cell)) {
                Some(sum) if known.len() < code.parity.width() => {
                    known.push(node);
                    terms.push(self.couple(cell, sum));
                }
                None if matters => unknown.push(node),
                _ => {}
            }
        }
        let cells: Vec<_> = unknown.iter().map(|&node| Cell { node, layer }).collect();
        let decoder = self.decoders.entry([known, unknown]);
        let decoder =
            decoder.or_insert_with_key(|[known, unknown]| scalar_decoder(code, known, unknown));
        let decoder = decoder.clone()?;
        let mut settled: Vec<_> = cells.iter().map(|&cell| self.settled_by(cell)).collect();

        let mut step = LayerStep::new(&decoder, &terms);
        if cells.len() <= FOLD_ROWS {
            for (row, settled) in settled.iter_mut().enumerate() {
                if let Some(settled) = settled {
                    step.absorb(row, settled);
                }
            }
        }
        let values = step.apply(self.program);
        for ((cell, settled), value) in cells.into_iter().zip(settled).zip(values) {
            match settled {
                Some(Settled { cell, scale, known }) => {
                    let value = self.program.combine([(scale, value), known]);
                    self.store(cell, value);
                }
                None => self.meet_partner(cell, value),
            }
        }
        Some(())
    }

    /// A cell's uncoupled value as one term. Both of a pair are made by one step, which halves the
    /// calls and reads each sub-chunk once. That measures faster than widening the layer's matrix.
    fn couple(&mut self, cell: Cell, sum: [Term; 2]) -> Term {
        let partner = match (sum, self.code.grid.partner(cell)) {
            ([term, (_, Value::Zero)] | [(_, Value::Zero), term], _) | ([term, _], None) => {
                return term;
            }
            (_, Some(partner)) => partner,
        };
        let uncoupled = self.waiting[self.index(cell)].unwrap_or_else(|| {
            let (own, other) = (self.code.weights(cell, partner), self.code.weights(partner, cell));
            let both =
                Coefficients::from_rows(2, [[own.own, own.partner], [other.partner, other.own]]);
            let values = self.program.apply(&both, &sum.map(|(_, value)| value));
            self.wait(partner, values[1]);
            values[0]
        });
        (Gf256::ONE, uncoupled)
    }

    /// What the cell's uncoupled value settles alone: nothing if neither of its pair is known.
    fn settled_by(&self, cell: Cell) -> Option<Settled> {
        let Some(partner) = self.code.grid.partner(cell) else {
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
    fn meet_partner(&mut self, cell: Cell, uncoupled: Value) {
        let Some(partner) = self.code.grid.partner(cell) else { return };
        let Some(earlier) = self.waiting[self.index(partner)] else {
            return self.wait(cell, uncoupled);
        };
        let mut pair = [(cell, uncoupled), (partner, earlier)];
        pair.sort_by_key(|(cell, _)| cell.node);
        let values =
            self.program.apply(&uncoupling(self.code.coupling), &pair.map(|(_, value)| value));
        pair.into_iter().zip(values).for_each(|((cell, _), value)| self.store(cell, value));
    }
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
pub(super) struct LayerStep {
    height: usize,
    columns: Vec<Gf256>,
    sources: Vec<Value>,
}

impl LayerStep {
    /// The matrix applied to a term for each of its columns.
    pub fn new(matrix: &Coefficients, terms: &[Term]) -> Self {
        let mut step = Self { height: matrix.height(), columns: Vec::new(), sources: Vec::new() };
        for (column, &(factor, source)) in terms.iter().enumerate() {
            if source != Value::Zero {
                step.columns.extend(matrix.rows().map(|row| factor * row[column]));
                step.sources.push(source);
            }
        }
        step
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
