//! From a code string to a family. Only this file reaches every family.

use super::code_string::{CodeString, Quoted};
use super::family::Family;
use super::{
    array, coupled, few_sub_chunks, layered, lrc, product_matrix, rbt, reed_solomon, vector,
};
use crate::error::{Error, Result};
use std::sync::Arc;

type Parser = fn(&mut CodeString) -> Result<Arc<dyn Family>>;

const FAMILIES: [(&str, Parser); 17] = [
    ("rs", reed_solomon::parse_named),
    ("matrix", reed_solomon::parse_own),
    ("piggyback", few_sub_chunks::piggyback::parse),
    ("less", few_sub_chunks::less::parse),
    ("evenodd", array::text::parse_evenodd),
    ("star", array::text::parse_star),
    ("rdp", array::text::parse_rdp),
    ("xcode", array::text::parse_xcode),
    ("miser", coupled::compound::parse_miser),
    ("compound", coupled::compound::parse_compound),
    ("clay", coupled::clay::parse),
    ("pm-msr", product_matrix::msr::parse),
    ("pm-mbr", product_matrix::mbr::parse),
    ("rbt", rbt::parse),
    ("layered", layered::parse),
    ("lrc", lrc::parse),
    ("vector", vector::text::parse),
];

pub(crate) fn parse(text: &str) -> Result<Arc<dyn Family>> {
    let mut string = CodeString::parse(text)?;
    let Some((_, parser)) = FAMILIES.iter().find(|(name, _)| *name == string.family()) else {
        let names = FAMILIES.map(|(name, _)| name).join(", ");
        let family = Quoted(string.family());
        return Err(Error::invalid_code(format!(
            "no family is named {family}; write one of {names}, then its parameters, as in rs:10+4"
        )));
    };
    let family = parser(&mut string)?;
    string.finish()?;
    Ok(family)
}
