//! A thin, safe BLAS and LAPACK wrapper. This crate is internal; depend on `choldiff`.
//!
//! Matrices are ndarray views with any strides. Row-major and column-major data go to
//! the backend where they lie; an operand that no flag can describe is copied. The
//! routines have their complex names: on real types `herk`, `her2k` and `hemm` are
//! `syrk`, `syr2k` and `symm`. As in BLAS, β = 0 overwrites the output, NaN included.
//!
//! ```
//! use choldiff_blas::{Op, gemm};
//! use ndarray::{Array2, array};
//!
//! let (a, mut c) = (array![[1.0, 2.0]], Array2::zeros((1, 1)));
//! gemm(Op::Plain, Op::Adjoint, 1.0, a.view(), a.view(), 0.0, c.view_mut())?;
//! assert_eq!(c[(0, 0)], 5.0);
//! # Ok::<(), choldiff_blas::Error>(())
//! ```

mod error;
mod flags;
mod halving;
mod lapack;
mod level2;
mod level3;
mod operand;
mod scalar;
mod threads;
mod triangle;

#[cfg(not(feature = "blas"))]
#[path = "embedded/mod.rs"]
mod backend;
#[cfg(feature = "blas")]
#[path = "system/mod.rs"]
mod backend;

pub use backend::library::{BACKEND, describe, kernel, set_threads, threads};
pub use error::{Error, MAX_DIMENSION, Result};
pub use flags::{Backend, Op, Side, Uplo, as_lower, uplo_of};
pub use lapack::{bad_diagonal, potrf};
pub use level2::{gemv, ger};
pub use level3::{gemm, gemmt, hemm, her2k, herk, trmm, trsm};
pub use operand::is_dense;
pub use scalar::Scalar;
pub use threads::{in_parallel, lower_bands, threads_for};
pub use triangle::{is_column_major, lacpy, lower_line, zip_triangle};
