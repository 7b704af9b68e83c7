//! Rewriting missing and damaged shard files from as few bytes as the code allows.
//!
//! Each stripe is repaired on its own. Good blocks of a damaged file are kept, and the rest come
//! from a [`RepairPlan`]. A helper that fails a checksum is left out of a new plan for that stripe,
//! and is rewritten itself in a later pass.

use super::shard_file::push_run;
use super::survey::{Claim, Sighting};
use super::{Aligned, Folder, Lost, names};
use crate::disk::access::Rights;
use crate::disk::folders;
use crate::disk::staged::{self, Staged};
use crate::format::{Seal, ShardDigest, Stripe, hash_sub_chunks};
use crate::text::show_path;
use anyhow::{Context, Result, bail};
use gf_codes::{Helper, Minimize, RepairPlan, RepairRequest, Scratch};
use indicatif::ProgressBar;
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

/// What a repair has done. The sizes count sub-chunks alone unless they say otherwise.
#[derive(Debug, Default)]
pub struct Repairs {
    /// Each file written, with its shard and what was wrong.
    pub written: Vec<(usize, OsString, String)>,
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

/// Rewrites every shard known to need it, and every helper found damaged on the way. `repairs` says
/// how far it got, even after an error.
pub fn repair(
    folder: &mut Folder,
    minimize: Minimize,
    progress: &ProgressBar,
    repairs: &mut Repairs,
) -> Result<()> {
    let mut rebuilder = Rebuilder { minimize, plans: Vec::new(), scratch: Scratch::new(), repairs };
    let mut done = BTreeSet::new();
    loop {
        let targets = targets(folder)?;
        if targets.is_empty() {
            return Ok(());
        }
        if let Some(again) = targets.iter().find(|target| done.contains(&target.path)) {
            bail!(
                "{} was rewritten and is damaged again; the disk may be failing",
                show_path(&again.path)
            );
        }
        done.extend(targets.iter().map(|target| target.path.clone()));
        targets.iter().for_each(|target| staged::sweep(folders::parent(&target.path)));
        progress.reset();
        let files = rebuilder.write(folder, &targets, progress)?;
        for (target, file) in targets.into_iter().zip(files) {
            // Windows does not replace a file that is open.
            folder.copies[target.shard].retain(|file| file.name != target.name);
            file.publish(&target.path, target.replaces)?;
            folders::sync(folders::parent(&target.path))?;
            let Target { shard, name, reason, .. } = target;
            let claim = Some(Claim { id: folder.id, shard });
            folder.admit(Sighting { name: name.clone(), front: claim, back: claim });
            rebuilder.repairs.written.push((shard, name, reason));
        }
    }
}

/// A file to write.
struct Target {
    shard: usize,
    name: OsString,
    /// With links followed, so that a shard kept on another disk stays there.
    path: PathBuf,
    replaces: bool,
    reason: String,
}

fn targets(folder: &Folder) -> Result<Vec<Target>> {
    let shards = folder.encoding.shards();
    let mut targets: Vec<Target> = Vec::new();
    for shard in (0..shards).filter(|&shard| folder.needs_repair(shard)) {
        let before = targets.len();
        for file in folder.copies[shard].iter().filter(|file| file.replaceable && !file.is_sound())
        {
            let path = folder.dir.join(&file.name);
            let path =
                path.canonicalize().with_context(|| format!("cannot find {}", show_path(&path)))?;
            let faults: Vec<_> = file.faults().iter().map(ToString::to_string).collect();
            let (name, reason) = (file.name.clone(), faults.join(", "));
            targets.push(Target { shard, name, path, replaces: true, reason });
        }
        if targets.len() == before {
            let path = names::first_free(&folder.dir, shard, shards);
            let name = path.file_name().unwrap_or_default().into();
            targets.push(Target { shard, name, path, replaces: false, reason: "missing".into() });
        }
    }
    Ok(targets)
}

/// The shards to rebuild, and the others that cannot help.
type Situation = (Vec<usize>, Vec<usize>);

struct Rebuilder<'a> {
    minimize: Minimize,
    /// The last few, since neighbouring stripes mostly need the same one.
    plans: Vec<(Situation, RepairPlan)>,
    scratch: Scratch,
    repairs: &'a mut Repairs,
}

impl Rebuilder<'_> {
    /// Stages every target, and checks each against the digest recorded when it was first encoded.
    fn write(
        &mut self,
        folder: &mut Folder,
        targets: &[Target],
        progress: &ProgressBar,
    ) -> Result<Vec<staged::Synced>> {
        let layout = folder.layout.clone();
        let writing = |target: &Target| format!("cannot write {}", show_path(&target.path));
        let rights = Rights::like(folder.access());
        let mut outputs = Vec::new();
        for target in targets {
            let mut file = Staged::new(folders::parent(&target.path), &rights)?;
            file.write_all(&folder.encoding.header(target.shard))
                .with_context(|| writing(target))?;
            outputs.push((target, file, ShardDigest::default()));
        }
        let shards: BTreeSet<_> = targets.iter().map(|target| target.shard).collect();
        let mut blocks: Vec<_> =
            folder.copies.iter().map(|_| Aligned::zeroed(layout.stripe(0).block_len)).collect();
        for stripe in layout.all_stripes() {
            let mut blocks: Vec<_> =
                blocks.iter_mut().map(|block| &mut block[..stripe.block_len]).collect();
            let lost: Vec<_> = (shards.iter().copied())
                .filter(|&shard| !folder.read_block(shard, &stripe, blocks[shard]))
                .collect();
            self.repairs.kept += ((shards.len() - lost.len()) * stripe.block_len) as u64;
            if !lost.is_empty() {
                self.rebuild(folder, &stripe, &lost, &mut blocks)?;
            }
            for (target, file, digest) in &mut outputs {
                let block = &*blocks[target.shard];
                let mut table: Vec<_> = hash_sub_chunks(block, stripe.sub_chunk_len).collect();
                digest.add_block(&table);
                Seal { id: folder.id, shard: target.shard }.toggle(stripe.index, &mut table);
                (file.write_all(table.as_flattened()).and_then(|()| file.write_all(block)))
                    .with_context(|| writing(target))?;
            }
            progress.inc(stripe.data_len as u64);
        }
        let finish = |(target, mut file, digest): (&Target, Staged, ShardDigest)| {
            if digest.finish() != folder.encoding.digests[target.shard] {
                return Err(Lost::Hash.into());
            }
            let trailer = folder.encoding.header(target.shard);
            file.write_all(&trailer).and_then(|()| file.sync()).with_context(|| writing(target))
        };
        outputs.into_iter().map(finish).collect()
    }

    /// Fills the `lost` shards' blocks. Helpers' blocks are overwritten, with their own bytes.
    fn rebuild(
        &mut self,
        folder: &mut Folder,
        stripe: &Stripe,
        lost: &[usize],
        blocks: &mut [&mut [u8]],
    ) -> Result<()> {
        self.repairs.naive += (folder.encoding.needed * stripe.block_len) as u64;
        // A failed read marks a block as damaged, so each plan has fewer shards to choose from.
        'plan: loop {
            let down = folder.unusable(stripe).into_iter().filter(|shard| !lost.contains(shard));
            let plan = (self.plan(folder, (lost.to_vec(), down.collect())))
                .map_err(|error| folder.explain(stripe, error))?;
            let mut messages = Vec::new();
            for helper in plan.helpers() {
                match self.ask(folder, stripe, helper, blocks[helper.shard()])? {
                    Some(message) => messages.push(message),
                    None => continue 'plan,
                }
            }
            let mut rebuilt: Vec<_> = (blocks.iter_mut().enumerate())
                .filter_map(|(shard, block)| lost.contains(&shard).then_some(&mut **block))
                .collect();
            return Ok(plan.rebuild(&messages, &mut rebuilt, &mut self.scratch)?);
        }
    }

    /// Does what the helper's own machine would. `None` if what it reads is damaged.
    fn ask(
        &mut self,
        folder: &mut Folder,
        stripe: &Stripe,
        helper: &Helper,
        block: &mut [u8],
    ) -> Result<Option<Vec<u8>>> {
        let (shard, len) = (helper.shard(), stripe.sub_chunk_len);
        // Only whole sub-chunks can be checked, and plans seldom cut finer.
        let mut checkable = Vec::new();
        for range in helper.ranges(stripe.block_len)? {
            push_run(&mut checkable, range.start / len * len..range.end.next_multiple_of(len));
        }
        let read_len = helper.read_len(stripe.block_len)?;
        folder.copies[shard]
            .iter()
            .for_each(|file| file.set_read_ahead(read_len == stripe.block_len));
        let totals = |folder: &Folder| {
            let files = folder.copies[shard].iter();
            files.fold((0, 0), |sum, file| (sum.0 + file.data_read, sum.1 + file.checksums_read))
        };
        let before = totals(folder);
        let is_good = folder.read(shard, stripe, &checkable, block);
        let after = totals(folder);
        self.repairs.read += after.0 - before.0;
        self.repairs.checksums_read += after.1 - before.1;
        if !is_good {
            return Ok(None);
        }

        let mut message = Vec::with_capacity(read_len);
        helper.ranges(stripe.block_len)?.for_each(|range| message.extend_from_slice(&block[range]));
        if !helper.only_copies() {
            let read =
                std::mem::replace(&mut message, vec![0; helper.message_len(stripe.block_len)?]);
            helper.respond(&read, &mut message, &mut self.scratch)?;
        }
        self.repairs.sent += message.len() as u64;
        Ok(Some(message))
    }

    fn plan(
        &mut self,
        folder: &Folder,
        situation: Situation,
    ) -> Result<RepairPlan, gf_codes::Error> {
        const KEPT: usize = 4;
        let plan = match self.plans.iter().position(|(known, _)| *known == situation) {
            Some(index) => self.plans.remove(index).1,
            None => {
                let request = RepairRequest::new(&situation.0).down(&situation.1);
                folder.layout.code().plan_repair(&request.minimize(self.minimize))?
            }
        };
        self.plans.truncate(KEPT - 1);
        self.plans.insert(0, (situation, plan.clone()));
        Ok(plan)
    }
}
