//! Times contenders in turn on shared buffers, and checks what each wrote.

pub mod buffers;
pub mod reference;
mod sampling;

pub use buffers::{Arena, Buffers, Layout, Private, Stripe};
pub use sampling::measure;

use crate::results::Role;
use anyhow::Result;
use std::time::Duration;

/// Makes some number of calls, and says how long they took.
pub type Timer<'a> = Box<dyn FnMut(&mut Buffers, usize) -> Result<Duration> + 'a>;

/// Whether one call turned these inputs, and outputs full of [`buffers::DIRT`], into these outputs.
pub type Check<'a> = Box<dyn Fn(&[&[u8]], &[&[u8]]) -> bool + 'a>;

/// One way of doing a cell's work.
pub struct Contender<'a> {
    pub name: String,
    pub role: Role,
    /// The bytes that one call counts for.
    pub bytes: usize,
    pub timer: Timer<'a>,
    pub check: Check<'a>,
}

impl Contender<'_> {
    /// The same work under another name and role.
    pub fn recast(self, role: Role, name: &str) -> Self {
        Self { role, name: name.to_owned(), ..self }
    }

    /// The same work in a cell with more buffers, of which it sees only the first.
    pub fn on_first(self, inputs: usize, outputs: usize) -> Self {
        let Self { mut timer, check, .. } = self;
        Self {
            timer: Box::new(move |buffers, calls| {
                buffers.narrowed(inputs, outputs, |few| timer(few, calls))
            }),
            check: Box::new(move |read, written| check(&read[..inputs], &written[..outputs])),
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
