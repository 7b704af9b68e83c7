//! Repairs a lost shard file. Each helper is a thread that reads part of its own file and sends one
//! message, and the newcomer sees nothing but the messages.
//!
//! `cargo run -p gf-codes --example threaded_repair [CODE]`

use gf_codes::{Code, Helper, RepairPlan, RepairRequest, Scratch};
use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;
use std::process::{self, ExitCode};
use std::sync::mpsc;
use std::{env, thread};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const OBJECT_LEN: usize = 4 << 20;
const LOST: usize = 1;

/// What runs beside a surviving disk.
fn help(helper: &Helper, path: &Path, shard_len: usize) -> Result<Vec<u8>> {
    let mut file = File::open(path)?;
    let mut read = vec![0; helper.read_len(shard_len)?];
    let mut filled = 0;
    for range in helper.ranges(shard_len)? {
        file.seek(SeekFrom::Start(range.start as u64))?;
        file.read_exact(&mut read[filled..][..range.len()])?;
        filled += range.len();
    }
    if helper.only_copies() {
        return Ok(read);
    }
    let mut message = vec![0; helper.message_len(shard_len)?];
    helper.respond(&read, &mut message, &mut Scratch::new())?;
    Ok(message)
}

/// Starts the helpers, and puts their messages in the plan's order as they arrive.
fn gather(plan: &RepairPlan, folder: &Path, shard_len: usize) -> Result<Vec<Vec<u8>>> {
    let mut messages = vec![Vec::new(); plan.helpers().len()];
    let (network, inbox) = mpsc::channel();
    thread::scope(|scope| {
        for (index, helper) in plan.helpers().iter().enumerate() {
            let (network, path) = (network.clone(), folder.join(helper.shard().to_string()));
            scope.spawn(move || network.send((index, help(helper, &path, shard_len))));
        }
        drop(network);
        for (index, message) in inbox {
            messages[index] = message?;
        }
        Ok(messages)
    })
}

fn store_and_repair(code: &Code, folder: &Path) -> Result<()> {
    let object: Vec<_> = (0..OBJECT_LEN).map(|index| (index % 251 + index / 977) as u8).collect();
    let shard_len = code.shard_len(object.len())?;
    let mut shards = vec![vec![0; shard_len]; code.shards()];
    code.encode(&object, &mut shards)?;
    for (index, shard) in shards.iter().enumerate() {
        fs::write(folder.join(index.to_string()), shard)?;
    }
    let lost_file = folder.join(LOST.to_string());
    fs::remove_file(&lost_file)?;

    let plan = code.plan_repair(&RepairRequest::new(&[LOST]))?;
    let messages = gather(&plan, folder, shard_len)?;
    let mut rebuilt = vec![0; shard_len];
    plan.rebuild(&messages, &mut [&mut rebuilt], &mut Scratch::new())?;
    fs::write(&lost_file, rebuilt)?;
    assert!(fs::read(&lost_file)? == shards[LOST], "the repaired file differs");

    let sent: usize = messages.iter().map(Vec::len).sum();
    let naive = code.min_shards() * shard_len;
    println!("{code}: repaired shard {LOST}, of {shard_len} bytes");
    println!("{} helpers sent {sent} bytes; plain decoding takes {naive}", messages.len());
    Ok(())
}

fn run() -> Result<()> {
    let code = env::args().nth(1).as_deref().unwrap_or("clay:k=10,m=4").parse()?;
    let folder = env::temp_dir().join(format!("gfec-threaded-repair-{}", process::id()));
    fs::create_dir(&folder)?;
    let outcome = store_and_repair(&code, &folder);
    fs::remove_dir_all(&folder)?;
    outcome
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
