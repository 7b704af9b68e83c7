//! A slow encoder: write down every check of the definition, and solve for what is not data.

use gfec_tests::slow::GF256;
use gfec_tests::{Random, subsets};

pub type Blocks = Vec<Vec<usize>>;
type Rows = Vec<Vec<u8>>;

#[derive(Clone, Copy, PartialEq)]
pub enum Precode {
    None,
    Parity,
    Nested,
    /// Nested checks over GF(2^16).
    NestedPairs,
    Random,
    /// The modulus, the constant first, without its leading 1.
    Gabidulin(&'static [u8]),
}

/// A code whose last n - k shards are a worst loss, as any are on the complete design.
pub struct Reference {
    n: usize,
    k: usize,
    m: usize,
    r: usize,
    blocks: Blocks,
    precode: Precode,
    lanes: usize,
}

/// Blocks written with one digit for each shard.
pub fn digits(text: &str) -> Blocks {
    let block = |word: &str| word.bytes().map(|digit| usize::from(digit - b'0')).collect();
    text.split(' ').map(block).collect()
}

pub fn complete(n: usize, r: usize) -> Blocks {
    subsets(n, r).collect()
}

pub fn cyclic(n: usize, bases: &[&[usize]]) -> Blocks {
    let mut blocks = Blocks::new();
    for base in bases {
        for by in 0..n {
            blocks.push((0..n).filter(|shard| base.contains(&((shard + n - by) % n))).collect());
        }
    }
    blocks
}

impl Reference {
    pub fn new([n, k, d]: [usize; 3], blocks: Blocks, precode: Precode) -> Self {
        let lanes = match precode {
            Precode::Gabidulin(modulus) => modulus.len(),
            Precode::NestedPairs => 2,
            _ => 1,
        };
        Self { n, k, m: n - d, r: blocks[0].len(), blocks, precode, lanes }
    }

    /// One byte of each sub-chunk of the stripe. The length of `data` gives the number of copies.
    pub fn encoder(self) -> impl Fn(&[u8]) -> Vec<u8> {
        let checks = self.checks();
        move |data| {
            let per_copy = checks[0].len() - checks.len();
            assert_eq!(data.len() % per_copy, 0);
            let mut shards = vec![Vec::new(); self.n];
            for data in data.chunks(per_copy) {
                let values = self.solve(&checks, data);
                for (&shard, symbol) in self.blocks.iter().flatten().zip(values.chunks(self.lanes))
                {
                    shards[shard].extend_from_slice(symbol);
                }
            }
            shards.concat()
        }
    }

    fn solve(&self, checks: &Rows, data: &[u8]) -> Vec<u8> {
        let mut values = vec![0; checks[0].len()];
        let (given, unknown): (Vec<_>, Vec<_>) =
            (0..values.len()).partition(|index| self.is_data(index / self.lanes));
        given.iter().zip(data).for_each(|(&index, &byte)| values[index] = byte);
        let right: Vec<_> = checks.iter().map(|check| GF256.dot(check, &values)).collect();
        let solution = GF256.solve(&restrict(checks, &unknown), &right);
        unknown.iter().zip(solution).for_each(|(&index, byte)| values[index] = byte);
        values
    }

    fn is_data(&self, symbol: usize) -> bool {
        let (block, j) = (symbol / self.r, symbol % self.r);
        j < self.r - self.m
            && match self.precode {
                Precode::Parity => (block, j) != (self.blocks.len() - 1, self.r - 2),
                _ => self.blocks[block][j] < self.k,
            }
    }

    /// A check from its coefficient for each (block, position, sub-chunk of the symbol).
    fn row(&self, mut entry: impl FnMut(usize, usize, usize) -> u8) -> Vec<u8> {
        let (r, lanes) = (self.r, self.lanes);
        (0..self.blocks.len() * r * lanes)
            .map(|index| entry(index / lanes / r, index / lanes % r, index % lanes))
            .collect()
    }

    /// e_t.
    fn level(&self, t: usize) -> usize {
        let lost = |block: &Vec<usize>| block.iter().filter(|&&shard| shard >= self.k).count();
        self.blocks.iter().filter(|block| lost(block) > t).count()
    }

    fn checks(&self) -> Rows {
        let (r, m) = (self.r, self.m);
        let mut checks = self.block_checks();
        let missing = (m..r).map(|t| self.level(t)).sum();
        match self.precode {
            Precode::None => {}
            Precode::Parity => {
                let phi: Vec<u8> = (2..r as u8).chain([1, 0]).collect();
                checks.push(self.row(|_, j, _| phi[j]));
            }
            Precode::Nested => {
                for (t, s) in (m..r).flat_map(|t| (0..self.level(t)).map(move |s| (t, s))) {
                    let term = |b, j, _| GF256.mul(GF256.pow(b as u8, s), GF256.pow(j as u8, t));
                    checks.push(self.row(term));
                }
            }
            Precode::NestedPairs => self.add_nested_pairs(&mut checks),
            Precode::Random => self.add_random(&mut checks, missing),
            Precode::Gabidulin(modulus) => self.add_gabidulin(&mut checks, missing, modulus),
        }
        checks
    }

    fn block_checks(&self) -> Rows {
        let inputs = self.r - self.m;
        let coefficient = |t: usize, j: usize| match self.precode {
            Precode::Nested | Precode::NestedPairs => GF256.pow(j as u8, t),
            _ if self.m == 1 => 1,
            _ if j < inputs => GF256.div(1, ((inputs + t) ^ j) as u8),
            _ => u8::from(j == inputs + t),
        };
        let mut checks = Rows::new();
        for word in 0..self.blocks.len() * self.lanes {
            for t in 0..self.m {
                let is_here = |block, lane| block * self.lanes + lane == word;
                checks.push(self.row(|b, j, l| if is_here(b, l) { coefficient(t, j) } else { 0 }));
            }
        }
        checks
    }

    fn add_nested_pairs(&self, checks: &mut Rows) {
        let times = |a: &[u8], b: &[u8]| multiply(a, b, &[0x20, 1]);
        for t in self.m..self.r {
            // b^s, and y times that.
            let mut powers = vec![[vec![1, 0], vec![0, 1]]; self.blocks.len()];
            for _ in 0..self.level(t) {
                checks.extend((0..2).map(|part| {
                    self.row(|b, j, lane| GF256.mul(powers[b][lane][part], GF256.pow(j as u8, t)))
                }));
                for (b, both) in (0_u16..).zip(&mut powers) {
                    both.iter_mut().for_each(|power| *power = times(power, &b.to_le_bytes()));
                }
            }
        }
    }

    /// Draws the last check again until the checks determine any n - k shards.
    fn add_random(&self, checks: &mut Rows, count: usize) {
        let mut random = Random(1);
        let mut draw =
            || self.row(|_, j, _| if j < self.r - self.m { random.bytes(1)[0] } else { 0 });
        checks.extend((0..count).map(|_| draw()));
        let shard_of: Vec<_> = self.blocks.concat();
        let determine = |checks: &Rows, absent: Vec<usize>| {
            let lost: Vec<_> =
                (0..shard_of.len()).filter(|&i| absent.contains(&shard_of[i])).collect();
            GF256.reduce(&mut restrict(checks, &lost)) == lost.len()
        };
        while !subsets(self.n, self.n - self.k).all(|absent| determine(checks, absent)) {
            *checks.last_mut().unwrap() = draw();
        }
    }

    fn add_gabidulin(&self, checks: &mut Rows, count: usize, modulus: &[u8]) {
        let inputs = self.r - self.m;
        let monomial = |factor: u8, power: usize| -> Vec<u8> {
            (0..self.lanes).map(|lane| if lane == power { factor } else { 0 }).collect()
        };
        let theta =
            |i: usize| if self.m == 1 { monomial(1 << (i % 8), i / 8) } else { monomial(1, i) };
        let mut thetas: Vec<_> = (0..self.blocks.len() * inputs).map(theta).collect();
        for _ in 0..count {
            let with_each_lane = |theta: &Vec<u8>| -> Rows {
                (0..self.lanes).map(|lane| multiply(&monomial(1, lane), theta, modulus)).collect()
            };
            let products: Vec<_> = thetas.iter().map(with_each_lane).collect();
            checks.extend((0..self.lanes).map(|power| {
                self.row(|b, j, l| if j < inputs { products[b * inputs + j][l][power] } else { 0 })
            }));
            for _ in 0..if self.m == 1 { 1 } else { 8 } {
                thetas.iter_mut().for_each(|theta| *theta = multiply(theta, theta, modulus));
            }
        }
    }
}

fn restrict(rows: &Rows, columns: &[usize]) -> Rows {
    rows.iter().map(|row| columns.iter().map(|&column| row[column]).collect()).collect()
}

/// The product of two polynomials, by Horner's rule.
fn multiply(a: &[u8], b: &[u8], modulus: &[u8]) -> Vec<u8> {
    a.iter().rev().fold(vec![0; b.len()], |mut sum, &digit| {
        let carry = sum.pop().unwrap();
        sum.insert(0, 0);
        (0..b.len())
            .map(|i| sum[i] ^ GF256.mul(carry, modulus[i]) ^ GF256.mul(digit, b[i]))
            .collect()
    })
}
