//! The crate `tape-reed-solomon`. It has no update.

use super::{Instructions, Peer, flagged, with_presence, with_version};
use crate::measure::{Contender, Timer, timer};
use crate::results::Role;
use crate::work::{Encoder, Rebuilder, Shape, Task, Work};
use anyhow::Result;
use gf_kernels::Backend;
use tape_reed_solomon::ReedSolomon;

pub struct TapeReedSolomon;

/// Only a cargo feature holds it to AVX2, so one build has that code or its best, but not both.
const BUILT_FOR: Instructions =
    if cfg!(feature = "tape-avx2") { Instructions::Avx2 } else { Instructions::Best };

/// Where this build leaves it out.
pub fn absence() -> Option<&'static str> {
    if BUILT_FOR == Instructions::Avx2 {
        return Some("tape-reed-solomon, except beside avx2: built with `tape-avx2`");
    }
    let held_to_avx2 = Backend::available().any(|it| it.name() == "avx2" && it != Backend::best());
    held_to_avx2.then_some("tape-reed-solomon beside avx2: built without `tape-avx2`")
}

impl Peer for TapeReedSolomon {
    fn name(&self) -> String {
        with_version("tape-reed-solomon")
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        if kind != BUILT_FOR {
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

    fn is_front_runner(&self) -> bool {
        true
    }

    fn encoder(&self, shape: Shape, kind: Instructions) -> Result<Option<Encoder<'_>>> {
        let coder = ReedSolomon::new(shape.k, shape.m)?;
        let encoder = Encoder::new(Role::Peer, &self.name(), "backblaze", move |data, parity| {
            Ok(coder.encode_sep(data, parity)?)
        });
        Ok((kind == BUILT_FOR).then_some(encoder))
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
        Ok((kind == BUILT_FOR).then_some(rebuilder))
    }
}
