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

mod batch;
mod check;
mod factor;
mod in_place;

pub use batch::*;
pub use factor::Factor;
pub use in_place::*;
