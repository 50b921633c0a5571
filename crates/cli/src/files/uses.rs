//! The checks of a matrix for each of its uses.

use anyhow::{Result, bail, ensure};
use num_complex::Complex64;

use super::Entries;
use super::layout_name::Layout;
use super::matrix::{Matrix, above, below};
use super::request::{Request, Role};
use super::text::plain;

pub const MIRRORED: &str = "only one triangle is filled, so it is mirrored";

impl Matrix {
    /// Checks it for what it is to be used as, and does what the options ask.
    pub(super) fn fit_for(mut self, request: &Request) -> Result<Self> {
        match request.role {
            Role::Alone | Role::First => self.as_covariance(request)?,
            Role::Direction(_) => self.as_direction(request)?,
            Role::Gradient(_) => check_lower(self.filled())?,
        }
        let sigma =
            request.sigma().filter(|sigma| sigma.order() + sigma.dropped.len() == self.order());
        sigma.map_or(Ok(()), |sigma| self.drop_rows(sigma.dropped.clone()))?;
        Ok(self)
    }

    /// For Σ, whose diagonal gives each entry its scale.
    fn as_covariance(&mut self, request: &Request) -> Result<()> {
        // Triplets say where their entries lie.
        if request.lacks_diagonal() && !self.layout.is_some_and(Layout::is_list) {
            self.add_diagonal()?;
            request.note(format!("with a diagonal of ones, it is {0}×{0}", self.order()));
        }
        let n = self.order();
        let roots = Vec::from_iter((0..n).map(|k| self.entries.get((k, k)).norm().sqrt()));
        self.make_hermitian(|i, j| roots[i] * roots[j], request)?;
        let is_zero = |&i: &usize| (0..n).all(|j| self.entries.get((i, j)) == Complex64::ZERO);
        let zeros = Vec::from_iter((0..n).filter(is_zero));
        let Some(first) = zeros.first().map(|&k| self.row(k)) else { return Ok(()) };
        let more = if zeros.len() > 1 {
            format!(", as are {} more", zeros.len() - 1)
        } else {
            String::new()
        };
        ensure!(
            request.reading.drop_zero_rows,
            "{first} is all zero{more}, so the matrix is not positive definite: give \
             --drop-zero-rows to leave out such rows"
        );
        request.note(format!("{first} is all zero, and is left out{more}"));
        self.drop_rows(zeros)
    }

    /// For Σ̇, whose diagonal may well be zero.
    fn as_direction(&mut self, request: &Request) -> Result<()> {
        let n = self.order();
        let all = below(n).chain((0..n).map(|k| (k, k))).chain(above(n));
        let largest = all.map(|index| self.entries.get(index).l1_norm()).fold(0.0, f64::max);
        self.make_hermitian(|_, _| largest, request)
    }

    /// A row, for a message.
    fn row(&self, k: usize) -> String {
        let name = self.names.get(k).filter(|name| !name.is_empty()).map(|name| plain(name));
        let line = self.lines.get(k).map(|line| format!("line {line}"));
        match Vec::from_iter(name.into_iter().chain(line)).join(", ") {
            more if more.is_empty() => format!("row {}", k + 1),
            more => format!("row {} ({more})", k + 1),
        }
    }

    fn drop_rows(&mut self, rows: Vec<usize>) -> Result<()> {
        if !rows.is_empty() {
            let kept = Vec::from_iter((0..self.order()).filter(|k| rows.binary_search(k).is_err()));
            self.entries =
                self.entries.like(kept.len(), |i, j| self.entries.get((kept[i], kept[j])))?;
            (self.dropped, self.lines) = (rows, Vec::new());
        }
        Ok(())
    }

    /// Takes the one triangle that is filled as what lies beside a diagonal of ones.
    fn add_diagonal(&mut self) -> Result<()> {
        let (is_lower, is_upper) = self.filled();
        ensure!(!(is_lower && is_upper), "--no-diagonal is for one triangle, but both are filled");
        let is_upper = is_upper || self.layout == Some(Layout::Upper);
        self.entries = self.entries.like(self.order() + 1, |i, j| match (i == j, is_upper) {
            (false, false) if i > j => self.entries.get((i - 1, j)),
            (false, true) if i < j => self.entries.get((i, j - 1)),
            (is_diagonal, _) => f64::from(is_diagonal).into(),
        })?;
        (self.names, self.lines) = Default::default();
        Ok(())
    }

    fn make_hermitian(
        &mut self,
        scale: impl Fn(usize, usize) -> f64,
        request: &Request,
    ) -> Result<()> {
        let (n, filled, a) = (self.order(), self.filled(), &mut self.entries);
        if filled.0 != filled.1 {
            for (i, j) in below(n).map(|(i, j)| if filled.0 { (i, j) } else { (j, i) }) {
                a.set((j, i), a.get((i, j)).conj());
            }
            self.was_triangle = true;
            request.note(MIRRORED);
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
