//! A scratch folder, and running the command in it.

use serde_json::Value;
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;

pub const GFEC: &str = env!("CARGO_BIN_EXE_gfec");

pub const HEALTHY: i32 = 0;
pub const REPAIRABLE: i32 = 1;
pub const ERROR: i32 = 2;
pub const LOST: i32 = 3;

/// A small code of every family. The fixtures were made with these.
pub const FAMILIES: [&str; 18] = [
    "rs:3+2",
    "matrix:k=3,m=2,parity=010101010204",
    "piggyback:3+3",
    "less:3+3",
    "evenodd:k=3",
    "star:k=3",
    "rdp:k=2",
    "xcode:p=5",
    "miser:n=4,k=2",
    "compound:n=5,k=3",
    "clay:k=2,m=2",
    "extension:2+2",
    "pm-msr:n=5,k=3",
    "pm-mbr:n=4,k=2",
    "rbt:n=4,k=2",
    "layered:n=4,k=3,r=3",
    "lrc:k=4,l=2,g=1",
    "vector:n=3,alpha=2,generator=010000000001000000000100000000010100010000020001",
];

/// Bytes that depend on the seed alone.
pub fn noise(seed: u8, len: usize) -> Vec<u8> {
    let mut bytes = vec![0; len];
    blake3::Hasher::new().update(&[seed]).finalize_xof().fill(&mut bytes);
    bytes
}

/// A folder that is the command's working directory. By convention the object is the file `in`,
/// and its shards are in `dir`.
pub struct Scene(TempDir);

impl Scene {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With `len` bytes already encoded. `options` are separated by spaces.
    pub fn encoded(len: usize, options: &str) -> Self {
        let scene = Self::new();
        scene.write("in", &noise(0, len));
        scene.run(&format!("encode in dir {options}"), HEALTHY);
        scene
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: impl AsRef<Path>) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn write(&self, name: impl AsRef<Path>, bytes: &[u8]) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn edit(&self, index: usize, change: impl FnOnce(&mut Vec<u8>)) {
        let mut bytes = self.read(shard(index));
        change(&mut bytes);
        self.write(shard(index), &bytes);
    }

    pub fn remove(&self, indexes: impl IntoIterator<Item = usize>) {
        indexes.into_iter().for_each(|index| fs::remove_file(self.path(shard(index))).unwrap());
    }

    /// Every file directly in a folder, hidden ones too.
    pub fn files(&self, dir: impl AsRef<Path>) -> BTreeMap<OsString, Vec<u8>> {
        let entries = fs::read_dir(self.path(dir)).unwrap().map(Result::unwrap);
        let files = entries.filter(|entry| entry.path().is_file());
        files.map(|entry| (entry.file_name(), fs::read(entry.path()).unwrap())).collect()
    }

    pub fn restore(&self, dir: &str, files: &BTreeMap<OsString, Vec<u8>>) {
        let _ = fs::remove_dir_all(self.path(dir));
        fs::create_dir(self.path(dir)).unwrap();
        files.iter().for_each(|(name, bytes)| self.write(Path::new(dir).join(name), bytes));
    }

    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path());
        command
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.program(GFEC);
        command.args(arguments.split_whitespace());
        command
    }

    /// Runs the command, checks its exit code, and returns all that it printed.
    #[track_caller]
    pub fn run(&self, arguments: &str, exit: i32) -> String {
        expect(&self.command(arguments).output().unwrap(), exit)
    }

    /// Runs a line of shell, in which `$0` is the command.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Output {
        self.program("sh").args(["-c", line, GFEC]).output().unwrap()
    }

    #[track_caller]
    pub fn json(&self, arguments: &str, exit: i32) -> Value {
        serde_json::from_str(&self.run(&format!("{arguments} --json"), exit)).unwrap()
    }

    /// Checks that `dir` decodes to `in`.
    #[track_caller]
    pub fn check_decodes(&self) {
        let output = self.command("decode dir -").output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        assert!(output.stdout == self.read("in"), "decoded wrong bytes");
    }
}

pub fn shard(index: usize) -> String {
    format!("dir/shard-{index:02}.gfec")
}

#[track_caller]
pub fn expect(output: &Output, exit: i32) -> String {
    let text = String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into_owned();
    assert_eq!(output.status.code(), Some(exit), "{text}");
    text
}

#[track_caller]
pub fn has(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}

/// The whole number that follows `label`.
#[track_caller]
pub fn number_after(text: &str, label: &str) -> usize {
    has(text, label);
    text.split_once(label).unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}
