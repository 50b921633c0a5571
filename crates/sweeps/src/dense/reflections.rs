//! The two factors of M = LQ, by Householder reflections from the right.
//!
//! A reflection is I − vᴴv for a row v with ‖v‖² = 2. The product of a panel's reflections is
//! I − Vᴴ G⁻ᴴ V, where V has the rows v, and G is the lower triangle of V Vᴴ with ones on its diagonal.

use choldiff_blas::Op::{self, Adjoint, Plain};
use choldiff_kernels::{Term, reciprocal};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::{Float, One, Zero};

use crate::Scalar;
use crate::level3::{Workspace, block, conjugate, scaled, steps};

/// The rows of a panel.
const PANEL: usize = 16;
/// With fewer rows below it than this, a panel takes them in.
const LEAST_BELOW: usize = 24;
/// Up to so many entries, plain loops reflect them sooner than two calls of the kernels do.
const MOST_FOR_LOOPS: usize = 160;

/// The entries of scratch that either factor needs for `n` rows.
pub fn scratch_for(n: usize) -> usize {
    n + if n < PANEL + LEAST_BELOW { n } else { (PANEL + n) * PANEL }
}

/// Writes the lower triangle of L, whose diagonal is not negative. The row-major `m` and the scratch
/// are left with the reflections.
pub fn triangulate<T: Scalar>(
    w: &mut Workspace,
    mut m: ArrayViewMut2<T>,
    mut l: ArrayViewMut2<T>,
    scratch: &mut [T],
) {
    let (n, k) = m.dim();
    let (phases, scratch) = scratch.split_at_mut(n);
    for panel in steps(n.min(k), PANEL) {
        let is_blocked = n - panel.start >= PANEL + LEAST_BELOW;
        let end = if is_blocked { panel.end } else { n };
        for j in panel.clone() {
            let (mut v, below) = block(m.view_mut(), &(j..end), &(j..k)).split_at(Axis(0), 1);
            let (norm, phase) = reflect(v.as_slice_mut().expect("a row is contiguous"));
            // The later phases are not known yet, so their places are free.
            apply(w, v, below, &mut phases[j + 1..end]);
            (l[(j, j)], phases[j]) = (T::with_re(norm), phase);
        }
        for i in panel.start + 1..end {
            // What is left of the diagonal is finished, and V has zeros there.
            for j in panel.start..i.min(panel.end) {
                l[(i, j)] = std::mem::replace(&mut m[(i, j)], T::zero()) * phases[j];
            }
        }
        if is_blocked {
            let (v, below) = block(m.view_mut(), &(panel.start..n), &(panel.start..k))
                .split_at(Axis(0), panel.len());
            apply_panel(w, Adjoint, v.view(), below, scratch);
            for i in end..n {
                panel.clone().for_each(|j| l[(i, j)] = m[(i, j)] * phases[j]);
            }
        }
    }
    (k..n).for_each(|j| (j..n).for_each(|i| l[(i, j)] = T::zero()));
}

/// Writes the row-major Q, from what [`triangulate`] left. Its rows are orthonormal, and those past the
/// number of its columns are zero.
pub fn orthonormal_rows<T: Scalar>(
    w: &mut Workspace,
    mut reflections: ArrayViewMut2<T>,
    mut q: ArrayViewMut2<T>,
    scratch: &mut [T],
) {
    let (n, k) = q.dim();
    let (phases, scratch) = scratch.split_at_mut(n);
    q.fill(T::zero());
    q.diag_mut().iter_mut().zip(phases).for_each(|(q, phase)| *q = phase.conj());
    for panel in steps(n.min(k), PANEL).rev() {
        let (rows, columns) = (panel.start..n, panel.start..k);
        if rows.len() >= PANEL + LEAST_BELOW {
            let v = block(reflections.view(), &panel, &columns);
            apply_panel(w, Plain, v, block(q.view_mut(), &rows, &columns), scratch);
            continue;
        }
        for j in panel.rev() {
            let v = block(reflections.view_mut(), &(j..j + 1), &(j..k));
            apply(w, v, block(q.view_mut(), &(j..n), &(j..k)), &mut scratch[j..n]);
        }
    }
}

/// B ← B − (B Vᴴ) op(G)⁻¹ V. With the adjoint, the reflections come in order, and else in reverse.
fn apply_panel<T: Scalar>(
    w: &mut Workspace,
    op: Op,
    v: ArrayView2<T>,
    b: ArrayViewMut2<T>,
    scratch: &mut [T],
) {
    let (width, v, one) = (v.nrows(), Term::full(v), T::Real::one());
    let mut both =
        ArrayViewMut2::from_shape((width + b.nrows(), width), scratch).expect("it is that long");
    both.fill(T::zero());
    let (mut g, mut y) = both.split_at(Axis(0), width);
    w.add_lower(one, v, v.adjoint(), g.view_mut());
    g.diag_mut().fill(T::one());
    w.add(one, Term::full(b.view()), v.adjoint(), y.view_mut());
    w.trsm(op, g.view(), y.view_mut());
    w.add(-one, Term::full(y.view()), v, b);
}

/// B ← B − (B vᴴ) v, where `y` has room for that first product.
fn apply<T: Scalar>(
    w: &mut Workspace,
    mut v: ArrayViewMut2<T>,
    mut b: ArrayViewMut2<T>,
    y: &mut [T],
) {
    if b.len() <= MOST_FOR_LOOPS {
        let v = v.as_slice().expect("a row is contiguous");
        for row in b.rows_mut() {
            let row = row.into_slice().expect("a row is contiguous");
            let y = row.iter().zip(v).fold(T::zero(), |sum, (&b, &v)| sum + b * v.conj());
            row.iter_mut().zip(v).for_each(|(b, &v)| *b -= y * v);
        }
        return;
    }
    y.fill(T::zero());
    let mut y = ArrayViewMut2::from_shape((y.len(), 1), y).expect("it is that long");
    conjugate(true, &mut v);
    w.add(T::Real::one(), Term::full(b.view()), Term::full(v.t()), y.view_mut());
    conjugate(true, &mut v);
    w.add(-T::Real::one(), Term::full(y.view()), Term::full(v.view()), b);
}

/// Overwrites the row x with the v that reflects it onto its first axis. Returns ‖x‖, and the number of
/// modulus 1 that turns the image's first entry into that.
fn reflect<T: Scalar>(x: &mut [T]) -> (T::Real, T) {
    let size = |x: &T| Float::max(Float::abs(x.re()), Float::abs(x.im()));
    let (first, modulus) = (x[0], x[0].abs());
    let unit = if modulus.is_zero() {
        T::one()
    } else {
        T::from_parts(first.re() / modulus, first.im() / modulus)
    };
    if x[1..].iter().all(T::is_zero) {
        x[0] = T::zero();
        return (modulus, unit.conj());
    }
    // The entries are scaled, so that no square overflows, and the largest does not underflow.
    let largest = summed(x, Float::min_positive_value(), size, Float::max);
    let shrink = reciprocal::<T>(largest);
    let square = |x: &T| (x.re() * shrink).powi(2) + (x.im() * shrink).powi(2);
    let (norm, modulus) =
        (Float::sqrt(summed(x, Zero::zero(), square, |a, b| a + b)), modulus * shrink);
    // v = (x + ‖x‖ unit e₁)/√(‖x‖ (‖x‖ + |x₁|))
    let weight = reciprocal::<T>(Float::sqrt(norm * (norm + modulus)));
    x.iter_mut().for_each(|x| *x = scaled(scaled(*x, shrink), weight));
    x[0] = scaled(unit, (norm + modulus) * weight);
    (norm * largest, -unit.conj())
}

/// A fold over `term` of each entry, in several parts that do not wait for one another.
#[inline]
fn summed<T: Scalar>(
    x: &[T],
    start: T::Real,
    term: impl Fn(&T) -> T::Real,
    add: impl Fn(T::Real, T::Real) -> T::Real,
) -> T::Real {
    let ((whole, rest), mut sums) = (x.as_chunks::<4>(), [start; 4]);
    for part in whole {
        sums.iter_mut().zip(part).for_each(|(sum, x)| *sum = add(*sum, term(x)));
    }
    rest.iter().fold(add(add(sums[0], sums[1]), add(sums[2], sums[3])), |sum, x| add(sum, term(x)))
}
