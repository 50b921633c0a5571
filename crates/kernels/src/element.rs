//! The four scalar types.

use bytemuck::Pod;
use num_complex::{Complex32, Complex64, ComplexFloat};

use crate::dispatch::{self, Batch, Task};
use crate::grid::{Grid, GridMut};
use crate::isa::Level;

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Element: ComplexFloat<Real: Pod> + Pod + Send + Sync {
    #[doc(hidden)]
    const COMPLEX: bool = size_of::<Self>() > size_of::<Self::Real>();

    #[doc(hidden)]
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;

    /// Not generic, so the kernels are compiled once, here, and not again by each caller.
    #[doc(hidden)]
    fn execute(level: Level, task: Task<Self>, l: &Grid<Self>, a: &GridMut<Self>);

    #[doc(hidden)]
    fn execute_batch(level: Level, batch: Batch<Self>);
}

macro_rules! element {
    ($t:ty, $from_parts:expr) => {
        impl Element for $t {
            #[inline(always)]
            fn from_parts(re: Self::Real, im: Self::Real) -> Self {
                $from_parts(re, im)
            }

            fn execute(level: Level, task: Task<Self>, l: &Grid<Self>, a: &GridMut<Self>) {
                dispatch::execute(level, task, l, a);
            }

            fn execute_batch(level: Level, batch: Batch<Self>) {
                level.dispatch(batch);
            }
        }
    };
}

element!(f32, |re, _| re);
element!(f64, |re, _| re);
element!(Complex32, Complex32::new);
element!(Complex64, Complex64::new);
