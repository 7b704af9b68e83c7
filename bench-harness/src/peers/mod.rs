//! The other erasure coders, each given its fastest fair call: prepared once, buffers reused.

#[cfg(feature = "peers")]
mod clay_codes;
#[cfg(feature = "peers")]
mod crc_fast;
mod inverting;
pub mod isal;
#[cfg(feature = "peers")]
mod reed_solomon_erasure;
#[cfg(feature = "peers")]
mod reed_solomon_simd;
#[cfg(feature = "peers")]
mod rusty_erasure;
#[cfg(feature = "peers")]
mod tape_reed_solomon;

use crate::measure::Contender;
use crate::options::Options;
use crate::results::{Layout, Operation};
use crate::work::{Checksummer, Encoder, Rebuilder, Shape, Work};
use anyhow::Result;

/// The instructions that peers may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instructions {
    /// Whatever each picks for this CPU.
    Best,
    Avx2,
    Ssse3,
    Scalar,
}

/// A library. Each method gives nothing for work that the library does not offer.
pub trait Peer {
    /// Its name and version.
    fn name(&self) -> String;

    /// Its Reed-Solomon call for any shape.
    fn reed_solomon(&self, _: Work, _: Instructions) -> Result<Option<Contender<'_>>> {
        Ok(None)
    }

    /// Whether it is ever the fastest on common shapes. The largest suites time only those.
    fn is_front_runner(&self) -> bool {
        false
    }

    /// A front runner's encoding, as one step of a longer job.
    fn encoder(&self, _: Shape, _: Instructions) -> Result<Option<Encoder<'_>>> {
        Ok(None)
    }

    /// Its rebuilding of losses that it has not met before.
    fn rebuilder(&self, _: Shape, _len: usize, _: Instructions) -> Result<Option<Rebuilder<'_>>> {
        Ok(None)
    }

    /// Its CRC32C.
    fn checksummer(&self) -> Option<Checksummer<'_>> {
        None
    }

    /// Its special call to encode two parities, which is MDS too.
    fn raid6(&self, _: Work, _: Layout, _: Instructions) -> Result<Option<Contender<'_>>> {
        Ok(None)
    }

    /// Its Clay code with `d` helpers, on a copy of `object`.
    fn clay(
        &self,
        _: Operation,
        _: Shape,
        _d: usize,
        _object: &[u8],
    ) -> Result<Option<Contender<'_>>> {
        Ok(None)
    }
}

/// The peers that are present and wanted.
#[derive(Default)]
pub struct Peers {
    pub isal: Option<isal::Isal>,
    crates: Vec<Box<dyn Peer>>,
}

impl Peers {
    /// Adds to `skipped` a line for each peer that is absent.
    #[cfg(feature = "peers")]
    pub fn load(options: &Options, skipped: &mut Vec<String>) -> Self {
        let mut crates: Vec<Box<dyn Peer>> = vec![
            Box::new(rusty_erasure::RustyErasure),
            Box::new(tape_reed_solomon::TapeReedSolomon),
            Box::new(reed_solomon_simd::ReedSolomonSimd),
            Box::new(clay_codes::ClayCodes),
            Box::new(crc_fast::CrcFast),
        ];
        if reed_solomon_erasure::runs_here() {
            crates.push(Box::new(reed_solomon_erasure::ReedSolomonErasure));
        } else {
            skipped
                .push("reed-solomon-erasure: it is compiled for AVX2, which this CPU lacks".into());
        }
        skipped.extend(tape_reed_solomon::absence().map(String::from));
        crates.retain(|peer| options.wants_peer(&peer.name()));
        let isal = isal::Isal::open(&options.isal)
            .inspect_err(|error| skipped.push(format!("ISA-L: {error}")))
            .ok()
            .filter(|isal| options.wants_peer(&isal.name()));
        Self { isal, crates }
    }

    /// Adds to `skipped` a line for each peer that is absent.
    #[cfg(not(feature = "peers"))]
    pub fn load(_: &Options, skipped: &mut Vec<String>) -> Self {
        skipped.push("every peer: built without `--features peers`".into());
        Self::default()
    }

    pub fn all(&self) -> impl Iterator<Item = &dyn Peer> {
        let isal = self.isal.iter().map(|isal| isal as &dyn Peer);
        isal.chain(self.crates.iter().map(Box::as_ref))
    }

    /// What each peer offers, where it does.
    pub fn each<'a, T>(
        &'a self,
        offer: impl Fn(&'a dyn Peer) -> Result<Option<T>>,
    ) -> Result<Vec<T>> {
        self.all().filter_map(|peer| offer(peer).transpose()).collect()
    }
}

/// A crate's name and the exact version that the manifest asks for.
#[cfg(feature = "peers")]
fn with_version(name: &str) -> String {
    let prefix = format!("{name} = {{ version = \"=");
    let manifest = include_str!("../../Cargo.toml");
    let version = manifest.lines().find_map(|line| line.strip_prefix(&prefix)?.split('"').next());
    format!("{name} {}", version.unwrap_or("(unknown version)"))
}

/// A stripe for a rebuild in place: the lost shards, those present, then empty slots up to `n`.
#[cfg(feature = "peers")]
fn with_presence(stripe: crate::measure::Stripe<'_>, n: usize) -> Vec<(&mut [u8], bool)> {
    let lost = stripe.outputs.into_iter().map(|shard| (shard, false));
    let present = stripe.inputs.into_iter().map(|shard| (shard, true));
    lost.chain(present).chain(std::iter::repeat_with(Default::default)).take(n).collect()
}

/// Each shard, and whether it is present.
#[cfg(feature = "peers")]
fn flagged<'a>(shards: &'a mut [&mut [u8]], lost: &[usize]) -> Vec<(&'a mut [u8], bool)> {
    let mut flagged = Vec::from_iter(shards.iter_mut().map(|shard| (&mut **shard, true)));
    lost.iter().for_each(|&shard| flagged[shard].1 = false);
    flagged
}

#[cfg(all(test, feature = "peers"))]
mod tests {
    #[test]
    fn versions_come_from_the_manifest() {
        assert!(super::with_version("clay-codes").starts_with("clay-codes 0.2."));
    }
}
