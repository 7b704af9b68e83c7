//! The crate `tape-reed-solomon`. It has no update.

use super::{Instructions, Peer, with_presence, with_version};
use crate::measure::{Contender, Timer, timer};
use crate::results::Role;
use crate::work::{Shape, Task, Work};
use anyhow::Result;
use tape_reed_solomon::ReedSolomon;

pub struct TapeReedSolomon;

impl Peer for TapeReedSolomon {
    fn name(&self) -> String {
        with_version("tape-reed-solomon")
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        if kind != Instructions::Best {
            return Ok(None);
        }
        let Shape { k, m } = work.shape;
        let coder = ReedSolomon::new(k, m)?;
        let timer: Timer = match work.task {
            Task::Encode => timer(move |data, parity| Ok(coder.encode_sep(data, parity)?)),
            Task::Rebuild(lost) => {
                let present: Vec<bool> =
                    (0..k + m).map(|i| (lost..lost + k).contains(&i)).collect();
                let decoder = coder.prepare_decode(&present)?;
                Box::new(move |buffers, calls| {
                    let arrange = |stripe| with_presence(stripe, k + m);
                    buffers.time(calls, arrange, |shards| Ok(decoder.reconstruct_data(shards)?))
                })
            }
            Task::Update => return Ok(None),
        };
        work.contender(Role::Peer, &self.name(), "backblaze", timer).map(Some)
    }
}
