//! The generator from which families draw coefficients. Stored data depends on its every byte.

use gf_kernels::Gf256;

/// Knuth's 64-bit linear congruential generator, which starts at its seed.
pub(super) struct Draws(pub u64);

impl Draws {
    pub fn draw(&mut self) -> Gf256 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        Gf256::new((self.0 >> 56) as u8)
    }
}
