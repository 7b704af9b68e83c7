//! Encoding with a CRC32C of every shard, beside each encoder followed by each CRC32C.

use super::session::{COMMON_SHAPES, COMMON_SIZES, DEFAULT_MATRIX, Session, Setting};
use crate::measure::Contender;
use crate::ours::ReedSolomon;
use crate::results::{Cache, Layout, Operation};
use crate::work::{Task, Work, shape};
use anyhow::Result;

pub fn run(session: &mut Session, first: Setting) {
    for setting in first.on_each_backend() {
        let is_main = setting.backend == first.backend;
        let shapes = if is_main { COMMON_SHAPES } else { &[shape(10, 4)] };
        for setting in setting.placed(&[Layout::Vec], &[Cache::Warm, Cache::Cold]) {
            for (setting, shape, len) in setting.stripes(shapes, COMMON_SIZES) {
                let work = Work { task: Task::Encode, shape, len };
                let codes = session.reed_solomon(setting, shape, DEFAULT_MATRIX);
                session.cell(setting, Operation::EncodeChecksum, shape, work.footprint(), || {
                    contenders(setting, work, &codes, is_main)
                });
            }
        }
    }
}

fn contenders<'a>(
    setting: Setting<'a>,
    work: Work,
    codes: &'a [ReedSolomon],
    with_peers: bool,
) -> Result<Vec<Contender<'a>>> {
    let mut all = Vec::new();
    for library in setting.peers.all() {
        let mut encoders = Vec::from_iter(codes.iter().map(ReedSolomon::encoder));
        if with_peers {
            encoders.extend(setting.peer_encoders(work.shape)?);
        }
        for (encoder, crc) in encoders.into_iter().zip(std::iter::from_fn(|| library.checksummer()))
        {
            all.push(encoder.then_checksum(work, crc)?);
        }
    }
    Ok(all)
}
