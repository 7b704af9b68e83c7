//! Whether extended EVENODD survives every loss of m shards.
//!
//! It does if every minor of the matrix x^(vj) is a unit. A minor is a Vandermonde determinant
//! times a Schur polynomial in its columns' x^j, and the first is a product of binomials, which are
//! units. Up to a shift, a common factor or a reflection of the slopes, the Schur polynomials other
//! than 1 are these:
//!
//! | Slopes     | Polynomial                   |
//! |------------|------------------------------|
//! | 0, 1, 3    | a + b + c                    |
//! | 0, 1, 4    | aa + bb + cc + ab + bc + ca  |
//! | 0, 1, 2, 4 | a + b + c + d                |
//! | 0, 1, 3, 4 | ab + ac + ad + bc + bd + cd  |
//!
//! Mapping every column j to sj + t keeps units units, so a = 1 and b = x cover all the cases.

use super::ring::Polynomial;

/// For the code of p data columns, and so for every shortening of it. `m` is at most 5.
pub(crate) fn is_mds(p: usize, m: usize) -> bool {
    if m <= 3 {
        return true;
    }
    // A product is a unit only if all its factors are.
    let mut product = Polynomial::new(p, [0]);
    for c in 2..p {
        product = product.times(&[0, 1, c]);
        if m == 5 {
            product = product.times(&[0, 2, 2 * c, 1, 1 + c, c]);
            for d in c + 1..p {
                product = product.times(&[0, 1, c, d]).times(&[1, c, d, 1 + c, 1 + d, c + d]);
            }
        }
    }
    p >= m && product.inverse().is_some()
}
