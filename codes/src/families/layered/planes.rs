//! The affine and projective planes over GF(q), whose lines are Steiner systems.
//!
//! The point (x, y) is shard qx + y. Stored data depends on that, and on the order of the lines.

/// The q^2 + q lines of q points: y = sx + c in order of (s, c), and then x = c. Empty unless q is a
/// prime power up to 16.
pub(super) fn affine(q: usize) -> Vec<Vec<usize>> {
    let Some(field) = SmallField::new(q) else { return Vec::new() };
    let line = |index: usize| {
        let (slope, c) = (index / q, index % q);
        let point = |t| if slope < q { q * t + field.mul_add(slope, t, c) } else { q * c + t };
        (0..q).map(point).collect()
    };
    (0..q * q + q).map(line).collect()
}

/// Each set of parallel lines gains a point, from shard q^2 on, and those points are the last line.
pub(super) fn projective(q: usize) -> Vec<Vec<usize>> {
    let mut lines = affine(q);
    lines.iter_mut().enumerate().for_each(|(index, line)| line.push(q * q + index / q));
    if !lines.is_empty() {
        lines.push((q * q..=q * q + q).collect());
    }
    lines
}

/// An element is a number whose digits in base `prime` are the coefficients of a polynomial in z.
struct SmallField {
    size: usize,
    prime: usize,
    /// The first power of z that is too large, as an element.
    overflow: usize,
}

impl SmallField {
    fn new(size: usize) -> Option<Self> {
        let (prime, overflow) = match size {
            2 | 3 | 5 | 7 | 11 | 13 => (size, 0),
            // z^2, z^3 or z^4 is z + 1.
            4 | 8 | 16 => (2, 3),
            // z^2 is -1.
            9 => (3, 2),
            _ => return None,
        };
        Some(Self { size, prime, overflow })
    }

    /// `digit * a + b`.
    fn scale_add(&self, digit: usize, a: usize, b: usize) -> usize {
        let places = (0..self.size.ilog(self.prime)).map(|power| self.prime.pow(power));
        places.map(|place| (digit * (a / place) + b / place) % self.prime * place).sum()
    }

    /// `a * b + c`.
    fn mul_add(&self, a: usize, b: usize, c: usize) -> usize {
        if a == 0 {
            return c;
        }
        let shifted = b * self.prime;
        let times_z = self.scale_add(shifted / self.size, self.overflow, shifted % self.size);
        self.mul_add(a / self.prime, times_z, self.scale_add(a % self.prime, b, c))
    }
}
