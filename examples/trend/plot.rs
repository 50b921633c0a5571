//! The picture: the trend, its slope, and the longest gap in the readings.

use std::error::Error;
use std::ops::Range;

use plotters::prelude::*;

use crate::data::{Readings, year};

const COLOUR: RGBColor = RGBColor(0, 90, 170);

/// The mean and the standard deviation of something in each week.
type Estimate<'a> = &'a dyn Fn(usize) -> (f64, f64);
/// A title, a unit, the weeks, and what is drawn.
type Panel<'a> = (&'a str, &'a str, Range<usize>, Estimate<'a>);

pub fn draw(
    path: &str,
    readings: &Readings,
    [trend, growth, level]: [Estimate; 3],
) -> Result<(), Box<dyn Error>> {
    let all = 0..readings.last_week();
    let panels: [Panel; 3] = [
        (
            "The trend of CO₂ at Mauna Loa, with the readings of Keeling and Whorf",
            "ppm",
            all.clone(),
            trend,
        ),
        ("Its growth, with a 95% band", "ppm a year", all, growth),
        ("Trend and season across the gap of 1964, with a 95% band", "ppm", 250..380, level),
    ];
    let page = SVGBackend::new(path, (1100, 960)).into_drawing_area();
    page.fill(&WHITE)?;
    for (area, (title, unit, weeks, estimate)) in page.split_evenly((3, 1)).iter().zip(panels) {
        let curve = |sds: f64| {
            weeks.clone().map(move |week| (year(week), estimate(week).0 + sds * estimate(week).1))
        };
        let outline = Vec::from_iter(curve(1.96).chain(curve(-1.96).rev()));
        let shown = readings
            .weeks
            .iter()
            .zip(&readings.ppm)
            .filter(|(week, _)| unit == "ppm" && weeks.contains(week));
        let dots = Vec::from_iter(shown.map(|(&week, &ppm)| (year(week), ppm)));
        let (low, high) = outline
            .iter()
            .chain(&dots)
            .fold((f64::MAX, f64::MIN), |ends, p| (p.1.min(ends.0), p.1.max(ends.1)));

        let mut builder = ChartBuilder::on(area);
        builder
            .caption(title, ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(40)
            .y_label_area_size(70);
        let mut chart =
            builder.build_cartesian_2d(year(weeks.start)..year(weeks.end), low..high)?;
        let (label, faint) = (|x: &f64| format!("{}", (x * 10.0).round() / 10.0), BLACK.mix(0.08));
        let mut mesh = chart.configure_mesh();
        mesh.x_desc("year")
            .y_desc(unit)
            .x_label_formatter(&label)
            .y_label_formatter(&label)
            .y_labels(7);
        mesh.label_style(("sans-serif", 15)).max_light_lines(0).bold_line_style(faint).draw()?;
        chart.draw_series(
            dots.into_iter().map(|dot| Circle::new(dot, 2, BLACK.mix(0.25).filled())),
        )?;
        chart.draw_series([Polygon::new(outline, COLOUR.mix(0.25))])?;
        chart.draw_series(LineSeries::new(curve(0.0), COLOUR.stroke_width(2)))?;
    }
    Ok(page.present()?)
}
