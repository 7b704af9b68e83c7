//! What a code needs of its field.

use core::fmt::Debug;

/// A finite field of characteristic 2.
pub trait Field: Sized {
    /// How many elements it has, and so the most shards that a code can have.
    const ORDER: usize;

    /// One element.
    type Elem: Default + Clone + Copy + PartialEq + Debug;

    /// The sum, which is also the difference.
    fn add(a: Self::Elem, b: Self::Elem) -> Self::Elem;

    /// The product.
    fn mul(a: Self::Elem, b: Self::Elem) -> Self::Elem;

    /// The quotient. It may panic if `b` is zero.
    fn div(a: Self::Elem, b: Self::Elem) -> Self::Elem;

    /// `a` to the power `n`.
    fn exp(a: Self::Elem, n: usize) -> Self::Elem;

    /// The element 0.
    fn zero() -> Self::Elem;

    /// The element 1.
    fn one() -> Self::Elem;

    /// [`nth`](Self::nth), without its check.
    fn nth_internal(n: usize) -> Self::Elem;

    /// A different element for each `n`.
    ///
    /// # Panics
    /// If `n` is not below [`ORDER`](Self::ORDER).
    fn nth(n: usize) -> Self::Elem {
        assert!(n < Self::ORDER, "a field of {} elements has no element {n}", Self::ORDER);
        Self::nth_internal(n)
    }

    /// Sets `out` to `elem` times `input`.
    ///
    /// # Panics
    /// If the lengths differ.
    fn mul_slice(elem: Self::Elem, input: &[Self::Elem], out: &mut [Self::Elem]) {
        assert_eq!(input.len(), out.len());
        out.iter_mut().zip(input).for_each(|(out, &term)| *out = Self::mul(elem, term));
    }

    /// Adds `elem` times `input` to `out`.
    ///
    /// # Panics
    /// If the lengths differ.
    fn mul_slice_add(elem: Self::Elem, input: &[Self::Elem], out: &mut [Self::Elem]) {
        assert_eq!(input.len(), out.len());
        let pairs = out.iter_mut().zip(input);
        pairs.for_each(|(out, &term)| *out = Self::add(*out, Self::mul(elem, term)));
    }

    /// Set by `galois_8` alone. Generic code has no other safe way to learn that it holds bytes.
    #[doc(hidden)]
    const AS_BYTES: Option<AsBytes<Self::Elem>> = None;
}

/// Views elements of gfec's GF(2^8) as bytes.
#[doc(hidden)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only `gf-codes` takes bytes"))]
pub struct AsBytes<E> {
    pub(crate) shared: fn(&[E]) -> &[u8],
    pub(crate) mutable: fn(&mut [E]) -> &mut [u8],
}
