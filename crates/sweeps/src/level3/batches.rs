//! Solves and products for each matrix of a batch: one to a lane if they are small, else in turn.

use choldiff_kernels::{BatchTerm, Diagonal, Substitution, Term};
use ndarray::{ArrayBase, ArrayView3, ArrayViewMut3, Axis, Ix3, RawData};

use super::any_diagonal::has_phases;
use super::{Passes, Workspace};
use crate::Scalar;
use crate::plan::tuning::acts_in_lanes;

/// The vectors of a whole batch as those of one matrix, if they are evenly spaced.
fn side_by_side<S: RawData>(a: &mut ArrayBase<S, Ix3>) -> bool {
    a.merge_axes(Axis(0), Axis(2))
}

impl Workspace {
    /// Y ← A⁻¹X for each triangle A, or without X, Y ← A⁻¹Y. With `then_adjoint`, Y ← A⁻ᴴY follows.
    pub fn solve_each<T: Scalar>(
        &mut self,
        (a, diagonal): (BatchTerm<T>, Diagonal),
        then_adjoint: bool,
        mut x: Option<ArrayView3<T>>,
        mut y: ArrayViewMut3<T>,
    ) {
        if y.is_empty() {
            return;
        }
        let (is_shared, in_lanes) = (a.lower.strides()[0] == 0, acts_in_lanes::<T>(y.dim()));
        let (mut whole_x, triangle) = (x, |k| a.get(k).with_diagonal(diagonal));
        let is_x_whole = whole_x.as_mut().is_none_or(side_by_side);
        // Lanes move a wide matrix of vectors faster than a panel does.
        let prefers_lanes = in_lanes && (!is_x_whole || y.dim().2 > y.dim().1);
        if is_shared && side_by_side(&mut y.view()) && !prefers_lanes {
            // One triangle has the columns of all.
            if let Some(x) = x.filter(|_| !is_x_whole) {
                x.outer_iter().zip(y.outer_iter_mut()).for_each(|(x, y)| Passes::copy_all(x, y));
            }
            x = whole_x.filter(|_| is_x_whole);
            side_by_side(&mut y);
        } else if in_lanes
            && !(diagonal == Diagonal::Any && (0..y.dim().0).any(|k| has_phases(triangle(k))))
        {
            let how = Substitution { is_unit: diagonal == Diagonal::Unit, then_adjoint };
            return self.kernels.solve_batch((a, how), x, y);
        }
        for (k, mut y) in y.outer_iter_mut().enumerate() {
            self.solve_any(triangle(k), x.map(|x| x.index_axis_move(Axis(0), k)), y.view_mut());
            if then_adjoint {
                self.solve_any(triangle(k).adjoint(), None, y);
            }
        }
    }

    /// Y ← Y + α A X for each triangle A.
    pub fn multiply_each<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: BatchTerm<T>,
        x: ArrayView3<T>,
        mut y: ArrayViewMut3<T>,
    ) {
        if acts_in_lanes::<T>(y.dim()) {
            return self.kernels.multiply_batch(alpha, a, x, y);
        }
        for (k, (x, y)) in x.outer_iter().zip(y.outer_iter_mut()).enumerate() {
            self.add(alpha, a.get(k), Term::full(x), y);
        }
    }

    /// A ← A + tril(α X Yᴴ) for each A, with a real diagonal. The product is conjugated if `conj`.
    pub fn outer_each<T: Scalar>(
        &mut self,
        (alpha, conj): (T::Real, bool),
        [x, y]: [ArrayView3<T>; 2],
        mut a: ArrayViewMut3<T>,
    ) {
        if acts_in_lanes::<T>(x.dim()) {
            return self.kernels.outer_batch((alpha, conj), [x, y], a);
        }
        for ((x, y), a) in x.outer_iter().zip(y.outer_iter()).zip(a.outer_iter_mut()) {
            self.add_lower(
                alpha,
                Term::full(x).conj_if(conj),
                Term::full(y).adjoint().conj_if(conj),
                a,
            );
        }
    }
}
