//! The suites in which gfec and its peers do the very same Reed-Solomon work.

use super::{Session, Setting};
use crate::measure::Layout;
use crate::options::MATRICES;
use crate::results::{Operation, Role, baseline};
use crate::work::{KIB, MIB, Shape, Task, Work, shape};
use crate::{ours, peers, roof};
use anyhow::{Result, bail};
use gf_codes::Code;
use gf_kernels::Backend;
use isal_loader::Library;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

const GRID: [Shape; 6] =
    [shape(4, 2), shape(6, 3), shape(8, 4), shape(10, 4), shape(12, 4), shape(16, 4)];
const GRID_SIZES: [usize; 4] = [KIB, 4 * KIB, 64 * KIB, MIB];
const OTHER_SHAPES: [Shape; 5] =
    [shape(7, 3), shape(14, 4), shape(9, 6), shape(20, 8), shape(32, 32)];
/// The last is 1 MiB cut into 12, as MinIO cuts it.
const OTHER_SIZES: [usize; 3] = [1000, 10_001, 87_382];
const FEW_SHAPES: [Shape; 2] = [shape(6, 3), shape(10, 4)];
const COLD_BYTES: usize = 512 * MIB;

/// The default matrix, and the fastest.
const MAIN_MATRICES: [&str; 2] = ["cauchy", "subspace"];
const OPERATIONS: [Operation; 4] =
    [Operation::Encode, Operation::RebuildOne, Operation::RebuildM, Operation::Update];

pub fn grid(session: &mut Session, setting: Setting) {
    for (operation, work) in cells(setting, &OPERATIONS, &GRID, &GRID_SIZES) {
        beside_peers(session, setting, operation, work, &MATRICES, 0);
    }
}

pub fn small(session: &mut Session, setting: Setting) {
    for (operation, work) in cells(setting, &OPERATIONS, &GRID, &[64, 256]) {
        beside_peers(session, setting, operation, work, &MAIN_MATRICES, 0);
    }
}

pub fn cold(session: &mut Session, setting: Setting) {
    let mut all = cells(setting, &OPERATIONS, &GRID, &[MIB]);
    if setting.options.size.is_empty() {
        // Stripes that hold 1 MiB of data, as well as shards that do.
        let cut = |(operation, work): (Operation, Work)| {
            (operation, Work { len: (MIB / work.shape.k).next_multiple_of(64), ..work })
        };
        all.splice(0..0, cells(setting, &[Operation::Encode], &GRID, &[MIB]).into_iter().map(cut));
    }
    for (operation, work) in all {
        beside_peers(session, setting, operation, work, &MAIN_MATRICES, COLD_BYTES);
    }
}

pub fn off_grid(session: &mut Session, setting: Setting) {
    let mut all = cells(setting, &OPERATIONS, &OTHER_SHAPES, &[4 * KIB, 64 * KIB, 300_000]);
    if setting.options.size.is_empty() {
        all.extend(cells(setting, &OPERATIONS, &FEW_SHAPES, &OTHER_SIZES));
    }
    for (operation, work) in all {
        beside_peers(session, setting, operation, work, &MAIN_MATRICES, 0);
    }
}

pub fn backends(session: &mut Session, setting: Setting) {
    let operations = [Operation::Encode, Operation::RebuildM, Operation::Update];
    for setting in setting.on_each_backend() {
        for (operation, work) in cells(setting, &operations, &FEW_SHAPES, &[16 * KIB]) {
            beside_peers(session, setting, operation, work, &MAIN_MATRICES, 0);
        }
    }
}

pub fn threads(session: &mut Session, setting: Setting) {
    if session.or_skip("two threads", start_two_threads()).is_none() {
        return;
    }
    let operations = [Operation::Encode, Operation::RebuildM];
    for (operation, work) in cells(setting, &operations, &[shape(10, 4)], &[4 * MIB, 16 * MIB]) {
        for (matrix, code) in codes(session, setting, work.shape, &["cauchy"]) {
            session.cell(setting, operation, work.shape, work.layout(), || {
                let (two, one) = (ours::on_threads(&code, work)?, ours::reed_solomon(&code, work)?);
                let mut all = vec![
                    work.contender(Role::Ours, matrix, matrix, two)?,
                    work.contender(Role::Baseline, baseline::ONE_THREAD, matrix, one)?,
                ];
                let roofs = setting.roof_loops(work.layout())?.into_iter();
                all.extend(roofs.map(|roof| roof.on_two_threads().contender(work.bytes())));
                Ok(all)
            });
        }
    }
}

/// Each on its own core: woken for a millisecond at a time, they are often left to share one.
fn start_two_threads() -> Result<()> {
    let cores = core_affinity::get_core_ids().unwrap_or_default();
    let [first, .., last] = cores[..] else {
        bail!("fewer than two cores are available");
    };
    // However cores are numbered, the first and the last are the least likely to be SMT siblings.
    let pin = move |thread: usize| _ = core_affinity::set_for_current([first, last][thread]);
    Ok(rayon::ThreadPoolBuilder::new().num_threads(2).start_handler(pin).build_global()?)
}

pub fn stand_in(session: &mut Session, setting: Setting) {
    let Some(library) = session.or_skip("the ISA-L stand-in", open_stand_in(setting)) else {
        return;
    };
    let operations = [Operation::Encode, Operation::RebuildM, Operation::Update];
    let shapes = [shape(4, 2), shape(10, 4), shape(16, 4)];
    for (operation, work) in cells(setting, &operations, &shapes, &[4 * KIB, 16 * KIB, MIB]) {
        for (matrix, code) in codes(session, setting, work.shape, &["cauchy"]) {
            session.cell(setting, operation, work.shape, work.layout(), || {
                let (c, rust) =
                    (peers::isal::coder(&library, work, matrix)?, ours::reed_solomon(&code, work)?);
                let mut all = vec![
                    work.contender(Role::Ours, matrix, matrix, c)?,
                    work.contender(Role::Baseline, baseline::RUST_INTERFACE, matrix, rust)?,
                ];
                if let Some(isal) = &setting.peers.isal {
                    all.extend(peers::Peer::reed_solomon(isal, work, peers::Instructions::Best)?);
                }
                Ok(all)
            });
        }
    }
}

fn open_stand_in(setting: Setting) -> Result<Library> {
    if setting.backend != Backend::best() {
        bail!("it picks its own backend");
    }
    let beside_us =
        std::env::current_exe()?.with_file_name(format!("{DLL_PREFIX}gfec_isal{DLL_SUFFIX}"));
    Ok(Library::open(setting.options.stand_in.as_ref().unwrap_or(&beside_us))?)
}

/// Every combination, with the shapes and sizes of the command line in place of these.
fn cells(
    setting: Setting,
    operations: &[Operation],
    shapes: &[Shape],
    sizes: &[usize],
) -> Vec<(Operation, Work)> {
    let options = setting.options;
    let mut cells = Vec::new();
    for &operation in operations.iter().filter(|&&operation| options.wants(operation)) {
        for shape in options.shapes(shapes) {
            let task = match operation {
                Operation::RebuildOne => Task::Rebuild(1),
                Operation::RebuildM => Task::Rebuild(shape.m.min(shape.k)),
                Operation::Update => Task::Update,
                _ => Task::Encode,
            };
            cells.extend(
                options.sizes(sizes).into_iter().map(|len| (operation, Work { task, shape, len })),
            );
        }
    }
    cells
}

pub(super) fn codes(
    session: &mut Session,
    setting: Setting,
    shape: Shape,
    usual: &[&'static str],
) -> Vec<(&'static str, Code)> {
    let build = |matrix| {
        let text = format!("rs:k={},m={},matrix={matrix}", shape.k, shape.m);
        Some((matrix, session.or_skip(&text, ours::code(&text, setting.backend))?))
    };
    setting.options.matrices(usual).into_iter().filter_map(build).collect()
}

/// One cell: gfec with each matrix, every peer, and the roof.
fn beside_peers(
    session: &mut Session,
    setting: Setting,
    operation: Operation,
    work: Work,
    encode_matrices: &[&'static str],
    rotate_through: usize,
) {
    // Some matrices rebuild one shard by XOR alone; the default does the same work as the peers.
    let matrices = if work.task == Task::Encode { encode_matrices } else { &["cauchy"] };
    let codes = codes(session, setting, work.shape, matrices);
    if codes.is_empty() {
        return;
    }
    let layout = Layout { rotate_through, ..work.layout() };
    session.cell(setting, operation, work.shape, layout, || {
        let mut all = setting.reed_solomon_peers(work)?;
        if let (Task::Encode, 2, Some(kind)) = (work.task, work.shape.m, setting.instructions()) {
            all.extend(setting.peers.each(|peer| peer.raid6(work, kind))?);
        }
        for (matrix, code) in &codes {
            all.push(work.contender(
                Role::Ours,
                matrix,
                matrix,
                ours::reed_solomon(code, work)?,
            )?);
        }
        match work.task {
            Task::Update => all.push(roof::update(setting.backend, work.shape.m, work.bytes())?),
            Task::Encode | Task::Rebuild(_) => all.extend(setting.roofs(layout, work.bytes())?),
        }
        Ok(all)
    });
}
