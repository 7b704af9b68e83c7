//! The codes that repair with less traffic, beside gfec's Reed-Solomon with the same n and k.

use super::session::{Session, Setting, WARM};
use crate::measure::{Contender, Footprint};
use crate::ours::{self, Codeword, ReedSolomon};
use crate::results::Operation::{
    self, Decode, Encode, EncodeObject, FromMessages, Repair, RepairParity, Respond,
};
use crate::results::{Layout, Suite, baseline};
use crate::work::{KIB, MIB, Shape, Size, Task, Work, shape};
use anyhow::Result;
use gf_codes::{Backend, Code, RepairRequest};

/// Each code, and its suite.
pub const FAMILIES: &[(Suite, &str)] = &[
    (Suite::Trace, "rs:k=10,m=4,matrix=cauchy"),
    (Suite::Trace, "rs:k=10,m=4,matrix=subspace"),
    (Suite::Trace, "rs:k=10,m=4,matrix=backblaze"),
    (Suite::Trace, "rs:k=10,m=4,matrix=hdfs-raid"),
    (Suite::Trace, "rs:k=6,m=3,matrix=cauchy"),
    (Suite::FewSubChunks, "piggyback:k=10,m=4"),
    (Suite::FewSubChunks, "piggyback:k=10,m=4,ways=1"),
    (Suite::FewSubChunks, "less:k=10,m=4"),
    (Suite::Array, "evenodd:k=5"),
    (Suite::Array, "star:k=5"),
    (Suite::Array, "rdp:k=6"),
    (Suite::Array, "xcode:p=7"),
    (Suite::Regenerating, "compound:n=14,k=10"),
    (Suite::Regenerating, "miser:n=6,k=3"),
    (Suite::Regenerating, "pm-msr:n=10,k=5"),
    (Suite::Regenerating, "pm-mbr:n=10,k=5"),
    (Suite::Regenerating, "rbt:n=5,k=3"),
    (Suite::Layered, "layered:n=9,k=7,r=3"),
    (Suite::Clay, "clay:k=4,m=2"),
    (Suite::Clay, "clay:k=8,m=4"),
    (Suite::Clay, "clay:k=10,m=4"),
    (Suite::Lrc, "lrc:k=12,l=2,g=2"),
];

const OBJECTS: [usize; 3] = [512 * KIB, 4 * MIB, 64 * MIB];

/// The Reed-Solomon shape with as many shards, and as many needed.
pub fn shape_of(code: &Code) -> Shape {
    let k = code.data_shards().unwrap_or(code.min_shards());
    shape(k, code.shards() - k)
}

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    let own = FAMILIES.iter().filter(|(suite, _)| *suite == setting.suite);
    for text in options.codes(&Vec::from_iter(own.map(|&(_, text)| text))) {
        let code = session.or_skip(&text, ours::code(&text, setting.backend));
        let Some(code) = code.filter(|code| options.wants_shape(shape_of(code))) else { continue };
        for size in options.objects(&OBJECTS) {
            if let Err(error) = cells(session, setting.sized(size), &text, &code, size) {
                session.results.failed.push(format!("{text}: {error:#}"));
            }
        }
    }
}

/// Work that mostly repeats the main three is timed on the middle object alone, unless asked for.
fn operations(setting: Setting, size: Size) -> Vec<Operation> {
    let (main, more): (&[_], &[_]) = match setting.suite {
        Suite::Trace => (&[Respond, FromMessages], &[]),
        Suite::Clay => (&[Encode, Decode, FromMessages], &[EncodeObject, Repair, RepairParity]),
        _ => (&[Encode, Decode, FromMessages], &[Repair, RepairParity]),
    };
    let is_outer = [OBJECTS[0], OBJECTS[2]].map(Size::Object).contains(&size);
    let more = more.iter().filter(|&more| !is_outer || setting.options.op.contains(more));
    main.iter().chain(more).copied().filter(|&it| setting.options.wants(it)).collect()
}

fn cells(
    session: &mut Session,
    setting: Setting,
    text: &str,
    code: &Code,
    size: Size,
) -> Result<()> {
    let operations = operations(setting, size);
    if operations.is_empty() {
        return Ok(());
    }
    let (word, shape) = (&Codeword::new(text, code, size)?, shape_of(code));
    let (Shape { k, m }, len) = (shape, word.len);
    let plain = ours::code(&format!("rs:{shape}"), setting.backend)?;
    // Some matrices need only XOR for the first shard; the default does the usual work.
    let plain = ReedSolomon { matrix: "cauchy", code: plain };
    let beside = |name, task, len| -> Result<_> {
        let work = Work { task, shape, len };
        Ok(plain.planned(work)?.baseline(name).within(work.footprint()))
    };
    // Reed-Solomon holds the same object in shorter shards than a code with more overhead does.
    let same_object = |task| -> Result<_> {
        let plain_len = word.object.len().div_ceil(k).next_multiple_of(64).min(len);
        Ok(Contender { bytes: k * plain_len, ..beside(baseline::REED_SOLOMON, task, plain_len)? })
    };

    for setting in setting.placed(&[Layout::Vec], WARM) {
        for &operation in &operations {
            let lost = if operation == RepairParity { k + m - 1 } else { 0 };
            let repair = code.plan_repair(&RepairRequest::new(&[lost]))?;
            let helpers = repair.helpers().len();
            let (footprint, mut all) = match operation {
                Encode => {
                    (Footprint::new(k, m, len), vec![word.encode()?, same_object(Task::Encode)?])
                }
                EncodeObject => {
                    let object = word.object.len();
                    (Footprint { object, ..Footprint::new(k, m, len) }, vec![word.encode_object()])
                }
                Decode => {
                    let lost = Vec::from_iter(0..code.tolerance());
                    let plan = code.plan_rebuild(&lost, &lost)?;
                    let footprint = Footprint::new(plan.sources().len().max(k), lost.len(), len);
                    (
                        footprint,
                        vec![word.running(plan), same_object(Task::Rebuild(lost.len().min(k)))?],
                    )
                }
                Respond => (Footprint::new(helpers, helpers, len), vec![word.respond(&repair)?]),
                _ => {
                    let (ours, spare) = match operation {
                        FromMessages => (word.rebuild(&repair)?, 0),
                        _ => (word.repair(&repair)?, helpers),
                    };
                    let plain = beside(baseline::PLAIN_REBUILD, Task::Rebuild(1), len)?;
                    (
                        Footprint { spare, ..Footprint::new(helpers.max(k), 1, len) },
                        vec![ours, plain],
                    )
                }
            };
            // It is too slow to be timed on the largest object too.
            let is_short = size != Size::Object(OBJECTS[2]);
            if setting.suite == Suite::Clay && setting.backend == Backend::best() && is_short {
                all.extend(
                    setting
                        .peers
                        .each(|peer| peer.clay(operation, shape, helpers, &word.object))?,
                );
            }
            if let Some(cell) = session.cell(setting, operation, shape, footprint, || Ok(all)) {
                let repairs = !matches!(operation, Encode | EncodeObject | Decode);
                cell.sent = repairs.then(|| repair.cost().sent);
            }
        }
    }
    Ok(())
}
