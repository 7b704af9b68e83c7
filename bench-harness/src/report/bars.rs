//! Draws bar charts as SVG.

use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const WIDTH: u32 = 980;
const TITLE_HEIGHT: u32 = 40;
const NOTE_HEIGHT: u32 = 20;
const PANEL_HEADER: u32 = 36;
const BAR_PITCH: u32 = 25;
/// The room before and after a panel's bars.
const LABELS: i32 = 215;
const FIGURES: i32 = 90;
const INK: RGBColor = RGBColor(0x1f, 0x23, 0x28);
const FAINT_INK: RGBColor = RGBColor(0x59, 0x63, 0x6e);
const OUR_BAR: RGBColor = RGBColor(0x09, 0x69, 0xda);
const PEER_BAR: RGBColor = RGBColor(0xaf, 0xb8, 0xc1);

pub struct Chart {
    pub file: &'static str,
    pub title: &'static str,
    pub notes: Vec<String>,
    pub panels: Vec<Panel>,
    /// Ratios side by side share one scale, with a line at 1. Speeds have a scale for each panel.
    pub shows_ratios: bool,
}

/// A title and its bars.
pub type Panel = (String, Vec<Bar>);

pub struct Bar {
    pub label: String,
    pub value: f64,
    /// What is written after it.
    pub figure: String,
    pub ours: bool,
}

impl Chart {
    pub fn svg(&self) -> Result<String> {
        let most_bars = self.panels.iter().map(|(_, bars)| bars.len()).max().unwrap_or(0) as u32;
        let lines = self.panels.len().div_ceil(2);
        let header = TITLE_HEIGHT + NOTE_HEIGHT * self.notes.len() as u32;
        let height = header + lines as u32 * (PANEL_HEADER + most_bars * BAR_PITCH + 12);
        let mut svg = String::new();
        {
            let root = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
            // Opaque, so that it reads on a dark page too.
            root.fill(&WHITE)?;
            root.draw_text(self.title, &style(24, &INK, HPos::Left, FontStyle::Bold), (16, 22))?;
            for (index, note) in (0..).zip(&self.notes) {
                let at = (16, (TITLE_HEIGHT + 8 + index * NOTE_HEIGHT) as i32);
                root.draw_text(note, &style(16, &FAINT_INK, HPos::Left, FontStyle::Normal), at)?;
            }
            let areas = root.margin(header, 0, 0, 0).split_evenly((lines, 2));
            for (areas, pair) in areas.chunks(2).zip(self.panels.chunks(2)) {
                areas
                    .iter()
                    .zip(pair)
                    .try_for_each(|(area, panel)| self.draw(area, panel, pair))?;
            }
            root.present()?;
        }
        Ok(svg)
    }

    fn draw(
        &self,
        area: &DrawingArea<SVGBackend, Shift>,
        panel: &Panel,
        pair: &[Panel],
    ) -> Result<()> {
        let (title, bars) = panel;
        area.draw_text(title, &style(18, &INK, HPos::Left, FontStyle::Bold), (16, 18))?;
        let (scaled, least) = match self.shows_ratios {
            true => (pair, 1.0),
            false => (std::slice::from_ref(panel), f64::MIN_POSITIVE),
        };
        let longest = scaled.iter().flat_map(|(_, bars)| bars).fold(least, |a, b| b.value.max(a));
        let room = f64::from(WIDTH as i32 / 2 - LABELS - FIGURES);
        let end_of = |value: f64| LABELS + ((room * value / longest).round() as i32).max(1);
        let mark = self.shows_ratios.then(|| end_of(1.0));
        for (index, bar) in (0..).zip(bars) {
            let (y, end) =
                ((PANEL_HEADER + index * BAR_PITCH + BAR_PITCH / 2) as i32, end_of(bar.value));
            let colour = if bar.ours { OUR_BAR } else { PEER_BAR };
            let ink = |side| style(16, &INK, side, FontStyle::Normal);
            area.draw(&Rectangle::new([(LABELS, y - 9), (end, y + 9)], colour.filled()))?;
            area.draw_text(&bar.label, &ink(HPos::Right), (LABELS - 8, y))?;
            area.draw_text(&bar.figure, &ink(HPos::Left), (end.max(mark.unwrap_or(0)) + 6, y))?;
        }
        if let Some(x) = mark {
            let (top, height) = (PANEL_HEADER as i32, (bars.len() as u32 * BAR_PITCH) as i32);
            area.draw(&PathElement::new(
                [(x, top - 2), (x, top + height + 2)],
                INK.stroke_width(2),
            ))?;
        }
        Ok(())
    }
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
