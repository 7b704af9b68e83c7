//! The buffers of one call, and the choice of how to multiply them.

use crate::BACKEND;
use crate::cache::with_product;
use crate::product::{Product, SHAPES_AGREE};
use crate::tables::{Tables, map_of};
use gf_kernels::Mode;
use std::slice;

/// Up to this length, a kernel call for each coefficient is quicker than preparing for one use.
const SHORT: usize = 4096;

pub(crate) struct Call<'a> {
    pub mode: Mode,
    /// The length of every buffer, which is not zero.
    pub len: usize,
    pub sources: &'a [*const u8],
    pub targets: &'a [*mut u8],
}

impl Call<'_> {
    /// Returns false if a comparison finds a difference. Where a target is also a source, every
    /// result comes from the bytes that it held before.
    ///
    /// # Safety
    /// There is a source for each column and a target for each row, all readable for `len` bytes.
    /// Unless comparing, the targets are writable.
    #[inline(always)]
    pub unsafe fn run(&self, tables: Tables) -> bool {
        let comparing = self.mode == Mode::Compare;
        let shared = !comparing && self.overlaps();
        let can_go_unprepared = !comparing && !shared && tables.columns > 0;
        // SAFETY: the caller's contract, and only the staged run gets buffers that overlap.
        unsafe {
            // One coefficient has no blocks to find.
            if !(can_go_unprepared && tables.all.len() == 1) {
                let can_wait = can_go_unprepared && self.len <= SHORT;
                let result = with_product(
                    tables,
                    can_wait,
                    #[inline(always)]
                    |product: &Product| match shared {
                        true => product.run_staged(self),
                        false => product.run(self),
                    },
                );
                if let Some(same) = result {
                    return same;
                }
            }
            self.run_unprepared(tables);
        }
        true
    }

    /// # Safety
    /// That of [`run`](Self::run), and no target overlaps another buffer.
    #[inline(never)]
    unsafe fn run_unprepared(&self, tables: Tables) {
        for (row, &target) in self.targets.iter().enumerate() {
            for (column, (table, &source)) in tables.row(row).iter().zip(self.sources).enumerate() {
                // SAFETY: the caller's contract.
                let (source, target) = unsafe {
                    (
                        slice::from_raw_parts(source, self.len),
                        slice::from_raw_parts_mut(target, self.len),
                    )
                };
                match (self.mode, column) {
                    (Mode::Overwrite, 0) => BACKEND.mul(map_of(table), source, target),
                    _ => BACKEND.mul_add(map_of(table), source, target),
                }
                .expect(SHAPES_AGREE);
            }
        }
    }

    /// Whether a target shares a byte with a source or another target.
    #[inline(always)]
    fn overlaps(&self) -> bool {
        // Buffers cut in order from one allocation need only a glance each.
        let starts = self.sources.iter().map(|source| source.addr());
        let mut starts = starts.chain(self.targets.iter().map(|target| target.addr()));
        if starts.try_fold(0, |end, start| (start >= end).then(|| start + self.len)).is_some() {
            return false;
        }
        self.targets.iter().enumerate().any(|(row, target)| {
            // A buffer overlaps the target if it starts less than `len` bytes to either side.
            let lowest = target.addr().wrapping_sub(self.len - 1);
            let is_near = |start: usize| start.wrapping_sub(lowest) < 2 * self.len - 1;
            self.sources.iter().any(|source| is_near(source.addr()))
                || self.targets[..row].iter().any(|other| is_near(other.addr()))
        })
    }

    /// Whether a target overlaps a buffer that starts somewhere else.
    pub fn overlaps_at_a_shift(&self) -> bool {
        let targets = || self.targets.iter().map(|target| target.addr());
        let all = || self.sources.iter().map(|source| source.addr()).chain(targets());
        targets().any(|target| all().any(|other| (1..self.len).contains(&other.abs_diff(target))))
    }
}
