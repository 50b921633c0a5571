//! `check`, `fwd` and `rev` with `--sparse`. They never form a dense matrix.

pub mod check;
pub mod derive;
mod residuals;

use anyhow::{Result, bail};
use choldiff::sparse::{Analysis, Factor, Fault, Matrix, Ordering};
use choldiff::{Error, Options};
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
enum OrderingName {
    /// The file's own.
    Natural,
    /// Approximate minimum degree.
    Amd,
    /// Nested dissection.
    Metis,
}

impl Args {
    fn memory(self) -> usize {
        self.memory_limit.unwrap_or(usize::try_from(8_u64 << 30).unwrap_or(usize::MAX))
    }

    fn analyse<T: Element>(self, sigma: &Matrix<T>, default: OrderingName) -> Result<Analysis> {
        let ordering = match self.ordering.unwrap_or(default) {
            OrderingName::Natural => Ordering::Natural,
            OrderingName::Amd => Ordering::Amd,
            OrderingName::Metis => Ordering::Metis,
        };
        Ok(Analysis::new(sigma, ordering)?.with_options(Options::new().memory_limit(self.memory())))
    }
}

/// With errors in the file's terms, whose rows count from 1.
fn factor<T: Element>(analysis: &Analysis, sigma: &Matrix<T>) -> Result<Factor<T>> {
    match analysis.factor(sigma) {
        Err(Error::Sparse(Fault::NotPositiveDefinite { row, .. })) => {
            bail!("the matrix is not positive definite: the pivot of row {} failed", row + 1)
        }
        Err(error @ Error::Sparse(Fault::MemoryLimit { .. })) => {
            bail!("{error}: try another --ordering, or raise --memory-limit")
        }
        result => Ok(result?),
    }
}
