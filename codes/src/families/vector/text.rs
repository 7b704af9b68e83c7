//! The code string: `vector:n=N,alpha=A,generator=HEX[,repairs=REPAIR/REPAIR/...]`.
//!
//! A repair is `LOST:HELPER.HEX:HELPER.HEX...`. Every matrix is written row by row.

use super::family::VectorCode;
use super::{Definition, Repair};
use crate::family::Family;
use crate::spec::{Hex, MAX_LEN, Quoted, Spec, parse_hex};
use crate::{Error, Result};
use gf_kernels::Gf256;
use std::fmt;
use std::sync::Arc;

/// Refuses a definition whose code string would be too long to parse back.
pub(super) fn check_len(len: usize) -> Result<()> {
    Error::check_limit("bytes in a code string", len, MAX_LEN)
}

pub(crate) fn parse(spec: &mut Spec) -> Result<Arc<dyn Family>> {
    let (n, alpha) = (spec.required("n")?, spec.required("alpha")?);
    let generator = spec.hex("generator")?.unwrap_or_default();
    let repairs = spec.text("repairs").unwrap_or_default();
    spec.finish()?;
    if generator.is_empty() || !generator.len().is_multiple_of(n * alpha) {
        return Err(Error::invalid_code(format!(
            "generator must be n * alpha = {} rows of hex, all of one length, but has {} bytes",
            n * alpha,
            generator.len()
        )));
    }
    let width = generator.len() / (n * alpha);
    let shards = generator.chunks(alpha * width);
    let mut definition =
        shards.fold(Definition::new(), |definition, shard| definition.shard(shard.chunks(width)));
    for text in repairs.split_terminator('/') {
        definition = definition.repair(parse_repair(text, alpha).ok_or_else(|| {
            Error::invalid_code(format!(
                "a repair is written LOST:HELPER.HEX:HELPER.HEX..., not {}",
                Quoted(text)
            ))
        })?);
    }
    Ok(Arc::new(VectorCode::new(&definition)?))
}

fn parse_repair(text: &str, alpha: usize) -> Option<Repair> {
    let text: String = text.split_whitespace().collect();
    let mut parts = text.split(':');
    let repair = Repair::new(parts.next()?.parse().ok()?);
    parts.try_fold(repair, |repair, part| {
        let (shard, hex) = part.split_once('.')?;
        Some(repair.helper(shard.parse().ok()?, parse_hex(hex)?.chunks(alpha)))
    })
}

impl fmt::Display for VectorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (n, alpha) = (self.shape.shards, self.shape.sub_chunks);
        write!(
            f,
            "vector:n={n},alpha={alpha},generator={}",
            Hex(Gf256::as_bytes(self.generator.entries()))
        )?;
        for (index, repair) in self.repairs.iter().enumerate() {
            write!(f, "{}{}", if index == 0 { ",repairs=" } else { "/" }, repair.lost)?;
            for (shard, rows) in &repair.helpers {
                write!(f, ":{shard}.{}", Hex(Gf256::as_bytes(rows.entries())))?;
            }
        }
        Ok(())
    }
}
