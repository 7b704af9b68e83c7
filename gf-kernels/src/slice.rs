//! Kernels that need no preparation.

use crate::block::{Counts, DENSE, ONES};
use crate::isa::MAX_LANES;
use crate::task::{MAX_SLICES, Mode, Routine, prefetch_distance};
use crate::vector::Lane;
use crate::{Backend, ByteMap, Error};
use core::ptr;

impl Backend {
    /// Sets `target` to the product of a coefficient and `source`.
    ///
    /// ```
    /// use gf_kernels::{Backend, Gf256};
    ///
    /// let mut doubled = [0; 2];
    /// Backend::best().mul(Gf256::new(2), &[0x03, 0x80], &mut doubled)?;
    /// assert_eq!(doubled, [0x06, 0x1d]);
    /// # Ok::<(), gf_kernels::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn mul(
        self,
        coefficient: impl Into<ByteMap>,
        source: &[u8],
        target: &mut [u8],
    ) -> Result<(), Error> {
        self.product(coefficient.into(), source, target, Mode::Overwrite)
    }

    /// Adds the product of a coefficient and `source` to `target`.
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn mul_add(
        self,
        coefficient: impl Into<ByteMap>,
        source: &[u8],
        target: &mut [u8],
    ) -> Result<(), Error> {
        self.product(coefficient.into(), source, target, Mode::Accumulate)
    }

    /// Sets `target` to the XOR of any number of sources, or to zeros if there are none.
    ///
    /// # Errors
    /// If the lengths differ.
    pub fn xor(self, sources: &[&[u8]], target: &mut [u8]) -> Result<(), Error> {
        sources.iter().try_for_each(|source| Error::check_length(target.len(), source.len()))?;
        let (first, rest) = sources.split_at(sources.len().min(MAX_SLICES));
        let later = rest.chunks(MAX_SLICES).map(|group| (group, Mode::Accumulate));
        for (group, mode) in [(first, Mode::Overwrite)].into_iter().chain(later) {
            let mut pointers = [core::mem::MaybeUninit::uninit(); MAX_SLICES];
            for (pointer, source) in pointers.iter_mut().zip(group) {
                pointer.write(source.as_ptr());
            }
            // SAFETY: ones need no tables, and the group's pointers are set and their lengths checked.
            unsafe {
                self.one_row(ONES, group.len(), ptr::null(), pointers.as_ptr().cast(), target, mode)
            };
        }
        Ok(())
    }

    fn product(
        self,
        map: ByteMap,
        source: &[u8],
        target: &mut [u8],
        mode: Mode,
    ) -> Result<(), Error> {
        Error::check_length(target.len(), source.len())?;
        let mut table = [Lane::default(); MAX_LANES];
        (self.isa().format.expand)(map, &mut table);
        let shape = if map == ByteMap::IDENTITY { ONES } else { DENSE };
        // SAFETY: one source of the target's length, and one table in this backend's format.
        unsafe { self.one_row(shape, 1, table.as_ptr(), &source.as_ptr(), target, mode) };
        Ok(())
    }

    /// # Safety
    /// `sources` lists `count` slices as long as `target`, at most [`MAX_SLICES`], and `tables`
    /// holds what that many single columns of this shape need.
    unsafe fn one_row(
        self,
        shape: usize,
        count: usize,
        tables: *const Lane,
        sources: *const *const u8,
        target: &mut [u8],
        mode: Mode,
    ) {
        let mut counts = Counts::default();
        counts[shape] = count as u16;
        let kernels = &self.isa().kernels;
        let kernel =
            if (shape, count) == (DENSE, 1) { kernels.single[0] } else { kernels.blocks[0][0] };
        let routine = Routine { kernel, tables, shapes: counts.into(), sources: count, targets: 1 };
        let len = target.len();
        // SAFETY: the caller's contract; `self` proves the CPU check, and `&mut` overlaps nothing.
        unsafe { routine.run(sources, &target.as_mut_ptr(), len, mode, prefetch_distance(len)) };
    }
}
