//! The checks of a matrix for each of its uses.

use anyhow::{Result, bail, ensure};
use num_complex::Complex64;

use crate::entries::{Entries, Entry};
use crate::matrix::Matrix;
use crate::options::Layout;
use crate::request::{Request, Role};
use crate::words::plain;

impl Matrix {
    /// Checks it for what it is to be used as, and does what the options ask.
    pub(crate) fn fit_for(mut self, request: &Request) -> Result<Self> {
        self.match_columns(request)?;
        if request.is_sparse() {
            self.entries = Entries::Listed(self.entries.into_listed());
        }
        match request.role {
            Role::Alone | Role::First => self.as_covariance(request)?,
            Role::Direction(sigma) => {
                self.as_direction(request)?;
                self.match_rows(sigma, request)?;
            }
            Role::Gradient(sigma) => {
                self.match_rows(sigma, request)?;
                ensure!(
                    self.filled() != (false, true),
                    "only the upper triangle is filled, but the factor L is lower: transpose it"
                );
            }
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
        // A list's order may be far more than its entries, so this comes before anything of that size.
        match &self.entries {
            Entries::Listed(_) if request.reading.drop_zero_rows => {
                request.check_count(0, n, true)?
            }
            Entries::Listed(list) => {
                if let Some(k) = (0..n).find(|&k| list.get((k, k)).is_none()) {
                    bail!("the diagonal entry ({0}, {0}) is missing", k + 1);
                }
            }
            _ => {}
        }
        let roots = Vec::from_iter((0..n).map(|k| self.entries.get((k, k)).norm().sqrt()));
        self.make_hermitian(|i, j| roots[i] * roots[j], request)?;
        let mut is_zero = Vec::from_iter(roots.iter().map(|&root| root == 0.0));
        if is_zero.contains(&true) {
            self.entries.stored().for_each(|((i, _), z)| is_zero[i] &= z == Complex64::ZERO);
        }
        let zeros = Vec::from_iter((0..n).filter(|&k| is_zero[k]));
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
        let largest = self.entries.stored().map(|entry| entry.1.l1_norm()).fold(0.0, f64::max);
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
            let place = |k: usize| rows.binary_search(&k).err().map(|before| k - before);
            self.entries =
                self.entries.moved(self.order() - rows.len(), |(i, j)| place(i).zip(place(j)))?;
            (self.dropped, self.lines) = (rows, Vec::new());
        }
        Ok(())
    }

    /// Takes the one triangle that is filled as what lies beside a diagonal of ones.
    fn add_diagonal(&mut self) -> Result<()> {
        let (is_lower, is_upper) = self.filled();
        ensure!(!(is_lower && is_upper), "--no-diagonal is for one triangle, but both are filled");
        let is_upper = is_upper || self.layout == Some(Layout::Upper);
        let n = self.order() + 1;
        self.entries = self.entries.moved(n, |(i, j)| match is_upper {
            true => (i <= j).then_some((i, j + 1)),
            false => (i >= j).then_some((i + 1, j)),
        })?;
        (0..n).for_each(|k| self.entries.set((k, k), Complex64::ONE));
        self.entries.merge();
        (self.names, self.columns, self.lines) = Default::default();
        Ok(())
    }

    fn make_hermitian(
        &mut self,
        scale: impl Fn(usize, usize) -> f64,
        request: &Request,
    ) -> Result<()> {
        let (below, above) = self.filled();
        if below != above || request.is_sparse() {
            self.entries
                .mirror(|((i, j), z)| (below != above && (i > j) == below).then(|| z.conj()));
        }
        if below != above {
            self.was_triangle = true;
            request.note("only one triangle is filled, so it is mirrored");
        }
        let (a, mut worst, mut most) = (&self.entries, None, self.tolerance);
        let in_lower = |&((i, j), _): &Entry| i >= j;
        for ((i, j), z) in a.stored().filter(in_lower) {
            let gap = (z - a.get((j, i)).conj()).l1_norm() / scale(i, j);
            if gap > most {
                (worst, most) = (Some((i, j)), gap);
            }
        }
        let Some((i, j)) = worst else { return Ok(()) };
        let pair = [(i, j), (j, i)].map(|index| a.get(index));
        bail!("{}{}", self.line(i), asymmetry(a.is_complex(), (i, j), pair))
    }
}

/// What to say of an entry and its mirror image that differ.
fn asymmetry(is_complex: bool, (i, j): (usize, usize), [x, y]: [Complex64; 2]) -> String {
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
