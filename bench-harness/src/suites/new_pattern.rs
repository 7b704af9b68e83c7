//! Rebuilds whose losses never repeat, as with packets.

use super::session::{DEFAULT_MATRIX, Session, Setting, WARM};
use crate::measure::Footprint;
use crate::results::{Layout, Operation};
use crate::work::{KIB, Losses, Shape, shape};

/// Each shape, and its shard length.
const STRIPES: [(Shape, usize); 2] = [(shape(32, 32), 987), (shape(10, 20), 4 * KIB)];

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    if !options.wants(Operation::RebuildNew) {
        return;
    }
    for shape in options.shapes(&STRIPES.map(|(shape, _)| shape)) {
        if !Losses::outrun_caches(shape) {
            session
                .skip(&format!("new patterns of {shape}"), "so few would hit the coders' caches");
            continue;
        }
        let (_, usual) = STRIPES.into_iter().find(|&(it, _)| it == shape).unwrap_or(STRIPES[0]);
        for setting in setting.placed(&[Layout::Heap], WARM) {
            for len in options.sizes(&[usual]) {
                let codes = session.reed_solomon(setting, shape, DEFAULT_MATRIX);
                let footprint = Footprint::new(shape.k, shape.m, len);
                session.cell(setting, Operation::RebuildNew, shape, footprint, || {
                    let ours = codes.iter().map(|code| code.rebuilder().contender(shape, len));
                    let peers = setting.offers(|peer, kind| peer.rebuilder(shape, len, kind))?;
                    let peers = peers.into_iter().map(|peer| peer.contender(shape, len));
                    ours.map(|ours| Ok(ours?.calling("reconstruct"))).chain(peers).collect()
                });
            }
        }
    }
}
