//! Batches against a reference that keeps every slot whole.

use crate::backends;
use crate::guarded::{Guarded, Placement};
use crate::matrices::structured;
use crate::reference::{Random, combine, xor};
use gf_kernels::{Addend, Backend, Batch, Buffer, ByteMap, Error, Job, Mode, Slot};
use std::collections::HashMap;

pub const INPUTS: [usize; 2] = [2, 1];
pub const OUTPUT: usize = 3;

/// Pushes random calls, and does the same to `slots`.
pub fn random_batch(
    backend: Backend,
    random: &mut Random,
    slots: &mut HashMap<Slot, Vec<u8>>,
    len: usize,
) -> Batch {
    let mut batch = Batch::new(backend, &INPUTS, &[OUTPUT]).unwrap();
    let mut writable: Vec<_> = (0..OUTPUT).map(|index| Slot::Output(0, index)).collect();
    for _ in 0..1 + random.below(8) {
        let mode = [Mode::Overwrite, Mode::Accumulate][random.below(2)];
        let mut targets: Vec<_> =
            writable.iter().copied().filter(|_| random.below(2) == 0).collect();
        let mut readable = vec![Slot::Input(0, 0), Slot::Input(0, 1), Slot::Input(1, 0)];
        readable.extend(writable.iter().filter(|slot| !targets.contains(slot)));
        if mode == Mode::Overwrite {
            writable.push(Slot::Temp(writable.len() - OUTPUT));
            targets.extend(writable.last());
        }
        let kinds = if targets.is_empty() { 0 } else { random.below(1024) & random.below(1024) };
        let rows = structured(random, targets.len(), kinds);
        let sources: Vec<_> = (0..rows.first().map_or(0, Vec::len))
            .map(|_| readable[random.below(readable.len())])
            .collect();
        let matrix = batch.prepare(targets.len(), sources.len(), &rows.concat()).unwrap();
        let mut values: Vec<_> = sources.iter().map(|slot| slots[slot].clone()).collect();
        let (mut addends, has_addends) = (Vec::new(), random.below(3) == 0);
        for (column, value) in values.iter_mut().enumerate().filter(|_| has_addends) {
            let slot = readable[random.below(readable.len())];
            if let Some(&map) = [ByteMap::IDENTITY, random.map()].get(random.below(3)) {
                addends.push(Addend::new(column, map, slot));
                *value = xor(value, &combine(&[map], &[&slots[&slot]], len));
            }
        }
        batch.push_with_addends(matrix, mode, &sources, &addends, &targets).unwrap();
        for (row, target) in rows.iter().zip(targets) {
            let sum = combine(row, &values, len);
            slots.insert(
                target,
                if mode == Mode::Accumulate { xor(&sum, &slots[&target]) } else { sum },
            );
        }
    }
    batch
}

pub const SLOTS: [Slot; 6] = [
    Slot::Input(0, 0),
    Slot::Input(0, 1),
    Slot::Input(1, 0),
    Slot::Output(0, 0),
    Slot::Output(0, 1),
    Slot::Output(0, 2),
];

pub fn joined(slots: &HashMap<Slot, Vec<u8>>, part: &[Slot]) -> Vec<u8> {
    part.iter().flat_map(|slot| slots[slot].clone()).collect()
}

#[test]
fn random_batches_whole_and_split() {
    let [mut first, mut second, mut output, mut scratch] = [(); 4].map(|()| Guarded::new());
    for backend in backends() {
        let mut random = Random(10);
        for len in [0, 1, 63, 64, 65, 200, 1000, 8191, 32_768, 32_831, 32_832, 40_000]
            .into_iter()
            .chain([129; 20])
        {
            let mut slots: HashMap<_, _> =
                SLOTS.iter().map(|&slot| (slot, random.bytes(len))).collect();
            first.place(&joined(&slots, &SLOTS[..2]), Placement::EndAtGuard);
            second.place(&joined(&slots, &SLOTS[2..3]), Placement::StartAtGuard);
            let dirt = joined(&slots, &SLOTS[3..]);
            let batch = random_batch(backend, &mut random, &mut slots, len);
            for split in [false, true] {
                output.place(&dirt, Placement::EndAtGuard);
                scratch.place(&vec![0xd1; batch.scratch_len(len)], Placement::EndAtGuard);
                let buffers = [
                    Buffer::Input(first.as_ref()),
                    Buffer::Output(output.as_mut()),
                    Buffer::Input(second.as_ref()),
                ];
                let finished = batch.bind(buffers, len, |job| {
                    let jobs: Vec<_> =
                        if split { <[_; 2]>::from(job.split()).into() } else { vec![job] };
                    jobs.into_iter().rev().all(|job| job.run(scratch.as_mut()).unwrap())
                });
                assert!(
                    finished.unwrap() && output.holds(&joined(&slots, &SLOTS[3..])),
                    "{backend}, {len} bytes"
                );
            }
        }
    }
}

#[test]
fn a_padded_buffer_is_one_that_goes_on_with_zeros() {
    let [mut first, mut second, mut output, mut scratch] = [(); 4].map(|()| Guarded::new());
    for backend in backends() {
        let mut random = Random(15);
        for (round, len) in [0, 1, 64, 100, 1100, 2500, 34_000].repeat(4).into_iter().enumerate() {
            let pads_output = round % 2 == 1;
            let part = if pads_output { &SLOTS[3..] } else { &SLOTS[..2] };
            let room = part.len() * len;
            let kept = [room.saturating_sub(random.below(70)), random.below(room + 1)][round / 14];
            let mut slots: HashMap<_, _> = SLOTS.map(|slot| (slot, random.bytes(len))).into();
            for (index, slot) in part.iter().enumerate() {
                slots.get_mut(slot).unwrap()[kept.saturating_sub(index * len).min(len)..].fill(0);
            }
            let (input_len, output_len) =
                if pads_output { (2 * len, kept) } else { (kept, 3 * len) };
            first.place(&joined(&slots, &SLOTS[..2])[..input_len], Placement::EndAtGuard);
            second.place(&slots[&SLOTS[2]], Placement::EndAtGuard);
            output.place(&joined(&slots, &SLOTS[3..])[..output_len], Placement::EndAtGuard);
            let batch = random_batch(backend, &mut random, &mut slots, len);
            let buffers = match pads_output {
                true => [Buffer::Input(first.as_ref()), Buffer::PaddedOutput(output.as_mut())],
                false => [Buffer::PaddedInput(first.as_ref()), Buffer::Output(output.as_mut())],
            };
            let run = |job: Job| {
                scratch.place(&vec![0xd1; job.scratch_len()], Placement::EndAtGuard);
                job.run(scratch.as_mut())
            };
            let buffers = buffers.into_iter().chain([Buffer::Input(second.as_ref())]);
            assert_eq!(batch.bind(buffers, len, run), Ok(Ok(true)));
            assert!(
                output.holds(&joined(&slots, &SLOTS[3..])[..output_len]),
                "{backend}, {kept} of {room}"
            );
        }
    }
    let batch = Batch::new(Backend::best(), &[1, 1], &[]).unwrap();
    let run = |buffers: [Buffer; 2]| batch.run(buffers, 2, &mut [0; 999]);
    assert!(matches!(run([&[0][..]; 2].map(Buffer::PaddedInput)), Err(Error::TooLarge { .. })));
    assert!(matches!(
        run([Buffer::PaddedInput(&[0; 3]), Buffer::Input(&[0; 2])]),
        Err(Error::Length { .. })
    ));
}

#[test]
fn comparing_finds_any_difference() {
    for backend in backends() {
        let mut batch = Batch::new(backend, &[2], &[]).unwrap();
        let copy = batch.prepare(1, 1, &[ByteMap::IDENTITY]).unwrap();
        batch.push(copy, Mode::Overwrite, &[Slot::Input(0, 0)], &[Slot::Temp(0)]).unwrap();
        batch.push(copy, Mode::Compare, &[Slot::Temp(0)], &[Slot::Input(0, 1)]).unwrap();
        let (len, mut scratch) = (70_000, vec![0; batch.scratch_len(usize::MAX)]);
        assert!(scratch.len() < len);
        let mut bytes = Random(11).bytes(len).repeat(2);
        assert_eq!(batch.run([Buffer::Input(&bytes)], len, &mut scratch), Ok(true));
        for offset in [0, 32_767, 32_768, len - 1, 2 * len - 1] {
            bytes[offset] ^= 0x10;
            assert_eq!(
                batch.run([Buffer::Input(&bytes)], len, &mut scratch),
                Ok(false),
                "{backend}, {offset}"
            );
            bytes[offset] ^= 0x10;
        }
    }
}

#[test]
fn unsound_calls_are_refused() {
    use Slot::{Input, Output, Temp};
    let mut batch = Batch::new(Backend::best(), &[1], &[2]).unwrap();
    let matrix = batch.prepare(2, 1, &[ByteMap::IDENTITY; 2]).unwrap();
    let calls = [
        (Mode::Overwrite, Input(0, 1), [Output(0, 0), Output(0, 1)]),
        (Mode::Overwrite, Input(1, 0), [Output(0, 0), Output(0, 1)]),
        (Mode::Overwrite, Input(0, 0), [Output(0, 0), Output(0, 2)]),
        (Mode::Overwrite, Input(0, 0), [Output(0, 0), Output(usize::MAX, 0)]),
        (Mode::Overwrite, Input(0, 0), [Output(0, 0), Output(0, 0)]),
        (Mode::Overwrite, Output(0, 0), [Output(0, 0), Output(0, 1)]),
        (Mode::Accumulate, Output(0, 0), [Input(0, 0), Output(0, 1)]),
        (Mode::Overwrite, Input(0, 0), [Temp(0), Temp(2)]),
        (Mode::Overwrite, Temp(0), [Output(0, 0), Output(0, 1)]),
        (Mode::Accumulate, Input(0, 0), [Temp(0), Output(0, 1)]),
        (Mode::Compare, Input(0, 0), [Temp(0), Output(0, 1)]),
    ];
    for (mode, source, targets) in calls {
        assert!(
            matches!(batch.push(matrix, mode, &[source], &targets), Err(Error::BadSlot { .. })),
            "{source:?}, {targets:?}"
        );
    }
    assert!(matches!(
        batch.push(matrix, Mode::Overwrite, &[], &[Temp(0), Temp(1)]),
        Err(Error::Count { .. })
    ));
    let addend = |column, slot| Addend::new(column, ByteMap::IDENTITY, slot);
    let wrong: [&[Addend]; 4] = [
        &[addend(1, Input(0, 0))],
        &[addend(0, Input(0, 0)); 2],
        &[addend(0, Temp(0))],
        &[addend(0, Output(0, 1))],
    ];
    for addends in wrong {
        let pushed = batch.push_with_addends(
            matrix,
            Mode::Overwrite,
            &[Input(0, 0)],
            addends,
            &[Output(0, 0), Output(0, 1)],
        );
        assert!(matches!(pushed, Err(Error::BadSlot { .. })), "{addends:?}");
    }
    let mut other = Batch::new(Backend::best(), &[], &[]).unwrap();
    assert_eq!(other.push(matrix, Mode::Overwrite, &[], &[]), Err(Error::UnknownMatrix));
    assert!(matches!(
        Batch::new(Backend::best(), &[usize::MAX, 2], &[]),
        Err(Error::TooLarge { .. })
    ));
    assert!(matches!(Batch::new(Backend::best(), &[1; 513], &[]), Err(Error::TooLarge { .. })));
}

#[test]
fn wrong_buffers_are_refused_untouched() {
    let mut batch = Batch::new(Backend::best(), &[1], &[2]).unwrap();
    let matrix = batch.prepare(2, 1, &[ByteMap::IDENTITY; 2]).unwrap();
    batch
        .push(matrix, Mode::Overwrite, &[Slot::Input(0, 0)], &[Slot::Output(0, 1), Slot::Temp(0)])
        .unwrap();
    let (input, mut output, mut scratch) = ([1; 8], [9; 16], vec![0; batch.scratch_len(8)]);
    let mut run = |inputs: usize, len, scratch: &mut [u8]| {
        batch.run(
            (0..inputs).map(|_| Buffer::Input(&input)).chain([Buffer::Output(&mut output)]),
            len,
            scratch,
        )
    };
    assert!(matches!(run(0, 8, &mut scratch), Err(Error::Count { .. })));
    assert!(matches!(run(600, 8, &mut scratch), Err(Error::Count { .. })));
    assert!(matches!(run(1, 7, &mut scratch), Err(Error::Length { .. })));
    assert!(matches!(run(1, usize::MAX / 2 + 9, &mut scratch), Err(Error::TooLarge { .. })));
    assert!(matches!(run(1, 8, &mut scratch[1..]), Err(Error::Length { .. })));
    assert_eq!(output, [9; 16]);
}
