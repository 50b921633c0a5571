//! A thin, safe BLAS and LAPACK wrapper. This crate is internal; depend on `choldiff`.
//!
//! Matrices are ndarray views, and go to the backend where they lie. Nothing is ever copied into
//! shape: a call that no flags can describe, or that the backend lacks, is [`Declined`] with nothing
//! written. Products add to their output, and triangles are lower ones. The routines have their
//! complex names: on real types `herk`, `her2k` and `hemm` are `syrk`, `syr2k` and `symm`.
//!
//! ```
//! use choldiff_blas::{Declined, Op, Operand, gemm};
//! use ndarray::{Array2, array};
//!
//! let (a, mut c) = (array![[1.0, 2.0], [0.0, 1.0]], Array2::zeros((2, 2)));
//! let a = Operand::new(Op::Plain, a.view());
//! match gemm(1.0, a, a.adjoint(), c.view_mut()) {
//!     Ok(()) => assert_eq!(c, array![[5.0, 2.0], [2.0, 1.0]]),
//!     Err(Declined) => assert!(!choldiff_blas::is_usable()),
//! }
//! ```

mod flags;
mod operand;
mod routines;
mod scalar;

#[cfg(not(feature = "blas"))]
#[path = "embedded.rs"]
mod backend;
#[cfg(feature = "blas")]
#[path = "system/mod.rs"]
mod backend;

pub use backend::is_usable;
pub use backend::library::{BACKEND, describe, kernel, set_threads, threads};
pub use flags::{Backend, Op, Uplo, as_lower, uplo_of};
pub use operand::{Declined, MAX_DIMENSION, Operand, is_column_major};
pub use routines::{gemm, gemv, ger, hemm, her2k, herk, potrf};
pub use scalar::Scalar;
