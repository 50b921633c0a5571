//! `--sparse`, and the options that go with it.

use anyhow::Result;
use choldiff::Options;
use choldiff::sparse::{Analysis, Matrix, Ordering};
use clap::ValueEnum;

use crate::choices::Element;

#[derive(Clone, Copy, clap::Args)]
#[group(skip)]
pub struct Args {
    /// Keep the matrices sparse, at any size. Files are Matrix Market, or SciPy's .npz.
    #[arg(long, conflicts_with = "max_size")]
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
}

impl Args {
    pub fn memory(self) -> usize {
        self.memory_limit.unwrap_or(usize::try_from(8_u64 << 30).unwrap_or(usize::MAX))
    }

    pub fn analyse<T: Element>(self, sigma: &Matrix<T>, default: OrderingName) -> Result<Analysis> {
        let ordering = match self.ordering.unwrap_or(default) {
            OrderingName::Natural => Ordering::Natural,
            OrderingName::Amd => Ordering::Amd,
            OrderingName::Metis => Ordering::Metis,
        };
        Ok(Analysis::new(sigma, ordering)?.with_options(Options::new().memory_limit(self.memory())))
    }
}
