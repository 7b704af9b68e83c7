//! The portable backend: eight bytes in a `u64`.
//!
//! A word is split into eight masks, one for each bit of its bytes. A product is then the XOR of
//! each mask ANDed with that bit's image, with no lookups and no branches.

use super::description::{Isa, essential_loops};
use crate::kernel::dyadic::{Costs, Kind};
use crate::kernel::vector::Vector;
use crate::maths::byte_map::ByteMap;

const LOW_BITS: u64 = 0x0101_0101_0101_0101;

pub(crate) static SCALAR: Isa = Isa {
    name: "scalar",
    supported: || true,
    costs: Costs { split: 32, product: 16 },
    fixed: |_, _, _| None,
    compiled: compile!(scalar: u64, table: bit_images, loops: loops, wide: [1, 1, 1, 1], narrow: 1),
};

/// On other architectures it is the only backend.
const fn loops(kind: Kind, rows: usize) -> bool {
    !cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) || essential_loops(kind, rows)
}

fn bit_images(map: ByteMap) -> [u64; 8] {
    map.images().map(|image| u64::from(image) * LOW_BITS)
}

impl Vector for u64 {
    const BYTES: usize = 8;
    const TABLE_WORDS: usize = 8;
    type Split = [u64; 8];
    type Table = [u64; 8];

    methods! {
        fn zero() -> Self { 0 }
        fn load(from: *const u8) -> Self { from.cast::<u64>().read_unaligned() }
        fn store(self, to: *mut u8) { to.cast::<u64>().write_unaligned(self) }
        fn xor(self, other: Self) -> Self { self ^ other }
        fn and(self, other: Self) -> Self { self & other }
        fn or(self, other: Self) -> Self { self | other }
        fn is_zero(self) -> bool { self == 0 }
        fn double(self) -> Self { (self & (0x7f * LOW_BITS)) << 1 ^ ((self >> 7 & LOW_BITS) * 0x1d) }
        fn split(self) -> [u64; 8] { core::array::from_fn(|bit| (self >> bit & LOW_BITS) * 0xff) }
        fn table(from: *const u64) -> [u64; 8] { from.cast::<[u64; 8]>().read() }
        fn mul_add(self, images: [u64; 8], masks: [u64; 8]) -> Self {
            (0..8).fold(self, |sum, bit| sum ^ (images[bit] & masks[bit]))
        }
    }
}
