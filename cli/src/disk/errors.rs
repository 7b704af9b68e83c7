//! Telling errors that show data to be gone from those that only kept it from being read.

use std::io::{Error, ErrorKind};

/// Whether the bytes or the file are gone. A lack of rights, memory or descriptors, a network that
/// is down, and any error not known here say nothing about the data.
pub fn shows_loss(error: &Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::UnexpectedEof
    ) || error.raw_os_error().is_some_and(|code| LOSSES.contains(&code))
}

/// A bad sector, a file system's own failed checks, and links that lead in a circle.
#[cfg(unix)]
const LOSSES: &[i32] = {
    use rustix::io::Errno;
    &[
        Errno::IO.raw_os_error(),
        Errno::BADMSG.raw_os_error(),
        Errno::ILSEQ.raw_os_error(),
        Errno::LOOP.raw_os_error(),
        #[cfg(target_os = "linux")]
        Errno::NODATA.raw_os_error(),
        #[cfg(target_os = "linux")]
        Errno::UCLEAN.raw_os_error(),
    ]
};

/// `ERROR_CRC`, `_SECTOR_NOT_FOUND`, `_READ_FAULT`, `_DATA_CHECKSUM_ERROR`, `_DEVICE_HARDWARE_ERROR`,
/// `_IO_DEVICE`, `_FILE_CORRUPT` and `_DISK_CORRUPT`.
#[cfg(windows)]
const LOSSES: &[i32] = &[23, 27, 30, 323, 483, 1117, 1392, 1393];
