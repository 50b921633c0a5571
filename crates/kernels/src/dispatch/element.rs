//! The scalar types that kernels are compiled for.

use num_complex::{Complex32, Complex64};

use super::call::Call;
use super::level::Level;
use crate::vectors::Number;

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Element: Number {
    /// Not generic, so the kernels are compiled once, here, and not again by each caller.
    #[doc(hidden)]
    fn execute(level: Level, call: Call<Self>) -> Option<usize>;
}

macro_rules! elements {
    ($($t:ty),*) => {$(
        impl Element for $t {
            fn execute(level: Level, call: Call<Self>) -> Option<usize> {
                level.dispatch(call)
            }
        }
    )*};
}

elements!(f32, f64, Complex32, Complex64);
