//! The symmetric matrices of sub-chunks on which the minimum-bandwidth codes are built.

use crate::program::steps::Value;

/// Its rows.
pub(super) struct Symmetric(pub Vec<Vec<Value>>);

impl Symmetric {
    pub fn zero(size: usize) -> Self {
        Self(vec![vec![Value::Zero; size]; size])
    }

    pub fn set(&mut self, i: usize, j: usize, value: Value) {
        self.0[i][j] = value;
        self.0[j][i] = value;
    }
}
