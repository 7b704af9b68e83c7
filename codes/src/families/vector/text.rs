//! The code string: `vector:n=N,alpha=A,generator=HEX[,repairs=REPAIR/REPAIR/...]`.
//!
//! A repair is `LOST:HELPER.HEX:HELPER.HEX...`. Every matrix is written row by row.

use super::checked::VectorCode;
use super::definition::{Definition, Repair};
use crate::error::{Error, Result};
use crate::families::code_string::{CodeString, Quoted, parse_hex};
use crate::families::family::Family;
use std::sync::Arc;

pub(crate) fn parse(string: &mut CodeString) -> Result<Arc<dyn Family>> {
    let (n, alpha) = (string.required("n")?, string.required("alpha")?);
    let generator = string.hex("generator")?.unwrap_or_default();
    let repairs = string.text("repairs").unwrap_or_default();
    string.finish()?;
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
