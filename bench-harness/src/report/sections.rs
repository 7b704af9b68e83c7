//! The tables of means: which figures each holds, and how it lays them out.

use super::figure::Facet::{
    self, Backend, Cache, Call, Code, Layout, Operation, Over, Shape, Size,
};
use super::figure::{Figure, Kind, grouped, size, summary, worst};
use super::table::Table;
use crate::results::Operation::{Build, PlanRepair};
use crate::results::{Cell, Suite, baseline};
use std::collections::BTreeSet;

/// Whatever could make figures unfit to be averaged together.
const APART: &[Facet] = &[Operation, Cache, Layout, Backend, Code, Call, Over];

pub struct Section {
    pub title: &'static str,
    pub note: &'static str,
    suites: &'static [Suite],
    keeps: fn(&Figure) -> bool,
    column: Facet,
    /// Figures share an entry if they agree in these, and in the column.
    apart: &'static [Facet],
}

const FAMILIES: &[Suite] = &[
    Suite::Trace,
    Suite::FewSubChunks,
    Suite::Array,
    Suite::Regenerating,
    Suite::Layered,
    Suite::Clay,
    Suite::Lrc,
];

fn over_peers(figure: &Figure) -> bool {
    figure.kind == Kind::OverFastestPeer
}

fn over_peers_or_baseline(figure: &Figure) -> bool {
    matches!(figure.kind, Kind::OverFastestPeer | Kind::OverBaseline(_))
}

fn speed(figure: &Figure) -> bool {
    figure.kind == Kind::Speed
}

pub const EACH_LAYOUT: Section = Section {
    title: "Reed-Solomon in each layout",
    note: "Find the column for where your shards lie.",
    suites: &[Suite::Warm, Suite::Cold],
    keeps: over_peers,
    column: Layout,
    apart: APART,
};

pub const LOW_TRAFFIC: Section = Section {
    title: "Codes that repair with less traffic",
    note: "As a share of the speed of gfec's own Reed-Solomon with the same n and k, on the same \
           object or, for a repair, a shard of the same length.",
    suites: FAMILIES,
    keeps: |it| {
        matches!(it.kind, Kind::OverBaseline(baseline::REED_SOLOMON | baseline::PLAIN_REBUILD))
    },
    column: Operation,
    apart: &[Cache, Layout, Backend, Code],
};

pub const FAMILY_SPEEDS: Section =
    Section { title: "Speeds of those codes, in GB/s", note: "", keeps: speed, ..LOW_TRAFFIC };

pub const ALL: &[Section] = &[
    EACH_LAYOUT,
    Section {
        title: "Speeds in each layout",
        note: "",
        keeps: |it| speed(it) && it.is_main_call(),
        ..EACH_LAYOUT
    },
    Section {
        title: "With AVX2 alone",
        note: "For servers without GFNI. The peers are held to the same instructions.",
        suites: &[Suite::Avx2],
        ..EACH_LAYOUT
    },
    Section {
        title: "Every matrix and operation",
        note: "With two parities, the RAID-6 calls named `pq_gen` count as peers.",
        suites: &[Suite::Grid],
        ..EACH_LAYOUT
    },
    Section {
        title: "Beside each peer",
        note: "The default matrix, in those cases of the last table that the peer can do.",
        suites: &[Suite::Grid],
        keeps: |it| matches!(it.kind, Kind::OverPeer(_)) && it.ours.name == "cauchy",
        column: Operation,
        apart: &[Cache, Layout, Backend, Over],
    },
    Section { title: "Very short shards", note: "", suites: &[Suite::Small], ..EACH_LAYOUT },
    Section {
        title: "Other shapes and odd lengths",
        note: "",
        suites: &[Suite::OffGrid],
        ..EACH_LAYOUT
    },
    Section {
        title: "Losses that never repeat",
        note: "As with packets: every coder has to plan in every call.",
        suites: &[Suite::NewPattern],
        keeps: |it| over_peers(it) || it.kind == Kind::Time,
        column: Over,
        apart: &[Cache, Layout, Backend, Code, Call, Shape, Size],
    },
    Section {
        title: "Encoding with checksums",
        note: "A peer is an encoder followed by the fastest CRC32C.",
        suites: &[Suite::Checksums],
        keeps: over_peers_or_baseline,
        column: Over,
        apart: APART,
    },
    Section {
        title: "Whole objects",
        note: "A peer is a copy into the shards, followed by its encoder.",
        suites: &[Suite::Objects],
        keeps: over_peers_or_baseline,
        column: Over,
        apart: &[Operation, Cache, Layout, Backend, Code, Size],
    },
    Section {
        title: "Two threads",
        note: "",
        suites: &[Suite::Threads],
        keeps: over_peers_or_baseline,
        column: Over,
        apart: APART,
    },
    Section { title: "The ISA-L stand-in", note: "", suites: &[Suite::StandIn], ..EACH_LAYOUT },
    Section {
        title: "Each backend",
        note: "Beside the peers' code for the same instructions, where they can be held to it.",
        suites: &[Suite::Backends],
        keeps: |it| over_peers(it) || speed(it),
        column: Over,
        apart: APART,
    },
    LOW_TRAFFIC,
    FAMILY_SPEEDS,
    Section {
        title: "Clay over the crate clay-codes",
        note: "",
        keeps: |it| it.kind == Kind::OverBaseline(baseline::CLAY_CODES),
        ..LOW_TRAFFIC
    },
    Section {
        title: "Planning a rebuild",
        note: "",
        suites: &[Suite::Planning],
        keeps: |it| it.kind == Kind::Time && !matches!(it.cell.operation, Build | PlanRepair),
        column: Operation,
        apart: &[Code, Shape],
    },
    Section {
        title: "Building a code",
        note: "",
        suites: &[Suite::Planning],
        keeps: |it| it.kind == Kind::Time && matches!(it.cell.operation, Build | PlanRepair),
        column: Operation,
        apart: APART,
    },
    Section {
        title: "The kernels alone",
        note: "",
        suites: &[Suite::Kernels],
        keeps: speed,
        column: Operation,
        apart: &[Cache, Layout, Backend, Size, Over],
    },
];

impl Section {
    pub fn figures<'a>(&self, all: &[Figure<'a>]) -> Vec<Figure<'a>> {
        let kept = |it: &&Figure| self.suites.contains(&it.cell.suite) && (self.keeps)(it);
        all.iter().filter(kept).copied().collect()
    }

    /// The facets that tell rows apart, without the column's.
    fn rows(&self) -> Vec<Facet> {
        self.apart.iter().copied().filter(|&facet| facet != self.column).collect()
    }

    /// Each entry is a mean and a worst figure. The last column says where a row's worst ratio is.
    pub fn table(&self, all: &[Figure]) -> Table {
        let (figures, facets) = (self.figures(all), self.rows());
        let columns = grouped(&figures, |it| self.column.of(it));
        let line = |(key, row): (Vec<String>, Vec<Figure>)| {
            let entries = columns.iter().map(|(head, _)| {
                summary(&Vec::from_iter(
                    row.iter().filter(|it| self.column.of(it) == *head).copied(),
                ))
            });
            key.into_iter().chain(entries).chain([self.worst_place(&row)]).collect::<Vec<_>>()
        };
        let heads = facets.iter().map(|facet| facet.head().to_owned());
        let heads = heads.chain(columns.iter().map(|(head, _)| head.clone()));
        let rows = grouped(figures.iter().copied(), |it| key(&facets, it));
        Table::new(heads.chain(["worst case".into()]), rows.into_iter().map(line))
            .keyed(facets.len())
    }

    fn worst_place(&self, row: &[Figure]) -> String {
        let is_ratio = |it: &&Figure| !matches!(it.kind, Kind::Speed | Kind::Time);
        let ratios = Vec::from_iter(row.iter().filter(is_ratio).copied());
        let Some(worst) = worst(&ratios).filter(|_| ratios.len() > 1) else { return String::new() };
        let facets = [self.column, Shape, Size].into_iter();
        let facets = facets.filter(|facet| *facet != Over && !self.rows().contains(facet));
        let words = facets.map(|facet| facet.of(&worst)).filter(|word| !word.is_empty());
        Vec::from_iter(words).join(", ")
    }

    /// The same entries in one column for each machine.
    pub fn side_by_side(&self, machines: &[Vec<Figure>]) -> Table {
        // Each machine has its own best backend, and those belong side by side.
        let is_about_backends =
            matches!(self.suites, [Suite::Backends | Suite::Kernels | Suite::Checksums]);
        let mut facets = [self.rows(), vec![self.column]].concat();
        facets.retain(|&facet| facet != Backend || is_about_backends);
        let numbered = machines.iter().enumerate().flat_map(|(number, all)| {
            self.figures(all).into_iter().map(move |figure| (number, figure))
        });
        let line = |(key, row): (Vec<String>, Vec<(usize, Figure)>)| {
            let entries = (0..machines.len()).map(|wanted| {
                summary(&Vec::from_iter(row.iter().filter(|it| it.0 == wanted).map(|it| it.1)))
            });
            key.into_iter().chain(entries).collect::<Vec<_>>()
        };
        let heads = facets.iter().map(|facet| facet.head().to_owned());
        let heads = heads.chain((1..=machines.len()).map(|number| format!("machine {number}")));
        let rows = grouped(numbered, |(_, figure)| key(&facets, figure));
        Table::new(heads, rows.into_iter().map(line)).keyed(facets.len())
    }

    /// The shapes and sizes that the means are over.
    pub fn scope(&self, all: &[Figure]) -> String {
        scope(&self.figures(all), &self.rows())
    }
}

/// The shapes and sizes of `figures`, but for the facets that are `shown` anyway.
pub fn scope(figures: &[Figure], shown: &[Facet]) -> String {
    let shapes = grouped(figures, |it| Shape.of(it)).into_iter().map(|(shape, _)| shape);
    let sizes = |of: fn(&Cell) -> Option<usize>| {
        let lens = BTreeSet::from_iter(figures.iter().filter_map(|it| of(it.cell)));
        Vec::from_iter(lens.into_iter().filter(|&len| len > 0).map(size))
    };
    let lists = [
        (Shape, "Shapes", shapes.filter(|shape| !shape.is_empty()).collect()),
        (Size, "Shards", sizes(|cell| cell.object_len.is_none().then_some(cell.shard_len))),
        (Size, "Objects, cut into shards", sizes(|cell| cell.object_len)),
    ];
    let lists = lists.iter().filter(|(facet, _, list)| !shown.contains(facet) && !list.is_empty());
    Vec::from_iter(lists.map(|(_, lead, list)| format!("{lead}: {}.", list.join(", ")))).join(" ")
}

fn key(facets: &[Facet], figure: &Figure) -> Vec<String> {
    facets.iter().map(|facet| facet.of(figure)).collect()
}
