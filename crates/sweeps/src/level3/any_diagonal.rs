//! Solves with a triangle that is no factor: its diagonal may be taken as ones, or may be complex.
//!
//! The kernels read a real diagonal. So the triangle is halved until a diagonal block is small, and
//! that is copied with a real diagonal.

use choldiff_kernels::{Diagonal, Shape, Term, TriangleMask};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::{One, Zero};

use super::{Passes, Workspace};
use crate::Scalar;

/// The order of a block that is copied to the stack.
const BLOCK: usize = 32;

/// Whether some diagonal entry has an imaginary part that counts.
#[inline]
pub(super) fn has_phases<T: Scalar>(a: Term<T>) -> bool {
    a.diagonal == Diagonal::Any && a.view.diag().iter().any(|d| !d.im().is_zero())
}

/// The entries of a triangle that are read from its array.
pub(crate) fn stored_entries<T>(a: Term<T>) -> TriangleMask {
    let has_diagonal = matches!(a.diagonal, Diagonal::Real | Diagonal::Any);
    let lower = if has_diagonal { TriangleMask::LOWER } else { TriangleMask::STRICTLY_LOWER };
    if a.shape == Shape::Lower { lower } else { lower.t() }
}

impl Workspace {
    /// Y ← A⁻¹X, or without X, Y ← A⁻¹Y. A zero on the diagonal gives infinities or NaN.
    #[inline]
    pub fn solve_any<T: Scalar>(
        &mut self,
        a: Term<T>,
        x: Option<ArrayView2<T>>,
        mut y: ArrayViewMut2<T>,
    ) {
        if a.diagonal != Diagonal::Unit && !has_phases(a) {
            return self.solve_from(a, x, y);
        }
        x.into_iter().for_each(|x| Passes::copy_all(x, y.view_mut()));
        self.by_diagonal_blocks(a, y);
    }

    fn by_diagonal_blocks<T: Scalar>(&mut self, a: Term<T>, b: ArrayViewMut2<T>) {
        let n = b.nrows();
        if n <= BLOCK {
            return self.with_real_diagonal(a, b);
        }
        let half = (n / 2).next_multiple_of(BLOCK);
        let (top, bottom) = b.split_at(Axis(0), half);
        let mut halves = [(0..half, top), (half..n, bottom)];
        if a.shape == Shape::Upper {
            halves.reverse();
        }
        let [(first, mut b1), (second, mut b2)] = halves;
        let block = |rows, columns| a.block(rows, columns).expect("it is within the triangle");
        // B1 ← A11⁻¹ B1, and B2 ← A22⁻¹ (B2 − A21 B1)
        self.by_diagonal_blocks(block(&first, &first), b1.view_mut());
        self.add(-T::Real::one(), block(&second, &first), Term::full(b1.view()), b2.view_mut());
        self.by_diagonal_blocks(block(&second, &second), b2);
    }

    /// Each equation is multiplied by the number of modulus 1 that makes its diagonal entry real.
    #[inline(never)]
    fn with_real_diagonal<T: Scalar>(&mut self, a: Term<T>, mut b: ArrayViewMut2<T>) {
        let (n, mut space) = (b.nrows(), [T::zero(); BLOCK * BLOCK]);
        let shape = (n, n).set_f(choldiff_blas::is_column_major(&a.view));
        let mut copy = ArrayViewMut2::from_shape(shape, &mut space).expect("the block is small");
        self.kernels.copy((One::one(), false), a.view, copy.view_mut(), stored_entries(a));
        for i in 0..n {
            let d = copy[(i, i)];
            if a.diagonal == Diagonal::Unit {
                copy[(i, i)] = T::one();
            } else if !d.im().is_zero() {
                let phase = T::from_parts(d.re() / d.abs(), -d.im() / d.abs());
                let row = if a.shape == Shape::Lower { 0..i + 1 } else { i..n };
                row.for_each(|j| copy[(i, j)] *= phase);
                b.row_mut(i).mapv_inplace(|x| x * if a.conj { phase.conj() } else { phase });
            }
        }
        self.solve(Term { shape: a.shape, ..Term::full(copy.view()) }.conj_if(a.conj), b);
    }
}
