//! The families, and the names that code strings give them.

mod array;
mod coupled;
mod layered;
mod lrc;
mod product_matrix;
mod rbt;
pub(crate) mod reed_solomon;
mod symmetric;

use crate::family::Family;
use crate::spec::{Quoted, Spec};
use crate::{Error, Result};
use std::sync::Arc;

type Parser = fn(&mut Spec) -> Result<Arc<dyn Family>>;

const FAMILIES: [(&str, Parser); 15] = [
    ("rs", reed_solomon::parse_named),
    ("matrix", reed_solomon::parse_own),
    ("evenodd", array::parse_evenodd),
    ("star", array::parse_star),
    ("rdp", array::parse_rdp),
    ("xcode", array::parse_xcode),
    ("miser", coupled::parse_miser),
    ("compound", coupled::parse_compound),
    ("clay", coupled::parse_clay),
    ("pm-msr", product_matrix::parse_msr),
    ("pm-mbr", product_matrix::parse_mbr),
    ("rbt", rbt::parse),
    ("layered", layered::parse),
    ("lrc", lrc::parse),
    ("vector", crate::vector::parse),
];

pub(crate) fn parse(text: &str) -> Result<Arc<dyn Family>> {
    let mut spec = Spec::parse(text)?;
    let Some((_, parser)) = FAMILIES.iter().find(|(name, _)| *name == spec.family()) else {
        let names = FAMILIES.map(|(name, _)| name).join(", ");
        let family = Quoted(spec.family());
        return Err(Error::invalid_code(format!(
            "no family is named {family}; write one of {names}, then its parameters, as in rs:10+4"
        )));
    };
    let family = parser(&mut spec)?;
    spec.finish()?;
    Ok(family)
}
