//! A scheme as text: `trace:lost=3,field=gf256,checks=HEX-HEX-...`.
//!
//! Each check has an entry for every shard, of two hex digits, or one over GF(2^4).

use crate::algebra::bits::symbol_bits;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};
use crate::families::code_string::{CodeString, Quoted};
use crate::repair::trace_scheme::Scheme;
use crate::stripe::shape::MAX_SHARDS;
use gf_kernels::Gf256;
use std::fmt;
use std::str::FromStr;

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "trace:lost={},field={},checks", self.lost, self.field.name())?;
        let digits = self.symbol_bits() / 4;
        for check in 0..self.symbol_bits() {
            f.write_str(if check == 0 { "=" } else { "-" })?;
            for column in &self.columns {
                write!(f, "{:0digits$x}", self.field.bits(column[check]))?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Scheme({self})")
    }
}

impl FromStr for Scheme {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text).map_err(|error| match error {
            Error::InvalidCode { reason } => {
                Error::invalid_argument(format!("invalid scheme: {reason}"))
            }
            other => other,
        })
    }
}

fn parse(text: &str) -> Result<Scheme> {
    let mut string = CodeString::parse(text)?;
    if string.family() != "trace" {
        return Err(Error::invalid_code(format!("{} does not start with trace:", Quoted(text))));
    }
    let lost = string.required("lost")?;
    let field = string.choice("field", &Field::NAMES)?.unwrap_or(Field::Gf256);
    let checks = string.text("checks").ok_or_else(|| Error::invalid_code("trace needs checks="))?;
    string.finish()?;
    let checks =
        checks.split('-').map(|check| parse_check(field, check)).collect::<Result<Vec<_>>>()?;
    let shards = checks[0].len();
    Error::check_limit("shards", shards, MAX_SHARDS)?;
    for check in &checks {
        Error::check_count("entries in each check", shards, check.len())?;
    }
    Scheme::from_rows(field, lost, &Coefficients::from_rows(shards, checks))
}

fn parse_check(field: Field, text: &str) -> Result<Vec<Gf256>> {
    let width = symbol_bits(field) / 4;
    let digits: Option<Vec<_>> = text.trim().chars().map(|digit| digit.to_digit(16)).collect();
    let digits = digits.filter(|digits| digits.len() % width == 0).ok_or_else(|| {
        let text = Quoted(text);
        Error::invalid_code(format!("a check has {width} hex digits for each shard, unlike {text}"))
    })?;
    let value = |digits: &[u32]| digits.iter().fold(0, |value, &digit| 16 * value + digit as usize);
    Ok(digits.chunks(width).map(|entry| field.element(value(entry))).collect())
}
