//! Checking and healing a stripe whose shards may be lost, silently corrupt, or both.

use super::Code;
use super::locate::Hunt;
use crate::error::{Error, Result};
use crate::stripe::shard_set::ShardSet;

/// What comparing the shards of a stripe with one another showed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Health {
    /// The shards in which wrong bytes were found and corrected, in rising order.
    pub corrected: Vec<usize>,
    /// How strong the comparison was: the [tolerance](Code::tolerance) less the shards lost. At one
    /// offset, half this many corrupt shards are certain to be located, and [`Code::check`] is certain
    /// to notice this many. **At 0, some or all of the bytes could not be checked.**
    pub spare: usize,
}

impl Code {
    /// Checks the shards that are present against one another, and says which are corrupt. It is
    /// [`verify`](Self::verify) and [`locate_corruption`](Self::locate_corruption) for a stripe that
    /// may have losses. Call it before [`decode`](Self::decode) to have a degraded read checked.
    ///
    /// Sound shards take one pass. Memory use does not grow with the shard length.
    ///
    /// ```
    /// use gf_codes::{Code, Error};
    ///
    /// let code: Code = "rs:2+3".parse()?;
    /// let mut shards = [[0; 4]; 5];
    /// code.encode(b"abcdefgh", &mut shards)?;
    /// let mut shards = shards.map(Some);
    /// shards[0] = None;
    /// assert_eq!(code.check(&shards)?.spare, 2);
    ///
    /// shards[3] = Some(*b"oops");
    /// assert!(matches!(code.check(&shards), Err(Error::Corrupt { shards, .. }) if shards == [3]));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Corrupt`], which names them, if shards are corrupt and [`heal`](Self::heal) would
    /// correct them. Otherwise as for `heal`.
    pub fn check(&self, shards: &[Option<impl AsRef<[u8]>>]) -> Result<Health, Error> {
        let lost = ShardSet::absent(shards, self.shards())?;
        let shard = |index: usize| shards[index].as_ref().map(AsRef::as_ref);
        let len = self.check_stripe((0..shards.len()).map(|index| shard(index).map(<[_]>::len)))?;
        let health = self.health(lost, self.locate(lost, &|at| shard(at).unwrap_or(&[]), len)?);
        if health.corrected.is_empty() {
            Ok(health)
        } else {
            Err(Error::Corrupt { shards: health.corrected })
        }
    }

    /// Corrects the corrupt shards and rebuilds the `lost` ones, in place. Use it instead of
    /// [`reconstruct`](Self::reconstruct) when no checksum vouches for the shards that remain.
    ///
    /// With s shards lost, e may be corrupt at each byte offset within the sub-chunks, as long as
    /// 2e + s is within the [tolerance](Self::tolerance). Scattered damage may therefore lie in any
    /// number of shards. Memory use does not grow with the shard length.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:1+4".parse()?;
    /// let mut shards = [[0]; 5];
    /// code.encode(&[7], &mut shards)?;
    /// (shards[0], shards[1]) = ([0], [0]);
    /// shards[2][0] ^= 1;
    /// assert_eq!(code.heal(&mut shards, &[0, 1])?.corrected, [2]);
    /// assert_eq!(shards[0], [7]);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// Heavier damage is refused, unless it happens to look exactly like light damage to other data.
    /// No decoder can tell those apart; a checksum on each shard can. With no [spare](Health::spare)
    /// shard, it can only rebuild.
    ///
    /// # Errors
    /// [`Error::TooCorrupt`] if the shards disagree and no such damage explains it.
    /// [`Error::TooLarge`] if a code other than Reed-Solomon has too many sets of shards to try.
    /// Otherwise as for [`reconstruct`](Self::reconstruct).
    pub fn heal(&self, shards: &mut [impl AsMut<[u8]>], lost: &[usize]) -> Result<Health, Error> {
        let lost = ShardSet::checked(lost, self.shards())?;
        let mut shards: Vec<_> = shards.iter_mut().map(AsMut::as_mut).collect();
        let len = self.check_stripe(shards.iter().map(|shard| Some(shard.len())))?;
        let corrupt = self.locate(lost, &|shard| shards[shard], len)?;
        if corrupt.len() <= self.spare(lost) {
            self.reconstruct(&mut shards, &Vec::from_iter(lost.union(corrupt).iter()))?;
        } else {
            self.heal_by_offset(&mut shards, lost, corrupt, len)?;
        }
        Ok(self.health(lost, corrupt))
    }

    /// Finds the shards whose bytes are wrong, in rising order: none if the stripe is consistent.
    ///
    /// **Never call it on a stripe that was rebuilt from unchecked shards**: rebuilding spreads an
    /// error, and the wrong shards get the blame. [`check`](Self::check) and [`heal`](Self::heal)
    /// take the stripe with its losses, and say how much damage can be located.
    ///
    /// ```
    /// let code: gf_codes::Code = "rs:4+4".parse()?;
    /// let mut shards = [[0; 8]; 8];
    /// code.encode(b"the only copy of this data", &mut shards)?;
    /// shards[1].fill(0);
    /// shards[6][3] ^= 1;
    /// assert_eq!(code.locate_corruption(&shards)?, [1, 6]);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`heal`](Self::heal).
    pub fn locate_corruption(&self, shards: &[impl AsRef<[u8]>]) -> Result<Vec<usize>, Error> {
        let len = self.check_stripe(shards.iter().map(|shard| Some(shard.as_ref().len())))?;
        Ok(self.locate(ShardSet::default(), &|shard| shards[shard].as_ref(), len)?.iter().collect())
    }

    fn health(&self, lost: ShardSet, corrected: ShardSet) -> Health {
        Health { corrected: corrected.iter().collect(), spare: self.spare(lost) }
    }

    /// The corrupt shards among those that are not `lost`, whose sub-chunks have `len` bytes.
    fn locate<'a>(
        &self,
        lost: ShardSet,
        shard: &dyn Fn(usize) -> &'a [u8],
        len: usize,
    ) -> Result<ShardSet> {
        if self.is_consistent(lost, shard, len)? {
            return Ok(ShardSet::default());
        }
        let mut hunt = Hunt::new(self, lost);
        for window in hunt.windows(0..len) {
            hunt.load(window.len(), |at| &shard(at.shard)[at.sub_chunk * len + window.start..]);
            hunt.correct()?;
        }
        Ok(hunt.corrupt())
    }

    /// For more `corrupt` shards than can be rebuilt whole. It repeats the hunt that found them,
    /// which kept nothing, so that no byte is written until all are known to be correctable.
    fn heal_by_offset(
        &self,
        shards: &mut [&mut [u8]],
        lost: ShardSet,
        corrupt: ShardSet,
        len: usize,
    ) -> Result<()> {
        let (mut hunt, listed) = (Hunt::new(self, lost), Vec::from_iter(lost.iter()));
        for window in hunt.windows(0..len) {
            hunt.load(window.len(), |at| &shards[at.shard][at.sub_chunk * len + window.start..]);
            hunt.correct()?;
            self.reconstruct(&mut hunt.window, &listed)?;
            for shard in lost.union(corrupt).iter() {
                let healed = hunt.window[shard].chunks(window.len());
                for (sub_chunk, healed) in shards[shard].chunks_mut(len).zip(healed) {
                    sub_chunk[window.clone()].copy_from_slice(healed);
                }
            }
        }
        Ok(())
    }
}
