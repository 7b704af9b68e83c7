//! Which cells there are, and who contends in each.

mod checksums;
mod cpu;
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
        cpu: cpu::name(),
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
