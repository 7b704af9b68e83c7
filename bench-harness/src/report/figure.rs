//! The numbers that a cell yields for each of gfec's timings, and the facets that group them.

use crate::results::{Cell, Results, Role, Timing};
use crate::stats::geometric_mean;
use crate::work::{KIB, MIB};

/// What a figure says of one of gfec's timings.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind<'a> {
    /// GB/s.
    Speed,
    /// The nanoseconds of one call.
    Time,
    OverFastestPeer,
    OverPeer(&'a str),
    /// Over the fastest baseline of this name.
    OverBaseline(&'a str),
}

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub cell: &'a Cell,
    pub ours: &'a Timing,
    pub kind: Kind<'a>,
    /// A ratio is above 1 when gfec is faster.
    pub value: f64,
}

pub fn figures(results: &Results) -> Vec<Figure<'_>> {
    let of_cell =
        |cell| Cell::with_role(cell, Role::Ours).flat_map(move |ours| figures_of(cell, ours));
    results.cells.iter().flat_map(of_cell).collect()
}

pub fn figures_of<'a>(cell: &'a Cell, ours: &'a Timing) -> Vec<Figure<'a>> {
    let over = |other: &Timing| ours.speed() / other.speed();
    let mut found = vec![(Kind::Time, ours.nanos)];
    found.extend((ours.bytes > 0).then(|| (Kind::Speed, ours.speed())));
    found.extend(cell.fastest(Role::Peer).map(|peer| (Kind::OverFastestPeer, over(peer))));
    found.extend(cell.with_role(Role::Peer).map(|peer| (Kind::OverPeer(&peer.name), over(peer))));
    for (name, ways) in grouped(cell.with_role(Role::Baseline), |&other| other.name.as_str()) {
        found.push((Kind::OverBaseline(name), ways.into_iter().map(over).fold(f64::MAX, f64::min)));
    }
    found.into_iter().map(|(kind, value)| Figure { cell, ours, kind, value }).collect()
}

impl Figure<'_> {
    /// Whether this is the first of gfec's calls with its code: the one that most people write.
    pub fn is_main_call(&self) -> bool {
        let first = self.cell.with_role(Role::Ours).find(|timing| timing.name == self.ours.name);
        first == Some(self.ours)
    }

    /// `value`, in this figure's unit.
    pub fn show(&self, value: f64) -> String {
        match (self.kind, value) {
            (Kind::Time, ..1e3) => format!("{value:.0} ns"),
            (Kind::Time, ..1e6) => format!("{:.1} µs", value / 1e3),
            (Kind::Time, _) => format!("{:.1} ms", value / 1e6),
            (_, 10.0..) => format!("{value:.1}"),
            _ => format!("{value:.2}"),
        }
    }
}

pub fn mean(figures: &[Figure]) -> f64 {
    geometric_mean(figures.iter().map(|figure| figure.value)).unwrap_or(f64::NAN)
}

/// The one in which gfec does least well.
pub fn worst<'a>(figures: &[Figure<'a>]) -> Option<Figure<'a>> {
    let merit = |it: &Figure| if it.kind == Kind::Time { -it.value } else { it.value };
    figures.iter().copied().min_by(|a, b| merit(a).total_cmp(&merit(b)))
}

/// The mean and, if there are several, the worst in brackets.
pub fn summary(figures: &[Figure]) -> String {
    match (figures.len(), worst(figures)) {
        (2.., Some(it)) => format!("{} ({})", it.show(mean(figures)), it.show(it.value)),
        (_, only) => only.map(|it| it.show(it.value)).unwrap_or_default(),
    }
}

/// One way in which figures differ.
#[derive(Clone, Copy, PartialEq)]
pub enum Facet {
    Suite,
    Operation,
    Cache,
    Layout,
    Backend,
    Code,
    Call,
    Shape,
    Size,
    /// What a ratio is over.
    Over,
}

impl Facet {
    pub fn head(self) -> &'static str {
        match self {
            Self::Suite => "suite",
            Self::Operation => "operation",
            Self::Cache => "cache",
            Self::Layout => "layout",
            Self::Backend => "backend",
            Self::Code => "code",
            Self::Call => "call",
            Self::Shape => "shape",
            Self::Size => "size",
            Self::Over => "figure",
        }
    }

    /// Empty where it does not apply.
    pub fn of(self, &Figure { cell, ours, kind, .. }: &Figure) -> String {
        match self {
            Self::Cache | Self::Layout | Self::Size if cell.shard_len == 0 => String::new(),
            Self::Suite => cell.suite.to_string(),
            Self::Operation => cell.operation.to_string(),
            Self::Cache => cell.cache.to_string(),
            Self::Layout => cell.layout.to_string(),
            Self::Backend => cell.backend.clone(),
            Self::Code => ours.name.clone(),
            Self::Call => ours.call.clone().unwrap_or_default(),
            Self::Shape if ours.name.contains(':') => String::new(),
            Self::Shape => cell.shape.clone(),
            Self::Size => cell.object_len.map_or(size(cell.shard_len), |len| size(len) + " object"),
            Self::Over => match kind {
                Kind::Speed => "GB/s".into(),
                Kind::Time => "time".into(),
                Kind::OverFastestPeer => "over the fastest peer".into(),
                Kind::OverPeer(name) | Kind::OverBaseline(name) => format!("over {name}"),
            },
        }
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
        _ if bytes.is_multiple_of(MIB) => format!("{} MiB", bytes / MIB),
        _ if bytes.is_multiple_of(KIB) => format!("{} KiB", bytes / KIB),
        _ => format!("{bytes} B"),
    }
}
