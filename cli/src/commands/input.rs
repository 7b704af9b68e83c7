//! Opening the file to encode.

use crate::text::show_path;
use anyhow::{Context, Result, ensure};
use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::Path;

/// A file, a device, or standard input.
pub struct Input {
    pub reader: Box<dyn Read>,
    /// If it is a regular file.
    pub metadata: Option<Metadata>,
}

impl Input {
    /// `-` is standard input.
    pub fn open(path: &Path) -> Result<Self> {
        if path.as_os_str() == "-" {
            return Ok(Self { reader: Box::new(io::stdin().lock()), metadata: None });
        }
        let opened = File::open(path).and_then(|file| Ok((file.metadata()?, file)));
        let (metadata, file) =
            opened.with_context(|| format!("cannot open {}", show_path(path)))?;
        ensure!(!metadata.is_dir(), "{} is a folder; pack it first, with tar say", show_path(path));
        Ok(Self { reader: Box::new(file), metadata: metadata.is_file().then_some(metadata) })
    }

    pub fn len(&self) -> Option<u64> {
        self.metadata.as_ref().map(Metadata::len)
    }

    /// Reads to the end, or to `limit` bytes.
    pub fn read_up_to(&mut self, limit: u64) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(self.len().unwrap_or(0).min(limit) as usize);
        self.reader
            .by_ref()
            .take(limit)
            .read_to_end(&mut bytes)
            .context("cannot read the input")?;
        Ok(bytes)
    }
}
