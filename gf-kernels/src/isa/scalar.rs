//! The portable backend: eight bytes in a `u64`.
//!
//! A word is split into eight masks, one for each bit of its bytes. A product is then the XOR of
//! each mask ANDed with that bit's image, with no lookups and no branches.

use super::description::{Format, Isa};
use crate::kernel::dyadic::Costs;
use crate::kernel::vector::{Lane, Vector};

const LOW_BITS: u64 = 0x0101_0101_0101_0101;

pub(crate) static SCALAR: Isa = Isa {
    name: "scalar",
    supported: || true,
    format: table_format!(4, |map| {
        let images = map.images().map(|image| u64::from(image) * LOW_BITS);
        [0, 2, 4, 6].map(|bit| Lane([images[bit], images[bit + 1]]))
    }),
    costs: Costs { split: 32, product: 16 },
    kernels: kernels!(scalar: u64, wide: [2, 2, 2, 2], narrow: 2),
};

impl Vector for u64 {
    const BYTES: usize = 8;
    const TABLE_LANES: usize = 4;
    type Split = [u64; 8];
    type Table = [u64; 8];

    methods! {
        fn zero() -> Self { 0 }
        fn load(from: *const u8) -> Self { from.cast::<u64>().read_unaligned() }
        fn store(self, to: *mut u8) { to.cast::<u64>().write_unaligned(self) }
        fn xor(self, other: Self) -> Self { self ^ other }
        fn and(self, other: Self) -> Self { self & other }
        fn is_zero(self) -> bool { self == 0 }
        fn double(self) -> Self { (self & (0x7f * LOW_BITS)) << 1 ^ ((self >> 7 & LOW_BITS) * 0x1d) }
        fn split(self) -> [u64; 8] { core::array::from_fn(|bit| (self >> bit & LOW_BITS) * 0xff) }
        fn table(from: *const Lane) -> [u64; 8] { from.cast::<[u64; 8]>().read() }
        fn mul_add(self, images: [u64; 8], masks: [u64; 8]) -> Self {
            (0..8).fold(self, |sum, bit| sum ^ (images[bit] & masks[bit]))
        }
    }
}
