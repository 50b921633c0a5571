//! The benchmark's picture: speed against n, for each mode, in Gflop/s and as a fraction of gemm.

use std::io;

use plotters::coord::Shift;
use plotters::prelude::*;

use crate::runs::{MODES, Row, printable};

const WIDTH: u32 = 1100;
const PANELS: u32 = 700;
const LEGEND_LINE: u32 = 24;
const FONT: (&str, u32) = ("sans-serif", 17);
/// Okabe and Ito's colours, which colour-blind readers can tell apart.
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
type Drawn = Result<(), DrawingAreaErrorKind<io::Error>>;
/// A legend entry, and its rows in order of n.
type Series<'a> = (String, Vec<&'a Row>);

fn series(rows: &[Row]) -> Vec<Series<'_>> {
    let mut all: Vec<Series> = Vec::new();
    for row in rows {
        let Row { label, kind, uplo, method, threads, .. } = row;
        let plural = if *threads == 1 { "" } else { "s" };
        let name =
            printable(&format!("{label}: {method}, {kind}, {uplo}, {threads} thread{plural}"));
        // A size that comes again belongs to another run of the same name.
        let lacks = |own: &[&Row]| own.iter().all(|old| (old.n, &old.mode) != (row.n, &row.mode));
        match all.iter_mut().rfind(|(known, _)| *known == name).filter(|(_, own)| lacks(own)) {
            Some((_, own)) => own.push(row),
            None => all.push((name, vec![row])),
        }
    }
    all.iter_mut().for_each(|(_, own)| own.sort_by_key(|row| row.n));
    all
}

/// Once the colours are used up, lines get thinner and dots hollow.
fn style(k: usize) -> ShapeStyle {
    let (colour, lap) = (COLOURS[k % COLOURS.len()], k / COLOURS.len());
    ShapeStyle {
        color: colour.mix(1.0 / (1 + lap / 2) as f64),
        filled: lap % 2 == 0,
        stroke_width: 2 - lap as u32 % 2,
    }
}

pub fn draw(rows: &[Row]) -> io::Result<String> {
    let (mut svg, series) = (String::new(), series(rows));
    let height = PANELS + LEGEND_LINE * (series.len() as u32 + 1);
    page(&SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area(), rows, &series)
        .map_err(io::Error::other)?;
    Ok(svg)
}

fn page(page: &Area, rows: &[Row], series: &[Series]) -> Drawn {
    page.fill(&WHITE)?;
    let (panels, legend) = page.split_vertically(PANELS);
    for (k, area) in panels.split_evenly((2, 2)).iter().enumerate() {
        match k / 2 {
            0 => panel(
                area,
                MODES[k % 2],
                "fraction of gemm",
                |row| row.gemm_fraction,
                rows,
                series,
            )?,
            _ => panel(area, MODES[k % 2], "Gflop/s", |row| row.gflops, rows, series)?,
        }
    }
    for (k, (name, _)) in series.iter().enumerate() {
        let y = (LEGEND_LINE * k as u32 + LEGEND_LINE / 2) as i32;
        legend.draw(&PathElement::new([(80, y), (120, y)], style(k)))?;
        legend.draw(&Circle::new((100, y), 4, style(k)))?;
        legend.draw(&Text::new(name.as_str(), (132, y - 7), FONT))?;
    }
    page.present()
}

fn panel(
    area: &Area,
    mode: &str,
    quantity: &str,
    value: fn(&Row) -> f64,
    rows: &[Row],
    series: &[Series],
) -> Drawn {
    let sizes = || rows.iter().map(|row| row.n);
    let [least, most] = [sizes().min(), sizes().max()].map(|n| n.unwrap_or(1) as f64);
    // Round sizes, as many as fit.
    let decades = (most / least).log10();
    let steps: &[f64] = if decades < 3.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
    let ticks = (0..10).flat_map(|power| steps.iter().map(move |step| step * 10_f64.powi(power)));
    let span = least / 1.3..most * 1.3;
    let ticks: Vec<_> = if decades < 0.5 {
        vec![least, most]
    } else {
        ticks.filter(|n| span.contains(n)).collect()
    };
    let top = rows.iter().map(value).fold(1.0, f64::max) * 1.05;

    let mut chart = ChartBuilder::on(area)
        .caption(mode, ("sans-serif", 20))
        .margin(12)
        .x_label_area_size(48)
        .y_label_area_size(62)
        .build_cartesian_2d(span.log_scale().with_key_points(ticks), 0.0..top)?;
    let (whole, tenths) = (|x: &f64| format!("{x:.0}"), |x: &f64| format!("{x:.1}"));
    let mut mesh = chart.configure_mesh();
    mesh.x_desc("n").y_desc(quantity).label_style(FONT).y_labels(7).x_label_formatter(&whole);
    mesh.y_label_formatter(if top < 10.0 { &tenths } else { &whole });
    mesh.max_light_lines(0).bold_line_style(BLACK.mix(0.1)).draw()?;
    for (k, (_, own)) in series.iter().enumerate() {
        let points =
            own.iter().filter(|row| row.mode == mode).map(|row| (row.n as f64, value(row)));
        chart.draw_series(LineSeries::new(points, style(k)).point_size(4))?;
    }
    Ok(())
}
