//! Calls that differ from system to system.

use std::fs::File;
use std::io;
use std::ops::Range;

/// Lets the process hold all of an object's shards open, where the hard limit allows.
pub fn raise_file_limit() {
    #[cfg(unix)]
    {
        use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
        /// The most that macOS grants, whatever its hard limit says.
        const WANTED: u64 = 10240;
        let limit = getrlimit(Resource::Nofile);
        let wanted = limit.maximum.map_or(WANTED, |maximum| maximum.min(WANTED));
        if limit.current.is_some_and(|current| current < wanted) {
            let _ = setrlimit(Resource::Nofile, Rlimit { current: Some(wanted), ..limit });
        }
    }
}

/// Waits until a file is on its disk.
pub fn sync(file: &File) -> io::Result<()> {
    let result = file.sync_all();
    // On macOS that also asks the drive to empty its cache, which SMB shares and others refuse.
    #[cfg(unix)]
    if let Err(error) = &result {
        use rustix::io::Errno;
        let refusals = [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::NOTTY, Errno::INVAL];
        if Errno::from_io_error(error).is_some_and(|errno| refusals.contains(&errno)) {
            return Ok(rustix::fs::fsync(file)?);
        }
    }
    result
}

/// What the system should do about a file's cache. Only Linux is told.
#[derive(Clone, Debug)]
#[cfg_attr(not(target_os = "linux"), expect(dead_code, reason = "only Linux is told"))]
pub enum Advice {
    /// Whether to fetch more from the disk than is asked for.
    ReadAhead(bool),
    /// Start to fetch these bytes.
    Fetch(Range<u64>),
    /// Start to write these bytes to the disk.
    Flush(Range<u64>),
}

pub fn advise(file: &File, advice: Advice) {
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::Advice::{DontNeed, Normal, Random, WillNeed};
        let (range, advice) = match advice {
            Advice::ReadAhead(wanted) => (0..0, if wanted { Normal } else { Random }),
            Advice::Fetch(range) => (range, WillNeed),
            // Linux writes out dirty pages when told that they are not needed.
            Advice::Flush(range) => (range, DontNeed),
        };
        let len = std::num::NonZeroU64::new(range.end - range.start);
        let _ = rustix::fs::fadvise(file, range.start, len, advice);
    }
    #[cfg(not(target_os = "linux"))]
    let _ = (file, advice);
}
