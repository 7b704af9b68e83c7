//! Finding a scheme for a [`Code`], and checking one against it.

use crate::algebra::bits::basis;
use crate::code::Code;
use crate::error::{Error, Result};
use crate::families::reed_solomon::ReedSolomon;
use crate::families::reed_solomon::scalar::ScalarCode;
use crate::families::reed_solomon::trace::checks::Checks;
use crate::families::reed_solomon::trace::search::cheaper_than_decoding;
use crate::repair::request::RepairRequest;
use crate::repair::trace_scheme::{Scheme, no_schemes};
use gf_kernels::Gf256;

impl Scheme {
    /// The scheme that [`Code::plan_repair`] weighs against plain decoding when it minimizes network
    /// traffic, or plain decoding written as a scheme if nothing cheaper is found.
    ///
    /// # Errors
    /// If the code is not `rs:` or `matrix:`, the request does not have exactly one lost shard, or
    /// planning it would fail.
    pub fn find(code: &Code, request: &RepairRequest) -> Result<Self, Error> {
        let (family, situation) = (reed_solomon(code)?, request.check(code.shards())?);
        Error::check_count("lost shards for a scheme", 1, situation.lost.len())?;
        if let Some(given) = situation.schemes.first() {
            return given.check(code).map(|()| given.clone());
        }
        let lost = situation.lost[0];
        match cheaper_than_decoding(&family.code, &family.schemes, lost, &situation)? {
            Some(scheme) => Ok(scheme),
            None => Self::plain(&family.code, lost, &situation.by_cost()),
        }
    }

    /// Confirms that the scheme repairs this code. Planning does so too.
    ///
    /// # Errors
    /// If it is for another code.
    pub fn check(&self, code: &Code) -> Result<(), Error> {
        let code = scalar(code)?;
        self.check_against(&code.parity, code.field)
    }

    /// Plain decoding from the earliest of `helpers` that suffice.
    pub(super) fn plain(code: &ScalarCode, lost: usize, helpers: &[usize]) -> Result<Self> {
        let checks = Checks::new(&code.parity, lost, helpers).ok_or_else(|| {
            let shards = code.parity.width() + code.parity.height();
            Error::Unrecoverable {
                missing: (0..shards).filter(|shard| !helpers.contains(shard)).collect(),
                available: helpers.len(),
                needed: code.parity.width(),
            }
        })?;
        let multiples = |&entry: &Gf256| basis(code.field).map(|factor| factor * entry);
        Self::new(code.field, lost, checks.plain.iter().map(multiples).collect())
    }
}

fn reed_solomon(code: &Code) -> Result<&ReedSolomon> {
    code.family_as().ok_or_else(no_schemes)
}

pub(super) fn scalar(code: &Code) -> Result<&ScalarCode> {
    Ok(&reed_solomon(code)?.code)
}
