//! Staged files that are written side by side, each on its disk's lane.

use super::access::Rights;
use super::lanes::{Backlog, Disk, Lane, Lanes, lock};
use super::staged::{Staged, Synced};
use crate::text::show_path;
use anyhow::{Context, Result};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

/// Dropping it removes the files.
pub struct Outputs {
    backlog: Backlog<Result<()>>,
    files: Vec<(Lane, Arc<Output>)>,
}

struct Output {
    dir: PathBuf,
    file: Mutex<Staged>,
}

fn cannot_write(dir: &Path) -> String {
    format!("cannot write the shards in {}", show_path(dir))
}

impl Outputs {
    /// An empty file in each of `dirs`, which may repeat. A round of one job for each file holds on
    /// to about `round_len` bytes.
    pub fn new(dirs: &[&Path], rights: &Rights, round_len: usize) -> Result<Self> {
        let mut lanes = Lanes::new(dirs.iter().copied().map(Disk::folder));
        let stage = |&dir: &&Path| {
            let output = Output { dir: dir.into(), file: Mutex::new(Staged::new(dir, rights)?) };
            Ok((lanes.get(Disk::folder(dir)), Arc::new(output)))
        };
        let files = dirs.iter().map(stage).collect::<Result<_>>()?;
        Ok(Self { backlog: Backlog::new(lanes.depth(round_len) * dirs.len()), files })
    }

    /// Has `job` done to a file, after those given before. The error may be an earlier job's.
    pub fn write(
        &mut self,
        index: usize,
        job: impl FnOnce(&mut Staged) -> io::Result<()> + Send + 'static,
    ) -> Result<()> {
        let (lane, output) = &self.files[index];
        let output = Arc::clone(output);
        let task = lane
            .run(move || job(&mut lock(&output.file)).with_context(|| cannot_write(&output.dir)));
        self.backlog.push(task).unwrap_or(Ok(()))
    }

    /// Waits until the files that are `wanted` are on their disks, and removes the others.
    pub fn sync(mut self, wanted: impl Fn(usize) -> bool) -> Result<Vec<Synced>> {
        while let Some(result) = self.backlog.pop() {
            result?;
        }
        let mut syncs = Backlog::new(usize::MAX);
        for (_, (lane, output)) in self.files.drain(..).enumerate().filter(|(at, _)| wanted(*at)) {
            let Output { dir, file } = Arc::into_inner(output).expect("every job has ended");
            let file = file.into_inner().expect("a job does not panic");
            syncs.push(lane.run(move || file.sync().with_context(|| cannot_write(&dir))));
        }
        std::iter::from_fn(|| syncs.pop()).collect()
    }
}
