//! The calls that `estimate` traces, on a 10+4 stripe. The argument is the path of ISA-L.
//!
//! Each traced call lies between two `getpid`s and prints its case, its coder and its source bytes.
//! It fails unless every backend gives ISA-L's bytes.

use gf_kernels::{Backend, ByteMap, Gf256, Matrix};
use isal_loader::Library;
use std::error::Error;
use std::hint::black_box;

const K: usize = 10;
const M: usize = 4;
const LEN: usize = 4096;

#[derive(Clone, PartialEq)]
#[repr(align(64))]
struct Shard([u8; LEN]);

fn traced(case: &str, coder: &str, sources: usize, mut call: impl FnMut()) {
    // A first call also looks up symbols and the CPU's features.
    call();
    black_box(std::process::id());
    call();
    black_box(std::process::id());
    println!("{case}\t{coder}\t{}", sources * LEN);
}

fn backends() -> impl Iterator<Item = Backend> {
    Backend::available().filter(|backend| backend.name() != "scalar")
}

fn bytes(shards: &mut [Shard]) -> Vec<&mut [u8]> {
    shards.iter_mut().map(|shard| &mut shard.0[..]).collect()
}

/// With one source, its products are added to the targets, as in an update.
fn multiply(
    isal: &Library,
    case: &str,
    sources: &[&[u8]],
    entries: &[u8],
) -> Result<(), Box<dyn Error>> {
    let (width, rows) = (sources.len(), entries.len() / sources.len());
    let tables = isal.ec_init_tables(width, rows, entries)?;
    let mut expected = vec![Shard([0; LEN]); rows];
    let mut targets = bytes(&mut expected);
    let mut theirs = || match sources {
        [source] => isal.ec_encode_data_update(1, 0, &tables, source, &mut targets).unwrap(),
        _ => isal.ec_encode_data(&tables, sources, &mut targets).unwrap(),
    };
    // Adding twice would leave nothing to compare.
    theirs();
    traced(case, "ISA-L", width, theirs);
    let maps = Vec::from_iter(entries.iter().map(|&entry| ByteMap::from(Gf256::new(entry))));
    for backend in backends() {
        let matrix = Matrix::new(backend, rows, width, &maps)?;
        let mut results = vec![Shard([0; LEN]); rows];
        let mut targets = bytes(&mut results);
        let mut ours = || match sources {
            [_] => matrix.accumulate(sources, &mut targets).unwrap(),
            _ => matrix.apply(sources, &mut targets).unwrap(),
        };
        ours();
        traced(case, backend.name(), width, ours);
        assert!(results == expected, "{case} on {backend}");
    }
    Ok(())
}

fn checksum(isal: &Library, case: &str, slices: &[&[u8]]) {
    let (mut expected, mut results) = (vec![0; slices.len()], vec![0; slices.len()]);
    traced(case, "ISA-L", slices.len(), || {
        for (sum, slice) in expected.iter_mut().zip(slices) {
            *sum = !isal.crc32_iscsi(slice, !*sum).unwrap();
        }
    });
    // It goes by the CPU, whatever the backend.
    traced(case, Backend::best().name(), slices.len(), || {
        gf_kernels::crc32c(slices, &mut results).unwrap();
    });
    assert_eq!(results, expected, "{case}");
}

/// The rows that rebuild these data shards from the first `K` others.
fn rebuilding(isal: &Library, generator: &[u8], lost: &[usize]) -> Result<Vec<u8>, Box<dyn Error>> {
    let present = generator.chunks(K).enumerate().filter(|(shard, _)| !lost.contains(shard));
    let mut present = Vec::from_iter(present.take(K).flat_map(|(_, row)| row).copied());
    let mut inverse = vec![0; K * K];
    isal.gf_invert_matrix(&mut present, &mut inverse, K)?;
    Ok(lost.iter().flat_map(|shard| &inverse[shard * K..][..K]).copied().collect())
}

/// Entry (i, j) of gfec's matrix `subspace`.
fn subspace(i: u8, j: u8) -> u8 {
    let factor = |l: u8| Gf256::new((M as u8 + j) ^ l) * Gf256::new(i ^ l).inverse().unwrap();
    (0..M as u8).filter(|&l| l != i).map(factor).product::<Gf256>().get()
}

fn main() -> Result<(), Box<dyn Error>> {
    let isal = Library::open(std::env::args_os().nth(1).ok_or("no path of ISA-L")?)?;
    let shard = |j: usize| Shard(std::array::from_fn(|at| (at * (at + j) / 3) as u8));
    let shards = Vec::from_iter((0..K + M).map(shard));
    let all = Vec::from_iter(shards.iter().map(|shard| &shard.0[..]));
    let (data, cauchy) = (&all[..K], isal.gf_gen_cauchy1_matrix(K + M, K)?);
    let own = Vec::from_iter((0..M * K).map(|at| subspace((at / K) as u8, (at % K) as u8)));
    let column = Vec::from_iter(cauchy[K * K..].iter().copied().step_by(K));
    let powers = isal.gf_gen_rs_matrix(K + M, K)?;
    multiply(&isal, "Encode, `cauchy`", data, &cauchy[K * K..])?;
    multiply(&isal, "Encode, `subspace`", data, &own)?;
    multiply(&isal, "Encode, `power`", data, &powers[K * K..])?;
    multiply(&isal, "Rebuild one", data, &rebuilding(&isal, &cauchy, &[0])?)?;
    multiply(&isal, "Rebuild two", data, &rebuilding(&isal, &cauchy, &[0, 3])?)?;
    multiply(&isal, "Rebuild four", data, &rebuilding(&isal, &cauchy, &[0, 3, 6, 9])?)?;
    multiply(&isal, "Update", &data[..1], &column)?;
    multiply(&isal, "XOR", data, &[1; K])?;
    checksum(&isal, "CRC32C of 14 shards", &all);
    checksum(&isal, "CRC32C of one", &all[..1]);
    Ok(())
}
