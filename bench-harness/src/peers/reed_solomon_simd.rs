//! The crate `reed-solomon-simd`. It has no update.
//!
//! It leaves its results in memory of its own, and is not charged for copying them out. Its field
//! is GF(2^16), so each direction is checked by the other.

use super::{Instructions, Peer, with_version};
use crate::measure::{Check, Contender, Stripe, Timer};
use crate::results::Role;
use crate::work::{Shape, Task, Work};
use anyhow::Result;
use reed_solomon_simd::{ReedSolomonDecoder, ReedSolomonEncoder};

pub struct ReedSolomonSimd;

impl Peer for ReedSolomonSimd {
    fn name(&self) -> String {
        with_version("reed-solomon-simd")
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        if kind != Instructions::Best || !work.len.is_multiple_of(2) {
            return Ok(None);
        }
        let (timer, check) = match work.task {
            Task::Encode => encode(work)?,
            Task::Rebuild(lost) => rebuild(work, lost)?,
            Task::Update => return Ok(None),
        };
        Ok(Some(Contender {
            name: self.name(),
            role: Role::Peer,
            bytes: work.bytes(),
            timer,
            check,
        }))
    }
}

fn encode(work: Work) -> Result<(Timer<'static>, Check<'static>)> {
    let Shape { k, m } = work.shape;
    let mut encoder = ReedSolomonEncoder::new(k, m, work.len)?;
    let timer: Timer = Box::new(move |buffers, calls| {
        let copy_out = buffers.is_checking();
        buffers.time(calls, Stripe::shared, |(data, parity)| {
            data.iter().try_for_each(|shard| encoder.add_original_shard(shard))?;
            let result = encoder.encode()?;
            if copy_out {
                parity
                    .iter_mut()
                    .zip(result.recovery_iter())
                    .for_each(|(to, from)| to.copy_from_slice(from));
            }
            Ok(())
        })
    });
    let check: Check = Box::new(move |data, parity| {
        let lost = m.min(k);
        let (kept, parity) = (data.iter().enumerate().skip(lost), parity.iter().enumerate());
        reed_solomon_simd::decode(k, m, kept, parity).is_ok_and(|restored| {
            (0..lost).all(|i| restored.get(&i).is_some_and(|shard| shard == data[i]))
        })
    });
    Ok((timer, check))
}

fn rebuild(work: Work, lost: usize) -> Result<(Timer<'static>, Check<'static>)> {
    let Shape { k, m } = work.shape;
    let mut decoder = ReedSolomonDecoder::new(k, m, work.len)?;
    let timer: Timer = Box::new(move |buffers, calls| {
        let copy_out = buffers.is_checking();
        buffers.time(calls, Stripe::shared, |(present, rebuilt)| {
            for (index, shard) in (lost..).zip(present.iter()) {
                match index.checked_sub(k) {
                    None => decoder.add_original_shard(index, shard)?,
                    Some(parity) => decoder.add_recovery_shard(parity, shard)?,
                }
            }
            let result = decoder.decode()?;
            if copy_out {
                result
                    .restored_original_iter()
                    .for_each(|(i, shard)| rebuilt[i].copy_from_slice(shard));
            }
            Ok(())
        })
    });
    let check: Check = Box::new(move |present, rebuilt| {
        let (kept, parity) = present.split_at(k - lost);
        reed_solomon_simd::encode(k, m, rebuilt.iter().chain(kept))
            .is_ok_and(|again| again[..lost] == *parity)
    });
    Ok((timer, check))
}
