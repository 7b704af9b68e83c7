//! The side of a repair that gives the orders and rebuilds from the answers, a piece at a time.

use super::order::Order;
use super::order_format;
use super::pieces::{MAX_PIECE, Pieces};
use super::plan::RepairPlan;
use crate::error::Error;
use crate::program::scratch::Scratch;
use crate::stripe::shape::sub_chunk_len;
use std::iter;
use std::ops::Range;

/// Repairs shards of one length in pieces, with helpers that only follow [orders](Order). It serves
/// any number of stripes, and its pieces may be done in any order and from any thread.
///
/// ```
/// use gf_codes::{Code, Order, RepairRequest, Scratch};
///
/// let code: Code = "clay:4+2".parse()?;
/// let shard_len = 10_000;
/// let mut shards = vec![vec![0; shard_len]; code.shards()];
/// code.encode(&[7; 40_000], &mut shards)?;
///
/// let newcomer = code.plan_repair(&RepairRequest::new(&[3]))?.newcomer(shard_len, 4096)?;
/// // Each helper gets the bytes of its order, and loads them.
/// let send = |order: &Order| Order::from_bytes(&order.to_bytes(), order.shard(), shard_len);
/// let received: Vec<_> = newcomer.orders().iter().map(send).collect::<Result<_, _>>()?;
///
/// let (mut repaired, mut scratch) = (vec![0; shard_len], Scratch::new());
/// for piece in 0..newcomer.pieces() {
///     let mut messages = Vec::new();
///     for order in &received {
///         let shard = &shards[order.shard()];
///         let read: Vec<u8> = order.ranges(piece)?.flat_map(|range| &shard[range]).copied().collect();
///         let mut message = vec![0; order.message_len(piece)?];
///         order.respond(piece, &read, &mut message, &mut scratch)?;
///         messages.push(message);
///     }
///     let mut rebuilt = vec![0; newcomer.piece_len(piece)?];
///     newcomer.rebuild(piece, &messages, &mut [&mut rebuilt], &mut scratch)?;
///     newcomer.ranges(piece)?.flatten().zip(rebuilt).for_each(|(at, byte)| repaired[at] = byte);
/// }
/// assert_eq!(repaired, shards[3]);
/// # Ok::<(), gf_codes::Error>(())
/// ```
#[derive(Debug)]
pub struct Newcomer {
    plan: RepairPlan,
    pieces: Pieces,
    orders: Vec<Order>,
}

impl RepairPlan {
    /// Prepares to repair shards of `shard_len` bytes, about `piece_len` bytes of each at a time.
    ///
    /// A piece is the same offsets of every [sub-chunk](crate::Code::sub_chunks), so helpers read
    /// ranges of `piece_len / sub_chunks` bytes or more. The length is rounded down to what the repair
    /// can cut evenly, and kept between the least such length and 64 MiB.
    ///
    /// # Errors
    /// If `shard_len` is not a multiple of [`Code::sub_chunks`](crate::Code::sub_chunks), or an order
    /// would be longer than [`Order::MAX_LEN`].
    pub fn newcomer(&self, shard_len: usize, piece_len: usize) -> Result<Newcomer, Error> {
        let (sub_chunks, parts) = (self.0.sub_chunks, self.0.cut.sub_chunks);
        // A helper for several lost shards may send more than it holds.
        let most_parts = self.helpers().iter().map(|helper| helper.sends).fold(parts, usize::max);
        let part_len = (piece_len / parts).clamp(1, MAX_PIECE / most_parts);
        let pieces = Pieces {
            sub_chunks,
            sub_chunk_len: sub_chunk_len(shard_len, sub_chunks)?,
            width: part_len * parts / sub_chunks,
        };
        let orders = self.helpers().iter().map(|helper| {
            let bytes =
                order_format::write(self.fingerprint(), pieces, &helper.duty, &helper.sums());
            Order::load(self.0.backend, &bytes, helper.shard(), shard_len)
        });
        Ok(Newcomer { plan: self.clone(), pieces, orders: orders.collect::<Result<_, _>>()? })
    }
}

impl Newcomer {
    /// An order for each of the plan's [helpers](RepairPlan::helpers), in rising order of shard.
    pub fn orders(&self) -> &[Order] {
        &self.orders
    }

    /// How many pieces there are. All but the last have one length.
    pub fn pieces(&self) -> usize {
        self.pieces.count()
    }

    /// Where a rebuilt piece belongs in its shard: it is these byte ranges, joined in order.
    ///
    /// # Errors
    /// If there is no such piece.
    pub fn ranges(&self, piece: usize) -> Result<impl Iterator<Item = Range<usize>> + '_, Error> {
        self.pieces.in_shard(piece, iter::once(0..self.piece_len(piece)?))
    }

    /// The total length of the [`ranges`](Self::ranges).
    ///
    /// # Errors
    /// If there is no such piece.
    pub fn piece_len(&self, piece: usize) -> Result<usize, Error> {
        self.pieces.len(piece)
    }

    /// Overwrites a buffer of [`piece_len`](Self::piece_len) bytes for each [lost](RepairPlan::lost)
    /// shard, given the message for this piece from each of the [orders](Self::orders), both in order.
    /// Allocates nothing once `scratch` has grown.
    ///
    /// # Errors
    /// [`Error::InvalidMessage`] if a message is damaged, or is for another order or piece. Otherwise, if there is
    /// no such piece, or a number or a length is wrong.
    pub fn rebuild(
        &self,
        piece: usize,
        messages: &[impl AsRef<[u8]>],
        rebuilt: &mut [impl AsMut<[u8]>],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        let (len, messages) = (self.piece_len(piece)?, messages.iter().map(AsRef::as_ref));
        Error::check_count("messages", self.orders.len(), messages.len())?;
        for (order, message) in self.orders.iter().zip(messages.clone()) {
            order.check(piece, message)?;
        }
        for (&shard, buffer) in self.plan.lost().iter().zip(&mut *rebuilt) {
            Error::check_length_of(shard, len, buffer.as_mut().len())?;
        }
        self.plan.rebuild_from(messages.map(Order::body), rebuilt, scratch)
    }
}
