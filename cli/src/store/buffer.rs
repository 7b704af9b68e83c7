//! Room for a stripe, and a second thread that hashes one stripe while the next is worked on.

use crate::format::Stripe;
use gf_codes::Code;
use std::ops::{Deref, DerefMut, Range};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, JoinHandle};

/// Bytes that start on a cache line, where the kernels are fastest.
pub struct Aligned {
    bytes: Vec<u8>,
    used: Range<usize>,
}

impl Aligned {
    pub fn zeroed(len: usize) -> Self {
        let bytes = vec![0; len + 63];
        let start = bytes.as_ptr().addr().wrapping_neg() % 64;
        Self { bytes, used: start..start + len }
    }
}

impl Deref for Aligned {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes[self.used.clone()]
    }
}

impl DerefMut for Aligned {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.bytes[self.used.clone()]
    }
}

impl AsRef<[u8]> for Aligned {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl AsMut<[u8]> for Aligned {
    fn as_mut(&mut self) -> &mut [u8] {
        self
    }
}

/// A stripe's blocks and its piece of the object. If the code has plain data shards the piece is
/// simply the first blocks, and is never copied.
pub struct StripeBuffer {
    code: Code,
    blocks: Aligned,
    piece: Option<Aligned>,
}

impl StripeBuffer {
    /// Room for `largest`, or any smaller stripe.
    pub fn new(code: &Code, largest: &Stripe) -> Self {
        let capacity = largest.sub_chunk_len * code.data_sub_chunks();
        Self {
            code: code.clone(),
            blocks: Aligned::zeroed(largest.block_len * code.shards()),
            piece: code.data_shards().is_none().then(|| Aligned::zeroed(capacity)),
        }
    }

    pub fn piece(&mut self, len: usize) -> &mut [u8] {
        &mut self.piece.as_mut().unwrap_or(&mut self.blocks)[..len]
    }

    pub fn block(&mut self, stripe: &Stripe, shard: usize) -> &mut [u8] {
        &mut self.blocks[shard * stripe.block_len..][..stripe.block_len]
    }

    /// From the piece to the blocks.
    pub fn encode(&mut self, stripe: &Stripe) -> Result<(), gf_codes::Error> {
        let padded_len = stripe.sub_chunk_len * self.code.data_sub_chunks();
        self.piece(padded_len)[stripe.data_len..].fill(0);
        let mut blocks: Vec<_> =
            self.blocks.chunks_mut(stripe.block_len).take(self.code.shards()).collect();
        match &self.piece {
            Some(piece) => self.code.encode(&piece[..padded_len], &mut blocks),
            None => self.code.encode_in_place(&mut blocks),
        }
    }

    /// From the blocks that are `present` to the piece. The other blocks may be overwritten.
    pub fn decode(&mut self, stripe: &Stripe, present: &[bool]) -> Result<(), gf_codes::Error> {
        let blocks = self.blocks.chunks_mut(stripe.block_len).take(present.len());
        if let Some(piece) = &mut self.piece {
            let blocks: Vec<_> =
                blocks.zip(present).map(|(block, &present)| present.then_some(block)).collect();
            let padded_len = stripe.sub_chunk_len * self.code.data_sub_chunks();
            return self.code.decode(&blocks, &mut piece[..padded_len]);
        }
        let absent: Vec<_> = (0..present.len()).filter(|&shard| !present[shard]).collect();
        self.code.reconstruct_data(&mut blocks.collect::<Vec<_>>(), &absent)
    }
}

/// Computes the object's BLAKE3 from its pieces, trading each full buffer for a free one.
pub struct ObjectHasher {
    full: Sender<(StripeBuffer, usize)>,
    free: Receiver<StripeBuffer>,
    thread: JoinHandle<[u8; 32]>,
}

impl ObjectHasher {
    pub fn start(code: &Code, largest: &Stripe) -> Self {
        let (full, to_hash) = channel::<(StripeBuffer, usize)>();
        let (hashed, free) = channel();
        // With very many sub-chunks the plans take most of the memory, and most of the time.
        let buffers = if code.shards() * code.sub_chunks() > 1 << 15 { 1 } else { 2 };
        for _ in 0..buffers {
            let _ = hashed.send(StripeBuffer::new(code, largest));
        }
        let thread = thread::spawn(move || {
            let mut hasher = blake3::Hasher::new();
            for (mut buffer, len) in to_hash {
                hasher.update(buffer.piece(len));
                let _ = hashed.send(buffer);
            }
            hasher.finalize().into()
        });
        Self { full, free, thread }
    }

    /// A free buffer. Give each to [`hash`](Self::hash) before asking for the next.
    pub fn buffer(&self) -> StripeBuffer {
        self.free.recv().expect("the hashing thread runs until `finish`")
    }

    /// Adds the first `len` bytes of the buffer's piece.
    pub fn hash(&self, buffer: StripeBuffer, len: usize) {
        self.full.send((buffer, len)).expect("the hashing thread runs until `finish`");
    }

    pub fn finish(self) -> [u8; 32] {
        drop(self.full);
        self.thread.join().expect("hashing cannot fail")
    }
}
