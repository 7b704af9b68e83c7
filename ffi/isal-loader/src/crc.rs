//! The one function of `crc.h` that storage engines call beside the erasure code.

use crate::checks::{INT_MAX, within};
use crate::{Error, Library};

impl Library {
    /// Continues the CRC32C register `state` over `bytes`. The standard checksum starts from all
    /// ones, and is the result inverted.
    ///
    /// A library with only the erasure-coding interface gives [`Error::Load`].
    #[inline]
    pub fn crc32_iscsi(&self, bytes: &[u8], state: u32) -> Result<u32, Error> {
        let function = self.crc32_iscsi.ok_or_else(|| Error::Load("no crc32_iscsi".into()))?;
        let len = within("the length", bytes.len(), 0, INT_MAX)?;
        // SAFETY: it reads `len` bytes, at any alignment.
        Ok(unsafe { function(bytes.as_ptr(), len, state) })
    }
}
