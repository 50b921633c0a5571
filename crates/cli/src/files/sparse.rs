//! A square matrix as a list of entries, from Matrix Market or SciPy. Its memory follows their number.

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use choldiff::sparse::Matrix;
use num_complex::Complex64;

use super::container::{self, Content};
use super::market::{self, Header};
use super::matrix::TOLERANCE;
use super::open;
use super::scipy::Compressed;
use super::uses::{MIRRORED, asymmetry, check_lower};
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
    /// A compressed file may unpack to entries of `memory` bytes.
    pub fn read(path: &Path, memory: usize) -> Result<Self> {
        let name = path.display().to_string();
        Self::parse(path, name.clone(), memory as u64).context(name)
    }

    fn parse(path: &Path, name: String, memory: u64) -> Result<Self> {
        let (no_limit, most) = (Limit { max_size: usize::MAX }, memory / size_of::<Entry>() as u64);
        let mut entries = Vec::new();
        let mut push = |index, value| {
            entries.try_reserve(1).context("the entries do not fit in memory")?;
            entries.push((index, value));
            Ok(())
        };
        let (order, is_complex, mirror) = match container::open(open(path)?, 1 << 20, memory)? {
            Content::Text(first, mut lines) if market::is_banner(&first.1) => {
                let header = Header::read(first, &mut lines, no_limit)?;
                let (count, is_sparse) = (header.count, header.is_sparse());
                ensure!(
                    count <= most || !lines.is_rationed(),
                    "{count} entries are past --memory-limit"
                );
                header.each_entry(&mut lines, |_, index, value| {
                    if is_sparse || value != Complex64::ZERO { push(index, value) } else { Ok(()) }
                })?;
                (header.order, header.is_complex(), header.mirror())
            }
            Content::Npz(mut archive) if Compressed::is_in(&archive) => {
                let stored = Compressed::new(&mut archive, no_limit, most)?;
                stored.each_entry(&mut archive, |index, value| {
                    ensure!(
                        value.is_finite(),
                        "entry ({}, {}) is NaN or infinite",
                        index.0 + 1,
                        index.1 + 1
                    );
                    push(index, value)
                })?;
                (stored.order, stored.is_complex, None)
            }
            _ => bail!("--sparse reads only Matrix Market, and what scipy.sparse.save_npz writes"),
        };
        let mut matrix = Self { order, is_complex, entries, name };
        if matrix.merge() {
            matrix.note("entries that are given twice are summed");
        }
        if let Some(((i, j), _)) = matrix.entries.iter().find(|entry| !entry.1.is_finite()) {
            bail!("the sum for entry ({}, {}) overflows", i + 1, j + 1);
        }
        if let Some(mirror) = mirror {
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
