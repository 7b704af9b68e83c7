//! `decode --raw` and `repair --raw`.

use super::output::{Output, refuse_shard};
use super::{Exit, ignored, restored};
use crate::disk::access::Rights;
use crate::disk::folders::{is_same_file, parent};
use crate::store::bare::{self, BareSet, Checked};
use crate::store::{Places, names};
use crate::text::{count, progress, say, show_path, warn};
use crate::typed;
use anyhow::{Context, Result, bail};
use gf_codes::Code;
use serde_json::json;
use std::io::Write;
use std::path::Path;

/// Says that the shards are bare, and what their code is.
#[derive(clap::Args)]
pub struct Raw {
    /// Read bare shards named 0, 1, ..., from `encode --raw` or another library
    #[arg(long, requires = "code", conflicts_with = "object")]
    raw: bool,
    /// With --raw, the code that made the shards, such as rs:10+4
    #[arg(short, long, requires = "raw", value_parser = typed::code)]
    pub code: Option<Code>,
}

pub fn decode(
    places: Places,
    code: &Code,
    len: u64,
    out: &Path,
    force: bool,
    json: bool,
) -> Result<Exit> {
    bare::check_len(len)?;
    let has_name = names::bare_shard_of(out).is_some() && out.exists();
    refuse_shard(
        out,
        has_name && places.all_folders().iter().any(|dir| is_same_file(dir, parent(out))),
    )?;
    let set = BareSet::open(places, code, Some(len as usize))?;
    let shards = set.files.iter().flatten().map(|file| &*file.path);
    let mut output = Output::for_object(out, force, &Rights::within(set.access()), shards, json)?;
    let (object, checked) = bare::read(&set, len as usize, &progress("decoding", Some(0)))?;
    output.write_all(&object).context("cannot write the output")?;
    output.finish()?;
    if json {
        let report = json!({
            "status": "whole",
            "reason": null,
            "length": len,
            "holes": [],
            "missing": set.missing(),
            "damaged": checked.damaged,
            "spare": checked.spare,
            "ignored": ignored(&set.strangers),
        });
        return say(format_args!("{report:#}")).map(|()| Exit::Success);
    }
    set.missing().iter().for_each(|shard| warn(format_args!("shard {shard}: missing")));
    checked.damaged.iter().for_each(|shard| warn(format_args!("shard {shard}: damaged")));
    set.strangers.iter().for_each(warn);
    if checked.spare == 0 {
        warn(assurance(&checked));
    }
    Ok(Exit::Success)
}

pub fn repair(places: Places, code: &Code, json: bool) -> Result<Exit> {
    // Nothing could tell an unlisted shard from a missing one, and its name is taken.
    if let Some(file) = places.files.first() {
        bail!("{} is not a folder; name the folders that hold the bare shards", show_path(file));
    }
    let mut set = BareSet::open(places, code, None)?;
    let mut written = Vec::new();
    let result = bare::repair(&mut set, &progress("repairing", Some(0)), &mut written);
    if !json {
        written.iter().try_for_each(say)?;
    } else if result.is_err() {
        written.iter().for_each(warn);
    }
    let checked = result?;
    if json {
        let report = json!({
            "status": if written.is_empty() { "healthy" } else { "repaired" },
            "reason": null,
            "restored": restored(&written),
            "checked_every_byte": checked.spare > 0,
            "spare": checked.spare,
            "ignored": ignored(&set.strangers),
        });
        return say(format_args!("{report:#}")).map(|()| Exit::Success);
    }
    set.strangers.iter().try_for_each(|stranger| say(format_args!("{stranger}; left alone")))?;
    let ending = if written.is_empty() { "; nothing to repair" } else { "" };
    say(format_args!("{}{ending}", assurance(&checked))).map(|()| Exit::Success)
}

fn assurance(checked: &Checked) -> String {
    match checked.spare {
        0 => "no shard was spare, so neither the bytes nor the code could be checked".into(),
        spare => format!("every byte was checked against {}", count(spare as u64, "spare shard")),
    }
}
