//! Encoders written cell by cell from the definitions, for sub-chunks of one byte.

fn xor(bytes: impl IntoIterator<Item = u8>) -> u8 {
    bytes.into_iter().fold(0, |sum, byte| sum ^ byte)
}

/// The XOR of the cells (d - slope j, j), of which those outside `columns` are zero.
fn line(p: usize, columns: &[u8], slope: isize, d: usize) -> u8 {
    xor(columns.chunks(p - 1).enumerate().map(|(j, column)| {
        let row = (d as isize - slope * j as isize).rem_euclid(p as isize);
        column.get(row as usize).copied().unwrap_or(0)
    }))
}

pub fn evenodd(p: usize, slopes: &[isize], data: &[u8]) -> Vec<u8> {
    let mut stripe = data.to_vec();
    for &slope in slopes {
        stripe.extend((0..p - 1).map(|d| line(p, data, slope, p - 1) ^ line(p, data, slope, d)));
    }
    stripe
}

pub fn rdp(p: usize, data: &[u8]) -> Vec<u8> {
    let rows: Vec<_> = (0..p - 1).map(|d| line(p, data, 0, d)).collect();
    let array = [data, &vec![0; (p - 1) * (p - 1) - data.len()], &rows].concat();
    let diagonals: Vec<_> = (0..p - 1).map(|d| line(p, &array, 1, d)).collect();
    [data, &rows, &diagonals].concat()
}

/// The full-length code.
pub fn xcode(p: usize, data: &[u8]) -> Vec<u8> {
    let cell = |row: usize, column: usize| data[column % p * (p - 2) + row];
    let mut stripe = Vec::new();
    for j in 0..p {
        stripe.extend((0..p - 2).map(|t| cell(t, j)));
        stripe.push(xor((0..p - 2).map(|t| cell(t, j + t + 2))));
        stripe.push(xor((0..p - 2).map(|t| cell(t, j + p - t - 2))));
    }
    stripe
}

/// The one stripe of the full code that has `data` at `places` and is zero after `shards` columns.
pub fn shortened_xcode(p: usize, shards: usize, places: &[usize], data: &[u8]) -> Vec<u8> {
    let width = p * (p - 2);
    let unit = |index| xcode(p, &(0..width).map(|i| u8::from(i == index)).collect::<Vec<_>>());
    let images: Vec<_> = (0..width).map(unit).collect();
    let fixed = places.iter().copied().chain(shards * p..p * p);
    let rows: Vec<Vec<_>> =
        fixed.map(|at| images.iter().map(|image| image[at]).collect()).collect();
    let right = [data, &vec![0; width - data.len()]].concat();
    xcode(p, &gfec_tests::slow::GF256.solve(&rows, &right))[..shards * p].to_vec()
}
