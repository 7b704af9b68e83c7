//! The tables with a line for each single case.

use super::figure::Facet::{
    self, Backend, Cache, Call, Code, Layout, Operation, Shape, Size, Suite,
};
use super::figure::{Figure, Kind, figures_of, grouped, worst};
use super::table::Table;
use crate::results::Operation::{FromMessages, Respond};
use crate::results::{self, Cell, Role, baseline};

const PLACE: [Facet; 9] = [Suite, Operation, Cache, Layout, Backend, Code, Call, Shape, Size];

/// Every timing of gfec in one suite.
pub fn every(all: &[Figure], suite: results::Suite) -> Table {
    table(all.iter().filter(|it| it.cell.suite == suite && it.kind == Kind::Time).copied(), true)
}

/// The cases in which a peer was faster, worst first. Each shows gfec's slowest call or matrix.
pub fn lost(all: &[Figure]) -> Table {
    // Those that round to 1.00 are ties. Version 0.1.0 set other codes beside the peers too.
    let is_lost = |it: &&Figure| {
        it.kind == Kind::OverFastestPeer && it.value < 0.995 && !it.ours.name.contains(':')
    };
    let cases = grouped(all.iter().filter(is_lost).copied(), |it| std::ptr::from_ref(it.cell));
    let mut lost = Vec::from_iter(cases.iter().filter_map(|(_, figures)| worst(figures)));
    lost.sort_by(|a, b| a.value.total_cmp(&b.value));
    table(lost.into_iter(), false)
}

fn table<'a>(figures: impl Iterator<Item = Figure<'a>>, in_full: bool) -> Table {
    let line = |figure: Figure| {
        let Figure { cell, ours, .. } = figure;
        let own = figures_of(cell, ours);
        let shown = |kind| own.iter().find(|it| it.kind == kind).map(|it| it.show(it.value));
        let peer = cell.fastest(Role::Peer).map(|peer| match &peer.call {
            Some(call) => format!("{}, {call}", peer.name),
            None => peer.name.clone(),
        });
        let baselines = own.iter().filter(|it| matches!(it.kind, Kind::OverBaseline(_)));
        let baselines = baselines.map(|it| format!("{} {}", it.show(it.value), Facet::Over.of(it)));
        let details = [
            shown(Kind::Time),
            Some(Vec::from_iter(baselines).join(", ")),
            cell.sent.map(|sent| format!("{sent:.2}")),
            Some(format!("{:.0}%", ours.spread * 100.0)),
        ];
        let entries = [shown(Kind::OverFastestPeer), peer, shown(Kind::Speed)].into_iter();
        let entries = entries.chain(details.map(|detail| detail.filter(|_| in_full)));
        let place = PLACE.into_iter().map(|facet| facet.of(&figure));
        Vec::from_iter(place.chain(entries.map(Option::unwrap_or_default)))
    };
    let heads = ["over peer", "fastest peer", "GB/s", "time", "ratio", "shards sent", "spread"];
    Table::new(PLACE.map(Facet::head).into_iter().chain(heads), figures.map(line))
        .keyed(PLACE.len())
}

/// The link speed below which trace repair beats a plain rebuild.
///
/// Helpers work at the same time; then all messages cross the one link of the node that rebuilds;
/// then it rebuilds. The two repairs tie when the extra computing equals the transfer that is saved.
pub fn break_even(all: &[Figure]) -> Table {
    const FACETS: [Facet; 4] = [Cache, Layout, Code, Size];
    let trace = |operation| {
        all.iter().filter(move |it| {
            (it.cell.suite, it.cell.operation, it.kind)
                == (results::Suite::Trace, operation, Kind::Speed)
        })
    };
    let place = |figure: &Figure| FACETS.map(|facet| facet.of(figure));
    let lines = trace(FromMessages).filter_map(|rebuild| {
        let Cell { shape, sent, timings, .. } = rebuild.cell;
        let helper = trace(Respond).find(|it| place(it) == place(rebuild))?;
        let (k, sent): (f64, f64) = (shape.split_once('+')?.0.parse().ok()?, (*sent)?);
        let plain = timings.iter().find(|timing| timing.name == baseline::PLAIN_REBUILD)?;
        let extra_nanos_per_byte = 1.0 / helper.value + 1.0 / rebuild.value - 1.0 / plain.speed();
        let saved_bits_per_byte = 8.0 * (k - sent);
        let link = match () {
            () if saved_bits_per_byte <= 0.0 => "never".to_owned(),
            () if extra_nanos_per_byte <= 0.0 => "any speed".to_owned(),
            () => format!("{:.0} Gbit/s", saved_bits_per_byte / extra_nanos_per_byte),
        };
        Some([&place(rebuild)[..], &[format!("{sent:.2}"), k.to_string(), link]].concat())
    });
    let heads = FACETS.map(Facet::head).into_iter();
    Table::new(heads.chain(["shards sent", "plain", "sooner on links below"]), lines)
        .keyed(FACETS.len())
}
