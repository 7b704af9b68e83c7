//! Rebuilding the shards that are `None`, from survivors that need only be readable.

use super::Code;
use crate::error::{Error, Result};
use crate::program::scratch::Scratch;
use crate::stripe::shard_set::ShardSet;

impl Code {
    /// Rebuilds every shard that is `None` into a new buffer, and only reads the rest. The buffers
    /// may be `Vec<u8>`, `Box<[u8]>`, `Arc<[u8]>`, `Cow<[u8]>`, `Bytes` and the like. Plans are cached.
    ///
    /// It trusts the shards that are present: [`check`](Self::check) them if no checksum has.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:k=2,m=1,matrix=power".parse()?;
    /// let mut shards = [None, Some(vec![4, 4, 4]), Some(vec![5, 6, 7])];
    /// code.reconstruct_missing(&mut shards)?;
    /// assert_eq!(shards[0], Some(vec![1, 2, 3]));
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the shards' number or length is wrong, or too few are present.
    pub fn reconstruct_missing(
        &self,
        shards: &mut [Option<impl AsRef<[u8]> + FromIterator<u8>>],
    ) -> Result<(), Error> {
        let missing = ShardSet::absent(shards, self.shards())?;
        self.fill_in(shards, missing, missing)
    }

    /// As [`reconstruct_missing`](Self::reconstruct_missing), but shards that hold no data stay `None`.
    ///
    /// # Errors
    /// As for [`reconstruct_missing`](Self::reconstruct_missing).
    pub fn reconstruct_missing_data(
        &self,
        shards: &mut [Option<impl AsRef<[u8]> + FromIterator<u8>>],
    ) -> Result<(), Error> {
        let missing = ShardSet::absent(shards, self.shards())?;
        let holders = self.data_positions().iter().map(|at| at.shard);
        self.fill_in(shards, missing, holders.filter(|&shard| missing.contains(shard)).collect())
    }

    fn fill_in(
        &self,
        shards: &mut [Option<impl AsRef<[u8]> + FromIterator<u8>>],
        missing: ShardSet,
        wanted: ShardSet,
    ) -> Result<()> {
        let shard = |index: usize| shards[index].as_ref().map(AsRef::as_ref);
        let len = self.check_stripe((0..shards.len()).map(|index| shard(index).map(<[_]>::len)))?;
        let pattern = (missing, wanted);
        let plan =
            &self.0.plans.rebuilds.get_or_make(pattern, || self.plan_in_stripe(pattern))?.plan;
        let sources: Vec<_> = plan.sources().iter().filter_map(|&index| shard(index)).collect();
        let mut rebuilt: Vec<_> = wanted.iter().map(|_| vec![0; len * self.sub_chunks()]).collect();
        Scratch::with_local(|scratch| plan.run(&sources, &mut rebuilt, scratch))?;
        for (index, bytes) in wanted.iter().zip(rebuilt) {
            // A type that is built on a `Vec` takes this one over, without copying.
            shards[index] = Some(bytes.into_iter().collect());
        }
        Ok(())
    }
}
