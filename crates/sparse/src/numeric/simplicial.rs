//! The steps of a factor that is nearly a tree, one column at a time. A column has so few entries that a front, or
//! even a call, would cost more than its arithmetic. So each entry of A22 is reached where it lies.
//!
//! Below, a column of A is the diagonal entry α and the vector a under it. So too for L, X, Y and T.

use choldiff_sweeps::{Pivots, Scalar, Step, is_pivot, reciprocal, scaled};
use num_traits::Float;

use crate::tree::Tree;

/// One column of the values.
#[derive(Clone, Copy)]
struct Column<'a> {
    /// Where its diagonal entry lies.
    start: usize,
    /// The entries under that.
    below: usize,
    /// Where each entry of the lower triangle of its A22 lies, column by column.
    places: &'a [u32],
}

impl Column<'_> {
    /// Its diagonal entry in one array of values, and the entries under that.
    #[inline(always)]
    fn of<T: Scalar>(self, x: &[T]) -> (T::Real, &[T]) {
        let column = &x[self.start..][..=self.below];
        (column[0].re(), &column[1..])
    }

    /// Calls `visit` with each (i, k) of A22's lower triangle, and where it lies.
    #[inline(always)]
    fn each_entry(self, mut visit: impl FnMut(usize, usize, usize)) {
        let (mut i, mut k) = (0, 0);
        for &place in self.places {
            visit(i, k, place as usize);
            (i, k) = if i + 1 < self.below { (i + 1, k) } else { (k + 1, k + 1) };
        }
    }

    /// Splits the values into this column, and those to its right with the place at which they start.
    #[inline(always)]
    fn split<T>(self, a: &mut [T]) -> (&mut T, &mut [T], Right<'_, T>) {
        let end = self.start + self.below + 1;
        let (left, right) = a.split_at_mut(end);
        let (alpha, a) =
            left[self.start..].split_first_mut().expect("a column has a diagonal entry");
        (alpha, a, Right(right, end))
    }

    /// A22 ← A22 − `term`, with a real diagonal.
    #[inline(always)]
    fn subtract<T: Scalar>(self, Right(a22, first): Right<T>, term: impl Fn(usize, usize) -> T) {
        self.each_entry(|i, k, place| {
            let entry = &mut a22[place - first];
            *entry = if T::IS_COMPLEX && i == k {
                T::with_re(entry.re() - term(i, k).re())
            } else {
                *entry - term(i, k)
            };
        });
    }

    /// y ← y − (T22 + T22ᴴ) x.
    #[inline(always)]
    fn subtract_product<T: Scalar>(self, t22: impl Fn(usize) -> T, x: &[T], y: &mut [T]) {
        self.each_entry(|i, k, place| {
            let t = if T::IS_COMPLEX && i == k { T::with_re(t22(place).re()) } else { t22(place) };
            y[i] -= t * x[k];
            y[k] -= t.conj() * x[i];
        });
    }
}

/// The values to the right of a column, and where they start.
struct Right<'a, T>(&'a mut [T], usize);

/// Re xᴴy.
#[inline(always)]
fn dot<T: Scalar>(x: &[T], y: &[T]) -> T::Real {
    x.iter().zip(y).fold(T::zero().re(), |sum, (&x, &y)| sum + (x.conj() * y).re())
}

/// One step. If a pivot fails, it stays on the diagonal, and the caller's row for it is returned.
pub fn step<T: Scalar>(tree: &Tree, step: Step, [x, y]: [&[T]; 2], a: &mut [T]) -> Pivots {
    let (mut start, mut places, two) = (0, tree.places, (T::one() + T::one()).re());
    let triangle = |below: usize| below * (below + 1) / 2;
    let mut end = a.len();
    for (_, below) in tree.columns().rev().take_while(|_| step.is_backward()) {
        let own = places.split_off(places.len() - triangle(below)..).expect("it is not longer");
        end -= below + 1;
        let column = Column { start: end, below, places: own };
        let ((alpha, a, Right(a22, first)), (lambda, l)) = (column.split(a), column.of(x));
        if step == Step::Reverse {
            // a ← (a − (A22 + A22ᴴ) l)/λ, and α ← (α − Re aᴴl)/2λ
            let inverse = reciprocal::<T>(lambda);
            column.subtract_product(|place| a22[place - first], l, a);
            a.iter_mut().for_each(|a| *a = scaled(*a, inverse));
            *alpha = T::with_re((alpha.re() - dot(a, l)) * (inverse / two));
        } else {
            // α ← α − 2τλ − Re tᴴl, and a ← a − t λ − (T22 + T22ᴴ) l
            let (tau, t) = column.of(y);
            *alpha = T::with_re(alpha.re() - two * tau * lambda - dot(t, l));
            a.iter_mut().zip(t).for_each(|(a, &t)| *a -= scaled(t, lambda));
            column.subtract_product(|place| y[place], l, a);
        }
    }
    for (row, below) in tree.columns().take_while(|_| !step.is_backward()) {
        let own = places.split_off(..triangle(below)).expect("there is a place for each entry");
        let column = Column { start, below, places: own };
        start += below + 1;
        let (alpha, a, a22) = column.split(a);
        if step == Step::Factor {
            // α ← √α, a ← a/α, and A22 ← A22 − a aᴴ
            if !is_pivot(*alpha) {
                *alpha = T::with_re(alpha.re());
                return Err(row);
            }
            *alpha = T::with_re(Float::sqrt(alpha.re()));
            let inverse = reciprocal::<T>(alpha.re());
            a.iter_mut().for_each(|a| *a = scaled(*a, inverse));
            column.subtract(a22, |i, k| a[i] * a[k].conj());
        } else if step == Step::Forward {
            // α ← α/2λ, a ← (a − l α)/λ, and A22 ← A22 − a lᴴ − l aᴴ
            let (lambda, l) = column.of(x);
            let inverse = reciprocal::<T>(lambda);
            *alpha = T::with_re(alpha.re() * (inverse / two));
            a.iter_mut()
                .zip(l)
                .for_each(|(a, &l)| *a = scaled(*a - scaled(l, alpha.re()), inverse));
            column.subtract(a22, |i, k| a[i] * l[k].conj() + l[i] * a[k].conj());
        } else {
            // α ← α − 2ξη, a ← a − x η − y ξ, and A22 ← A22 − x yᴴ − y xᴴ
            let ((xi, x), (eta, y)) = (column.of(x), column.of(y));
            *alpha = T::with_re(alpha.re() - two * xi * eta);
            for ((a, &x), &y) in a.iter_mut().zip(x).zip(y) {
                *a -= scaled(x, eta) + scaled(y, xi);
            }
            column.subtract(a22, |i, k| x[i] * y[k].conj() + y[i] * x[k].conj());
        }
    }
    Ok(())
}
