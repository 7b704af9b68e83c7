//! Times contenders in turn on shared buffers, and checks what each wrote.

pub mod buffers;
mod placement;
pub mod reference;
mod sampling;

pub use buffers::{Arena, Buffers, Stripe};
pub use placement::Footprint;
pub use sampling::{Effort, measure};

use crate::results::Role;
use anyhow::Result;
use std::time::Duration;

/// Makes some number of calls, and says how long they took.
pub type Timer<'a> = Box<dyn FnMut(&mut Buffers, usize) -> Result<Duration> + 'a>;

/// Whether one call turned these inputs, and outputs full of [`buffers::DIRT`], into these outputs.
/// The object, if there is one, comes last among them.
pub type Check<'a> = Box<dyn Fn(&[&[u8]], &[&[u8]]) -> bool + 'a>;

/// One way of doing a cell's work.
pub struct Contender<'a> {
    pub name: String,
    /// Which of its calls this is, where it has several.
    pub call: Option<String>,
    pub role: Role,
    /// The bytes that one call counts for.
    pub bytes: usize,
    pub timer: Timer<'a>,
    pub check: Check<'a>,
}

impl<'a> Contender<'a> {
    pub fn new(role: Role, name: &str, bytes: usize, timer: Timer<'a>, check: Check<'a>) -> Self {
        Self { name: name.to_owned(), call: None, role, bytes, timer, check }
    }

    pub fn calling(self, call: &str) -> Self {
        Self { call: Some(call.to_owned()), ..self }
    }

    /// The same work, as something that gfec's own is compared with.
    pub fn baseline(self, name: &str) -> Self {
        Self { role: Role::Baseline, name: name.to_owned(), ..self }
    }

    /// The same work in a cell with more or longer buffers, of which it sees only this much.
    pub fn within(self, part: Footprint) -> Self {
        let Self { mut timer, check, .. } = self;
        Self {
            timer: Box::new(move |buffers, calls| buffers.narrowed(part, |few| timer(few, calls))),
            check: Box::new(move |read, written| {
                let [read, written] = [&read[..part.inputs], &written[..part.outputs]]
                    .map(|all| Vec::from_iter(all.iter().map(|buffer| &buffer[..part.len])));
                check(&read, &written)
            }),
            ..self
        }
    }
}

/// Times a call from inputs to outputs. The call is inlined into the timed loop.
pub fn timer<'a>(mut call: impl FnMut(&[&[u8]], &mut [&mut [u8]]) -> Result<()> + 'a) -> Timer<'a> {
    Box::new(move |buffers, calls| {
        buffers.time(calls, Stripe::shared, |(inputs, outputs)| call(inputs, outputs))
    })
}

/// Times a call from the object to every shard. When it is checked, the object holds `content`.
pub fn from_object<'a>(
    content: impl AsRef<[u8]> + 'a,
    call: impl Fn(&[u8], &mut [&mut [u8]]) -> Result<()> + 'a,
) -> Timer<'a> {
    Box::new(move |buffers, calls| {
        buffers.when_checking(|stripe| {
            stripe.object.copy_from_slice(content.as_ref());
            stripe.inputs.into_iter().for_each(|shard| shard.fill(buffers::DIRT));
        });
        buffers.time(
            calls,
            |mut stripe| (std::mem::take(&mut stripe.object), stripe.shards()),
            |(object, shards)| call(object, shards),
        )
    })
}
