//! One module for each command.

pub mod bench;
pub mod check;
pub mod derive;
pub mod info;
mod paper;
pub mod sparse;
mod sparse_options;
pub mod tune;
mod verdicts;

use anyhow::{Result, bail};
use choldiff::{Error, Factor, Uplo};
use ndarray::Array2;

use crate::choices::Element;

const NO_DIAGONAL: &str =
    "; the triangle's diagonal may be missing: if it is all ones, give --no-diagonal";

/// Factors the lower triangle in place. The library's error would point to its own functions.
fn factor<T: Element>(mut sigma: Array2<T>, may_lack_diagonal: bool) -> Result<Factor<'static, T>> {
    match choldiff::potrf(Uplo::Lower, &mut sigma) {
        Err(Error::NotPositiveDefinite { minor: k, .. }) => bail!(
            "the matrix is not positive definite: its leading {k}×{k} minor is not{}",
            if may_lack_diagonal { NO_DIAGONAL } else { "" }
        ),
        result => Ok(result.and_then(|()| Factor::from_factor(sigma, Uplo::Lower))?),
    }
}
