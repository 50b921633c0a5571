//! A square matrix as a list of entries, from Matrix Market. Its memory follows the file's length.

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use choldiff::sparse::Matrix;
use num_complex::Complex64;

use super::lines::Lines;
use super::market::{self, Header};
use super::matrix::{MIRRORED, TOLERANCE, asymmetry, check_lower};
use super::{npy, open, peek};
use crate::choices::{Element, Limit};
use crate::output::note;

type Entry = ((usize, usize), Complex64);

pub struct Sparse {
    pub order: usize,
    pub is_complex: bool,
    /// By column and then by row, each once.
    entries: Vec<Entry>,
    name: String,
}

fn by_column(&((i, j), _): &Entry) -> (usize, usize) {
    (j, i)
}

impl Sparse {
    pub fn read(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        Self::parse(path, name.clone()).context(name)
    }

    fn parse(path: &Path, name: String) -> Result<Self> {
        const OTHER: &str = "--sparse reads only Matrix Market, as from scipy.io.mmwrite";
        let (start, file) = peek(open(path)?)?;
        ensure!(![npy::MAGIC, b"PK\x03\x04"].iter().any(|magic| start.starts_with(magic)), OTHER);
        ensure!(!start.starts_with(b"\x1f\x8b"), "this is compressed with gzip: unpack it");
        let lines = &mut Lines::new(file, 1 << 20)?;
        let first = lines.next()?.context("the file is empty")?;
        ensure!(market::is_banner(&first.1), OTHER);
        let (header, mut entries) =
            (Header::read(first, lines, Limit { max_size: usize::MAX })?, Vec::new());
        header.each_entry(lines, |_, index, value| {
            entries.try_reserve(1).context("the entries do not fit in memory")?;
            entries
                .extend((header.is_sparse() || value != Complex64::ZERO).then_some((index, value)));
            Ok(())
        })?;
        let mut matrix =
            Self { order: header.order, is_complex: header.is_complex(), entries, name };
        if matrix.merge() {
            matrix.note("entries that are given twice are summed");
        }
        if let Some(((i, j), _)) = matrix.entries.iter().find(|entry| !entry.1.is_finite()) {
            bail!("the sum for entry ({}, {}) overflows", i + 1, j + 1);
        }
        if let Some(mirror) = header.mirror() {
            let mirrored =
                Vec::from_iter(matrix.off_diagonal().map(|&((i, j), z)| ((j, i), mirror(z))));
            if let Some(((i, j), _)) = mirrored.iter().find(|entry| matrix.get(entry.0).is_some()) {
                bail!(
                    "entry ({}, {}) is given in both triangles, but the banner says that only one is",
                    i + 1,
                    j + 1
                );
            }
            matrix.extend(mirrored);
        }
        Ok(matrix)
    }

    /// A generated matrix, from its lower triangle.
    pub fn of(order: usize, entries: impl Iterator<Item = Entry>) -> Self {
        let mut matrix =
            Self { order, is_complex: false, entries: Vec::new(), name: String::new() };
        matrix.extend(entries);
        matrix
    }

    fn note(&self, text: &str) {
        note(format_args!("{}: {text}", self.name));
    }

    /// Sorts the entries and sums those that repeat. Returns whether any did.
    fn merge(&mut self) -> bool {
        let given = self.entries.len();
        self.entries.sort_by_key(by_column);
        self.entries.dedup_by(|next, kept| (next.0 == kept.0).then(|| kept.1 += next.1).is_some());
        self.entries.len() < given
    }

    fn extend(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.merge();
    }

    fn get(&self, (i, j): (usize, usize)) -> Option<Complex64> {
        self.entries.binary_search_by_key(&(j, i), by_column).ok().map(|k| self.entries[k].1)
    }

    fn off_diagonal(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|((i, j), _)| i != j)
    }

    /// Whether there is anything below the diagonal, and above it.
    fn filled(&self) -> (bool, bool) {
        let has = |below| {
            self.off_diagonal().any(|&((i, j), z)| (i > j) == below && z != Complex64::ZERO)
        };
        (has(true), has(false))
    }

    /// For Σ, whose diagonal gives each entry its scale.
    pub fn as_covariance(&mut self) -> Result<()> {
        let root = |k| {
            self.get((k, k))
                .map(|d| d.norm().sqrt())
                .with_context(|| format!("the diagonal entry ({0}, {0}) is missing", k + 1))
        };
        let roots = (0..self.order).map(root).collect::<Result<Vec<_>>>();
        roots
            .and_then(|roots| self.make_hermitian(|i, j| roots[i] * roots[j]))
            .with_context(|| self.name.clone())
    }

    /// For Σ̇, whose diagonal may well be zero.
    pub fn as_direction(&mut self) -> Result<()> {
        let largest = self.entries.iter().map(|entry| entry.1.l1_norm()).fold(0.0, f64::max);
        self.make_hermitian(|_, _| largest).with_context(|| self.name.clone())
    }

    /// For L̄, of which the lower triangle counts.
    pub fn as_lower(&self) -> Result<()> {
        check_lower(self.filled()).with_context(|| self.name.clone())
    }

    /// Leaves both triangles with the same entries.
    fn make_hermitian(&mut self, scale: impl Fn(usize, usize) -> f64) -> Result<()> {
        let (below, above) = self.filled();
        let image = |z: Complex64| if below == above { Complex64::ZERO } else { z.conj() };
        self.extend(Vec::from_iter(self.off_diagonal().map(|&((i, j), z)| ((j, i), image(z)))));
        if below != above {
            self.note(MIRRORED);
        }
        let across = |&((i, j), _): &Entry| self.get((j, i)).unwrap_or_default();
        let gap = |entry: &&Entry| {
            (entry.1 - across(entry).conj()).l1_norm() / scale(entry.0.0, entry.0.1)
        };
        let bad =
            self.entries.iter().filter(|entry| entry.0.0 >= entry.0.1 && gap(entry) > TOLERANCE);
        let Some(worst) = bad.max_by(|a, b| gap(a).total_cmp(&gap(b))) else { return Ok(()) };
        bail!(asymmetry(self.is_complex, worst.0, [worst.1, across(worst)]))
    }

    /// Stores zeros wherever `other` has an entry and this has none.
    pub fn make_room_for(&mut self, other: &Self) {
        self.extend(other.entries.iter().map(|entry| (entry.0, Complex64::ZERO)));
    }

    pub fn matrix<T: Element>(&self) -> Result<Matrix<T>> {
        let pointers = Vec::from_iter(
            (0..=self.order).map(|j| self.entries.partition_point(|entry| entry.0.1 < j)),
        );
        let (rows, values): (Vec<_>, Vec<_>) =
            self.entries.iter().map(|&((i, _), z)| (i, T::narrow(z))).unzip();
        Ok(Matrix::from_columns(self.order, &pointers, &rows, values)?)
    }
}

/// As Matrix Market. With `lower`, the entries above the diagonal are left out.
pub fn write<T: Element>(out: &mut dyn Write, a: &Matrix<T>, lower: bool) -> io::Result<()> {
    let (n, entries) = (a.order(), || a.entries().filter(|(i, j, _)| i >= j || !lower));
    let field = if T::HAS_IM { "complex" } else { "real" };
    writeln!(
        out,
        "%%MatrixMarket matrix coordinate {field} general\n{n} {n} {}",
        entries().count()
    )?;
    entries().try_for_each(|(i, j, x)| {
        write!(out, "{} {} ", i + 1, j + 1)?;
        market::write_value(out, T::HAS_IM, x.widen())
    })
}
