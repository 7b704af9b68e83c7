//! Slow encoders, written from the codes' definitions.

use gfec_tests::slow::GF256 as F;

/// Entry (i, j) is 1 / ((width + i) xor j).
pub fn cauchy(height: usize, width: usize) -> Vec<Vec<u8>> {
    (0..height).map(|i| (0..width).map(|j| F.div(1, ((width + i) ^ j) as u8)).collect()).collect()
}

/// The square Cauchy matrix, then a copy with scaled rows for each further group.
pub fn lambda_matrix(r: usize, lambdas: &[u8]) -> Vec<Vec<u8>> {
    let widen = |(i, row): (usize, Vec<u8>)| {
        let scales = [1].into_iter().chain(lambdas.chunks(r).map(|group| group[i]));
        scales.flat_map(|scale| row.iter().map(move |&entry| F.mul(scale, entry))).collect()
    };
    cauchy(r, r).into_iter().enumerate().map(widen).collect()
}

/// A MISER or compound stripe, for groups of q and the parity matrix b.
pub fn compound(q: usize, b: &[Vec<u8>], data: &[u8]) -> Vec<u8> {
    let slots = b[0].len();
    let layers = q.pow((slots / q) as u32);
    let stored = |slot: usize, z: usize| data.get(slot * layers + z).copied().unwrap_or(0);
    let coupled = |slot: usize, z: usize| {
        let (g, j, unit) = (slot / q, slot % q, q.pow((slot / q) as u32));
        match z / unit % q {
            digit if digit == j => stored(slot, z),
            digit => stored(slot, z) ^ F.mul(2, stored(g * q + digit, z + j * unit - digit * unit)),
        }
    };
    let layer = |z| (0..slots).map(|slot| coupled(slot, z)).collect::<Vec<_>>();
    let parity = b.iter().flat_map(|row| (0..layers).map(|z| F.dot(row, &layer(z))));
    data.iter().copied().chain(parity).collect()
}

/// A Clay stripe: every layer's checks are written over the stored values, and solved as one system.
pub fn clay(k: usize, m: usize, d: usize, data: &[u8]) -> Vec<u8> {
    let q = d - k + 1;
    let t = (k + m).div_ceil(q);
    let (layers, width) = (q.pow(t as u32), q * t - m);
    let jerasure = |i: usize, j: usize| {
        let (first, own, j) = (width as u8, (width + i) as u8, j as u8);
        let last_row = F.div(first ^ j, first);
        if i == m - 1 { last_row } else { F.mul(last_row, F.div(own, own ^ j)) }
    };
    let uncoupled = |node: usize, z: usize| {
        let (x, y) = (node % q, node / q);
        let unit = q.pow((t - 1 - y) as u32);
        let digit = z / unit % q;
        let partner = (y * q + digit) * layers + z + x * unit - digit * unit;
        let own = (if x < digit { 0x8f } else { 1 }, node * layers + z);
        [own, (u8::from(x != digit), partner)]
    };
    let (mut rows, mut right) = (Vec::new(), Vec::new());
    for i in 0..m {
        let check: Vec<_> =
            (0..width).map(|j| (j, jerasure(i, j))).chain([(width + i, 1)]).collect();
        for z in 0..layers {
            let mut row = vec![0; q * t * layers];
            for &(node, factor) in &check {
                uncoupled(node, z)
                    .iter()
                    .for_each(|&(weight, at)| row[at] ^= F.mul(factor, weight));
            }
            right.push(F.dot(&row[..data.len()], data));
            rows.push(row.split_off(width * layers));
        }
    }
    [data, &F.solve(&rows, &right)].concat()
}
