//! Files that appear under their final name complete and synced, or not at all.
//!
//! A file is written under a hidden name beside its destination, and holds a lock meanwhile. An
//! error or an interrupt removes it. After a kill the lock is gone, which tells the next run that
//! it may remove the file.

use super::access::Rights;
use super::interrupt;
use super::system::{self, Advice};
use crate::text::show_path;
use anyhow::{Context, Result};
use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

const PREFIX: &str = ".gfec-";
const RANDOM_LEN: usize = 10;
const SUFFIX: &str = ".partial";
/// How much is written before the disk is told to start on it.
const WRITE_BEHIND: u64 = 8 << 20;

/// A file that is being written.
pub struct Staged {
    file: NamedTempFile,
    /// Where the next write goes.
    written: u64,
    handed_to_disk: u64,
}

impl Staged {
    /// An empty file in `dir`.
    pub fn new(dir: &Path, rights: &Rights) -> Result<Self> {
        let mut unfinished = interrupt::unfinished();
        let file = create(dir, rights)
            .with_context(|| format!("cannot create a file in {}", show_path(dir)))?;
        unfinished.push(file.path().into());
        Ok(Self { file, written: 0, handed_to_disk: 0 })
    }

    /// For going back over what has been written.
    pub fn as_file(&self) -> &File {
        self.file.as_file()
    }

    /// Writes at or past the end. What is skipped reads as zeros.
    pub fn write_at(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        if offset != self.written {
            self.written = self.as_file().seek(SeekFrom::Start(offset))?;
        }
        self.write_all(bytes)
    }

    /// Adds zeros, which take no room where the file system allows.
    pub fn write_zeros(&mut self, len: u64) -> io::Result<()> {
        len.checked_sub(1).map_or(Ok(()), |skipped| self.write_at(self.written + skipped, &[0]))
    }

    pub fn sync(self) -> io::Result<Synced> {
        system::sync(self.as_file())?;
        Ok(Synced(self.file))
    }
}

fn builder() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(PREFIX).suffix(SUFFIX).rand_bytes(RANDOM_LEN);
    builder
}

#[cfg(not(unix))]
fn create(dir: &Path, _: &Rights) -> io::Result<NamedTempFile> {
    builder().tempfile_in(dir)
}

#[cfg(unix)]
fn create(dir: &Path, rights: &Rights) -> io::Result<NamedTempFile> {
    use std::os::unix::fs::PermissionsExt;
    const TRIES: usize = 100;
    let mut is_wary = false;
    for _ in 0..TRIES {
        let mode = fs::Permissions::from_mode(rights.first_mode(is_wary));
        let file = builder().permissions(mode).tempfile_in(dir)?;
        // Another run's `sweep` may have found the file before it was locked. Where locks do not
        // work, `sweep` cannot take one either, and so removes nothing.
        if matches!(file.as_file().try_lock(), Err(fs::TryLockError::WouldBlock))
            || !file.path().try_exists()?
        {
            continue;
        }
        if rights.apply(file.as_file()) || is_wary {
            return Ok(file);
        }
        is_wary = true;
    }
    Err(io::Error::other("something removes each file as it is created"))
}

impl Write for Staged {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.as_file().write(bytes)?;
        self.written += count as u64;
        if self.written - self.handed_to_disk >= WRITE_BEHIND {
            // So that the final sync has little left to wait for.
            system::advise(self.as_file(), Advice::Flush(self.handed_to_disk..self.written));
            self.handed_to_disk = self.written;
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A complete file that is on the disk, and lacks only its name. Sync its folder afterwards.
pub struct Synced(NamedTempFile);

impl Synced {
    /// Its hidden name.
    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Gives the file its name, which may be in use only if `replace` is set.
    pub fn publish(self, path: &Path, replace: bool) -> Result<()> {
        let is_lacking = |error: &io::Error| {
            matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::Unsupported)
        };
        let is_free = || path.symlink_metadata().is_err_and(|e| e.kind() == ErrorKind::NotFound);
        let renamed = if replace {
            self.0.persist(path)
        } else {
            // Some removable and network file systems have only the rename that overwrites.
            self.0.persist_noclobber(path).or_else(|failure| {
                if is_lacking(&failure.error) && is_free() {
                    failure.file.persist(path)
                } else {
                    Err(failure)
                }
            })
        };
        renamed
            .map(drop)
            .map_err(|failure| failure.error)
            .with_context(|| format!("cannot create {}", show_path(path)))
    }
}

/// Gives every file its name, none of which may be in use. After an error none has one.
pub fn publish_all(files: Vec<Synced>, paths: &[PathBuf]) -> Result<()> {
    for (done, (file, path)) in files.into_iter().zip(paths).enumerate() {
        file.publish(path, false).inspect_err(|_| remove_quietly(&paths[..done]))?;
    }
    Ok(())
}

fn remove_quietly(paths: &[PathBuf]) {
    for path in paths {
        let _ = fs::remove_file(path);
    }
}

pub fn is_staged(name: &OsStr) -> bool {
    let random = name.to_str().and_then(|name| name.strip_prefix(PREFIX)?.strip_suffix(SUFFIX));
    random.is_some_and(|random| {
        random.len() == RANDOM_LEN && random.bytes().all(|byte| byte.is_ascii_alphanumeric())
    })
}

/// Removes what killed runs left in a folder.
pub fn sweep(dir: &Path) {
    for entry in fs::read_dir(dir).into_iter().flatten().flatten() {
        let is_ours =
            is_staged(&entry.file_name()) && entry.file_type().is_ok_and(|kind| kind.is_file());
        if is_ours {
            let _ = remove_if_abandoned(&entry.path());
        }
    }
}

#[cfg(unix)]
fn remove_if_abandoned(path: &Path) -> io::Result<()> {
    let file = File::open(path)?;
    // The lock is held until the file is gone, for `create` to rely on.
    file.try_lock()?;
    fs::remove_file(path)
}

/// A file that its writer still has open cannot be opened unshared, so Windows needs no lock.
#[cfg(windows)]
fn remove_if_abandoned(path: &Path) -> io::Result<()> {
    drop(
        std::os::windows::fs::OpenOptionsExt::share_mode(File::options().read(true), 0)
            .open(path)?,
    );
    fs::remove_file(path)
}
