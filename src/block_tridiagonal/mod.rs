//! Block tridiagonal matrices: the precision of a state-space model, or the Hessian of a trajectory.
//!
//! A [`Matrix`] has T diagonal blocks of order d, and the T − 1 blocks below them. Its factor has the
//! same blocks. Vectors have T·d rows. A factorization takes 7d³/3 flops for each block, and a sweep
//! twice that.
//!
//! ```
//! use choldiff::block_tridiagonal::{Factor, Matrix};
//! use ndarray::array;
//!
//! // Two steps of a state with two numbers. Σ is their precision.
//! let diagonal = array![[[4.0, 2.0], [2.0, 2.0]], [[2.0, 0.0], [0.0, 1.0]]];
//! let below = array![[[0.0, 1.0], [0.0, 0.0]]];
//! let covariances = Factor::new(&Matrix::new(&diagonal, &below)?)?.selected_inverse()?;
//! assert_eq!(covariances.diagonal(), array![[[0.75, -1.0], [-1.0, 2.0]], [[1.0, 0.0], [0.0, 1.0]]]);
//! assert_eq!(covariances.below(), array![[[0.5, -1.0], [0.0, 0.0]]]); // Between the two steps.
//! # Ok::<(), choldiff::Error>(())
//! ```

/// The start of a doc example.
macro_rules! setup {
    () => {
        "# use {choldiff::{Gradient, block_tridiagonal::{Factor, Matrix}}, ndarray::{Axis, array}};
let diagonal = array![[[4.0, 2.0], [2.0, 2.0]], [[2.0, 0.0], [0.0, 1.0]]];
let sigma = Matrix::new(&diagonal, &array![[[0.0, 1.0], [0.0, 0.0]]])?;
let factor = Factor::new(&sigma)?;"
    };
}

mod batch;
mod factor;
mod matrix;

pub use batch::*;
pub use factor::Factor;
pub use matrix::Matrix;
