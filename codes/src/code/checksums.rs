//! Encoding and rebuilding that also give each shard's CRC32C, from the same trip over its bytes.

use super::Code;
use crate::error::Error;
use crate::program::execute::{execute_with_checksums, outputs};
use crate::stripe::shape::MAX_SHARDS;
use crate::stripe::shard_set::ShardSet;

impl Code {
    /// As [`encode_parity`](Self::encode_parity), and also continues the standard CRC32C of every
    /// shard, data first. That is quicker than taking them afterwards.
    ///
    /// Start each checksum at 0. To go through a long shard that is coded block by block, pass what the
    /// block before left.
    ///
    /// ```
    /// let code = gf_codes::Code::reed_solomon(1, 1)?;
    /// let (mut parity, mut checksums) = ([[0; 9]], [0; 2]);
    /// code.encode_parity_with_checksums(&[b"123456789"], &mut parity, &mut checksums)?;
    /// assert_eq!(checksums[0], 0xe306_9283);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`encode_parity`](Self::encode_parity), or unless there is a checksum for each shard.
    pub fn encode_parity_with_checksums(
        &self,
        data: &[impl AsRef<[u8]>],
        parity: &mut [impl AsMut<[u8]>],
        checksums: &mut [u32],
    ) -> Result<(), Error> {
        self.parity_plan()?.run_summing(data, parity, checksums, None)
    }

    /// As [`encode`](Self::encode), and also [continues](Self::encode_parity_with_checksums) the
    /// CRC32C of every shard.
    ///
    /// # Errors
    /// As for [`encode`](Self::encode), or unless there is a checksum for each shard.
    pub fn encode_with_checksums(
        &self,
        object: &[u8],
        shards: &mut [impl AsMut<[u8]>],
        checksums: &mut [u32],
    ) -> Result<(), Error> {
        Error::check_count("checksums", self.shards(), checksums.len())?;
        let (batch, object, len) = self.start_encoding(object, shards)?;
        execute_with_checksums(
            batch,
            object.into_iter().chain(outputs(shards)),
            len,
            checksums,
            None,
        )
    }

    /// As [`reconstruct`](Self::reconstruct), and also [continues](Self::encode_parity_with_checksums)
    /// the CRC32C of every shard, rebuilt or not. If a survivor's differs from the one that was stored,
    /// count it as lost and rebuild again.
    ///
    /// It reads even the survivors that the rebuild does not need. To leave those alone, use
    /// [`Plan::run_with_checksums`](crate::Plan::run_with_checksums).
    ///
    /// # Errors
    /// As for [`reconstruct`](Self::reconstruct), or unless there is a checksum for each shard.
    pub fn reconstruct_with_checksums(
        &self,
        shards: &mut [impl AsMut<[u8]>],
        lost: &[usize],
        checksums: &mut [u32],
    ) -> Result<(), Error> {
        Error::check_count("checksums", self.shards(), checksums.len())?;
        let pattern = self.pattern(lost, lost)?;
        self.with_rebuild(shards, pattern, |rebuild, shards| {
            let (plan, len) = (&rebuild.plan, self.check_rebuild(shards, pattern)?);
            let in_plan = plan.sources().iter().chain(plan.targets()).copied();
            let (count, used) =
                (plan.sources().len() + plan.targets().len(), ShardSet::from_iter(in_plan.clone()));
            let order = in_plan.chain((0..self.shards()).filter(|&shard| !used.contains(shard)));
            let sums = &mut [0; MAX_SHARDS][..self.shards()];
            sums.iter_mut().zip(order.clone()).for_each(|(sum, shard)| *sum = checksums[shard]);
            execute_with_checksums(
                plan.batch(),
                rebuild.buffers(shards),
                len,
                &mut sums[..count],
                None,
            )?;
            let mut unused =
                shards.iter_mut().enumerate().filter(|(shard, _)| !used.contains(*shard));
            for sums in sums[count..].chunks_mut(4) {
                let group: [&[u8]; 4] = std::array::from_fn(|_| {
                    unused.next().map_or(&[][..], |(_, shard)| shard.as_mut())
                });
                gf_kernels::crc32c(&group[..sums.len()], sums)?;
            }
            sums.iter().zip(order).for_each(|(&sum, shard)| checksums[shard] = sum);
            Ok(())
        })
    }
}
