//! Covering a range of bytes with the steps of a loop.
//!
//! ```text
//! | head: narrow steps | body: wide steps, aligned if that can be | tail: narrow steps |
//! ```
//!
//! A step covers whole cache lines, because shards a power of two apart evict each other's lines
//! before a second visit. Steps at the ends overlap their neighbours. Storing or comparing twice
//! does no harm, and when adding, the bytes that another step covers are masked out.

use super::routine::{Delivery, LINE, Operands, Routine};
use super::step::{Step, Tap};
use super::vector::Vector;
use core::hint;

/// From `LINE - n` on, it clears the first `n` bytes. From `2 * LINE - n` on, it keeps just those.
static KEEP: [[u8; LINE]; 3] = [[0; LINE], [0xff; LINE], [0; LINE]];

/// # Safety
/// `new` and `step` need a CPU with the vector's features. `new` takes the arguments of a
/// [`Kernel`](super::routine::Kernel), under its contract, and a step must lie within the range.
pub(crate) trait Loop {
    type Vector: Vector;
    /// Whether a step is so short that it pays to compile the loop apart for adding.
    const UNSWITCH: bool = false;

    unsafe fn new(routine: &Routine, operands: &Operands) -> Self;
    /// Does `N` vectors. Returns false if a comparison finds a difference.
    unsafe fn step<const N: usize, const WIDE: bool>(
        &self,
        step: Step<Self::Vector>,
        tap: impl Tap<Self::Vector>,
    ) -> bool;
}

/// Covers the range in steps of `WIDE` vectors, and its ends in steps of `NARROW`, which span at
/// most a line.
///
/// # Safety
/// That of [`Kernel`](super::routine::Kernel), for a routine with this loop, on a CPU with the
/// vector's features.
#[inline(always)]
pub(crate) unsafe fn walk<L: Loop, const WIDE: usize, const NARROW: usize>(
    routine: &Routine,
    operands: &Operands,
) -> bool {
    const { assert!(NARROW * L::Vector::BYTES <= LINE) };
    let (wide, narrow) = (WIDE * L::Vector::BYTES, NARROW * L::Vector::BYTES);
    let Operands { start: mut at, end, delivery, .. } = *operands;
    let body_start = at + usize::from(operands.head) % narrow;
    // SAFETY: the caller's contract. The range is at least a line long, and every step is placed
    // within it, its mask within `KEEP`. A range that is streamed is whole wide steps.
    unsafe {
        let body = L::new(routine, operands);
        let whole = Step::first(operands);
        loop {
            let mut is_body = at == body_start && end - at >= wide;
            if const { L::UNSWITCH } && is_body && delivery == Delivery::Add {
                let step = Step { at, delivery: Delivery::Add, ..whole };
                (at, is_body) = (take_steps::<L, WIDE>(&body, step, end).unwrap_or(end), false);
            } else if const { WIDE > NARROW } && is_body {
                let Some(reached) = take_steps::<L, WIDE>(&body, Step { at, ..whole }, end) else {
                    return false;
                };
                at = reached;
            }
            if at == end {
                return true;
            }
            let mut next = (at + narrow).min(if at < body_start { body_start } else { end });
            let (from, keep) = (at.min(end - narrow), KEEP.as_flattened().as_ptr());
            // The head is under one step, so no step is both cut short and moved back.
            let keep = match (at - from, next - at) {
                (0, kept) if kept == narrow => None,
                (0, kept) => Some(keep.add(2 * LINE - kept)),
                (repeated, _) => Some(keep.add(LINE - repeated)),
            };
            let step = Step { at: from, keep, ..whole };
            if const { WIDE == NARROW } {
                // One copy of the loop serves all three parts.
                let end = if is_body { end } else { from + narrow };
                let Some(reached) = take_steps::<L, WIDE>(&body, step, end) else {
                    return false;
                };
                next = if is_body { reached } else { next };
            } else {
                hint::assert_unchecked(delivery != Delivery::Stream);
                if !body.step::<NARROW, false>(step, ()) {
                    return false;
                }
            }
            at = next;
        }
    }
}

/// Takes this step and as many more as fit before `end`. Returns how far they got, or `None` at a
/// difference.
///
/// # Safety
/// That of [`walk`], and there is room for one step.
#[inline(always)]
unsafe fn take_steps<L: Loop, const WIDE: usize>(
    body: &L,
    mut step: Step<L::Vector>,
    end: usize,
) -> Option<usize> {
    let wide = WIDE * L::Vector::BYTES;
    let last = end - wide;
    loop {
        // SAFETY: the caller's contract, and the step starts at `last` or before.
        unsafe {
            if !body.step::<WIDE, true>(step, ()) {
                return None;
            }
        }
        step.at += wide;
        if step.at > last {
            // One more wide step is quicker than the narrow ones for most of one.
            if step.delivery != Delivery::Store || 2 * (end - step.at) <= wide {
                return Some(step.at);
            }
            step.at = last;
        }
    }
}

/// As [`walk`], in less code: it only overwrites, and all its steps are of `N` vectors. Other runs
/// go to the routine's general loop.
///
/// # Safety
/// That of [`walk`].
#[inline(always)]
#[allow(dead_code, reason = "not every target has such loops")]
pub(crate) unsafe fn overwrite<L: Loop, const N: usize>(
    routine: &Routine,
    operands: &Operands,
) -> bool {
    let (Operands { start, end, delivery, head, .. }, wide) = (*operands, N * L::Vector::BYTES);
    // SAFETY: the caller's contract. Every step starts between `start` and `last`.
    unsafe {
        if !matches!(delivery, Delivery::Store | Delivery::Stream) || end - start < wide {
            return (routine.general)(routine, operands);
        }
        let (body, last) = (L::new(routine, operands), end - wide);
        let mut step = Step::first(operands);
        let streams = delivery == Delivery::Stream;
        let mut next = start + wide - usize::from(head).wrapping_neg() % LINE;
        loop {
            let delivery = if streams { Delivery::Stream } else { Delivery::Store };
            body.step::<N, true>(Step { delivery, ..step }, ());
            if step.at == last {
                return true;
            }
            step.at = next.min(last);
            next += wide;
        }
    }
}
