//! Slow encoders that solve each code's defining equations.

use gfec_tests::slow::GF256 as F;

/// The group of each of `total` things, in runs that differ by at most one, the larger first.
pub fn groups_of(total: usize, groups: usize) -> Vec<usize> {
    let mut dealt: Vec<_> = (0..total).map(|index| index % groups).collect();
    dealt.sort_unstable();
    dealt
}

pub fn cauchy(k: usize, m: usize) -> Vec<Vec<u8>> {
    (k..k + m).map(|i| (0..k).map(|j| F.div(1, (i ^ j) as u8)).collect()).collect()
}

/// The stripe that starts with `data` and passes the checks.
fn solve(checks: &[Vec<u8>], data: &[u8]) -> Vec<u8> {
    let split = |row: &Vec<u8>| (row[data.len()..].to_vec(), F.dot(&row[..data.len()], data));
    let (rows, right): (Vec<_>, Vec<_>) = checks.iter().map(split).unzip();
    [data, &F.solve(&rows, &right)].concat()
}

pub fn less(k: usize, m: usize, alpha: usize, sigma: usize, data: &[u8]) -> Vec<u8> {
    let group = groups_of(k + m, alpha + 1);
    let check = |stripe: usize, t: usize| {
        let entry = |j: usize, s: usize| {
            let is_member = stripe == group[j] || stripe == if s == group[j] { alpha } else { s };
            u8::from(is_member) * F.pow(F.pow(2, j + sigma * s), t)
        };
        (0..(k + m) * alpha).map(|at| entry(at / alpha, at % alpha)).collect()
    };
    let checks: Vec<_> = (0..(alpha + 1) * m).map(|row| check(row / m, row % m)).collect();
    solve(&checks, data)
}

/// `sizes` are those of the groups; the data shards after them are in none.
pub fn one_way(parity: &[Vec<u8>], sizes: &[usize], data: &[u8]) -> Vec<u8> {
    let (a, b): (Vec<_>, Vec<_>) = data.chunks(2).map(|shard| (shard[0], shard[1])).unzip();
    let mut stripe = data.to_vec();
    let mut start = 0;
    for (row, size) in parity.iter().zip([&[0], sizes].concat()) {
        let piggyback = F.dot(&parity[0][start..][..size], &a[start..][..size]);
        stripe.extend([F.dot(row, &a), F.dot(row, &b) ^ piggyback]);
        start += size;
    }
    stripe
}

pub fn two_way(parity: &[Vec<u8>], lambdas: &[u8], data: &[u8]) -> Vec<u8> {
    let (m, k) = (parity.len(), parity[0].len());
    let mut groups = vec![vec![k], vec![k + 1]];
    (1..m - 1).for_each(|i| groups.extend([vec![i - 1], vec![k + 1 + i]]));
    (m - 2..k).for_each(|j| groups[(j + 2 - m) % (2 * m - 2)].push(j));
    let syndromes = |stripe: &[u8]| {
        let (mut u, mut v): (Vec<_>, Vec<_>) = stripe.chunks(2).map(|two| (two[0], two[1])).unzip();
        for (pair, &lambda) in groups.chunks(2).zip(lambdas) {
            let (x, y) = (&pair[0], &pair[1]);
            y.iter().for_each(|j| u[x[0]] ^= F.mul(lambda, stripe[2 * j + 1]));
            x.iter().for_each(|j| v[y[0]] ^= stripe[2 * j]);
        }
        let of = |word: &[u8], i: usize| F.dot(&parity[i], &word[..k]) ^ word[k + i];
        (0..m).flat_map(|i| [of(&u, i), of(&v, i)]).collect::<Vec<_>>()
    };
    let unit = |at| (0..2 * (k + m)).map(|other| u8::from(other == at)).collect::<Vec<_>>();
    let columns: Vec<_> = (0..2 * (k + m)).map(|at| syndromes(&unit(at))).collect();
    let checks = (0..2 * m).map(|row| columns.iter().map(|column| column[row]).collect());
    solve(&checks.collect::<Vec<_>>(), data)
}
