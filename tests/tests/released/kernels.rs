//! The crate `gf-kernels`.

use crate::{Plain, Readable, Writable};
use gf_kernels::{
    Backend, Batch, Buffer, ByteMap, Error, Gf16, Gf256, Job, Matrix, MatrixId, Mode, Slot,
};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Range, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

const _: &[&str] = Backend::NAMES;
const _: fn() -> Backend = Backend::best;
const _: fn() -> Result<Backend, Error> = Backend::from_env;
const _: fn(Backend) -> &'static str = Backend::name;
const _: fn(Backend, Gf256, &[u8], &mut [u8]) -> Result<(), Error> = Backend::mul;
const _: fn(Backend, Gf256, &[u8], &mut [u8]) -> Result<(), Error> = Backend::mul_add;
const _: fn(Backend, &[&[u8]], &mut [u8]) -> Result<(), Error> = Backend::xor;
implements!(Backend: Plain + Clone + Copy + FromStr<Err = Error> + PartialEq + Eq + Display + Debug);

const _: fn(Backend, &[usize], &[usize]) -> Result<Batch, Error> = Batch::new;
const _: fn(&mut Batch, usize, usize, &[ByteMap]) -> Result<MatrixId, Error> = Batch::prepare;
const _: fn(&mut Batch, MatrixId, Mode, &[Slot], &[Slot]) -> Result<(), Error> = Batch::push;
const _: fn(&Batch, usize) -> usize = Batch::scratch_len;
const _: fn(&Batch, &[Readable], &mut [Writable]) -> bool = Batch::try_run;
implements!(Batch: Plain + Debug);

implements!(MatrixId: Plain + Clone + Copy + Debug + PartialEq + Eq);

const _: fn(usize, usize) -> Slot = Slot::Input;
const _: fn(usize, usize) -> Slot = Slot::Output;
const _: fn(usize) -> Slot = Slot::Temp;
implements!(Slot: Plain + Clone + Copy + Debug + PartialEq + Eq + Hash);

const _: ByteMap = ByteMap::ZERO;
const _: ByteMap = ByteMap::IDENTITY;
const _: fn([u8; 8]) -> ByteMap = ByteMap::from_images;
const _: fn(ByteMap) -> [u8; 8] = ByteMap::images;
const _: fn(ByteMap, u8) -> u8 = ByteMap::apply;
const _: fn(ByteMap, ByteMap) -> ByteMap = ByteMap::then;
implements!(ByteMap: Plain + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + Add<Output = ByteMap> + From<Gf256> + From<Gf16>);

const _: fn(String) -> Error = Error::UnknownBackend;
const _: fn(&'static str) -> Error = Error::UnsupportedBackend;
fields!(Error, Count { what: &'static str, expected: usize, actual: usize });
fields!(Error, Length { expected: usize, actual: usize });
fields!(Error, TooLarge { what: &'static str, actual: usize, limit: usize });
fields!(Error, BadSlot { slot: Slot, reason: &'static str });
const _: Error = Error::UnknownMatrix;
implements!(Error: Plain + Clone + Debug + PartialEq + Eq + Display + std::error::Error);

const _: Gf16 = Gf16::ZERO;
const _: Gf16 = Gf16::ONE;
const _: fn(Gf16) -> u8 = Gf16::get;
const _: fn(Gf16, Gf16) -> Gf16 = Gf16::plus;
const _: fn(Gf16, Gf16) -> Gf16 = Gf16::times;
const _: fn(Gf16) -> Option<Gf16> = Gf16::inverse;
const _: fn(Gf16, usize) -> Gf16 = Gf16::pow;
const _: fn(u8) -> Option<Gf16> = Gf16::new;
implements!(Gf16: Plain + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + Add<Output = Gf16> + Sub<Output = Gf16> + Mul<Output = Gf16> + AddAssign + MulAssign + Sum + Product);

const _: Gf256 = Gf256::ZERO;
const _: Gf256 = Gf256::ONE;
const _: fn(Gf256) -> u8 = Gf256::get;
const _: fn(Gf256, Gf256) -> Gf256 = Gf256::plus;
const _: fn(Gf256, Gf256) -> Gf256 = Gf256::times;
const _: fn(Gf256) -> Option<Gf256> = Gf256::inverse;
const _: fn(Gf256, usize) -> Gf256 = Gf256::pow;
const _: fn(u8) -> Gf256 = Gf256::new;
const _: fn(&[Gf256]) -> &[u8] = Gf256::as_bytes;
const _: fn(&mut [Gf256]) -> &mut [u8] = Gf256::as_bytes_mut;
implements!(Gf256: Plain + Clone + Copy + Debug + Default + PartialEq + Eq + PartialOrd + Ord + Hash + Add<Output = Gf256> + Sub<Output = Gf256> + Mul<Output = Gf256> + AddAssign + MulAssign + Sum + Product);

const _: fn(&'static [u8]) -> Buffer<'static> = Buffer::Input;
const _: fn(&'static mut [u8]) -> Buffer<'static> = Buffer::Output;
implements!(Buffer<'static>: Send + Sync + Unpin + RefUnwindSafe + Debug);

const _: fn(&Job<'static>) -> Range<usize> = Job::range;
const _: fn(Job<'static>) -> (Job<'static>, Job<'static>) = Job::split;
const _: fn(Job<'static>, &mut [u8]) -> Result<bool, Error> = Job::run;
implements!(Job<'static>: Unpin + UnwindSafe + RefUnwindSafe + Debug + Send);

const _: usize = Matrix::MAX_SIDE;
const _: fn(Backend, usize, usize, &[ByteMap]) -> Result<Matrix, Error> = Matrix::new;
const _: fn(&Matrix, &[Readable], &mut [Writable]) -> Result<(), Error> = Matrix::apply;
const _: fn(&Matrix, &[Readable], &mut [Writable]) -> Result<(), Error> = Matrix::accumulate;
const _: fn(&Matrix, &[Readable], &[Readable]) -> Result<bool, Error> = Matrix::matches;
implements!(Matrix: Plain + Debug);

const _: Mode = Mode::Overwrite;
const _: Mode = Mode::Accumulate;
const _: Mode = Mode::Compare;
implements!(Mode: Plain + Clone + Copy + Debug + PartialEq + Eq);

// These take or give an `impl Trait` that no function pointer can name.
const _: fn() -> Option<Backend> = || Backend::available().next();
const _: fn(&Batch, Vec<Buffer>, usize, &mut [u8]) -> Result<bool, Error> =
    |batch, buffers, len, scratch| batch.run(buffers, len, scratch);
const _: fn(&Batch, Vec<Buffer>, usize, fn(Job) -> u8) -> Result<u8, Error> =
    |batch, buffers, len, work| batch.bind(buffers, len, work);

// These work in constants.
const _: u8 = ByteMap::from_images(ByteMap::ZERO.images()).apply(0);
const _: u8 = Gf256::new(2).plus(Gf256::ONE).times(Gf256::ONE).pow(2).inverse().unwrap().get();
const _: u8 =
    Gf16::new(2).unwrap().plus(Gf16::ONE).times(Gf16::ONE).pow(2).inverse().unwrap().get();
const _: usize = Gf256::as_bytes(&[]).len() + Gf256::as_bytes_mut(&mut []).len();
