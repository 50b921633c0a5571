//! The rows of a file, in little more memory than their numbers take.

use anyhow::{Context, Result, ensure};
use num_complex::Complex64;

use super::row::{MARGIN, Row};
use crate::entries::Values;
use crate::options::Limit;

pub struct Table {
    pub rows: Vec<Row>,
    /// The cells, row after row.
    pub values: Values,
    /// Whether empty cells leave no trace, as between spaces.
    pub is_collapsed: bool,
    limit: Limit,
    widest: usize,
    /// The rows at the end that are text or comments, and those that are plain and adjacent.
    idle: usize,
    plain: usize,
    /// Whether it is too tall to be the rows of a square. Those that are alike are then kept as one.
    is_tall: bool,
}

impl Table {
    /// The first rows are always kept apart, so that a layout can be told from them.
    pub const HEAD: usize = 4 * MARGIN;

    pub fn new(is_collapsed: bool, limit: Limit) -> Self {
        let (rows, values) = (Vec::new(), Values::default());
        Self { rows, values, is_collapsed, limit, widest: 0, idle: 0, plain: 0, is_tall: false }
    }

    /// NaN if the cell is no number.
    pub fn cell(&self, row: &Row, column: usize) -> Complex64 {
        let is_kept = row.numbers > 0 && column < row.len;
        if is_kept { self.values.get(row.start + column) } else { f64::NAN.into() }
    }

    pub fn push(&mut self, mut row: Row, cells: &[Option<Complex64>]) -> Result<()> {
        self.check_limit(&row).with_context(|| format!("line {}", row.line))?;
        row.start = self.values.len();
        if row.numbers > 0 {
            self.widest = self.widest.max(row.len);
            self.values.extend(&cells[..row.len])?;
        }
        // Of a long stretch of text, only the end can matter.
        self.idle = if row.numbers == 0 || row.is_marked { self.idle + 1 } else { 0 };
        let (kept, count) = (self.widest + MARGIN, self.rows.len());
        if self.idle > 2 * kept {
            // So can a few lines that say what the values mean.
            let old = self.rows.drain(count + 1 - self.idle..count + 1 - kept);
            let claims = Vec::from_iter(old.filter(|row| row.claim.is_some()).take(8));
            let at = count + 1 - self.idle;
            self.idle = kept + claims.len();
            self.rows.splice(at..at, claims);
        }

        let is_long = self.rows.len() > Self::HEAD;
        let Some(last) = self.rows.last_mut().filter(|last| last.is_plain() && row.is_plain())
        else {
            self.plain = 0;
            self.rows.push(row);
            return Ok(());
        };
        self.plain = if last.line + 1 == row.line { self.plain + 1 } else { 0 };
        self.is_tall |= is_long && (self.plain > kept || count / 2 > self.limit.max_size);
        if self.is_tall && last.len == row.len {
            last.repeats += 1;
        } else {
            self.rows.push(row);
        }
        Ok(())
    }

    fn check_limit(&self, row: &Row) -> Result<()> {
        let most = self.limit.max_size.saturating_add(Self::HEAD);
        // One long line may be all of a packed triangle.
        if row.len > most && (self.widest > most || !row.is_plain()) {
            self.limit.check(row.len as u64)?;
        }
        let is_within = self.rows.len() / 6 < most && self.values.len() / most < most;
        ensure!(
            is_within && row.words < most,
            "the file holds more than a matrix at the limit of {}: raise --max-size",
            self.limit.max_size
        );
        Ok(())
    }
}
