//! The suites in which gfec and its peers do the very same Reed-Solomon work, prepared beforehand.

use super::session::{COMMON_SHAPES, COMMON_SIZES, DEFAULT_MATRIX, Session, Setting, WARM};
use crate::measure::Contender;
use crate::options::MATRICES;
use crate::ours::ReedSolomon;
use crate::peers::{Instructions, Peer, isal};
use crate::results::Layout::{self, Heap, Packed, Pages, Split};
use crate::results::Operation::{self, Encode, EncodeRead, RebuildM, RebuildOne, Update};
use crate::results::{Cache, Role};
use crate::work::{KIB, MIB, Shape, Task, Work, shape};
use anyhow::{Result, ensure};
use gf_kernels::Backend;
use isal_loader::Library;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

const OPERATIONS: [Operation; 5] = [Encode, RebuildOne, RebuildM, Update, EncodeRead];
const STAND_IN: &str = "stand-in";

/// A way into gfec.
#[derive(Clone, Copy, PartialEq)]
enum Call {
    /// `encode_parity` or `reconstruct`.
    Direct,
    Plan,
    StandIn,
}

/// A cell for every combination of operation, layout, shape and size.
#[derive(Clone, Copy)]
struct Grid {
    /// Any other of [`OPERATIONS`] can be asked for.
    operations: &'static [Operation],
    layouts: &'static [Layout],
    shapes: &'static [Shape],
    sizes: &'static [usize],
    /// For encoding. Some rebuild one shard by XOR alone, so other work uses the default, which
    /// has as much to do as the peers.
    matrices: &'static [&'static str],
    calls: &'static [Call],
    /// If not, only the front runners are timed.
    every_peer: bool,
}

const EACH_LAYOUT: Grid = Grid {
    operations: &[Encode, RebuildOne, EncodeRead],
    layouts: &[Packed, Split, Pages, Layout::Vec, Heap],
    shapes: COMMON_SHAPES,
    sizes: COMMON_SIZES,
    matrices: DEFAULT_MATRIX,
    calls: &[Call::Direct, Call::Plan, Call::StandIn],
    every_peer: false,
};

const EACH_OPERATION: Grid = Grid {
    operations: &[Encode, RebuildOne, RebuildM, Update],
    layouts: &[Pages, Layout::Vec],
    shapes: &[shape(4, 2), shape(10, 4), shape(16, 4)],
    sizes: &[KIB, 64 * KIB, MIB],
    matrices: DEFAULT_MATRIX,
    calls: &[Call::Plan],
    every_peer: true,
};

pub fn warm(session: &mut Session, setting: Setting) {
    EACH_LAYOUT.run_only(session, setting, Cache::Warm);
}

pub fn cold(session: &mut Session, setting: Setting) {
    EACH_LAYOUT.run_only(session, setting, Cache::Cold);
}

pub fn avx2(session: &mut Session, setting: Setting) {
    let asked = setting.options.backend.is_some();
    let grid = Grid { operations: &[Encode, RebuildOne], calls: &[Call::Direct], ..EACH_LAYOUT };
    match setting.on_each_backend().find(|setting| setting.backend.name() == "avx2") {
        Some(setting) => grid.run(session, setting),
        None if asked => {}
        None => session.skip("the suite avx2", "this CPU has no AVX2"),
    }
}

pub fn grid(session: &mut Session, setting: Setting) {
    Grid { matrices: &MATRICES, ..EACH_OPERATION }.run(session, setting);
}

pub fn small(session: &mut Session, setting: Setting) {
    Grid { layouts: &[Packed, Heap], sizes: &[64, 256], ..EACH_OPERATION }.run(session, setting);
}

pub fn off_grid(session: &mut Session, setting: Setting) {
    const SHAPES: [Shape; 5] =
        [shape(7, 3), shape(14, 4), shape(9, 6), shape(20, 8), shape(32, 32)];
    let (layouts, sizes) = (&[Layout::Vec, Heap], &[1000, 10_001, 300_007]);
    Grid { layouts, shapes: &SHAPES, sizes, ..EACH_OPERATION }.run(session, setting);
}

pub fn backends(session: &mut Session, setting: Setting) {
    const GRID: Grid = Grid {
        operations: &[Encode, RebuildM, Update],
        layouts: &[Layout::Vec],
        shapes: &[shape(6, 3), shape(10, 4)],
        sizes: &[16 * KIB],
        matrices: &["cauchy", "subspace"],
        ..EACH_OPERATION
    };
    setting.on_each_backend().for_each(|setting| GRID.run(session, setting));
}

pub fn stand_in(session: &mut Session, setting: Setting) {
    const GRID: Grid = Grid {
        operations: &[Encode, RebuildM, Update],
        layouts: &[Pages],
        shapes: &[shape(4, 2), shape(10, 4)],
        sizes: &[KIB, 64 * KIB],
        calls: &[Call::StandIn],
        every_peer: false,
        ..EACH_OPERATION
    };
    let Some(ours) = open_stand_in(session, setting) else { return };
    GRID.run(session, setting);

    let theirs = setting.peers.isal.as_ref();
    let theirs = theirs.and_then(|isal| Some((isal.name(), isal.library(Instructions::Best)?)));
    // ISA-L's `xor_gen` takes only aligned buffers, and has no matrix to choose.
    let takes = |setting: &Setting| setting.layout.is_aligned() && setting.options.code.is_empty();
    for setting in setting.placed(&[Pages], WARM).into_iter().filter(takes) {
        for (setting, given, len) in setting.stripes(&[shape(1, 1), shape(8, 1)], COMMON_SIZES) {
            let work = Work { task: Task::Encode, shape: shape(given.k, 1), len };
            session.cell(setting, Operation::XorInPlace, work.shape, work.footprint(), || {
                let ours = isal::xor_in_place(&ours, Role::Ours, "xor", work).calling(STAND_IN);
                let peer =
                    theirs.iter().map(|(name, it)| isal::xor_in_place(it, Role::Peer, name, work));
                Ok(peer.chain([ours]).collect())
            });
        }
    }
}

fn open_stand_in(session: &mut Session, setting: Setting) -> Option<Library> {
    let open = || {
        let backend = setting.backend;
        ensure!(Backend::from_env()? == backend, "only GFEC_BACKEND={backend} makes it use that");
        let beside_us =
            std::env::current_exe()?.with_file_name(format!("{DLL_PREFIX}gfec_isal{DLL_SUFFIX}"));
        Ok(Library::open(setting.options.stand_in.as_ref().unwrap_or(&beside_us))?)
    };
    session.or_skip("the ISA-L stand-in", open())
}

impl Grid {
    fn run(self, session: &mut Session, setting: Setting) {
        self.run_in(session, &setting.placed(self.layouts, WARM));
    }

    /// For a suite that is named after the state of the cache.
    fn run_only(self, session: &mut Session, setting: Setting, cache: Cache) {
        let mut places = setting.placed(self.layouts, &[cache]);
        places.retain(|place| place.is_in(cache));
        self.run_in(session, &places);
    }

    fn run_in(self, session: &mut Session, places: &[Setting]) {
        let Some(&first) = places.first() else { return };
        let stand_in =
            self.calls.contains(&Call::StandIn).then(|| open_stand_in(session, first)).flatten();
        let asked = &first.options.op;
        let wanted = if asked.is_empty() { self.operations } else { asked };
        for operation in OPERATIONS.into_iter().filter(|operation| wanted.contains(operation)) {
            let stripes = places.iter().flat_map(|place| place.stripes(self.shapes, self.sizes));
            for (setting, shape, len) in stripes {
                let task = match operation {
                    RebuildOne => Task::Rebuild(1),
                    RebuildM => Task::Rebuild(shape.m.min(shape.k)),
                    Update => Task::Update,
                    _ => Task::Encode,
                };
                let work = Work { task, shape, len };
                let matrices = if task == Task::Encode { self.matrices } else { DEFAULT_MATRIX };
                let codes = session.reed_solomon(setting, shape, matrices);
                session.cell(setting, operation, shape, work.footprint(), || match operation {
                    EncodeRead => self.reading(setting, work, &codes),
                    _ => self.contenders(setting, work, &codes, stand_in.as_ref()),
                });
            }
        }
    }

    fn contenders<'a>(
        self,
        setting: Setting<'a>,
        work: Work,
        codes: &[ReedSolomon],
        stand_in: Option<&'a Library>,
    ) -> Result<Vec<Contender<'a>>> {
        let mut all = Vec::new();
        for code in codes {
            for call in self.calls {
                all.push(match (call, stand_in) {
                    (Call::Direct, _) => code.directly(work)?,
                    (Call::Plan, _) => code.planned(work)?,
                    (Call::StandIn, Some(library)) => {
                        code.contender(work, STAND_IN, isal::coder(library, work, code.matrix)?)?
                    }
                    (Call::StandIn, None) => continue,
                });
            }
        }
        all.extend(setting.offers(|peer, kind| {
            match self.every_peer || peer.is_front_runner() {
                true => peer.reed_solomon(work, kind),
                false => Ok(None),
            }
        })?);
        if work.task == Task::Encode && work.shape.m == 2 {
            all.extend(setting.offers(|peer, kind| peer.raid6(work, setting.layout, kind))?);
        }
        Ok(all)
    }

    /// The reader's cost does not depend on the way in, so only one is timed.
    fn reading<'a>(
        self,
        setting: Setting<'a>,
        work: Work,
        codes: &'a [ReedSolomon],
    ) -> Result<Vec<Contender<'a>>> {
        let ours = codes.iter().filter(|_| self.calls != [Call::StandIn]);
        let ours = ours.map(|code| Ok(code.encoder().then_read(work)?.calling("encode_parity")));
        let peers = setting.peer_encoders(work.shape)?.into_iter().map(|peer| peer.then_read(work));
        ours.chain(peers).collect()
    }
}
