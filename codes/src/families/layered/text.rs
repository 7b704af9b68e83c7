//! Reading a code string, and saying what would fit when it asks for too much.

use super::choose::Request;
use super::design::Design;
use super::parameters::{Parameters, Precode};
use crate::error::{Error, Result};
use crate::families::code_string::CodeString;

pub(super) fn parse(string: &mut CodeString) -> Result<Parameters> {
    let (n, k) = string.sizes(None)?;
    let d = string.number("d")?.unwrap_or(n - 1);
    let r = string.number("r")?;
    let design = string.text("design").map(|text| Design::parse(&text, n)).transpose()?;
    let precode = string.choice("precode", &Precode::NAMES)?;
    string.finish()?;
    if d < k.max(2) || d >= n {
        return Err(Error::invalid_code(format!(
            "layered needs k <= d < n and d >= 2, but n = {n}, k = {k} and d = {d}"
        )));
    }
    let (least, most) = (n - d + 1, n - 1);
    let r = match (r, &design) {
        (Some(r), Some(Design::Own(blocks))) if r != blocks[0].len() => {
            let size = blocks[0].len();
            return Err(Error::invalid_code(format!("r = {r}, but the blocks have {size} shards")));
        }
        (Some(r), _) => r,
        (None, Some(Design::Own(blocks))) => blocks[0].len(),
        (None, _) => {
            return Err(Error::invalid_code(format!(
                "layered needs r=, the shards in a block: from {least} (least repair traffic) to \
                 {most} (least storage)"
            )));
        }
    };
    if !(least..=most).contains(&r) {
        return Err(Error::invalid_code(format!(
            "r must be from n - d + 1 = {least} to n - 1 = {most}, not {r}"
        )));
    }
    let request = Request { n, k, d, r, design: design.as_ref(), precode };
    Parameters::new(request).map_err(|mut error| {
        if let Error::TooLarge { advice, .. } = &mut error {
            *advice = Some(request.advice());
        }
        error
    })
}

impl Request<'_> {
    fn fits(self) -> bool {
        Parameters::new(self).is_ok()
    }

    fn advice(self) -> String {
        // Any other design belongs to its r.
        let design = self.design.filter(|&design| *design == Design::Complete);
        let fitting: Vec<_> = (self.n - self.d + 1..self.n)
            .filter(|&r| Self { r, design, ..self }.fits())
            .map(|r| r.to_string())
            .collect();
        let condition = if design == self.design { "" } else { " with the default design" };
        let mut advice = match fitting.as_slice() {
            [] => format!("no r would fit{condition}"),
            [only] => format!("r = {only} would fit{condition}"),
            [most @ .., last] => format!("r = {} or {last} would fit{condition}", most.join(", ")),
        };
        let other_precode = Parameters::new(Self { precode: None, ..self }).ok();
        let change = other_precode.map(|other| format!("precode={}", other.precode.name()));
        let change = change.or_else(|| {
            let smaller = Design::smaller(self.n, self.r)?;
            Request { design: Some(&smaller), ..self }.fits().then(|| format!("design={smaller}"))
        });
        advice.extend(change.map(|change| format!("; r = {} would with {change}", self.r)));
        advice
    }
}
