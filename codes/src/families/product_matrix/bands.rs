//! Applying a dense matrix that has an identity matrix beside it.

use crate::matrix::Matrix;
use crate::program::{Program, Value};

/// The rows that the kernels compute in one pass over their sources.
const BAND: usize = 4;

impl Program {
    /// As [`apply`](Self::apply), a few neighbouring rows at a time. Given them all at once, it would
    /// see that no two have the same sources, and read the shared ones again for each row.
    pub fn apply_in_bands(&mut self, matrix: &Matrix, sources: &[Value]) -> Vec<Value> {
        let rows: Vec<_> = (0..matrix.height()).collect();
        // Counted from the end, since rows that only copy come first.
        rows.rchunks(BAND)
            .rev()
            .flat_map(|band| self.apply(&matrix.select_rows(band), sources))
            .collect()
    }
}
