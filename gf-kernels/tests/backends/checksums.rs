//! Checksums taken while coding, against another crate's of the finished buffers.

use crate::backends;
use crate::batches::{SLOTS, joined, random_batch};
use crate::guarded::{Guarded, Placement};
use crate::matrices::structured;
use crate::reference::{Random, combine};
use crc::{CRC_32_ISCSI, Crc};
use gf_kernels::{Backend, Batch, Buffer, Error, Job, Mode, Slot};
use std::collections::HashMap;

/// That of a few bytes which differ between buffers, and then of these.
fn checksum(buffer: usize, bytes: &[u8]) -> u32 {
    static CRC32C: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);
    CRC32C.checksum(&[&vec![7; buffer], bytes].concat())
}

fn run<'a>(
    batch: &Batch,
    buffers: impl IntoIterator<Item = Buffer<'a>>,
    len: usize,
    count: usize,
) -> Vec<u32> {
    let mut checksums = Vec::from_iter((0..count).map(|buffer| checksum(buffer, &[])));
    let run = |job: Job| {
        let mut scratch = vec![0xd1; 1 + job.scratch_len_with_checksums()];
        job.run_with_checksums(&mut scratch[1..], &mut checksums)
    };
    assert_eq!(batch.bind(buffers, len, run), Ok(Ok(true)));
    checksums
}

#[test]
fn one_call_of_every_shape() {
    let (mut random, mut buffers) = (Random(16), Vec::from_iter((0..30).map(|_| Guarded::new())));
    for rows in 1..=7 {
        for kinds in [1, 2, 4, 8, 16, 32, 64, 0b100_1010, 0b111_0000, 0b10_0100_0000] {
            let matrix = structured(&mut random, rows, kinds);
            let (width, len) = (
                matrix[0].len(),
                [random.below(700), 2048 + random.below(300), 12_000][random.below(9) / 4],
            );
            let mut bytes = Vec::from_iter((0..width).map(|_| random.bytes(len)));
            bytes.extend(Vec::from_iter(matrix.iter().map(|row| combine(row, &bytes, len))));
            let expected = Vec::from_iter(
                bytes.iter().enumerate().map(|(buffer, bytes)| checksum(buffer, bytes)),
            );
            let (sources, targets) = buffers[..width + rows].split_at_mut(width);
            sources
                .iter_mut()
                .zip(&bytes)
                .for_each(|(source, bytes)| source.place(bytes, Placement::EndAtGuard));
            for backend in backends() {
                targets
                    .iter_mut()
                    .for_each(|target| target.place(&bytes[0], Placement::EndAtGuard));
                let mut batch = Batch::new(backend, &vec![1; width], &vec![1; rows]).unwrap();
                let id = batch.prepare(rows, width, &matrix.concat()).unwrap();
                let slots = |slot: fn(usize, usize) -> Slot, count| {
                    Vec::from_iter((0..count).map(|buffer| slot(buffer, 0)))
                };
                batch
                    .push(
                        id,
                        Mode::Overwrite,
                        &slots(Slot::Input, width),
                        &slots(Slot::Output, rows),
                    )
                    .unwrap();
                let inputs = sources.iter().map(|source| Buffer::Input(source.as_ref()));
                let outputs = targets.iter_mut().map(|target| Buffer::Output(target.as_mut()));
                let context = (backend, rows, kinds, len);
                assert_eq!(
                    run(&batch, inputs.chain(outputs), len, width + rows),
                    expected,
                    "{context:?}"
                );
                assert!(
                    targets.iter().zip(&bytes[width..]).all(|(target, row)| target.holds(row)),
                    "{context:?}"
                );
            }
        }
    }
}

#[test]
fn buffers_of_several_sub_chunks() {
    for backend in backends() {
        let mut random = Random(17);
        for len in [0, 1, 200, 8192, 8193, 20_001] {
            let mut slots: HashMap<_, _> = SLOTS.map(|slot| (slot, random.bytes(len))).into();
            let parts = [&SLOTS[..2], &SLOTS[2..3], &SLOTS[3..]];
            let [first, second, dirt] = parts.map(|part| joined(&slots, part));
            let batch = random_batch(backend, &mut random, &mut slots, len);
            // A padded buffer has no checksum.
            for (skipped, first) in
                [Buffer::Input(&first), Buffer::PaddedInput(&first)].into_iter().enumerate()
            {
                let mut output = dirt.clone();
                let buffers = [first, Buffer::Output(&mut output), Buffer::Input(&second)];
                let summed = parts[skipped..].iter().enumerate();
                let expected = Vec::from_iter(
                    summed.map(|(buffer, part)| checksum(buffer, &joined(&slots, part))),
                );
                assert_eq!(
                    run(&batch, buffers, len, 3 - skipped),
                    expected,
                    "{backend}, {len} bytes"
                );
                assert!(output == joined(&slots, parts[2]), "{backend}, {len} bytes");
            }
        }
    }
}

#[test]
fn slices_alone() {
    let bytes = Random(18).bytes(1000);
    let slices = Vec::from_iter(bytes.windows(333).take(37));
    let mut checksums = Vec::from_iter((0..37).map(|slice| checksum(slice, &[])));
    gf_kernels::crc32c(&slices, &mut checksums).unwrap();
    assert!(checksums.into_iter().eq((0..37).map(|slice| checksum(slice, slices[slice]))));
    assert!(matches!(gf_kernels::crc32c(&[&[0], &[]], &mut [0; 2]), Err(Error::Length { .. })));
}

/// Long slices are summed by carry-less products, in blocks, and the rest by words and bytes.
#[test]
fn one_slice_of_every_length() {
    let (bytes, mut buffer) = (Random(22).bytes(1200), Guarded::new());
    for len in 0..=bytes.len() {
        for placement in [Placement::EndAtGuard, Placement::StartAtGuard] {
            buffer.place(&bytes[..len], placement);
            let mut checksums = [checksum(3, &[])];
            gf_kernels::crc32c(&[buffer.as_ref()], &mut checksums).unwrap();
            assert_eq!(checksums, [checksum(3, &bytes[..len])], "{len} bytes");
        }
    }
}

#[test]
fn half_a_job_or_a_wrong_count_is_refused() {
    let batch = Batch::new(Backend::best(), &[1], &[]).unwrap();
    let mut checksums = [5, 6];
    let half = batch.bind([Buffer::Input(&[0; 256])], 256, |job| {
        job.split().0.run_with_checksums(&mut [], &mut checksums[..1])
    });
    let extra = batch.bind([Buffer::Input(&[0; 256])], 256, |job| {
        job.run_with_checksums(&mut [], &mut checksums)
    });
    assert!(matches!((half, extra), (Ok(Err(Error::Count { .. })), Ok(Err(Error::Count { .. })))));
    assert_eq!(checksums, [5, 6]);
}
