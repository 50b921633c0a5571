//! A square of real or complex numbers.

use anyhow::{Context, Result};
use ndarray::Array2;
use num_complex::Complex64;

#[derive(Clone, Debug, PartialEq)]
pub enum Entries {
    Real(Array2<f64>),
    Complex(Array2<Complex64>),
}

impl Entries {
    pub fn zeros(n: usize, is_complex: bool) -> Result<Self> {
        // Asked first, because a failure of the allocation itself would abort.
        let len = n.saturating_mul(n).saturating_mul(1 + usize::from(is_complex));
        Vec::<f64>::new()
            .try_reserve_exact(len)
            .with_context(|| format!("a {n}×{n} matrix does not fit in memory"))?;
        Ok(if is_complex {
            Self::Complex(Array2::zeros((n, n)))
        } else {
            Self::Real(Array2::zeros((n, n)))
        })
    }

    /// A matrix of the same kind and of order n, with these entries.
    pub fn like(&self, n: usize, entry: impl Fn(usize, usize) -> Complex64) -> Result<Self> {
        let mut a = Self::zeros(n, matches!(self, Self::Complex(_)))?;
        (0..n).for_each(|i| (0..n).for_each(|j| a.set((i, j), entry(i, j))));
        Ok(a)
    }

    pub fn order(&self) -> usize {
        match self {
            Self::Real(a) => a.nrows(),
            Self::Complex(a) => a.nrows(),
        }
    }

    pub fn get(&self, index: (usize, usize)) -> Complex64 {
        match self {
            Self::Real(a) => a[index].into(),
            Self::Complex(a) => a[index],
        }
    }

    pub fn set(&mut self, index: (usize, usize), z: Complex64) {
        match self {
            Self::Real(a) => a[index] = z.re,
            Self::Complex(a) => a[index] = z,
        }
    }

    pub fn transposed(self) -> Self {
        match self {
            Self::Real(a) => Self::Real(a.reversed_axes()),
            Self::Complex(a) => Self::Complex(a.reversed_axes()),
        }
    }

    pub fn into_complex(self) -> Array2<Complex64> {
        match self {
            Self::Real(a) => a.mapv(Complex64::from),
            Self::Complex(a) => a,
        }
    }
}
