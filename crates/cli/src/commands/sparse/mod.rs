//! `check`, `fwd` and `rev` with `--sparse`. They never form a dense matrix.

pub mod check;
pub mod derive;
mod residuals;

use anyhow::{Result, bail};
use choldiff::Error;
use choldiff::sparse::{Analysis, Factor, Fault, Matrix};
use choldiff_files::Listed;

use crate::choices::Element;

/// A list in compressed columns.
fn compressed<T: Element>(list: &Listed) -> Result<Matrix<T>> {
    let entries = list.entries();
    let pointers =
        Vec::from_iter((0..=list.order).map(|j| entries.partition_point(|entry| entry.0.1 < j)));
    let (rows, values): (Vec<_>, Vec<_>) =
        entries.iter().map(|&((i, _), z)| (i, T::narrow(z))).unzip();
    Ok(Matrix::from_columns(list.order, &pointers, &rows, values)?)
}

/// With errors in the file's terms, whose rows count from 1.
fn factor<T: Element>(
    analysis: &Analysis,
    sigma: &Matrix<T>,
    may_lack_diagonal: bool,
) -> Result<Factor<T>> {
    match analysis.factor(sigma) {
        Err(Error::Sparse(Fault::NotPositiveDefinite { row, .. })) => {
            let hint = if may_lack_diagonal { super::NO_DIAGONAL } else { "" };
            bail!("the matrix is not positive definite: the pivot of row {} failed{hint}", row + 1)
        }
        Err(error @ Error::Sparse(Fault::MemoryLimit { .. })) => {
            bail!("{error}: try another --ordering, or raise --memory-limit")
        }
        result => Ok(result?),
    }
}
