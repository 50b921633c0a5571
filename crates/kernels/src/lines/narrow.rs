//! Narrow bands and small supernodes, one column at a time and where they lie.
//!
//! Below, a column of A is the diagonal entry α and the vector a under it. So too for L, X and Y.

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, is_pivot};
use crate::views::{Action, Front, Step};

/// The diagonal entries of a panel, and then those of its A22.
#[derive(Clone, Copy)]
struct Diagonal<T> {
    front: Front,
    panel: *mut T,
    trailing: *mut T,
}

impl<T> Diagonal<T> {
    #[inline(always)]
    fn at(self, j: usize) -> *mut T {
        match j.checked_sub(self.front.width) {
            None => self.panel.wrapping_add(j * (self.front.ld + 1)),
            Some(k) => self.trailing.wrapping_add(k * (self.front.ld22 + 1)),
        }
    }
}

/// One step on a front. Returns the column whose pivot failed, which stays on the diagonal.
pub fn step<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (step, front): (Step, Front),
    inputs: [&[T]; 2],
    [a, a22]: [&mut [T]; 2],
) -> Option<usize> {
    assert!(front.fits(a.len()) && front.fits_trailing(a22.len()));
    assert!(inputs[..step.inputs()].iter().all(|x| front.fits(x.len())));
    let [a, x, y] = [a.as_mut_ptr(), inputs[0].as_ptr().cast_mut(), inputs[1].as_ptr().cast_mut()]
        .map(|panel| Diagonal { front, panel, trailing: std::ptr::null_mut() });
    let [a, t] = [a, y].map(|panel| Diagonal { trailing: a22.as_mut_ptr(), ..panel });
    let (f, columns) = (Scalars(v), 0..front.width);
    // SAFETY: column j has `under(j)` entries below its diagonal, and each of the next `under(j)`
    // columns reaches at least the same row. The slices hold them all, and only A's are written.
    unsafe {
        match step {
            Step::Factor => compiled!(v, {
                for j in columns {
                    let (r, alpha) = (front.under(j), a.at(j));
                    let (root, inverse) = f.pivot((*alpha).re());
                    *alpha = f.entry(root);
                    if !is_pivot(*alpha) {
                        return Some(j);
                    }
                    // a ← a/√α, and A22 ← A22 − a aᴴ
                    v.subtract(r, alpha.add(1), [], Some(inverse));
                    update(v, a, j, [[alpha, alpha]]);
                }
                None
            }),
            Step::Forward => compiled!(v, {
                for j in columns {
                    let (r, alpha, lambda) = (front.under(j), a.at(j), x.at(j));
                    // α ← α/2λ, and a ← (a − l α)/λ
                    let inverse = f.recip((*lambda).re());
                    *alpha = f.scale_re(*alpha, f.half(inverse));
                    v.subtract(r, alpha.add(1), [(lambda.add(1), *alpha)], Some(inverse));
                    // A22 ← A22 − a lᴴ − l aᴴ
                    update(v, a, j, [[alpha, lambda], [lambda, alpha]]);
                }
                None
            }),
            Step::Reverse => compiled!(v, {
                for j in columns.rev() {
                    let (r, alpha, lambda) = (front.under(j), a.at(j), x.at(j));
                    // a ← (a − (A22 + A22ᴴ) l)/λ
                    let inverse = f.recip((*lambda).re());
                    hermitian_product(v, a, j, lambda, alpha);
                    // α ← (α − Re aᴴl)/2λ. The entries were stored one by one, and are loaded so.
                    let mut sum = f.real_part(*alpha);
                    for i in 1..r + 1 {
                        *alpha.add(i) = f.scale(*alpha.add(i), inverse);
                        sum = f.sub_mul(sum, (*alpha.add(i)).conj(), *lambda.add(i));
                    }
                    *alpha = f.scale_re(sum, f.half(inverse));
                }
                None
            }),
            Step::ForwardTerm => compiled!(v, {
                for j in columns {
                    let (r, alpha, x, y) = (front.under(j), a.at(j), x.at(j), y.at(j));
                    let (xi, eta) = (f.real_part(*x), f.real_part(*y));
                    // α ← α − 2ξη, a ← a − x η − y ξ, and A22 ← A22 − x yᴴ − y xᴴ
                    *alpha = f.sub_mul(f.real_part(*alpha), xi + xi, eta);
                    v.subtract(r, alpha.add(1), [(x.add(1), eta), (y.add(1), xi)], None);
                    update(v, a, j, [[x, y], [y, x]]);
                }
                None
            }),
            Step::ReverseTerm => compiled!(v, {
                for j in columns {
                    let (r, alpha, x, tau) = (front.under(j), a.at(j), x.at(j), t.at(j));
                    let xi = f.real_part(*x);
                    // α ← α − 2τξ − Re tᴴx, and a ← a − t ξ − (T22 + T22ᴴ) x
                    let sum = f.sub_mul(f.real_part(*alpha), f.real_part(*tau), xi + xi);
                    let also = Some((alpha.add(1), [xi]));
                    *alpha = f.real_part(sum + v.minus_dots(r, [tau.add(1)], x.add(1), also)[0]);
                    hermitian_product(v, t, j, x, alpha);
                }
                None
            }),
        }
    }
}

/// A22 ← A22 − Σ x yᴴ, for the A22 of column `j`. Each x and y starts at that column's diagonal.
#[inline(always)]
unsafe fn update<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    a: Diagonal<T>,
    j: usize,
    terms: [[*mut T; 2]; N],
) {
    let r = a.front.under(j);
    for k in 1..r + 1 {
        // SAFETY: the caller vouches for the r + 1 entries of each term, and for the columns.
        unsafe {
            let mut scaled = [(std::ptr::null(), T::zero()); N];
            for (term, [x, y]) in scaled.iter_mut().zip(terms) {
                *term = (x.add(k).cast_const(), (*y.add(k)).conj());
            }
            let column = a.at(j + k);
            if T::COMPLEX {
                *column = Scalars(v).real_part(*column);
            }
            v.subtract(r + 1 - k, column, scaled, None);
        }
    }
}

/// y ← y − (T22 + T22ᴴ) x, for the T22 of column `j`. x and y start at that column's diagonal.
#[inline(always)]
unsafe fn hermitian_product<S: Isa, T: Number>(
    v: Lanes<S, T>,
    t: Diagonal<T>,
    j: usize,
    x: *const T,
    y: *mut T,
) {
    const BLOCK: usize = 4;
    let r = t.front.under(j);
    // SAFETY: the caller vouches for the r + 1 entries of x and y, and for the columns.
    unsafe {
        for k in 1..r % BLOCK + 1 {
            hermitian_columns::<S, T, 1>(v, t, j + k, r + 1 - k, x.add(k), y.add(k));
        }
        for k in (0..r / BLOCK).map(|block| r % BLOCK + 1 + block * BLOCK) {
            hermitian_columns::<S, T, BLOCK>(v, t, j + k, r + 1 - k, x.add(k), y.add(k));
        }
    }
}

/// The terms of that from `N` columns, of which the first has `len` entries, as x and y do.
#[inline(always)]
unsafe fn hermitian_columns<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    t: Diagonal<T>,
    first: usize,
    len: usize,
    x: *const T,
    y: *mut T,
) {
    let (f, mut below, mut weights) = (Scalars(v), [x; N], [T::zero(); N]);
    // SAFETY: column k has its diagonal at row k of these, and reaches the last.
    unsafe {
        unroll!(k in 0..N => {
            (below[k], weights[k]) = (t.at(first + k).add(N - k).cast_const(), *x.add(k));
        });
        let mut sums = v.minus_dots(len - N, below, x.add(N), Some((y.add(N), weights)));
        unroll!(k in 0..N => {
            let entry = |i: usize| *below[k].sub(N - i);
            sums[k] = f.sub_mul(sums[k], f.real_part(entry(k)) + f.real_part(entry(k)), weights[k]);
            for i in k + 1..N {
                sums[k] = f.sub_mul(sums[k], entry(i).conj(), weights[i]);
                sums[i] = f.sub_mul(sums[i], entry(i), weights[k]);
            }
            *y.add(k) = *y.add(k) + sums[k];
        });
    }
}

/// Applies the panel `a` to one vector, which has an entry for each of its rows.
pub fn act<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (action, front): (Action, Front),
    a: &[T],
    x: &mut [T],
) {
    assert!(front.fits(a.len()) && x.len() == front.height());
    let (f, a, x) = (Scalars(v), a.as_ptr(), x.as_mut_ptr());
    compiled!(v, {
        for k in 0..front.width {
            let j = if action.is_backward() { front.width - 1 - k } else { k };
            // SAFETY: column j and x both have r entries after the j-th.
            unsafe {
                let (r, a, x) = (front.under(j), a.add(j * (front.ld + 1)), x.add(j));
                let (alpha, a, rest) = ((*a).re(), a.add(1), x.add(1));
                match action {
                    Action::Solve => {
                        *x = f.scale(*x, f.recip(alpha));
                        v.subtract(r, rest, [(a, *x)], None);
                    }
                    Action::SolveAdjoint => {
                        *x = f.scale(*x + v.minus_dots(r, [a], rest, None)[0], f.recip(alpha));
                    }
                    Action::Multiply => {
                        v.subtract(r, rest, [(a, -*x)], None);
                        *x = f.scale(*x, alpha);
                    }
                    Action::MultiplyAdjoint => {
                        *x = f.scale(*x, alpha) - v.minus_dots(r, [a], rest, None)[0];
                    }
                }
            }
        }
    });
}

/// A ← A − P(x yᴴ) on the panel, for vectors that have an entry for each of its rows.
pub fn outer<S: Isa, T: Number>(v: Lanes<S, T>, front: Front, [x, y]: [&[T]; 2], a: &mut [T]) {
    assert!(front.fits(a.len()) && x.len() == front.height() && y.len() == front.height());
    let (f, a) = (Scalars(v), a.as_mut_ptr());
    compiled!(v, {
        for j in 0..front.width {
            // SAFETY: column j and x both have `under(j)` entries after the j-th.
            unsafe {
                let (alpha, s) = (a.add(j * (front.ld + 1)), y[j].conj());
                *alpha = f.real_part(f.sub_mul(f.real_part(*alpha), x[j], s));
                v.subtract(front.under(j), alpha.add(1), [(x.as_ptr().add(j + 1), s)], None);
            }
        }
    });
}
