//! Opens a library and finds its functions.

use crate::Error;
use std::ffi::{OsStr, c_int, c_uint};
use std::path::PathBuf;

type Array = *mut *mut u8;
pub(crate) type Raid = unsafe extern "C" fn(c_int, c_int, Array) -> c_int;
pub(crate) type Generator = unsafe extern "C" fn(*mut u8, c_int, c_int);

/// Which of ISA-L's implementations `ec_encode_data`, `ec_encode_data_update`, `xor_gen` and
/// `pq_gen` call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variant {
    /// The plain names, behind which the library picks the best for this CPU.
    Dispatched,
    /// The names that end in `_avx2` (`_avx` for `xor_gen`, which has no other).
    Avx2,
    /// The names that end in `_sse`.
    Sse,
    /// The names that end in `_base`: portable C.
    Base,
}

impl Variant {
    fn suffix(self) -> &'static str {
        match self {
            Self::Dispatched => "",
            Self::Avx2 => "_avx2",
            Self::Sse => "_sse",
            Self::Base => "_base",
        }
    }

    fn runs_here(self) -> bool {
        match self {
            Self::Dispatched | Self::Base => true,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            #[cfg(target_arch = "x86_64")]
            Self::Sse => is_x86_feature_detected!("sse4.2"),
            #[cfg(not(target_arch = "x86_64"))]
            _ => false,
        }
    }
}

/// A loaded library with ISA-L's erasure-coding interface.
#[derive(Debug)]
pub struct Library {
    pub(crate) init_tables: unsafe extern "C" fn(c_int, c_int, *const u8, *mut u8),
    pub(crate) encode: unsafe extern "C" fn(c_int, c_int, c_int, *const u8, Array, Array),
    pub(crate) update:
        unsafe extern "C" fn(c_int, c_int, c_int, c_int, *const u8, *const u8, Array),
    pub(crate) dot_prod: unsafe extern "C" fn(c_int, c_int, *const u8, Array, *mut u8),
    pub(crate) mad: unsafe extern "C" fn(c_int, c_int, c_int, *const u8, *const u8, *mut u8),
    pub(crate) vect_mul: unsafe extern "C" fn(c_int, *const u8, *const u8, *mut u8) -> c_int,
    pub(crate) vect_mul_init: unsafe extern "C" fn(u8, *mut u8),
    pub(crate) mul: unsafe extern "C" fn(u8, u8) -> u8,
    pub(crate) inv: unsafe extern "C" fn(u8) -> u8,
    pub(crate) rs_matrix: Generator,
    pub(crate) cauchy1_matrix: Generator,
    pub(crate) invert: unsafe extern "C" fn(*mut u8, *mut u8, c_int) -> c_int,
    pub(crate) xor_gen: Raid,
    pub(crate) xor_check: Raid,
    pub(crate) pq_gen: Raid,
    pub(crate) pq_check: Raid,
    pub(crate) crc32_iscsi: Option<unsafe extern "C" fn(*const u8, c_int, c_uint) -> c_uint>,
    version: Option<String>,
    /// Keeps the functions above mapped.
    _handle: libloading::Library,
}

impl Library {
    /// Opens a library by path, or by a bare name that the dynamic linker looks up.
    ///
    /// The library's code runs in this process and is trusted, as a linked one is, to do what
    /// ISA-L's headers say. Its symbols stay private, so several can be open at once.
    pub fn open(path: impl AsRef<OsStr>) -> Result<Self, Error> {
        Self::open_variant(path, Variant::Dispatched)
    }

    /// As [`open`](Self::open), but calling one named implementation.
    pub fn open_variant(path: impl AsRef<OsStr>, variant: Variant) -> Result<Self, Error> {
        if !variant.runs_here() {
            return Err(Error::Unsupported(variant));
        }
        let suffix = variant.suffix();
        let xor_suffix = if variant == Variant::Avx2 { "_avx" } else { suffix };
        // SAFETY: the caller names a library with ISA-L's interface, whose initialisers ask nothing
        // of us. Each field's type is that function's prototype in ISA-L's headers, and the handle
        // is stored beside the pointers, which never leave this crate.
        unsafe {
            let handle = libloading::Library::new(path.as_ref()).map_err(load_error)?;
            // From 2.31 the dispatched tables are in GFNI's format on CPUs that have it, and the
            // named implementations need the `_base` ones.
            let init_tables = match find(&handle, "ec_init_tables_base") {
                Ok(base) if variant != Variant::Dispatched => base,
                _ => find(&handle, "ec_init_tables")?,
            };
            let version = find::<unsafe extern "C" fn() -> c_uint>(&handle, "isal_get_version")
                .map(|get| get())
                .map(|v| format!("{}.{}", v >> 16, (v >> 8) & 0xff))
                .ok();
            Ok(Self {
                init_tables,
                encode: find(&handle, &format!("ec_encode_data{suffix}"))?,
                update: find(&handle, &format!("ec_encode_data_update{suffix}"))?,
                dot_prod: find(&handle, "gf_vect_dot_prod")?,
                mad: find(&handle, "gf_vect_mad")?,
                vect_mul: find(&handle, "gf_vect_mul")?,
                vect_mul_init: find(&handle, "gf_vect_mul_init")?,
                mul: find(&handle, "gf_mul")?,
                inv: find(&handle, "gf_inv")?,
                rs_matrix: find(&handle, "gf_gen_rs_matrix")?,
                cauchy1_matrix: find(&handle, "gf_gen_cauchy1_matrix")?,
                invert: find(&handle, "gf_invert_matrix")?,
                xor_gen: find(&handle, &format!("xor_gen{xor_suffix}"))?,
                xor_check: find(&handle, "xor_check")?,
                pq_gen: find(&handle, &format!("pq_gen{suffix}"))?,
                pq_check: find(&handle, "pq_check")?,
                crc32_iscsi: find(&handle, "crc32_iscsi").ok(),
                version,
                _handle: handle,
            })
        }
    }

    /// The file that the functions really came from, where `/proc` can tell.
    pub fn file(&self) -> Option<PathBuf> {
        let address = self.mul as usize;
        let maps = std::fs::read_to_string("/proc/self/maps").ok()?;
        maps.lines().find_map(|line| {
            let (start, end) = line.split(' ').next()?.split_once('-')?;
            let [start, end] = [start, end].map(|hex| usize::from_str_radix(hex, 16).ok());
            let path = &line[line.find('/')?..];
            (start?..end?).contains(&address).then(|| path.into())
        })
    }

    /// ISA-L's release, such as `2.30`: from the library if it says, else from its file's name.
    pub fn version(&self) -> Option<String> {
        self.version.clone().or_else(|| {
            let file = self.file()?;
            let minor = file.file_name()?.to_str()?.strip_prefix("libisal.so.2.0.")?;
            Some(format!("2.{minor}"))
        })
    }
}

/// # Safety
/// `F` must be the function's type, and the result must not outlive `handle`.
unsafe fn find<F: Copy>(handle: &libloading::Library, name: &str) -> Result<F, Error> {
    // SAFETY: the caller's contract.
    let symbol = unsafe { handle.get::<F>(name.as_bytes()) };
    symbol.map(|function| *function).map_err(load_error)
}

fn load_error(error: libloading::Error) -> Error {
    Error::Load(error.to_string())
}
