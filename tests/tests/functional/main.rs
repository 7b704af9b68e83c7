//! Repair that changes the code, on real buffers.

mod repairs;
mod saved;

use gf_codes::functional::{FunctionalCode, Repair};
use gf_codes::{RepairRequest, Scratch};
use gfec_tests::{Random, subsets};

/// More than a cache line and not a multiple of any vector.
const LEN: usize = 75;

fn hybrid(n: usize, k: usize) -> FunctionalCode {
    FunctionalCode::hybrid(n, k).unwrap()
}

fn random([n, k, d, alpha, beta]: [usize; 5]) -> FunctionalCode {
    FunctionalCode::random(n, k, d, alpha, beta).unwrap()
}

fn encode(code: &FunctionalCode, object: &[u8]) -> Vec<Vec<u8>> {
    let mut shards = vec![vec![0xd1; code.shard_len(object.len()).unwrap()]; code.shards()];
    code.encode(object, &mut shards).unwrap();
    shards
}

/// An object, its shards and their code.
#[derive(Clone)]
struct Store {
    code: FunctionalCode,
    object: Vec<u8>,
    shards: Vec<Vec<u8>>,
}

impl Store {
    fn new(code: FunctionalCode) -> Self {
        let object = Random(1).bytes(code.data_sub_chunks() * LEN);
        Self { shards: encode(&code, &object), code, object }
    }

    /// Repairs as separate machines would, and commits. Also returns the sub-chunks sent.
    fn repair(&mut self, request: &RepairRequest, seed: u64) -> (Repair, usize) {
        let repair = self.code.plan_repair(request, seed).unwrap();
        let (plan, shard_len, mut scratch) = (repair.plan(), self.shards[0].len(), Scratch::new());
        plan.lost().iter().for_each(|&shard| self.shards[shard].fill(0xd1));
        let respond = |helper: &gf_codes::Helper| {
            let ranges = helper.ranges(shard_len).unwrap();
            let read: Vec<_> = ranges.map(|range| &self.shards[helper.shard()][range]).collect();
            let mut message = vec![0xd1; helper.message_len(shard_len).unwrap()];
            helper.respond(&read.concat(), &mut message, &mut scratch).unwrap();
            message
        };
        let messages: Vec<_> = plan.helpers().iter().map(respond).collect();
        let mut rebuilt = vec![vec![0xd1; shard_len]; plan.lost().len()];
        plan.rebuild(&messages, &mut rebuilt, &mut scratch).unwrap();
        plan.lost().iter().zip(rebuilt).for_each(|(&shard, bytes)| self.shards[shard] = bytes);
        self.code.commit(&repair).unwrap();
        (repair, messages.concat().len() / LEN)
    }

    /// Repairs random shards, each from `d` random helpers that send at most `beta` sub-chunks.
    fn age(&mut self, repairs: usize, d: usize, beta: usize) {
        let mut random = Random(self.code.repairs());
        for _ in 0..repairs {
            let missing = random.subset(self.code.shards(), self.code.shards() - d);
            let (repair, sent) =
                self.repair(&RepairRequest::new(&missing[..1]).down(&missing[1..]), 7);
            assert!(repair.draws() > 0 && sent <= d * beta, "{repair:?}");
            assert!(
                repair.plan().helpers().iter().all(|helper| !missing.contains(&helper.shard()))
            );
        }
    }

    fn only(&self, kept: &[usize]) -> Vec<Option<&Vec<u8>>> {
        let shards = self.shards.iter().enumerate();
        shards.map(|(index, shard)| kept.contains(&index).then_some(shard)).collect()
    }

    fn decodes_from_every_k_set(&self) {
        for kept in subsets(self.code.shards(), self.code.min_shards()) {
            let mut decoded = vec![0xd1; self.object.len()];
            self.code.decode(&self.only(&kept), &mut decoded).unwrap();
            assert!(decoded == self.object, "{:?} from {kept:?}", self.code);
        }
    }
}
