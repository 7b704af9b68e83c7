//! Which cells there are, and who contends in each.

mod families;
mod kernels;
mod planning;
mod reed_solomon;

use crate::measure::{Arena, Contender, Layout, measure};
use crate::options::Options;
use crate::peers::{Instructions, Peer, Peers};
use crate::report::size;
use crate::results::{Cell, Operation, Results, Suite};
use crate::roof::{self, Roof};
use crate::work::{Shape, Work};
use anyhow::Result;
use clap::ValueEnum;
use gf_kernels::Backend;
use std::time::Duration;

/// Measures the cells that `options` choose.
pub fn run(options: &Options) -> Result<Results> {
    let backend = options.backend.unwrap_or_else(Backend::best);
    let mut results = Results {
        cpu: cpu_name(),
        threads: std::thread::available_parallelism().map_or(1, usize::from),
        backend: backend.to_string(),
        millis_per_cell: options.time,
        complete: options.is_unfiltered(),
        ..Results::default()
    };
    let peers = Peers::load(options, &mut results.skipped);
    results.peers = peers.all().map(Peer::name).collect();
    let mut session = Session { arena: Arena::default(), results };

    for &suite in Suite::value_variants().iter().filter(|&&suite| options.wants_suite(suite)) {
        if options.suite.is_empty() {
            eprintln!("measuring {suite}");
        }
        let setting = Setting { suite, options, peers: &peers, backend };
        let session = &mut session;
        match suite {
            Suite::Grid => reed_solomon::grid(session, setting),
            Suite::Small => reed_solomon::small(session, setting),
            Suite::Cold => reed_solomon::cold(session, setting),
            Suite::OffGrid => reed_solomon::off_grid(session, setting),
            Suite::Threads => reed_solomon::threads(session, setting),
            Suite::Backends => reed_solomon::backends(session, setting),
            Suite::StandIn => reed_solomon::stand_in(session, setting),
            Suite::Planning => planning::run(session, setting),
            Suite::Kernels => kernels::run(session, setting),
            Suite::Trace
            | Suite::Array
            | Suite::Regenerating
            | Suite::Layered
            | Suite::Clay
            | Suite::Lrc => families::run(session, setting),
        }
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

/// What all the cells of a suite have in common.
#[derive(Clone, Copy)]
struct Setting<'a> {
    suite: Suite,
    options: &'a Options,
    peers: &'a Peers,
    backend: Backend,
}

impl<'a> Setting<'a> {
    /// The same setting on each backend, or on the one that was asked for.
    fn on_each_backend(self) -> impl Iterator<Item = Self> {
        Backend::available()
            .filter(move |&backend| self.options.backend.is_none_or(|wanted| wanted == backend))
            .map(move |backend| Self { backend, ..self })
    }

    /// What makes a peer the equal of this backend, if peers can be held to it.
    fn instructions(self) -> Option<Instructions> {
        match self.backend.name() {
            _ if self.backend == Backend::best() => Some(Instructions::Best),
            "avx2" => Some(Instructions::Avx2),
            "ssse3" => Some(Instructions::Ssse3),
            "scalar" => Some(Instructions::Scalar),
            _ => None,
        }
    }

    fn reed_solomon_peers(self, work: Work) -> Result<Vec<Contender<'a>>> {
        let Some(kind) = self.instructions() else { return Ok(Vec::new()) };
        self.peers.each(|peer| peer.reed_solomon(work, kind))
    }

    fn roof_loops(self, layout: Layout) -> Result<Vec<Roof<'a>>> {
        let isal = self.peers.isal.as_ref().zip(self.instructions());
        roof::loops(self.backend, isal.and_then(|(isal, kind)| isal.library(kind)), layout)
    }

    fn roofs(self, layout: Layout, bytes: usize) -> Result<Vec<Contender<'a>>> {
        Ok(self.roof_loops(layout)?.into_iter().map(|roof| roof.contender(bytes)).collect())
    }
}

/// The results so far.
struct Session {
    arena: Arena,
    results: Results,
}

impl Session {
    /// Measures one cell, unless the filters leave it out. A failure is recorded, and the run goes on.
    fn cell<'a>(
        &mut self,
        setting: Setting,
        operation: Operation,
        shape: Shape,
        layout: Layout,
        contenders: impl FnOnce() -> Result<Vec<Contender<'a>>>,
    ) -> Option<&mut Cell> {
        let Setting { suite, options, backend, .. } = setting;
        if !options.wants(operation) {
            return None;
        }
        let budget = Duration::from_millis(options.time);
        match contenders()
            .and_then(|mut all| measure(&mut all, &mut self.arena.buffers(layout), budget))
        {
            Ok(timings) => {
                let (shape, backend) = (shape.to_string(), backend.to_string());
                let cell = Cell {
                    suite,
                    operation,
                    shape,
                    shard_len: layout.len,
                    backend,
                    sent: None,
                    timings,
                };
                self.results.cells.push(cell);
                self.results.cells.last_mut()
            }
            Err(error) => {
                let place =
                    format!("{suite} {operation} {shape} {} on {backend}", size(layout.len));
                self.results.failed.push(format!("{place}: {error:#}"));
                None
            }
        }
    }

    /// The value, or else a note that `what` was skipped and why.
    fn or_skip<T>(&mut self, what: &str, found: Result<T>) -> Option<T> {
        let note = |error: &anyhow::Error| {
            let line = format!("{what}: {error:#}");
            if !self.results.skipped.contains(&line) {
                self.results.skipped.push(line);
            }
        };
        found.inspect_err(note).ok()
    }
}
