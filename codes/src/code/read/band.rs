//! Cutting a read into bands of offsets, and finding how each band gets its bytes.

use super::request::ReadRequest;
use crate::code::Code;
use crate::code::scattered::Scattered;
use crate::error::{Error, Result};
use crate::program::solver::solve;
use crate::program::steps::{Program, Value};
use crate::stripe::position::Position;
use crate::stripe::shard_set::ShardSet;
use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

/// Each band may need a decoder of its own.
const MAX_BANDS: usize = 1024;

/// Offsets within the sub-chunks at which a read does the same thing.
pub(super) struct Band {
    pub offsets: Range<usize>,
    /// The object's sub-chunks that the range covers at these offsets.
    pub wanted: Range<usize>,
    /// The shards that are down, or unreadable at these offsets of any sub-chunk.
    pub missing: ShardSet,
    /// Those of `wanted` that `decoder` gives, in rising order. The rest are copied.
    pub decoded: Vec<usize>,
    pub decoder: Option<Arc<Scattered>>,
}

impl Band {
    /// The bands of a request, whose sub-chunks have `len` bytes.
    pub fn all(
        code: &Code,
        request: &ReadRequest,
        len: usize,
        down: ShardSet,
    ) -> Result<Vec<Self>> {
        if request.range.is_empty() {
            return Ok(Vec::new());
        }
        let ranges = request.unreadable.iter().map(|(_, range)| range).chain([&request.range]);
        let mut cuts: Vec<_> =
            ranges.flat_map(|range| [range.start % len, range.end % len]).chain([0, len]).collect();
        cuts.sort_unstable();
        cuts.dedup();
        let bands =
            cuts.windows(2).map(|cut| (cut[0]..cut[1], covered(&request.range, cut[0], len)));
        let bands: Vec<_> = bands.filter(|(_, wanted)| !wanted.is_empty()).collect();
        Error::check_limit("pieces between unreadable ranges", bands.len(), MAX_BANDS)?;
        let plan = |(offsets, wanted): (Range<usize>, _)| {
            let unreadable = request.unreadable.iter().flat_map(|(shard, range)| {
                covered(range, offsets.start, len).map(|sub_chunk| Position::new(*shard, sub_chunk))
            });
            let unreadable: BTreeSet<_> = unreadable.collect();
            let missing = down.union(unreadable.iter().map(|at| at.shard).collect());
            let mut band = Self { offsets, wanted, missing, decoded: Vec::new(), decoder: None };
            if request.is_checked {
                // Refuses now, and not after the fetching, if too few shards remain.
                code.is_consistent(missing, |_| &[], 0)?;
            } else {
                band.find_decoder(code, |at| down.contains(at.shard) || unreadable.contains(&at))?;
            }
            Ok(band)
        };
        bands.into_iter().map(plan).collect()
    }

    /// Does without all of each missing shard if it can, since the family's decoder reads less and
    /// is found sooner than the solver's.
    fn find_decoder(&mut self, code: &Code, is_gone: impl Fn(Position) -> bool) -> Result<()> {
        let positions = code.data_positions();
        let gone: Vec<_> = self.wanted.clone().filter(|&index| is_gone(positions[index])).collect();
        let (Some(&first), Some(&last)) = (gone.first(), gone.last()) else { return Ok(()) };
        let missing = self.missing;
        self.decoded =
            (first..=last).filter(|&index| missing.contains(positions[index].shard)).collect();
        let by_shard = code.0.slice_decoders.get_or_make((missing, first, last), || {
            let wanted: Vec<_> = self.decoded.iter().map(|&index| positions[index]).collect();
            let program = code.decoder(missing, &wanted)?;
            Ok((Scattered::new(code.backend(), &program)?, program.weight()))
        });
        // Fewer than k shards may still determine some data, if they mix it with parity.
        let may_do_better = || {
            let sub_chunks = code.positions_of(&Vec::from_iter(missing.iter()));
            code.data_shards().is_none() || sub_chunks.into_iter().any(|at| !is_gone(at))
        };
        self.decoder = Some(match by_shard {
            Err(refusal @ Error::Unrecoverable { .. }) if may_do_better() => {
                self.decoded = gone;
                Arc::new(by_sub_chunk(code, &is_gone, &self.decoded)?.ok_or(refusal)?)
            }
            other => other?,
        });
        Ok(())
    }

    /// The wanted sub-chunks of the object that are not decoded.
    pub fn copied(&self) -> impl Iterator<Item = usize> {
        self.wanted.clone().filter(|index| self.decoded.binary_search(index).is_err())
    }
}

/// Of sub-chunks of `len` bytes laid end to end, those whose byte at `offset` is in `range`.
fn covered(range: &Range<usize>, offset: usize, len: usize) -> Range<usize> {
    let first_from = |byte: usize| byte.saturating_sub(offset).div_ceil(len);
    first_from(range.start)..first_from(range.end)
}

/// A decoder for some of the object's sub-chunks, if those that are not gone determine them.
fn by_sub_chunk(
    code: &Code,
    is_gone: &dyn Fn(Position) -> bool,
    wanted: &[usize],
) -> Result<Option<Scattered>> {
    let (shape, generator) = (code.shape(), code.generator()?);
    let rows = generator.rows().enumerate().map(|(index, row)| (row, shape.position(index)));
    let known: Vec<_> =
        rows.filter(|&(_, at)| !is_gone(at)).map(|(row, at)| (row, Value::Input(at))).collect();
    let wanted: Vec<_> =
        wanted.iter().map(|&index| shape.index(code.data_positions()[index])).collect();
    let mut program = Program::new(shape.field);
    let values = solve(&mut program, &known, &generator.select_rows(&wanted))?;
    values.map(|values| Scattered::new(code.backend(), &program.prune(values))).transpose()
}
