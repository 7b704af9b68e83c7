//! Rebuilding lost shards from whole ones.

use super::Code;
use super::in_stripe::Rebuild;
use super::plans::{Pattern, get_or_make};
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::program::execute::execute;
use crate::program::plan::Plan;
use crate::program::solver::solve;
use crate::program::steps::{Program, Pruned, Value};
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use gf_kernels::Mode;

const MAX_GENERATOR: usize = 1 << 26;

impl Code {
    /// Rebuilds every `lost` shard in place, whatever its buffer held. Plans are cached.
    ///
    /// It trusts the shards that remain. If no checksum vouches for them, use [`heal`](Self::heal), or
    /// [`check`](Self::check) first.
    ///
    /// # Errors
    /// If `lost` repeats a shard or names one that does not exist, the shards' number or length is
    /// wrong, or too few remain.
    pub fn reconstruct(
        &self,
        shards: &mut [impl AsMut<[u8]>],
        lost: &[usize],
    ) -> Result<(), Error> {
        let lost = ShardSet::checked(lost, self.shards())?;
        self.rebuild_in_place(shards, (lost, lost))
    }

    /// Rebuilds only the lost shards that hold data, which is enough for [`join`](Self::join).
    ///
    /// # Errors
    /// As for [`reconstruct`](Self::reconstruct).
    pub fn reconstruct_data(
        &self,
        shards: &mut [impl AsMut<[u8]>],
        lost: &[usize],
    ) -> Result<(), Error> {
        let lost = ShardSet::checked(lost, self.shards())?;
        let wanted =
            self.data_positions().iter().map(|at| at.shard).filter(|&shard| lost.contains(shard));
        self.rebuild_in_place(shards, (lost, wanted.collect()))
    }

    /// Rebuilds the `wanted` shards, which count as lost too. The buffers of other lost shards are
    /// not touched, and may be empty.
    ///
    /// # Errors
    /// As for [`reconstruct`](Self::reconstruct).
    pub fn reconstruct_some(
        &self,
        shards: &mut [impl AsMut<[u8]>],
        lost: &[usize],
        wanted: &[usize],
    ) -> Result<(), Error> {
        self.rebuild_in_place(shards, self.pattern(lost, wanted)?)
    }

    /// Plans the rebuilding of the `wanted` shards from those that are neither wanted nor `lost`.
    /// The plan is the caller's to keep: it is not cached.
    ///
    /// # Errors
    /// If a list repeats a shard or names one that does not exist, or too few shards remain.
    pub fn plan_rebuild(&self, lost: &[usize], wanted: &[usize]) -> Result<Plan, Error> {
        let (missing, _) = self.pattern(lost, wanted)?;
        Ok(self.plan_shards(missing, wanted.to_vec())?.0)
    }

    pub(super) fn pattern(&self, lost: &[usize], wanted: &[usize]) -> Result<Pattern> {
        let wanted = ShardSet::checked(wanted, self.shards())?;
        Ok((ShardSet::checked(lost, self.shards())?.union(wanted), wanted))
    }

    fn rebuild_in_place(&self, shards: &mut [impl AsMut<[u8]>], pattern: Pattern) -> Result<()> {
        self.with_rebuild(shards, pattern, |rebuild, shards| {
            if rebuild.try_run(shards) {
                return Ok(());
            }
            let len = self.check_rebuild(shards, pattern)?;
            execute(rebuild.plan.batch(), rebuild.buffers(shards), len, None).map(drop)
        })
    }

    /// Hands `work` the cached plan, and the shards once they have been counted.
    #[inline]
    pub(super) fn with_rebuild<S: AsMut<[u8]>>(
        &self,
        shards: &mut [S],
        (missing, wanted): Pattern,
        mut work: impl FnMut(&Rebuild, &mut [S]) -> Result<()>,
    ) -> Result<()> {
        Error::check_count("shards", self.shards(), shards.len())?;
        let make = || self.plan_in_stripe((missing, wanted));
        let result =
            self.0.plans.rebuilds.with((missing, wanted), make, |rebuild| work(rebuild, shards));
        // A wrong length is the plainer fault.
        result.or_else(|error| self.check_rebuild(shards, (missing, wanted)).and(Err(error)))
    }

    /// Checks the lengths of all but the shards that stay lost, and returns that of a sub-chunk.
    #[inline(never)]
    pub(super) fn check_rebuild(
        &self,
        shards: &mut [impl AsMut<[u8]>],
        (missing, wanted): Pattern,
    ) -> Result<usize> {
        let is_used = |shard| wanted.contains(shard) || !missing.contains(shard);
        let lens = shards
            .iter_mut()
            .enumerate()
            .map(|(index, shard)| is_used(index).then(|| shard.as_mut().len()));
        self.check_stripe(lens)
    }

    /// What the cache of rebuilds holds, and its weight.
    pub(super) fn plan_in_stripe(&self, (missing, wanted): Pattern) -> Result<(Rebuild, usize)> {
        let (plan, weight) = self.plan_shards(missing, wanted.iter().collect())?;
        Ok((Rebuild::new(plan, missing, self.shards()), weight))
    }

    /// The plan and its weight.
    fn plan_shards(&self, missing: ShardSet, wanted: Vec<usize>) -> Result<(Plan, usize)> {
        let program = self.decoder(missing, &self.positions_of(&wanted))?;
        let mut sources: Vec<_> = program.reads.iter().map(|at| at.shard).collect();
        sources.dedup();
        Ok((
            Plan::new(
                self.backend(),
                &program,
                sources,
                wanted,
                self.sub_chunks(),
                Mode::Overwrite,
            )?,
            program.weight(),
        ))
    }

    /// Every sub-chunk of these shards.
    pub(crate) fn positions_of(&self, shards: &[usize]) -> Vec<Position> {
        let mut positions = Vec::with_capacity(shards.len() * self.sub_chunks());
        for &shard in shards {
            positions
                .extend((0..self.sub_chunks()).map(|sub_chunk| Position::new(shard, sub_chunk)));
        }
        positions
    }

    /// A program for `wanted` sub-chunks of the `missing` shards: the family's, or else the solver's.
    pub(crate) fn decoder(&self, missing: ShardSet, wanted: &[Position]) -> Result<Pruned> {
        let shape = self.shape();
        let mut program = Program::new(shape.field);
        if wanted.is_empty() {
            return Ok(program.prune(Vec::new()));
        }
        let present = missing.others(shape.shards);
        let shards: Vec<_> =
            wanted.iter().map(|at| at.shard).collect::<ShardSet>().iter().collect();
        if let Some(values) = self.family().decode(&mut program, &present, &shards) {
            let first = |shard| shards.partition_point(|&other| other < shard) * shape.sub_chunks;
            return Ok(program
                .prune(wanted.iter().map(|at| values[first(at.shard) + at.sub_chunk]).collect()));
        }
        self.general_decoder(missing, wanted)
    }

    pub(crate) fn general_decoder(&self, missing: ShardSet, wanted: &[Position]) -> Result<Pruned> {
        let shape = self.shape();
        let available = shape.shards - missing.iter().count();
        let unrecoverable = || Error::Unrecoverable {
            missing: missing.iter().collect(),
            available,
            needed: shape.needed,
        };
        // If any k shards decode, k - 1 that determined one more would decode too.
        if available < shape.needed && shape.needed + shape.tolerance == shape.shards {
            return Err(unrecoverable());
        }
        let generator = self.generator()?;
        let rows = generator.rows().enumerate().map(|(index, row)| (row, shape.position(index)));
        let known: Vec<_> = rows
            .filter(|(_, at)| !missing.contains(at.shard))
            .map(|(row, at)| (row, Value::Input(at)))
            .collect();
        let targets =
            generator.select_rows(&wanted.iter().map(|&at| shape.index(at)).collect::<Vec<_>>());
        let mut program = Program::new(shape.field);
        let values = solve(&mut program, &known, &targets)?.ok_or_else(unrecoverable)?;
        Ok(program.prune(values))
    }

    /// A row for each sub-chunk of the stripe, found by encoding the identity matrix.
    pub(crate) fn generator(&self) -> Result<&Coefficients> {
        get_or_make(&self.0.plans.generator, || {
            let shape = self.shape();
            let (height, width) = (shape.shards * shape.sub_chunks, shape.data_sub_chunks);
            Error::check_limit(
                "coefficients to solve this pattern",
                height.saturating_mul(width),
                MAX_GENERATOR,
            )?;
            let mut stripe = vec![0; height * width];
            for (index, &at) in self.data_positions().iter().enumerate() {
                stripe[shape.index(at) * width + index] = 1;
            }
            self.encode_in_place(
                &mut stripe.chunks_mut(shape.sub_chunks * width).collect::<Vec<_>>(),
            )?;
            Ok(Coefficients::from_fn(height, width, |row, column| {
                shape.field.element(stripe[row * width + column].into())
            }))
        })
    }
}
