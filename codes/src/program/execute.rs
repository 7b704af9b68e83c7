//! Running a batch on the caller's buffers.

use super::scratch::Scratch;
use crate::error::Result;
use gf_kernels::{Batch, Buffer};

/// Runs a batch with the caller's scratch space, or else the thread's.
#[inline(always)]
pub(crate) fn execute<'a>(
    batch: &Batch,
    buffers: impl IntoIterator<Item = Buffer<'a>>,
    sub_chunk_len: usize,
    scratch: Option<&mut Scratch>,
) -> Result<bool> {
    let finished = batch.bind(
        buffers,
        sub_chunk_len,
        #[inline(always)]
        |job| lend(scratch, job.scratch_len(), |scratch| job.run(scratch)),
    );
    Ok(finished??)
}

/// As [`execute`], and continues the CRC32C of the inputs and then of the outputs.
pub(crate) fn execute_with_checksums<'a>(
    batch: &Batch,
    buffers: impl IntoIterator<Item = Buffer<'a>>,
    sub_chunk_len: usize,
    checksums: &mut [u32],
    scratch: Option<&mut Scratch>,
) -> Result<()> {
    let finished = batch.bind(buffers, sub_chunk_len, |job| {
        lend(scratch, job.scratch_len_with_checksums(), |scratch| {
            job.run_with_checksums(scratch, checksums)
        })
    });
    Ok(finished?.map(drop)?)
}

#[inline(always)]
fn lend<T>(scratch: Option<&mut Scratch>, len: usize, work: impl FnOnce(&mut [u8]) -> T) -> T {
    match (len, scratch) {
        (0, _) => work(&mut []),
        (_, Some(scratch)) => work(scratch.at_least(len)),
        (_, None) => Scratch::with_local(|scratch| work(scratch.at_least(len))),
    }
}

#[inline]
pub(crate) fn inputs(buffers: &[impl AsRef<[u8]>]) -> impl Iterator<Item = Buffer<'_>> {
    buffers.iter().map(|buffer| Buffer::Input(buffer.as_ref()))
}

#[inline]
pub(crate) fn outputs(buffers: &mut [impl AsMut<[u8]>]) -> impl Iterator<Item = Buffer<'_>> {
    buffers.iter_mut().map(|buffer| Buffer::Output(buffer.as_mut()))
}
