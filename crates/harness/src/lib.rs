//! Test matrices, residuals and timing, for choldiff's tests, benchmarks and command.
//!
//! Nothing here calls choldiff. Reference values are computed in `Complex64` by ndarray.

#![forbid(unsafe_code)]

pub mod graphs;
pub mod layout;
pub mod matrices;
mod number;
pub mod residual;
pub mod timing;

pub use number::{Number, Wide, narrow, widen};

/// Calls `$f::<T>($args)` for each of the four scalar types.
#[macro_export]
macro_rules! for_each_type {
    ($f:ident($($arg:expr),*)) => {{
        $f::<f32>($($arg),*);
        $f::<f64>($($arg),*);
        $f::<$crate::Complex32>($($arg),*);
        $f::<$crate::Complex64>($($arg),*);
    }};
}

pub use fastrand::Rng;
pub use num_complex::{Complex32, Complex64};
