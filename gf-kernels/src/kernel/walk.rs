//! Covering slices with the steps of a loop.
//!
//! A step covers whole cache lines, because shards a power of two apart evict each other's lines
//! before a second visit. The last step is moved back to end at the last byte. Storing or comparing
//! twice does no harm, and when accumulating, the bytes already done are masked out.

use super::caching::Caching;
use super::routine::{LINE, Routine, Slices};
use super::vector::{Vector, prefetch};
use crate::call::Mode;

/// Read from `LINE - n`, it clears the first `n` bytes of a step.
static KEEP: [[u8; LINE]; 2] = [[0; LINE], [0xff; LINE]];

/// # Safety
/// `new` and `step` need a CPU with the vector's features. `new` takes the arguments of a
/// [`Kernel`](super::routine::Kernel), under its contract, and a step must lie within the slices.
pub(crate) trait Loop {
    type Vector: Vector;
    /// Whether a step is so short that it pays to compile the loop once for each mode.
    const UNSWITCH: bool;

    unsafe fn new(routine: &Routine, sources: *const *const u8, targets: *const *mut u8) -> Self;
    fn targets(&self) -> &[*mut u8];
    /// Does `N` vectors. Returns false if a comparison finds a difference.
    unsafe fn step<const N: usize>(&self, step: Step) -> bool;
}

/// Where a step is, and what it does with its results.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub at: usize,
    /// How far past it to prefetch, if at all.
    pub ahead: Option<usize>,
    /// How many of its first bytes were done before: none, unless it is the last, narrow one.
    pub repeated: usize,
    pub mode: Mode,
    /// Whether to store past the caches, which needs aligned targets.
    pub bypass: bool,
}

/// Covers `len` bytes in steps of `WIDE` vectors, then of `NARROW`, which span at most a line.
///
/// # Safety
/// That of [`Kernel`](super::routine::Kernel), for a routine with this loop, on a CPU with the
/// vector's features.
#[inline(always)]
pub(crate) unsafe fn walk<L: Loop, const WIDE: usize, const NARROW: usize>(
    routine: &Routine,
    slices: Slices,
    len: usize,
    mode: Mode,
    caching: Caching,
) -> bool {
    // SAFETY: the caller's contract.
    unsafe {
        let body = L::new(routine, slices.sources, slices.targets);
        match mode {
            _ if !L::UNSWITCH => steps::<L, WIDE, NARROW>(&body, len, mode, caching),
            Mode::Overwrite => steps::<L, WIDE, NARROW>(&body, len, Mode::Overwrite, caching),
            Mode::Accumulate => steps::<L, WIDE, NARROW>(&body, len, Mode::Accumulate, caching),
            Mode::Compare => steps::<L, NARROW, NARROW>(&body, len, Mode::Compare, caching),
        }
    }
}

/// # Safety
/// That of [`walk`].
#[inline(always)]
unsafe fn steps<L: Loop, const WIDE: usize, const NARROW: usize>(
    body: &L,
    len: usize,
    mode: Mode,
    caching: Caching,
) -> bool {
    const { assert!(NARROW * L::Vector::BYTES <= LINE) };
    let (wide, narrow) = (WIDE * L::Vector::BYTES, NARROW * L::Vector::BYTES);
    let bypass = L::Vector::BYPASSES
        && caching == Caching::Bypassing
        && mode == Mode::Overwrite
        && body.targets().iter().all(|target| target.addr().is_multiple_of(L::Vector::BYTES));
    // With no targets to fetch, there is room for more of the sources.
    let (mut at, ahead) = (0, if bypass { 2 * caching.ahead() } else { caching.ahead() });
    // SAFETY: every step lies within `0..len`: the wide ones by the loop's condition, the narrow
    // ones because they are moved back and `len` is at least a line. Steps that bypass the caches
    // have aligned targets, never return early, and are finished before the narrow ones.
    unsafe {
        while WIDE > NARROW && at < len - len % wide {
            if !body.step::<WIDE>(Step { at, ahead: Some(ahead), repeated: 0, mode, bypass }) {
                return false;
            }
            at += wide;
        }
        if bypass {
            L::Vector::finish_bypassing();
        }
        let (last, mut repeated) = (len - narrow, 0);
        loop {
            if at > last {
                if at == len {
                    return true;
                }
                core::hint::cold_path();
                (at, repeated) = (last, at - last);
            }
            // After wide steps there is nothing left to prefetch.
            let ahead = (WIDE == NARROW).then_some(ahead);
            if !body.step::<NARROW>(Step { at, ahead, repeated, mode, bypass: false }) {
                return false;
            }
            at += narrow;
        }
    }
}

impl Step {
    /// Asks for the lines that a later step of `N` vectors will need from this slice.
    #[inline(always)]
    pub fn prefetch<V: Vector, const N: usize>(self, slice: *const u8) {
        let lines = (N * V::BYTES).div_ceil(LINE);
        // A needless prefetch or two are as cheap as the test.
        if let Some(ahead) = self.ahead
            && (lines <= 2 || ahead != 0)
        {
            for line in 0..lines {
                prefetch(slice.wrapping_add(self.at + ahead).wrapping_add(line * LINE));
            }
        }
    }

    /// The step's vector number `n` of a slice.
    ///
    /// # Safety
    /// That of [`Loop::step`], and the slice is one of the loop's.
    #[inline(always)]
    pub unsafe fn load<V: Vector>(self, slice: *const u8, n: usize) -> V {
        // SAFETY: the caller's contract.
        unsafe { V::load(slice.add(self.at + n * V::BYTES)) }
    }

    /// Stores, adds or compares the step's results.
    ///
    /// # Safety
    /// That of [`Loop::step`], and the targets are the loop's.
    #[inline(always)]
    pub unsafe fn deliver<V: Vector, const R: usize, const N: usize>(
        self,
        mut sums: [[V; R]; N],
        targets: [*mut u8; R],
    ) -> bool {
        // SAFETY: the step lies within the targets, and a narrow step's mask within `KEEP`.
        unsafe {
            if self.mode != Mode::Overwrite {
                if self.mode == Mode::Accumulate && self.repeated > 0 {
                    for (n, column) in sums.iter_mut().enumerate() {
                        let keep = V::load(
                            KEEP.as_flattened().as_ptr().add(LINE - self.repeated + n * V::BYTES),
                        );
                        for sum in column {
                            *sum = sum.and(keep);
                        }
                    }
                }
                for (row, target) in targets.into_iter().enumerate() {
                    for (n, column) in sums.iter_mut().enumerate() {
                        column[row] = column[row].xor(self.load(target, n));
                    }
                }
                if self.mode == Mode::Compare {
                    let mut same = true;
                    for column in sums {
                        for difference in column {
                            same &= difference.is_zero();
                        }
                    }
                    return same;
                }
            }
            macro_rules! store_all {
                ($store:ident) => {
                    for (row, target) in targets.into_iter().enumerate() {
                        for (n, column) in sums.iter().enumerate() {
                            column[row].$store(target.add(self.at + n * V::BYTES));
                        }
                    }
                };
            }
            if self.bypass {
                store_all!(store_bypassing)
            } else {
                store_all!(store)
            }
            true
        }
    }
}
