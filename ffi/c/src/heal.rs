//! Checking and healing a stripe whose shards may be lost, corrupt or both.

use crate::arguments::{Buffers, Name, array, indices, value};
use crate::code::Handle;
use crate::status::{Result, Status, guard};
use gf_codes::Error;

/// Where the caller wants to be told `corrupt` and `spare`. Each is empty if its pointer is null.
pub(crate) struct Report<'a> {
    corrupt: &'a mut [u8],
    spare: &'a mut [u8],
}

impl Report<'_> {
    /// # Safety
    /// That of [`Buffers::write`], for a flag for each of `shards` and for one number.
    pub unsafe fn new(
        buffers: &mut Buffers,
        corrupt: *mut bool,
        shards: usize,
        spare: *mut usize,
    ) -> Result<Self> {
        let mut lend = |name, start: *mut u8, len| {
            // SAFETY: the caller's contract.
            unsafe { buffers.write(Name(name, None), start, if start.is_null() { 0 } else { len }) }
        };
        Ok(Self {
            corrupt: lend("corrupt", corrupt.cast(), shards)?,
            spare: lend("spare", spare.cast(), size_of::<usize>())?,
        })
    }

    pub fn write(self, corrupt: &[usize], spare: usize) {
        let flags = self.corrupt.iter_mut().enumerate();
        flags.for_each(|(shard, flag)| *flag = corrupt.contains(&shard).into());
        self.spare.copy_from_slice(&spare.to_ne_bytes()[..self.spare.len()]);
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_check(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    lost: *const usize,
    lost_count: usize,
    corrupt: *mut bool,
    spare: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let lost = indices("lost", lost, lost_count, code.shards())?;
        let mut buffers = Buffers::default();
        let stripe = buffers.read_present(shards, shard_len, lost)?;
        let report = Report::new(&mut buffers, corrupt, code.shards(), spare)?;
        let outcome = code.check(&stripe);
        match &outcome {
            Ok(health) => report.write(&[], health.spare),
            Err(Error::Corrupt { shards, .. }) => {
                report.write(shards, code.tolerance() - lost.len())
            }
            Err(_) => {}
        }
        Ok(outcome.map(drop)?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn gfec_heal(
    code: *const Handle,
    shards: *const *mut u8,
    shard_count: usize,
    shard_len: usize,
    lost: *const usize,
    lost_count: usize,
    corrupt: *mut bool,
    spare: *mut usize,
) -> Status {
    // SAFETY: the header's contract.
    guard(|| unsafe {
        let code = &value("code", code)?.code;
        let shards = array("shards", shards, shard_count, code.shards())?;
        let lost = indices("lost", lost, lost_count, code.shards())?;
        let mut buffers = Buffers::default();
        let mut stripe = buffers.write_all("shards", shards, shard_len)?;
        let report = Report::new(&mut buffers, corrupt, code.shards(), spare)?;
        let health = code.heal(&mut stripe, lost)?;
        report.write(&health.corrected, health.spare);
        Ok(())
    })
}
