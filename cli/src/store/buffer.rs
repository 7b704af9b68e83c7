//! Room for blocks, which threads hand to each other and which is used again.

use crate::disk::lanes::lock;
use std::ops::{Deref, DerefMut, Range};
use std::sync::{Arc, Mutex};

/// Bytes that start on a cache line, where the kernels are fastest.
#[derive(Default)]
pub struct Aligned {
    bytes: Vec<u8>,
    used: Range<usize>,
}

impl Aligned {
    pub fn zeroed(len: usize) -> Self {
        let bytes = vec![0; len + 63];
        let start = bytes.as_ptr().addr().wrapping_neg() % 64;
        Self { bytes, used: start..start + len }
    }
}

impl Deref for Aligned {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes[self.used.clone()]
    }
}

impl DerefMut for Aligned {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.bytes[self.used.clone()]
    }
}

impl AsRef<[u8]> for Aligned {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl AsMut<[u8]> for Aligned {
    fn as_mut(&mut self) -> &mut [u8] {
        self
    }
}

/// Keeps the buffers that have been dropped.
#[derive(Clone)]
pub struct Pool {
    free: Arc<Mutex<Vec<Aligned>>>,
    usual_len: usize,
}

impl Pool {
    pub fn new(usual_len: usize) -> Self {
        Self { free: Arc::default(), usual_len }
    }

    /// A buffer with whatever it last held.
    pub fn take(&self, len: usize) -> Buffer {
        let used = lock(&self.free).pop().filter(|room| room.len() >= len);
        let room = used.unwrap_or_else(|| Aligned::zeroed(len.max(self.usual_len)));
        Buffer { room, len, pool: self.clone() }
    }

    pub fn copy(&self, bytes: &[u8]) -> Buffer {
        let mut buffer = self.take(bytes.len());
        buffer.copy_from_slice(bytes);
        buffer
    }
}

/// Bytes that are lent by a [`Pool`].
pub struct Buffer {
    room: Aligned,
    len: usize,
    pool: Pool,
}

impl Drop for Buffer {
    fn drop(&mut self) {
        lock(&self.pool.free).push(std::mem::take(&mut self.room));
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.room[..self.len]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.room[..self.len]
    }
}

impl AsRef<[u8]> for Buffer {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl AsMut<[u8]> for Buffer {
    fn as_mut(&mut self) -> &mut [u8] {
        self
    }
}

/// Some of a buffer that is no longer written to, and may be shared.
#[derive(Clone)]
pub struct Part {
    buffer: Arc<Buffer>,
    range: Range<usize>,
}

impl Part {
    pub fn slice(&self, range: Range<usize>) -> Self {
        let start = self.range.start;
        Self { buffer: Arc::clone(&self.buffer), range: start + range.start..start + range.end }
    }
}

impl From<Buffer> for Part {
    fn from(buffer: Buffer) -> Self {
        Self { range: 0..buffer.len(), buffer: Arc::new(buffer) }
    }
}

impl Deref for Part {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.buffer[self.range.clone()]
    }
}
