//! The schemes of Shanmugam et al.: from repair field elements, over a subfield, and by cliques.

use super::find::scalar;
use crate::algebra::bits::symbol_bits;
use crate::algebra::coefficients::Coefficients;
use crate::algebra::symbols::{Field, reciprocal};
use crate::code::Code;
use crate::error::{Error, Result};
use crate::families::reed_solomon::trace::checks::parity_checks;
use crate::repair::trace_scheme::Scheme;
use gf_kernels::Gf256;

impl Scheme {
    /// The scheme in which parity i sends, for each of its *repair field elements* `elements[i]`,
    /// one symbol of the subfield GF(2^`subfield_bits`). It can repair only a data shard.
    ///
    /// The elements must number [`symbol_bits`](Self::symbol_bits) / `subfield_bits` in all.
    ///
    /// # Errors
    /// As for [`from_checks`](Self::from_checks), or unless there is a list for each parity.
    pub fn from_elements(
        code: &Code,
        lost: usize,
        subfield_bits: usize,
        elements: &[impl AsRef<[u8]>],
    ) -> Result<Self, Error> {
        let m = scalar(code)?.parity.height();
        Error::check_count("lists of elements, one for each parity", m, elements.len())?;
        let count = elements.iter().map(|list| list.as_ref().len()).sum();
        Error::check_limit("repair field elements", count, 8)?;
        let mut checks = Vec::new();
        for (parity, list) in elements.iter().enumerate() {
            checks.extend(list.as_ref().iter().map(|&element| {
                (0..m).map(|i| if i == parity { element } else { 0 }).collect::<Vec<_>>()
            }));
        }
        Self::from_checks(code, lost, subfield_bits, &checks)
    }

    /// Any linear scheme, for a data or a parity shard. A check is given by its m entries at the
    /// parity shards: it is the sum of each parity's equation times that entry.
    ///
    /// Each check stands for all its multiples by the subfield GF(2^`subfield_bits`), so there must
    /// be [`symbol_bits`](Self::symbol_bits) / `subfield_bits` of them.
    ///
    /// # Errors
    /// If the code is not `rs:` or `matrix:`, its field has no such subfield or element, a count is
    /// wrong, or the checks do not determine the lost shard.
    pub fn from_checks(
        code: &Code,
        lost: usize,
        subfield_bits: usize,
        checks: &[impl AsRef<[u8]>],
    ) -> Result<Self, Error> {
        let code = scalar(code)?;
        let (field, m) = (code.field, code.parity.height());
        if !symbol_bits(field).is_multiple_of(subfield_bits) {
            let name = field.name();
            return Err(Error::invalid_argument(format!(
                "{name} has no subfield of {subfield_bits} bits"
            )));
        }
        Error::check_count("checks", symbol_bits(field) / subfield_bits, checks.len())?;
        let mut factors = Vec::new();
        for check in checks {
            Error::check_count("entries in a check, one for each parity", m, check.as_ref().len())?;
            let elements = check.as_ref().iter().map(|&bits| element(field, bits));
            factors.push(elements.collect::<Result<Vec<_>>>()?);
        }
        let checks = Coefficients::from_rows(m, factors).times(&parity_checks(&code.parity));
        Self::over_subfield(field, lost, subfield_bits, &checks)
    }

    /// Clique repair of a code with two parities, over the subfield K of half-size symbols.
    ///
    /// Data shards fall into cliques by the coset of K* in which the ratio of their two coefficients
    /// lies. The members of the largest clique without the lost shard send one symbol of K, as the
    /// parities do, and the rest send two. With no such clique it is plain decoding. To repair a
    /// parity, the first data shard takes its role.
    ///
    /// ```
    /// let code = "matrix:k=4,m=2,parity=1111f314,field=gf16".parse()?;
    /// let scheme = gf_codes::trace::Scheme::clique(&code, 1)?;
    /// assert_eq!(scheme.helper_bits(), [2, 0, 4, 2, 2, 2]);
    /// # Ok::<(), gf_codes::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the code is not `rs:` or `matrix:` with two parities, or cannot repair that shard.
    pub fn clique(code: &Code, lost: usize) -> Result<Self, Error> {
        let shards = code.shards();
        let code = scalar(code)?;
        Error::check_count("parities for clique repair", 2, code.parity.height())?;
        Error::check_shard(lost, shards)?;
        let half = symbol_bits(code.field) / 2;
        // For each shard in the role of a parity, the check that leaves out the other one.
        let both = parity_checks(&code.parity);
        let [first, second] = [shards - 1, shards - 2].map(|parity| {
            let other = if parity == lost { 0 } else { parity };
            let entry = |j| both[(1, other)] * both[(0, j)] + both[(0, other)] * both[(1, j)];
            (0..shards).map(entry).collect::<Vec<_>>()
        });
        let coset = |j: usize| {
            let ratio = second[j] * first[j].inverse()?;
            (ratio != Gf256::ZERO).then(|| ratio.pow((1 << half) - 1))
        };
        let size = |&leader: &usize| (0..shards).filter(|&j| coset(j) == coset(leader)).count();
        let is_apart = |&j: &usize| coset(j).zip(coset(lost)).is_some_and(|(a, b)| a != b);
        let Some(leader) = (0..shards).rev().filter(is_apart).max_by_key(size) else {
            let helpers: Vec<_> = (0..shards).filter(|&shard| shard != lost).collect();
            return Self::plain(code, lost, &helpers);
        };
        let align = first[leader] * reciprocal(second[leader]);
        let aligned = second.iter().map(|&entry| align * entry).collect();
        Self::over_subfield(
            code.field,
            lost,
            half,
            &Coefficients::from_rows(shards, [first, aligned]),
        )
    }

    /// Each of the checks times a basis of the subfield.
    fn over_subfield(
        field: Field,
        lost: usize,
        bits: usize,
        checks: &Coefficients,
    ) -> Result<Self> {
        let generator = Gf256::new(2).pow(255 / ((1 << bits) - 1));
        let multiples =
            Coefficients::from_fn(checks.height() * bits, checks.width(), |row, shard| {
                generator.pow(row % bits) * checks[(row / bits, shard)]
            });
        Self::from_rows(field, lost, &multiples)
    }
}

fn element(field: Field, bits: u8) -> Result<Gf256> {
    if usize::from(bits) >= field.size() {
        return Err(Error::invalid_argument(format!("{bits} is not in {}", field.name())));
    }
    Ok(field.element(bits.into()))
}
