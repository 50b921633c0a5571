//! Forward and reverse derivatives of the Cholesky decomposition Σ = LLᴴ, in 2n³/3 flops.
//!
//! Start with [`Factor`], which returns new arrays. [`Factor::fwd`] is forward mode (the JVP), and
//! [`Factor::rev`] is reverse mode (the VJP). It also has solves, the log determinant, updates and higher
//! derivatives. Every function takes any ndarray matrix or view of a [`Scalar`], whatever its strides.
//!
//! | to | use |
//! |---|---|
//! | work in place, as in LAPACK | [`potrf`], [`potrf_fwd`] and [`potrf_rev`] |
//! | work on many matrices at once | [`potrf_batch`], [`potrf_fwd_batch`] and [`potrf_rev_batch`] |
//! | factor a matrix that is mostly zeros | the modules [`banded`], [`block_tridiagonal`] and `sparse` |
//! | write one model for all of those | the trait [`Factorization`] |
//! | factor a matrix that is not quite positive definite | [`pstrf`] or [`Factor::jittered`] |
//! | factor M Mᴴ without forming it | [`cholesky_gram`] |
//! | solve with, multiply by or invert any triangle, as the BLAS does | the module [`triangular`] |
//!
//! ```
//! use choldiff::{Factor, Gradient, Uplo};
//! use ndarray::{Array2, array};
//!
//! // f = log det Σ = 2 Σ log Lᵢᵢ, whose gradient is Σ⁻¹.
//! let sigma = array![[4.0, 1.0], [1.0, 3.0]];
//! let factor = Factor::new(&sigma, Uplo::Lower)?;
//! let l_bar = Array2::from_diag(&(2.0 / &factor.matrix().diag()));
//! let gradient = factor.rev(&l_bar, Gradient::Symmetric)?;
//! assert!((gradient.dot(&sigma) - Array2::<f64>::eye(2)).iter().all(|x| x.abs() < 1e-15));
//! # Ok::<(), choldiff::Error>(())
//! ```
//!
//! # What every routine promises
//!
//! - The other triangle and any padding are never written, and what they hold never affects
//!   a result.
//! - A derivative that fails has written nothing. NaN off the factor's diagonal is no
//!   failure: it propagates, as in BLAS.
//! - The imaginary part of a diagonal is ignored on input and zero on output.
//! - n = 0 succeeds, and calls from several threads do not disturb each other.
//! - What a failed factorization leaves is refused by every derivative.
//! - Good input raises no invalid, divide-by-zero or overflow exception.
//! - Calls work after a fork, and when no thread can be started. docs/hosts.md has the limits.
//!
//! # Features
//!
//! | feature | what it does |
//! |---|---|
//! | `embedded` (default) | choldiff's own kernels, with no BLAS and in Rust alone |
//! | `openblas-system` | the system's OpenBLAS instead |
//! | `intel-mkl` | Intel's MKL instead |
//! | `blas` | whichever CBLAS and LAPACK the application links, instead |
//! | `ndarray-linalg` | a [`Factor`] from ndarray-linalg's `CholeskyFactorized` |
//! | `nalgebra`, `faer` | `view` and `view_mut` of those crates' matrices, and a [`Factor`] from their factors |
//! | `sparse` | the module `sparse` |
//! | `metis` | that, and METIS's ordering, which is compiled from C. Its symbols clash with those of any other METIS in the program: `docs/sparse.md` says how to hide them. |
//! | `sprs` | that, and conversions from its sparse matrices. With `sparse`, `faer` has those too. |

#![forbid(unsafe_code)]

#[macro_use]
mod example;
#[macro_use]
mod factorization;

mod backend;
pub mod banded;
mod batch;
pub mod block_tridiagonal;
mod check;
mod columns;
mod dense;
mod error;
mod jitter;
mod options;
mod scheme;
#[cfg(feature = "sparse")]
pub mod sparse;
pub mod triangular;

pub use backend::{Backend, backend, set_threads, threads};
pub use choldiff_blas::Uplo;
pub use choldiff_sweeps::dense::Sign;
/// ```
/// use choldiff::{Factor, Gradient, Uplo};
/// use ndarray::array;
///
/// let factor = Factor::from_factor(array![[2.0, 0.0], [1.0, 1.0]], Uplo::Lower)?;
/// let l_bar = array![[0.0, 0.0], [0.0, 1.0]];
/// let gradient = |form| factor.rev(&l_bar, form);
/// assert_eq!(gradient(Gradient::Triangle)?, array![[0.125, 0.0], [-0.5, 0.5]]);
/// assert_eq!(gradient(Gradient::Symmetric)?, array![[0.125, -0.25], [-0.25, 0.5]]);
/// assert_eq!(gradient(Gradient::Mirrored)?, array![[0.125, -0.5], [-0.5, 0.5]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub use choldiff_sweeps::rules::Gradient;
/// ```
/// use choldiff::{Solve, Uplo};
/// use ndarray::array;
///
/// let factor = array![[[2.0, 0.0], [1.0, 1.0]]];
/// let solution = |solve| {
///     let mut b = array![[[10.0], [8.0]]];
///     choldiff::solve_batch(solve, Uplo::Lower, &factor, &mut b).map(|()| b)
/// };
/// assert_eq!(solution(Solve::Triangular)?, array![[[5.0], [3.0]]]);
/// assert_eq!(solution(Solve::Adjoint)?, array![[[1.0], [8.0]]]);
/// assert_eq!(solution(Solve::Full)?, array![[[1.0], [3.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub use choldiff_sweeps::rules::Solve;
pub use choldiff_sweeps::{Blocking, Method, Routine};
pub use columns::Columns;
pub use dense::batch::{potrf_batch, potrf_batch_with, potrf_fwd_batch, potrf_rev_batch};
pub use dense::factor::Factor;
#[cfg(any(feature = "faer", feature = "nalgebra"))]
pub use dense::foreign::{view, view_mut};
pub use dense::gram::{
    cholesky_gram, cholesky_gram_batch, cholesky_gram_fwd_batch, cholesky_gram_fwd_square,
    cholesky_gram_fwd_square_batch, cholesky_gram_rev_batch, cholesky_gram_rev_square,
    cholesky_gram_rev_square_batch,
};
pub use dense::in_place::{potrf, potrf_fused, potrf_fwd, potrf_rev, potrf_with};
pub use dense::jitter::{potrf_jitter_batch, potrf_jitter_batch_with};
pub use dense::pivoted::{pstrf, pstrf_fwd, pstrf_rev, pstrf_with};
pub use dense::rows::{potrf_append, potrf_delete};
pub use dense::solve_batch::{
    log_density_batch, log_density_gradient_batch, solve_batch, solve_fwd_batch,
    solve_gradient_batch, solve_rev_batch,
};
pub use dense::vech::{unvech, vech};
pub use error::Error;
pub use factorization::interface::Factorization;
/// The version of ndarray whose arrays choldiff takes. `docs/rust.md` shows how to pass a slice, or a
/// matrix of another version or crate, with no copy.
pub use ndarray;
pub use options::Options;

/// `f32`, `f64`, `Complex<f32>` or `Complex<f64>`. No other type can implement it.
///
/// ```
/// use choldiff::{Error, Factor, Scalar, Uplo};
/// use ndarray::Array2;
///
/// fn factor_of_identity<T: Scalar>(n: usize) -> Result<Factor<'static, T>, Error> {
///     Factor::new(&Array2::eye(n), Uplo::Lower)
/// }
/// assert_eq!(factor_of_identity::<f32>(3)?.matrix(), Array2::eye(3));
/// # Ok::<(), Error>(())
/// ```
///
/// For the real types alone, write `F: Float + Scalar<Real = F>`, with num-traits' `Float`. Both traits have
/// `sqrt`, `exp` and the like, so call those as `Float::sqrt(x)`. `docs/rust.md` has such a model.
pub trait Scalar: choldiff_sweeps::Scalar {}

impl<T: choldiff_sweeps::Scalar> Scalar for T {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/banded.md")]
#[doc = include_str!("../docs/factors.md")]
#[doc = include_str!("../docs/methods.md")]
#[doc = include_str!("../docs/rust.md")]
#[doc = include_str!("../docs/semidefinite.md")]
#[doc = include_str!("../docs/state-space.md")]
#[cfg_attr(feature = "sparse", doc = include_str!("../docs/sparse.md"))]
struct Manual;
