//! Sparse matrices, by supernodes. A sweep takes twice the flops of the factorization.
//!
//! A [`Matrix`] is in compressed columns or rows. An [`Analysis`] orders its rows by a permutation P,
//! and serves every matrix with the same entries. A [`Factor`] holds L, with PΣPᵀ = LLᴴ. Whatever
//! lies on L's pattern, such as L̇ and L̄, is [`Filled`].
//!
//! Σ, its sensitivities and all vectors are in the caller's order. So where a solve speaks of L, it
//! means PᵀLP.
//!
//! ```
//! use choldiff::Gradient;
//! use choldiff::sparse::{Factor, Matrix};
//!
//! // The lower triangle of [4 2 0; 2 2 1; 0 1 2], and f = log det Σ.
//! let sigma = Matrix::from_columns(3, &[0, 2, 4, 5], &[0, 1, 1, 2, 2], [4.0_f64, 2.0, 2.0, 1.0, 2.0])?;
//! let factor = Factor::new(&sigma)?;
//! let mut l_bar = factor.zeros()?;
//! factor.log_det_rev(1.0, &mut l_bar)?;
//! // The gradient with respect to the five stored numbers.
//! let gradient = factor.rev(&l_bar, Gradient::Triangle)?;
//! let expected = [0.75, -2.0, 2.0, -2.0, 1.0];
//! assert!(gradient.values().iter().zip(expected).all(|(x, y)| (x - y).abs() < 1e-14));
//! # Ok::<(), choldiff::Error>(())
//! ```

/// The start of a doc example.
macro_rules! setup {
    () => {
        "# use {choldiff::sparse::{Analysis, Factor, Matrix, Ordering}, ndarray::array};
let sigma = Matrix::from_columns(3, &[0, 2, 4, 5], &[0, 1, 1, 2, 2], [4.0, 2.0, 2.0, 1.0, 2.0])?;
let factor = Analysis::new(&sigma, Ordering::Natural)?.factor(&sigma)?;"
    };
}

mod analysis;
mod assembly;
#[cfg(any(feature = "sprs", feature = "faer"))]
mod conversions;
mod derivatives;
mod factor;
mod matrix;

pub use analysis::Analysis;
pub use choldiff_sparse::{Fault, Ordering};
pub use factor::{Factor, Filled};
pub use matrix::Matrix;
