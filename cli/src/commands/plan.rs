//! `gfec plan`.

use super::Exit;
use super::input::Input;
use super::output::Output;
use crate::text::{count, heading, say, show_bytes, show_code, show_path, show_shards, table};
use crate::typed::{self, Goal, Shards};
use anyhow::{Context, Result, ensure};
use gf_codes::trace::Scheme;
use gf_codes::{Code, Helper, RepairPlan, RepairRequest};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Arguments {
    /// The code, such as rs:10+4 or clay:k=10,m=4
    #[arg(value_parser = typed::code)]
    code: Code,
    /// The shards to rebuild, such as 3 or 3,5; the first is 0
    #[arg(long, value_name = "SHARDS", required = true, value_parser = typed::shards)]
    lost: Vec<Shards>,
    /// Shards that cannot help, but are not to be rebuilt
    #[arg(long, value_name = "SHARDS", value_parser = typed::shards)]
    down: Vec<Shards>,
    /// The relative cost of a byte from some helpers, such as 0-3=2.5; the others cost 1
    #[arg(long, value_name = "SHARDS=COST", value_parser = typed::cost)]
    cost: Vec<(Shards, f64)>,
    /// What the plan spends least of
    #[arg(long, value_name = "GOAL", value_enum, ignore_case = true, default_value = "network")]
    minimize: Goal,
    /// The shard length for which to give byte ranges [default: about 1 MiB]
    #[arg(long, value_name = "SIZE", value_parser = typed::size)]
    shard_size: Option<u64>,
    /// Reed-Solomon: how long to search for a trace scheme; a million steps take seconds
    #[arg(long, value_name = "STEPS", value_parser = typed::number)]
    search_steps: Option<u64>,
    /// Reed-Solomon: use the scheme in this file in place of a search; once for each lost shard
    #[arg(long, value_name = "FILE")]
    scheme: Vec<PathBuf>,
    /// Reed-Solomon: save the scheme for the one lost shard; - prints the scheme alone
    #[arg(long, value_name = "FILE")]
    export_scheme: Option<PathBuf>,
    /// Replace the exported file if it exists
    #[arg(short, long, requires = "export_scheme")]
    force: bool,
    /// Print the plan as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let code = &arguments.code;
    let shard_len = match arguments.shard_size {
        Some(len) => usize::try_from(len).context("that shard size is too large")?,
        None => model_shard_len(code),
    };
    ensure!(shard_len > 0, "a shard must be at least 1 byte long");
    let mut request = RepairRequest::new(&Shards::join(&arguments.lost))
        .down(&Shards::join(&arguments.down))
        .minimize(arguments.minimize.into());
    for (shards, cost) in &arguments.cost {
        request = shards.0.iter().fold(request, |request, &shard| request.cost(shard, *cost));
    }
    if let Some(steps) = arguments.search_steps {
        request = request.search_steps(steps);
    }
    for path in &arguments.scheme {
        let scheme = load_scheme(path, code);
        request =
            request.scheme(scheme.with_context(|| format!("cannot use {}", show_path(path)))?);
    }
    let plan = code.plan_repair(&request)?;
    if let Some(path) = &arguments.export_scheme {
        let scheme = Scheme::find(code, &request)?;
        if path.as_os_str() == "-" {
            return say(scheme).map(|()| Exit::Success);
        }
        Output::save(path, arguments.force, format!("{scheme}\n").as_bytes())?;
    }
    if arguments.json {
        say(format_args!("{:#}", report(arguments, &plan, shard_len)?))?;
    } else {
        describe(code, &plan, shard_len)?;
    }
    Ok(Exit::Success)
}

fn load_scheme(path: &Path, code: &Code) -> Result<Scheme> {
    const MAX_LEN: u64 = 1 << 20;
    let scheme: Scheme = typed::text_file(&Input::open(path)?.read_up_to(MAX_LEN)?)?.parse()?;
    scheme.check(code)?;
    Ok(scheme)
}

/// About 1 MiB, and divisible however finely a plan cuts it.
pub fn model_shard_len(code: &Code) -> usize {
    (1_usize << 20).next_multiple_of(64 * code.sub_chunks())
}

fn describe(code: &Code, plan: &RepairPlan, shard_len: usize) -> Result<()> {
    let mut rows = vec![heading("helper|reads|sends|how|byte ranges")];
    for helper in plan.helpers() {
        rows.push(vec![
            helper.shard().to_string(),
            format!("{:.3}", helper.read_len(shard_len)? as f64 / shard_len as f64),
            format!("{:.3}", helper.message_len(shard_len)? as f64 / shard_len as f64),
            if helper.only_copies() { "copies" } else { "computes" }.into(),
            show_ranges(helper, shard_len)?,
        ]);
    }
    let cost = plan.cost();
    let both = |name: &str, read: Option<f64>, sent: f64| {
        let read = read.map_or(String::new(), |read| format!("{read:.3}"));
        vec![name.into(), read, format!("{sent:.3}")]
    };
    rows.push(both("total", Some(cost.read), cost.sent));
    rows.push(both("naive repair", Some(cost.naive), cost.naive));
    rows.push(both("cut-set bound", None, cost.cut_set));

    say(format_args!(
        "{}: {} of {}",
        show_code(code),
        count(code.shards() as u64, "shard"),
        count(code.sub_chunks() as u64, "sub-chunk")
    ))?;
    say(format_args!(
        "Repair of {}, in units of one shard. Ranges are for a shard of {}.\n",
        show_shards(plan.lost()),
        show_bytes(shard_len as u64)
    ))?;
    say(table(">>><<", &rows))?;
    say(format_args!(
        "\nIt sends {:.1}% and reads {:.1}% of what naive repair does.",
        100.0 * cost.sent / cost.naive,
        100.0 * cost.read / cost.naive
    ))?;
    say(format_args!(
        "Kernel work: {:.1} multiplies and {:.1} XORs of a shard. Fingerprint: {:016x}.",
        cost.operations.multiplies,
        cost.operations.xors,
        plan.fingerprint()
    ))
}

fn show_ranges(helper: &Helper, shard_len: usize) -> Result<String> {
    const SHOWN: usize = 2;
    let ranges: Vec<_> = helper.ranges(shard_len)?.map(|range| format!("{range:?}")).collect();
    Ok(match ranges.len().saturating_sub(SHOWN) {
        0 | 1 => ranges.join(", "),
        more => format!("{} and {more} more", ranges[..SHOWN].join(", ")),
    })
}

fn report(arguments: &Arguments, plan: &RepairPlan, shard_len: usize) -> Result<Value> {
    let helper = |helper: &Helper| {
        let ranges: Vec<_> =
            helper.ranges(shard_len)?.map(|range| [range.start, range.end]).collect();
        Ok(json!({
            "shard": helper.shard(),
            "read": helper.read_len(shard_len)? as f64 / shard_len as f64,
            "sent": helper.message_len(shard_len)? as f64 / shard_len as f64,
            "only_copies": helper.only_copies(),
            "ranges": ranges,
        }))
    };
    let (code, cost) = (&arguments.code, plan.cost());
    Ok(json!({
        "code": code.to_string(),
        "shards": code.shards(),
        "sub_chunks": code.sub_chunks(),
        "data_sub_chunks": code.data_sub_chunks(),
        "lost": plan.lost(),
        "down": Shards::join(&arguments.down),
        "minimize": arguments.minimize.name(),
        "sent": cost.sent,
        "read": cost.read,
        "naive": cost.naive,
        "cut_set": cost.cut_set,
        "operations": {"multiplies": cost.operations.multiplies, "xors": cost.operations.xors},
        "fingerprint": format!("{:016x}", plan.fingerprint()),
        "shard_size": shard_len,
        "helpers": plan.helpers().iter().map(helper).collect::<Result<Vec<_>>>()?,
    }))
}
