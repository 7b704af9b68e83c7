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
        |job| match (batch.scratch_len(sub_chunk_len), scratch) {
            (0, _) => job.run(&mut []),
            (needed, Some(scratch)) => job.run(scratch.at_least(needed)),
            (needed, None) => Scratch::with_local(|scratch| job.run(scratch.at_least(needed))),
        },
    );
    Ok(finished??)
}

#[inline]
pub(crate) fn inputs(buffers: &[impl AsRef<[u8]>]) -> impl Iterator<Item = Buffer<'_>> {
    buffers.iter().map(|buffer| Buffer::Input(buffer.as_ref()))
}

#[inline]
pub(crate) fn outputs(buffers: &mut [impl AsMut<[u8]>]) -> impl Iterator<Item = Buffer<'_>> {
    buffers.iter_mut().map(|buffer| Buffer::Output(buffer.as_mut()))
}
