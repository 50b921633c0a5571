//! Matrices on a pattern that is closed under elimination: a band, or a sparse factor's.
//!
//! | module | what it knows |
//! |---|---|
//! | `front` | one panel and its A22, by the dense sweep's step or by a kernel |
//! | `window`, `band` | LAPACK's band storage as a sequence of fronts |
//! | `rules`, `batch` | what follows a factorization, for any [`Structure`]; many bands at once |

mod band;
mod batch;
mod front;
mod rules;
mod window;

pub use band::Banded;
pub use choldiff_kernels::{Action, Front, Step};
pub use front::FrontWorker;
pub use rules::{Factored, Solve};

use ndarray::{ArrayView2, ArrayViewMut2};

use crate::{Result, Scalar, Settings};

/// Where the lower triangle of a matrix lies in an array of values.
pub trait Storage: Sync {
    /// The order of the matrix.
    fn order(&self) -> usize;
    /// The shape of the array.
    fn shape(&self) -> (usize, usize);
    /// The place of diagonal entry `k`.
    fn diagonal(&self, k: usize) -> (usize, usize);
}

/// The operations from which every rule is made. Each reserves its memory before it writes, and
/// touches no place of an array that stands for no entry.
pub trait Structure<T: Scalar>: Storage {
    /// Overwrites `a`, given the step's inputs. A pivot that fails is reported by its row, from 1.
    fn sweep(
        &self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result;

    /// Overwrites the columns of `x`.
    fn act(
        &self,
        settings: Settings,
        action: Action,
        a: ArrayView2<T>,
        x: ArrayViewMut2<T>,
    ) -> Result;

    /// A ← A − P(X Yᴴ), with a real diagonal.
    fn outer(
        &self,
        settings: Settings,
        x: ArrayView2<T>,
        y: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) -> Result;

    /// B ← A.
    fn copy(&self, a: ArrayView2<T>, b: ArrayViewMut2<T>);
}

/// `len` zeros, if there is memory for them.
pub fn workspace<T: Scalar>(len: usize) -> Result<Vec<T>> {
    Ok(crate::zeros((len, 1), true)?.into_raw_vec_and_offset().0)
}
