//! Seeded bytes and loss patterns.

/// The generator that the stored vectors use.
pub struct Random(pub u64);

impl Random {
    fn step(&mut self) -> u64 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        self.0
    }

    /// The next bytes.
    pub fn bytes(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| (self.step() >> 56) as u8).collect()
    }

    /// A number below `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.step() >> 33) as usize % bound
    }

    /// `size` distinct numbers below `bound`, in random order.
    pub fn subset(&mut self, bound: usize, size: usize) -> Vec<usize> {
        let mut all: Vec<_> = (0..bound).collect();
        (0..size).map(|_| all.swap_remove(self.below(all.len()))).collect()
    }
}

/// Every set of `size` numbers below `bound`, each rising, in lexicographic order.
pub fn subsets(bound: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors((size <= bound).then(|| (0..size).collect()), move |last: &Vec<usize>| {
        let grows = (0..size).rfind(|&index| last[index] < bound - size + index)?;
        Some(last[..grows].iter().copied().chain(last[grows] + 1..).take(size).collect())
    })
}

/// Every pattern of `size` losses if there are at most `most`, and otherwise that many at random.
pub(crate) fn losses(shards: usize, size: usize, most: usize) -> Vec<Vec<usize>> {
    let all: Vec<_> = subsets(shards, size).take(most + 1).collect();
    if all.len() <= most {
        return all;
    }
    let mut random = Random((shards * 1000 + size) as u64);
    let ends = [(0..size).collect(), (shards - size..shards).collect()];
    ends.into_iter().chain((2..most).map(|_| random.subset(shards, size))).collect()
}
