//! The factor L′ of LLᴴ + σVVᴴ, for σ = ±1, and its derivatives.
//!
//! Y begins as V. Column j has one rotation, which takes all of row j of Y into the diagonal. With
//! α = L_jj and v that row, L′_jj is r = √(α² + σ|v|²). With c = α/r and s = v/r, each row below does
//!
//! ```text
//! x′ = c x + σ y sᴴ          x is its entry of L, and y its row of Y
//! y′ = y − (x + x′) s/(1 + c)
//! ```
//!
//! For σ = −1 the rotation is hyperbolic, and using x′ in the second line is what keeps it stable
//! (Bojanczyk, Brent, Van Dooren and de Hoog, 1987). Row j of Y then keeps s.
//!
//! A tangent is rotated likewise, to (X, W). The rotation's own tangent adds σ y′zᴴ + x′ω to X, and
//! takes x′z from W, where z and the imaginary ω are what keep row j zero and r real. Row j of Z keeps z.

use crate::vectors::{Algebra, Isa, Number, Scalars};
use crate::views::{MatMut, MatRef, Pass};

/// The same block of L, L′ and A, and what goes with it. All have contiguous columns.
#[derive(Clone, Copy)]
pub struct RotationTile<'a, T: Number> {
    pub pass: Pass,
    pub sign: T::Real,
    pub old: MatRef<'a, T>,
    pub new: MatRef<'a, T>,
    pub a: MatMut<'a, T>,
    /// Its rows of Y and of Z.
    pub y: MatMut<'a, T>,
    pub z: MatMut<'a, T>,
    /// A row for each of its columns: s, z, and the [`Rotation`].
    pub s: MatMut<'a, T>,
    pub z_j: MatMut<'a, T>,
    pub kept: MatMut<'a, T>,
    /// The lines of the next tile of L, L′ and A, as columns. They are only prefetched.
    pub ahead: [MatRef<'a, T>; 3],
}

/// The scalars of one column's rotation.
#[derive(Clone, Copy)]
pub struct Rotation<T: Number> {
    pub c: T::Real,
    /// 1/(1 + c).
    pub w: T::Real,
    /// Or in reverse, its gradient.
    pub omega: T,
}

impl<T: Number> RotationTile<'_, T> {
    #[inline(always)]
    pub fn rotation(&self, j: usize) -> Rotation<T> {
        let kept = self.kept;
        Rotation { c: kept.get(j, 0).re(), w: kept.get(j, 1).re(), omega: kept.get(j, 2) }
    }

    #[inline(always)]
    pub fn keep<S: Isa>(&self, f: Scalars<S, T>, j: usize, Rotation { c, w, omega }: Rotation<T>) {
        self.kept.set(j, 0, f.entry(c));
        self.kept.set(j, 1, f.entry(w));
        self.kept.set(j, 2, omega);
    }
}
