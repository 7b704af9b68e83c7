//! The crate `reed-solomon-simd`. It has no update.
//!
//! It leaves its results in memory of its own, and is not charged for copying them out. Its field
//! is GF(2^16), so each direction is checked by the other.

use super::{Instructions, Peer, with_version};
use crate::measure::{Check, Contender, Stripe, Timer};
use crate::results::Role;
use crate::work::{Rebuilder, Shape, Task, Work};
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
        Ok(Some(Contender::new(Role::Peer, &self.name(), work.bytes(), timer, check)))
    }

    /// Its decoder restores only data, so lost parity is encoded again, from data that it copies.
    fn rebuilder(
        &self,
        shape: Shape,
        len: usize,
        kind: Instructions,
    ) -> Result<Option<Rebuilder<'_>>> {
        if kind != Instructions::Best || !len.is_multiple_of(2) {
            return Ok(None);
        }
        let Shape { k, m } = shape;
        let mut decoder = ReedSolomonDecoder::new(k, m, len)?;
        let mut encoder = ReedSolomonEncoder::new(k, m, len)?;
        let rebuild = move |shards: &mut [&mut [u8]], lost: &[usize]| {
            for (index, shard) in shards.iter().enumerate().filter(|(i, _)| !lost.contains(i)) {
                add_shard(&mut decoder, k, index, shard)?;
            }
            for (index, shard) in decoder.decode()?.restored_original_iter() {
                shards[index].copy_from_slice(shard);
            }
            shards[..k].iter().try_for_each(|shard| encoder.add_original_shard(shard))?;
            let parity = encoder.encode()?;
            for (index, shard) in
                (k..).zip(parity.recovery_iter()).filter(|(i, _)| lost.contains(i))
            {
                shards[index].copy_from_slice(shard);
            }
            Ok(())
        };
        let parity = move |data: &[&[u8]], _| Ok(reed_solomon_simd::encode(k, m, data)?);
        Ok(Some(Rebuilder {
            role: Role::Peer,
            name: self.name(),
            parity: Box::new(parity),
            rebuild: Box::new(rebuild),
        }))
    }
}

fn add_shard(decoder: &mut ReedSolomonDecoder, k: usize, index: usize, shard: &[u8]) -> Result<()> {
    Ok(match index.checked_sub(k) {
        None => decoder.add_original_shard(index, shard),
        Some(parity) => decoder.add_recovery_shard(parity, shard),
    }?)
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
                add_shard(&mut decoder, k, index, shard)?;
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
