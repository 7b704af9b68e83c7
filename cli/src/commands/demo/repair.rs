//! A repair as it would run over a network.

use crate::store::Aligned;
use anyhow::Result;
use gf_codes::{RepairPlan, Scratch};

/// Each helper holds only the ranges that the plan names, and rebuilding only their messages.
pub struct Repair {
    plan: RepairPlan,
    helpers: Vec<Buffers>,
    scratch: Scratch,
    pub rebuilt: Aligned,
}

struct Buffers {
    read: Aligned,
    /// `None` if the helper sends what it read.
    computed: Option<Aligned>,
}

impl Buffers {
    fn message(&self) -> &[u8] {
        self.computed.as_ref().unwrap_or(&self.read)
    }
}

impl Repair {
    /// Hands the helpers their ranges of `shards`, and runs the plan.
    pub fn perform(plan: RepairPlan, shards: &[Aligned]) -> Result<Self> {
        let shard_len = shards[0].len();
        let mut helpers = Vec::new();
        for helper in plan.helpers() {
            let mut read = Aligned::zeroed(helper.read_len(shard_len)?);
            let mut filled = 0;
            for bytes in helper.ranges(shard_len)?.map(|range| &shards[helper.shard()][range]) {
                read[filled..][..bytes.len()].copy_from_slice(bytes);
                filled += bytes.len();
            }
            let message_len = helper.message_len(shard_len)?;
            let computed = (!helper.only_copies()).then(|| Aligned::zeroed(message_len));
            helpers.push(Buffers { read, computed });
        }
        let (scratch, rebuilt) = (Scratch::new(), Aligned::zeroed(shard_len));
        let mut repair = Self { plan, helpers, scratch, rebuilt };
        repair.run()?;
        Ok(repair)
    }

    /// The helpers' work, and that of rebuilding.
    pub fn run(&mut self) -> Result<()> {
        for (helper, buffers) in self.plan.helpers().iter().zip(&mut self.helpers) {
            if let Some(message) = &mut buffers.computed {
                helper.respond(&buffers.read, message, &mut self.scratch)?;
            }
        }
        let messages: Vec<_> = self.helpers.iter().map(Buffers::message).collect();
        Ok(self.plan.rebuild(&messages, &mut [&mut self.rebuilt], &mut self.scratch)?)
    }

    pub fn bytes_read(&self) -> usize {
        self.helpers.iter().map(|buffers| buffers.read.len()).sum()
    }

    pub fn bytes_sent(&self) -> usize {
        self.helpers.iter().map(|buffers| buffers.message().len()).sum()
    }
}
