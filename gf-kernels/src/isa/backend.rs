//! Choosing an instruction set at run time.

use super::description::Isa;
use crate::error::{BACKEND_NAMES, Error};
use crate::maths::byte_map::ByteMap;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

/// The backends of this architecture, slowest first.
static ALL: &[&Isa] = &[
    &super::scalar::SCALAR,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &super::x86::SSSE3,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &super::x86::AVX2,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &super::x86::AVX512,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &super::x86::AVX2_GFNI,
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    &super::x86::AVX512_GFNI,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    &super::neon::NEON,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    &super::neon::NEON_SHA3,
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    &super::wasm::SIMD128,
];

/// An instruction set that this CPU has been checked to support.
///
/// Every backend gives the same bytes. Parse a name to force one:
///
/// ```
/// use gf_kernels::Backend;
///
/// assert_eq!("scalar".parse::<Backend>()?.name(), "scalar");
/// assert_eq!(Backend::available().last(), Some(Backend::best()));
/// # Ok::<(), gf_kernels::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Backend(&'static Isa);

impl Backend {
    /// The name of every backend of every architecture, whether or not this CPU can run it.
    pub const NAMES: &'static [&'static str] = BACKEND_NAMES;

    /// The backends that this CPU can run, slowest first.
    pub fn available() -> impl Iterator<Item = Self> {
        ALL.iter().filter(|isa| (isa.supported)()).map(|&isa| Self(isa))
    }

    /// The fastest backend that this CPU can run.
    pub fn best() -> Self {
        Self::available().last().unwrap_or(Self(&super::scalar::SCALAR))
    }

    /// The backend named by the environment variable `GFEC_BACKEND`, or the best one if that is
    /// unset or empty.
    ///
    /// # Errors
    /// If the name is unknown, or this CPU cannot run that backend.
    #[cfg(feature = "std")]
    pub fn from_env() -> Result<Self, Error> {
        match std::env::var_os("GFEC_BACKEND") {
            Some(name) if !name.is_empty() => name.to_string_lossy().parse(),
            _ => Ok(Self::best()),
        }
    }

    /// One of [`NAMES`](Self::NAMES).
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Writes the table of each map, as far as there is room.
    #[inline]
    pub(crate) fn write_tables(self, maps: &[ByteMap], tables: &mut [u64]) {
        // SAFETY: a backend is the proof that the CPU has its features.
        unsafe { (self.0.compiled.expand)(maps, tables) }
    }

    pub(crate) fn append_tables(self, maps: &[ByteMap], tables: &mut Vec<u64>) {
        let start = tables.len();
        tables.resize(start + maps.len() * self.0.compiled.table_words, 0);
        self.write_tables(maps, &mut tables[start..]);
    }

    #[inline]
    pub(crate) fn isa(self) -> &'static Isa {
        self.0
    }
}

/// Accepts any letter case, and `+` or `_` for `-`.
impl FromStr for Backend {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self, Error> {
        let tidy =
            typed.trim().to_ascii_lowercase().replace(['+', '_'], "-").replace("avx-", "avx");
        let tidy = tidy.replace("512bw", "512");
        let name = Self::NAMES.iter().find(|&&name| name == tidy);
        let &name = name.ok_or_else(|| Error::UnknownBackend(typed.into()))?;
        Self::available()
            .find(|backend| backend.name() == name)
            .ok_or(Error::UnsupportedBackend(name))
    }
}

impl PartialEq for Backend {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Backend {}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
