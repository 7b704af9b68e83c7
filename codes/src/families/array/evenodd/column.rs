//! Columns of sub-chunks as polynomials modulo 1 + x + .. + x^(p-1).

use crate::families::array::circuit::{Circuit, Sum};

/// All p rows. Multiplying by x rotates them, and adding one value to every row changes nothing.
#[derive(Clone, Debug)]
pub(super) struct Column(Vec<Sum>);

impl Column {
    /// A shard's column, if its cells are known.
    pub fn stored(cells: &[Option<Sum>]) -> Option<Self> {
        cells.iter().copied().chain([Some(Sum::ZERO)]).collect::<Option<_>>().map(Self)
    }

    /// The sum of x^exponent times each column.
    pub fn sum(circuit: &mut Circuit, p: usize, terms: &[(usize, &Self)]) -> Self {
        let row =
            |row| terms.iter().map(move |(shift, column)| column.0[(row + p - shift % p) % p]);
        Self((0..p).map(|index| circuit.xor(row(index))).collect())
    }

    /// The product with x^exponent.
    pub fn shifted(mut self, exponent: usize) -> Self {
        let p = self.0.len();
        self.0.rotate_right(exponent % p);
        self
    }

    /// The quotient by x^a + x^b, in the form whose row `zero` is zero. Both are below p.
    ///
    /// Rows of the quotient b - a apart differ by a row of the dividend plus one constant, so they
    /// are running sums, with the constant added to every other one. A walk through all p rows
    /// comes back to zero, which shows that the constant is the last running sum.
    pub fn divided(&self, circuit: &mut Circuit, (a, b): (usize, usize), zero: usize) -> Self {
        let p = self.0.len();
        let walk = || (1..=p).map(|step| (zero + step * (p + b - a)) % p);
        let (mut rows, mut running) = (vec![Sum::ZERO; p], Sum::ZERO);
        for row in walk() {
            running = circuit.xor([running, self.0[(row + a) % p]]);
            rows[row] = running;
        }
        for row in walk().step_by(2) {
            rows[row] = circuit.xor([rows[row], running]);
        }
        Self(rows)
    }

    /// The form whose last row is zero, as stored.
    pub fn reduced(&self, circuit: &mut Circuit) -> Self {
        let last = self.0[self.0.len() - 1];
        Self(self.0.iter().map(|&row| circuit.xor([row, last])).collect())
    }

    /// All the rows but the last.
    pub fn rows(&self) -> &[Sum] {
        &self.0[..self.0.len() - 1]
    }
}
