//! Field arithmetic by shifts and search, sharing nothing with the product.

/// GF(2^bits) modulo a polynomial.
#[derive(Clone, Copy)]
pub struct Field {
    bits: u32,
    modulus: u16,
}

/// GF(2^8) modulo 0x11d.
pub const GF256: Field = Field { bits: 8, modulus: 0x11d };
/// GF(2^4) modulo 0x13.
pub const GF16: Field = Field { bits: 4, modulus: 0x13 };

impl Field {
    /// The product.
    pub fn mul(self, a: u8, b: u8) -> u8 {
        let step = |sum: u16, bit: u32| {
            let doubled =
                if sum >> (self.bits - 1) == 1 { sum << 1 ^ self.modulus } else { sum << 1 };
            if b >> bit & 1 == 1 { doubled ^ u16::from(a) } else { doubled }
        };
        (0..self.bits).rev().fold(0, step) as u8
    }

    /// The power, with 0^0 = 1.
    pub fn pow(self, base: u8, exponent: usize) -> u8 {
        (0..exponent).fold(1, |power, _| self.mul(power, base))
    }

    /// The quotient. Panics if `b` is zero.
    pub fn div(self, a: u8, b: u8) -> u8 {
        assert_ne!(b, 0);
        (0..=255).find(|&quotient| self.mul(b, quotient) == a).expect("a field has quotients")
    }

    /// The dot product.
    pub fn dot(self, a: &[u8], b: &[u8]) -> u8 {
        assert_eq!(a.len(), b.len());
        a.iter().zip(b).fold(0, |sum, (&a, &b)| sum ^ self.mul(a, b))
    }

    /// Brings rows to reduced echelon form, and returns their rank.
    pub fn reduce(self, rows: &mut [Vec<u8>]) -> usize {
        let mut rank = 0;
        for column in 0..rows.first().map_or(0, Vec::len) {
            let Some(found) = (rank..rows.len()).find(|&row| rows[row][column] != 0) else {
                continue;
            };
            rows.swap(rank, found);
            let scale = self.div(1, rows[rank][column]);
            let pivot: Vec<_> = rows[rank].iter().map(|&entry| self.mul(entry, scale)).collect();
            for row in rows.iter_mut().filter(|row| row[column] != 0) {
                let factor = row[column];
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(entry, &term)| *entry ^= self.mul(factor, term));
            }
            rows[rank] = pivot;
            rank += 1;
        }
        rank
    }

    /// The x with `rows * x = right`. Panics unless there is exactly one.
    pub fn solve(self, rows: &[Vec<u8>], right: &[u8]) -> Vec<u8> {
        let width = rows.first().map_or(0, Vec::len);
        let mut system: Vec<_> =
            rows.iter().zip(right).map(|(row, &value)| [row, &[value][..]].concat()).collect();
        assert_eq!(self.reduce(&mut system), width, "the system has no single solution");
        assert!((0..width).all(|index| system[index][index] == 1), "the system is inconsistent");
        system[..width].iter().map(|row| row[width]).collect()
    }
}
