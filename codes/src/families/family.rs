//! What a family of codes must say about itself.

use crate::error::Result;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::request::Situation;
use crate::stripe::shape::Shape;
use std::any::Any;
use std::fmt::Display;

/// One code of some family. `Display` prints its full code string.
pub(crate) trait Family: Any + Display + Send + Sync {
    fn shape(&self) -> Shape;

    /// Every sub-chunk of the stripe, shard by shard, given those of the object.
    ///
    /// Each of `data` must be among them unchanged; where it first appears is where it is stored.
    /// Some of `data` may be [`Value::Zero`].
    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value>;

    /// True promises that [`encode`](Self::encode) starts with `data` in order, which spares a large
    /// code the time to find that out.
    fn data_comes_first(&self) -> bool {
        false
    }

    /// The sub-chunks of the `wanted` shards, shard by shard, from the [`Value::input`]s of those
    /// that are `present`. No wanted shard is present, and any number may be absent.
    ///
    /// `None` leaves it to the general solver, which also decides whether it can be done at all.
    fn decode(
        &self,
        _program: &mut Program,
        _present: &[bool],
        _wanted: &[usize],
    ) -> Option<Vec<Value>> {
        None
    }

    /// Ways to rebuild the lost shards that may be cheaper than decoding. Each lists their
    /// sub-chunks, shard by shard, as values of `draft.newcomer`. The planner prices them all.
    ///
    /// When several shards are lost, the planner also asks for each on its own.
    fn repairs(&self, _draft: &mut Draft, _situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(Vec::new())
    }

    /// For a code of one sub-chunk: how many parts [`repairs`](Self::repairs) cuts a shard into.
    /// The bytes left over are repaired by plain decoding.
    fn repair_parts(&self) -> usize {
        1
    }
}

/// The m shards that an MDS code decodes without, rising: the absent ones, and then the first of `spare`.
/// `None` if more than m are absent.
pub(super) fn left_out(
    present: &[bool],
    m: usize,
    spare: impl Iterator<Item = usize>,
) -> Option<Vec<usize>> {
    let mut shards: Vec<_> = (0..present.len()).filter(|&shard| !present[shard]).collect();
    let short = m.checked_sub(shards.len())?;
    shards.extend(spare.filter(|&shard| present[shard]).take(short));
    shards.sort_unstable();
    Some(shards)
}
