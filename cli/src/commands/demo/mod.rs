//! `gfec demo`: every family at work on a real file, in memory.

mod exact;
mod functional;
mod repair;

use super::Exit;
use super::input::Input;
use crate::store::Aligned;
use crate::text::{heading, say, show_bytes, show_code, show_path, table};
use crate::typed;
use anyhow::{Context, Result, ensure};
use gf_codes::functional::FunctionalCode;
use gf_codes::{Backend, Code, Minimize};
use repair::Repair;
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// More would show nothing new, and every code goes over all of it.
const MAX_LEN: u64 = 64 << 20;

/// One code of each family, with 14 shards of which 4 may be lost where the family allows.
const SHOWCASE: [(&str, &str); 17] = [
    ("Reed-Solomon, trace", "rs:10+4"),
    ("piggyback, one way", "piggyback:10+4,ways=1"),
    ("piggyback, two ways", "piggyback:k=10,m=4"),
    ("LESS", "less:k=10,m=4"),
    ("locally repairable", "lrc:k=12,l=2,g=2"),
    ("Clay", "clay:k=10,m=4"),
    ("compound", "compound:k=10,m=4"),
    ("MISER", "miser:k=4,m=4"),
    ("symbol extension", "extension:k=4,m=2"),
    ("product-matrix MSR", "pm-msr:k=5,m=5"),
    ("product-matrix MBR", "pm-mbr:k=10,m=4"),
    ("repair-by-transfer", "rbt:k=10,m=4"),
    ("layered", "layered:n=9,k=7,r=3"),
    ("EVENODD", "evenodd:k=5"),
    ("RDP", "rdp:k=6"),
    ("X-code", "xcode:p=7"),
    ("STAR", "star:k=5"),
];

#[derive(clap::Args)]
pub struct Arguments {
    /// The file to encode, or - for standard input [default: this program]
    file: Option<PathBuf>,
    /// A code to show, in place of one from every family; may be repeated
    #[arg(short, long, value_parser = typed::code)]
    code: Vec<Code>,
}

/// What was measured of one code.
#[derive(Default)]
struct Outcome {
    shards: usize,
    tolerance: usize,
    /// Stored bytes for each byte of the file.
    overhead: f64,
    /// The helpers' mean traffic to repair one shard, as a share of the data that it protects.
    sent: f64,
    read: f64,
    /// Bytes of data encoded, and bytes of shard rebuilt, in a second.
    encode_speed: f64,
    repair_speed: f64,
}

impl Outcome {
    /// Adds one shard's repair to the means. `data_len` is what its stripe holds.
    fn count(&mut self, repair: &Repair, data_len: f64) {
        self.sent += repair.bytes_sent() as f64 / data_len / self.shards as f64;
        self.read += repair.bytes_read() as f64 / data_len / self.shards as f64;
    }
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let backend = Backend::from_env()?;
    let path = match &arguments.file {
        Some(path) => path.clone(),
        None => std::env::current_exe().context("cannot find this program; name a file")?,
    };
    let mut object = Input::open(&path)?.read_up_to(MAX_LEN + 1)?;
    let part = if object.len() as u64 > MAX_LEN { "the first " } else { "" };
    object.truncate(MAX_LEN as usize);
    say(format_args!("File:    {}, {part}{}", show_path(&path), show_bytes(object.len() as u64)))?;
    let note =
        if cfg!(debug_assertions) { " (a debug build: use --release for speed)" } else { "" };
    say(format_args!("Backend: {backend}{note}\n"))?;
    if object.is_empty() {
        say("The file is empty, so its shards are too, and there is nothing to measure.")?;
        return Ok(Exit::Success);
    }

    let mut rows = vec![
        heading("|||can|storage|repair|repair|encode|repair"),
        heading("family|code|shards|lose|overhead|traffic|reads|GB/s|GB/s"),
    ];
    if arguments.code.is_empty() {
        rows.extend(showcase(&object)?);
        say(table("<<>>>>>>>", &rows))?;
    } else {
        for code in &arguments.code {
            let text = show_code(code);
            rows.push(row(
                "",
                &text,
                &exact::try_out(code, Minimize::Network, &object).context(text.clone())?,
            ));
        }
        rows.iter_mut().for_each(|row| drop(row.remove(0)));
        say(table("<>>>>>>>", &rows))?;
    }
    say("
Each code repaired every shard from its helpers' messages alone, and decoded the file with as
many shards gone as it can lose. Every byte matched.
Traffic and reads: what the helpers send and read for one shard, on average, as a share of the file.
GB/s: data encoded and shard bytes rebuilt, on one core, with the helpers' work included.")?;
    Ok(Exit::Success)
}

fn showcase(object: &[u8]) -> Result<Vec<Vec<String>>> {
    let plain = [("Reed-Solomon, plain", "rs:10+4", Minimize::Disk)];
    let best = SHOWCASE.map(|(family, text)| (family, text, Minimize::Network));
    let mut rows = Vec::new();
    for (family, text, minimize) in plain.into_iter().chain(best) {
        let outcome = exact::try_out(&text.parse()?, minimize, object).context(text)?;
        rows.push(row(family, text, &outcome));
    }
    for (family, parameters, code) in [
        ("hybrid", "(n=10, k=5, d=6)", FunctionalCode::hybrid(10, 5)?),
        ("functional", "(n=10, k=5, d=9)", FunctionalCode::random(10, 5, 9, 7, 1)?),
    ] {
        rows.push(row(family, parameters, &functional::try_out(&code, object).context(family)?));
    }
    Ok(rows)
}

fn row(family: &str, code: &str, outcome: &Outcome) -> Vec<String> {
    vec![
        family.into(),
        code.into(),
        outcome.shards.to_string(),
        outcome.tolerance.to_string(),
        format!("{:.2}x", outcome.overhead),
        format!("{:.1}%", 100.0 * outcome.sent),
        format!("{:.1}%", 100.0 * outcome.read),
        format!("{:.1}", outcome.encode_speed / 1e9),
        format!("{:.1}", outcome.repair_speed / 1e9),
    ]
}

/// The median speed of `work`, which handles `len` bytes, over a few hundredths of a second.
fn speed(len: usize, mut work: impl FnMut() -> Result<()>) -> Result<f64> {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 3 || start.elapsed() < Duration::from_millis(25) {
        let before = Instant::now();
        work()?;
        times.push(before.elapsed());
    }
    times.sort();
    Ok(len as f64 / times[times.len() / 2].as_secs_f64().max(1e-9))
}

/// The shards, without `lost` of them in a row.
fn survivors(shards: &[Aligned], first_lost: usize, lost: usize) -> Vec<Option<&Aligned>> {
    let mut survivors: Vec<_> = shards.iter().map(Some).collect();
    (first_lost..first_lost + lost).for_each(|shard| survivors[shard % shards.len()] = None);
    survivors
}

fn check_same(what: &str, got: &[u8], expected: &[u8]) -> Result<()> {
    ensure!(got == expected, "{what} differs from the original");
    Ok(())
}
