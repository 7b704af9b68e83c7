//! Deriving sub-chunks from the trusted ones, however those are scattered over the shards.
//!
//! The library decodes from whole shards. But every sub-chunk is a linear function of the data, so
//! each trusted one is an equation for the data that is not. The code itself writes the equations:
//! it encodes a stripe in which an unknown sub-chunk is a unit vector, and a known one is its bytes.

use super::draft::{At, Draft};
use anyhow::Result;
use gf_codes::{Code, Error};
use gf_kernels::{Backend, Gf256};

/// The most bytes of coefficients, for a whole stripe.
const MAX_COEFFICIENTS: usize = 64 << 20;
/// The bytes in a sub-chunk of a second stripe, which is solved alongside and whose answer is known.
/// It keeps a code over another field from giving a wrong result.
const CONTROL: usize = 16;

/// Trusts every sub-chunk that follows from those already trusted.
pub fn derive(code: &Code, draft: &mut Draft) -> Result<()> {
    let unsure = draft.unsure();
    match code.reconstruct(&mut draft.blocks, &unsure) {
        Ok(()) => draft.trusted.iter_mut().for_each(|block| block.fill(true)),
        Err(Error::Unrecoverable { .. }) => {
            // Fewer than k whole shards of an MDS code say nothing of the others.
            let is_mds =
                code.data_sub_chunks() == (code.shards() - code.tolerance()) * code.sub_chunks();
            if !is_mds || unsure.iter().any(|&shard| draft.trusted[shard].contains(&true)) {
                solve(code, draft)?;
            }
        }
        Err(other) => return Err(other.into()),
    }
    Ok(())
}

fn solve(code: &Code, draft: &mut Draft) -> Result<()> {
    let (known, unknown): (Vec<At>, Vec<_>) =
        code.data_positions().iter().map(At::from).partition(|&at| draft.sub_chunk(at).is_some());
    if unknown.len() * code.shards() * code.sub_chunks() > MAX_COEFFICIENTS {
        return Ok(());
    }
    let control = control_stripe(code)?;
    let control = |at: At| &control[at.shard][at.sub_chunk * CONTROL..][..CONTROL];
    let value = |at: At| Some([control(at), draft.sub_chunk(at)?].concat());

    // A row has a coefficient for each unknown, and then the part that the known data gives.
    let width = unknown.len() + CONTROL + draft.stripe.sub_chunk_len;
    let span = |at: At| at.sub_chunk * width..(at.sub_chunk + 1) * width;
    let mut rows = vec![vec![0; width * code.sub_chunks()]; code.shards()];
    for (column, &at) in unknown.iter().enumerate() {
        rows[at.shard][span(at)][column] = 1;
    }
    for (at, value) in known.into_iter().filter_map(|at| Some((at, value(at)?))) {
        rows[at.shard][span(at)][unknown.len()..].copy_from_slice(&value);
    }
    code.encode_in_place(&mut rows)?;

    let mut system =
        System { backend: code.backend(), unknowns: unknown.len(), pivots: Vec::new() };
    let (trusted, wanted): (Vec<_>, Vec<_>) =
        draft.positions().partition(|&at| draft.sub_chunk(at).is_some());
    for at in trusted {
        let row = &mut rows[at.shard][span(at)];
        if system.could_use(row)
            && let Some(value) = value(at)
        {
            system.add(row, &value)?;
        }
    }
    for at in wanted {
        if let Some(value) = system.evaluate(&mut rows[at.shard][span(at)])?
            && let Some(bytes) = value.strip_prefix(control(at))
        {
            draft.trust(at, bytes);
        }
    }
    Ok(())
}

fn control_stripe(code: &Code) -> Result<Vec<Vec<u8>>> {
    let mut object = vec![0; CONTROL * code.data_sub_chunks()];
    blake3::Hasher::new().finalize_xof().fill(&mut object);
    let mut shards = vec![vec![0; CONTROL * code.sub_chunks()]; code.shards()];
    code.encode(&object, &mut shards)?;
    Ok(shards)
}

/// Equations in echelon form.
struct System {
    backend: Backend,
    unknowns: usize,
    /// Rows whose value is zero, each with a 1 in a column where the later ones have 0.
    pivots: Vec<(usize, Vec<u8>)>,
}

impl System {
    fn first_unknown(&self, row: &[u8]) -> Option<usize> {
        row[..self.unknowns].iter().position(|&coefficient| coefficient != 0)
    }

    fn could_use(&self, row: &[u8]) -> bool {
        self.pivots.len() < self.unknowns && self.first_unknown(row).is_some()
    }

    /// Learns that `row` comes to `value`.
    fn add(&mut self, row: &mut [u8], value: &[u8]) -> Result<()> {
        self.backend.mul_add(Gf256::new(1), value, &mut row[self.unknowns..])?;
        self.reduce(row)?;
        if let Some(column) = self.first_unknown(row)
            && let Some(inverse) = Gf256::new(row[column]).inverse()
        {
            let mut pivot = vec![0; row.len()];
            self.backend.mul(inverse, row, &mut pivot)?;
            self.pivots.push((column, pivot));
        }
        Ok(())
    }

    /// What `row` comes to, if the equations settle it.
    fn evaluate<'a>(&self, row: &'a mut [u8]) -> Result<Option<&'a [u8]>> {
        self.reduce(row)?;
        Ok(self.first_unknown(row).is_none().then(|| &row[self.unknowns..]))
    }

    fn reduce(&self, row: &mut [u8]) -> Result<()> {
        for (column, pivot) in &self.pivots {
            if row[*column] != 0 {
                self.backend.mul_add(Gf256::new(row[*column]), pivot, row)?;
            }
        }
        Ok(())
    }
}
