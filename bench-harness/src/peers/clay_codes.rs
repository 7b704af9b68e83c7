//! The crate `clay-codes`.
//!
//! Its bytes differ from Ceph's and ours, so it is checked on a stripe of its own. Its repair and
//! decoding return a new vector, which is not copied to the outputs while timing.

use super::{Peer, with_version};
use crate::measure::{Check, Contender, Stripe, Timer, from_object};
use crate::results::{Operation, Role, baseline};
use crate::work::Shape;
use anyhow::Result;
use clay_codes::{ClayCode, ClayError};
use std::hint::black_box;

pub struct ClayCodes;

impl Peer for ClayCodes {
    fn name(&self) -> String {
        with_version("clay-codes")
    }

    fn clay(
        &self,
        operation: Operation,
        Shape { k, m }: Shape,
        d: usize,
        object: &[u8],
    ) -> Result<Option<Contender<'_>>> {
        let clay = ClayCode::new(k, m, d)?;
        let len = object.len() / k;
        let (bytes, (timer, check)) = match operation {
            Operation::EncodeObject => (k * len, encode(clay, object.to_vec())),
            Operation::Repair => (len, repair(clay, object, 0)?),
            Operation::RepairParity => (len, repair(clay, object, k + m - 1)?),
            Operation::Decode => (k * len, decode(clay, object)),
            _ => return Ok(None),
        };
        Ok(Some(Contender::new(Role::Baseline, baseline::CLAY_CODES, bytes, timer, check)))
    }
}

fn encode(clay: ClayCode, object: Vec<u8>) -> (Timer<'static>, Check<'static>) {
    let (decoder, expected) = (clay.clone(), object.clone());
    let check: Check = Box::new(move |data, parity| {
        let shards = data.iter().chain(&parity[..decoder.m]).enumerate();
        let kept = Vec::from_iter(shards.map(|(i, &shard)| (i >= decoder.m).then_some(shard)));
        decoder.decode_rows(&kept).is_ok_and(|decoded| decoded == expected)
    });
    (from_object(object, move |object, shards| Ok(clay.encode_into(object, shards)?)), check)
}

fn repair(clay: ClayCode, object: &[u8], lost: usize) -> Result<(Timer<'static>, Check<'static>)> {
    let mut shards = clay.encode(object);
    let len = shards[0].len();
    let sub_len = len / clay.sub_chunk_no;
    let others: Vec<usize> = (0..clay.n).filter(|&shard| shard != lost).collect();
    let mut messages: Vec<Option<Vec<u8>>> = vec![None; clay.n];
    for (helper, sub_chunks) in clay.minimum_to_repair(lost, &others)? {
        let parts: Vec<&[u8]> =
            sub_chunks.iter().map(|z| &shards[helper][z * sub_len..][..sub_len]).collect();
        messages[helper] = Some(parts.concat());
    }
    let expected = shards.swap_remove(lost);
    let timer = returning(messages, move |messages| clay.repair_rows(lost, messages, len));
    Ok((timer, Box::new(move |_, outputs| outputs[0] == expected)))
}

fn decode(clay: ClayCode, object: &[u8]) -> (Timer<'static>, Check<'static>) {
    let shards = clay.encode(object).into_iter().enumerate();
    let kept = shards.map(|(i, shard)| (i >= clay.m).then_some(shard)).collect();
    let (object, k) = (object.to_vec(), clay.k);
    // The outputs have room for the lost data alone.
    let check: Check = Box::new(move |_, outputs| {
        object.chunks(object.len() / k).zip(outputs).all(|(expected, &found)| expected == found)
    });
    (returning(kept, move |kept| clay.decode_rows(kept)), check)
}

/// Times a call on the shards or messages that are present, which lie in the first inputs. It
/// returns its result, which begins with what belongs in the outputs.
fn returning(
    contents: Vec<Option<Vec<u8>>>,
    call: impl Fn(&[Option<&[u8]>]) -> Result<Vec<u8>, ClayError> + 'static,
) -> Timer<'static> {
    Box::new(move |buffers, calls| {
        buffers.when_checking(|stripe| stripe.load(contents.iter().flatten()));
        let copy_out = buffers.is_checking();
        let arrange = |stripe| {
            let (inputs, outputs) = Stripe::shared(stripe);
            let mut inputs = inputs.into_iter();
            let mut place = |content: &Vec<u8>| Some(&inputs.next()?[..content.len()]);
            (Vec::from_iter(contents.iter().map(|content| place(content.as_ref()?))), outputs)
        };
        buffers.time(calls, arrange, |(inputs, outputs)| {
            let result = black_box(call(inputs)?);
            if copy_out {
                let parts = result.chunks(outputs[0].len());
                outputs.iter_mut().zip(parts).for_each(|(to, from)| to.copy_from_slice(from));
            }
            Ok(())
        })
    })
}
