//! A computation from some whole shards to others, planned once and run many times.

use super::compile::Wiring;
use super::execute::{execute, execute_with_checksums, inputs, outputs};
use super::scratch::Scratch;
use super::steps::Pruned;
use crate::error::{Error, Result};
use crate::stripe::position::Position;
use crate::stripe::shape::{MAX_SHARDS, sub_chunk_len};
use gf_kernels::{Backend, Batch, Mode, Slot};
use std::fmt;
use std::sync::Arc;

/// Computes some shards from others, in one place. Immutable, cheap to clone, `Send` and `Sync`.
///
/// ```
/// use gf_codes::{Code, Scratch};
///
/// let code: Code = "rs:2+2".parse()?;
/// let mut shards = [[0; 4]; 4];
/// code.encode(b"abcdefgh", &mut shards)?;
///
/// // Shards 0 and 2 are gone, and only shard 0 is wanted.
/// let plan = code.plan_rebuild(&[0, 2], &[0])?;
/// let sources: Vec<_> = plan.sources().iter().map(|&shard| shards[shard]).collect();
/// let mut rebuilt = [[0; 4]];
/// plan.run(&sources, &mut rebuilt, &mut Scratch::new())?;
/// assert_eq!(&rebuilt[0], b"abcd");
/// # Ok::<(), gf_codes::Error>(())
/// ```
#[derive(Clone)]
pub struct Plan(Arc<Compiled>);

struct Compiled {
    batch: Batch,
    sources: Vec<usize>,
    targets: Vec<usize>,
    sub_chunks: usize,
    operations: Operations,
}

/// The kernel work in a plan, in passes over one shard's length: 10+4 Reed-Solomon encodes with 40
/// multiplies. The kernels may need fewer, where they find structure in the coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Operations {
    /// Terms that are multiplied by a coefficient and added to a sum.
    pub multiplies: f64,
    /// Terms that are added to a sum as they are, and an encoder's copies.
    pub xors: f64,
}

impl Operations {
    pub(crate) fn of<'a>(
        programs: impl IntoIterator<Item = &'a Pruned>,
        sub_chunks: usize,
    ) -> Self {
        let counts = programs.into_iter().map(Pruned::operations);
        let (multiplies, xors) =
            counts.fold((0, 0), |sum, count| (sum.0 + count.0, sum.1 + count.1));
        Self {
            multiplies: multiplies as f64 / sub_chunks as f64,
            xors: xors as f64 / sub_chunks as f64,
        }
    }
}

impl Plan {
    /// `sources` rises and covers what `program` reads; its results are the sub-chunks of `targets`.
    pub(crate) fn new(
        backend: Backend,
        program: &Pruned,
        sources: Vec<usize>,
        targets: Vec<usize>,
        sub_chunks: usize,
        mode: Mode,
    ) -> Result<Self> {
        let sizes = vec![sub_chunks; sources.len().max(targets.len())];
        let mut buffer_of = [0u8; MAX_SHARDS];
        sources.iter().enumerate().for_each(|(buffer, &shard)| buffer_of[shard] = buffer as u8);
        let wiring = Wiring {
            inputs: &sizes[..sources.len()],
            outputs: &sizes[..targets.len()],
            source: &|at: Position| Slot::Input(buffer_of[at.shard].into(), at.sub_chunk),
            target: &|result| Slot::Output(result / sub_chunks, result % sub_chunks),
            mode,
        };
        let batch = program.compile(backend, &wiring)?;
        let operations = Operations::of([program], sub_chunks);
        Ok(Self(Arc::new(Compiled { batch, sources, targets, sub_chunks, operations })))
    }

    /// The shards that the plan reads, in rising order.
    pub fn sources(&self) -> &[usize] {
        &self.0.sources
    }

    /// The shards that the plan writes, in the order in which they were asked for.
    pub fn targets(&self) -> &[usize] {
        &self.0.targets
    }

    /// The work in one run.
    pub fn operations(&self) -> Operations {
        self.0.operations
    }

    /// Reads `sources` and overwrites `targets`, which hold the shards that the methods of those
    /// names list, in that order. Allocates nothing once `scratch` has grown.
    ///
    /// **Give it whole shards.** The same slice of each is right only for a code with one sub-chunk:
    /// use [`Code::plan_read`](crate::Code::plan_read).
    ///
    /// # Errors
    /// If the number of shards is wrong, or they are not all of one length that is a multiple of
    /// [`Code::sub_chunks`](crate::Code::sub_chunks).
    #[inline]
    pub fn run(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        self.run_with(sources, targets, Some(scratch))
    }

    /// As [`run`](Self::run), and also continues the standard CRC32C of each source and then of each
    /// target. That is quicker than taking them afterwards.
    ///
    /// Start each checksum at 0. To go through a long shard that is coded block by block, pass what the block
    /// before left. Comparing the sources' checksums with stored ones shows whether a rebuild can be trusted.
    ///
    /// ```
    /// let plan = gf_codes::Code::reed_solomon(1, 1)?.plan_encode()?;
    /// let (mut checksums, mut scratch) = ([0; 2], gf_codes::Scratch::new());
    /// for block in [b"123", b"456", b"789"] {
    ///     plan.run_with_checksums(&[block], &mut [[0; 3]], &mut checksums, &mut scratch)?;
    /// }
    /// assert_eq!(checksums[0], 0xe306_9283);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`run`](Self::run), or unless there is a checksum for each source and target.
    pub fn run_with_checksums(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        checksums: &mut [u32],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        self.run_summing(sources, targets, checksums, Some(scratch))
    }

    pub(crate) fn run_summing(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        checksums: &mut [u32],
        scratch: Option<&mut Scratch>,
    ) -> Result<()> {
        let len = self.sub_chunk_len(sources, targets)?;
        execute_with_checksums(
            self.batch(),
            inputs(sources).chain(outputs(targets)),
            len,
            checksums,
            scratch,
        )
    }

    /// As [`run`](Self::run), but split over the threads of the current rayon pool. Stripes too
    /// small to gain run on the calling thread.
    ///
    /// # Errors
    /// As for [`run`](Self::run).
    #[cfg(feature = "rayon")]
    pub fn run_parallel(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        /// Bytes read and written below which handing work to another thread costs more than it saves.
        const LEAST_SHARE: usize = 256 << 10;
        let len = self.sub_chunk_len(sources, targets)?;
        let streams = (sources.len() + targets.len()) * self.0.sub_chunks;
        // Several pieces for each thread, so that one that starts late does not hold up the rest.
        let piece =
            (len / (4 * rayon::current_num_threads())).max(LEAST_SHARE / streams.max(1)).max(1024);
        self.batch()
            .bind(inputs(sources).chain(outputs(targets)), len, |job| self.run_pieces(job, piece))?
    }

    #[cfg(feature = "rayon")]
    fn run_pieces(&self, job: gf_kernels::Job, piece: usize) -> Result<()> {
        let len = job.range().len();
        if len < 2 * piece {
            Scratch::with_local(|scratch| {
                job.run(scratch.at_least(self.batch().scratch_len(len)))
            })?;
            return Ok(());
        }
        let (front, back) = job.split();
        let (front, back) =
            rayon::join(|| self.run_pieces(front, piece), || self.run_pieces(back, piece));
        front.and(back)
    }

    #[inline(always)]
    pub(crate) fn run_with(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        scratch: Option<&mut Scratch>,
    ) -> Result<()> {
        if self.batch().try_run(sources, targets) {
            Ok(())
        } else {
            self.run_checked(sources, targets, scratch)
        }
    }

    #[inline(never)]
    fn run_checked(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
        scratch: Option<&mut Scratch>,
    ) -> Result<()> {
        let len = self.sub_chunk_len(sources, targets)?;
        execute(self.batch(), inputs(sources).chain(outputs(targets)), len, scratch).map(drop)
    }

    #[inline]
    pub(crate) fn batch(&self) -> &Batch {
        &self.0.batch
    }

    #[inline]
    fn sub_chunk_len(
        &self,
        sources: &[impl AsRef<[u8]>],
        targets: &mut [impl AsMut<[u8]>],
    ) -> Result<usize> {
        Error::check_count("shards to read", self.0.sources.len(), sources.len())?;
        Error::check_count("shards to write", self.0.targets.len(), targets.len())?;
        let sources =
            self.sources().iter().copied().zip(sources.iter().map(|source| source.as_ref().len()));
        let targets = self
            .targets()
            .iter()
            .copied()
            .zip(targets.iter_mut().map(|target| target.as_mut().len()));
        sub_chunk_len(Error::common_length(sources.chain(targets))?, self.0.sub_chunks)
    }
}

impl fmt::Debug for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Compiled { sources, targets, operations, .. } = &*self.0;
        f.debug_struct("Plan")
            .field("sources", sources)
            .field("targets", targets)
            .field("operations", operations)
            .finish()
    }
}
