//! Reading code strings: `family:key=value,...`.

use super::spelling;
use crate::error::{Error, Result};
use crate::stripe::shape::check_sizes;
use std::fmt;

/// Past every limit, and small enough that products of a few parameters cannot overflow.
const MAX_NUMBER: usize = 1 << 15;

/// A code string in lower case, cut up. A family takes the keys that it knows.
#[derive(Debug)]
pub(crate) struct CodeString {
    family: String,
    fields: Vec<(String, String)>,
    /// The keys that the family has asked for, to list if one is left over.
    known: Vec<&'static str>,
}

impl CodeString {
    /// For text of the same form that names no code, and so has no other spellings.
    pub fn parse(text: &str) -> Result<Self> {
        let text = spelling::normalize(text)?;
        let (family, parameters) = spelling::split_family(&text);
        Self::new(&family, parameters)
    }

    /// Each parameter is `key=value`, or `K+M` for those two keys.
    pub fn new(family: &str, parameters: &str) -> Result<Self> {
        let mut string = Self { family: family.into(), fields: Vec::new(), known: Vec::new() };
        for item in spelling::items(parameters) {
            match (item.split_once('='), item.split_once('+')) {
                (Some((key, value)), _) => string.set(key, value)?,
                (None, Some((k, m))) => string.set("k", k).and_then(|()| string.set("m", m))?,
                (None, None) => {
                    return Err(Error::invalid_code(format!(
                        "{} is not key=value; name each number, as in rs:k=10,m=4",
                        Quoted(item)
                    )));
                }
            }
        }
        Ok(string)
    }

    fn set(&mut self, key: &str, value: &str) -> Result<()> {
        let key = key.trim();
        Error::check_limit("keys in a code string", self.fields.len() + 1, 32)?;
        if self.fields.iter().any(|(earlier, _)| earlier == key) {
            return Err(Error::invalid_code(format!("{} is given twice", Quoted(key))));
        }
        self.fields.push((key.into(), value.trim().into()));
        Ok(())
    }

    pub fn family(&self) -> &str {
        &self.family
    }

    /// The value of a key, to rewrite before the family takes it.
    pub fn value_mut(&mut self, key: &str) -> Option<&mut String> {
        self.fields.iter_mut().find(|(given, _)| given == key).map(|(_, value)| value)
    }

    /// Drops the keys that have no bearing on a code.
    pub fn ignore(&mut self, is_ignored: impl Fn(&str) -> bool) {
        self.fields.retain(|(key, _)| !is_ignored(key));
    }

    pub fn text(&mut self, key: &'static str) -> Option<String> {
        self.known.push(key);
        let index = self.fields.iter().position(|(given, _)| given == key)?;
        Some(self.fields.remove(index).1)
    }

    pub fn number(&mut self, key: &'static str) -> Result<Option<usize>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        if text.is_empty() || !text.bytes().all(|digit| digit.is_ascii_digit()) {
            return Err(Error::invalid_code(format!(
                "{key} must be a whole number, not {}",
                Quoted(&text)
            )));
        }
        let digits = text.trim_start_matches('0').len();
        Error::check_limit("digits in a parameter", digits, MAX_NUMBER.ilog10() as usize + 1)?;
        let number = text.parse().unwrap_or(usize::MAX);
        Error::check_limit("as a parameter", number, MAX_NUMBER)?;
        Ok(Some(number))
    }

    /// A number that must be given.
    pub fn required(&mut self, key: &'static str) -> Result<usize> {
        self.number(key)?
            .ok_or_else(|| Error::invalid_code(format!("{} needs {key}=", self.family)))
    }

    /// One of the named choices.
    pub fn choice<T: Copy>(
        &mut self,
        key: &'static str,
        choices: &[(&str, T)],
    ) -> Result<Option<T>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        let chosen = choices.iter().find(|(name, _)| *name == text.replace('_', "-"));
        chosen.map(|&(_, choice)| Some(choice)).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|&(name, _)| name).collect();
            Error::invalid_code(format!(
                "{key} must be one of {}, not {}",
                names.join(", "),
                Quoted(&text)
            ))
        })
    }

    /// Bytes as pairs of hex digits, perhaps with spaces and a leading `0x`.
    pub fn hex(&mut self, key: &'static str) -> Result<Option<Vec<u8>>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        let bytes = parse_hex(text.strip_prefix("0x").unwrap_or(&text));
        bytes.map(Some).ok_or_else(|| {
            Error::invalid_code(format!("{key} must be pairs of hex digits, not {}", Quoted(&text)))
        })
    }

    /// `(n, k)` from any two of n, k and m, with `1 <= k <= n <= 256`. With only one of n and k,
    /// m is `usual_m` if the family has one.
    pub fn sizes(&mut self, usual_m: Option<usize>) -> Result<(usize, usize)> {
        let (n, k, m) = (self.number("n")?, self.number("k")?, self.number("m")?);
        let (n, k) = match (n, k, m.or(usual_m)) {
            (Some(n), Some(k), _) if m.is_some_and(|m| n != k + m) => {
                return Err(Error::invalid_code(format!("n = {n} is not k + m")));
            }
            (Some(n), Some(k), _) => (n, k),
            (None, Some(k), Some(m)) => (k + m, k),
            (Some(n), None, Some(m)) => (n, n.saturating_sub(m)),
            _ => {
                return Err(Error::invalid_code(format!(
                    "{} needs two of n, k and m, as in k=10,m=4",
                    self.family
                )));
            }
        };
        check_sizes(n, k)?;
        Ok((n, k))
    }

    /// Refuses any key that has not been taken. A family calls it before doing long work.
    pub fn finish(&self) -> Result<()> {
        self.fields.first().map_or(Ok(()), |(key, _)| {
            Err(Error::invalid_code(format!(
                "{} has no key {}; its keys are {}",
                self.family,
                Quoted(key),
                self.known.join(", ")
            )))
        })
    }
}

/// Pairs of hex digits, perhaps with spaces.
pub(crate) fn parse_hex(text: &str) -> Option<Vec<u8>> {
    let digits = text.chars().filter(|c| !c.is_whitespace()).map(|digit| digit.to_digit(16));
    let digits: Vec<_> = digits.collect::<Option<_>>()?;
    digits.chunks(2).map(|pair| Some((pair[0] * 16 + pair.get(1)?) as u8)).collect()
}

/// Prints the start of what a user typed, quoted and escaped.
pub(crate) struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(40) {
            Some((end, _)) => write!(f, "{:?}...", &self.0[..end]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

/// Prints bytes as [`CodeString::hex`] reads them.
pub(crate) struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}
