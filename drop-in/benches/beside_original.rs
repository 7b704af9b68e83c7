//! Times the drop-in beside the original with `simd-accel`, and prints a table of ratios.
//!
//! `cargo bench --manifest-path drop-in/Cargo.toml --features original/simd-accel`
//!
//! The two take turns on the same buffers, and a cell is the median ratio of such pairs of samples.
//! Every sample's bytes are checked.

use fastrand::Rng;
use std::time::{Duration, Instant};

const SHAPES: [(usize, usize); 2] = [(10, 4), (32, 32)];
/// The first is about the size of a network packet.
const SHARD_LENS: [usize; 4] = [1 << 10, 4 << 10, 64 << 10, 1 << 20];
const PAIRS: usize = 9;
const SAMPLE: Duration = Duration::from_millis(4);
/// More than either side's cache holds.
const NEW_PATTERNS: usize = 900;

#[derive(Clone, Copy)]
enum Work {
    Encode,
    /// This many shards are rebuilt in their buffers: the same ones each time.
    Repeated(usize),
    /// The same in `Option`s, so that both sides allocate.
    RepeatedInOptions(usize),
    /// As many as there is parity, in a pattern that is not cached.
    New,
}

/// A stripe, and the losses that the calls go through in turn.
struct Bench {
    work: Work,
    data_shards: usize,
    sound: Vec<Vec<u8>>,
    shards: Vec<Vec<u8>>,
    patterns: Vec<Vec<usize>>,
}

/// Defines a function that makes `calls` calls of one crate from pattern `first` on, and gives the
/// seconds for each.
macro_rules! sampler {
    ($name:ident, $library:ident) => {
        fn $name(
            code: &$library::galois_8::ReedSolomon,
            bench: &mut Bench,
            first: usize,
            calls: usize,
        ) -> f64 {
            let patterns =
                bench.patterns.iter().cycle().skip(first % bench.patterns.len()).take(calls);
            patterns.clone().take(1).flatten().for_each(|&lost| bench.shards[lost].fill(0));
            let start = Instant::now();
            match bench.work {
                Work::Encode => patterns.for_each(|_| {
                    let (data, parity) = bench.shards.split_at_mut(bench.data_shards);
                    code.encode_sep(data, parity).unwrap();
                }),
                Work::Repeated(_) | Work::New => {
                    let mut held: Vec<_> =
                        bench.shards.iter_mut().map(|shard| (shard, true)).collect();
                    for lost in patterns {
                        lost.iter().for_each(|&shard| held[shard].1 = false);
                        code.reconstruct(&mut held).unwrap();
                        lost.iter().for_each(|&shard| held[shard].1 = true);
                    }
                }
                Work::RepeatedInOptions(_) => {
                    let mut held: Vec<_> = bench.shards.drain(..).map(Some).collect();
                    for lost in patterns {
                        lost.iter().for_each(|&shard| held[shard] = None);
                        code.reconstruct(&mut held).unwrap();
                    }
                    bench.shards.extend(held.into_iter().flatten());
                }
            }
            let seconds = start.elapsed().as_secs_f64();
            assert!(bench.shards == bench.sound, "{} gave wrong bytes", stringify!($library));
            seconds / calls as f64
        }
    };
}

sampler!(sample_ours, reed_solomon_erasure);
sampler!(sample_original, original);

fn patterns(work: Work, (k, m): (usize, usize), random: &mut Rng) -> Vec<Vec<usize>> {
    let (size, count) = match work {
        Work::Encode => return vec![(k..k + m).collect()],
        Work::Repeated(size) | Work::RepeatedInOptions(size) => (size, 1),
        Work::New => (m, NEW_PATTERNS),
    };
    let (mut patterns, mut shards) = (Vec::new(), Vec::from_iter(0..k + m));
    while patterns.len() < count {
        random.shuffle(&mut shards);
        let mut lost = shards[..size].to_vec();
        lost.sort_unstable();
        if !patterns.contains(&lost) {
            patterns.push(lost);
        }
    }
    patterns
}

/// The original's time over the drop-in's.
fn ratio(work: Work, (k, m): (usize, usize), len: usize) -> f64 {
    let ours = reed_solomon_erasure::galois_8::ReedSolomon::new(k, m).unwrap();
    let theirs = original::galois_8::ReedSolomon::new(k, m).unwrap();
    let random = &mut Rng::with_seed(1);
    let patterns = patterns(work, (k, m), random);
    let mut sound = vec![vec![0; len]; k + m];
    sound.iter_mut().for_each(|shard| random.fill(shard));
    theirs.encode(&mut sound).unwrap();
    let bench = &mut Bench { work, data_shards: k, shards: sound.clone(), sound, patterns };

    sample_ours(&ours, bench, 0, 1);
    let calls = (SAMPLE.as_secs_f64() / sample_original(&theirs, bench, 0, 1)).ceil() as usize;
    let (mut ratios, mut used) = (Vec::new(), Vec::new());
    for first in (0..PAIRS).map(|pair| 1 + pair * calls) {
        // Speed depends on where the shards lie, so each pair gets new ones.
        used.push(std::mem::replace(&mut bench.shards, bench.sound.clone()));
        let original = sample_original(&theirs, bench, first, calls);
        ratios.push(original / sample_ours(&ours, bench, first, calls));
    }
    ratios.sort_by(f64::total_cmp);
    ratios[PAIRS / 2]
}

fn main() {
    println!("Times as fast as the original, on {}:\n", gf_kernels::Backend::from_env().unwrap());
    println!(
        "| Code | Shard | Encode | 1 lost | m/2 lost | m lost | m lost, `Option`s | m lost, new |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    for (k, m) in SHAPES {
        for len in SHARD_LENS {
            let [one, half, all] = [1, m / 2, m].map(Work::Repeated);
            let cells = [Work::Encode, one, half, all, Work::RepeatedInOptions(m), Work::New]
                .map(|work| format!("{:.1}", ratio(work, (k, m), len)));
            println!("| {k}+{m} | {} KiB | {} |", len >> 10, cells.join(" | "));
        }
    }
}
