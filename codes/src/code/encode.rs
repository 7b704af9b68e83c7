//! Computing and checking parity.

use super::Code;
use super::plans::get_or_make;
use crate::error::{Error, Result};
use crate::program::compile::Wiring;
use crate::program::execute::{execute, inputs, outputs};
use crate::program::plan::{Operations, Plan};
use crate::program::steps::{Program, Value};
use crate::stripe::position::Position;
use gf_kernels::{Batch, Mode, Slot};
use std::collections::BTreeSet;
use std::ops::Range;

impl Code {
    /// Computes the parity shards from the data shards, copying nothing.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:k=2,m=1,matrix=power".parse()?;
    /// let mut parity = [[0; 3]];
    /// code.encode_parity(&[[1, 2, 3], [4, 4, 4]], &mut parity)?;
    /// assert_eq!(parity, [[5, 6, 7]]);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the code has no plain [data shards](Self::data_shards), or the shards' number or length is wrong.
    #[inline]
    pub fn encode_parity(
        &self,
        data: &[impl AsRef<[u8]>],
        parity: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        self.parity_plan()?.run_with(data, parity, None)
    }

    /// The plan that [`encode_parity`](Self::encode_parity) runs.
    ///
    /// # Errors
    /// If the code has no plain [data shards](Self::data_shards).
    pub fn plan_encode(&self) -> Result<Plan, Error> {
        self.parity_plan().cloned()
    }

    /// Adds one data shard's share to the parity shards. Start them at zero and add each data shard
    /// once, in any order, to get what [`encode_parity`](Self::encode_parity) gives.
    ///
    /// # Errors
    /// As for [`encode_parity`](Self::encode_parity), or if `shard` is not a data shard.
    #[inline]
    pub fn add_to_parity(
        &self,
        shard: usize,
        data: &[u8],
        parity: &mut [impl AsMut<[u8]>],
    ) -> Result<(), Error> {
        Error::check_shard(shard, self.plain_data_shards()?)?;
        let make = || self.plan_parity_of(shard..shard + 1, Mode::Accumulate);
        get_or_make(&self.0.plans.add_shard[shard], make)?.run_with(&[data], parity, None)
    }

    /// Fills in a stripe whose data already lies at its [positions](Self::data_positions). It is
    /// the way to encode any code without copying.
    ///
    /// # Errors
    /// If the shards' number or length is wrong.
    pub fn encode_in_place(&self, shards: &mut [impl AsMut<[u8]>]) -> Result<(), Error> {
        let len = self.check_stripe(shards.iter_mut().map(|shard| Some(shard.as_mut().len())))?;
        execute(self.in_place_encoder()?, outputs(shards), len, None).map(drop)
    }

    pub(super) fn in_place_encoder(&self) -> Result<&Batch> {
        get_or_make(&self.0.plans.encode_in_place, || self.compile_stripe(Mode::Overwrite))
    }

    /// The work in encoding one stripe, for any code.
    pub fn encode_operations(&self) -> Operations {
        let (program, stripe) = self.encoder(&(0..self.shards()));
        // Whatever is stored a second time is copied there.
        let copies = stripe.len() - stripe.iter().collect::<BTreeSet<_>>().len();
        let work = Operations::of([&program.prune(stripe)], self.sub_chunks());
        Operations { xors: work.xors + copies as f64 / self.sub_chunks() as f64, ..work }
    }

    /// Whether the shards are consistent: all parity is what the data gives.
    ///
    /// **After a rebuild it proves little**: an error in a survivor spreads to what is rebuilt. Give
    /// [`check`](Self::check) the stripe with its losses.
    ///
    /// # Errors
    /// If the shards' number or length is wrong.
    pub fn verify(&self, shards: &[impl AsRef<[u8]>]) -> Result<bool, Error> {
        let len = self.check_stripe(shards.iter().map(|shard| Some(shard.as_ref().len())))?;
        let batch = get_or_make(&self.0.plans.verify, || self.compile_stripe(Mode::Compare))?;
        execute(batch, inputs(shards), len, None)
    }

    #[inline]
    pub(super) fn plain_data_shards(&self) -> Result<usize> {
        match self.data_shards() {
            Some(count) => Ok(count),
            None => Err(Error::NoDataShards),
        }
    }

    #[inline]
    pub(super) fn parity_plan(&self) -> Result<&Plan> {
        get_or_make(&self.0.plans.encode_parity, || {
            self.plan_parity_of(0..self.plain_data_shards()?, Mode::Overwrite)
        })
    }

    /// The encoder's program and stripe, taking the data outside `shards` as zero.
    fn encoder(&self, shards: &Range<usize>) -> (Program, Vec<Value>) {
        let value = |at: &Position| {
            if shards.contains(&at.shard) { Value::Input(*at) } else { Value::Zero }
        };
        let data: Vec<_> = self.data_positions().iter().map(value).collect();
        let mut program = Program::new(self.shape().field);
        let stripe = self.family().encode(&mut program, &data);
        (program, stripe)
    }

    fn plan_parity_of(&self, sources: Range<usize>, mode: Mode) -> Result<Plan> {
        let (program, mut stripe) = self.encoder(&sources);
        let program = program.prune(stripe.split_off(self.data_sub_chunks()));
        let targets = (self.plain_data_shards()?..self.shards()).collect();
        Plan::new(self.backend(), &program, sources.collect(), targets, self.sub_chunks(), mode)
    }

    /// Writes or compares every sub-chunk of a stripe, from the data within the same stripe.
    fn compile_stripe(&self, mode: Mode) -> Result<Batch> {
        let (program, stripe) = self.encoder(&(0..self.shards()));
        let sizes = vec![self.sub_chunks(); self.shards()];
        let compares = mode == Mode::Compare;
        let (inputs, outputs) =
            if compares { (&sizes[..], &[][..]) } else { (&[][..], &sizes[..]) };
        let slot = if compares { Slot::Input } else { Slot::Output };
        let source = |at: Position| slot(at.shard, at.sub_chunk);
        let target = |index| source(self.shape().position(index));
        program.prune(stripe).compile(
            self.backend(),
            &Wiring { inputs, outputs, source: &source, target: &target, mode },
        )
    }
}
