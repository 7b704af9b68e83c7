//! The names that shard files are given. Readers go by headers, and use names only as hints.

use std::path::{Path, PathBuf};

/// `shard-03.gfec`: padded so that the names sort by index.
pub fn usual(shard: usize, shards: usize) -> String {
    format!("{}.gfec", stem(shard, shards))
}

/// The usual name if it is free in `dir`, or else the first free one of `shard-03.1.gfec`, ...
pub fn first_free(dir: &Path, shard: usize, shards: usize) -> PathBuf {
    let mut path = dir.join(usual(shard, shards));
    for copy in 1_u64.. {
        if path.symlink_metadata().is_err() {
            break;
        }
        path = dir.join(format!("{}.{copy}.gfec", stem(shard, shards)));
    }
    path
}

/// The shard that a name of either kind stands for.
pub fn shard_of(path: &Path) -> Option<usize> {
    let middle = path.file_name()?.to_str()?.strip_prefix("shard-")?.strip_suffix(".gfec")?;
    let (index, copy) = middle.split_once('.').unwrap_or((middle, "0"));
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    (is_number(index) && is_number(copy)).then(|| index.parse().ok())?
}

/// The shard that the name of a bare shard stands for: `0`, `1`, ...
pub fn bare_shard_of(path: &Path) -> Option<usize> {
    let name = path.file_name()?.to_str()?;
    name.parse::<u8>().ok().filter(|shard| shard.to_string() == name).map(usize::from)
}

pub fn has_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "gfec")
}

fn stem(shard: usize, shards: usize) -> String {
    let width = if shards > 100 { 3 } else { 2 };
    format!("shard-{shard:0width$}")
}
