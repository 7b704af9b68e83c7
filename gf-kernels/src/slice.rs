//! Kernels that need no preparation.

use crate::call::Mode;
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::isa::description::MAX_TABLE_WORDS;
use crate::kernel::dyadic::{Counts, Kind, ONES};
use crate::kernel::routine::{MAX_SIDE, Operands, Routine};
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
        let (first, rest) = sources.split_at(sources.len().min(MAX_SIDE));
        let later = rest.chunks(MAX_SIDE).map(|group| (group, Mode::Accumulate));
        for (group, mode) in [(first, Mode::Overwrite)].into_iter().chain(later) {
            let mut slices = [MaybeUninit::uninit(); MAX_SIDE + 1];
            for (slice, index) in slices.iter_mut().zip(scattered(group.len())) {
                slice.write(group[index].as_ptr().cast_mut());
            }
            slices[group.len()].write(target.as_mut_ptr());
            let kind = if group.is_empty() { Kind::Zeros } else { Kind::Sums(ONES as u8) };
            let mut operands = Operands::new(ptr::null(), &slices, target.len(), mode);
            // SAFETY: ones need no tables. The lengths are checked, and `&mut` overlaps nothing.
            unsafe { self.one_row(kind, group.len()).run_whole(self, &mut operands) };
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
        let mut table = [0; MAX_TABLE_WORDS];
        let kind = if map == ByteMap::IDENTITY {
            Kind::Sums(ONES as u8)
        } else {
            self.write_tables(&[map], &mut table);
            Kind::Single
        };
        let len = target.len();
        let slices = [source.as_ptr().cast_mut(), target.as_mut_ptr()].map(MaybeUninit::new);
        let mut operands = Operands::new(table.as_ptr(), &slices, len, mode);
        // SAFETY: the table is this backend's. The lengths are checked, and `&mut` overlaps nothing.
        unsafe { self.one_row(kind, 1).run_whole(self, &mut operands) };
        Ok(())
    }

    /// The routine for `count` single columns of one shape.
    #[inline]
    fn one_row(self, kind: Kind, count: usize) -> Routine {
        self.isa().routine(kind, Counts::of(count), count, 1)
    }
}
