//! Folders, and the names and links in them.

use super::system;
use crate::text::show_path;
use anyhow::{Context, Result, bail};
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// The folder that holds `path`.
pub fn parent(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// One spelling for all the paths to one name in one folder. A link at the end is not followed.
pub fn entry(path: &Path) -> PathBuf {
    match (parent(path).canonicalize(), path.file_name()) {
        (Ok(dir), Some(name)) => dir.join(name),
        _ => path.into(),
    }
}

/// `path`, and then where each link leads in turn. The last need not exist.
pub fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    const MOST: usize = 40;
    let follow = |link: &PathBuf| Some(parent(link).join(link.read_link().ok()?));
    std::iter::successors(Some(path.into()), follow).take(MOST)
}

/// Whether two paths lead to one name in one folder.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b)
}

/// Whether `path` is known to lead to the open `file`.
pub fn is_open_as(path: &Path, file: &File) -> bool {
    #[cfg(unix)]
    if let (Ok(a), Ok(b)) = (path.metadata(), file.metadata()) {
        use std::os::unix::fs::MetadataExt;
        return (a.dev(), a.ino()) == (b.dev(), b.ino());
    }
    #[cfg(windows)]
    if let Ok(open) = file.try_clone().and_then(same_file::Handle::from_file) {
        return same_file::Handle::from_path(path).is_ok_and(|named| named == open);
    }
    false
}

/// Two of `dirs` that are known to be on one file system.
pub fn on_one_file_system(dirs: &[PathBuf]) -> Option<(&Path, &Path)> {
    let mut seen = std::collections::BTreeMap::new();
    dirs.iter().find_map(|dir| Some((seen.insert(device(dir)?, &**dir)?, &**dir)))
}

/// The file system that `path` leads to, if that can be told.
pub fn device(path: &Path) -> Option<u64> {
    #[cfg(unix)]
    if let Ok(metadata) = path.metadata() {
        return Some(std::os::unix::fs::MetadataExt::dev(&metadata));
    }
    let _ = path;
    None
}

/// The `.` refuses a named pipe, which would make the call wait for ever.
fn open(dir: &Path) -> io::Result<File> {
    File::open(dir.join("."))
}

/// Makes the renames in a folder durable.
pub fn sync(dir: &Path) -> Result<()> {
    if !cfg!(unix) {
        return Ok(());
    }
    match open(dir).and_then(|dir| system::sync(&dir)) {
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

/// Creates a folder and its parents, durably. Returns those that are new, innermost first.
pub fn create(dir: &Path) -> Result<Vec<&Path>> {
    let is_new = |dir: &&Path| !dir.as_os_str().is_empty() && !dir.exists();
    let new: Vec<_> = dir.ancestors().take_while(is_new).collect();
    fs::create_dir_all(dir)
        .with_context(|| format!("cannot create the folder {}", show_path(dir)))?;
    new.iter().try_for_each(|dir| sync(parent(dir)))?;
    Ok(new)
}

/// Keeps other writers out of a folder while the result lives, where the system has such locks.
pub fn lock(dir: &Path) -> Result<Option<File>> {
    let Ok(handle) = open(dir) else { return Ok(None) };
    if let Err(TryLockError::WouldBlock) = handle.try_lock() {
        bail!("another gfec is writing to {}", show_path(dir));
    }
    Ok(Some(handle))
}

/// Removes files. Follow with [`sync`].
pub fn remove_all(paths: &[PathBuf]) -> Result<()> {
    paths.iter().try_for_each(|path| {
        fs::remove_file(path).with_context(|| format!("cannot remove {}", show_path(path)))
    })
}
