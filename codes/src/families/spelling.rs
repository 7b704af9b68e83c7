//! Cutting up a code string however it was typed: `RS 10+4`, `clay:k=4 m=2`, `rs(k=10, m=4)`.

use crate::error::{Error, Result};

/// Long enough for the largest `matrix:` code.
pub(super) const MAX_LEN: usize = 1 << 17;

/// In lower case, with the dashes of a word processor as hyphens.
pub(super) fn normalize(text: &str) -> Result<String> {
    Error::check_limit("bytes in a code string", text.len(), MAX_LEN)?;
    let text = text.trim_start_matches('\u{feff}').trim().to_ascii_lowercase();
    Ok(text.replace(['\u{2010}', '\u{2011}', '\u{2013}', '\u{2212}'], "-"))
}

/// The words before the parameters, joined by hyphens, and the parameters.
pub(super) fn split_family(text: &str) -> (String, &str) {
    let is_gap = |c: char| c.is_whitespace() || c == '-' || c == '_';
    let mut end = text.find(|c: char| !c.is_alphabetic() && !is_gap(c)).unwrap_or(text.len());
    if text[end..].starts_with('=') {
        // The last word is a key.
        end = text[..end].trim_end().trim_end_matches(|c: char| !c.is_whitespace()).len();
    }
    let words: Vec<_> = text[..end].split(is_gap).filter(|word| !word.is_empty()).collect();
    if words.is_empty() {
        return (String::new(), unbracketed(text));
    }
    (words.join("-"), unbracketed(text[end..].strip_prefix(':').unwrap_or(&text[end..])))
}

fn unbracketed(text: &str) -> &str {
    let text = text.trim();
    text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).map_or(text, str::trim)
}

/// The usual name of the family that is meant. Numbers alone mean Reed-Solomon.
pub(super) fn family<'a>(name: &'a str, parameters: &str) -> &'a str {
    match name {
        "reed-solomon" | "reedsolomon" => "rs",
        "" if parameters.starts_with(|first: char| first.is_ascii_digit()) => "rs",
        "x-code" => "xcode",
        _ => name,
    }
}

/// The parameters one by one. Commas and semicolons part them, and so does a space before `key=` or
/// `K+M`. Any other space belongs to a value, such as a list of hex bytes.
pub(super) fn items(parameters: &str) -> Vec<&str> {
    let mut items = Vec::new();
    for run in parameters.split([',', ';']) {
        let signs: Vec<_> = run.match_indices(['=', '+']).map(|(at, _)| at).collect();
        let mut start = 0;
        for pair in signs.windows(2) {
            if let Some(gap) = run[pair[0]..pair[1]].trim_end().rfind(char::is_whitespace) {
                items.push(run[start..pair[0] + gap].trim());
                start = pair[0] + gap;
            }
        }
        items.push(run[start..].trim());
    }
    items.retain(|item| !item.is_empty());
    items
}

/// The numbers in the likes of `14,10`, `10:4`, `6-3` and `10 of 14`.
pub(super) fn two_bare_numbers(parameters: &str) -> Option<[usize; 2]> {
    let is_gap = |c: char| c.is_whitespace() || ",;:/-_".contains(c);
    let words = parameters.split(is_gap).filter(|word| !["", "of"].contains(word));
    let numbers = words.map(|word| word.parse::<u16>().ok().filter(|_| !word.starts_with('+')));
    numbers.map(|number| number.map(usize::from)).collect::<Option<Vec<_>>>()?.try_into().ok()
}
