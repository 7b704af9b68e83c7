//! The arithmetic, on shards that have passed every check: gfec's for `galois_8`, and otherwise plain.

use crate::field::Field;
use crate::interpolate::{apply, weights};
use alloc::vec::Vec;
use smallvec::SmallVec;

/// Holds a stripe of 32+32 without allocating.
pub(crate) type List<T> = SmallVec<[T; 64]>;

/// A shard that gfec can take for bytes where it stands, which spares a rebuild a second list.
pub(crate) struct Lent<'a, F: Field>(pub &'a mut [F::Elem]);

#[derive(Clone)]
pub(crate) enum Coder<E> {
    #[cfg(feature = "std")]
    Gfec(gf_codes::Code),
    /// A row of weights for each parity shard.
    Plain(Vec<E>),
}

impl<E: Copy + PartialEq> Coder<E> {
    pub fn new<F: Field<Elem = E>>(data_shards: usize, parity_shards: usize) -> Self {
        #[cfg(feature = "std")]
        if let Some(code) = gfec::code::<F>(data_shards, parity_shards) {
            return Self::Gfec(code);
        }
        let shards: Vec<_> = (0..data_shards + parity_shards).collect();
        Self::Plain(weights::<F>(&shards[..data_shards], &shards[data_shards..]))
    }

    pub fn encode<F: Field<Elem = E>>(
        &self,
        data: &[impl AsRef<[E]>],
        parity: &mut [impl AsMut<[E]>],
    ) {
        match self {
            #[cfg(feature = "std")]
            Self::Gfec(code) => code
                .encode_parity(&gfec::shared::<F>(data), &mut gfec::mutable::<F>(parity))
                .expect(gfec::CHECKED),
            Self::Plain(rows) => apply::<F>(rows, data, parity),
        }
    }

    /// Adds one data shard's share to the parity.
    pub fn add<F: Field<Elem = E>>(
        &self,
        shard: usize,
        data: &[E],
        parity: &mut [impl AsMut<[E]>],
    ) {
        match self {
            #[cfg(feature = "std")]
            Self::Gfec(code) => code
                .add_to_parity(
                    shard,
                    gfec::shared::<F>(&[data])[0],
                    &mut gfec::mutable::<F>(parity),
                )
                .expect(gfec::CHECKED),
            Self::Plain(rows) => {
                for (row, target) in rows.chunks(rows.len() / parity.len()).zip(parity) {
                    F::mul_slice_add(row[shard], data, target.as_mut());
                }
            }
        }
    }

    pub fn verify<F: Field<Elem = E>>(
        &self,
        shards: &[impl AsRef<[E]>],
        data_shards: usize,
    ) -> bool {
        match self {
            #[cfg(feature = "std")]
            Self::Gfec(code) => code.verify(&gfec::shared::<F>(shards)).expect(gfec::CHECKED),
            Self::Plain(rows) => {
                let (data, parity) = shards.split_at(data_shards);
                let mut expected = [data[0].as_ref().to_vec()];
                rows.chunks(data_shards).zip(parity).all(|(row, stored)| {
                    apply::<F>(row, data, &mut expected);
                    expected[0] == stored.as_ref()
                })
            }
        }
    }

    /// Rebuilds the `wanted` shards from the first that are not `lost`. Both lists rise.
    pub fn rebuild<F: Field<Elem = E>>(
        &self,
        shards: &mut [Lent<F>],
        data_shards: usize,
        lost: &[usize],
        wanted: &[usize],
    ) {
        match self {
            #[cfg(feature = "std")]
            Self::Gfec(code) => code.reconstruct_some(shards, lost, wanted).expect(gfec::CHECKED),
            Self::Plain(_) => {
                let (mut used, mut sources, mut targets) = (Vec::new(), Vec::new(), Vec::new());
                for (index, Lent(shard)) in shards.iter_mut().enumerate() {
                    if wanted.binary_search(&index).is_ok() {
                        targets.push(shard);
                    } else if used.len() < data_shards && lost.binary_search(&index).is_err() {
                        used.push(index);
                        sources.push(shard);
                    }
                }
                apply::<F>(&weights::<F>(&used, wanted), &sources, &mut targets);
            }
        }
    }
}

#[cfg(feature = "std")]
mod gfec {
    use super::{Lent, List};
    use crate::field::Field;
    use gf_codes::{Code, ParityMatrix};

    pub const CHECKED: &str = "the shards were checked";
    const BYTES: &str = "only a field of bytes gets a code";

    /// `None` for another field, or if `GFEC_BACKEND` is wrong, for which the original has no error.
    pub fn code<F: Field>(data_shards: usize, parity_shards: usize) -> Option<Code> {
        F::AS_BYTES?;
        Code::reed_solomon_with(data_shards, parity_shards, ParityMatrix::Backblaze).ok()
    }

    #[inline]
    pub fn shared<'a, F: Field<Elem: 'a>>(shards: &'a [impl AsRef<[F::Elem]>]) -> List<&'a [u8]> {
        shards.iter().map(|shard| (F::AS_BYTES.expect(BYTES).shared)(shard.as_ref())).collect()
    }

    #[inline]
    pub fn mutable<'a, F: Field<Elem: 'a>>(
        shards: &'a mut [impl AsMut<[F::Elem]>],
    ) -> List<&'a mut [u8]> {
        shards.iter_mut().map(|shard| (F::AS_BYTES.expect(BYTES).mutable)(shard.as_mut())).collect()
    }

    impl<F: Field> AsMut<[u8]> for Lent<'_, F> {
        #[inline]
        fn as_mut(&mut self) -> &mut [u8] {
            (F::AS_BYTES.expect(BYTES).mutable)(self.0)
        }
    }
}
