//! SVG bar charts.

use super::row::{grouped, size};
use crate::results::{Cell, Operation, Results, Role, Suite, Timing};
use crate::stats::geometric_mean;
use crate::work::MIB;
use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const WIDTH: u32 = 980;
const HEADER: u32 = 64;
const PANEL_HEADER: u32 = 36;
const BAR_PITCH: u32 = 25;
const INK: RGBColor = RGBColor(0x1f, 0x23, 0x28);
const FAINT_INK: RGBColor = RGBColor(0x59, 0x63, 0x6e);
const OUR_BAR: RGBColor = RGBColor(0x09, 0x69, 0xda);
const PEER_BAR: RGBColor = RGBColor(0xaf, 0xb8, 0xc1);

pub struct Chart {
    pub file: &'static str,
    pub title: &'static str,
    pub svg: String,
}

struct Bar {
    label: String,
    speed: f64,
    ours: bool,
}

/// A title and its bars.
type Panel = (String, Vec<Bar>);

/// The charts for which the results have cells.
pub fn all(results: &Results) -> Result<Vec<Chart>> {
    let charts = [
        (
            "headline.svg",
            "Reed-Solomon with 4 parities, GB/s on one core",
            "geometric means over the warm grid",
            headline(results),
        ),
        ("sizes.svg", "Encoding 10+4 by shard length, GB/s of data", "one core", sizes(results)),
        (
            "backends.svg",
            "Encoding on each backend, GB/s of data",
            "peers held to the same instructions",
            backends(results),
        ),
        (
            "families.svg",
            "Codes that repair with less traffic, GB/s on one core",
            "shards of about 1 MiB",
            families(results),
        ),
    ];
    let mut drawn = Vec::new();
    for (file, title, note, mut panels) in charts {
        panels.retain(|(_, bars)| !bars.is_empty());
        if !panels.is_empty() {
            let note = format!("{} ({}); {note}. Longer is faster.", results.cpu, results.backend);
            drawn.push(Chart { file, title, svg: draw(title, &note, &panels)? });
        }
    }
    Ok(drawn)
}

fn headline(results: &Results) -> Vec<Panel> {
    let panel = |(title, operation): (&str, Operation)| {
        let chosen = |cell: &&Cell| {
            cell.suite == Suite::Grid && cell.operation == operation && cell.parities() == Some(4)
        };
        (title.to_owned(), contenders(results.cells.iter().filter(chosen)))
    };
    [
        ("Encode (data bytes)", Operation::Encode),
        ("Rebuild 4 shards (rebuilt bytes)", Operation::RebuildM),
    ]
    .map(panel)
    .into()
}

fn sizes(results: &Results) -> Vec<Panel> {
    let mut cells: Vec<&Cell> = results.cells.iter().collect();
    cells.retain(|cell| cell.operation == Operation::Encode && cell.shape == "10+4");
    cells.retain(|cell| matches!(cell.suite, Suite::Small | Suite::Grid | Suite::Cold));
    cells.sort_by_key(|cell| (cell.suite == Suite::Cold, cell.shard_len));
    let panel = |cell: &Cell| {
        let cold = if cell.suite == Suite::Cold { ", cold" } else { "" };
        (format!("{}{cold}", size(cell.shard_len)), contenders([cell]))
    };
    cells.into_iter().map(panel).collect()
}

fn backends(results: &Results) -> Vec<Panel> {
    let cells = results
        .cells
        .iter()
        .filter(|c| c.suite == Suite::Backends && c.operation == Operation::Encode);
    let by_backend = grouped(cells, |cell| cell.backend.clone());
    by_backend.into_iter().map(|(backend, cells)| (backend, contenders(cells))).collect()
}

fn families(results: &Results) -> Vec<Panel> {
    use Suite::{Array, Clay, Layered, Lrc, Regenerating};
    let panel = |(title, operation): (&str, Operation)| {
        let cells = results.cells.iter().filter(|cell| {
            matches!(cell.suite, Array | Regenerating | Layered | Clay | Lrc)
                && cell.operation == operation
                && cell.shard_len > MIB / 2
        });
        let ours = cells.flat_map(|cell| cell.with_role(Role::Ours));
        let bars = ours.map(|t| Bar { label: t.name.clone(), speed: t.speed(), ours: true });
        (title.to_owned(), bars.collect())
    };
    [
        ("Encode (data bytes)", Operation::Encode),
        ("Repair one shard (rebuilt bytes)", Operation::Repair),
    ]
    .map(panel)
    .into()
}

/// Mean speeds, fastest first, of the two main matrices and of the peers that did every cell.
fn contenders<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> Vec<Bar> {
    let cells: Vec<&Cell> = cells.into_iter().collect();
    let shown = |timing: &&Timing| {
        timing.role == Role::Peer || ["cauchy", "subspace"].contains(&&*timing.name)
    };
    let timings = cells.iter().flat_map(|cell| &cell.timings).filter(shown);
    let mut bars: Vec<Bar> = grouped(timings, |timing| timing.name.clone())
        .into_iter()
        .filter(|(_, timings)| timings.len() == cells.len())
        .filter_map(|(name, timings)| {
            let ours = timings[0].role == Role::Ours;
            let speed = geometric_mean(timings.iter().map(|timing| timing.speed()))?;
            Some(Bar { label: if ours { format!("gfec, {name}") } else { name }, speed, ours })
        })
        .collect();
    bars.sort_by(|a, b| b.speed.total_cmp(&a.speed));
    bars
}

fn draw(title: &str, note: &str, panels: &[Panel]) -> Result<String> {
    let most_bars = panels.iter().map(|(_, bars)| bars.len()).max().unwrap_or(0);
    let lines = panels.len().div_ceil(2);
    let height = HEADER + lines as u32 * (PANEL_HEADER + most_bars as u32 * BAR_PITCH + 12);
    let mut svg = String::new();
    {
        let root = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
        // Opaque, so that it reads on a dark page too.
        root.fill(&WHITE)?;
        root.draw_text(title, &style(24, &INK, HPos::Left, FontStyle::Bold), (16, 22))?;
        root.draw_text(note, &style(16, &FAINT_INK, HPos::Left, FontStyle::Normal), (16, 48))?;
        let areas = root.margin(HEADER, 0, 0, 0).split_evenly((lines, 2));
        areas.iter().zip(panels).try_for_each(|(area, panel)| draw_panel(area, panel))?;
        root.present()?;
    }
    Ok(svg)
}

fn draw_panel(area: &DrawingArea<SVGBackend, Shift>, (title, bars): &Panel) -> Result<()> {
    const LABELS: i32 = 215;
    const FIGURES: i32 = 55;
    area.draw_text(title, &style(18, &INK, HPos::Left, FontStyle::Bold), (16, 18))?;
    let fastest = bars.iter().map(|bar| bar.speed).fold(f64::MIN_POSITIVE, f64::max);
    let room = f64::from(WIDTH as i32 / 2 - LABELS - FIGURES);
    for (index, bar) in (0..).zip(bars) {
        let y = (PANEL_HEADER + index * BAR_PITCH + BAR_PITCH / 2) as i32;
        let end = LABELS + (room * bar.speed / fastest).round() as i32;
        let colour = if bar.ours { OUR_BAR } else { PEER_BAR };
        let decimals = if bar.speed < 1.0 { 2 } else { 1 };
        let ink = |side| style(16, &INK, side, FontStyle::Normal);
        area.draw(&Rectangle::new(
            [(LABELS, y - 9), (end.max(LABELS + 1), y + 9)],
            colour.filled(),
        ))?;
        area.draw_text(&bar.label, &ink(HPos::Right), (LABELS - 8, y))?;
        area.draw_text(&format!("{:.decimals$}", bar.speed), &ink(HPos::Left), (end + 6, y))?;
    }
    Ok(())
}

fn style(
    size: u32,
    colour: &'static RGBColor,
    side: HPos,
    weight: FontStyle,
) -> TextStyle<'static> {
    let font = FontDesc::new(FontFamily::SansSerif, f64::from(size), weight);
    font.color(colour).pos(Pos::new(side, VPos::Center))
}
