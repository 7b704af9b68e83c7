//! The Gabidulin precode: the paper's construction, which needs no search and a large field.
//!
//! A symbol is kappa sub-chunks, the coefficients of a polynomial in y modulo an irreducible of
//! degree kappa over GF(2^8). The checks are: the sum over i of theta_i^(Q^t) u_i is zero for t < D,
//! where the u_i are the blocks' inputs and the theta_i are independent over GF(Q). They determine
//! any D unknowns that enter with coefficients in GF(Q), as the free symbols of the blocks do.
//!
//! So Q is the field of the block code. In general that is 256, and theta_i = y^i. With m = 1 it is
//! 2, and theta_i = 2^(i mod 8) y^(i / 8) makes symbols an eighth as long.

use super::checks::Checks;
use super::parameters::Parameters;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::rows::add_multiple;
use crate::algebra::symbols::{byte, reciprocal};
use crate::families::draws::Draws;
use gf_kernels::Gf256;

/// Coefficients, the constant first.
type Polynomial = Vec<Gf256>;

/// log2 of Q.
fn subfield_bits(m: usize) -> usize {
    if m == 1 { 1 } else { 8 }
}

/// kappa: the least degree with room for an independent theta for each input.
pub(super) fn degree(inputs: usize, m: usize) -> usize {
    (inputs * subfield_bits(m)).div_ceil(8)
}

/// The checks over GF(2^8), where each product becomes a kappa by kappa matrix.
pub(super) fn checks(parameters: &Parameters) -> Checks {
    let Parameters { r, m, lanes, checks, .. } = *parameters;
    let (field, bits) = (Extension::new(lanes), subfield_bits(m));
    let mut columns = Coefficients::zero(parameters.inputs() * lanes, checks * lanes);
    for input in 0..parameters.inputs() {
        let (block, j) = (input / (r - m), input % (r - m));
        let mut theta = vec![Gf256::ZERO; lanes];
        theta[input * bits / 8] = byte(1 << (input * bits % 8));
        for t in 0..checks {
            let mut multiple = theta.clone();
            for lane in 0..lanes {
                let column = columns.row_mut((block * lanes + lane) * (r - m) + j);
                column[t * lanes..][..lanes].copy_from_slice(&multiple);
                multiple = field.times_y(multiple);
            }
            theta = field.square_repeatedly(theta, bits);
        }
    }
    Checks::new(columns, lanes)
}

/// Polynomials over GF(2^8) modulo a monic one. Elements have exactly `degree` coefficients.
struct Extension {
    modulus: Polynomial,
}

impl Extension {
    /// Uses the first irreducible of y^degree + a y + b with a = 0 or 1, and then of
    /// y^degree + y^3 + a y + b with a = 1 or 2, in order of (a, b). Some degrees have none, and go
    /// on to drawn coefficients, of which about one set in `degree` is irreducible.
    fn new(degree: usize) -> Self {
        let trinomials = (0x001..0x200).map(|ab| (0, ab));
        let sparse = trinomials.chain((0x100..0x300).map(|ab| (1, ab)));
        let sparse = sparse
            .map(|(cubic, ab)| vec![byte(ab % 256), byte(ab / 256), Gf256::ZERO, byte(cubic)]);
        let mut generator = Draws(1);
        let drawn = std::iter::repeat_with(|| (0..degree).map(|_| generator.draw()).collect());
        let mut rings = sparse.chain(drawn).map(|mut modulus: Polynomial| {
            modulus.resize(degree, Gf256::ZERO);
            modulus.push(Gf256::ONE);
            Self { modulus }
        });
        rings.find(Self::is_field).expect("the candidates never end")
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn times_y(&self, mut element: Polynomial) -> Polynomial {
        element.insert(0, Gf256::ZERO);
        remainder(element, &self.modulus)
    }

    fn square_repeatedly(&self, element: Polynomial, times: usize) -> Polynomial {
        (0..times).fold(element, |element, _| {
            let square = element.iter().flat_map(|&term| [term * term, Gf256::ZERO]).collect();
            remainder(square, &self.modulus)
        })
    }

    /// Ben-Or's test: y^(256^i) - y is the product of the irreducibles whose degrees divide i.
    fn is_field(&self) -> bool {
        let mut power = self.times_y(vec![Gf256::ONE]);
        (0..self.degree() / 2).all(|_| {
            power = self.square_repeatedly(std::mem::take(&mut power), 8);
            let mut difference = power.clone();
            difference[1] += Gf256::ONE;
            are_coprime(self.modulus.clone(), difference)
        })
    }
}

/// Has one coefficient fewer than the divisor, whose last is not zero.
fn remainder(mut dividend: Polynomial, divisor: &[Gf256]) -> Polynomial {
    let degree = divisor.len() - 1;
    let scale = reciprocal(divisor[degree]);
    for top in (degree..dividend.len()).rev() {
        let factor = dividend[top] * scale;
        add_multiple(&mut dividend[top - degree..=top], factor, divisor);
    }
    dividend.resize(degree, Gf256::ZERO);
    dividend
}

/// Euclid's algorithm. The last coefficient of `a` is not zero.
fn are_coprime(mut a: Polynomial, mut b: Polynomial) -> bool {
    while let Some(degree) = b.iter().rposition(|&term| term != Gf256::ZERO) {
        b.truncate(degree + 1);
        let rest = remainder(a, &b);
        (a, b) = (b, rest);
    }
    a.len() == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Modulo an irreducible of degree 2^j, y^(256^i) first returns to y at i = 2^j.
    #[test]
    fn degrees_that_are_powers_of_two_get_fields() {
        for degree in [2, 4, 8, 16, 32, 64] {
            let field = Extension::new(degree);
            let y = field.times_y(vec![Gf256::ONE]);
            let halfway = field.square_repeatedly(y.clone(), 4 * degree);
            assert_ne!(halfway, y, "degree {degree}");
            assert_eq!(field.square_repeatedly(halfway, 4 * degree), y, "degree {degree}");
        }
    }

    #[test]
    fn the_known_moduli_are_found() {
        for (degree, expected) in [
            (3, [0x02, 0, 0, 1]),
            (7, [0x01, 1, 0, 0]),
            (14, [0x21, 1, 0, 1]),
            (20, [0x25, 1, 0, 1]),
            (24, [0x25, 1, 0, 1]),
            (48, [0x4c, 2, 0, 1]),
            (54, [0x09, 2, 0, 1]),
            (70, [0x72, 2, 0, 1]),
        ] {
            let modulus = Extension::new(degree).modulus;
            assert_eq!(modulus[..4], expected.map(Gf256::new), "degree {degree}");
        }
    }
}
