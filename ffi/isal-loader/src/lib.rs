//! Loads ISA-L, or a library with its interface, at run time.
//!
//! The benchmark and the stand-in's tests hold several such libraries in one process. Each method
//! of [`Library`] calls the C function of the same name, once it has checked every length and
//! alignment that ISA-L's headers demand. What the function returns is passed on unchanged.
//!
//! ```no_run
//! let isal = isal_loader::Library::open(isal_loader::SYSTEM_LIBRARY)?;
//! let matrix = isal.gf_gen_cauchy1_matrix(3, 2)?;
//! let tables = isal.ec_init_tables(2, 1, &matrix[4..])?;
//! let mut parity = [0; 3];
//! isal.ec_encode_data(&tables, &[b"abc", b"def"], &mut [&mut parity])?;
//! # Ok::<(), isal_loader::Error>(())
//! ```

mod checks;
mod crc;
mod erasure;
mod library;
mod raid;

pub use library::{Library, Variant};

/// The name under which the dynamic linker finds the system's ISA-L.
///
/// The linker answers with any library already loaded that has this soname, so open it before a
/// stand-in that has.
pub const SYSTEM_LIBRARY: &str =
    if cfg!(target_os = "macos") { "libisal.2.dylib" } else { "libisal.so.2" };

/// The bytes of table for one coefficient.
pub const TABLE_LEN: usize = 32;

/// The most buffers that one list of arguments may hold.
pub const MAX_BUFFERS: usize = 512;

/// Why a library was not loaded, or a call not made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The library, or one of its functions, was not found.
    #[error("{0}")]
    Load(String),
    /// The variant needs instructions that this CPU lacks.
    #[error("this CPU cannot run ISA-L's {0:?} functions")]
    Unsupported(Variant),
    /// A count, index or length is outside what the function takes.
    #[error("{what} is {value}, outside {min}..={max}")]
    OutOfRange {
        /// The argument.
        what: &'static str,
        /// Its value.
        value: usize,
        /// The least allowed.
        min: usize,
        /// The most allowed.
        max: usize,
    },
    /// An address or a length is not a multiple of what the function needs.
    #[error("{what} is not a multiple of {multiple}")]
    Misaligned {
        /// The argument.
        what: &'static str,
        /// What it must be a multiple of.
        multiple: usize,
    },
}
