//! Banded matrices, in LAPACK's and SciPy's storage. A sweep takes 2 n KD² flops.
//!
//! A matrix of order n with KD diagonals on each side is an array of KD + 1 rows and n columns, with
//! any strides. Entry (i, j) is at `[i − j, j]` for [`Lower`](crate::Uplo::Lower), and at
//! `[KD + i − j, j]` for [`Upper`](crate::Uplo::Upper). The corner that stands for no entry is never
//! read or written, and is zero in a new array. Factors and sensitivities are stored alike.
//!
//! ```
//! use choldiff::banded::Factor;
//! use choldiff::{Gradient, Uplo};
//! use ndarray::array;
//!
//! // ⎡4 2 0⎤
//! // ⎢2 2 1⎥, and f = log det Σ + yᵀΣ⁻¹y
//! // ⎣0 1 2⎦
//! let factor = Factor::new(&array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]], Uplo::Lower)?;
//! let (y, mut l_bar) = (array![6.0, 5.0, 3.0], factor.zeros()?);
//! factor.log_det_rev(1.0, &mut l_bar)?;
//! factor.solve_rev(&factor.solve(&y)?, &y, &mut l_bar)?;
//! // The gradient with respect to the five stored numbers.
//! assert_eq!(factor.rev(&l_bar, Gradient::Triangle)?, array![[-0.25, 1.0, 0.0], [-4.0, -4.0, 0.0]]);
//! # Ok::<(), choldiff::Error>(())
//! ```

mod factor;
mod in_place;

pub use factor::Factor;
pub use in_place::{pbtrf, pbtrf_batch, pbtrf_fwd, pbtrf_fwd_batch, pbtrf_rev, pbtrf_rev_batch};

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::Settings;
use choldiff_sweeps::structured::{Banded, Factored, Storage};
use ndarray::ArrayView2;
use num_traits::ToPrimitive;

use crate::{Error, Scalar, Uplo};

/// The band that an array of this shape holds.
fn band(uplo: Uplo, (rows, n): (usize, usize)) -> Result<Banded, Error> {
    if n > MAX_DIMENSION {
        return Err(Error::TooLarge { n });
    }
    Ok(Banded { n, kd: rows.checked_sub(1).ok_or(Error::EmptyBand)?, uplo })
}

/// That of a factor, whose diagonal is checked.
fn band_of_factor<T: Scalar>(uplo: Uplo, l: ArrayView2<T>) -> Result<Banded, Error> {
    let band = band(uplo, l.dim())?;
    let bad = Factored { structure: &band, settings: Settings::default(), l }.bad_diagonal();
    bad.map_or(Ok(band), |index| Err(bad_entry(band, l, index)))
}

fn bad_entry<T: Scalar>(band: Banded, l: ArrayView2<T>, index: usize) -> Error {
    Error::BadDiagonal { index, value: l[band.diagonal(index)].re().to_f64().unwrap_or(f64::NAN) }
}
