//! The three forms of one gradient.

use choldiff_blas::as_lower;
use choldiff_sweeps::Passes;
use ndarray::ArrayRef2;

use crate::{Scalar, Uplo};

/// How the gradient of f with respect to the Hermitian Σ is written down.
///
/// Each off-diagonal variable stands in Σ twice, so there is more than one way.
///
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

impl Gradient {
    /// Turns T, in the triangle `uplo`, into this form.
    pub(crate) fn expand<T: Scalar>(self, passes: Passes, uplo: Uplo, t: &mut ArrayRef2<T>) {
        let weight = match self {
            Self::Triangle => return,
            Self::Symmetric => T::one() / (T::one() + T::one()),
            Self::Mirrored => T::one(),
        }
        .re();
        passes.mirror(weight, as_lower(uplo, t.view_mut()));
    }
}
