//! The saved form of a code. Numbers are little-endian.
//!
//! | Bytes | Field |
//! |---|---|
//! | 6 | `GFECFN` |
//! | 1 | The version: 1 |
//! | 1 | The kind: 0 for hybrid, 1 for random |
//! | 5 x 2 | n, k, d, α, β |
//! | 8 | Repairs committed |
//! | nα x M | The coefficients, row by row |
//! | 8 | The 64-bit FNV-1a hash of all the above |

use super::check::{Check, affordable};
use super::code::{FunctionalCode, State};
use super::parameters::{Kind, Parameters};
use crate::algebra::coefficients::Coefficients;
use crate::error::{Error, Result};
use crate::support::hash::fnv1a;
use gf_kernels::{Backend, Gf256};

const MAGIC: &[u8; 6] = b"GFECFN";
const VERSION: u8 = 1;
const KINDS: [Kind; 2] = [Kind::Hybrid, Kind::Random];
const HEADER_LEN: usize = 26;
const CHECKSUM_LEN: usize = 8;

impl FunctionalCode {
    /// The code's whole state: 34 bytes, and a byte for each pair of a stored sub-chunk and a
    /// sub-chunk of the object. Every later release will load it.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = self.state.body();
        bytes.extend(fnv1a(&bytes).to_le_bytes());
        bytes
    }

    /// Loads what [`to_bytes`](Self::to_bytes) gave.
    ///
    /// # Errors
    /// If the bytes are damaged or of an unknown version, the parameters are past the limits, or the
    /// coefficients fail the rank check.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let (parameters, repairs) = read_header(bytes)?;
        let first = parameters.first_coefficients();
        Error::check_length(HEADER_LEN + first.entries().len() + CHECKSUM_LEN, bytes.len())?;
        let (body, checksum) = bytes.split_at(bytes.len() - CHECKSUM_LEN);
        if checksum != fnv1a(body).to_le_bytes() {
            return Err(damaged("its checksum does not match"));
        }
        let coefficients = Coefficients::from_fn(first.height(), first.width(), |row, column| {
            Gf256::new(body[HEADER_LEN + row * first.width() + column])
        });
        if parameters.kind == Kind::Hybrid
            && !coefficients.rows().step_by(2).eq(first.rows().step_by(2))
        {
            return Err(damaged("the half that never changes has changed"));
        }
        if !Check::new(parameters).passes(&coefficients) {
            return Err(damaged("its coefficients fail the rank check"));
        }
        Ok(Self {
            state: State { parameters, repairs, coefficients },
            backend: Backend::from_env()?,
        })
    }
}

impl State {
    pub(super) fn checksum(&self) -> u64 {
        fnv1a(&self.body())
    }

    fn body(&self) -> Vec<u8> {
        let Parameters { kind, n, k, d, alpha, beta } = self.parameters;
        [
            MAGIC,
            &[VERSION, kind as u8][..],
            [n, k, d, alpha, beta].map(|size| (size as u16).to_le_bytes()).as_flattened(),
            &self.repairs.to_le_bytes(),
            Gf256::as_bytes(self.coefficients.entries()),
        ]
        .concat()
    }
}

/// The parameters and the count of repairs.
fn read_header(bytes: &[u8]) -> Result<(Parameters, u64)> {
    let header = bytes.first_chunk::<HEADER_LEN>().and_then(|header| header.strip_prefix(MAGIC));
    let Some((&[version, kind, ref sizes @ ..], &repairs)) =
        header.and_then(<[u8]>::split_last_chunk)
    else {
        return Err(damaged("it does not start with a whole header"));
    };
    if version != VERSION {
        return Err(Error::invalid_argument(format!(
            "the saved code has version {version}, and this release reads version {VERSION}"
        )));
    }
    let kind = *KINDS.get(usize::from(kind)).ok_or_else(|| damaged("its kind is unknown"))?;
    let sizes =
        std::array::from_fn(|i| u16::from_le_bytes([sizes[2 * i], sizes[2 * i + 1]]).into());
    Ok((affordable(kind, sizes)?, u64::from_le_bytes(repairs)))
}

fn damaged(reason: &str) -> Error {
    Error::invalid_argument(format!("the saved code is not valid: {reason}"))
}
