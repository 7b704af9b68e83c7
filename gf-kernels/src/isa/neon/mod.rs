//! The two backends for 64-bit ARM: NEON, which every server has, and NEON with SHA3's three-way XOR.

mod factors;
mod vector;

use super::description::{Isa, every_loop, nibble_tables};
use crate::kernel::dyadic::Costs;
use vector::Line;

pub(super) static NEON: Isa = Isa {
    name: "neon",
    // This module is compiled only for targets that guarantee NEON.
    supported: || true,
    costs: Costs { split: 2, product: 4 },
    fixed: factors::choose,
    compiled: compile!(neon: Line<0>, table: nibble_tables, loops: every_loop, wide: [2, 1, 1, 1], narrow: 1),
};

/// Neoverse V1 and V2 run EOR3 in just one pipe, which their table lookups need too. So it adds one
/// product in four: more would slow them.
pub(super) static NEON_SHA3: Isa = Isa {
    name: "neon-sha3",
    supported: super::arm::has_sha3,
    costs: NEON.costs,
    fixed: factors::choose,
    compiled: compile!(#[target_feature(enable = "sha3")] neon_sha3: Line<1>, table: nibble_tables, loops: every_loop, wide: [2, 1, 1, 1], narrow: 1),
};
