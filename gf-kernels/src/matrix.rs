//! A matrix prepared once and applied to whole slices.

use crate::call::{Mode, Slot};
use crate::error::Error;
use crate::isa::backend::Backend;
use crate::kernel::routine::MAX_SIDE;
use crate::maths::byte_map::ByteMap;
use crate::prepare::batch::Batch;
use crate::run::job::{Buffer, RawBuffer};
use alloc::vec::Vec;

/// Many sources into many targets: `target[i] = sum over j of entry[i][j](source[j])`.
///
/// Preparing expands the coefficients for the backend and looks for zeros, ones and dyadic blocks,
/// which need fewer operations. Running allocates nothing. The [crate's docs](crate) have an example.
#[derive(Debug)]
pub struct Matrix(Batch);

impl Matrix {
    /// The most rows, and the most columns.
    pub const MAX_SIDE: usize = MAX_SIDE;

    /// Prepares a matrix given row by row.
    ///
    /// # Errors
    /// If a side is past [`MAX_SIDE`](Self::MAX_SIDE), or there are not `rows * columns` entries.
    pub fn new(
        backend: Backend,
        rows: usize,
        columns: usize,
        entries: &[ByteMap],
    ) -> Result<Self, Error> {
        Error::check_limit("rows", rows, MAX_SIDE)?;
        Error::check_limit("columns", columns, MAX_SIDE)?;
        let whole = [1; MAX_SIDE];
        let mut batch = Batch::new(backend, &whole[..columns], &whole[..rows])?;
        let matrix = batch.prepare(rows, columns, entries)?;
        let sources: Vec<_> = (0..columns).map(|column| Slot::Input(column, 0)).collect();
        let targets: Vec<_> = (0..rows).map(|row| Slot::Output(row, 0)).collect();
        batch.push(matrix, Mode::Overwrite, &sources, &targets)?;
        Ok(Self(batch))
    }

    /// Overwrites the targets with the results.
    ///
    /// # Errors
    /// Unless there is a source for each column and a target for each row, all of one length.
    #[inline]
    pub fn apply(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        self.write(sources, targets, Mode::Overwrite)
    }

    /// Adds the results to the targets.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    #[inline]
    pub fn accumulate(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        self.write(sources, targets, Mode::Accumulate)
    }

    /// Whether the targets already hold the results.
    ///
    /// # Errors
    /// As for [`apply`](Self::apply).
    pub fn matches(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &[impl AsRef<[u8]>],
    ) -> Result<bool, Error> {
        let len = targets.first().map(|target| target.as_ref().len());
        let targets = targets.iter().map(|target| RawBuffer {
            is_output: true,
            ..Buffer::Input(target.as_ref()).into_raw()
        });
        // SAFETY: the targets are borrowed, and comparing only reads them.
        unsafe { self.run(sources, targets, len, Mode::Compare) }
    }

    #[inline(always)]
    fn write(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        mode: Mode,
    ) -> Result<(), Error> {
        if self.0.try_run_as(Some(mode), sources, targets) {
            Ok(())
        } else {
            self.write_checked(sources, targets, mode)
        }
    }

    #[inline(never)]
    fn write_checked(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        mode: Mode,
    ) -> Result<(), Error> {
        let len = targets.first_mut().map(|target| target.as_mut().len());
        let targets = targets.iter_mut().map(|target| Buffer::Output(target.as_mut()).into_raw());
        // SAFETY: the targets are borrowed mutably and all at once, so they overlap nothing.
        unsafe { self.run(sources, targets, len, mode).map(drop) }
    }

    /// # Safety
    /// The targets are readable and, unless comparing, writable and apart from all other slices.
    #[inline(always)]
    unsafe fn run(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: impl Iterator<Item = RawBuffer>,
        len: Option<usize>,
        mode: Mode,
    ) -> Result<bool, Error> {
        let len = len.or_else(|| sources.first().map(|source| source.as_ref().len())).unwrap_or(0);
        let sources = sources.iter().map(|source| Buffer::Input(source.as_ref()).into_raw());
        // SAFETY: the caller's contract. Each row is in one call, from inputs to outputs, and such
        // calls are valid in every mode.
        unsafe {
            self.0.bind_raw(
                sources.chain(targets),
                len,
                Some(mode),
                #[inline(always)]
                |job| job.run(&mut []),
            )?
        }
    }
}
