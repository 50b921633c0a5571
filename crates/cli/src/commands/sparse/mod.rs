//! `check`, `fwd` and `rev` with `--sparse`. They never form a dense matrix.

pub mod check;
pub mod derive;
mod residuals;

use anyhow::{Result, bail};
use choldiff::Error;
use choldiff::sparse::{Analysis, Factor, Fault, Matrix};

use crate::choices::Element;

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
