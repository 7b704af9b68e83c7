//! Encoding as one step of a longer job: before a read or checksums, or after a copy.

use super::Work;
use crate::measure::buffers::fill;
use crate::measure::{Check, Contender, from_object, reference, timer};
use crate::results::Role;
use anyhow::Result;
use std::cell::{OnceCell, RefCell};
use std::hint::black_box;
use std::rc::Rc;

type Encode<'a> = Box<dyn Fn(&[&[u8]], &mut [&mut [u8]]) -> Result<()> + 'a>;
type Crc32c<'a> = Box<dyn Fn(&[u8]) -> Result<u32> + 'a>;

/// A prepared call from data to parity.
pub struct Encoder<'a> {
    role: Role,
    name: String,
    matrix: &'static str,
    encode: Encode<'a>,
}

/// A library's standard CRC32C.
pub struct Checksummer<'a> {
    pub name: &'static str,
    pub crc32c: Crc32c<'a>,
}

impl<'a> Encoder<'a> {
    /// `encode` must give the bytes of the named matrix.
    pub fn new(
        role: Role,
        name: &str,
        matrix: &'static str,
        encode: impl Fn(&[&[u8]], &mut [&mut [u8]]) -> Result<()> + 'a,
    ) -> Self {
        Self { role, name: name.to_owned(), matrix, encode: Box::new(encode) }
    }

    /// Encodes, and then loads every word of the parity.
    pub fn then_read(self, work: Work) -> Result<Contender<'a>> {
        let timer = timer(move |data, parity| {
            (self.encode)(data, parity)?;
            for shard in parity {
                let words = shard.as_chunks().0.iter();
                black_box(words.fold(0, |sum, &word| sum ^ u64::from_ne_bytes(word)));
            }
            Ok(())
        });
        work.contender(self.role, &self.name, self.matrix, timer)
    }

    /// Encodes, and then checksums each shard.
    pub fn then_checksum(self, work: Work, with: Checksummer<'a>) -> Result<Contender<'a>> {
        let two_passes = move |data: &[&[u8]], parity: &mut [&mut [u8]], sums: &mut [u32]| {
            (self.encode)(data, parity)?;
            let shards = data.iter().copied().chain(parity.iter().map(|shard| &**shard));
            for (sum, shard) in sums.iter_mut().zip(shards) {
                *sum = (with.crc32c)(shard)?;
            }
            Ok(())
        };
        Ok(work.checksumming(self.role, &self.name, self.matrix, two_passes)?.calling(with.name))
    }

    /// Copies the object into the data shards, pads them with zeros, and then encodes.
    pub fn after_copy(self, work: Work, object_len: usize) -> Result<Contender<'a>> {
        work.encoding_object(self.role, &self.name, self.matrix, object_len, move |object, all| {
            let (data, parity) = all.split_at_mut(work.shape.k);
            let mut pieces = object.chunks(work.len);
            for shard in data.iter_mut() {
                let piece = pieces.next().unwrap_or_default();
                shard[..piece.len()].copy_from_slice(piece);
                shard[piece.len()..].fill(0);
            }
            (self.encode)(&Vec::from_iter(data.iter().map(|shard| &**shard)), parity)
        })
    }
}

impl Work {
    /// A contender that encodes, and turns a zero for each shard into that shard's CRC32C.
    pub fn checksumming<'a>(
        &self,
        role: Role,
        name: &str,
        matrix: &str,
        mut call: impl FnMut(&[&[u8]], &mut [&mut [u8]], &mut [u32]) -> Result<()> + 'a,
    ) -> Result<Contender<'a>> {
        let found = Rc::new(RefCell::new(vec![0; self.shape.k + self.shape.m]));
        let sums = Rc::clone(&found);
        let timer = timer(move |data, parity| {
            let mut sums = sums.borrow_mut();
            sums.fill(0);
            call(data, parity, &mut sums)
        });
        // The reference is slow, and right shards are the same on every draw.
        let (encoded, expected) = (self.check(matrix)?, OnceCell::<Vec<u32>>::new());
        let check: Check = Box::new(move |data, parity| {
            let sums = || data.iter().chain(parity).map(|shard| reference::crc32c(shard)).collect();
            encoded(data, parity) && *found.borrow() == *expected.get_or_init(sums)
        });
        Ok(Contender::new(role, name, self.bytes(), timer, check))
    }

    /// A contender that writes every shard from an object of `object_len` bytes.
    pub fn encoding_object<'a>(
        &self,
        role: Role,
        name: &str,
        matrix: &str,
        object_len: usize,
        call: impl Fn(&[u8], &mut [&mut [u8]]) -> Result<()> + 'a,
    ) -> Result<Contender<'a>> {
        let mut object = vec![0; object_len];
        fill(&mut object, 0);
        let (encoded, len) = (self.check(matrix)?, self.len);
        let check: Check = Box::new(move |data, outputs| {
            let Some((object, parity)) = outputs.split_last() else { return false };
            let mut pieces = object.chunks(len);
            let copied = data.iter().all(|shard| {
                let padding = shard.strip_prefix(pieces.next().unwrap_or_default());
                padding.is_some_and(|padding| padding.iter().all(|&byte| byte == 0))
            });
            // The data repeats only up to where the padding starts.
            let padded_from = object_len % len;
            copied
                && [0..padded_from, padded_from..len].into_iter().all(|part| {
                    let [data, parity] = [data, parity]
                        .map(|all| Vec::from_iter(all.iter().map(|shard| &shard[part.clone()])));
                    encoded(&data, &parity)
                })
        });
        Ok(Contender::new(role, name, object_len, from_object(object, call), check))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::{Arena, Effort, Footprint, measure};
    use crate::work::{Task, shape};

    /// The one parity of `power` is the XOR of the data.
    const WORK: Work = Work { task: Task::Encode, shape: shape(2, 1), len: 5000 };

    fn xor() -> Encoder<'static> {
        Encoder::new(Role::Peer, "xor", "power", |data, parity| {
            (0..WORK.len).for_each(|at| parity[0][at] = data[0][at] ^ data[1][at]);
            Ok(())
        })
    }

    fn passes(contender: Result<Contender>, object: usize) -> bool {
        let footprint = Footprint { object, ..WORK.footprint() };
        let effort = Effort { seeds: &[1], budget: Default::default() };
        measure(&mut [contender.unwrap()], &mut Arena::default(), footprint, effort).is_ok()
    }

    #[test]
    fn a_wrong_checksum_is_caught() {
        for (skipped, right) in [(0, true), (1, false)] {
            let crc32c = Box::new(move |bytes: &[u8]| Ok(reference::crc32c(&bytes[skipped..])));
            let contender = xor().then_checksum(WORK, Checksummer { name: "", crc32c });
            assert_eq!(passes(contender, 0), right);
        }
    }

    #[test]
    fn an_object_must_be_copied_and_padded() {
        assert!(passes(xor().after_copy(WORK, 9999), 9999));
        let unpadded = WORK.encoding_object(Role::Peer, "", "power", 9999, |object, all| {
            all[0].copy_from_slice(&object[..5000]);
            all[1][..4999].copy_from_slice(&object[5000..]);
            (0..WORK.len).for_each(|at| all[2][at] = all[0][at] ^ all[1][at]);
            Ok(())
        });
        assert!(!passes(unpadded, 9999));
    }
}
