//! The crate `reed-solomon-erasure`, with its C kernels.

use super::{Instructions, Peer, flagged, with_presence, with_version};
use crate::measure::{Contender, Timer, timer};
use crate::results::Role;
use crate::work::{Rebuilder, Shape, Task, Work};
use anyhow::Result;
use reed_solomon_erasure::galois_8::ReedSolomon;

pub struct ReedSolomonErasure;

const USES: [Instructions; 2] = [Instructions::Best, Instructions::Avx2];

/// On x86 its kernels are compiled for Haswell, and run with no check of the CPU.
pub fn runs_here() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    true
}

impl Peer for ReedSolomonErasure {
    fn name(&self) -> String {
        with_version("reed-solomon-erasure")
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        if !USES.contains(&kind) {
            return Ok(None);
        }
        let Shape { k, m } = work.shape;
        let coder = ReedSolomon::new(k, m)?;
        let index = work.updated_shard();
        let timer: Timer = match work.task {
            Task::Encode => timer(move |data, parity| Ok(coder.encode_sep(data, parity)?)),
            // It caches the inverse after the first call.
            Task::Rebuild(_) => Box::new(move |buffers, calls| {
                let arrange = |stripe| with_presence(stripe, k + m);
                buffers.time(calls, arrange, |shards| Ok(coder.reconstruct_data(shards)?))
            }),
            // For shard 0 it overwrites the parities instead of adding to them.
            Task::Update if index == 0 => return Ok(None),
            Task::Update => {
                timer(move |data, parity| Ok(coder.encode_single_sep(index, data[0], parity)?))
            }
        };
        work.contender(Role::Peer, &self.name(), "backblaze", timer).map(Some)
    }

    fn rebuilder(
        &self,
        shape: Shape,
        _: usize,
        kind: Instructions,
    ) -> Result<Option<Rebuilder<'_>>> {
        let coder = ReedSolomon::new(shape.k, shape.m)?;
        let rebuilder = Rebuilder::new(Role::Peer, &self.name(), "backblaze", move |all, lost| {
            Ok(coder.reconstruct(&mut flagged(all, lost))?)
        });
        Ok(USES.contains(&kind).then_some(rebuilder))
    }
}
