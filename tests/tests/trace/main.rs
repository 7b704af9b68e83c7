//! Trace repair of Reed-Solomon shards, on real buffers.

mod defaults;
mod paper;
mod requests;

use gf_codes::trace::Scheme;
use gf_codes::{Code, RepairRequest};
use gfec_tests::{Random, repair, stripe};

/// The bits sent for each lost byte, in a repair that is carried out and checked.
fn bits_per_byte(code: &Code, request: &RepairRequest) -> usize {
    let plan = repair(code, request, &stripe(code, 8 * 67 + 5, 1));
    plan.helpers().iter().map(|helper| helper.message_len(8).unwrap()).sum()
}

/// The bits that a repair by this scheme really sends for each lost symbol.
fn bits_per_symbol(code: &Code, scheme: &Scheme) -> usize {
    let request = RepairRequest::new(&[scheme.lost()]).scheme(scheme.clone());
    let bits = bits_per_byte(code, &request) * scheme.symbol_bits() / 8;
    assert_eq!(bits, scheme.bits(), "{scheme}");
    bits
}

/// The code string of a seeded matrix, with about one entry in `zero_every` set to zero.
fn random_matrix(k: usize, m: usize, zero_every: usize, seed: u64) -> String {
    let mut random = Random(seed);
    let mut entry = |_| {
        let entry = if random.below(zero_every) == 0 { 0 } else { 1 + random.below(255) };
        format!("{entry:02x}")
    };
    format!("matrix:k={k},m={m},parity={}", (0..k * m).map(&mut entry).collect::<String>())
}
