//! A second thread that hashes one stripe while the next is worked on.

use super::buffer::Part;
use crate::disk::lanes::{Backlog, Lane, lock};
use gf_codes::Code;
use std::sync::{Arc, Mutex};

/// Computes the object's BLAKE3 from its pieces.
pub struct ObjectHasher {
    lane: Lane,
    backlog: Backlog<()>,
    state: Arc<Mutex<blake3::Hasher>>,
}

impl ObjectHasher {
    pub fn start(code: &Code) -> Self {
        // With very many sub-chunks the plans take most of the memory, and most of the time.
        let behind = usize::from(code.shards() * code.sub_chunks() <= 1 << 15);
        Self { lane: Lane::thread(), backlog: Backlog::new(behind), state: Arc::default() }
    }

    pub fn add(&mut self, piece: Vec<Part>) {
        let state = Arc::clone(&self.state);
        self.backlog.push(self.lane.run(move || {
            for part in piece {
                lock(&state).update(&part);
            }
        }));
    }

    pub fn finish(self) -> [u8; 32] {
        drop(self.backlog);
        lock(&self.state).finalize().into()
    }
}
