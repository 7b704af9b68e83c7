//! From a code string to a family. Only this file reaches every family.

use super::code_string::{CodeString, Quoted};
use super::family::Family;
use super::{
    array, coupled, extension, few_sub_chunks, layered, lrc, product_matrix, products, rbt,
    reed_solomon, spelling, vector,
};
use crate::error::{Error, Result};
use std::sync::Arc;

type Parser = fn(&mut CodeString) -> Result<Arc<dyn Family>>;

const FAMILIES: [(&str, Parser); 18] = [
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
    ("extension", extension::parse),
    ("pm-msr", product_matrix::msr::parse),
    ("pm-mbr", product_matrix::mbr::parse),
    ("rbt", rbt::parse),
    ("layered", layered::parse),
    ("lrc", lrc::parse),
    ("vector", vector::text::parse),
];

pub(crate) fn parse(text: &str) -> Result<Arc<dyn Family>> {
    let text = spelling::normalize(text)?;
    let (name, parameters) = spelling::split_family(&text);
    if let Some(own) = products::translate(&name, parameters)? {
        return parse(&own);
    }
    let name = spelling::family(&name, parameters);
    let Some((name, parser)) = FAMILIES.iter().find(|(known, _)| *known == name) else {
        let names = FAMILIES.map(|(name, _)| name).join(", ");
        return Err(Error::invalid_code(format!(
            "no family is named{}; write one of {names}, then its parameters, as in rs:10+4",
            if name.is_empty() { String::new() } else { format!(" {}", Quoted(name)) }
        )));
    };
    if let Some(numbers) = spelling::two_bare_numbers(parameters) {
        return Err(ambiguous(&text, name, numbers));
    }
    let mut string = CodeString::new(name, parameters)?;
    products::rename_matrix(&mut string);
    let family = parser(&mut string)?;
    string.finish()?;
    Ok(family)
}

/// Papers write (n, k), some products (k, m), and others k of n. Offers the readings that work.
fn ambiguous(text: &str, family: &str, [first, second]: [usize; 2]) -> Error {
    let (fewer, more) = (first.min(second), first.max(second));
    let reading = |(k, m): (usize, usize)| {
        let text = format!("{family}:{k}+{m}");
        parse(&text).ok().map(|_| format!("{text} for {k} data shards of {}", k + m))
    };
    let readings = [(first, second), (fewer, more - fewer)].into_iter().filter_map(reading);
    let advice = match Vec::from_iter(readings).as_slice() {
        [] => "name each, as in rs:k=10,m=4".into(),
        readings => format!("write {}", readings.join(", or ")),
    };
    Error::invalid_code(format!(
        "{} does not say whether its numbers count data, parity or all shards; {advice}",
        Quoted(text)
    ))
}
