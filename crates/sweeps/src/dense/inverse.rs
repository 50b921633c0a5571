//! The inverse of a lower triangle, in n³/3 flops.

use choldiff_kernels::{Diagonal, Term};
use ndarray::ArrayViewMut2;

use crate::Scalar;
use crate::level3::{Workspace, partition};

/// Overwrites a lower triangle with its inverse.
pub fn invert<T: Scalar>(w: &mut Workspace, diagonal: Diagonal, a: ArrayViewMut2<T>) {
    /// The largest order that is inverted entry by entry.
    const SMALL: usize = 16;
    let n = a.nrows();
    if n <= SMALL {
        return invert_small(diagonal, a);
    }
    let (a11, mut a21, a22) = partition(a, &(0..(n / 2).next_multiple_of(SMALL)));
    // A21 ← −A22⁻¹ A21 A11⁻¹
    let [l11, l22] = [a11.view(), a22.view()].map(|a| Term::lower(a).with_diagonal(diagonal));
    w.solve_any(l11.adjoint().conj_if(true), None, a21.view_mut().reversed_axes());
    w.solve_any(l22, None, a21.view_mut());
    a21.mapv_inplace(|x| -x);
    invert(w, diagonal, a11);
    invert(w, diagonal, a22);
}

fn invert_small<T: Scalar>(diagonal: Diagonal, mut a: ArrayViewMut2<T>) {
    let (n, is_unit) = (a.nrows(), diagonal == Diagonal::Unit);
    for j in (0..n).rev() {
        if !is_unit {
            a[(j, j)] = a[(j, j)].recip();
        }
        // X_ij = −X_jj Σ X_ik A_kj, over j < k ≤ i
        for i in (j + 1..n).rev() {
            let on_diagonal = |k: usize| if is_unit { T::one() } else { a[(k, k)] };
            let sum =
                (j + 1..i).fold(on_diagonal(i) * a[(i, j)], |sum, k| sum + a[(i, k)] * a[(k, j)]);
            a[(i, j)] = -sum * on_diagonal(j);
        }
    }
}
