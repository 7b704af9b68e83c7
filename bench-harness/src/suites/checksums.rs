//! Encoding with a CRC32C of every shard, beside each encoder followed by each CRC32C.

use super::session::{COMMON_SHAPES, COMMON_SIZES, DEFAULT_MATRIX, Session, Setting};
use crate::measure::Contender;
use crate::ours::ReedSolomon;
use crate::results::{Cache, Layout, Operation, baseline};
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
    for code in codes {
        all.extend(code.checksumming(work)?);
    }
    for library in setting.peers.all() {
        let crcs = || std::iter::from_fn(|| library.checksummer());
        for (code, crc) in codes.iter().zip(crcs()) {
            all.push(code.encoder().then_checksum(work, crc)?.baseline(baseline::TWO_PASSES));
        }
        if with_peers {
            for (encoder, crc) in setting.peer_encoders(work.shape)?.into_iter().zip(crcs()) {
                all.push(encoder.then_checksum(work, crc)?);
            }
        }
    }
    Ok(all)
}
