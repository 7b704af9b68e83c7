//! What each chart shows.

use super::bars::{Bar, Chart, Panel};
use super::figure::{Facet, Figure, Kind, figures, grouped, mean, summary};
use super::sections::{FAMILY_SPEEDS, LOW_TRAFFIC, scope};
use crate::results::Operation::{Decode, Encode, FromMessages, RebuildOne, Repair};
use crate::results::{Cache, Cell, Layout, Results, Role, Suite, Timing};
use crate::stats::geometric_mean;

/// The charts for which the results have cells.
pub fn all(results: &Results) -> Vec<Chart> {
    let all = figures(results);
    let mut charts = vec![headline(&all), sizes(&all), backends(results), families(&all)];
    for chart in &mut charts {
        chart.panels.retain(|(_, bars)| !bars.is_empty());
        chart.notes.push(format!("{} ({}), one core.", results.cpu, results.backend));
    }
    charts.retain(|chart| !chart.panels.is_empty());
    charts
}

/// The first matrix's main call in each layout, warm and cold. `grid` serves if `warm` was not run.
fn main_figures<'a>(all: &[Figure<'a>], kind: Kind) -> Vec<Figure<'a>> {
    let has_warm = all.iter().any(|it| it.cell.suite == Suite::Warm);
    let suites = [if has_warm { Suite::Warm } else { Suite::Grid }, Suite::Cold];
    let is_main = |it: &&Figure| {
        let first = it.cell.with_role(Role::Ours).next();
        it.kind == kind && suites.contains(&it.cell.suite) && first == Some(it.ours)
    };
    all.iter().filter(is_main).copied().collect()
}

fn headline(all: &[Figure]) -> Chart {
    let ratios = main_figures(all, Kind::OverFastestPeer);
    let shows_ratios = !ratios.is_empty();
    let mut figures = if shows_ratios { ratios } else { main_figures(all, Kind::Speed) };
    figures.retain(|it| matches!(it.cell.operation, Encode | RebuildOne));
    let label = |it: &Figure| {
        let whose = match it.cell.layout {
            Layout::Packed => "One aligned buffer",
            Layout::Split => "One block, cut in k",
            Layout::Pages => "Separate pages",
            Layout::Vec => "Separate large Vecs",
            Layout::Heap => "Small or reused Vecs",
        };
        format!("{whose} ({})", it.cell.layout)
    };
    let mut panels = Vec::new();
    for (cache, state) in [(Cache::Warm, "warm: in cache"), (Cache::Cold, "cold: from memory")] {
        for (operation, work) in [(Encode, "Encode"), (RebuildOne, "Rebuild one shard")] {
            let chosen = figures
                .iter()
                .filter(|it| (it.cell.operation, it.cell.cache) == (operation, cache));
            panels.push((format!("{work}, {state}"), means(chosen.copied(), label)));
        }
    }
    let (title, line) = match shows_ratios {
        true => {
            ("Reed-Solomon: gfec's speed over the fastest other library", " The line is a tie.")
        }
        false => ("Reed-Solomon, GB/s", ""),
    };
    let notes = vec![
        format!("By where the shards lie. Geometric means, with the worst case in brackets.{line}"),
        scope(&figures, &[]),
    ];
    Chart { file: "headline.svg", title, notes, panels, shows_ratios }
}

fn sizes(all: &[Figure]) -> Chart {
    let mut figures = main_figures(all, Kind::Speed);
    figures.retain(|it| it.cell.operation == Encode && it.cell.shape == "10+4");
    let layouts = || figures.iter().map(|it| it.cell.layout);
    let layout = layouts().find(|&it| it == Layout::Vec).or(layouts().next()).unwrap_or_default();
    figures.retain(|it| it.cell.layout == layout);
    figures.sort_by_key(|it| (it.cell.shard_len, it.cell.cache == Cache::Cold));
    let panel = |it: &Figure| {
        (format!("{}, {}", Facet::Size.of(it), it.cell.cache), contenders(&[it.cell]))
    };
    Chart {
        file: "sizes.svg",
        title: "Encoding 10+4 by shard length, GB/s of data",
        notes: vec![format!("In the layout {layout}. Longer is faster.")],
        panels: figures.iter().map(panel).collect(),
        shows_ratios: false,
    }
}

fn backends(results: &Results) -> Chart {
    let cells =
        results.cells.iter().filter(|it| (it.suite, it.operation) == (Suite::Backends, Encode));
    let by_backend = grouped(cells, |cell| cell.backend.clone()).into_iter();
    Chart {
        file: "backends.svg",
        title: "Encoding on each backend, GB/s of data",
        notes: vec!["Peers are held to the same instructions. Longer is faster.".into()],
        panels: by_backend.map(|(backend, cells)| (backend, contenders(&cells))).collect(),
        shows_ratios: false,
    }
}

fn families(all: &[Figure]) -> Chart {
    // Version 0.1.0 did not time Reed-Solomon beside them.
    let shows_ratios = LOW_TRAFFIC.figures(all).iter().any(|it| it.cell.operation == Encode);
    let mut figures = if shows_ratios { LOW_TRAFFIC } else { FAMILY_SPEEDS }.figures(all);
    figures.retain(|it| it.cell.suite != Suite::Trace);
    let repair = if shows_ratios { FromMessages } else { Repair };
    let panel = |(title, operation): (&str, _)| -> Panel {
        let chosen = figures.iter().filter(|it| it.cell.operation == operation);
        (title.to_owned(), means(chosen.copied(), |it| it.ours.name.clone()))
    };
    let panels = [
        ("Encode", Encode),
        ("Decode, with the most losses", Decode),
        ("Repair one shard", repair),
    ];
    Chart {
        file: "families.svg",
        title: match shows_ratios {
            true => "Codes that repair with less traffic, as a share of Reed-Solomon's speed",
            false => "Codes that repair with less traffic, GB/s",
        },
        notes: vec!["Geometric means over sizes, with the worst in brackets.".into()],
        panels: panels.map(panel).into(),
        shows_ratios,
    }
}

/// A bar for the mean of the figures with each label.
fn means<'a>(
    figures: impl Iterator<Item = Figure<'a>>,
    label: impl Fn(&Figure) -> String,
) -> Vec<Bar> {
    let bar = |(label, group): (String, Vec<Figure>)| Bar {
        label,
        value: mean(&group),
        figure: summary(&group),
        ours: true,
    };
    grouped(figures, label).into_iter().map(bar).collect()
}

/// Mean speeds, fastest first, of the two main matrices and of the peers that did every cell.
fn contenders(cells: &[&Cell]) -> Vec<Bar> {
    let shown = |timing: &&Timing| {
        timing.role == Role::Peer || ["cauchy", "subspace"].contains(&&*timing.name)
    };
    let main_calls = cells.iter().flat_map(|cell| {
        let by_name = grouped(cell.timings.iter().filter(shown), |&timing| &timing.name);
        by_name.into_iter().map(|(_, calls)| calls[0])
    });
    let mut bars: Vec<Bar> = grouped(main_calls, |timing| timing.name.clone())
        .into_iter()
        .filter(|(_, timings)| timings.len() == cells.len())
        .filter_map(|(name, timings)| {
            let ours = timings[0].role == Role::Ours;
            let value = geometric_mean(timings.iter().map(|timing| timing.speed()))?;
            let figure = format!("{value:.*}", if value < 1.0 { 2 } else { 1 });
            Some(Bar {
                label: if ours { format!("gfec, {name}") } else { name },
                value,
                figure,
                ours,
            })
        })
        .collect();
    bars.sort_by(|a, b| b.value.total_cmp(&a.value));
    bars
}
