//! A matrix prepared once and applied to whole slices.

use crate::block::MAX_ROWS;
use crate::pass::{Pass, prepare};
use crate::task::{MAX_SLICES, Mode, prefetch_distance, tiles};
use crate::{Backend, ByteMap, Error};
use alloc::vec::Vec;
use core::mem::MaybeUninit;

/// Bytes of each source that one pass covers before the next pass reads them again from cache.
const TILE: usize = 4096;

/// Many sources into many targets: `target[i] = sum over j of entry[i][j](source[j])`.
///
/// Preparing expands the coefficients for the backend and looks for zeros, ones and dyadic blocks,
/// which need fewer operations. Running allocates nothing. The [crate's docs](crate) have an example.
#[derive(Debug)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    passes: Vec<Pass>,
}

type Pointers = [MaybeUninit<*mut u8>; MAX_SLICES];

impl Matrix {
    /// The most rows, and the most columns.
    pub const MAX_SIDE: usize = MAX_SLICES;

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
        let mut passes = Vec::new();
        prepare(backend, rows, columns, entries, &mut passes)?;
        Ok(Self { rows, columns, passes })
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
        let targets = targets.iter().map(|target| core::ptr::from_ref(target.as_ref()).cast_mut());
        // SAFETY: the targets are borrowed, and comparing only reads them.
        unsafe { self.run(sources, targets, Mode::Compare) }
    }

    #[inline]
    fn write(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        mode: Mode,
    ) -> Result<(), Error> {
        let targets = targets.iter_mut().map(|target| core::ptr::from_mut(target.as_mut()));
        // SAFETY: the targets are borrowed mutably and all at once, so they overlap nothing.
        unsafe { self.run(sources, targets, mode).map(drop) }
    }

    /// # Safety
    /// `targets` yields as many slices as it says, valid as [`Routine::run`](crate::task::Routine::run) asks for `mode`.
    #[inline]
    unsafe fn run(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: impl ExactSizeIterator<Item = *mut [u8]>,
        mode: Mode,
    ) -> Result<bool, Error> {
        Error::check_count("sources", self.columns, sources.len())?;
        Error::check_count("targets", self.rows, targets.len())?;
        // Each slice is asked for once: a second `as_ref` could answer differently.
        let mut len = None;
        let mut starts: [Pointers; 2] = [[MaybeUninit::uninit(); MAX_SLICES]; 2];
        for (start, source) in starts[0].iter_mut().zip(sources) {
            let source = source.as_ref();
            Error::check_length(*len.get_or_insert(source.len()), source.len())?;
            start.write(source.as_ptr().cast_mut());
        }
        for (start, target) in starts[1].iter_mut().zip(targets) {
            Error::check_length(*len.get_or_insert(target.len()), target.len())?;
            start.write(target.cast());
        }
        // SAFETY: every column and row now has a slice of length `len`.
        Ok(unsafe { self.run_passes(&starts, len.unwrap_or(0), mode) })
    }

    /// # Safety
    /// `starts` has a slice of `len` bytes for each column and for each row, valid for `mode`.
    unsafe fn run_passes(&self, starts: &[Pointers; 2], len: usize, mode: Mode) -> bool {
        let mut sources: Pointers = [MaybeUninit::uninit(); MAX_SLICES];
        let mut targets = [core::ptr::null_mut(); MAX_ROWS];
        let tile = if self.passes.len() > 1 { TILE } else { len };
        tiles(0..len, tile).all(|tile| {
            // SAFETY: a pass names only the matrix's own columns and rows, each row once, and the
            // tile lies within their slices.
            self.passes.iter().all(|pass| unsafe {
                for (source, &column) in sources.iter_mut().zip(&pass.columns) {
                    source.write(starts[0][usize::from(column)].assume_init().add(tile.start));
                }
                for (target, &row) in targets.iter_mut().zip(pass.rows()) {
                    *target = starts[1][usize::from(row)].assume_init().add(tile.start);
                }
                pass.routine.run(
                    sources.as_ptr().cast(),
                    targets.as_ptr(),
                    tile.len(),
                    mode,
                    prefetch_distance(len),
                )
            })
        })
    }
}
