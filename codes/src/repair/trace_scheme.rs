//! A scheme: the checks that repair one shard.

use super::bits::{Column, basis, rank, symbol_bits};
use super::checks::Checks;
use super::search;
use crate::families::reed_solomon::ReedSolomon;
use crate::field::Field;
use crate::matrix::Matrix;
use crate::{Code, Error, RepairRequest, Result};
use gf_kernels::Gf256;

/// How one shard of one `rs:` or `matrix:` code is repaired from a few bits of each symbol of the
/// others. Give it to [`RepairRequest::scheme`].
///
/// `Display` prints one line that parses back, in this and every later release:
///
/// ```
/// use gf_codes::trace::Scheme;
///
/// let code = "matrix:k=3,m=2,parity=11158d,field=gf16".parse()?;
/// let scheme = Scheme::from_elements(&code, 0, 1, &[[7, 14], [11, 13]])?;
/// assert_eq!(scheme.to_string(), "trace:lost=0,field=gf16,checks=77770-eeee0-1760b-c2e0d");
/// assert_eq!(scheme.to_string().parse::<Scheme>()?.helper_bits(), [0, 3, 3, 2, 2]);
/// # Ok::<(), gf_codes::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Scheme {
    pub(super) field: Field,
    pub(super) lost: usize,
    /// One for each shard. That of the lost shard has full rank.
    pub(super) columns: Vec<Column>,
}

impl Scheme {
    /// The scheme that [`Code::plan_repair`] weighs against plain decoding when it minimizes network
    /// traffic, or plain decoding written as a scheme if nothing cheaper is found.
    ///
    /// # Errors
    /// If the code is not `rs:` or `matrix:`, the request does not have exactly one lost shard, or
    /// planning it would fail.
    pub fn find(code: &Code, request: &RepairRequest) -> Result<Self, Error> {
        let (scalar, situation) = (scalar(code)?, request.check(code.shards())?);
        Error::check_count("lost shards for a scheme", 1, situation.lost.len())?;
        if let Some(given) = situation.schemes.first() {
            return given.check_against(scalar).map(|()| given.clone());
        }
        let lost = situation.lost[0];
        match search::cheaper_than_decoding(scalar, lost, &situation)? {
            Some(scheme) => Ok(scheme),
            None => Self::plain(scalar, lost, &situation.by_cost()),
        }
    }

    /// The shard that is repaired.
    pub fn lost(&self) -> usize {
        self.lost
    }

    /// The bits in a symbol: 8, or 4 over GF(2^4).
    pub fn symbol_bits(&self) -> usize {
        symbol_bits(self.field)
    }

    /// The bits that all the helpers together send for each lost symbol.
    pub fn bits(&self) -> usize {
        self.helper_bits().iter().sum()
    }

    /// The bits that each shard sends for each lost symbol: 0 for one that does not take part.
    pub fn helper_bits(&self) -> Vec<usize> {
        let bits = |(shard, column)| if shard == self.lost { 0 } else { rank(column) };
        self.columns.iter().enumerate().map(bits).collect()
    }

    /// Confirms that the scheme repairs this code. Planning does so too.
    ///
    /// # Errors
    /// If it is for another code.
    pub fn check(&self, code: &Code) -> Result<(), Error> {
        self.check_against(scalar(code)?)
    }

    pub(super) fn new(field: Field, lost: usize, columns: Vec<Column>) -> Result<Self> {
        Error::check_shard(lost, columns.len())?;
        let (known, wanted) = (rank(&columns[lost]), symbol_bits(field));
        if known < wanted {
            return Err(Error::invalid_argument(format!(
                "the scheme determines only {known} of the {wanted} bits in a symbol of shard {lost}"
            )));
        }
        Ok(Self { field, lost, columns })
    }

    /// From a matrix with a row for each check.
    pub(super) fn from_rows(field: Field, lost: usize, checks: &Matrix) -> Result<Self> {
        Error::check_count("checks in the scheme", symbol_bits(field), checks.height())?;
        let mut columns = vec![Column::default(); checks.width()];
        for (index, check) in checks.rows().enumerate() {
            columns.iter_mut().zip(check).for_each(|(column, &entry)| column[index] = entry);
        }
        Self::new(field, lost, columns)
    }

    /// Plain decoding from the earliest of `helpers` that suffice.
    pub(super) fn plain(code: &ReedSolomon, lost: usize, helpers: &[usize]) -> Result<Self> {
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

    pub(super) fn check_against(&self, code: &ReedSolomon) -> Result<()> {
        let (m, k) = (code.parity.height(), code.parity.width());
        Error::check_count("shards in the scheme", k + m, self.columns.len())?;
        // A check is the sum of the parity equations, each times the check's entry at that parity.
        let part =
            |first: usize, width| Matrix::from_fn(8, width, |t, j| self.columns[first + j][t]);
        if self.field != code.field || part(k, m).times(&code.parity) != part(0, k) {
            return Err(Error::invalid_argument(format!(
                "the scheme for shard {} is for another code: its checks do not hold in this one",
                self.lost
            )));
        }
        Ok(())
    }
}

pub(super) fn scalar(code: &Code) -> Result<&ReedSolomon> {
    code.family_as().ok_or_else(no_schemes)
}

pub(crate) fn no_schemes() -> Error {
    Error::invalid_argument("only rs: and matrix: codes have sub-symbol repair schemes")
}
