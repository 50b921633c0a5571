//! `--sparse`, and the options that go with it.

use std::path::Path;

use anyhow::Result;
use choldiff::Options;
use choldiff::sparse::{Analysis, Matrix, Ordering};
use choldiff_files::{Keeping, Reading, Role};
use clap::ValueEnum;

use crate::choices::Element;
use crate::output::note;

#[derive(Clone, Copy, clap::Args)]
#[group(skip)]
pub struct Args {
    /// Keep the matrices sparse, at any size.
    #[arg(long)]
    pub sparse: bool,
    /// The order of elimination [default: amd for check, and natural for fwd and rev].
    #[arg(long, requires = "sparse")]
    ordering: Option<OrderingName>,
    /// The most memory for the sparse factor and its workspace [default: 8589934592].
    #[arg(long, value_name = "BYTES", requires = "sparse")]
    memory_limit: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OrderingName {
    /// The file's own.
    Natural,
    /// Approximate minimum degree.
    Amd,
    /// Nested dissection.
    Metis,
    /// AMD, or METIS where that is costly and METIS is better.
    Auto,
}

impl Args {
    pub fn memory(self) -> usize {
        self.memory_limit.unwrap_or(usize::try_from(8_u64 << 30).unwrap_or(usize::MAX))
    }

    /// A file's matrix, as a list if it is to be sparse and otherwise as a square.
    pub fn read(
        self,
        path: &Path,
        reading: &Reading,
        role: Role,
    ) -> Result<choldiff_files::Matrix> {
        // A factor may be far smaller than the text of its matrix, so a low limit is only the factor's.
        let keeping =
            if self.sparse { Keeping::Sparse(self.memory().max(1 << 26)) } else { Keeping::Dense };
        choldiff_files::read(path, reading, (role, keeping), note)
    }

    pub fn analyse<T: Element>(self, sigma: &Matrix<T>, default: OrderingName) -> Result<Analysis> {
        let ordering = match self.ordering.unwrap_or(default) {
            OrderingName::Natural => Ordering::Natural,
            OrderingName::Amd => Ordering::Amd,
            OrderingName::Metis => Ordering::Metis,
            OrderingName::Auto => Ordering::Auto,
        };
        Ok(Analysis::new(sigma, ordering)?.with_options(Options::new().memory_limit(self.memory())))
    }
}
