//! What every code of every family must do.

use crate::patterns::losses;
use crate::repair::run_without_allocating;
use crate::stripe::encode;
use crate::{Random, code, repair};
use gf_codes::{Backend, Code, Error, Minimize, RepairRequest, Scratch};

/// More than a cache line and not a multiple of any vector.
const LEN: usize = 75;
/// Loss patterns of one size, times sub-chunks in the stripe, past which patterns are sampled.
const BUDGET: usize = 40_000;

/// Checks a code on every native backend. `reference` is a slow encoder written from the
/// definition: it takes one byte of each data sub-chunk to one byte of each sub-chunk of the stripe.
pub fn conform(text: &str, reference: impl Fn(&[u8]) -> Vec<u8>) {
    let parsed = code(text);
    assert_eq!(code(&parsed.to_string()).to_string(), parsed.to_string());
    let object = Random(7).bytes(parsed.data_sub_chunks() * LEN);
    let shards = encode(&parsed, &object, LEN);
    for offset in [0, 31, LEN - 1] {
        let column =
            |bytes: &[u8]| bytes.iter().skip(offset).step_by(LEN).copied().collect::<Vec<_>>();
        assert!(
            column(&shards.concat()) == reference(&column(&object)),
            "{text} differs from its reference"
        );
    }
    for backend in Backend::available() {
        let case = Case { code: parsed.with_backend(backend), object: &object, shards: &shards };
        case.encodes();
        case.verifies();
        case.updates();
        case.survives_losses();
        case.refuses_too_many_losses();
        case.repairs();
    }
    let case = Case { code: parsed, object: &object, shards: &shards };
    case.takes_any_object_length();
    case.repairs_around_bad_helpers();
}

struct Case<'a> {
    code: Code,
    object: &'a [u8],
    shards: &'a [Vec<u8>],
}

impl Case<'_> {
    fn patterns(&self, size: usize, budget: usize) -> Vec<Vec<usize>> {
        let most = budget
            / (self.code.shards()
                * self.code.sub_chunks()
                * self.code.tolerance().div_ceil(4).max(1).pow(2));
        losses(self.code.shards(), size, most.max(4))
    }

    fn without(&self, lost: &[usize]) -> Vec<Vec<u8>> {
        let mut shards = self.shards.to_vec();
        lost.iter().for_each(|&shard| shards[shard].fill(0xd1));
        shards
    }

    fn encodes(&self) {
        let code = &self.code;
        let mut shards = encode(code, self.object, LEN);
        run_without_allocating(|| code.encode(self.object, &mut shards).unwrap());
        assert!(shards == self.shards, "{code:?}");
        for (at, data) in code.data_positions().iter().zip(self.object.chunks(LEN)) {
            assert_eq!(&shards[at.shard][at.sub_chunk * LEN..][..LEN], data, "{code:?}");
        }
        let Some(k) = code.data_shards() else {
            return assert_eq!(code.plan_encode().unwrap_err(), Error::NoDataShards);
        };
        let (data, expected) = self.shards.split_at(k);
        let mut parity = vec![vec![0xd1; data[0].len()]; expected.len()];
        run_without_allocating(|| code.encode_parity(data, &mut parity).unwrap());
        assert!(parity == expected, "{code:?}");
        parity.iter_mut().for_each(|shard| shard.fill(0));
        for shard in Random(1).subset(k, k) {
            code.add_to_parity(shard, &data[shard], &mut parity).unwrap();
        }
        assert!(parity == expected, "{code:?}, one shard at a time");
    }

    fn verifies(&self) {
        let code = &self.code;
        run_without_allocating(|| assert!(code.verify(self.shards).unwrap(), "{code:?}"));
        let (mut shards, mut random) = (self.shards.to_vec(), Random(2));
        for shard in (0..code.shards()).filter(|_| code.tolerance() > 0) {
            let offset = random.below(shards[shard].len());
            shards[shard][offset] ^= 1 << random.below(8);
            assert!(
                !code.verify(&shards).unwrap(),
                "{code:?} missed byte {offset} of shard {shard}"
            );
            shards[shard][offset] = self.shards[shard][offset];
        }
    }

    fn updates(&self) {
        let (code, mut random) = (&self.code, Random(3));
        for _ in 0..3 {
            let shard_len = self.shards[0].len();
            let start = random.below(self.object.len());
            let end = (start + 1 + random.below(3 * LEN))
                .min(self.object.len())
                .min((start / shard_len + 1) * shard_len);
            let (old, new) = (&self.object[start..end], random.bytes(end - start));
            let expected =
                encode(code, &[&self.object[..start], &new, &self.object[end..]].concat(), LEN);
            let mut shards = self.shards.to_vec();
            code.update(start, &new, &mut shards).unwrap();
            assert!(shards == expected, "{code:?}, bytes {start}..{end}");
            if let Some(k) = code.data_shards() {
                let mut parity = self.shards[k..].to_vec();
                code.update_parity(start / shard_len, start % shard_len, old, &new, &mut parity)
                    .unwrap();
                assert!(parity == expected[k..], "{code:?}, bytes {start}..{end}");
            }
        }
    }

    fn survives_losses(&self) {
        let code = &self.code;
        for size in 0..=code.tolerance() {
            for (index, lost) in self.patterns(size, BUDGET).into_iter().enumerate() {
                let mut shards = self.without(&lost);
                run_without_allocating(|| code.reconstruct(&mut shards, &lost).unwrap());
                assert!(shards == self.shards, "{code:?} without {lost:?}");
                if index % 8 == 0 {
                    self.rebuilds_only_what_is_wanted(&lost);
                }
            }
        }
    }

    fn rebuilds_only_what_is_wanted(&self, lost: &[usize]) {
        let code = &self.code;
        let (mut shards, mut object) = (self.without(lost), vec![0xd1; self.object.len()]);
        code.reconstruct_data(&mut shards, lost).unwrap();
        code.join(&shards, &mut object).unwrap();
        assert!(object == self.object, "{code:?} without {lost:?}");

        let present: Vec<_> = (0..code.shards())
            .map(|shard| (!lost.contains(&shard)).then_some(&self.shards[shard]))
            .collect();
        for len in [object.len(), object.len() - LEN.min(object.len() - 1)] {
            object.fill(0xd1);
            code.decode(&present, &mut object[..len]).unwrap();
            assert!(object[..len] == self.object[..len], "{code:?} without {lost:?}");
        }

        let wanted: Vec<_> = lost.iter().rev().step_by(2).copied().collect();
        let plan = code.plan_rebuild(lost, &wanted).unwrap();
        let sources: Vec<_> = plan.sources().iter().map(|&shard| present[shard].unwrap()).collect();
        let (mut targets, mut scratch) =
            (vec![vec![0xd1; self.shards[0].len()]; wanted.len()], Scratch::new());
        run_without_allocating(|| plan.run(&sources, &mut targets, &mut scratch).unwrap());
        assert!(
            targets.iter().eq(wanted.iter().map(|&shard| &self.shards[shard])),
            "{code:?}: {plan:?}"
        );
    }

    fn refuses_too_many_losses(&self) {
        let code = &self.code;
        let lost: Vec<_> = (0..=code.shards() - code.min_shards()).collect();
        let mut shards = self.without(&lost);
        assert!(
            matches!(code.reconstruct(&mut shards, &lost), Err(Error::Unrecoverable { .. })),
            "{code:?}"
        );
        assert!(shards == self.without(&lost), "{code:?} wrote before it failed");
        assert!(
            matches!(
                code.plan_repair(&RepairRequest::new(&lost)),
                Err(Error::Unrecoverable { .. })
            ),
            "{code:?}"
        );
    }

    fn repairs(&self) {
        let code = &self.code;
        if code.tolerance() == 0 {
            return;
        }
        // The plans are the same on every backend, so one backend sees many and the others a few.
        let most = if code.backend() == Backend::best() { 20 } else { 2 };
        for lost in losses(code.shards(), 1, most) {
            let request = RepairRequest::new(&lost);
            let network = repair(code, &request, self.shards).cost();
            let disk = repair(code, &request.minimize(Minimize::Disk), self.shards).cost();
            assert!(network.sent <= network.naive && disk.read <= disk.naive, "{code:?}, {lost:?}");
            assert!(network.sent <= disk.sent && disk.read <= network.read, "{code:?}, {lost:?}");
        }
    }

    fn repairs_around_bad_helpers(&self) {
        let (code, mut random) = (&self.code, Random(4));
        for size in (1..=code.tolerance().min(4)).flat_map(|size| [size, size]) {
            let missing = random.subset(code.shards(), size);
            let (lost, down) = missing.split_at(1 + random.below(size));
            let costs: Vec<_> =
                (0..code.shards()).map(|_| [1.0, 1.0, 2.0, 9.0][random.below(4)]).collect();
            let request = RepairRequest::new(lost).down(down);
            let request = costs
                .iter()
                .enumerate()
                .fold(request, |request, (shard, &cost)| request.cost(shard, cost));
            let plan = repair(code, &request, self.shards);
            assert!(
                plan.helpers().iter().all(|helper| !down.contains(&helper.shard())),
                "{code:?}, {request:?}"
            );
            let scalar = code.with_backend("scalar".parse().unwrap());
            assert_eq!(
                scalar.plan_repair(&request).unwrap().fingerprint(),
                plan.fingerprint(),
                "{code:?}"
            );

            let shard_len = 8 * code.sub_chunks();
            let paid = plan.helpers().iter().map(|helper| {
                costs[helper.shard()] * helper.message_len(shard_len).unwrap() as f64
            });
            let mut prices: Vec<_> = (0..code.shards())
                .filter(|shard| !missing.contains(shard))
                .map(|shard| costs[shard])
                .collect();
            prices.sort_by(f64::total_cmp);
            let naive: f64 = prices[..code.shards() - code.tolerance()].iter().sum();
            assert!(paid.sum::<f64>() <= naive * shard_len as f64, "{code:?}, {request:?}");
        }
    }

    fn takes_any_object_length(&self) {
        let code = &self.code;
        let lost = Random(5).subset(code.shards(), code.tolerance());
        // The last spans several tiles of each sub-chunk, unless the stripe would be too large.
        let long = code.data_sub_chunks() * (2_000_000 / code.data_sub_chunks()).min(70_000) + 1;
        for len in [0, 1, code.data_sub_chunks() - 1, code.data_sub_chunks() + 1, long - 1, long] {
            let object = Random(6).bytes(len);
            let shards = encode(code, &object, code.shard_len(len).unwrap() / code.sub_chunks());
            let present: Vec<_> = shards
                .iter()
                .enumerate()
                .map(|(index, shard)| (!lost.contains(&index)).then_some(shard))
                .collect();
            assert!(code.verify(&shards).unwrap(), "{code:?}, {len} bytes");
            let mut decoded = vec![0xd1; len];
            code.decode(&present, &mut decoded).unwrap();
            assert!(decoded == object, "{code:?}, {len} bytes");
            if let Some(first) = lost.first() {
                repair(code, &RepairRequest::new(&[*first]), &shards);
            }
        }
    }
}
