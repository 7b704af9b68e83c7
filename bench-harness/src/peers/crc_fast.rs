//! The crate `crc-fast`, which follows an encoder in the cells with checksums.

use super::{Peer, with_version};
use crate::work::Checksummer;

pub struct CrcFast;

impl Peer for CrcFast {
    fn name(&self) -> String {
        with_version("crc-fast")
    }

    fn checksummer(&self) -> Option<Checksummer<'_>> {
        let crc32c = Box::new(|bytes: &[u8]| Ok(crc_fast::crc32_iscsi(bytes)));
        Some(Checksummer { name: "crc-fast", crc32c })
    }
}
