//! Finding lost data columns from their syndromes.
//!
//! With the known columns taken out, the parity of slope v leaves y_v = sum of x^(vj) a_j over the
//! lost j. Evenly spaced slopes make that a Vandermonde system, whose triangular factors need only
//! rotations and divisions by binomials (Bjorck and Pereyra, 1970). Other slopes need Cramer's rule
//! for a column or two, until those still needed are evenly spaced.

use super::column::Column;
use super::ring::Polynomial;
use crate::families::array::circuit::Circuit;

pub(super) struct System {
    pub p: usize,
    /// The columns still to be found.
    pub lost: Vec<usize>,
    /// Each slope that is there, and its y.
    pub syndromes: Vec<(usize, Column)>,
}

/// Cramer's rule for one column: it is `scale` times the sum of each weight times its syndrome.
/// All are given by their exponents.
struct Isolation {
    column: usize,
    weights: Vec<Vec<usize>>,
    scale: Vec<usize>,
}

impl System {
    /// Each lost column's index and value, with Cramer's rule for the first `isolated`. `None` if
    /// the rest do not form a Vandermonde system.
    pub fn solve(mut self, circuit: &mut Circuit, isolated: usize) -> Option<Vec<(usize, Column)>> {
        let slopes = self.slopes();
        self.syndromes.retain(|(slope, _)| slopes.contains(slope));
        let mut found = Vec::new();
        for _ in 0..isolated {
            found.push(self.isolate(circuit)?);
        }
        found.extend(self.vandermonde(circuit)?);
        Some(found)
    }

    fn syndrome(&self, slope: usize) -> Option<&Column> {
        self.syndromes.iter().find(|(given, _)| *given == slope).map(|(_, column)| column)
    }

    /// One slope for each lost column, evenly spaced modulo p, and with slope 0 if possible.
    fn progression(&self) -> Option<Vec<usize>> {
        let (p, slopes) = (self.p, || self.syndromes.iter().map(|&(slope, _)| slope));
        let run = |first: usize, step: usize| -> Vec<_> {
            (0..self.lost.len()).map(|index| (first + index * step) % p).collect()
        };
        slopes()
            .flat_map(|first| (1..p).map(move |step| run(first, step)))
            .filter(|run| run.iter().all(|&slope| self.syndrome(slope).is_some()))
            .min_by_key(|run| !run.contains(&0))
    }

    /// One slope for each lost column, evenly spaced if possible.
    fn slopes(&self) -> Vec<usize> {
        let given = self.syndromes.iter().map(|&(slope, _)| slope);
        self.progression().unwrap_or_else(|| given.take(self.lost.len()).collect())
    }

    fn vandermonde(&self, circuit: &mut Circuit) -> Option<Vec<(usize, Column)>> {
        let (p, lost, slopes) = (self.p, &self.lost, self.progression()?);
        let step = slopes.get(1).map_or(1, |second| p + second - slopes[0]);
        // The unknowns are x^offset a_j, and the system's nodes are x^node.
        let node = |index: usize| step * lost[index] % p;
        let offset = |index: usize| slopes[0] * lost[index] % p;
        let mut y: Vec<_> =
            slopes.iter().map(|&slope| self.syndrome(slope).cloned()).collect::<Option<_>>()?;
        let count = y.len();
        for i in 0..count {
            for t in (i + 1..count).rev() {
                y[t] = Column::sum(circuit, p, &[(0, &y[t]), (node(i), &y[t - 1])]);
            }
        }
        for i in (0..count).rev() {
            for (j, y) in y.iter_mut().enumerate().skip(i + 1) {
                *y = y.divided(circuit, (node(i), node(j)), (p - 1 + offset(j)) % p);
            }
            y[i] = Column::sum(circuit, p, &y[i..].iter().map(|y| (0, y)).collect::<Vec<_>>());
        }
        let mut columns: Vec<_> =
            y.into_iter().enumerate().map(|(j, y)| y.shifted(p - offset(j))).collect();
        columns[0] = match self.syndrome(0) {
            // The rows give it with no adjuster.
            Some(rows) => {
                let terms: Vec<_> = columns[1..].iter().chain([rows]).map(|y| (0, y)).collect();
                Column::sum(circuit, p, &terms)
            }
            None => columns[0].reduced(circuit),
        };
        Some(lost.iter().copied().zip(columns).collect())
    }

    /// Finds the column that takes fewest terms, and takes it out of the system.
    fn isolate(&mut self, circuit: &mut Circuit) -> Option<(usize, Column)> {
        let (p, slopes) = (self.p, self.slopes());
        let Isolation { column, weights, scale } = (self.lost.iter())
            .filter_map(|&column| self.isolation(column, &slopes))
            .min_by_key(|way| way.scale.len() + way.weights.iter().map(Vec::len).sum::<usize>())?;
        let mut terms = Vec::new();
        for (&slope, weight) in slopes.iter().zip(weights) {
            let syndrome = self.syndrome(slope)?;
            terms.extend(weight.into_iter().map(|exponent| (exponent, syndrome)));
        }
        let multiple = Column::sum(circuit, p, &terms);
        let terms: Vec<_> = scale.into_iter().map(|exponent| (exponent, &multiple)).collect();
        let value = Column::sum(circuit, p, &terms).reduced(circuit);
        for (slope, y) in &mut self.syndromes {
            *y = Column::sum(circuit, p, &[(0, y), (*slope * column, &value)]);
        }
        self.lost.retain(|&other| other != column);
        Some((column, value))
    }

    fn isolation(&self, column: usize, slopes: &[usize]) -> Option<Isolation> {
        let others: Vec<_> = self.lost.iter().copied().filter(|&other| other != column).collect();
        let minor = |slopes: &[usize], columns| Polynomial::new(self.p, expand(slopes, columns));
        // Every cofactor is a multiple of this one, and much shorter without it.
        let common = minor(&(0..others.len()).collect::<Vec<_>>(), &others);
        let without_common = common.inverse()?;
        let weight = |index| without_common.times(&expand(&without(slopes, index), &others));
        Some(Isolation {
            column,
            weights: (0..slopes.len()).map(|index| weight(index).exponents()).collect(),
            scale: minor(slopes, &self.lost).inverse()?.times(&common.exponents()).exponents(),
        })
    }
}

/// The exponent of each term in the determinant of x^(slope column).
fn expand(slopes: &[usize], columns: &[usize]) -> Vec<usize> {
    let Some((first, rest)) = columns.split_first() else { return vec![0] };
    let terms = |(index, slope): (usize, &usize)| {
        let exponent = slope * first;
        expand(&without(slopes, index), rest).into_iter().map(move |term| term + exponent)
    };
    slopes.iter().enumerate().flat_map(terms).collect()
}

fn without(items: &[usize], index: usize) -> Vec<usize> {
    [&items[..index], &items[index + 1..]].concat()
}
