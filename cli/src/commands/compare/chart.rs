//! The picture: each code's storage against its repair traffic, over the tradeoff curve.

use super::entries::Comparison;
use anyhow::Result;
use gf_codes::tradeoff::Tradeoff;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const SIZE: (u32, u32) = (860, 540);
const FONT: &str = "sans-serif";
const INK: RGBColor = RGBColor(0x24, 0x29, 0x2f);
const GRID: RGBColor = RGBColor(0xe4, 0xe7, 0xeb);
const CURVE: RGBColor = RGBColor(0xc2, 0x41, 0x0c);
const MARK: RGBColor = RGBColor(0x1d, 0x4e, 0xd8);

/// Repair traffic in per cent of the object, and storage overhead.
type Point = (f64, f64);
type Pixel = (i32, i32);

pub fn draw(comparison: &Comparison) -> Result<String> {
    let Comparison { shards, tolerance, .. } = *comparison;
    let marks = marks(comparison);
    let corners = corners(shards, shards - tolerance)?;
    let points = || marks.iter().map(|(point, _)| point).chain(&corners);
    let right = 1.05 * points().map(|point| point.0).fold(100.0, f64::max);
    let lowest = points().map(|point| point.1).fold(f64::MAX, f64::min);
    let highest = points().map(|point| point.1).fold(0.0, f64::max);
    let margin = 0.14 * (highest - lowest).max(0.5);
    let (bottom, top) = (lowest - margin, highest + margin);
    // No code needs less storage than the first corner, or less traffic than the last.
    let mut curve = vec![(right, corners[0].1)];
    curve.extend(&corners);
    curve.push((corners[corners.len() - 1].0, top));

    let mut svg = String::new();
    let canvas = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
    canvas.fill(&WHITE)?;
    let title = format!("{shards} shards, of which any {tolerance} may be lost");
    let mut chart = ChartBuilder::on(&canvas)
        .caption(title, (FONT, 22).into_font().color(&INK))
        .margin(18)
        .x_label_area_size(48)
        .y_label_area_size(66)
        .build_cartesian_2d(0.0..right, bottom..top)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(GRID)
        .label_style((FONT, 16).into_font().color(&INK))
        .x_desc("Mean traffic to repair one shard, as a share of the object")
        .y_desc("Storage overhead")
        .x_label_formatter(&|x| format!("{x:.0}%"))
        .y_label_formatter(&|y| format!("{y:.2}x"))
        .draw()?;
    chart
        .draw_series(LineSeries::new(curve, CURVE.stroke_width(2)))?
        .label(format!("cut-set bound, {} helpers", shards - 1))
        .legend(|(x, y)| PathElement::new([(x, y), (x + 20, y)], CURVE.stroke_width(2)));
    chart.draw_series(marks.iter().map(|&(point, _)| Circle::new(point, 4, MARK.filled())))?;
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .background_style(WHITE)
        .label_font((FONT, 16).into_font().color(&INK))
        .draw()?;

    let pixels: Vec<_> = marks.iter().map(|(point, _)| chart.backend_coord(point)).collect();
    let mut placer = Placer::new(&pixels, chart.plotting_area().get_pixel_range().0.end);
    let style = (FONT, 15).into_font().color(&INK).pos(Pos::new(HPos::Left, VPos::Center));
    for ((_, label), &pixel) in marks.iter().zip(&pixels) {
        let (text, leader) = placer.place(pixel, label);
        canvas.draw(&PathElement::new([pixel, leader], MARK.mix(0.5)))?;
        canvas.draw(&Text::new(label.as_str(), text, &style))?;
    }
    canvas.present()?;
    drop((chart, canvas));
    Ok(svg)
}

/// Each distinct point, with the short names of the codes that lie on it.
fn marks(comparison: &Comparison) -> Vec<(Point, String)> {
    let mut marks: Vec<(Point, String)> = Vec::new();
    for entry in &comparison.entries {
        let (family, keys) = entry.label.split_once(':').unwrap_or_default();
        let variant = keys.split([',', ' ']).find(|key| key.starts_with(['r', 'l', 'w', 'a', '(']));
        let name = variant.map_or(family.into(), |variant| format!("{family} {variant}"));
        let point = (100.0 * entry.traffic(), entry.overhead());
        let is_same = |other: Point| (other.0 - point.0).abs() + (other.1 - point.1).abs() < 1e-6;
        match marks.iter_mut().find(|(other, _)| is_same(*other)) {
            Some((_, names)) => *names = format!("{names}, {name}"),
            None => marks.push((point, name)),
        }
    }
    marks
}

/// The curve's corners, from least storage to least traffic.
fn corners(shards: usize, needed: usize) -> Result<Vec<Point>> {
    let corners = Tradeoff::new(needed, shards - 1)?.corners().into_iter().map(|c| c.to_f64());
    Ok(corners.map(|(traffic, storage)| (100.0 * traffic, shards as f64 * storage)).collect())
}

/// Finds each label a place near its mark that covers no other mark or label.
struct Placer {
    /// Left, top, right and bottom.
    taken: Vec<[i32; 4]>,
    right_edge: i32,
}

impl Placer {
    /// Enough for any common sans-serif font at this size.
    const LETTER_WIDTH: i32 = 7;
    const LINE_HEIGHT: i32 = 16;

    fn new(marks: &[Pixel], right_edge: i32) -> Self {
        Self {
            taken: marks.iter().map(|&(x, y)| [x - 5, y - 5, x + 5, y + 5]).collect(),
            right_edge,
        }
    }

    /// Where the text starts, and where the line from the mark meets it.
    fn place(&mut self, (x, y): Pixel, label: &str) -> (Pixel, Pixel) {
        let (width, half) = (Self::LETTER_WIDTH * label.len() as i32, Self::LINE_HEIGHT / 2);
        let left = (x + 10).min(self.right_edge - width);
        let area = |middle: i32| [left, middle - half, left + width, middle + half];
        let is_free = |[left, top, right, bottom]: [i32; 4]| {
            !self.taken.iter().any(|t| left < t[2] && t[0] < right && top < t[3] && t[1] < bottom)
        };
        let offsets = (1..).flat_map(|line| [-line, line]);
        let mut middles = offsets.map(|line| y + line * Self::LINE_HEIGHT);
        let middle = middles.find(|&middle| is_free(area(middle))).unwrap_or(y);
        self.taken.push(area(middle));
        let leader =
            if left > x { (left - 2, middle) } else { (x, middle + half * (y - middle).signum()) };
        ((left, middle), leader)
    }
}
