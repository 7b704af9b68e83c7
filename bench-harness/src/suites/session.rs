//! What every suite needs: the setting of a cell, and the results that it is added to.

use crate::measure::{Arena, Contender, Effort, Footprint, measure};
use crate::options::Options;
use crate::ours::{self, ReedSolomon};
use crate::peers::{Instructions, Peer, Peers};
use crate::results::{Cache, Cell, Layout, Operation, Results, Role, Suite};
use crate::work::{Encoder, KIB, MIB, Shape, Size, shape};
use anyhow::Result;
use gf_kernels::Backend;
use std::time::Duration;

pub const COMMON_SHAPES: &[Shape] = &[shape(6, 3), shape(8, 4), shape(10, 4), shape(12, 4)];
pub const COMMON_SIZES: &[usize] = &[4 * KIB, 64 * KIB, MIB];
pub const DEFAULT_MATRIX: &[&str] = &["cauchy"];
pub const WARM: &[Cache] = &[Cache::Warm];

/// What the layout `split` cuts into shards.
const BLOCKS: [usize; 2] = [MIB, 4 * MIB];

/// Where a cell is measured, and beside whom.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub suite: Suite,
    pub options: &'a Options,
    pub peers: &'a Peers,
    pub backend: Backend,
    pub layout: Layout,
    cache: Cache,
    object_len: Option<usize>,
}

impl<'a> Setting<'a> {
    pub fn new(suite: Suite, options: &'a Options, peers: &'a Peers, backend: Backend) -> Self {
        let (layout, cache) = Default::default();
        Self { suite, options, peers, backend, layout, cache, object_len: None }
    }

    /// The same setting on each backend, or on the one that was asked for.
    pub fn on_each_backend(self) -> impl Iterator<Item = Self> {
        Backend::available()
            .filter(move |&backend| self.options.backend.is_none_or(|wanted| wanted == backend))
            .map(move |backend| Self { backend, ..self })
    }

    /// The same setting in each of these layouts and states of the cache, or in those asked for.
    pub fn placed(self, layouts: &[Layout], caches: &[Cache]) -> Vec<Self> {
        let layouts = self.options.layouts(layouts);
        let each = |cache| layouts.iter().map(move |&layout| Self { layout, cache, ..self });
        self.options.caches(caches).into_iter().flat_map(each).collect()
    }

    pub fn is_in(self, cache: Cache) -> bool {
        self.cache == cache
    }

    /// The same setting for cells whose shard length comes from `size`.
    pub fn sized(self, size: Size) -> Self {
        Self { object_len: size.object_len(), ..self }
    }

    /// Each shape and shard length, or those asked for. The layout `split` has lengths of its own.
    pub fn stripes(self, shapes: &[Shape], lens: &[usize]) -> Vec<(Self, Shape, usize)> {
        let sizes = match self.layout {
            Layout::Split => self.options.objects(&BLOCKS),
            _ => self.options.sizes(lens).into_iter().map(Size::Shard).collect(),
        };
        let each = |shape: Shape| {
            sizes.iter().map(move |&size| (self.sized(size), shape, size.shard_len(shape.k)))
        };
        self.options.shapes(shapes).into_iter().flat_map(each).collect()
    }

    /// What each peer offers with the instructions of this backend, if peers can be held to them.
    pub fn offers<T>(
        self,
        offer: impl Fn(&'a dyn Peer, Instructions) -> Result<Option<T>>,
    ) -> Result<Vec<T>> {
        let kind = match self.backend.name() {
            _ if self.backend == Backend::best() => Instructions::Best,
            // No peer can be held to NEON without SHA3, and more can only favour it.
            "neon" => Instructions::Best,
            "avx2" => Instructions::Avx2,
            "ssse3" => Instructions::Ssse3,
            "scalar" => Instructions::Scalar,
            _ => return Ok(Vec::new()),
        };
        self.peers.each(|peer| offer(peer, kind))
    }

    pub fn peer_encoders(self, shape: Shape) -> Result<Vec<Encoder<'a>>> {
        self.offers(|peer, kind| peer.encoder(shape, kind))
    }
}

/// The results so far.
pub struct Session {
    arena: Arena,
    pub results: Results,
}

impl Session {
    pub fn new(results: Results) -> Self {
        Self { arena: Arena::default(), results }
    }

    /// Measures one cell, unless the filters leave it out or leave nothing of gfec's in it. A
    /// failure is recorded, and the run goes on.
    pub fn cell<'a>(
        &mut self,
        setting: Setting,
        operation: Operation,
        shape: Shape,
        footprint: Footprint,
        contenders: impl FnOnce() -> Result<Vec<Contender<'a>>>,
    ) -> Option<&mut Cell> {
        let Setting { suite, options, backend, layout, cache, object_len, .. } = setting;
        if !options.wants(operation) {
            return None;
        }
        let effort = Effort { seeds: &options.seed, budget: Duration::from_millis(options.time) };
        let (footprint, shard_len) = (Footprint { layout, cache, ..footprint }, footprint.len);
        let measured = match contenders() {
            Ok(all) if all.iter().all(|contender| contender.role != Role::Ours) => return None,
            Ok(mut all) => measure(&mut all, &mut self.arena, footprint, effort),
            Err(error) => Err(error),
        };
        match measured {
            Ok(timings) => Some(self.results.cells.push_mut(Cell {
                suite,
                operation,
                shape: shape.to_string(),
                shard_len,
                object_len,
                layout,
                cache,
                backend: backend.to_string(),
                sent: None,
                timings,
            })),
            Err(error) => {
                let place = format!("{suite} {operation} {shape} {shard_len} B {layout} {cache}");
                self.results.failed.push(format!("{place} on {backend}: {error:#}"));
                None
            }
        }
    }

    /// The value, or else a note that `what` was skipped and why.
    pub fn or_skip<T>(&mut self, what: &str, found: Result<T>) -> Option<T> {
        found.inspect_err(|error| self.skip(what, &format!("{error:#}"))).ok()
    }

    pub fn skip(&mut self, what: &str, why: &str) {
        let line = format!("{what}: {why}");
        if !self.results.skipped.contains(&line) {
            self.results.skipped.push(line);
        }
    }

    /// A code for each of the `usual` matrices, or of those asked for, that has this shape.
    pub fn reed_solomon(
        &mut self,
        setting: Setting,
        Shape { k, m }: Shape,
        usual: &[&'static str],
    ) -> Vec<ReedSolomon> {
        let build = |matrix| {
            let text = format!("rs:k={k},m={m},matrix={matrix}");
            Some(ReedSolomon {
                matrix,
                code: self.or_skip(&text, ours::code(&text, setting.backend))?,
            })
        };
        setting.options.matrices(usual).into_iter().filter_map(build).collect()
    }
}
