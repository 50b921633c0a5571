//! Where results, messages and progress go.

use std::fmt::Display;
use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A message on standard error, if that is still open.
pub fn note(message: impl Display) {
    let _ = writeln!(io::stderr(), "choldiff: {message}");
}

/// A bar on standard error, which is drawn only on a terminal.
pub fn progress(steps: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {msg}");
    let bar = ProgressBar::new(steps as u64).with_style(style.expect("the template is valid"));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_secs(1));
    }
    bar.with_finish(ProgressFinish::AndClear)
}

/// Text on standard output.
pub fn print(text: impl Display) -> Result<()> {
    to_stdout(|out| write!(out, "{text}"))
}

/// A reader that has closed the pipe has all that it wants, so that is no error.
pub fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    match buffered(io::stdout().lock(), write) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.context("standard output"),
    }
}

fn buffered(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    write(&mut out)?;
    out.flush()
}

/// A file to be written, in the format `F`.
pub struct Destination<F> {
    pub format: F,
    /// With links followed, so that they stay links.
    path: PathBuf,
}

impl<F: Copy> Destination<F> {
    /// Finds the format by the extension, and finds out now, before any work, whether the
    /// folder can be written.
    pub fn new(path: &Path, formats: &[(&str, F)]) -> Result<Self> {
        let extension = path.extension().unwrap_or_default();
        let Some(&(_, format)) =
            formats.iter().find(|known| extension.eq_ignore_ascii_case(known.0))
        else {
            let known: Vec<_> = formats.iter().map(|known| known.0).collect();
            bail!("{}: the output's name must end in .{}", path.display(), known.join(", ."));
        };
        ensure!(!path.is_dir(), "{}: the output is a folder", path.display());
        let destination = Self { format, path: fs::canonicalize(path).unwrap_or(path.to_owned()) };
        destination.draft().with_context(|| format!("cannot write {}", path.display()))?;
        Ok(destination)
    }

    /// Writes a file beside the destination, which takes its place only when [`Draft::keep`] is called.
    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Draft> {
        let written = self.draft().and_then(|file| {
            buffered(file.as_file(), write)?;
            file.as_file().sync_all()?;
            Ok(Draft(file, self.path.clone()))
        });
        written.with_context(|| format!("cannot write {}", self.path.display()))
    }

    fn draft(&self) -> io::Result<tempfile::NamedTempFile> {
        let folder = self.path.parent().unwrap_or(Path::new("."));
        let old = fs::metadata(&self.path).ok();
        if old.as_ref().is_some_and(|old| old.permissions().readonly() || !old.is_file()) {
            return Err(io::Error::other("it is read-only, or not a regular file"));
        }
        // Created as any new file is, where tempfile's own would be private.
        let file = tempfile::Builder::new()
            .prefix(".choldiff")
            .make_in(folder, |path| fs::File::create_new(path))?;
        old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
        Ok(file)
    }
}

/// A finished file that has not yet replaced its destination.
#[must_use]
pub struct Draft(tempfile::NamedTempFile, PathBuf);

impl Draft {
    pub fn keep(self) -> Result<()> {
        self.0.persist(&self.1).with_context(|| format!("cannot write {}", self.1.display()))?;
        Ok(())
    }
}

/// Seconds, in a unit that suits them.
pub fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (size, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    format!("{:.1} {unit}", seconds / size)
}

/// Rows of cells, each column as wide as its widest. The first `text` columns are set left.
pub fn table(header: &[&str], text: usize, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        [header.iter().map(|&x| x.to_owned()).collect()].into_iter().chain(rows).collect();
    let width = |k: usize| rows.iter().map(|row| row[k].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..header.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate();
        let cells: Vec<_> = cells
            .map(|(k, (x, &w))| if k < text { format!("{x:<w$}") } else { format!("{x:>w$}") })
            .collect();
        cells.join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
