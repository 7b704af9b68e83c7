//! One of gfec's timings, seen beside the others of its cell.

use crate::results::{Cell, Results, Role, Suite, Timing};
use crate::work::{KIB, MIB};

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub cell: &'a Cell,
    pub ours: &'a Timing,
}

/// What a speed is divided by.
#[derive(Clone, Copy)]
pub enum Against {
    FastestPeer,
    /// The fastest peer, leaving out the calls that do only RAID-6.
    GeneralPeer,
    /// ISA-L's call for any shape.
    Isal,
    Roof,
    Baseline(&'static str),
}

pub fn rows(results: &Results) -> impl Iterator<Item = Row<'_>> {
    results
        .cells
        .iter()
        .flat_map(|cell| cell.with_role(Role::Ours).map(move |ours| Row { cell, ours }))
}

impl Row<'_> {
    /// Above 1 when gfec is faster.
    pub fn ratio(&self, against: Against) -> Option<f64> {
        let other = match against {
            Against::FastestPeer => self.cell.fastest(Role::Peer),
            Against::GeneralPeer => {
                let general = self.cell.with_role(Role::Peer).filter(|peer| !peer.is_raid6());
                general.max_by(|a, b| a.speed().total_cmp(&b.speed()))
            }
            Against::Isal => self
                .cell
                .with_role(Role::Peer)
                .find(|peer| peer.name.starts_with("ISA-L") && !peer.is_raid6()),
            Against::Roof => self.cell.fastest(Role::Roof),
            Against::Baseline(name) => self.cell.with_role(Role::Baseline).find(|t| t.name == name),
        };
        other.map(|other| self.over(other))
    }

    pub fn over(&self, other: &Timing) -> f64 {
        self.ours.speed() / other.speed()
    }

    /// Whether the peers of this cell do the very same job.
    pub fn is_reed_solomon(&self) -> bool {
        use Suite::{Backends, Cold, Grid, OffGrid, Small};
        matches!(self.cell.suite, Grid | Small | Cold | OffGrid | Backends)
    }

    /// The code, and the backend where that is the subject.
    pub fn subject(&self) -> String {
        match self.cell.suite {
            Suite::Backends | Suite::Kernels => {
                format!("{} on {}", self.ours.name, self.cell.backend)
            }
            _ => self.ours.name.clone(),
        }
    }

    /// Enough to find the row.
    pub fn place(&self) -> String {
        let Cell { operation, shape, shard_len, .. } = self.cell;
        let shape = if self.ours.name.contains(':') { "" } else { shape };
        let words = [&operation.to_string(), &self.subject(), shape, &size(*shard_len)];
        words.into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

/// Groups `items` by `key`, in order of first appearance.
pub fn grouped<T, K: PartialEq>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        let key = key(&item);
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, group)) => group.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}

pub fn size(bytes: usize) -> String {
    match bytes {
        0 => String::new(),
        _ if bytes.is_multiple_of(MIB) => format!("{} MiB", bytes / MIB),
        _ if bytes.is_multiple_of(KIB) => format!("{} KiB", bytes / KIB),
        _ => format!("{bytes} B"),
    }
}

pub fn duration(nanos: f64) -> String {
    match nanos {
        ..1e3 => format!("{nanos:.0} ns"),
        ..1e6 => format!("{:.1} µs", nanos / 1e3),
        _ => format!("{:.1} ms", nanos / 1e6),
    }
}

/// Two decimals, or nothing.
pub fn figure(value: Option<f64>) -> String {
    value.map_or_else(String::new, |value| format!("{value:.2}"))
}
