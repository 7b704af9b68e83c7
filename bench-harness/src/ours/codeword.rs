//! A stripe of any code, and the contenders that work on it.
//!
//! The stripe is encoded on the scalar backend and must decode again. Each contender then has to
//! reproduce its part of it.

use crate::measure::buffers::fill;
use crate::measure::{Check, Contender, Private, Timer, timer};
use crate::results::Role;
use anyhow::{Result, ensure};
use gf_codes::{Code, Helper, RepairPlan, Scratch};
use std::ops::Range;

pub struct Codeword {
    name: String,
    pub code: Code,
    /// Cut into shard lengths, these are the bytes of a cell's shared inputs.
    pub object: Vec<u8>,
    shards: Vec<Vec<u8>>,
    pub len: usize,
}

impl Codeword {
    /// Shards of the nearest length to `size` whose sub-chunks are whole cache lines.
    pub fn new(name: &str, code: &Code, size: usize) -> Result<Self> {
        let line = 64 * code.sub_chunks();
        let len = ((size + line / 2) / line).max(1) * line;
        let mut object = vec![0; len / code.sub_chunks() * code.data_sub_chunks()];
        (0..).zip(object.chunks_mut(len)).for_each(|(seed, piece)| fill(piece, seed));
        let mut shards = vec![vec![0; len]; code.shards()];
        code.with_backend("scalar".parse()?).encode(&object, &mut shards)?;

        let (mut damaged, lost) = (shards.clone(), Vec::from_iter(0..code.tolerance()));
        damaged[..lost.len()].iter_mut().for_each(|shard| shard.fill(0));
        code.reconstruct(&mut damaged, &lost)?;
        ensure!(damaged == shards, "{name} does not decode what it encoded");
        Ok(Self { name: name.into(), code: code.clone(), object, shards, len })
    }

    /// Computes all that is not plain data, copying none that is.
    pub fn encode(&self) -> Result<Contender<'_>> {
        let (n, bytes) = (self.code.shards(), self.object.len());
        if let Some(k) = self.code.data_shards() {
            let (plan, mut scratch) = (self.code.plan_encode()?, Scratch::new());
            let timer = timer(move |data, parity| Ok(plan.run(data, parity, &mut scratch)?));
            return Ok(self.writing(k..n, bytes, timer).on_first(k, n - k));
        }
        let timer: Timer = Box::new(|buffers, calls| {
            // Other contenders write here too, so the data is put back. Copying it disturbs the
            // caches, which one untimed call then warms again.
            buffers.time(
                1,
                |stripe| stripe.outputs,
                |shards| Ok(self.code.split(&self.object, shards)?),
            )?;
            let mut encode = |calls| {
                buffers.time(
                    calls,
                    |stripe| stripe.outputs,
                    |shards| Ok(self.code.encode_in_place(shards)?),
                )
            };
            encode(1)?;
            encode(calls)
        });
        Ok(self.writing(0..n, bytes, timer).on_first(0, n))
    }

    /// Writes every shard from the object.
    pub fn encode_object(&self) -> Contender<'_> {
        let n = self.code.shards();
        let timer = timer(|_, shards| Ok(self.code.encode(&self.object, shards)?));
        self.writing(0..n, self.object.len(), timer).on_first(0, n)
    }

    /// Rebuilds as many of the first shards as the code tolerates losing.
    pub fn decode(&self) -> Result<Contender<'_>> {
        let lost = Vec::from_iter(0..self.code.tolerance());
        let (plan, mut scratch) = (self.code.plan_rebuild(&lost, &lost)?, Scratch::new());
        let sources =
            Private::new(&Vec::from_iter(plan.sources().iter().map(|&shard| &self.shards[shard])));
        let timer: Timer = Box::new(move |buffers, calls| {
            let sources = sources.slices();
            buffers.time(
                calls,
                |stripe| stripe.outputs,
                |rebuilt| Ok(plan.run(&sources, rebuilt, &mut scratch)?),
            )
        });
        Ok(self.writing(0..lost.len(), self.object.len(), timer).on_first(0, lost.len()))
    }

    /// A whole repair of one shard: each helper that computes, then the newcomer.
    pub fn repair<'a>(&'a self, plan: &'a RepairPlan) -> Result<Contender<'a>> {
        let (reads, mut scratch) = (Private::new(&self.reads(plan)?), Scratch::new());
        let timer: Timer = Box::new(move |buffers, calls| {
            let reads = reads.slices();
            buffers.time(
                calls,
                |stripe| stripe.outputs,
                |outputs| {
                    let (rebuilt, spare) = outputs.split_at_mut(1);
                    let mut messages = reads.clone();
                    for ((helper, message), room) in
                        plan.helpers().iter().zip(&mut messages).zip(spare)
                    {
                        if !helper.only_copies() {
                            let room = &mut room[..helper.message_len(self.len)?];
                            helper.respond(message, room, &mut scratch)?;
                            *message = room;
                        }
                    }
                    Ok(plan.rebuild(&messages, rebuilt, &mut scratch)?)
                },
            )
        });
        Ok(self.writing(lost_by(plan), self.len, timer))
    }

    /// Every helper in turn. The messages must rebuild the lost shard.
    pub fn respond<'a>(&'a self, plan: &'a RepairPlan) -> Result<Contender<'a>> {
        let (reads, mut scratch) = (Private::new(&self.reads(plan)?), Scratch::new());
        let bytes = reads.slices().iter().map(|read| read.len()).sum();
        let lens = plan.helpers().iter().map(|helper| helper.message_len(self.len));
        let lens: Vec<usize> = lens.collect::<Result<_, _>>()?;
        let message_lens = lens.clone();
        let timer: Timer = Box::new(move |buffers, calls| {
            let reads = reads.slices();
            buffers.time(
                calls,
                |stripe| stripe.outputs,
                |outputs| {
                    for (index, helper) in plan.helpers().iter().enumerate() {
                        helper.respond(
                            reads[index],
                            &mut outputs[index][..lens[index]],
                            &mut scratch,
                        )?;
                    }
                    Ok(())
                },
            )
        });
        let check: Check = Box::new(move |_, outputs| {
            let messages = Vec::from_iter(
                outputs.iter().zip(&message_lens).map(|(output, &len)| &output[..len]),
            );
            self.rebuilds(plan, &messages)
        });
        Ok(Contender { name: self.name.clone(), role: Role::Ours, bytes, timer, check })
    }

    /// The newcomer alone, on messages made beforehand.
    pub fn newcomer<'a>(&'a self, plan: &'a RepairPlan) -> Result<Contender<'a>> {
        let (messages, mut scratch) = (Private::new(&self.messages(plan)?), Scratch::new());
        let timer: Timer = Box::new(move |buffers, calls| {
            let messages = messages.slices();
            buffers.time(
                calls,
                |stripe| stripe.outputs,
                |rebuilt| Ok(plan.rebuild(&messages, rebuilt, &mut scratch)?),
            )
        });
        Ok(self.writing(lost_by(plan), self.len, timer).on_first(0, 1))
    }

    pub fn is_repaired_by(&self, plan: &RepairPlan) -> Result<bool> {
        Ok(self.rebuilds(plan, &self.messages(plan)?))
    }

    fn rebuilds(&self, plan: &RepairPlan, messages: &[impl AsRef<[u8]>]) -> bool {
        let mut rebuilt = [vec![0; self.len]];
        plan.rebuild(messages, &mut rebuilt, &mut Scratch::new()).is_ok()
            && rebuilt == self.shards[lost_by(plan)]
    }

    fn messages(&self, plan: &RepairPlan) -> Result<Vec<Vec<u8>>> {
        let respond = |(helper, read): (&Helper, Vec<u8>)| {
            let mut message = vec![0; helper.message_len(self.len)?];
            helper.respond(&read, &mut message, &mut Scratch::new())?;
            Ok(message)
        };
        plan.helpers().iter().zip(self.reads(plan)?).map(respond).collect()
    }

    /// What each helper reads from its disk.
    fn reads(&self, plan: &RepairPlan) -> Result<Vec<Vec<u8>>> {
        let read = |helper: &Helper| {
            let shard = &self.shards[helper.shard()];
            Ok(Vec::from_iter(helper.ranges(self.len)?.map(|range| &shard[range])).concat())
        };
        plan.helpers().iter().map(read).collect()
    }

    /// A contender whose first outputs must be these shards.
    fn writing<'a>(
        &'a self,
        shards: Range<usize>,
        bytes: usize,
        timer: Timer<'a>,
    ) -> Contender<'a> {
        let expected = &self.shards[shards];
        let check: Check = Box::new(move |_, outputs| *expected == outputs[..expected.len()]);
        Contender { name: self.name.clone(), role: Role::Ours, bytes, timer, check }
    }
}

/// The one shard that `plan` repairs.
fn lost_by(plan: &RepairPlan) -> Range<usize> {
    plan.lost()[0]..plan.lost()[0] + 1
}
