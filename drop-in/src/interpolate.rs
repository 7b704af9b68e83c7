//! The code over any field: shard j is the value at the point `nth(j)` of one polynomial whose degree
//! is below the number of data shards. So Lagrange's formula gives any shard from that many others.

use crate::field::Field;
use alloc::vec::Vec;

/// Row by row, the weight of each of the `sources` in each of the `targets`, which are other shards.
pub(crate) fn weights<F: Field>(sources: &[usize], targets: &[usize]) -> Vec<F::Elem> {
    let distance = |a: usize, b: usize| F::add(F::nth(a), F::nth(b));
    let distances = |from: usize| {
        let others = sources.iter().filter(|&&source| source != from);
        others.fold(F::one(), |product, &source| F::mul(product, distance(from, source)))
    };
    let scales: Vec<_> = sources.iter().map(|&source| distances(source)).collect();
    let row = |&target: &usize| {
        let all = distances(target);
        let pairs = sources.iter().zip(&scales);
        pairs.map(move |(&source, &scale)| F::div(all, F::mul(scale, distance(target, source))))
    };
    targets.iter().flat_map(row).collect()
}

/// Sets each target to its row of `weights` times the sources.
pub(crate) fn apply<F: Field>(
    weights: &[F::Elem],
    sources: &[impl AsRef<[F::Elem]>],
    targets: &mut [impl AsMut<[F::Elem]>],
) {
    for (row, target) in weights.chunks(sources.len()).zip(targets) {
        F::mul_slice(row[0], sources[0].as_ref(), target.as_mut());
        for (&weight, source) in row.iter().zip(sources).skip(1) {
            F::mul_slice_add(weight, source.as_ref(), target.as_mut());
        }
    }
}
