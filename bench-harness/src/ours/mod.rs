//! gfec's contenders, made through code strings and the public interface alone.

mod codeword;

pub use codeword::Codeword;

use crate::measure::{Timer, timer};
use crate::work::{Task, Work};
use anyhow::Result;
use gf_codes::{Backend, Code, Plan, Scratch};

pub fn code(text: &str, backend: Backend) -> Result<Code> {
    Ok(text.parse::<Code>()?.with_backend(backend))
}

/// Does `work` as a storage engine would: planned once, and run many times.
pub fn reed_solomon(code: &Code, work: Work) -> Result<Timer<'static>> {
    if work.task == Task::Update {
        let (code, shard) = (code.clone(), work.updated_shard());
        return Ok(timer(move |data, parity| Ok(code.add_to_parity(shard, data[0], parity)?)));
    }
    let (plan, mut scratch) = (plan(code, work)?, Scratch::new());
    Ok(timer(move |inputs, outputs| Ok(plan.run(inputs, outputs, &mut scratch)?)))
}

/// Encodes or rebuilds on rayon's threads.
pub fn on_threads(code: &Code, work: Work) -> Result<Timer<'static>> {
    let plan = plan(code, work)?;
    Ok(timer(move |inputs, outputs| Ok(plan.run_parallel(inputs, outputs)?)))
}

fn plan(code: &Code, work: Work) -> Result<Plan> {
    let Task::Rebuild(count) = work.task else {
        return Ok(code.plan_encode()?);
    };
    let wanted: Vec<usize> = (0..count).collect();
    let unread: Vec<usize> = (work.shape.k + count..code.shards()).collect();
    Ok(code.plan_rebuild(&unread, &wanted)?)
}
