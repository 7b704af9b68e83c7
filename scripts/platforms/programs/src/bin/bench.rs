//! Times Reed-Solomon on `simd128`, on the scalar backend and by two peers, and prints a table.

use anyhow::{Context, Result, ensure};
use gf_codes::Code;
use rusty_erasure::{Coder, Matrix, kernels_named};
use std::time::{Duration, Instant};

const SAMPLE: Duration = Duration::from_millis(8);
const ROUNDS: usize = 21;
/// Long enough for the engine to have optimised the loops.
const WARM_UP: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq)]
enum Task {
    Encode,
    /// Shard 0, from the next k.
    Rebuild,
}

/// Does the task on a stripe so many times.
type Work = Box<dyn Fn(&mut [Vec<u8>], u32) -> Result<()>>;

struct Contender {
    name: &'static str,
    /// What it must compute: a row for each target, over the sources.
    rows: Vec<Vec<u8>>,
    work: Work,
}

// Slow arithmetic that shares nothing with any contender.

fn mul(a: u8, b: u8) -> u8 {
    (0..8).filter(|bit| b >> bit & 1 == 1).fold(0, |sum, bit| {
        sum ^ (0..bit).fold(a, |a, _| if a < 0x80 { a << 1 } else { a << 1 ^ 0x1d })
    })
}

fn div(a: u8, b: u8) -> u8 {
    (0..=255).find(|&quotient| mul(quotient, b) == a).expect("b is not zero")
}

fn cauchy(_: u8, shard: u8, data: u8) -> u8 {
    div(1, shard ^ data)
}

fn backblaze(k: u8, shard: u8, data: u8) -> u8 {
    (0..k).filter(|&j| j != data).fold(1, |product, j| mul(product, div(shard ^ j, data ^ j)))
}

fn rows(task: Task, k: usize, m: usize, entry: fn(u8, u8, u8) -> u8) -> Vec<Vec<u8>> {
    let row = |shard| Vec::from_iter((0..k).map(|j| entry(k as u8, shard as u8, j as u8)));
    match task {
        Task::Encode => (k..k + m).map(row).collect(),
        Task::Rebuild => {
            let first = row(k);
            vec![first[1..].iter().chain(&[1]).map(|&entry| div(entry, first[0])).collect()]
        }
    }
}

fn combine(row: &[u8], sources: &[Vec<u8>]) -> Vec<u8> {
    let mut sum = vec![0; sources[0].len()];
    for (&entry, source) in row.iter().zip(sources) {
        let products: [u8; 256] = std::array::from_fn(|byte| mul(entry, byte as u8));
        sum.iter_mut().zip(source).for_each(|(sum, &byte)| *sum ^= products[usize::from(byte)]);
    }
    sum
}

/// The sources and the targets.
fn split(task: Task, k: usize, stripe: &mut [Vec<u8>]) -> (&mut [Vec<u8>], &mut [Vec<u8>]) {
    match task {
        Task::Encode => stripe.split_at_mut(k),
        Task::Rebuild => {
            let (lost, rest) = stripe.split_at_mut(1);
            (&mut rest[..k], lost)
        }
    }
}

fn ours(name: &'static str, task: Task, k: usize, m: usize) -> Result<Contender> {
    let code = format!("rs:{k}+{m}").parse::<Code>()?.with_backend(name.parse()?);
    let work: Work = Box::new(move |stripe, calls| {
        for _ in 0..calls {
            let (data, parity) = stripe.split_at_mut(k);
            match task {
                Task::Encode => code.encode_parity(data, parity)?,
                Task::Rebuild => code.reconstruct(stripe, &[0])?,
            }
        }
        Ok(())
    });
    Ok(Contender { name, rows: rows(task, k, m, cauchy), work })
}

fn tape(task: Task, k: usize, m: usize) -> Result<Contender> {
    let coder = tape_reed_solomon::ReedSolomon::new(k, m)?;
    let present = Vec::from_iter((0..k + m).map(|shard| (1..=k).contains(&shard)));
    let decoder = coder.prepare_decode(&present)?;
    let work: Work = Box::new(move |stripe, calls| {
        if task == Task::Encode {
            let (data, parity) = stripe.split_at_mut(k);
            return Ok((0..calls).try_for_each(|_| coder.encode_sep(data, parity))?);
        }
        let mut shards =
            Vec::from_iter(stripe.iter_mut().map(|it| &mut it[..]).zip(present.clone()));
        for _ in 0..calls {
            shards[0].1 = false;
            decoder.reconstruct_data(&mut shards)?;
        }
        Ok(())
    });
    Ok(Contender { name: "tape-reed-solomon", rows: rows(task, k, m, backblaze), work })
}

/// It rebuilds by encoding with the rebuilding row, which spares it an allocation.
fn rusty(task: Task, k: usize, m: usize) -> Result<Contender> {
    let rows = rows(task, k, m, cauchy);
    let identity = (0..k * k).map(|at| u8::from(at % (k + 1) == 0));
    let matrix = Matrix::from_bytes(k + rows.len(), k, identity.chain(rows.concat()).collect())?;
    let coder = Coder::with_kernels(matrix, kernels_named("simd128").context("no simd128")?)?;
    let work: Work = Box::new(move |stripe, calls| {
        let (sources, targets) = split(task, k, stripe);
        let sources = Vec::from_iter(sources.iter().map(|it| &it[..]));
        let mut targets = Vec::from_iter(targets.iter_mut().map(|it| &mut it[..]));
        Ok((0..calls).try_for_each(|_| coder.encode(&sources, &mut targets))?)
    });
    Ok(Contender { name: "rusty_erasure", rows, work })
}

/// Each contender's median speed, in GB/s of data. They take turns on one stripe.
fn measure(
    contenders: &[Contender],
    task: Task,
    k: usize,
    m: usize,
    len: usize,
) -> Result<Vec<f64>> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut stripe = vec![vec![0; len]; k + m];
    stripe.iter_mut().for_each(|shard| random.fill(shard));
    let mut runs = Vec::new();
    for contender in contenders {
        let sources = split(task, k, &mut stripe).0;
        let expected = Vec::from_iter(contender.rows.iter().map(|row| combine(row, sources)));
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed() < WARM_UP {
            (contender.work)(&mut stripe, 1)?;
            calls += 1;
        }
        let calls = (f64::from(calls) * SAMPLE.div_duration_f64(start.elapsed())).ceil();
        runs.push((contender, expected, calls, Vec::new()));
    }
    for round in 0..ROUNDS {
        for turn in 0..runs.len() {
            let (contender, expected, calls, speeds) = &mut runs[(round + turn) % contenders.len()];
            split(task, k, &mut stripe).1.iter_mut().for_each(|target| target.fill(0xd1));
            let start = Instant::now();
            (contender.work)(&mut stripe, *calls as u32)?;
            speeds.push((k * len) as f64 * *calls / start.elapsed().as_nanos() as f64);
            ensure!(split(task, k, &mut stripe).1 == expected, "{} is wrong", contender.name);
        }
    }
    let median = |(.., mut speeds): (_, _, _, Vec<f64>)| {
        *speeds.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1
    };
    Ok(runs.into_iter().map(median).collect())
}

fn main() -> Result<()> {
    println!(
        "| Task | Code | Shard | `simd128` | `scalar` | tape-reed-solomon | rusty_erasure | Over the faster peer |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    for (name, task) in [("Encode", Task::Encode), ("Rebuild one", Task::Rebuild)] {
        for (k, m) in [(6, 3), (10, 4)] {
            let contenders = [
                ours("simd128", task, k, m)?,
                ours("scalar", task, k, m)?,
                tape(task, k, m)?,
                rusty(task, k, m)?,
            ];
            for kib in [4, 64, 1024] {
                let speeds = measure(&contenders, task, k, m, kib << 10)?;
                let all = String::from_iter(speeds.iter().map(|speed| format!(" {speed:.2} |")));
                let lead = speeds[0] / speeds[2].max(speeds[3]);
                println!("| {name} | {k}+{m} | {kib} KiB |{all} {lead:.2} |");
            }
        }
    }
    Ok(())
}
