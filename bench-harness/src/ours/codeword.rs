//! A stripe of any code, and the contenders that work on it.
//!
//! The stripe is encoded on the scalar backend and must decode again. When a contender is checked,
//! its inputs are taken from the stripe, and it has to reproduce its part of it.

use crate::measure::buffers::{fill, read_only};
use crate::measure::{Check, Contender, Stripe, Timer, from_object};
use crate::results::Role;
use crate::work::Size;
use anyhow::{Result, ensure};
use gf_codes::{Code, Helper, Plan, RepairPlan, Scratch};
use std::ops::Range;

const LINE: usize = 64;

pub struct Codeword {
    name: String,
    pub code: Code,
    /// It fills the shards exactly.
    pub object: Vec<u8>,
    shards: Vec<Vec<u8>>,
    pub len: usize,
}

impl Codeword {
    /// Sub-chunks are whole cache lines: the fewest that hold an object, or the nearest to a shard.
    pub fn new(name: &str, code: &Code, size: Size) -> Result<Self> {
        let unit = LINE * code.sub_chunks();
        let len = match size {
            Size::Shard(len) => ((len + unit / 2) / unit).max(1) * unit,
            Size::Object(len) => code.shard_len(len)?.next_multiple_of(unit),
        };
        let mut object = vec![0; len / code.sub_chunks() * code.data_sub_chunks()];
        (0..).zip(object.chunks_mut(len)).for_each(|(seed, piece)| fill(piece, seed));
        let mut shards = vec![vec![0; len]; code.shards()];
        code.with_backend("scalar".parse()?).encode(&object, &mut shards)?;

        let lost = Vec::from_iter(0..code.tolerance());
        let kept = shards[..lost.len()].to_vec();
        shards[..lost.len()].iter_mut().for_each(|shard| shard.fill(0));
        code.reconstruct(&mut shards, &lost)?;
        ensure!(shards.starts_with(&kept), "{name} does not decode what it encoded");
        Ok(Self { name: name.into(), code: code.clone(), object, shards, len })
    }

    /// Computes all that is not plain data, copying none that is. The inputs and outputs together
    /// are the shards.
    pub fn encode(&self) -> Result<Contender<'_>> {
        if self.code.data_shards().is_some() {
            return Ok(self.running(self.code.plan_encode()?));
        }
        let timer: Timer = Box::new(|buffers, calls| {
            let mut split = Ok(());
            buffers.when_checking(|stripe| {
                split = self.code.split(&self.object, &mut stripe.shards())
            });
            split?;
            buffers.time(calls, Stripe::shards, |shards| Ok(self.code.encode_in_place(shards)?))
        });
        Ok(self.writing_all(timer))
    }

    /// Writes every shard from the object.
    pub fn encode_object(&self) -> Contender<'_> {
        self.writing_all(from_object(&self.object, |object, all| {
            Ok(self.code.encode(object, all)?)
        }))
    }

    /// Runs a plan whose targets are consecutive shards.
    pub fn running(&self, plan: Plan) -> Contender<'_> {
        let targets = plan.targets()[0]..plan.targets()[0] + plan.targets().len();
        let mut scratch = Scratch::new();
        let timer: Timer = Box::new(move |buffers, calls| {
            let sources = plan.sources();
            buffers.when_checking(|stripe| stripe.load(sources.iter().map(|&at| &self.shards[at])));
            buffers.time(calls, Stripe::shared, |(inputs, outputs)| {
                Ok(plan.run(&inputs[..sources.len()], outputs, &mut scratch)?)
            })
        });
        self.writing(targets, self.object.len(), timer)
    }

    /// Decodes the first `object_len` bytes of the object. The inputs are the shards not `lost`.
    pub fn decode_object(&self, lost: Vec<usize>, object_len: usize) -> Contender<'_> {
        let timer: Timer = Box::new(move |buffers, calls| {
            let present = || (0..self.code.shards()).map(|shard| !lost.contains(&shard));
            let kept = self.shards.iter().zip(present()).filter_map(|(s, kept)| kept.then_some(s));
            buffers.when_checking(|stripe| stripe.load(kept));
            buffers.time(
                calls,
                |stripe| {
                    let mut inputs = read_only(stripe.inputs).into_iter();
                    let shards = present().map(|kept| if kept { inputs.next() } else { None });
                    (Vec::from_iter(shards), &mut stripe.object[..object_len])
                },
                |(shards, object)| Ok(self.code.decode(shards, object)?),
            )
        });
        let check: Check =
            Box::new(move |_, outputs| outputs[0].starts_with(&self.object[..object_len]));
        Contender::new(Role::Ours, &self.name, object_len, timer, check).calling("decode")
    }

    /// A whole repair of one shard: each helper that computes, into a spare shard, then the rebuild.
    pub fn repair<'a>(&'a self, plan: &'a RepairPlan) -> Result<Contender<'a>> {
        let (reads, mut scratch) = (self.reads(plan)?, Scratch::new());
        let timer: Timer = Box::new(move |buffers, calls| {
            buffers.when_checking(|stripe| stripe.load(&reads));
            buffers.time(
                calls,
                |stripe| (as_long_as(stripe.inputs, &reads), stripe.spare, stripe.outputs),
                |(reads, spare, rebuilt)| {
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
        let (reads, mut scratch) = (self.reads(plan)?, Scratch::new());
        let bytes = reads.iter().map(Vec::len).sum();
        let lens = plan.helpers().iter().map(|helper| helper.message_len(self.len));
        let lens: Vec<usize> = lens.collect::<Result<_, _>>()?;
        let message_lens = lens.clone();
        let timer: Timer = Box::new(move |buffers, calls| {
            buffers.when_checking(|stripe| stripe.load(&reads));
            buffers.time(
                calls,
                |stripe| (as_long_as(stripe.inputs, &reads), stripe.outputs),
                |(reads, outputs)| {
                    for (index, helper) in plan.helpers().iter().enumerate() {
                        let message = &mut outputs[index][..lens[index]];
                        helper.respond(reads[index], message, &mut scratch)?;
                    }
                    Ok(())
                },
            )
        });
        let check: Check = Box::new(move |_, outputs| {
            let messages = outputs.iter().zip(&message_lens).map(|(output, &len)| &output[..len]);
            self.rebuilds(plan, &Vec::from_iter(messages))
        });
        Ok(Contender::new(Role::Ours, &self.name, bytes, timer, check))
    }

    /// The rebuild alone, on messages made beforehand.
    pub fn rebuild<'a>(&'a self, plan: &'a RepairPlan) -> Result<Contender<'a>> {
        let (messages, mut scratch) = (self.messages(plan)?, Scratch::new());
        let timer: Timer = Box::new(move |buffers, calls| {
            buffers.when_checking(|stripe| stripe.load(&messages));
            buffers.time(
                calls,
                |stripe| (as_long_as(stripe.inputs, &messages), stripe.outputs),
                |(messages, rebuilt)| Ok(plan.rebuild(messages, rebuilt, &mut scratch)?),
            )
        });
        Ok(self.writing(lost_by(plan), self.len, timer))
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

    /// A contender whose outputs must be these shards.
    fn writing<'a>(
        &'a self,
        shards: Range<usize>,
        bytes: usize,
        timer: Timer<'a>,
    ) -> Contender<'a> {
        let check: Check = Box::new(move |_, outputs| self.shards[shards.clone()] == *outputs);
        Contender::new(Role::Ours, &self.name, bytes, timer, check)
    }

    /// A contender whose inputs and outputs must end up as the whole stripe.
    fn writing_all<'a>(&'a self, timer: Timer<'a>) -> Contender<'a> {
        let check: Check = Box::new(|inputs, outputs| {
            self.shards == [inputs, outputs].concat()[..self.shards.len()]
        });
        Contender::new(Role::Ours, &self.name, self.object.len(), timer, check)
    }
}

/// As much of each input as holds one of `contents`.
fn as_long_as<'a>(inputs: Vec<&'a mut [u8]>, contents: &[Vec<u8>]) -> Vec<&'a [u8]> {
    inputs.into_iter().zip(contents).map(|(input, content)| &input[..content.len()]).collect()
}

/// The one shard that `plan` repairs.
fn lost_by(plan: &RepairPlan) -> Range<usize> {
    plan.lost()[0]..plan.lost()[0] + 1
}
