//! Turns slices into C arguments, refusing those with which a call would leave its buffers.

use crate::{Error, MAX_BUFFERS, TABLE_LEN};
use std::ffi::c_int;
use std::mem::MaybeUninit;

pub(crate) const INT_MAX: usize = c_int::MAX as usize;

/// `value` as a C int, if it lies in `min..=max`.
#[inline]
pub(crate) fn within(
    what: &'static str,
    value: usize,
    min: usize,
    max: usize,
) -> Result<c_int, Error> {
    let max = max.min(INT_MAX);
    if (min..=max).contains(&value) {
        Ok(value as c_int)
    } else {
        Err(Error::OutOfRange { what, value, min, max })
    }
}

#[inline]
pub(crate) fn exactly(what: &'static str, value: usize, wanted: usize) -> Result<(), Error> {
    within(what, value, wanted, wanted).map(drop)
}

#[inline]
pub(crate) fn multiple_of(what: &'static str, value: usize, multiple: usize) -> Result<(), Error> {
    if value.is_multiple_of(multiple) { Ok(()) } else { Err(Error::Misaligned { what, multiple }) }
}

#[inline]
pub(crate) fn tables_cover(tables: &[u8], k: usize, rows: usize) -> Result<(), Error> {
    within("the length of the tables", tables.len(), TABLE_LEN * k * rows, INT_MAX).map(drop)
}

/// A C array of pointers to buffers of one length and alignment.
///
/// It lives on the stack and is never cleared, so that a timed call pays little for it.
pub(crate) struct Pointers<'a> {
    slots: &'a mut Slots,
    count: usize,
    len: usize,
    align: usize,
}

pub(crate) type Slots = [MaybeUninit<*mut u8>; MAX_BUFFERS];
pub(crate) const EMPTY: Slots = [const { MaybeUninit::uninit() }; MAX_BUFFERS];

impl<'a> Pointers<'a> {
    #[inline]
    pub(crate) fn new(slots: &'a mut Slots, len: usize, align: usize) -> Self {
        Self { slots, count: 0, len, align }
    }

    /// Appends buffers that the function only reads.
    #[inline]
    pub(crate) fn read(mut self, buffers: &[&[u8]]) -> Result<Self, Error> {
        for buffer in buffers {
            self.push(buffer.as_ptr().cast_mut(), buffer.len())?;
        }
        Ok(self)
    }

    /// Appends buffers that the function writes.
    #[inline]
    pub(crate) fn write(mut self, buffers: &mut [&mut [u8]]) -> Result<Self, Error> {
        for buffer in buffers {
            self.push(buffer.as_mut_ptr(), buffer.len())?;
        }
        Ok(self)
    }

    /// Appends one buffer twice: as a source, and as a target.
    #[inline]
    pub(crate) fn read_and_write(mut self, buffer: &mut [u8]) -> Result<Self, Error> {
        let pointer = buffer.as_mut_ptr();
        self.push(pointer, buffer.len())?;
        self.push(pointer, buffer.len())?;
        Ok(self)
    }

    #[inline]
    fn push(&mut self, pointer: *mut u8, len: usize) -> Result<(), Error> {
        within("the number of buffers", self.count + 1, 1, MAX_BUFFERS)?;
        exactly("a buffer's length", len, self.len)?;
        multiple_of("a buffer's address", pointer.addr(), self.align)?;
        self.slots[self.count].write(pointer);
        self.count += 1;
        Ok(())
    }

    #[inline]
    pub(crate) fn count(&self) -> c_int {
        self.count as c_int
    }

    #[inline]
    pub(crate) fn array(&mut self) -> *mut *mut u8 {
        self.slots.as_mut_ptr().cast()
    }
}
