//! The functions of `raid.h`. Each returns the library's status, 0 for success.

use crate::checks::{EMPTY, INT_MAX, Pointers, within};
use crate::library::Raid;
use crate::{Error, Library, MAX_BUFFERS};

impl Library {
    /// Sets `parity` to the XOR of `sources`. Addresses must be multiples of 32.
    pub fn xor_gen(&self, sources: &[&[u8]], parity: &mut [u8]) -> Result<i32, Error> {
        call(self.xor_gen, 32, sources, 1, &mut [parity])
    }

    /// Adds `sources` into `parity`, which `xor_gen` is given as its last source too. Addresses must
    /// be multiples of 32.
    pub fn xor_gen_in_place(&self, sources: &[&[u8]], parity: &mut [u8]) -> Result<i32, Error> {
        within("the number of buffers", sources.len(), 1, MAX_BUFFERS)?;
        let len = within("the length", parity.len(), 0, INT_MAX)?;
        let mut slots = EMPTY;
        let all = Pointers::new(&mut slots, parity.len(), 32).read(sources)?;
        let mut all = all.read_and_write(parity)?;
        // SAFETY: aligned buffers of `len` bytes, at least two of them sources; the last is
        // exclusive but for being the source before it, and both pointers come from one borrow.
        Ok(unsafe { (self.xor_gen)(all.count(), len, all.array()) })
    }

    /// Whether `buffers` XOR to zero. Addresses must be multiples of 16.
    pub fn xor_check(&self, buffers: &[&[u8]]) -> Result<i32, Error> {
        call(self.xor_check, 16, buffers, 1, &mut [])
    }

    /// Sets `p` and `q` to the RAID-6 parities of `sources`. Addresses must be multiples of 32.
    pub fn pq_gen(&self, sources: &[&[u8]], p: &mut [u8], q: &mut [u8]) -> Result<i32, Error> {
        call(self.pq_gen, 32, sources, 1, &mut [p, q])
    }

    /// Whether the last two `buffers` are the RAID-6 parities of the rest. Addresses must be
    /// multiples of 16.
    pub fn pq_check(&self, buffers: &[&[u8]]) -> Result<i32, Error> {
        call(self.pq_check, 16, buffers, 3, &mut [])
    }
}

#[inline]
fn call(
    function: Raid,
    align: usize,
    inputs: &[&[u8]],
    fewest_inputs: usize,
    outputs: &mut [&mut [u8]],
) -> Result<i32, Error> {
    within("the number of buffers", inputs.len(), fewest_inputs, MAX_BUFFERS)?;
    let len = inputs[0].len();
    let c_len = within("the length", len, 0, INT_MAX)?;
    let mut slots = EMPTY;
    let mut all = Pointers::new(&mut slots, len, align).read(inputs)?.write(outputs)?;
    // SAFETY: aligned buffers of `len` bytes, at least one of them a source; those that the
    // function writes come last and are exclusive. The caller borrows the library.
    Ok(unsafe { function(all.count(), c_len, all.array()) })
}
