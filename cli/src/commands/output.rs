//! Creating the one file that a command was told to write.

use crate::disk::access::{Access, Rights};
use crate::disk::staged::{self, Staged};
use crate::disk::{folders, standard, system};
use crate::text::show_path;
use anyhow::{Context, Result, bail, ensure};
use std::fs::{File, Metadata};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

/// A file that appears when finished, or something that can only be written to as it is.
pub enum Output {
    File {
        staged: Staged,
        path: PathBuf,
        replace: bool,
    },
    Device(File),
    /// One that the caller opened.
    Inherited(File),
    /// Windows' `NUL`, which has no metadata to show that it is a device.
    Null(io::Sink),
}

impl Output {
    /// `-` is standard output. `rights` are for a new file; one that is replaced keeps its own.
    pub fn create(path: &Path, force: bool, rights: &Rights) -> Result<Self> {
        if let Some(stream) = standard::output(path) {
            return stream.map(Self::Inherited).context("cannot write the output");
        }
        if cfg!(windows) && path.as_os_str().eq_ignore_ascii_case("NUL") {
            return Ok(Self::Null(io::sink()));
        }
        let existing = path.metadata().ok();
        // `file_name` overlooks a final `/` or `/.`.
        let ends_in_name = path.file_name().is_some_and(|name| {
            path.as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes())
        });
        if existing.as_ref().is_some_and(Metadata::is_dir) || !ends_in_name {
            bail!("{} is not a file name; name the file to write", show_path(path));
        }
        if path.symlink_metadata().is_ok() && !force && !existing.as_ref().is_some_and(is_stream) {
            bail!("{} already exists; --force replaces it", show_path(path));
        }
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            let device = File::options().write(true).open(path);
            return device
                .map(Self::Device)
                .with_context(|| format!("cannot open {}", show_path(path)));
        }
        let path = path.canonicalize().unwrap_or(path.into());
        let dir = folders::parent(&path);
        staged::sweep(dir);
        let kept = existing.map(|_| Rights::like(Access::at(&path)));
        let staged = Staged::new(dir, kept.as_ref().unwrap_or(rights))?;
        Ok(Self::File { staged, path, replace: force })
    }

    /// For what is decoded from `shards`, none of which it may be. With `json`, standard output is taken.
    pub fn for_object<'a>(
        path: &Path,
        force: bool,
        rights: &Rights,
        shards: impl Iterator<Item = &'a Path> + Clone,
        json: bool,
    ) -> Result<Self> {
        refuse_shard(path, shards.clone().any(|shard| folders::is_same_file(shard, path)))?;
        let output = Self::create(path, force, rights)?;
        if let Self::Inherited(file) = &output {
            refuse_shard(path, shards.into_iter().any(|shard| folders::is_open_as(shard, file)))?;
            ensure!(
                !(json && standard::is_output(file)),
                "--json and the file cannot both go to standard output"
            );
        }
        Ok(output)
    }

    /// Writes a whole small file.
    pub fn save(path: &Path, force: bool, bytes: &[u8]) -> Result<()> {
        let mut output = Self::create(path, force, &Rights::default())?;
        output.write_all(bytes).with_context(|| format!("cannot write {}", show_path(path)))?;
        output.finish()
    }

    pub fn write_zeros(&mut self, len: u64) -> io::Result<()> {
        match self {
            Self::File { staged, .. } => staged.write_zeros(len),
            _ => io::copy(&mut io::repeat(0).take(len), self).map(drop),
        }
    }

    pub fn finish(self) -> Result<()> {
        match self {
            Self::File { staged, path, replace } => {
                let synced =
                    staged.sync().with_context(|| format!("cannot write {}", show_path(&path)))?;
                synced.publish(&path, replace)?;
                folders::sync(folders::parent(&path))
            }
            Self::Device(disk) if !is_stream(&disk.metadata()?) => {
                system::sync(&disk).context("cannot write the output")
            }
            Self::Device(_) | Self::Inherited(_) | Self::Null(_) => Ok(()),
        }
    }

    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::File { staged, .. } => staged,
            Self::Device(file) | Self::Inherited(file) => file,
            Self::Null(sink) => sink,
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}

/// For when OUT has been forgotten, and the last of the listed shards is taken for it.
pub fn refuse_shard(out: &Path, is_shard: bool) -> Result<()> {
    ensure!(!is_shard, "{} is one of the shards; name the file to write last", show_path(out));
    Ok(())
}

/// Whether it is a pipe, a terminal or the like, where writing overwrites nothing.
fn is_stream(metadata: &Metadata) -> bool {
    #[cfg(unix)]
    if std::os::unix::fs::FileTypeExt::is_block_device(&metadata.file_type()) {
        return false;
    }
    !metadata.is_file()
}
