//! Scatter plots in a grid of panels, as SVG.

use crate::failure::Failure;
use plotters::coord::Shift;
use plotters::coord::ranged1d::{AsRangedCoord, ValueFormatter};
use plotters::prelude::*;
use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::path::Path;

const COLUMNS: usize = 2;
const PANEL_SIZE: (u32, u32) = (600, 400);
const TITLE_HEIGHT: u32 = 52;
const LEGEND_COLUMNS: usize = 6;
const LEGEND_LINE: u32 = 24;
const FONT: &str = "sans-serif";
/// An axis becomes logarithmic where one series would otherwise lie flat under another, or the
/// bulk of a series under its own peaks: when a greatest value is this many times a median.
const LOGARITHMIC_SPREAD: f64 = 50.0;
/// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn<T> = Result<T, Box<dyn Error>>;

pub struct Plot {
    pub title: &'static str,
    pub x_label: &'static str,
    /// One for each series, which every panel has in the same order.
    pub names: Vec<String>,
    /// Those without a point are left out.
    pub panels: Vec<Panel>,
}

pub struct Panel {
    pub title: &'static str,
    pub y_label: &'static str,
    pub series: Vec<Vec<(f64, f64)>>,
    pub threshold: Option<Threshold>,
}

/// A horizontal line, and what the panel says about it.
pub struct Threshold {
    pub y: f64,
    pub label: String,
}

/// Finds what would keep a plot from being saved, before the work that it is to show.
pub fn check_destination(path: &Path) -> Result<(), Failure> {
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
        return Err(Failure::file("write", path, "a plot is SVG, so its name must end in .svg"));
    }
    let attempt = match path.parent() {
        _ if path.exists() => fs::OpenOptions::new().append(true).open(path),
        Some(folder) if folder != "" => tempfile::tempfile_in(folder),
        _ => tempfile::tempfile_in("."),
    };
    attempt.map(drop).map_err(|cause| Failure::file("write", path, cause.kind()))
}

impl Plot {
    pub fn save(mut self, path: &Path) -> Result<(), Failure> {
        check_destination(path)?;
        let is_drawable = |&(_, y): &(f64, f64)| y > 0.0 && y < 1e300;
        self.panels
            .iter_mut()
            .flat_map(|panel| &mut panel.series)
            .for_each(|points| points.retain(is_drawable));
        self.panels.retain(|panel| panel.points().next().is_some());
        let svg = self.to_svg().map_err(|cause| Failure::file("draw", path, cause))?;
        fs::write(path, svg).map_err(|cause| Failure::file("write", path, cause))
    }

    fn to_svg(&self) -> Drawn<String> {
        let rows = self.panels.len().div_ceil(COLUMNS).max(1);
        let heading = TITLE_HEIGHT + LEGEND_LINE * self.names.len().div_ceil(LEGEND_COLUMNS) as u32;
        let size = (PANEL_SIZE.0 * COLUMNS as u32, heading + PANEL_SIZE.1 * rows as u32);
        let (mut svg, mut dots) = (String::new(), String::new());
        {
            let page = SVGBackend::with_string(&mut svg, size).into_drawing_area();
            page.fill(&WHITE)?;
            let (top, grid) = page.split_vertically(heading);
            self.draw_heading(&top)?;
            for (panel, area) in self.panels.iter().zip(grid.split_evenly((rows, COLUMNS))) {
                let Range { start, end } = extent(panel.points().map(|&(_, y)| y));
                dots += &match panel.is_logarithmic() {
                    true => {
                        panel.draw(&area, self.x_label, (start / 1.5..end * 3.0).log_scale())?
                    }
                    false => panel.draw(&area, self.x_label, 0.0..end * 1.05)?,
                };
            }
            page.present()?;
        }
        svg.insert_str(svg.rfind("</svg>").ok_or("the picture has no end")?, &dots);
        Ok(svg)
    }

    fn draw_heading(&self, area: &Area) -> Drawn<()> {
        area.draw(&Text::new(self.title, (24, 16), (FONT, 26)))?;
        for (index, name) in self.names.iter().enumerate() {
            let x = 30 + 190 * (index % LEGEND_COLUMNS) as i32;
            let y = (TITLE_HEIGHT + LEGEND_LINE * (index / LEGEND_COLUMNS) as u32) as i32;
            area.draw(&Circle::new((x, y + 6), 6, colour(index).filled()))?;
            area.draw(&Text::new(name.as_str(), (x + 12, y), (FONT, 19)))?;
        }
        Ok(())
    }
}

impl Panel {
    fn points(&self) -> impl Iterator<Item = &(f64, f64)> {
        self.series.iter().flatten()
    }

    fn is_logarithmic(&self) -> bool {
        let greatest = extent(self.points().map(|&(_, y)| y)).end;
        self.series.iter().any(|points| {
            let low = points.iter().filter(|(_, y)| y * LOGARITHMIC_SPREAD < greatest);
            2 * low.count() > points.len()
        })
    }

    /// Draws all but the points, and returns those as SVG.
    fn draw<Y>(&self, area: &Area, x_label: &str, y_axis: Y) -> Drawn<String>
    where
        Y: AsRangedCoord<Value = f64, CoordDescType: ValueFormatter<f64>>,
    {
        let Range { start, end } = extent(self.points().map(|&(x, _)| x));
        let padding = ((end - start) / 100.0).max(0.5);
        let x_axis = start - padding..end + padding;
        let mut chart = ChartBuilder::on(area)
            .caption(self.title, (FONT, 21))
            .margin(14)
            .margin_right(28)
            .x_label_area_size(46)
            .y_label_area_size(72)
            .build_cartesian_2d(x_axis.clone(), y_axis)?;
        chart
            .configure_mesh()
            .x_labels(6)
            .y_labels(8)
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1))
            .label_style((FONT, 16))
            .x_label_formatter(&|x| if x.fract() == 0.0 { x.to_string() } else { String::new() })
            .y_label_formatter(&tick_label)
            .x_desc(x_label)
            .y_desc(if self.is_logarithmic() {
                format!("{}, log scale", self.y_label)
            } else {
                self.y_label.into()
            })
            .draw()?;

        let mut dots = String::new();
        for (index, points) in self.series.iter().enumerate() {
            write_dots(
                &mut dots,
                points.iter().map(|point| chart.backend_coord(point)),
                colour(index),
                points.len(),
            )?;
        }
        if let Some(Threshold { y, label }) = &self.threshold {
            // The line must lie over the points, so it is written after them.
            let [(left, level), (right, _)] =
                [x_axis.start, x_axis.end].map(|x| chart.backend_coord(&(x, *y)));
            writeln!(
                dots,
                r#"<path d="M{left} {level}H{right}" stroke="black" stroke-width="1.5" stroke-dasharray="7 4"/>"#
            )?;
            let corner = chart.plotting_area().strip_coord_spec();
            corner.draw(&Text::new(label.as_str(), (8, 2), (FONT, 16)))?;
        }
        Ok(dots)
    }
}

/// One path of round dots, at most one to a pixel. An element for each would take megabytes.
fn write_dots(
    svg: &mut String,
    pixels: impl Iterator<Item = (i32, i32)>,
    colour: RGBColor,
    count: usize,
) -> Drawn<()> {
    let RGBColor(red, green, blue) = colour;
    let width = if count > 2000 {
        1.6
    } else if count > 200 {
        3.0
    } else {
        5.0
    };
    write!(
        svg,
        r#"<path fill="none" stroke="rgb({red},{green},{blue})" stroke-width="{width}" stroke-linecap="round" d=""#
    )?;
    let mut previous = (0, 0);
    for (x, y) in pixels.collect::<BTreeSet<_>>() {
        write!(svg, "m{} {}h0", x - previous.0, y - previous.1)?;
        previous = (x, y);
    }
    Ok(writeln!(svg, r#""/>"#)?)
}

fn extent(values: impl Iterator<Item = f64>) -> Range<f64> {
    values.fold(f64::INFINITY..0.0, |so_far, value| so_far.start.min(value)..so_far.end.max(value))
}

fn tick_label(value: &f64) -> String {
    if *value >= 1e6 { format!("{:e}", *value as f32) } else { (*value as f32).to_string() }
}

fn colour(series: usize) -> RGBColor {
    let spare = || {
        let (red, green, blue) = Palette99::pick(series).rgb();
        RGBColor(red, green, blue)
    };
    COLOURS.get(series).copied().unwrap_or_else(spare)
}
