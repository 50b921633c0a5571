//! The three forms of one gradient.

use choldiff_blas::is_column_major;
use ndarray::{Array2, ArrayView2, ArrayViewMut2};
use num_traits::{Float, One};

use super::factored::Factored;
use crate::level3::real;
use crate::storage::Storage;
use crate::{Result, Routine, Scalar, Settings};

/// How the gradient of f with respect to the Hermitian Σ is written down.
///
/// Each off-diagonal variable stands in Σ twice, so there is more than one way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Gradient {
    /// T, for when the stored triangle holds the variables: df = Re ⟨T, dΣ⟩ over that triangle.
    /// The in-place routines give this, as Stan and Enzyme do.
    Triangle,
    /// G = (T + Tᴴ)/2, for when Σ is computed as a full matrix: df = ⟨G, dΣ⟩ over all entries.
    /// PyTorch and JAX give this. For log det Σ it is Σ⁻¹.
    Symmetric,
    /// T + Tᴴ − diag T: the Σ̄ of Murray's paper.
    Mirrored,
}

/// What a form multiplies the entries of T by, off the diagonal.
#[inline]
pub fn weight_of<T: Scalar>(form: Gradient) -> T::Real {
    real::<T>(if form == Gradient::Symmetric { 0.5 } else { 1.0 })
}

/// Turns T into `form`.
pub fn express<T: Scalar>(
    storage: impl Storage,
    settings: Settings,
    form: Gradient,
    t: ArrayViewMut2<T>,
) {
    if form != Gradient::Triangle {
        storage.mirror(settings, weight_of::<T>(form), t);
    }
}

/// Writes T, from a gradient G in which every entry of the array counts. So an entry off the diagonal
/// counts twice if the array has both triangles.
pub fn fold<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    g: ArrayView2<T>,
    mut t: ArrayViewMut2<T>,
) {
    let times = real::<T>(if S::HOLDS_BOTH_TRIANGLES { 2.0 } else { 1.0 });
    storage.hermitian_part(settings, times, g, t.view_mut());
    storage.map_diagonal(&mut t, |_, x| x / times);
}

/// [`express`] for T times the form's weight. A sweep is linear, so a copy of L̄ can take the weight,
/// which saves a pass.
#[inline]
pub(crate) fn express_weighted<T: Scalar>(
    storage: impl Storage,
    settings: Settings,
    form: Gradient,
    mut t: ArrayViewMut2<T>,
) {
    if form != Gradient::Triangle {
        let by = Float::recip(weight_of::<T>(form));
        storage.map_diagonal(&mut t, |_, x| x * by);
        storage.mirror(settings, One::one(), t);
    }
}

impl<T: Scalar, S: Storage> Factored<'_, T, S> {
    /// The gradient with respect to Σ, from L̄, in a new array with the factor's storage order.
    #[inline]
    pub fn gradient(&self, l_bar: ArrayView2<T>, form: Gradient) -> Result<Array2<T>> {
        let (&Self { storage, settings, l }, weight) = (self, weight_of::<T>(form));
        if form != Gradient::Triangle
            && let Some(sum) = storage.reverse_in_one_pass(settings, weight, l, l_bar)
        {
            // The sum `weight` (T + Tᴴ) has the diagonal of T times twice the weight.
            let mut sum = sum?;
            if form == Gradient::Mirrored {
                self.scale_diagonal(&mut sum.view_mut(), real::<T>(0.5));
            }
            return Ok(sum);
        }
        let mut t = storage.copied(settings, weight, l_bar, is_column_major(&l))?;
        self.sweep(Routine::Reverse, t.view_mut())?;
        express_weighted(storage, settings, form, t.view_mut());
        Ok(t)
    }
}
