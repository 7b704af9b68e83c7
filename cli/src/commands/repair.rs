//! `gfec repair`.

use super::{Exit, Source, findings, notable_strangers};
use crate::disk::{folders, staged};
use crate::store::{Folder, Lost, Repairs, repair, scan};
use crate::text::{progress, say, show_bytes, show_path, warn};
use crate::typed::Goal;
use anyhow::Result;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// Check every byte first, even if there are missing or truncated shards to start on
    #[arg(long)]
    scan: bool,
    /// What the plan spends least of
    #[arg(long, value_name = "GOAL", value_enum, ignore_case = true, default_value = "disk")]
    minimize: Goal,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let _lock = folders::lock(&arguments.source.dir)?;
    let mut folder = arguments.source.open()?;
    staged::sweep(&folder.dir);

    // Flipped bits show only when they are read, so with no other lead everything is.
    let has_lead = (0..folder.encoding.shards()).any(|shard| folder.needs_repair(shard));
    let mut scans = arguments.scan || !has_lead;
    let mut repairs = Repairs::default();
    let mut result = mend(&mut folder, scans, arguments.minimize, &mut repairs);
    // Some helper was altered together with its checksums, and only a scan can tell which.
    if !scans
        && result.as_ref().is_err_and(|error| matches!(error.downcast_ref(), Some(Lost::Hash)))
    {
        scans = true;
        result = mend(&mut folder, scans, arguments.minimize, &mut repairs);
    }
    for (shard, name, reason) in &repairs.written {
        say(format_args!("restored shard {shard} as {} ({reason})", show_path(name)))?;
    }
    result.inspect_err(|_| findings(&folder).into_iter().for_each(warn))?;
    for stranger in notable_strangers(&folder) {
        say(format_args!("{stranger}; left alone"))?;
    }
    report_traffic(&repairs)?;
    match (scans, repairs.written.is_empty()) {
        (true, true) => say("every shard was read in full and is healthy; nothing to repair")?,
        (true, false) => say("before that, every shard was read in full to find the damage")?,
        (false, _) => say("only what was read has been checked; --scan checks every byte")?,
    }
    Ok(Exit::Success)
}

fn mend(folder: &mut Folder, scans: bool, goal: Goal, repairs: &mut Repairs) -> Result<()> {
    let len = Some(folder.encoding.object_len);
    if scans && let Some(loss) = scan(folder, &progress("checking", len))?.loss {
        return Err(loss.into());
    }
    repair(folder, goal.into(), &progress("repairing", len), repairs)
}

fn report_traffic(repairs: &Repairs) -> Result<()> {
    let &Repairs { read, checksums_read, sent, naive, kept, .. } = repairs;
    if naive > 0 {
        let share = |bytes: u64| 100.0 * bytes as f64 / naive as f64;
        say(format_args!(
            "read {} from helpers: {:.1}% of the {} that naive repair reads",
            show_bytes(read),
            share(read),
            show_bytes(naive)
        ))?;
        say(format_args!("also read {} of their checksums", show_bytes(checksums_read)))?;
        if sent != read {
            say(format_args!(
                "the helpers sent {}: {:.1}% of naive",
                show_bytes(sent),
                share(sent)
            ))?;
        }
    }
    if kept > 0 {
        say(format_args!("copied {} that needed no repair", show_bytes(kept)))?;
    }
    Ok(())
}
