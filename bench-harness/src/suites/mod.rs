//! Which cells there are, and who contends in each.

mod checksums;
mod families;
mod kernels;
mod new_pattern;
mod objects;
mod planning;
mod reed_solomon;
mod session;
mod threads;

use crate::options::Options;
use crate::peers::{Peer, Peers};
use crate::results::{Results, Suite};
use anyhow::Result;
use clap::ValueEnum;
use gf_kernels::Backend;
use session::{Session, Setting};

/// Measures the cells that `options` choose.
pub fn run(options: &Options) -> Result<Results> {
    let backend = options.backend.unwrap_or_else(Backend::best);
    let mut results = Results {
        cpu: cpu_name(),
        threads: std::thread::available_parallelism().map_or(1, usize::from),
        backend: backend.to_string(),
        millis_per_cell: options.time,
        seeds: options.seed.clone(),
        complete: options.is_unfiltered(),
        ..Results::default()
    };
    let peers = Peers::load(options, &mut results.skipped);
    results.peers = peers.all().map(Peer::name).collect();
    let mut session = Session::new(results);

    for &suite in Suite::value_variants().iter().filter(|&&suite| options.wants_suite(suite)) {
        if options.suite.is_empty() {
            eprintln!("measuring {suite}");
        }
        let measure = match suite {
            Suite::Warm => reed_solomon::warm,
            Suite::Cold => reed_solomon::cold,
            Suite::Avx2 => reed_solomon::avx2,
            Suite::Grid => reed_solomon::grid,
            Suite::Small => reed_solomon::small,
            Suite::OffGrid => reed_solomon::off_grid,
            Suite::Backends => reed_solomon::backends,
            Suite::StandIn => reed_solomon::stand_in,
            Suite::NewPattern => new_pattern::run,
            Suite::Checksums => checksums::run,
            Suite::Objects => objects::run,
            Suite::Threads => threads::run,
            Suite::Planning => planning::run,
            Suite::Kernels => kernels::run,
            Suite::Trace
            | Suite::FewSubChunks
            | Suite::Array
            | Suite::Regenerating
            | Suite::Layered
            | Suite::Clay
            | Suite::Lrc => families::run,
        };
        measure(&mut session, Setting::new(suite, options, &peers, backend));
    }
    Ok(session.results)
}

fn cpu_name() -> String {
    let mut system = sysinfo::System::new();
    system.refresh_cpu_list(sysinfo::CpuRefreshKind::nothing());
    let brand =
        system.cpus().first().map(|cpu| cpu.brand().trim()).filter(|brand| !brand.is_empty());
    let brand = brand.unwrap_or(std::env::consts::ARCH);
    cpu_generation().map_or_else(|| brand.to_owned(), |generation| format!("{brand}, {generation}"))
}

/// Virtual machines give one brand to CPUs of many generations.
fn cpu_generation() -> Option<String> {
    let info = std::fs::read_to_string("/proc/cpuinfo").ok()?;
    let value = |wanted: &str| {
        let mut pairs = info.lines().filter_map(|line| line.split_once(':'));
        pairs.find(|(key, _)| key.trim() == wanted).map(|(_, value)| value.trim())
    };
    Some(format!("family {} model {}", value("cpu family")?, value("model")?))
}
