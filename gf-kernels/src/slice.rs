//! Kernels that need no preparation.

use crate::call::Mode;
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::isa::description::MAX_LANES;
use crate::kernel::caching::Caching;
use crate::kernel::dyadic::{Counts, DENSE, ONES};
use crate::kernel::routine::{MAX_SLICES, Routine, Slices};
use crate::kernel::vector::Lane;
use crate::maths::byte_map::ByteMap;
use crate::prepare::source_order::scattered;
use core::mem::MaybeUninit;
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
            let mut slices = [MaybeUninit::uninit(); MAX_SLICES + 1];
            for (slice, index) in slices.iter_mut().zip(scattered(group.len())) {
                slice.write(group[index].as_ptr().cast_mut());
            }
            slices[group.len()].write(target.as_mut_ptr());
            let routine = self.one_row(ONES, group.len(), ptr::null());
            // SAFETY: ones need no tables. The lengths are checked, and `&mut` overlaps nothing.
            unsafe {
                routine.run(
                    Slices::of(&slices, group.len()),
                    target.len(),
                    mode,
                    Caching::of(target.len(), group.len() + 1),
                )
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
        (self.isa().format.expand)(&[map], &mut table);
        let shape = if map == ByteMap::IDENTITY { ONES } else { DENSE };
        let (routine, len) = (self.one_row(shape, 1, table.as_ptr()), target.len());
        let (source, target) = (source.as_ptr(), target.as_mut_ptr());
        let slices = Slices { sources: &source, targets: &target };
        // SAFETY: the table is this backend's. The lengths are checked, and `&mut` overlaps nothing.
        unsafe { routine.run(slices, len, mode, Caching::of(len, 2)) };
        Ok(())
    }

    /// The routine for `count` single columns of one shape.
    #[inline]
    fn one_row(self, shape: usize, count: usize, tables: *const Lane) -> Routine {
        let mut counts = Counts::default();
        counts[shape] = count as u16;
        let kernels = &self.isa().kernels;
        let kernel = match (shape, count) {
            (_, 0) => kernels.empty[0],
            (DENSE, 1) => kernels.single[0],
            _ => kernels.plain[0],
        };
        Routine { kernel, tables, shapes: counts.into(), sources: count, targets: 1 }
    }
}
