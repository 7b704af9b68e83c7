//! Files that appear under their final name complete and synced, or not at all.
//!
//! A file is written under a hidden name beside its destination, and holds a lock meanwhile. An
//! error or an interrupt removes it. After a kill the lock is gone, which tells the next run that
//! it may remove the file.

use crate::text::show_path;
use anyhow::{Context, Result, bail};
use std::ffi::OsStr;
use std::fs::{self, File, Metadata, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use tempfile::NamedTempFile;

const PREFIX: &str = ".gfec-";
const RANDOM_LEN: usize = 10;
const SUFFIX: &str = ".partial";
/// How much is written before the disk is told to start on it.
const WRITE_BEHIND: u64 = 8 << 20;

/// The paths of this process's staged files.
static STAGED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn staged_paths() -> MutexGuard<'static, Vec<PathBuf>> {
    STAGED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A file that is being written.
pub struct Staged {
    file: NamedTempFile,
    written: u64,
    handed_to_disk: u64,
}

impl Staged {
    /// An empty file in `dir`, which is no more widely readable than the file it comes `from`.
    pub fn new(dir: &Path, from: Option<&Metadata>) -> Result<Self> {
        let mut builder = tempfile::Builder::new();
        builder.prefix(PREFIX).suffix(SUFFIX).rand_bytes(RANDOM_LEN);
        #[cfg(unix)]
        {
            use std::os::unix::fs::PermissionsExt;
            let mode = from.map_or(0o666, |from| from.permissions().mode() & 0o666 | 0o600);
            builder.permissions(fs::Permissions::from_mode(mode));
        }
        #[cfg(not(unix))]
        let _ = from;
        let mut paths = staged_paths();
        let file = builder
            .tempfile_in(dir)
            .with_context(|| format!("cannot create a file in {}", show_path(dir)))?;
        paths.push(file.path().into());
        // Where locks do not work, `sweep` cannot take one either, and so removes nothing.
        #[cfg(unix)]
        let _ = file.as_file().try_lock();
        Ok(Self { file, written: 0, handed_to_disk: 0 })
    }

    /// An empty file in `dir` with the owner and permissions of `model`, as far as that is allowed,
    /// so that a run by another user locks nobody out.
    pub fn like(dir: &Path, model: Option<&Metadata>) -> Result<Self> {
        let staged = Self::new(dir, model)?;
        #[cfg(unix)]
        if let Some(model) = model {
            use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
            let file = staged.as_file();
            // The group's permissions are meant for that group alone.
            if fchown(file, None, Some(model.gid())).is_ok() {
                let _ = file.set_permissions(fs::Permissions::from_mode(model.mode() & 0o777));
            }
            let _ = fchown(file, Some(model.uid()), None);
        }
        Ok(staged)
    }

    /// For going back over what has been written.
    pub fn as_file(&self) -> &File {
        self.file.as_file()
    }

    /// Asks the disk to start on what has been written, so that the final sync has little left to
    /// wait for. Linux writes out dirty pages when told that they are not needed.
    fn write_behind(&mut self) {
        #[cfg(target_os = "linux")]
        let _ = rustix::fs::fadvise(
            self.as_file(),
            self.handed_to_disk,
            std::num::NonZeroU64::new(self.written - self.handed_to_disk),
            rustix::fs::Advice::DontNeed,
        );
        self.handed_to_disk = self.written;
    }

    pub fn sync(self) -> io::Result<Synced> {
        self.as_file().sync_all()?;
        Ok(Synced(self.file))
    }
}

impl Write for Staged {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.as_file().write(bytes)?;
        self.written += count as u64;
        if self.written - self.handed_to_disk >= WRITE_BEHIND {
            self.write_behind();
        }
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// A complete file that is on the disk, and lacks only its name. Follow with [`sync_dir`].
pub struct Synced(NamedTempFile);

impl Synced {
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

/// Removes files. Follow with [`sync_dir`].
pub fn remove_all(paths: &[PathBuf]) -> Result<()> {
    paths.iter().try_for_each(|path| {
        fs::remove_file(path).with_context(|| format!("cannot remove {}", show_path(path)))
    })
}

/// Makes the renames in a folder durable.
pub fn sync_dir(dir: &Path) -> Result<()> {
    if !cfg!(unix) {
        return Ok(());
    }
    match File::open(dir).and_then(|dir| dir.sync_all()) {
        // Some file systems cannot sync a folder, and a drop box cannot be opened.
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::InvalidInput | ErrorKind::Unsupported | ErrorKind::PermissionDenied
            ) =>
        {
            Ok(())
        }
        result => result.with_context(|| format!("cannot sync {}", show_path(dir))),
    }
}

/// The folder that holds `path`.
pub fn parent(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Creates a folder and its parents, durably. Returns those that are new, innermost first.
pub fn create_dir(dir: &Path) -> Result<Vec<&Path>> {
    let is_new = |dir: &&Path| !dir.as_os_str().is_empty() && !dir.exists();
    let new: Vec<_> = dir.ancestors().take_while(is_new).collect();
    fs::create_dir_all(dir)
        .with_context(|| format!("cannot create the folder {}", show_path(dir)))?;
    new.iter().try_for_each(|dir| sync_dir(parent(dir)))?;
    Ok(new)
}

/// Whether two paths lead to one name in one folder.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

/// Keeps other writers out of a folder while the result lives, where the system has such locks.
pub fn lock_dir(dir: &Path) -> Result<Option<File>> {
    let Ok(handle) = File::open(dir) else { return Ok(None) };
    if let Err(TryLockError::WouldBlock) = handle.try_lock() {
        bail!("another gfec is writing to {}", show_path(dir));
    }
    Ok(Some(handle))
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
        if cfg!(unix) && is_ours && File::open(entry.path()).is_ok_and(|f| f.try_lock().is_ok()) {
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Makes an interrupt wait until `work`, which must stage no file, is done.
pub fn without_interrupt<T>(work: impl FnOnce() -> T) -> T {
    let _held = staged_paths();
    work()
}

/// Arranges for an interrupt to remove this process's staged files before it ends the process.
pub fn clean_up_on_interrupt() {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGINT, SIGTERM};
        let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGTERM]) else {
            return;
        };
        std::thread::spawn(move || {
            if let Some(signal) = signals.forever().next() {
                // Held to the end, so that no more are made.
                let paths = staged_paths();
                remove_quietly(&paths);
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
    }
}
