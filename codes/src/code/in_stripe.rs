//! Running a plan on a whole stripe, which holds its sources and its targets among other shards.

use crate::program::plan::Plan;
use crate::stripe::shard_set::ShardSet;
use gf_kernels::Buffer;

/// The most that take the shortcut, which first clears room for so many.
const FEW_SOURCES: usize = 16;
const FEW_TARGETS: usize = 4;

/// A plan whose targets rise.
#[derive(Debug)]
pub(super) struct Rebuild {
    pub plan: Plan,
    roles: Vec<Role>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Source,
    Target,
    /// Present, and so of the same length, but not read.
    Spare,
    Lost,
}

impl Rebuild {
    pub fn new(plan: Plan, missing: ShardSet, shards: usize) -> Self {
        let mut roles = vec![Role::Spare; shards];
        missing.iter().for_each(|shard| roles[shard] = Role::Lost);
        plan.sources().iter().for_each(|&shard| roles[shard] = Role::Source);
        plan.targets().iter().for_each(|&shard| roles[shard] = Role::Target);
        Self { plan, roles }
    }

    #[inline]
    pub fn buffers<'a>(
        &'a self,
        shards: &'a mut [impl AsMut<[u8]>],
    ) -> impl Iterator<Item = Buffer<'a>> {
        shards.iter_mut().zip(&self.roles).filter_map(|(shard, role)| match role {
            Role::Source => Some(Buffer::Input(shard.as_mut())),
            Role::Target => Some(Buffer::Output(shard.as_mut())),
            Role::Spare | Role::Lost => None,
        })
    }

    /// Tries [the kernels' shortcut](gf_kernels::Batch::try_run), which on shards of a few KiB saves a
    /// fifth of the time. False leaves the shards untouched.
    #[inline]
    pub fn try_run(&self, shards: &mut [impl AsMut<[u8]>]) -> bool {
        let (reads, writes) = (self.plan.sources(), self.plan.targets());
        if !(1..=FEW_SOURCES).contains(&reads.len()) || writes.len() > FEW_TARGETS {
            return false;
        }
        let len = shards[reads[0]].as_mut().len();
        let (mut sources, mut targets) =
            ([&[][..]; FEW_SOURCES], <[&mut [u8]; FEW_TARGETS]>::default());
        let (mut read, mut written) = (0, 0);
        for (shard, role) in shards.iter_mut().zip(&self.roles) {
            if *role == Role::Source {
                sources[read % FEW_SOURCES] = shard.as_mut();
                read += 1;
            } else if *role == Role::Target {
                targets[written % FEW_TARGETS] = shard.as_mut();
                written += 1;
            } else if *role == Role::Spare && shard.as_mut().len() != len {
                return false;
            }
        }
        self.plan.batch().try_run(&sources[..reads.len()], &mut targets[..writes.len()])
    }
}
