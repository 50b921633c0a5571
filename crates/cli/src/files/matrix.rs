//! A square matrix from a file, and the checks for each of its uses.

use anyhow::{Context, Result, bail, ensure};
use choldiff::{Factor, Uplo};
use ndarray::Array2;
use num_complex::Complex64;

use crate::choices::Element;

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

    pub fn into_complex(self) -> Array2<Complex64> {
        match self {
            Self::Real(a) => a.mapv(Complex64::from),
            Self::Complex(a) => a,
        }
    }
}

/// The indices strictly below the diagonal.
fn below(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|i| (0..i).map(move |j| (i, j)))
}

/// Those strictly above it.
fn above(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

/// It allows for single precision, and for text with six digits.
pub const TOLERANCE: f64 = 1e-5;
pub const MIRRORED: &str = "only one triangle is filled, so it is mirrored";

#[derive(Debug)]
pub struct Matrix {
    pub entries: Entries,
    /// What was assumed in reading it.
    pub notes: Vec<&'static str>,
    /// The line of each row, if the format has one.
    pub(super) lines: Vec<usize>,
    /// The asymmetry that rounding explains, relative to the matrix's scale.
    pub(super) tolerance: f64,
}

impl Matrix {
    pub(super) fn new(entries: Entries) -> Self {
        Self { entries, notes: Vec::new(), lines: Vec::new(), tolerance: TOLERANCE }
    }

    pub fn order(&self) -> usize {
        self.entries.order()
    }

    fn line(&self, row: usize) -> String {
        self.lines.get(row).map(|line| format!("line {line}: ")).unwrap_or_default()
    }

    /// Fails unless all entries are finite, or, if `may_be_half`, all but a whole triangle of NaN.
    pub(super) fn finite(
        mut self,
        may_be_half: bool,
        cause: impl Fn(usize) -> &'static str,
    ) -> Result<Self> {
        let (n, a) = (self.order(), &mut self.entries);
        if may_be_half && above(n).all(|index| a.get(index).is_nan()) {
            above(n).for_each(|index| a.set(index, Complex64::ZERO));
        } else if may_be_half && below(n).all(|index| a.get(index).is_nan()) {
            below(n).for_each(|index| a.set(index, Complex64::ZERO));
        }
        let mut all = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
        match all.find(|&index| !a.get(index).is_finite()) {
            Some((i, j)) => bail!("{}entry ({}, {}) is {}", self.line(i), i + 1, j + 1, cause(i)),
            None => Ok(self),
        }
    }

    /// Whether there is anything below the diagonal, and above it.
    fn filled(&self) -> (bool, bool) {
        let (n, used) = (self.order(), |index| self.entries.get(index) != Complex64::ZERO);
        (below(n).any(used), above(n).any(used))
    }

    /// For Σ, whose diagonal gives each entry its scale.
    pub fn as_covariance(&mut self) -> Result<()> {
        let roots: Vec<_> =
            (0..self.order()).map(|k| self.entries.get((k, k)).norm().sqrt()).collect();
        self.make_hermitian(|i, j| roots[i] * roots[j])
    }

    /// For Σ̇, whose diagonal may well be zero.
    pub fn as_direction(&mut self) -> Result<()> {
        let n = self.order();
        let all = below(n).chain((0..n).map(|k| (k, k))).chain(above(n));
        let largest = all.map(|index| self.entries.get(index).l1_norm()).fold(0.0, f64::max);
        self.make_hermitian(|_, _| largest)
    }

    /// For L̄, of which the lower triangle counts.
    pub fn as_lower(&mut self) -> Result<()> {
        check_lower(self.filled())
    }

    fn make_hermitian(&mut self, scale: impl Fn(usize, usize) -> f64) -> Result<()> {
        let (n, filled, a) = (self.order(), self.filled(), &mut self.entries);
        if filled.0 != filled.1 {
            for (i, j) in below(n).map(|(i, j)| if filled.0 { (i, j) } else { (j, i) }) {
                a.set((j, i), a.get((i, j)).conj());
            }
            self.notes.push(MIRRORED);
        }
        let (mut worst, mut most) = (None, self.tolerance);
        for (i, j) in below(n).chain((0..n).map(|k| (k, k))) {
            let gap = (a.get((i, j)) - a.get((j, i)).conj()).l1_norm() / scale(i, j);
            if gap > most {
                (worst, most) = (Some((i, j)), gap);
            }
        }
        let Some((i, j)) = worst else { return Ok(()) };
        let (is_complex, pair) =
            (matches!(a, Entries::Complex(_)), [(i, j), (j, i)].map(|index| a.get(index)));
        bail!("{}{}", self.line(i), asymmetry(is_complex, (i, j), pair))
    }
}

/// That an L̄ is not all above its diagonal, given whether it has anything below and above.
pub fn check_lower(filled: (bool, bool)) -> Result<()> {
    ensure!(
        filled != (false, true),
        "only the upper triangle is filled, but the factor L is lower: transpose it"
    );
    Ok(())
}

/// What to say of an entry and its mirror image that differ.
pub fn asymmetry(is_complex: bool, (i, j): (usize, usize), [x, y]: [Complex64; 2]) -> String {
    match (is_complex, i + 1, j + 1) {
        (false, i, j) => format!(
            "the matrix is not symmetric: at worst, entry ({i}, {j}) is {:?} but ({j}, {i}) is {:?}",
            x.re, y.re
        ),
        (_, i, j) if i == j => {
            format!("the matrix is not Hermitian: entry ({i}, {i}) is {x}, which is not real")
        }
        (_, i, j) => format!(
            "the matrix is not Hermitian: at worst, entry ({i}, {j}) is {x} but ({j}, {i}) is {y}"
        ),
    }
}

/// Factors the lower triangle in place.
pub fn factor<T: Element>(mut sigma: Array2<T>) -> Result<Factor<'static, T>> {
    choldiff::potrf(Uplo::Lower, &mut sigma)?;
    Ok(Factor::from_factor(sigma, Uplo::Lower)?)
}
