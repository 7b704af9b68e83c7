//! The suites of codes that repair with less traffic, beside Reed-Solomon of the same shape.

use super::{Session, Setting, kernels};
use crate::measure::{Contender, Layout};
use crate::ours::{self, Codeword};
use crate::results::Operation::{
    self, Decode, Encode, EncodeObject, Newcomer, Repair, RepairParity, Respond,
};
use crate::results::{Role, Suite, baseline};
use crate::work::{KIB, MIB, Shape, Task, Work, shape};
use anyhow::Result;
use gf_codes::{Code, Operations, RepairPlan, RepairRequest};

/// The dense kernel from whose speed an operation count predicts a plan's.
const DENSE: Shape = shape(10, 4);

pub struct Family {
    suite: Suite,
    pub codes: &'static [&'static str],
    sizes: &'static [usize],
    operations: &'static [Operation],
}

pub const FAMILIES: [Family; 6] = [
    Family {
        suite: Suite::Trace,
        codes: &[
            "rs:k=10,m=4,matrix=cauchy",
            "rs:k=10,m=4,matrix=subspace",
            "rs:k=10,m=4,matrix=backblaze",
            "rs:k=10,m=4,matrix=hdfs-raid",
            "rs:k=6,m=3,matrix=cauchy",
        ],
        sizes: &[64 * KIB, MIB],
        operations: &[Respond, Newcomer],
    },
    Family {
        suite: Suite::Array,
        codes: &[
            "evenodd:k=5",
            "evenodd:k=10",
            "rdp:k=4",
            "rdp:k=10",
            "xcode:p=7",
            "evenodd:k=5,m=3",
            "star:k=5",
            "star:k=10",
        ],
        sizes: &[64 * KIB, MIB],
        operations: &[Encode, Decode, Repair],
    },
    Family {
        suite: Suite::Regenerating,
        codes: &[
            "miser:n=6,k=3",
            "compound:n=12,k=8",
            "compound:n=14,k=10",
            "pm-msr:n=10,k=5",
            "pm-mbr:n=10,k=5",
            "rbt:n=5,k=3",
        ],
        sizes: &[MIB],
        operations: &[Encode, Decode, Repair, RepairParity],
    },
    Family {
        suite: Suite::Layered,
        codes: &[
            "layered:n=9,k=7,r=3",
            "layered:n=9,k=8,r=3",
            "layered:n=8,k=7,r=7",
            "layered:n=6,k=4,r=3",
        ],
        sizes: &[MIB],
        operations: &[Encode, Decode, Repair],
    },
    Family {
        suite: Suite::Clay,
        codes: &["clay:k=4,m=2", "clay:k=10,m=4"],
        sizes: &[64 * KIB, MIB],
        operations: &[Encode, EncodeObject, Decode, Repair, RepairParity],
    },
    Family {
        suite: Suite::Lrc,
        codes: &["lrc:k=12,l=2,g=2"],
        sizes: &[64 * KIB, MIB],
        operations: &[Encode, Decode, Repair],
    },
];

/// The Reed-Solomon shape with as many shards, and as many needed.
pub fn shape_of(code: &Code) -> Shape {
    let k = code.data_shards().unwrap_or(code.min_shards());
    shape(k, code.shards() - k)
}

pub fn run(session: &mut Session, setting: Setting) {
    let options = setting.options;
    for family in FAMILIES.iter().filter(|family| family.suite == setting.suite) {
        let mut operations = family.operations.to_vec();
        operations.retain(|&operation| options.wants(operation));
        for text in options.codes(family.codes) {
            let code = session.or_skip(&text, ours::code(&text, setting.backend));
            let wanted =
                |code: &Code| options.wants_shape(shape_of(code)) && !operations.is_empty();
            let Some(code) = code.filter(wanted) else { continue };
            for size in options.sizes(family.sizes) {
                if let Err(error) = cells(session, setting, &text, &code, size, &operations) {
                    session.results.failed.push(format!("{text}: {error:#}"));
                }
            }
        }
    }
}

fn cells(
    session: &mut Session,
    setting: Setting,
    text: &str,
    code: &Code,
    size: usize,
    operations: &[Operation],
) -> Result<()> {
    let field = Field { setting, word: &Codeword::new(text, code, size)?, shape: shape_of(code) };
    let n = code.shards();
    let layout = Layout::warm(n.max(DENSE.k), n.max(DENSE.m), field.word.len);
    for &operation in operations {
        let plan = match operation {
            Respond | Newcomer | Repair => Some(code.plan_repair(&RepairRequest::new(&[0]))?),
            RepairParity => Some(code.plan_repair(&RepairRequest::new(&[n - 1]))?),
            _ => None,
        };
        let contenders = || match (operation, &plan) {
            (Respond, Some(plan)) => field.respond(plan),
            (Newcomer, Some(plan)) => field.newcomer(plan),
            (_, Some(plan)) => field.repair(operation, plan),
            (Decode, _) => field.decode(),
            (EncodeObject, _) => {
                Ok(field.clay_codes(operation)?.chain([field.word.encode_object()]).collect())
            }
            _ => field.encode(),
        };
        if let Some(cell) = session.cell(setting, operation, field.shape, layout, contenders) {
            cell.sent = plan.as_ref().map(|plan| plan.cost().sent);
        }
    }
    Ok(())
}

/// Gathers the contenders for each operation on one stripe.
#[derive(Clone, Copy)]
struct Field<'a> {
    setting: Setting<'a>,
    word: &'a Codeword,
    shape: Shape,
}

type Contenders<'a> = Result<Vec<Contender<'a>>>;

impl<'a> Field<'a> {
    fn encode(self) -> Contenders<'a> {
        let (Shape { k, m }, work) = (self.shape, self.work(Task::Encode));
        let mut others = self.setting.reed_solomon_peers(work)?;
        if self.word.code.data_shards().is_some() || self.setting.suite == Suite::Array {
            others.extend(self.setting.roofs(work.layout(), work.bytes())?);
        }
        if let (Suite::Array, 2, Some(isal), Some(kind)) =
            (self.setting.suite, m, &self.setting.peers.isal, self.setting.instructions())
        {
            let pq_gen = crate::peers::Peer::raid6(isal, work, kind)?;
            others.extend(pq_gen.map(|pq_gen| pq_gen.recast(Role::Baseline, baseline::PQ_GEN)));
        }
        let mut all = Vec::from_iter(others.into_iter().map(|other| other.on_first(k, m)));
        if self.setting.suite == Suite::Regenerating {
            all.extend(self.predicted(self.word.code.encode_operations(), self.word.object.len())?);
        }
        all.push(self.word.encode()?);
        Ok(all)
    }

    fn decode(self) -> Contenders<'a> {
        let encode = self.word.encode()?.recast(Role::Baseline, baseline::ENCODE);
        Ok(self.clay_codes(Decode)?.chain([encode, self.word.decode()?]).collect())
    }

    fn repair(self, operation: Operation, plan: &'a RepairPlan) -> Contenders<'a> {
        let len = self.word.len;
        let mut all = Vec::from_iter(self.clay_codes(operation)?);
        if operation == Repair {
            let peers = self.setting.reed_solomon_peers(self.work(Task::Rebuild(1)))?;
            all.extend(peers.into_iter().map(|peer| peer.on_first(self.shape.k, 1)));
        }
        let sent = plan.cost().sent;
        if plan.helpers().iter().all(gf_codes::Helper::only_copies) {
            // The roof reads whole shards, so it is credited for the little more that it moves.
            let streams = sent.ceil() as usize;
            let bytes = (len as f64 * (streams + 1) as f64 / (sent + 1.0)) as usize;
            let roofs = self.setting.roofs(Layout::warm(streams, 1, len), bytes)?;
            all.extend(roofs.into_iter().map(|roof| roof.on_first(streams, 1)));
        }
        if self.setting.suite == Suite::Regenerating {
            all.extend(self.predicted(plan.cost().operations, len)?);
        }
        all.push(self.word.repair(plan)?);
        Ok(all)
    }

    fn respond(self, plan: &'a RepairPlan) -> Contenders<'a> {
        let helpers = plan.helpers().len();
        let multiply = kernels::multiply(self.setting.backend, helpers, self.word.len)
            .on_first(helpers, helpers);
        Ok(vec![self.word.respond(plan)?, multiply.recast(Role::Baseline, baseline::MULTIPLY)])
    }

    /// The plain rebuild is the default matrix's, since some others need only XOR for this shard.
    fn newcomer(self, plan: &'a RepairPlan) -> Contenders<'a> {
        let work = self.work(Task::Rebuild(1));
        let code = ours::code(&format!("rs:{}", self.shape), self.setting.backend)?;
        let plain = work.contender(
            Role::Baseline,
            baseline::PLAIN_REBUILD,
            "cauchy",
            ours::reed_solomon(&code, work)?,
        )?;
        Ok(vec![self.word.newcomer(plan)?, plain.on_first(self.shape.k, 1)])
    }

    fn work(self, task: Task) -> Work {
        Work { task, shape: self.shape, len: self.word.len }
    }

    /// The dense kernel, credited so that its speed is that of a plan which did each of its
    /// `operations` in the time of one dense term.
    fn predicted(self, operations: Operations, bytes: usize) -> Result<Option<Contender<'a>>> {
        let terms = operations.multiplies + operations.xors;
        let dense =
            kernels::dense(self.setting.backend, DENSE, self.word.len)?.on_first(DENSE.k, DENSE.m);
        let bytes = (bytes as f64 * (DENSE.k * DENSE.m) as f64 / terms) as usize;
        Ok((terms > 0.0)
            .then(|| Contender { bytes, ..dense.recast(Role::Baseline, baseline::PREDICTED) }))
    }

    fn clay_codes(self, operation: Operation) -> Result<impl Iterator<Item = Contender<'a>>> {
        let Self { setting, word, shape } = self;
        let mut found = Vec::new();
        if setting.suite == Suite::Clay && setting.backend == gf_codes::Backend::best() {
            let d = word.code.plan_repair(&RepairRequest::new(&[0]))?.helpers().len();
            found = setting.peers.each(|peer| peer.clay(operation, shape, d, &word.object))?;
        }
        Ok(found.into_iter().map(move |peer| peer.on_first(0, word.code.shards())))
    }
}
