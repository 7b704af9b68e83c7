//! One helper's part in a repair, in a form that can be sent to it.

use super::helper::Helper;
use super::order_format::{self, refusal};
use super::pieces::Pieces;
use super::sums::unflatten;
use crate::error::{Error, Result};
use crate::program::scratch::Scratch;
use crate::support::hash::Fnv1a;
use gf_kernels::{Backend, crc32c};
use std::fmt;
use std::ops::Range;

/// What ends every message: a label that says what it answers, and a checksum of all before that.
const SEAL_LEN: usize = 12;

/// All that one helper needs for a repair: what to read of each piece, and what to send. The helper
/// needs no code and plans nothing. See [`Newcomer`](crate::Newcomer).
pub struct Order {
    bytes: Vec<u8>,
    pieces: Pieces,
    /// Takes each piece for a shard.
    helper: Helper,
}

impl Order {
    /// The most bytes that an order can have, in any release. Most have a few hundred or fewer.
    pub const MAX_LEN: usize = order_format::MAX_LEN;

    /// What to send to the helper. Every later release will carry it out with the same result.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.bytes.clone()
    }

    /// Loads what [`to_bytes`](Self::to_bytes) gave, on the helper that holds `shard`, with a length
    /// of `shard_len`. No order can make it read or send much over 64 MiB for one piece.
    ///
    /// # Errors
    /// [`Error::InvalidOrder`] if the bytes are damaged or of a later version, or the order is for
    /// another shard or length. [`Error::TooLarge`] if it or its messages are too long.
    pub fn from_bytes(bytes: &[u8], shard: usize, shard_len: usize) -> Result<Self, Error> {
        Self::load(Backend::from_env()?, bytes, shard, shard_len)
    }

    pub(super) fn load(
        backend: Backend,
        bytes: &[u8],
        shard: usize,
        shard_len: usize,
    ) -> Result<Self> {
        let (pieces, duty, sums) = order_format::read(bytes)?;
        if (duty.shard, pieces.shard_len()) != (shard, shard_len) {
            return Err(refusal(format!(
                "it is for shard {} of {} bytes, and this is shard {shard} of {shard_len}",
                duty.shard,
                pieces.shard_len()
            )));
        }
        let program = (!sums.is_empty()).then(|| unflatten(&sums, &duty.reads()));
        Ok(Self { bytes: bytes.to_vec(), pieces, helper: Helper::new(backend, duty, program)? })
    }

    /// The shard whose holder is to carry it out.
    pub fn shard(&self) -> usize {
        self.helper.shard()
    }

    /// How many pieces there are, each with a message. All but the last have one length.
    pub fn pieces(&self) -> usize {
        self.pieces.count()
    }

    /// The byte ranges to read from the shard for a piece, in rising order and merged where they touch.
    ///
    /// # Errors
    /// If there is no such piece.
    pub fn ranges(&self, piece: usize) -> Result<impl Iterator<Item = Range<usize>> + '_, Error> {
        self.pieces.in_shard(piece, self.helper.ranges(self.pieces.len(piece)?)?)
    }

    /// The total length of the [`ranges`](Self::ranges).
    ///
    /// # Errors
    /// If there is no such piece.
    pub fn read_len(&self, piece: usize) -> Result<usize, Error> {
        self.helper.read_len(self.pieces.len(piece)?)
    }

    /// The length of the message for a piece.
    ///
    /// # Errors
    /// If there is no such piece.
    pub fn message_len(&self, piece: usize) -> Result<usize, Error> {
        Ok(self.helper.message_len(self.pieces.len(piece)?)? + SEAL_LEN)
    }

    /// Computes the message for a piece from the bytes of its [`ranges`](Self::ranges), joined in
    /// order. Allocates nothing once `scratch` has grown.
    ///
    /// # Errors
    /// If there is no such piece, or the lengths are not its [`read_len`](Self::read_len) and
    /// [`message_len`](Self::message_len).
    pub fn respond(
        &self,
        piece: usize,
        read: &[u8],
        message: &mut [u8],
        scratch: &mut Scratch,
    ) -> Result<(), Error> {
        Error::check_length_of(self.shard(), self.read_len(piece)?, read.len())?;
        Error::check_length_of(self.shard(), self.message_len(piece)?, message.len())?;
        let (body, seal) = message.split_at_mut(message.len() - SEAL_LEN);
        self.helper.compute(self.helper.lens(self.pieces.len(piece)?)?, read, body, scratch)?;
        seal.copy_from_slice(&self.seal(piece, body)?);
        Ok(())
    }

    /// Refuses all but this order's message for this piece.
    pub(super) fn check(&self, piece: usize, message: &[u8]) -> Result<()> {
        Error::check_length_of(self.shard(), self.message_len(piece)?, message.len())?;
        if message.ends_with(&self.seal(piece, Self::body(message))?) {
            Ok(())
        } else {
            Err(Error::InvalidMessage { shard: self.shard(), piece })
        }
    }

    /// A checked message without its seal.
    pub(super) fn body(message: &[u8]) -> &[u8] {
        &message[..message.len() - SEAL_LEN]
    }

    fn seal(&self, piece: usize, body: &[u8]) -> Result<[u8; SEAL_LEN]> {
        let mut hash = Fnv1a::new();
        // The order's checksum, which stands for all of it.
        hash.absorb(&self.bytes[self.bytes.len() - 8..]);
        hash.absorb(&(piece as u64).to_le_bytes());
        let (label, mut checksum) = (hash.0.to_le_bytes(), [0]);
        crc32c(&[body], &mut checksum)?;
        crc32c(&[&label], &mut checksum)?;
        let mut seal = [0; SEAL_LEN];
        seal[..8].copy_from_slice(&label);
        seal[8..].copy_from_slice(&checksum[0].to_le_bytes());
        Ok(seal)
    }
}

impl fmt::Debug for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "for each of {} pieces, {:?}", self.pieces(), self.helper)
    }
}
