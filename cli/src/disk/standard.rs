//! Standard input and output as plain files. The library's own handles take a descriptor that is
//! open the wrong way for an empty input, or for an output that accepts everything.

use std::fs::File;
use std::io;
use std::path::Path;

#[cfg(unix)]
fn duplicate(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn duplicate(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

pub fn input() -> io::Result<File> {
    duplicate(io::stdin())
}

/// The stream that `path` stands for, if it is `-` or a name such as `/dev/stdout` or `/dev/fd/3`.
/// Such a name leads to a file that the caller has opened, and did not ask to have replaced.
pub fn output(path: &Path) -> Option<io::Result<File>> {
    if path.as_os_str() == "-" {
        return Some(standard_output());
    }
    let link = super::folders::links(path).find(|link| {
        let dir = super::folders::parent(link).canonicalize();
        dir.is_ok_and(|dir| {
            dir == Path::new("/dev/fd") || dir.starts_with("/proc") && dir.ends_with("fd")
        })
    })?;
    let is_ours = |number: &str| {
        super::folders::entry(&link) == super::folders::entry(&Path::new("/dev/fd").join(number))
    };
    Some(if is_ours("1") {
        standard_output()
    } else if is_ours("2") {
        duplicate(io::stderr())
    } else if link.symlink_metadata().is_ok_and(|link| link.permissions().readonly()) {
        Err(io::Error::other("it is not open for writing"))
    } else {
        File::options().append(true).open(link)
    })
}

/// Whether a file from [`output`] leads to the same place as standard output.
pub fn is_output(file: &File) -> bool {
    !cfg!(unix) || super::folders::is_open_as(Path::new("/dev/fd/1"), file)
}

fn standard_output() -> io::Result<File> {
    if gfec_startup::output_was_closed() {
        return Err(io::Error::other("it is closed; to discard the bytes, write to /dev/null"));
    }
    duplicate(io::stdout())
}
