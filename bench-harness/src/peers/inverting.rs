//! Rebuilding with a library that offers the steps, and leaves their order to its caller.

use crate::measure::reference;
use crate::results::Role;
use crate::work::{Rebuilder, Shape};
use anyhow::Result;

/// Rebuilds the lost data by inverting the rows of k survivors, and then encodes the lost parity.
///
/// `invert` takes k rows of k. `apply` prepares a row for each target, and runs them once.
pub fn by_inverting<'a>(
    name: &str,
    Shape { k, m }: Shape,
    invert: impl Fn(Vec<u8>) -> Result<Vec<u8>> + 'a,
    apply: impl Fn(&[u8], &[&[u8]], &mut [&mut [u8]]) -> Result<()> + 'a,
) -> Result<Rebuilder<'a>> {
    let mut generator = reference::rows_from(k, k, |i, j| u8::from(i == j));
    generator.extend(reference::parity_rows("cauchy", k, m)?);
    let generator = generator.concat();
    let rows_of = move |matrix: &[u8], shards: &[usize]| {
        let mut rows = Vec::with_capacity(shards.len() * k);
        shards.iter().for_each(|shard| rows.extend_from_slice(&matrix[shard * k..][..k]));
        rows
    };
    Ok(Rebuilder::new(Role::Peer, name, "cauchy", move |shards, lost| {
        let (lost_data, lost_parity) = lost.split_at(lost.partition_point(|&shard| shard < k));
        if !lost_data.is_empty() {
            let read = others(k + m, lost, k);
            let rows = rows_of(&invert(rows_of(&generator, &read))?, lost_data);
            let (sources, mut targets) = pick(shards, &read, lost_data);
            apply(&rows, &sources, &mut targets)?;
        }
        if !lost_parity.is_empty() {
            let (data, mut targets) = pick(shards, &others(k, &[], k), lost_parity);
            apply(&rows_of(&generator, lost_parity), &data, &mut targets)?;
        }
        Ok(())
    }))
}

/// The first `count` of `shards` that are not in the rising list `lost`.
fn others(shards: usize, lost: &[usize], count: usize) -> Vec<usize> {
    let mut lost = lost.iter().peekable();
    let mut kept = Vec::with_capacity(count);
    kept.extend((0..shards).filter(|shard| lost.next_if_eq(&shard).is_none()).take(count));
    kept
}

/// The shards that two rising lists name.
fn pick<'a>(
    shards: &'a mut [&mut [u8]],
    read: &[usize],
    written: &[usize],
) -> (Vec<&'a [u8]>, Vec<&'a mut [u8]>) {
    let mut sources = Vec::with_capacity(read.len());
    let mut targets = Vec::with_capacity(written.len());
    for (index, shard) in shards.iter_mut().enumerate() {
        if read.get(sources.len()) == Some(&index) {
            sources.push(&**shard);
        } else if written.get(targets.len()) == Some(&index) {
            targets.push(&mut **shard);
        }
    }
    (sources, targets)
}
