//! The picture: readings, fit and forecast, in full and close up.

use std::error::Error;
use std::ops::Range;

use plotters::coord::Shift;
use plotters::prelude::*;

use crate::data::{Readings, YEAR, year};
use crate::model::Model;

const FORECAST_YEARS: f64 = 20.0;
const FIT: RGBColor = RGBColor(0, 90, 170);
const FORECAST: RGBColor = RGBColor(210, 90, 0);

/// A week, and the mean and standard deviation of a reading in it.
type Prediction = (usize, (f64, f64));

pub fn draw(path: &str, readings: &Readings, model: &Model) -> Result<(), Box<dyn Error>> {
    let end = readings.last_week() + (FORECAST_YEARS * YEAR) as usize;
    let weeks: Vec<usize> = (0..=end).step_by(2).collect();
    let curve: Vec<Prediction> = weeks.iter().copied().zip(model.predict(&weeks)?).collect();

    let page = SVGBackend::new(path, (1100, 800)).into_drawing_area();
    page.fill(&WHITE)?;
    let (top, bottom) = page.split_vertically(460);
    panel(&top, "CO₂ at Mauna Loa (Keeling and Whorf)", 1958.0..year(end), readings, &curve)?;
    panel(&bottom, "Where the readings end", 1997.0..2007.0, readings, &curve)?;
    Ok(page.present()?)
}

fn panel(
    area: &DrawingArea<SVGBackend, Shift>,
    title: &str,
    years: Range<f64>,
    readings: &Readings,
    curve: &[Prediction],
) -> Result<(), Box<dyn Error>> {
    let curve: Vec<Prediction> =
        curve.iter().copied().filter(|p| years.contains(&year(p.0))).collect();
    let at = |sds: f64| move |&(week, (mean, sd)): &Prediction| (year(week), mean + sds * sd);
    let low = curve.iter().map(at(-1.96)).fold(f64::INFINITY, |low, p| low.min(p.1));
    let high = curve.iter().map(at(1.96)).fold(0.0, |high: f64, p| high.max(p.1));

    let mut chart = ChartBuilder::on(area)
        .caption(title, ("sans-serif", 22))
        .margin(15)
        .x_label_area_size(45)
        .y_label_area_size(60)
        .build_cartesian_2d(years.clone(), low - 1.0..high + 1.0)?;
    let whole = |x: &f64| format!("{x:.0}");
    let mut mesh = chart.configure_mesh();
    mesh.x_desc("year").y_desc("ppm").x_label_formatter(&whole).y_label_formatter(&whole);
    mesh.label_style(("sans-serif", 16))
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .draw()?;

    let dots = readings.weeks.iter().zip(&readings.ppm).map(|(&week, &ppm)| (year(week), ppm));
    let dot = |point| Circle::new(point, 2, BLACK.mix(0.35).filled());
    let dots = dots.filter(|point| years.contains(&point.0)).map(dot);
    chart
        .draw_series(dots)?
        .label("weekly readings")
        .legend(|(x, y)| Circle::new((x + 10, y), 2, BLACK.filled()));

    let split = curve.partition_point(|p| p.0 <= readings.last_week());
    for (part, colour, name) in
        [(&curve[..split], FIT, "fit"), (&curve[split - 1..], FORECAST, "forecast")]
    {
        let outline: Vec<_> =
            part.iter().map(at(1.96)).chain(part.iter().rev().map(at(-1.96))).collect();
        chart.draw_series([Polygon::new(outline, colour.mix(0.2))])?;
        chart
            .draw_series(LineSeries::new(part.iter().map(at(0.0)), colour))?
            .label(format!("{name}, with its 95% band"))
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], colour));
    }
    let mut legend = chart.configure_series_labels();
    Ok(legend.position(SeriesLabelPosition::UpperLeft).label_font(("sans-serif", 16)).draw()?)
}
