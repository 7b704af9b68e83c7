//! Reading part of an object.

use crate::every_family;
use allocation_counter::measure;
use gf_codes::{Code, Error, Fetch, Health, ReadPlan, ReadRequest, Scratch};
use gfec_tests::{Random, code, stripe};
use std::ops::Range;

struct Stored {
    code: Code,
    object: Vec<u8>,
    shards: Vec<Vec<u8>>,
}

impl Stored {
    fn new(code: Code, sub_chunk_len: usize) -> Self {
        let object = Random(1).bytes(code.data_sub_chunks() * sub_chunk_len);
        Self { shards: stripe(&code, sub_chunk_len, 1), code, object }
    }

    fn request(&self, range: Range<usize>) -> ReadRequest {
        ReadRequest::new(self.shards[0].len(), range)
    }

    fn fetch(&self, plan: &ReadPlan) -> Vec<Vec<u8>> {
        let join = |fetch: &Fetch| {
            let ranges: Vec<_> = fetch.ranges().collect();
            assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start), "{ranges:?}");
            let pieces = ranges.into_iter().map(|range| &self.shards[fetch.shard()][range]);
            pieces.collect::<Vec<_>>().concat()
        };
        plan.fetches().iter().map(join).collect()
    }

    /// Reads with the state that `state` adds to the request, and checks the bytes.
    #[track_caller]
    fn read(
        &self,
        range: Range<usize>,
        state: impl FnOnce(ReadRequest) -> ReadRequest,
    ) -> (ReadPlan, Health) {
        let request = state(self.request(range.clone()));
        let context = format!("{}, {request:?}", self.code);
        let plan = self.code.plan_read(&request).expect(&context);
        let mut bytes = vec![0xd1; range.len()];
        let health = plan.run(&self.fetch(&plan), &mut bytes, &mut Scratch::new()).expect(&context);
        assert!(bytes == self.object[range], "{context}");
        (plan, health)
    }
}

fn fetched_len(plan: &ReadPlan) -> usize {
    plan.fetches().iter().map(Fetch::read_len).sum()
}

/// Short and long ones alike.
fn any_range(len: usize, random: &mut Random) -> Range<usize> {
    let start = random.below(len + 1);
    start..start + (random.below(len - start + 1) >> random.below(6))
}

#[test]
fn any_range_with_any_tolerated_losses() {
    let mut random = Random(2);
    for stored in every_family().map(|code| Stored::new(code, 37)) {
        let (code, len) = (&stored.code, stored.object.len());
        let ends = [0..0, len..len, 0..len, 0..37, 36..38, len - 1..len];
        let ranges: Vec<_> = (0..40).map(|_| any_range(len, &mut random)).chain(ends).collect();
        for range in ranges {
            let (healthy, _) = stored.read(range.clone(), |request| request);
            assert_eq!(fetched_len(&healthy), range.len(), "{code}");
            let losses = 1 + random.below(code.tolerance());
            let down = random.subset(code.shards(), losses);
            let (plan, health) = stored.read(range, |request| request.down(&down));
            assert!(plan.fetches().iter().all(|fetch| !down.contains(&fetch.shard())), "{code}");
            assert_eq!(health, Health::default());
        }
    }
}

#[test]
fn a_small_degraded_read_of_a_large_object_fetches_little() {
    for code in every_family().chain(["clay:10+4", "compound:10+4"].map(code)) {
        let shard_len = code.shard_len(64 << 20).unwrap();
        let len = shard_len / code.sub_chunks();
        // Within a sub-chunk, and across two.
        for start in [1024, len - 2048, (code.data_sub_chunks() - 1) * len] {
            let down = code.data_positions()[start / len].shard;
            let request = ReadRequest::new(shard_len, start..start + 4096).down(&[down]);
            let plan = code.plan_read(&request).unwrap();
            assert!(fetched_len(&plan) <= 3 * code.min_shards() * 4096, "{code}: {plan:?}");
            assert!(plan.fetches().iter().all(|fetch| fetch.read_len() < shard_len / 50), "{code}");
        }
    }
    let request = ReadRequest::new(1 << 20, 0..4096).down(&[0]);
    assert_eq!(fetched_len(&code("rs:10+4").plan_read(&request).unwrap()), 10 * 4096);
    assert_eq!(fetched_len(&code("lrc:k=12,l=2,g=2").plan_read(&request).unwrap()), 6 * 4096);
}

#[test]
fn a_long_read_of_many_sub_chunks_and_no_allocation() {
    for (text, len) in [("clay:8+4", 1500), ("rs:10+4", 20_000)] {
        let stored = Stored::new(code(text), len);
        let range = 100..stored.object.len() - 100;
        let (plan, _) = stored.read(range.clone(), |request| request.down(&[0, 5]));
        let (fetched, mut bytes) = (stored.fetch(&plan), vec![0; range.len()]);
        let mut scratch = Scratch::new();
        let mut run = || drop(plan.run(&fetched, &mut bytes, &mut scratch).unwrap());
        run();
        assert_eq!(measure(run).count_total, 0, "{text}");
    }
}

#[test]
fn healthy_bytes_are_read_however_many_other_shards_are_down() {
    let stored = Stored::new(code("clay:4+2"), 10);
    stored.read(5..80, |request| request.down(&[1, 2, 3, 4, 5]));
    let result = stored.code.plan_read(&stored.request(5..81).down(&[1, 2, 3]));
    assert!(matches!(result, Err(Error::Unrecoverable { .. })));
    // Each sub-chunk of this code is stored twice.
    Stored::new(code("rbt:n=7,k=3"), 10).read(0..10, |request| request.down(&[0, 2, 3, 4, 5, 6]));
}

#[test]
fn unreadable_ranges_in_every_shard() {
    for mut stored in every_family().map(|code| Stored::new(code, 100)) {
        let bad = |shard: usize| shard * 5..shard * 5 + 7;
        (0..stored.code.shards()).for_each(|shard| stored.shards[shard][bad(shard)].fill(0xd1));
        let (plan, _) = stored.read(0..stored.object.len(), |request| {
            (0..stored.code.shards()).fold(request, |request, at| request.unreadable(at, bad(at)))
        });
        for fetch in plan.fetches() {
            let bad = bad(fetch.shard());
            assert!(fetch.ranges().all(|range| range.end <= bad.start || bad.end <= range.start));
        }
    }
}

#[test]
fn whole_unreadable_sub_chunks_in_more_shards_than_could_be_down() {
    let mut stored = Stored::new(code("clay:6+3"), 10);
    let bad = |shard: usize| shard * 30..shard * 30 + 10;
    (0..9).for_each(|shard| stored.shards[shard][bad(shard)].fill(0xd1));
    stored.read(0..stored.object.len(), |request| {
        (0..9).fold(request.down(&[2]), |request, shard| request.unreadable(shard, bad(shard)))
    });
    let request = (0..4).fold(stored.request(0..1), |request, at| request.unreadable(at, 0..270));
    assert!(matches!(stored.code.plan_read(&request), Err(Error::Unrecoverable { .. })));
}

#[test]
fn a_checked_read_corrects_what_it_can_and_refuses_the_rest() {
    let mut random = Random(3);
    for mut stored in every_family().map(|code| Stored::new(code, 37)) {
        let (tolerance, range) = (stored.code.tolerance(), 30..stored.object.len() - 40);
        let chosen = random.subset(stored.code.shards(), tolerance + 1);
        let (corrupt, down) = (chosen[0], &chosen[1..]);
        let (_, health) = stored.read(range.clone(), |request| request.down(down).checked());
        assert_eq!((health.corrected, health.spare), (vec![], 0));

        stored.shards[corrupt].iter_mut().skip(20).for_each(|byte| *byte ^= 1);
        let (_, health) = stored.read(range.clone(), |request| request.down(&down[2..]).checked());
        assert_eq!((health.corrected, health.spare), (vec![corrupt], 2));

        let request = stored.request(range.clone()).down(&down[1..]).checked();
        let (plan, mut bytes) = (stored.code.plan_read(&request).unwrap(), vec![0xd1; range.len()]);
        let result = plan.run(&stored.fetch(&plan), &mut bytes, &mut Scratch::new());
        assert!(matches!(result, Err(Error::TooCorrupt { .. })), "{}", stored.code);
        assert!(bytes.iter().all(|&byte| byte == 0xd1));
    }
}

#[test]
fn bad_requests_and_buffers_are_refused() {
    let stored = Stored::new(code("clay:4+2"), 10);
    let refusal = |request| stored.code.plan_read(&request).unwrap_err();
    let backwards = Range { start: 9, end: 8 };
    assert!(matches!(refusal(ReadRequest::new(81, 0..1)), Error::Indivisible { .. }));
    assert!(matches!(refusal(ReadRequest::new(0, 0..1)), Error::OutOfRange { .. }));
    assert!(matches!(refusal(stored.request(0..321)), Error::OutOfRange { .. }));
    assert!(matches!(refusal(stored.request(backwards)), Error::InvalidArgument { .. }));
    let request = || stored.request(0..100);
    assert!(matches!(refusal(request().down(&[1, 1])), Error::RepeatedShard { .. }));
    assert!(matches!(refusal(request().unreadable(6, 0..1)), Error::NoSuchShard { .. }));
    assert!(matches!(refusal(request().unreadable(0, 0..81)), Error::OutOfRange { .. }));
    assert!(matches!(refusal(request().down(&[3, 4, 5]).checked()), Error::Unrecoverable { .. }));
    let huge = ReadRequest::new(usize::MAX - 7, usize::MAX - 9..usize::MAX).down(&[1]);
    assert!(fetched_len(&stored.code.plan_read(&huge).unwrap()) < 1000);
    let riddled = (0..600).fold(ReadRequest::new(80_000, 0..80_000), |request, at| {
        request.unreadable(0, 2 * at..2 * at + 1)
    });
    assert!(matches!(refusal(riddled), Error::TooLarge { .. }));

    let plan = stored.code.plan_read(&request()).unwrap();
    let (mut fetched, mut bytes, scratch) = (stored.fetch(&plan), [9; 100], &mut Scratch::new());
    assert!(matches!(plan.run(&fetched[1..], &mut bytes, scratch), Err(Error::Count { .. })));
    assert!(matches!(plan.run(&fetched, &mut bytes[1..], scratch), Err(Error::Length { .. })));
    fetched[1].pop();
    let result = plan.run(&fetched, &mut bytes, scratch);
    assert!(matches!(result, Err(Error::Length { shard: Some(1), .. })));
    assert_eq!(bytes, [9; 100]);
}
