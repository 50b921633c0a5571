//! The readings, which are compiled in.

/// Weeks in a year.
pub const YEAR: f64 = 365.25 / 7.0;

/// The calendar year, with its fraction, of a week. Week 0 is 29 March 1958.
pub fn year(week: usize) -> f64 {
    1958.24 + week as f64 / YEAR
}

pub struct Readings {
    /// Ascending.
    pub weeks: Vec<usize>,
    pub ppm: Vec<f64>,
}

impl Readings {
    pub fn mauna_loa() -> Self {
        let rows = include_str!("co2.csv").lines().filter(|row| row.starts_with(char::is_numeric));
        let reading =
            |(week, row): (usize, &str)| Some((week, row.split_once(',')?.1.parse::<f64>().ok()?));
        let (weeks, ppm) = rows.enumerate().filter_map(reading).unzip();
        Self { weeks, ppm }
    }

    pub fn mean(&self) -> f64 {
        self.ppm.iter().sum::<f64>() / self.ppm.len() as f64
    }

    pub fn last_week(&self) -> usize {
        self.weeks.last().copied().unwrap_or(0)
    }
}
