//! Reading arguments as people type them, or paste them from documents.

use anyhow::{Context, Result, bail};
use gf_codes::{Code, Minimize};

/// Without a byte-order mark, quotes that the shell did not remove, or unusual spaces.
fn tidy(typed: &str) -> String {
    let spaced: String = typed.chars().map(|c| if c.is_whitespace() { ' ' } else { c }).collect();
    spaced.trim_matches([' ', '\u{feff}', '\'', '"', '‘', '’', '“', '”', '`']).into()
}

pub fn code(typed: &str) -> Result<Code> {
    Ok(tidy(typed).parse()?)
}

/// `4096`, `64k`, `1M`, `1MiB`, `1 mb`, `1.5 M`. Every unit is a power of 1024.
pub fn size(typed: &str) -> Result<u64> {
    let text = tidy(typed).to_ascii_lowercase();
    let text = text.strip_suffix("bytes").or(text.strip_suffix("byte")).unwrap_or(&text);
    if text.contains(',') {
        bail!("a comma could mean thousands or decimals; write 1500 or 1.5M");
    }
    let size = parse_size::Config::new().with_binary().parse_size(text.trim());
    size.ok().context("expected a size such as 4096, 64K or 1.5MiB")
}

/// `1000000`, `1_000_000`, `1e6`, `1M`.
pub fn number(typed: &str) -> Result<u64> {
    parse_size::parse_size(tidy(typed)).ok().context("expected a number such as 50000, 1e6 or 1M")
}

/// A text file in UTF-8, or in the UTF-16 that PowerShell's `>` writes.
pub fn text_file(bytes: &[u8]) -> Result<String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>()).ok()
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => String::from_utf8(bytes.into()).ok(),
    };
    Ok(tidy(&text.context("it is not UTF-8 or UTF-16 text")?))
}

/// Shard indexes.
#[derive(Clone, Debug)]
pub struct Shards(pub Vec<usize>);

impl Shards {
    /// The lists of an option that was given several times, joined.
    pub fn join(lists: &[Self]) -> Vec<usize> {
        lists.iter().flat_map(|list| &list.0).copied().collect()
    }
}

/// `3`, `3,5`, `3, 5`, `3 5`, `0-2,7`.
pub fn shards(typed: &str) -> Result<Shards> {
    let index = |text: &str| {
        let index = text.parse::<u8>().ok().map(usize::from);
        index.with_context(|| {
            format!("{text:?} is not a shard index; write a list such as 3,5 or 0-2")
        })
    };
    let mut shards = Vec::new();
    for item in tidy(typed).replace('–', "-").split([',', ';', ' ']).filter(|item| !item.is_empty())
    {
        let (first, last) = match item.split_once('-') {
            Some((first, last)) if !first.is_empty() => (index(first)?, index(last)?),
            _ => (index(item)?, index(item)?),
        };
        if first > last {
            bail!("the range {item} runs backwards");
        }
        shards.extend(first..=last);
    }
    if shards.is_empty() {
        bail!("expected a list of shards such as 3,5 or 0-2");
    }
    Ok(Shards(shards))
}

/// `7=4`, `0-3,9=2.5`.
pub fn cost(typed: &str) -> Result<(Shards, f64)> {
    let text = tidy(typed);
    let parts = text.split_once(['=', ':']);
    let parts = parts.and_then(|(list, cost)| Some((list, cost.trim().parse().ok()?)));
    let (list, cost) = parts
        .context("expected SHARDS=COST, such as 0-3=2.5; repeat --cost for each other cost")?;
    Ok((shards(list)?, cost))
}

/// What a repair spends least of.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Goal {
    /// The bytes that helpers send
    Network,
    /// The bytes that helpers read
    Disk,
}

impl Goal {
    pub fn name(self) -> &'static str {
        match self {
            Self::Network => "network",
            Self::Disk => "disk",
        }
    }
}

impl From<Goal> for Minimize {
    fn from(goal: Goal) -> Self {
        match goal {
            Goal::Network => Self::Network,
            Goal::Disk => Self::Disk,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes() {
        for typed in
            ["1M", "1m", "1MiB", "1 mb", " 1 MB\r\n", "1\u{a0}Mi", "1024k", "1048576 bytes"]
        {
            assert_eq!(size(typed).unwrap(), 1 << 20, "{typed:?}");
        }
        assert_eq!(size("1.5K").unwrap(), 1536);
        for typed in ["", "M", "-1", "1,5M", "1,000", "1 parsec", "99999999999999999999", "20EiB"] {
            assert!(size(typed).is_err(), "{typed:?}");
        }
    }

    #[test]
    fn lists() {
        for typed in ["3,4,5", "3, 4, 5,", "3 4 5", "3-5", "3–4;5"] {
            assert_eq!(shards(typed).unwrap().0, [3, 4, 5], "{typed:?}");
        }
        for typed in ["", "-1", "5-3", "1.5", "0-99999999999", "three"] {
            assert!(shards(typed).is_err(), "{typed:?}");
        }
    }

    #[test]
    fn pasted_code_strings() {
        for typed in ["'rs:4+2'", "“RS: k=4,\u{a0}m=2”", "\u{feff}rs:n=6,k=4\r\n"] {
            assert_eq!(code(typed).unwrap(), code("rs:4+2").unwrap(), "{typed:?}");
        }
    }
}
