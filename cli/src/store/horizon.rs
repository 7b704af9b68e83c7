//! Running ahead of the stripe in hand, so that the disks are kept busy.

use crate::format::Stripe;
use std::ops::Range;

/// How many stripes before reading them the disks are told what will be read.
pub const NOTICE: u64 = 4;

/// The stripes that have not been seen to yet.
#[derive(Default)]
pub struct Horizon(Range<u64>);

impl Horizon {
    pub fn new(end: u64) -> Self {
        Self(0..end)
    }

    /// Takes those from `stripe` to `distance` past it.
    pub fn advance(&mut self, stripe: &Stripe, distance: u64) -> Range<u64> {
        let new = self.0.start.max(stripe.index)..self.0.end.min(stripe.index + 1 + distance);
        self.0.start = self.0.start.max(new.end);
        new
    }
}
