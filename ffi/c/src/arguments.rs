//! Turning C arguments into references, and refusing those that Rust's rules forbid.

use crate::status::{Refusal, Result, Status};
use smallvec::SmallVec;
use std::fmt;
use std::mem::MaybeUninit;
use std::ops::Range;
use std::ptr::NonNull;

/// Holds a usual stripe without allocating.
pub(crate) type List<T> = SmallVec<[T; 24]>;

/// A stripe's data and its parity.
type Halves<'a> = (List<&'a [u8]>, List<&'a mut [u8]>);

fn null(name: impl fmt::Display) -> Refusal {
    Status::Null.because(format!("{name} is null"))
}

/// # Safety
/// `pointer` is null, or to a `T` that outlives `'a`.
pub(crate) unsafe fn value<'a, T>(name: &str, pointer: *const T) -> Result<&'a T> {
    // SAFETY: the caller's contract.
    unsafe { pointer.as_ref() }.ok_or_else(|| null(name))
}

/// # Safety
/// `pointer` is null, or to room for a `T` that nothing else uses during `'a`.
pub(crate) unsafe fn result<'a, T>(name: &str, pointer: *mut T) -> Result<&'a mut MaybeUninit<T>> {
    // SAFETY: the caller's contract.
    unsafe { pointer.cast::<MaybeUninit<T>>().as_mut() }.ok_or_else(|| null(name))
}

/// An array that must have exactly `expected` items.
///
/// # Safety
/// `start` is null, or to `count` items that do not change during `'a`.
pub(crate) unsafe fn array<'a, T>(
    name: &str,
    start: *const T,
    count: usize,
    expected: usize,
) -> Result<&'a [T]> {
    if count != expected {
        return Err(Status::Length.because(format!("expected {expected} {name}, got {count}")));
    }
    // SAFETY: the caller's contract.
    Ok(unsafe { &*checked(name, start, count)? })
}

/// A list of some of a code's `shards`.
///
/// # Safety
/// That of [`array`].
pub(crate) unsafe fn indices<'a>(
    name: &str,
    start: *const usize,
    count: usize,
    shards: usize,
) -> Result<&'a [usize]> {
    if count > shards {
        return Err(Status::Length.because(format!("{name} lists {count} shards of {shards}")));
    }
    // SAFETY: the caller's contract.
    let list = unsafe { array(name, start, count, count) }?;
    for (place, shard) in list.iter().enumerate() {
        if *shard >= shards {
            let reason = format!("there is no shard {shard}: the index must be below {shards}");
            return Err(Status::Argument.because(reason));
        }
        if list[..place].contains(shard) {
            return Err(Status::Argument.because(format!("shard {shard} is listed twice")));
        }
    }
    Ok(list)
}

/// An item of a plan's list, by the caller's number.
pub(crate) fn numbered<'a, T>(name: &str, list: &'a [T], index: usize) -> Result<&'a T> {
    list.get(index).ok_or_else(|| {
        let count = list.len();
        Status::Argument.because(format!("there is no {name} {index}: the plan has {count}"))
    })
}

/// A slice's pointer, which is not null and does not claim more than an allocation can hold.
pub(crate) fn checked<T>(name: impl fmt::Display, start: *const T, len: usize) -> Result<*mut [T]> {
    let start = match NonNull::new(start.cast_mut()) {
        Some(start) => start,
        None if len == 0 => NonNull::dangling(),
        None => return Err(null(name)),
    };
    let size = len.saturating_mul(size_of::<T>());
    if size > isize::MAX as usize || start.addr().checked_add(size).is_none() {
        return Err(Status::TooLarge.because(format!("{name} cannot have a length of {len}")));
    }
    Ok(NonNull::slice_from_raw_parts(start, len).as_ptr())
}

/// An argument, or an item of one, as a message names it.
#[derive(Clone, Copy)]
pub(crate) struct Name(pub &'static str, pub Option<usize>);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)?;
        self.1.map_or(Ok(()), |index| write!(f, "[{index}]"))
    }
}

/// Lends the buffers of one call, each only once it is known not to clash with an earlier one.
#[derive(Default)]
pub(crate) struct Buffers {
    read: List<(Name, Range<usize>)>,
    written: List<(Name, Range<usize>)>,
}

impl Buffers {
    /// # Safety
    /// `start` is null or readable for `len` bytes, which during `'a` are reached only through `self`.
    pub unsafe fn read<'a>(
        &mut self,
        name: Name,
        start: *const u8,
        len: usize,
    ) -> Result<&'a [u8]> {
        let bytes = checked(name, start, len)?;
        let span = start.addr()..start.addr() + len;
        check_apart(name, &span, &self.written)?;
        self.read.push((name, span));
        // SAFETY: the caller's contract, and none of these bytes is lent for writing.
        Ok(unsafe { &*bytes })
    }

    /// # Safety
    /// That of [`read`](Self::read), and the bytes are writable.
    pub unsafe fn write<'a>(
        &mut self,
        name: Name,
        start: *mut u8,
        len: usize,
    ) -> Result<&'a mut [u8]> {
        let bytes = checked(name, start, len)?;
        let span = start.addr()..start.addr() + len;
        check_apart(name, &span, &self.read)?;
        check_apart(name, &span, &self.written)?;
        self.written.push((name, span));
        // SAFETY: the caller's contract, and none of these bytes is lent already.
        Ok(unsafe { &mut *bytes })
    }

    /// The shards of a stripe, with `None` for those that are `lost`.
    ///
    /// # Safety
    /// That of [`read`](Self::read), for each of the others.
    pub unsafe fn read_present<'a>(
        &mut self,
        starts: &[*mut u8],
        len: usize,
        lost: &[usize],
    ) -> Result<List<Option<&'a [u8]>>> {
        let lend = |(index, &start): (usize, &*mut u8)| {
            // SAFETY: the caller's contract.
            let read = || unsafe { self.read(Name("shards", Some(index)), start, len) };
            (!lost.contains(&index)).then(read).transpose()
        };
        starts.iter().enumerate().map(lend).collect()
    }

    /// A stripe's first `data_shards` to read, and the rest to write.
    ///
    /// # Safety
    /// That of [`read`](Self::read) for the first, and of [`write`](Self::write) for the rest.
    pub unsafe fn split<'a>(
        &mut self,
        starts: &[*mut u8],
        len: usize,
        data_shards: usize,
    ) -> Result<Halves<'a>> {
        let (mut data, mut parity) = (List::new(), List::new());
        for (index, &start) in starts.iter().enumerate() {
            let name = Name("shards", Some(index));
            // SAFETY: the caller's contract.
            unsafe {
                if index < data_shards {
                    data.push(self.read(name, start, len)?);
                } else {
                    parity.push(self.write(name, start, len)?);
                }
            }
        }
        Ok((data, parity))
    }

    /// # Safety
    /// That of [`write`](Self::write), for each of `starts`.
    pub unsafe fn write_all<'a>(
        &mut self,
        name: &'static str,
        starts: &[*mut u8],
        len: usize,
    ) -> Result<List<&'a mut [u8]>> {
        // SAFETY: the caller's contract.
        let lend = |(index, &start)| unsafe { self.write(Name(name, Some(index)), start, len) };
        starts.iter().enumerate().map(lend).collect()
    }
}

fn check_apart(name: Name, span: &Range<usize>, others: &[(Name, Range<usize>)]) -> Result<()> {
    match others.iter().find(|(_, other)| span.start.max(other.start) < span.end.min(other.end)) {
        Some((other, _)) => Err(Status::Overlap.because(format!("{name} overlaps {other}"))),
        None => Ok(()),
    }
}
