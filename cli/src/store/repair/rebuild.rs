//! Getting some shards' blocks, stripe after stripe: from their own files, from a [`RepairPlan`], or
//! at last by correction. A helper that fails a checksum is left out of a new plan for that stripe.

use crate::format::Stripe;
use crate::store::buffer::{Buffer, Part};
use crate::store::horizon::{Horizon, NOTICE};
use crate::store::shard_set::ShardSet;
use anyhow::Result;
use gf_codes::{Error, Helper, Minimize, RepairPlan, RepairRequest, Scratch};
use std::ops::Range;

/// The sizes count sub-chunks alone unless they say otherwise.
#[derive(Debug, Default)]
pub struct Traffic {
    /// From helpers, including reads that met damage.
    pub read: u64,
    /// The helpers' checksums.
    pub checksums_read: u64,
    /// The helpers' messages.
    pub sent: u64,
    /// k blocks for each stripe in which something was rebuilt.
    pub naive: u64,
    /// Good blocks that were copied from the damaged files or their duplicates.
    pub kept: u64,
}

impl Traffic {
    /// Counts what `work` asks of the files as read from helpers.
    fn count<T>(&mut self, set: &mut ShardSet, work: impl FnOnce(&mut ShardSet) -> T) -> T {
        let totals = |set: &ShardSet| {
            set.files()
                .fold((0, 0), |sum, file| (sum.0 + file.data_read, sum.1 + file.checksums_read))
        };
        let before = totals(set);
        let result = work(set);
        let after = totals(set);
        self.read += after.0 - before.0;
        self.checksums_read += after.1 - before.1;
        result
    }
}

/// The shards to rebuild, and the others that cannot help.
type Situation = (Vec<usize>, Vec<usize>);

pub struct Rebuilder {
    minimize: Minimize,
    allows_loss: bool,
    /// The last few, since neighbouring stripes mostly need the same one. `None` if there is no way.
    plans: Vec<(Situation, Option<RepairPlan>)>,
    scratch: Scratch,
    announced: Horizon,
    requested: Horizon,
}

impl Rebuilder {
    pub fn new(minimize: Minimize, allows_loss: bool) -> Self {
        Self {
            minimize,
            allows_loss,
            plans: Vec::new(),
            scratch: Scratch::new(),
            announced: Horizon::default(),
            requested: Horizon::default(),
        }
    }

    /// Starts again from the first stripe.
    pub fn begin(&mut self, set: &mut ShardSet, shards: &[usize]) {
        (self.announced, self.requested) =
            (Horizon::new(set.stripes_begun()), Horizon::new(set.stripes_begun()));
        for (shard, copies) in set.copies.iter_mut().enumerate() {
            copies.iter_mut().for_each(|file| file.set_read_ahead(shards.contains(&shard)));
        }
    }

    /// A place for every shard, filled for those of `shards` whose block can be had.
    pub fn blocks(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        shards: &[usize],
        traffic: &mut Traffic,
    ) -> Result<Vec<Option<Part>>> {
        set.forget_before(stripe);
        self.look_ahead(set, stripe, shards, traffic)?;
        let mut blocks = vec![None; set.copies.len()];
        for &shard in shards {
            blocks[shard] = set.read(shard, stripe, &stripe.whole()).map(Part::from);
        }
        let lost: Vec<_> =
            shards.iter().copied().filter(|&shard| blocks[shard].is_none()).collect();
        traffic.kept += ((shards.len() - lost.len()) * stripe.block_len) as u64;
        if !lost.is_empty() {
            traffic.naive += (set.encoding.needed * stripe.block_len) as u64;
            let mut sent = 0;
            let rebuilt = traffic.count(set, |set| self.rebuild(set, stripe, &lost, &mut sent))?;
            traffic.sent += sent;
            if !self.allows_loss && rebuilt.iter().any(Option::is_none) {
                return Err(set.judge(set.lost(stripe)));
            }
            lost.iter()
                .zip(rebuilt)
                .for_each(|(&shard, block)| blocks[shard] = block.map(Part::from));
        }
        Ok(blocks)
    }

    /// Keeps every disk busy with what the next stripes are expected to need.
    fn look_ahead(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        shards: &[usize],
        traffic: &mut Traffic,
    ) -> Result<()> {
        // Every stripe is then rebuilt, so a helper that reads whole blocks reads its whole file.
        let is_throughout = shards.iter().any(|&shard| set.copies[shard].is_empty());
        for index in self.announced.advance(stripe, set.depth() + NOTICE) {
            let ahead = set.layout.stripe(index);
            for (shard, ranges) in self.expected_reads(set, &ahead, shards)? {
                let Some(file) = set.source(shard, &ahead) else { continue };
                if !shards.contains(&shard) {
                    file.set_read_ahead(is_throughout && ranges == ahead.whole());
                }
                set.announce(shard, &ahead, &ranges);
            }
        }
        // With one disk a request is the read itself, which is best left until it is needed.
        if set.depth() == 0 {
            return Ok(());
        }
        for index in self.requested.advance(stripe, set.depth()) {
            let ahead = set.layout.stripe(index);
            shards.iter().for_each(|&shard| set.request(shard, &ahead, &ahead.whole()));
            for (shard, ranges) in self.expected_reads(set, &ahead, shards)? {
                traffic.count(set, |set| set.request(shard, &ahead, &ranges));
            }
        }
        Ok(())
    }

    /// Each helper and its ranges, if no more damage shows.
    fn expected_reads(
        &mut self,
        set: &ShardSet,
        stripe: &Stripe,
        shards: &[usize],
    ) -> Result<Vec<(usize, Vec<Range<usize>>)>> {
        let lost: Vec<_> =
            set.unusable(stripe).into_iter().filter(|it| shards.contains(it)).collect();
        let plan = if lost.is_empty() { None } else { self.plan(set, stripe, &lost)? };
        let helpers = plan.iter().flat_map(RepairPlan::helpers);
        helpers
            .map(|helper| Ok((helper.shard(), stripe.cover(helper.ranges(stripe.block_len)?))))
            .collect()
    }

    /// The blocks of the `lost` shards, as far as they can be had.
    fn rebuild(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        lost: &[usize],
        sent: &mut u64,
    ) -> Result<Vec<Option<Buffer>>> {
        // A failed read marks a block as damaged, so each plan has fewer shards to choose from.
        'plan: while let Some(plan) = self.plan(set, stripe, lost)? {
            let mut messages = Vec::new();
            for helper in plan.helpers() {
                let Some(message) = self.ask(set, stripe, helper)? else { continue 'plan };
                *sent += message.len() as u64;
                messages.push(message);
            }
            let mut rebuilt: Vec<_> =
                lost.iter().map(|_| set.pool().take(stripe.block_len)).collect();
            plan.rebuild(&messages, &mut rebuilt, &mut self.scratch)?;
            return Ok(rebuilt.into_iter().map(Some).collect());
        }
        *sent += (set.files().count() * stripe.block_len) as u64;
        let draft = set.correct(stripe)?;
        Ok(lost.iter().map(|&shard| draft.block(shard, set.pool())).collect())
    }

    /// Does what the helper's own machine would. `None` if what it reads is damaged.
    fn ask(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        helper: &Helper,
    ) -> Result<Option<Buffer>> {
        let ranges: Vec<_> = helper.ranges(stripe.block_len)?.collect();
        let Some(read) = set.read_any(helper.shard(), stripe, &ranges) else { return Ok(None) };
        if helper.only_copies() {
            return Ok(Some(read));
        }
        let mut message = set.pool().take(helper.message_len(stripe.block_len)?);
        helper.respond(&read, &mut message, &mut self.scratch)?;
        Ok(Some(message))
    }

    fn plan(
        &mut self,
        set: &ShardSet,
        stripe: &Stripe,
        lost: &[usize],
    ) -> Result<Option<RepairPlan>> {
        const KEPT: usize = 12;
        let down = set.unusable(stripe).into_iter().filter(|shard| !lost.contains(shard));
        let situation = (lost.to_vec(), down.collect::<Vec<_>>());
        let plan = match self.plans.iter().position(|(known, _)| *known == situation) {
            Some(index) => self.plans.remove(index).1,
            None => {
                let request = RepairRequest::new(lost).down(&situation.1).minimize(self.minimize);
                match set.layout.code().plan_repair(&request) {
                    Err(Error::Unrecoverable { .. }) => None,
                    plan => Some(plan?),
                }
            }
        };
        self.plans.truncate(KEPT - 1);
        self.plans.insert(0, (situation, plan.clone()));
        Ok(plan)
    }
}
