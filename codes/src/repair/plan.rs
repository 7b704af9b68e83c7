//! A whole repair: the helpers, and the newcomer that sees only their messages.

use super::cost::Cost;
use super::draft::{Draft, Protocol};
use super::duty::Cut;
use super::helper::Helper;
use super::request::{RepairRequest, Situation};
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::execute;
use crate::program::scratch::Scratch;
use crate::program::steps::{Pruned, Value};
use crate::stripe::shape::Shape;
use crate::support::hash::Fnv1a;
use gf_kernels::{Backend, Batch, Buffer, Mode, Slot};
use std::fmt;
use std::sync::Arc;

/// Rebuilds lost shards from as little traffic as the code allows. Immutable, cheap to clone,
/// `Send` and `Sync`.
///
/// Its own calls repair whole shards, where every helper has the plan. Between machines, or for long
/// shards, make a [`newcomer`](Self::newcomer), which sends orders and takes the answers in pieces.
///
/// ```
/// use gf_codes::{Code, RepairRequest, Scratch};
///
/// let code: Code = "rs:10+4".parse()?;
/// let shard_len = 4096;
/// let mut shards = vec![vec![0; shard_len]; code.shards()];
/// code.encode(&[7; 40_000], &mut shards)?;
///
/// let plan = code.plan_repair(&RepairRequest::new(&[3]))?;
/// let mut scratch = Scratch::new();
/// let mut messages = Vec::new();
/// for helper in plan.helpers() {
///     // On the machine that holds the shard:
///     let shard = &shards[helper.shard()];
///     let read: Vec<u8> = helper.ranges(shard_len)?.flat_map(|range| &shard[range]).copied().collect();
///     let mut message = vec![0; helper.message_len(shard_len)?];
///     helper.respond(&read, &mut message, &mut scratch)?;
///     messages.push(message);
/// }
///
/// let mut rebuilt = [vec![0; shard_len]];
/// plan.rebuild(&messages, &mut rebuilt, &mut scratch)?;
/// assert_eq!(rebuilt[0], shards[3]);
/// # Ok::<(), gf_codes::Error>(())
/// ```
#[derive(Clone)]
pub struct RepairPlan(pub(super) Arc<Compiled>);

pub(super) struct Compiled {
    pub backend: Backend,
    /// The code's, which `cut` may cut further.
    pub sub_chunks: usize,
    lost: Vec<usize>,
    helpers: Vec<Helper>,
    pub cut: Cut,
    newcomer: Batch,
    /// Decodes the tail from the helpers that send theirs.
    tail: Option<Batch>,
    cost: Cost,
    fingerprint: u64,
}

impl RepairPlan {
    /// The one repair that `write` drafts, for a code that has no code string. `name` takes its place
    /// in the fingerprint.
    pub(crate) fn drafted(
        backend: Backend,
        shape: Shape,
        name: &str,
        request: &RepairRequest,
        write: impl FnOnce(&mut Draft, &Situation) -> Result<Vec<Value>>,
    ) -> Result<Self> {
        let situation = request.check(shape.shards)?;
        let mut draft = Draft::new(shape.field, shape.sub_chunks);
        let rebuilt = write(&mut draft, &situation)?;
        Self::new(backend, shape, name, &situation, &draft.protocol(rebuilt), None)
    }

    /// `name` is the code string, for the fingerprint.
    pub(crate) fn new(
        backend: Backend,
        shape: Shape,
        name: &str,
        situation: &Situation,
        protocol: &Protocol,
        tail: Option<&Pruned>,
    ) -> Result<Self> {
        let cut = Cut { sub_chunks: protocol.sub_chunks, has_tail: tail.is_some() };
        let helpers = protocol.helpers.iter().map(|(shard, program)| {
            let sends_tail =
                tail.is_some_and(|tail| tail.reads.iter().any(|at| at.shard == *shard));
            Helper::planned(backend, *shard, program, cut, sends_tail)
        });
        let lost = situation.lost;
        let programs = protocol
            .helpers
            .iter()
            .map(|(_, program)| program)
            .chain([&protocol.newcomer])
            .chain(tail);
        Ok(Self(Arc::new(Compiled {
            backend,
            sub_chunks: shape.sub_chunks,
            lost: lost.to_vec(),
            helpers: helpers.collect::<Result<_>>()?,
            cut,
            newcomer: compile_newcomer(
                backend,
                &protocol.newcomer,
                lost.len(),
                protocol.sub_chunks,
            )?,
            tail: tail.map(|tail| compile_newcomer(backend, tail, lost.len(), 1)).transpose()?,
            cost: protocol.cost(shape, situation),
            fingerprint: fingerprint(name, lost, programs),
        })))
    }

    /// The shards that are rebuilt, in the order of the request.
    pub fn lost(&self) -> &[usize] {
        &self.0.lost
    }

    /// The shards that send something, in rising order.
    pub fn helpers(&self) -> &[Helper] {
        &self.0.helpers
    }

    /// The traffic and the work.
    pub fn cost(&self) -> Cost {
        self.0.cost
    }

    /// A hash of the code, the lost shards and what every message means, whatever the backend.
    ///
    /// Messages carry no check of their own, and another release may plan the same request
    /// differently. Machines that plan apart must compare fingerprints before they repair.
    /// [Orders](crate::Order) need neither.
    pub fn fingerprint(&self) -> u64 {
        self.0.fingerprint
    }

    /// Overwrites a buffer for each [lost](Self::lost) shard, given a message from each
    /// [helper](Self::helpers), both in order. Allocates nothing once `scratch` has grown.
    ///
    /// **Each message must be one answer for this same length.** Joined answers for shorter pieces
    /// give wrong bytes; a [`newcomer`](Self::newcomer) refuses them.
    ///
    /// # Errors
    /// If a number or a length is wrong.
    pub fn rebuild(
        &self,
        messages: &[impl AsRef<[u8]>],
        rebuilt: &mut [impl AsMut<[u8]>],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        self.rebuild_from(messages.iter().map(AsRef::as_ref), rebuilt, scratch)
    }

    pub(super) fn rebuild_from<'a>(
        &self,
        messages: impl ExactSizeIterator<Item = &'a [u8]> + Clone,
        rebuilt: &mut [impl AsMut<[u8]>],
        scratch: &mut Scratch,
    ) -> Result<()> {
        Error::check_count("messages", self.helpers().len(), messages.len())?;
        Error::check_count("shards to write", self.lost().len(), rebuilt.len())?;
        let lens = rebuilt.iter_mut().map(|shard| shard.as_mut().len());
        let shard_len = Error::common_length(self.lost().iter().copied().zip(lens))?;
        let (len, tail_len) = self.0.cut.lens(shard_len)?;
        for (helper, message) in self.helpers().iter().zip(messages.clone()) {
            let tail_len = if helper.duty.sends_tail { tail_len } else { 0 };
            Error::check_length_of(
                helper.shard(),
                helper.sends.saturating_mul(len).saturating_add(tail_len),
                message.len(),
            )?;
        }
        let parts = || {
            self.helpers()
                .iter()
                .zip(messages.clone())
                .map(|(helper, message)| (helper, message.split_at(helper.sends * len)))
        };
        let bodies = parts().map(|(_, (body, _))| Buffer::Input(body));
        let targets = rebuilt
            .iter_mut()
            .map(|shard| Buffer::Output(&mut shard.as_mut()[..shard_len - tail_len]));
        execute(&self.0.newcomer, bodies.chain(targets), len, Some(scratch))?;
        if let Some(batch) = self.0.tail.as_ref().filter(|_| tail_len > 0) {
            let tails = parts()
                .filter(|(helper, _)| helper.duty.sends_tail)
                .map(|(_, (_, tail))| Buffer::Input(tail));
            let targets = rebuilt
                .iter_mut()
                .map(|shard| Buffer::Output(&mut shard.as_mut()[shard_len - tail_len..]));
            execute(batch, tails.chain(targets), tail_len, Some(scratch))?;
        }
        Ok(())
    }
}

/// Takes a buffer from each shard that `program` reads, holding just the sub-chunks read.
fn compile_newcomer(
    backend: Backend,
    program: &Pruned,
    lost: usize,
    sub_chunks: usize,
) -> Result<Batch> {
    let messages: Vec<_> = program.reads.chunk_by(|a, b| a.shard == b.shard).collect();
    let wiring = Wiring {
        inputs: &messages.iter().map(|message| message.len()).collect::<Vec<_>>(),
        outputs: &vec![sub_chunks; lost],
        source: &|at| {
            let buffer = messages.partition_point(|message| message[0].shard < at.shard);
            Slot::Input(buffer, messages[buffer].partition_point(|&read| read < at))
        },
        target: &|result| Slot::Output(result / sub_chunks, result % sub_chunks),
        mode: Mode::Overwrite,
    };
    program.compile(backend, &wiring)
}

/// FNV-1a, over words of a fixed width so that machines agree.
fn fingerprint<'a>(name: &str, lost: &[usize], programs: impl Iterator<Item = &'a Pruned>) -> u64 {
    let mut hash = Fnv1a::new();
    let mut absorb = |bytes: &[u8]| hash.absorb(bytes);
    let word = |number: usize| (number as u32).to_le_bytes();
    let words = |value: &Value| match *value {
        Value::Zero => [0, 0].map(word),
        Value::Computed(number) => [1, number].map(word),
        Value::Input(at) => [2 + at.shard, at.sub_chunk].map(word),
    };
    absorb(name.as_bytes());
    lost.iter().for_each(|&shard| absorb(&word(shard)));
    for program in programs {
        absorb([program.steps.len(), program.results.len()].map(word).as_flattened());
        for step in &program.steps {
            step.results.iter().for_each(|&number| absorb(&word(number)));
            step.sources.iter().for_each(|value| absorb(words(value).as_flattened()));
            step.entries.iter().for_each(|map| absorb(&map.images()));
        }
        program.results.iter().for_each(|value| absorb(words(value).as_flattened()));
    }
    hash.0
}

impl fmt::Debug for RepairPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Compiled { lost, helpers, cost, .. } = &*self.0;
        f.debug_struct("RepairPlan")
            .field("lost", lost)
            .field("helpers", helpers)
            .field("cost", cost)
            .finish()
    }
}
