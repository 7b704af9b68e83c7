//! gfec's contenders, made through code strings and the public interface alone.

mod codeword;
mod threads;

pub use codeword::Codeword;
pub use threads::{on_two_stripes, start_two_threads};

use crate::measure::{Contender, Stripe, Timer, timer};
use crate::results::Role;
use crate::work::{Encoder, Rebuilder, Task, Work};
use anyhow::Result;
use gf_codes::{Backend, Code, Plan, Scratch};

pub fn code(text: &str, backend: Backend) -> Result<Code> {
    Ok(text.parse::<Code>()?.with_backend(backend))
}

/// A Reed-Solomon code, and the name of its matrix.
pub struct ReedSolomon {
    pub matrix: &'static str,
    pub code: Code,
}

impl ReedSolomon {
    /// Does `work` by the method of `Code` that is made for it.
    pub fn directly(&self, work: Work) -> Result<Contender<'static>> {
        let code = self.code.clone();
        let (call, timer): (_, Timer) = match work.task {
            Task::Encode => {
                ("encode_parity", timer(move |data, parity| Ok(code.encode_parity(data, parity)?)))
            }
            Task::Rebuild(count) => {
                let lost = Vec::from_iter(0..count);
                let timer: Timer = Box::new(move |buffers, calls| {
                    buffers.time(calls, lost_first, |shards| Ok(code.reconstruct(shards, &lost)?))
                });
                ("reconstruct", timer)
            }
            Task::Update => {
                let shard = work.updated_shard();
                let timer =
                    timer(move |data, parity| Ok(code.add_to_parity(shard, data[0], parity)?));
                ("add_to_parity", timer)
            }
        };
        self.contender(work, call, timer)
    }

    /// Does `work` as a storage engine would: planned once, and run many times.
    pub fn planned(&self, work: Work) -> Result<Contender<'static>> {
        if work.task == Task::Update {
            return self.directly(work);
        }
        let (plan, mut scratch) = (self.plan(work)?, Scratch::new());
        let timer = timer(move |inputs, outputs| Ok(plan.run(inputs, outputs, &mut scratch)?));
        self.contender(work, "Plan::run", timer)
    }

    /// Encodes or rebuilds on rayon's threads.
    pub fn in_parallel(&self, work: Work) -> Result<Contender<'static>> {
        let plan = self.plan(work)?;
        let timer = timer(move |inputs, outputs| Ok(plan.run_parallel(inputs, outputs)?));
        self.contender(work, "Plan::run_parallel", timer)
    }

    /// Encodes and checksums in one pass, by the method of `Code` and by a plan.
    pub fn checksumming(&self, work: Work) -> Result<[Contender<'_>; 2]> {
        let Self { matrix, code } = self;
        let direct = work.checksumming(Role::Ours, matrix, matrix, |data, parity, sums| {
            Ok(code.encode_parity_with_checksums(data, parity, sums)?)
        })?;
        let (plan, mut scratch) = (code.plan_encode()?, Scratch::new());
        let planned =
            work.checksumming(Role::Ours, matrix, matrix, move |data, parity, sums| {
                Ok(plan.run_with_checksums(data, parity, sums, &mut scratch)?)
            })?;
        Ok([
            direct.calling("encode_parity_with_checksums"),
            planned.calling("Plan::run_with_checksums"),
        ])
    }

    pub fn encoding_object(&self, work: Work, object_len: usize) -> Result<Contender<'_>> {
        let encode = |object: &[u8], all: &mut [&mut [u8]]| Ok(self.code.encode(object, all)?);
        let contender =
            work.encoding_object(Role::Ours, self.matrix, self.matrix, object_len, encode);
        Ok(contender?.calling("encode"))
    }

    pub fn encoder(&self) -> Encoder<'_> {
        Encoder::new(Role::Ours, self.matrix, self.matrix, |data, parity| {
            Ok(self.code.encode_parity(data, parity)?)
        })
    }

    pub fn rebuilder(&self) -> Rebuilder<'_> {
        Rebuilder::new(Role::Ours, self.matrix, self.matrix, |shards, lost| {
            Ok(self.code.reconstruct(shards, lost)?)
        })
    }

    pub fn contender<'a>(&self, work: Work, call: &str, timer: Timer<'a>) -> Result<Contender<'a>> {
        Ok(work.contender(Role::Ours, self.matrix, self.matrix, timer)?.calling(call))
    }

    fn plan(&self, work: Work) -> Result<Plan> {
        let Task::Rebuild(count) = work.task else {
            return Ok(self.code.plan_encode()?);
        };
        let wanted: Vec<usize> = (0..count).collect();
        let unread: Vec<usize> = (work.shape.k + count..self.code.shards()).collect();
        Ok(self.code.plan_rebuild(&unread, &wanted)?)
    }
}

/// The whole stripe of a rebuild, in the code's order.
fn lost_first(stripe: Stripe<'_>) -> Vec<&mut [u8]> {
    [stripe.outputs, stripe.inputs, stripe.spare].into_iter().flatten().collect()
}
