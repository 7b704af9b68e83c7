//! Making a code without a code string, so that a program links only the family that it uses.

use super::Code;
use crate::algebra::symbols::Field;
use crate::error::Error;
use crate::families::reed_solomon::ReedSolomon;
use crate::families::reed_solomon::matrices::ParityMatrix;
use crate::stripe::shape::check_sizes;
use std::sync::Arc;

impl Code {
    /// Reed-Solomon with the default matrix: the same as parsing `rs:K+M`, and the same bytes as
    /// ISA-L's Cauchy matrix.
    ///
    /// # Errors
    /// If there are no data shards, or more than 256 shards in all.
    pub fn reed_solomon(data_shards: usize, parity_shards: usize) -> Result<Self, Error> {
        Self::reed_solomon_with(data_shards, parity_shards, ParityMatrix::Cauchy)
    }

    /// Reed-Solomon with a chosen matrix. A program that makes its codes this way, and parses no
    /// code string, leaves the other families out of its binary.
    ///
    /// ```
    /// use gf_codes::{Code, ParityMatrix};
    ///
    /// let minio = Code::reed_solomon_with(12, 4, ParityMatrix::Backblaze)?;
    /// assert_eq!(minio, "rs:12+4,matrix=backblaze".parse()?);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are no data shards, more than 256 shards in all, or more than the matrix allows.
    pub fn reed_solomon_with(
        data_shards: usize,
        parity_shards: usize,
        matrix: ParityMatrix,
    ) -> Result<Self, Error> {
        check_sizes(data_shards.saturating_add(parity_shards), data_shards)?;
        Self::new(Arc::new(ReedSolomon::named(matrix, Field::Gf256, data_shards, parity_shards)?))
    }
}
