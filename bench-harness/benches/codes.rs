//! Encoding, rebuilding and planning, for one code of each family.

use criterion::{BenchmarkId, Criterion, Throughput};
use gf_codes::{Code, Scratch};

const CODES: [&str; 16] = [
    "rs:10+4",
    "rs:k=10,m=4,matrix=subspace",
    "piggyback:k=10,m=4",
    "less:k=10,m=4",
    "evenodd:k=5",
    "rdp:k=6",
    "star:k=5",
    "xcode:p=7",
    "miser:n=6,k=3",
    "compound:n=14,k=10",
    "pm-msr:n=10,k=5",
    "pm-mbr:n=10,k=5",
    "rbt:n=5,k=3",
    "layered:n=9,k=7,r=3",
    "clay:k=10,m=4",
    "lrc:k=12,l=2,g=2",
];

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for text in CODES {
        match text.parse() {
            Ok(code) => operations(&mut criterion, text, &code),
            Err(error) => eprintln!("skipped {text}: {error}"),
        }
    }
    criterion.final_summary();
}

fn operations(criterion: &mut Criterion, text: &str, code: &Code) {
    let lost: Vec<usize> = (0..code.tolerance()).collect();
    let mut group = criterion.benchmark_group(text);
    group.bench_function("plan", |b| b.iter(|| code.plan_rebuild(&lost, &lost).unwrap()));

    for size in [64_usize << 10, 1 << 20] {
        let sub_chunk_len = (size / code.sub_chunks()).next_multiple_of(64);
        let mut object = vec![0; sub_chunk_len * code.data_sub_chunks()];
        fastrand::Rng::with_seed(1).fill(&mut object);
        let len = sub_chunk_len * code.sub_chunks();
        let mut shards = vec![vec![0; len]; code.shards()];
        code.encode(&object, &mut shards).unwrap();

        group.throughput(Throughput::Bytes(object.len() as u64));
        group.bench_function(BenchmarkId::new("encode", size), |b| {
            b.iter(|| code.encode_in_place(&mut shards).unwrap())
        });
        group.bench_function(BenchmarkId::new("verify", size), |b| {
            b.iter(|| assert!(code.verify(&shards).unwrap()))
        });

        for (name, lost) in [("rebuild-one", &lost[..1]), ("rebuild-most", &lost)] {
            let plan = code.plan_rebuild(lost, lost).unwrap();
            let sources: Vec<_> = plan.sources().iter().map(|&shard| &shards[shard]).collect();
            let (mut rebuilt, mut scratch) = (vec![vec![0; len]; lost.len()], Scratch::new());
            group.throughput(Throughput::Bytes((len * lost.len()) as u64));
            group.bench_function(BenchmarkId::new(name, size), |b| {
                b.iter(|| plan.run(&sources, &mut rebuilt, &mut scratch).unwrap());
            });
        }
    }
    group.finish();
}
