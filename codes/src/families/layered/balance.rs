//! Choosing which shards of each damaged block send their symbols.
//!
//! Each block takes its cheapest helpers, and ties are broken so that the load is as even as it
//! can be. That is a flow problem: start greedily, then pass work along chains of blocks from a
//! helper to one that sends at least two symbols fewer. When no such chain is left, no other choice
//! has a lower peak. On the complete design with equal prices every helper then sends beta.

use std::cmp::Reverse;
use std::collections::VecDeque;

/// For each block, the positions of its `needed` senders, rising. A shard without a price cannot
/// help. `None` if some block has too few that can.
pub(super) fn choose_senders(
    blocks: &[&[usize]],
    needed: usize,
    prices: &[Option<f64>],
) -> Option<Vec<Vec<usize>>> {
    let shards = prices.len();
    let mut choice = Choice {
        blocks,
        sends: Vec::with_capacity(blocks.len()),
        ties: Vec::with_capacity(blocks.len()),
        tied_in: vec![Vec::new(); shards],
        loads: vec![0; shards],
    };
    for block in blocks {
        let offer = |(j, &shard): (usize, &usize)| Some((prices[shard]?, choice.loads[shard], j));
        let mut offers: Vec<_> = block.iter().enumerate().filter_map(offer).collect();
        offers.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let (dearest, ..) = *offers.get(needed - 1)?;
        let ties = offers.iter().filter(|offer| offer.0 == dearest).map(|offer| offer.2);
        choice.add_block(offers[..needed].iter().map(|offer| offer.2), ties.collect());
    }
    while choice.improve() {}
    let positions = |sends: &Vec<bool>| (0..sends.len()).filter(|&j| sends[j]).collect();
    Some(choice.sends.iter().map(positions).collect())
}

struct Choice<'a> {
    blocks: &'a [&'a [usize]],
    /// For each position of each block, whether it sends.
    sends: Vec<Vec<bool>>,
    /// For each block, the positions that can stand in for each other at no cost.
    ties: Vec<Vec<usize>>,
    /// For each shard, the blocks and positions at which it is among the ties.
    tied_in: Vec<Vec<(usize, usize)>>,
    /// For each shard, the symbols that it sends.
    loads: Vec<usize>,
}

/// Within a block, one position takes over from another.
#[derive(Clone, Copy)]
struct Handover {
    block: usize,
    from: usize,
    to: usize,
}

impl Choice<'_> {
    fn add_block(&mut self, senders: impl Iterator<Item = usize>, ties: Vec<usize>) {
        let block = self.sends.len();
        let shards = self.blocks[block];
        let mut sends = vec![false; shards.len()];
        for j in senders {
            sends[j] = true;
            self.loads[shards[j]] += 1;
        }
        ties.iter().for_each(|&j| self.tied_in[shards[j]].push((block, j)));
        self.sends.push(sends);
        self.ties.push(ties);
    }

    /// Passes one symbol along a chain, and says whether there was one.
    fn improve(&mut self) -> bool {
        let mut busiest_first: Vec<_> = (0..self.loads.len()).collect();
        busiest_first.sort_by_key(|&shard| Reverse(self.loads[shard]));
        // What a busier shard reached in vain is of no use to a later one, so the marks stay.
        let mut is_reached = vec![false; self.loads.len()];
        let mut is_searched = vec![false; self.blocks.len()];
        let mut reached_by = vec![None; self.loads.len()];
        for start in busiest_first {
            if std::mem::replace(&mut is_reached[start], true) {
                continue;
            }
            let mut queue = VecDeque::from([start]);
            while let Some(shard) = queue.pop_front() {
                for &(block, from) in &self.tied_in[shard] {
                    if !self.sends[block][from] || std::mem::replace(&mut is_searched[block], true)
                    {
                        continue;
                    }
                    for &to in self.ties[block].iter().filter(|&&to| !self.sends[block][to]) {
                        let next = self.blocks[block][to];
                        if std::mem::replace(&mut is_reached[next], true) {
                            continue;
                        }
                        reached_by[next] = Some(Handover { block, from, to });
                        if self.loads[next] + 2 <= self.loads[start] {
                            self.hand_over(next, &reached_by);
                            return true;
                        }
                        queue.push_back(next);
                    }
                }
            }
        }
        false
    }

    /// Follows a chain back from the shard at its end.
    fn hand_over(&mut self, mut shard: usize, reached_by: &[Option<Handover>]) {
        self.loads[shard] += 1;
        while let Some(Handover { block, from, to }) = reached_by[shard] {
            self.sends[block].swap(from, to);
            shard = self.blocks[block][from];
        }
        self.loads[shard] -= 1;
    }
}
