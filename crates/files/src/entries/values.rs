//! Numbers as they are read, which become a square where they lie.

use std::ops::Range;

use anyhow::{Context, Result};
use num_complex::Complex64;

/// They are real until one is not. NaN stands for a cell that holds no number.
#[derive(Clone)]
pub enum Values {
    Real(Vec<f64>),
    Complex(Vec<Complex64>),
}

/// The same code for either vector.
macro_rules! either {
    ($values:expr, $all:ident => $body:expr) => {
        match $values {
            Values::Real($all) => $body,
            Values::Complex($all) => $body,
        }
    };
}

const NO_ROOM: &str = "the matrix does not fit in memory";

impl Default for Values {
    fn default() -> Self {
        Self::Real(Vec::new())
    }
}

#[allow(clippy::useless_conversion, reason = "it is of use for the other vector")]
impl Values {
    pub fn len(&self) -> usize {
        either!(self, all => all.len())
    }

    pub fn get(&self, k: usize) -> Complex64 {
        either!(self, all => all[k].into())
    }

    pub fn set(&mut self, k: usize, z: Complex64) {
        match self {
            Self::Real(all) if z.im == 0.0 => all[k] = z.re,
            Self::Real(all) => {
                *self = Self::Complex(all.iter().map(Complex64::from).collect());
                self.set(k, z);
            }
            Self::Complex(all) => all[k] = z,
        }
    }

    pub fn extend(&mut self, cells: &[Option<Complex64>]) -> Result<()> {
        let start = self.len();
        self.resize(start + cells.len())?;
        (start..).zip(cells).for_each(|(k, cell)| cell.iter().for_each(|&z| self.set(k, z)));
        Ok(())
    }

    fn resize(&mut self, len: usize) -> Result<()> {
        either!(self, all => {
            all.try_reserve(len.saturating_sub(all.len())).context(NO_ROOM)?;
            all.resize(len, f64::NAN.into());
        });
        Ok(())
    }

    /// Keeps only `spans`, which are in order.
    pub fn keep(&mut self, spans: impl Iterator<Item = Range<usize>>) {
        let mut end = 0;
        for span in spans {
            either!(self, all => all.copy_within(span.clone(), end));
            end += span.len();
        }
        either!(self, all => all.truncate(end));
    }

    /// Spreads rows of these lengths over an n×n square. NaN pads them, on the left if `flush_right`.
    pub fn spread(&mut self, lens: &[usize], n: usize, flush_right: bool) -> Result<()> {
        let mut end = self.len();
        self.resize(n.checked_mul(n).context(NO_ROOM)?)?;
        for (i, &len) in lens.iter().enumerate().rev() {
            let start = i * n + if flush_right { n - len } else { 0 };
            either!(self, all => {
                all.copy_within(end - len..end, start);
                all[i * n..start].fill(f64::NAN.into());
                all[start + len..(i + 1) * n].fill(f64::NAN.into());
            });
            end -= len;
        }
        either!(self, all => all.shrink_to_fit());
        Ok(())
    }

    pub fn is_complex(&self) -> bool {
        matches!(self, Self::Complex(_))
    }
}
