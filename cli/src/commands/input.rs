//! Opening the file to encode.

use crate::disk::access::Access;
use crate::disk::{folders, standard};
use crate::text::show_path;
use anyhow::{Context, Result, ensure};
use std::fs::{File, Metadata};
use std::io::Read;
use std::path::Path;

/// A file, a device, or standard input.
pub struct Input {
    pub file: File,
    /// If it is a regular file that was given by name.
    metadata: Option<Metadata>,
}

impl Input {
    /// `-` is standard input.
    pub fn open(path: &Path) -> Result<Self> {
        if path.as_os_str() == "-" {
            let file = standard::input().context("cannot read the input")?;
            return Ok(Self { file, metadata: None });
        }
        // Windows would refuse to open it, and blame the permissions.
        ensure!(!path.is_dir(), "{} is a folder; pack it first, with tar say", show_path(path));
        let opened = File::open(path).and_then(|file| Ok((file.metadata()?, file)));
        let (metadata, file) =
            opened.with_context(|| format!("cannot open {}", show_path(path)))?;
        Ok(Self { file, metadata: metadata.is_file().then_some(metadata) })
    }

    /// `None` for a stream.
    pub fn len(&self) -> Option<u64> {
        self.metadata.as_ref().map(Metadata::len)
    }

    pub fn access(&self) -> Option<Access> {
        Access::of(&self.file)
    }

    /// Whether it is a stream that comes from the file at `path`.
    pub fn streams_from(&self, path: &Path) -> bool {
        self.metadata.is_none() && folders::is_open_as(path, &self.file)
    }

    /// Refuses a file whose length or time has changed since it was opened: what was read may be a
    /// mixture of its old and new contents.
    pub fn check_unchanged(&self) -> Result<()> {
        let Some(before) = &self.metadata else { return Ok(()) };
        let now = self.file.metadata().context("cannot read the input")?;
        ensure!(
            (now.len(), now.modified().ok()) == (before.len(), before.modified().ok()),
            "the input changed while it was being read; try again, or send it to standard \
             input to take it as it comes"
        );
        Ok(())
    }

    /// Reads to the end, or to `limit` bytes.
    pub fn read_up_to(&mut self, limit: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(self.len().unwrap_or(0).min(limit) as usize);
        (&self.file).take(limit).read_to_end(&mut bytes).context("cannot read the input")?;
        Ok(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::time::SystemTime;

    #[test]
    fn a_file_that_changes_is_refused() {
        let changes: [fn(&File) -> std::io::Result<()>; 2] =
            [|file| file.set_len(1), |file| file.set_modified(SystemTime::UNIX_EPOCH)];
        for change in changes {
            let file = tempfile::NamedTempFile::new().unwrap();
            let input = Input::open(file.path()).unwrap();
            assert!(input.check_unchanged().is_ok());
            change(file.as_file()).unwrap();
            assert!(input.check_unchanged().is_err());
        }
    }
}
