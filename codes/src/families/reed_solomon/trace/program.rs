//! A scheme as programs of byte maps.
//!
//! A lost byte is the sum of a byte map of each helper's byte. A map of rank b factors into one that
//! leaves b bits, which the helper applies, and one from those bits, which the newcomer applies.
//!
//! A shard is cut into eight parts. The bytes at one offset of all eight give 8b bits, which are laid
//! end to end, low bit first, over that offset of the b parts of the message. No bit moves from one
//! offset to another, so the packing is part of the byte maps and costs almost nothing.

use crate::algebra::bits::{Column, low_bit, symbol_bits};
use crate::algebra::symbols::Field;
use crate::program::steps::{Program, Value};
use crate::repair::draft::Draft;
use crate::repair::trace_scheme::Scheme;
use gf_kernels::ByteMap;
use std::ops::Range;

pub(crate) const PARTS: usize = 8;

/// Adds the helpers' and the newcomer's steps, and returns the parts of the lost shard.
pub(super) fn write(scheme: &Scheme, draft: &mut Draft) -> Vec<Value> {
    let traces = |shard: usize| traces(scheme.field, &scheme.columns[shard]);
    let solve = inverse(traces(scheme.lost));
    let messages: Vec<_> = (0..scheme.columns.len())
        .filter(|&shard| shard != scheme.lost && scheme.columns[shard] != Column::default())
        .map(|shard| Message::ask(draft, shard, traces(shard).then(solve)))
        .collect();
    // Parts in one step share the loading of a source, but each pays for all the step's sources.
    let work = |&together: &usize| {
        let sources = |parts: Range<usize>| -> usize {
            messages
                .iter()
                .map(|message| covering(parts.clone(), message.parts.len(), 8).len())
                .sum()
        };
        groups(together).map(sources).sum::<usize>() * (1 + together)
    };
    let together = [1, 2, 4].into_iter().min_by_key(work).unwrap_or(1);
    groups(together).flat_map(|parts| rebuild(&mut draft.newcomer, &messages, parts)).collect()
}

fn groups(size: usize) -> impl Iterator<Item = Range<usize>> {
    (0..PARTS).step_by(size).map(move |first| first..first + size)
}

struct Message {
    /// As many as the bits sent for each byte.
    parts: Vec<Value>,
    /// From those bits to the helper's share of the lost byte. It ignores any higher bits.
    expand: ByteMap,
}

impl Message {
    fn ask(draft: &mut Draft, shard: usize, share: ByteMap) -> Self {
        let (squeeze, bits, expand) = factor(share);
        let parts = draft.ask(shard, |program, own| {
            let pack = |sent: usize| {
                let term = |part: usize| (squeeze.then(shift(8 * sent, bits * part)), own[part]);
                program.combine_maps(covering(sent..sent + 1, 8, bits).map(term))
            };
            (0..bits).map(pack).collect()
        });
        Self { parts, expand }
    }
}

fn rebuild(program: &mut Program, messages: &[Message], parts: Range<usize>) -> Vec<Value> {
    let sources = || {
        messages.iter().flat_map(|message| {
            covering(parts.clone(), message.parts.len(), 8).map(move |sent| (message, sent))
        })
    };
    let row = |part: usize| {
        sources().map(move |(message, sent)| {
            shift(message.parts.len() * part, 8 * sent).then(message.expand)
        })
    };
    let entries: Vec<_> = parts.clone().flat_map(row).collect();
    let values: Vec<_> = sources().map(|(message, sent)| message.parts[sent]).collect();
    program.apply_maps(parts.len(), &entries, &values)
}

/// In a stream of bits, the fields of `other_width` that overlap these `fields` of `width`.
fn covering(fields: Range<usize>, width: usize, other_width: usize) -> Range<usize> {
    fields.start * width / other_width..(fields.end * width).div_ceil(other_width)
}

/// From the byte that starts at bit `from` of a stream to the byte that starts at bit `to`.
fn shift(to: usize, from: usize) -> ByteMap {
    ByteMap::from_images(std::array::from_fn(|bit| match (from + bit).checked_sub(to) {
        Some(moved @ ..8) => 1 << moved,
        _ => 0,
    }))
}

/// Takes each symbol of a byte to its bit in each of the checks.
fn traces(field: Field, column: &Column) -> ByteMap {
    let width = symbol_bits(field);
    ByteMap::from_images(std::array::from_fn(|bit| {
        let symbol = field.element(1 << (bit % width));
        let traces = (0..width).map(|check| low_bit(column[check] * symbol) << check);
        traces.sum::<u8>() << (bit - bit % width)
    }))
}

/// A map onto the low b bits, the rank b, and a map back, which together are `map`. The first is the
/// identity if b is 8.
fn factor(map: ByteMap) -> (ByteMap, usize, ByteMap) {
    // Entry i is the sum of the basis bytes that the bits of i choose.
    let mut span = vec![0];
    let (mut basis, mut rank) = ([0; 8], 0);
    let coordinates = map.images().map(|image| {
        span.iter().position(|&sum| sum == image).unwrap_or_else(|| {
            span.extend_from_within(..);
            span[1 << rank..].iter_mut().for_each(|sum| *sum ^= image);
            basis[rank] = image;
            rank += 1;
            1 << (rank - 1)
        }) as u8
    });
    (ByteMap::from_images(coordinates), rank, ByteMap::from_images(basis))
}

fn inverse(map: ByteMap) -> ByteMap {
    ByteMap::from_images(ByteMap::IDENTITY.images().map(|bit| {
        let source = (0..=u8::MAX).find(|&byte| map.apply(byte) == bit);
        source.expect("a scheme has full rank at the lost shard")
    }))
}
