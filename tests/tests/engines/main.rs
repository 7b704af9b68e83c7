//! The calls that storage engines make, on every family.

mod buffers;
mod order_format;
mod orders;
mod range_reads;

use gf_codes::Code;
use gf_codes::vector::Definition;

const EVERY_FAMILY: [&str; 19] = [
    "rs:10+4",
    "rs:5+3,field=gf16",
    "matrix:k=3,m=2,parity=010101010204",
    "piggyback:k=10,m=4",
    "less:k=10,m=4",
    "extension:k=4,m=2",
    "evenodd:k=5",
    "star:k=5",
    "rdp:k=4",
    "xcode:p=5",
    "clay:k=4,m=2",
    "clay:k=6,m=3",
    "compound:n=9,k=6",
    "miser:n=6,k=3",
    "pm-msr:n=10,k=4",
    "pm-mbr:n=7,k=4",
    "rbt:n=7,k=3",
    "layered:n=9,k=7,r=3",
    "lrc:k=12,l=2,g=2",
];

fn every_family() -> impl Iterator<Item = Code> {
    let own = Definition::new()
        .shard([[1, 0, 0, 0], [0, 1, 0, 0]])
        .shard([[0, 0, 1, 0], [0, 0, 0, 1]])
        .shard([[1, 0, 1, 0], [0, 2, 0, 1]])
        .shard([[2, 0, 1, 0], [0, 1, 0, 1]]);
    EVERY_FAMILY.into_iter().map(gfec_tests::code).chain([own.build().unwrap()])
}
