//! A trace scheme: the checks that repair one shard.

use crate::algebra::bits::{Column, rank, symbol_bits};
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};

/// How one shard of one `rs:` or `matrix:` code is repaired from a few bits of each symbol of the
/// others. Give it to [`RepairRequest::scheme`](crate::RepairRequest::scheme).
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
    pub(crate) field: Field,
    pub(crate) lost: usize,
    /// One for each shard. That of the lost shard has full rank.
    pub(crate) columns: Vec<Column>,
}

impl Scheme {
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

    pub(crate) fn new(field: Field, lost: usize, columns: Vec<Column>) -> Result<Self> {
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
    pub(crate) fn from_rows(field: Field, lost: usize, checks: &Coefficients) -> Result<Self> {
        Error::check_count("checks in the scheme", symbol_bits(field), checks.height())?;
        let mut columns = vec![Column::default(); checks.width()];
        for (index, check) in checks.rows().enumerate() {
            columns.iter_mut().zip(check).for_each(|(column, &entry)| column[index] = entry);
        }
        Self::new(field, lost, columns)
    }

    pub(crate) fn check_against(&self, parity: &Coefficients, field: Field) -> Result<()> {
        let (m, k) = (parity.height(), parity.width());
        Error::check_count("shards in the scheme", k + m, self.columns.len())?;
        // A check is the sum of the parity equations, each times the check's entry at that parity.
        let part = |first: usize, width| {
            Coefficients::from_fn(8, width, |t, j| self.columns[first + j][t])
        };
        if self.field != field || part(k, m).times(parity) != part(0, k) {
            return Err(Error::invalid_argument(format!(
                "the scheme for shard {} is for another code: its checks do not hold in this one",
                self.lost
            )));
        }
        Ok(())
    }
}

pub(crate) fn no_schemes() -> Error {
    Error::invalid_argument("only rs: and matrix: codes have trace repair schemes")
}
