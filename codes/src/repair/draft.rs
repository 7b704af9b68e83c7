//! A repair as a family writes it: a program for each helper, and one for the newcomer.

use crate::algebra::symbols::Field;
use crate::program::steps::{Program, Pruned, Value};
use crate::stripe::position::Position;
use std::collections::BTreeMap;

/// Holds every repair that a family offers. Messages and steps that the chosen one does not use
/// are dropped, and a helper reads only what its remaining messages depend on.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    /// Using `Value::input(shard, sub_chunk)` here makes that helper send the sub-chunk as it is.
    /// [`ask`](Self::ask) gives values that a helper computes.
    pub newcomer: Program,
    field: Field,
    sub_chunks: usize,
    /// Each helper's program and the values computed for sending. The newcomer sees these as that
    /// shard's inputs from number `sub_chunks` on.
    helpers: BTreeMap<usize, (Program, Vec<Value>)>,
}

/// One repair, cut down to what it needs.
#[derive(Debug)]
pub(crate) struct Protocol {
    /// In each shard.
    pub sub_chunks: usize,
    /// Each helper's shard, in rising order, and the program whose results are its message.
    pub helpers: Vec<(usize, Pruned)>,
    /// Its reads are the helpers' messages, in order.
    pub newcomer: Pruned,
}

impl Draft {
    pub(crate) fn new(field: Field, sub_chunks: usize) -> Self {
        Self { newcomer: Program::new(field), field, sub_chunks, helpers: BTreeMap::new() }
    }

    /// Has a helper compute values from its own sub-chunks, and returns them as the newcomer sees them.
    pub fn ask(
        &mut self,
        shard: usize,
        compute: impl FnOnce(&mut Program, &[Value]) -> Vec<Value>,
    ) -> Vec<Value> {
        let (program, sent) =
            self.helpers.entry(shard).or_insert_with(|| (Program::new(self.field), Vec::new()));
        let values = compute(program, &Value::shard(shard, self.sub_chunks));
        let receive = |value| match value {
            Value::Computed(_) => {
                sent.push(value);
                Value::input(shard, self.sub_chunks + sent.len() - 1)
            }
            Value::Zero | Value::Input(_) => value,
        };
        values.into_iter().map(receive).collect()
    }

    pub(crate) fn protocol(&self, rebuilt: Vec<Value>) -> Protocol {
        self.serve(self.newcomer.clone().prune(rebuilt))
    }

    /// The protocol in which helpers send what `newcomer` reads.
    pub(crate) fn serve(&self, newcomer: Pruned) -> Protocol {
        let helper = |message: &[Position]| {
            let shard = message[0].shard;
            let (program, sent) =
                self.helpers.get(&shard).cloned().unwrap_or((Program::new(self.field), Vec::new()));
            let value = |at: &Position| {
                at.sub_chunk
                    .checked_sub(self.sub_chunks)
                    .map_or(Value::Input(*at), |index| sent[index])
            };
            (shard, program.prune(message.iter().map(value).collect()))
        };
        let helpers = newcomer.reads.chunk_by(|a, b| a.shard == b.shard).map(helper).collect();
        Protocol { sub_chunks: self.sub_chunks, helpers, newcomer }
    }
}
