//! The crate `rusty_erasure`.

use super::inverting::by_inverting;
use super::{Instructions, Peer, with_version};
use crate::measure::{Contender, reference, timer};
use crate::results::{Layout, Role};
use crate::work::{Encoder, Rebuilder, Shape, Task, Work};
use anyhow::Result;
use rusty_erasure::kernel::Kernels;
use rusty_erasure::{Coder, Matrix, kernels_named, raid};

pub struct RustyErasure;

fn kernels(kind: Instructions) -> Option<Kernels> {
    kernels_named(match kind {
        Instructions::Best => "auto",
        Instructions::Avx2 => "avx2",
        Instructions::Ssse3 => "ssse3",
        Instructions::Scalar => "scalar",
    })
}

impl Peer for RustyErasure {
    fn name(&self) -> String {
        with_version("rusty_erasure")
    }

    fn reed_solomon(&self, work: Work, kind: Instructions) -> Result<Option<Contender<'_>>> {
        let Some(kernels) = kernels(kind) else { return Ok(None) };
        let Shape { k, m } = work.shape;
        // Its kernels take the same time whatever the coefficients.
        let matrix = match work.task {
            Task::Encode | Task::Update => Matrix::cauchy(k, m)?,
            // Encoding with the rebuild rows runs the kernel of its `recover_with`, and saves that
            // call's allocation.
            Task::Rebuild(lost) => {
                let mut rows = reference::rows_from(k, k, |i, j| u8::from(i == j));
                rows.extend(reference::rebuild_rows(
                    &reference::parity_rows("cauchy", k, m)?,
                    lost,
                ));
                Matrix::from_bytes(k + lost, k, rows.concat())?
            }
        };
        let coder = Coder::with_kernels(matrix, kernels)?;
        let index = work.updated_shard();
        let timer = if work.task == Task::Update {
            timer(move |data, parity| Ok(coder.update(index, data[0], parity)?))
        } else {
            timer(move |inputs, outputs| Ok(coder.encode(inputs, outputs)?))
        };
        work.contender(Role::Peer, &self.name(), "cauchy", timer).map(Some)
    }

    fn is_front_runner(&self) -> bool {
        true
    }

    fn encoder(&self, Shape { k, m }: Shape, kind: Instructions) -> Result<Option<Encoder<'_>>> {
        let Some(kernels) = kernels(kind) else { return Ok(None) };
        let coder = Coder::with_kernels(Matrix::cauchy(k, m)?, kernels)?;
        Ok(Some(Encoder::new(Role::Peer, &self.name(), "cauchy", move |data, parity| {
            Ok(coder.encode(data, parity)?)
        })))
    }

    /// The steps of its `recover`, without the product of matrices that that takes for lost parity.
    fn rebuilder(
        &self,
        shape: Shape,
        _: usize,
        kind: Instructions,
    ) -> Result<Option<Rebuilder<'_>>> {
        let Some(kernels) = kernels(kind) else { return Ok(None) };
        let k = shape.k;
        let invert =
            move |matrix| Ok(Matrix::from_bytes(k, k, matrix)?.invert()?.as_bytes().into());
        let apply = move |rows: &[u8], sources: &[&[u8]], targets: &mut [&mut [u8]]| {
            (kernels.encode)(&(kernels.init)(rows), sources, targets);
            Ok(())
        };
        by_inverting(&self.name(), shape, invert, apply).map(Some)
    }

    fn raid6(&self, work: Work, _: Layout, kind: Instructions) -> Result<Option<Contender<'_>>> {
        if kind != Instructions::Best || work.shape.k < 2 {
            return Ok(None);
        }
        let timer = timer(|data, parity| {
            let (p, q) = parity.split_at_mut(1);
            Ok(raid::pq_gen(data, p[0], q[0])?)
        });
        work.contender(Role::Peer, &format!("{} pq_gen", self.name()), "power", timer).map(Some)
    }
}
