//! The kernels, on every backend that this CPU can run.

use criterion::{BenchmarkId, Criterion, Throughput};
use gf_kernels::{Backend, ByteMap, Gf256, Matrix};

const SOURCES: usize = 10;
const TARGETS: usize = 4;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for backend in Backend::available() {
        for len in [256, 4 << 10, 1 << 20] {
            kernels(&mut criterion, backend, len);
        }
    }
    criterion.final_summary();
}

fn kernels(criterion: &mut Criterion, backend: Backend, len: usize) {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut data = vec![0; SOURCES * len];
    rng.fill(&mut data);
    let sources: Vec<&[u8]> = data.chunks(len).collect();
    let mut targets = vec![vec![0; len]; TARGETS];
    let entries: Vec<ByteMap> =
        (0..SOURCES * TARGETS).map(|_| Gf256::new(rng.u8(2..)).into()).collect();
    let matrix = Matrix::new(backend, TARGETS, SOURCES, &entries).unwrap();
    let id = |name: &str| BenchmarkId::new(name, len);

    let mut group = criterion.benchmark_group(backend.name());
    group.throughput(Throughput::Bytes(len as u64));
    group.bench_function(id("multiply"), |b| {
        b.iter(|| backend.mul(entries[0], sources[0], &mut targets[0]).unwrap())
    });
    group.bench_function(id("multiply-add"), |b| {
        b.iter(|| backend.mul_add(entries[0], sources[0], &mut targets[0]).unwrap());
    });
    group.throughput(Throughput::Bytes(data.len() as u64));
    group.bench_function(id("xor"), |b| b.iter(|| backend.xor(&sources, &mut targets[0]).unwrap()));
    group.bench_function(id("accumulate"), |b| {
        b.iter(|| matrix.accumulate(&sources, &mut targets).unwrap())
    });
    group.bench_function(id("dense"), |b| b.iter(|| matrix.apply(&sources, &mut targets).unwrap()));
    matrix.apply(&sources, &mut targets).unwrap();
    group.bench_function(id("compare"), |b| {
        b.iter(|| assert!(matrix.matches(&sources, &targets).unwrap()))
    });
    group.finish();
}
