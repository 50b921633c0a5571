//! What a distributed triangle does to vectors, from the PBLAS.
//!
//! They have no product that writes one triangle, and they read the imaginary part of a diagonal. So each
//! operation takes one panel at a time, and works on a copy of its diagonal block. Blocks 1 and 2 of the vectors are
//! the panel's rows and those below it.

use std::ffi::c_int;
use std::ops::Range;

use choldiff_blas::Op::{self, Adjoint, Plain};
use choldiff_blas::{Uplo, as_lower};
use choldiff_sweeps::rules::Triangles;
use choldiff_sweeps::{Passes, Result, add_triangle, scale_diagonal, steps, workspace};
use ndarray::{ArrayViewMut2, ShapeBuilder};
use num_traits::One;

use crate::Scalar;
use crate::descriptor::{Descriptor, Place};
use crate::operand::Operand;

/// The memory for those operations, and the shape of their operands.
pub struct Pblas<T> {
    place: Place,
    uplo: Uplo,
    n: usize,
    nb: usize,
    /// The number of vectors.
    pub columns: usize,
    square: Vec<T>,
}

fn letter(op: Op) -> u8 {
    if op == Plain { b'N' } else { b'C' }
}

impl<T: Scalar> Pblas<T> {
    /// For triangles of order `n`, in blocks of order `nb`.
    ///
    /// # Safety
    ///
    /// Every operand that it is later given has been checked as such a triangle, or as `columns` vectors. Its
    /// array is as its descriptor says, and one that is written overlaps no other.
    pub unsafe fn new(place: Place, uplo: Uplo, n: usize, nb: usize) -> Result<Self> {
        Ok(Self { place, uplo, n, nb, columns: 0, square: workspace(nb.min(n).pow(2))? })
    }

    /// What must be done to a stored block to get op of that block of L.
    fn stored(&self, op: Op) -> Op {
        if self.uplo == Uplo::Lower { op } else { op.flipped() }
    }

    /// The stored block that is L21, or its adjoint.
    fn below(&self, a: Operand<T>, panel: &Range<usize>) -> Operand<T> {
        if self.uplo == Uplo::Lower {
            a.from(panel.end, panel.start)
        } else {
            a.from(panel.start, panel.end)
        }
    }

    /// A square of zeros, on the process that holds a diagonal block of `a`.
    fn zeros(&mut self, a: Operand<T>, panel: &Range<usize>) -> Operand<T> {
        let (order, owner) =
            (panel.len() as c_int, a.from(panel.start, panel.start).owner(self.place));
        self.square.fill(T::zero());
        let descriptor = Descriptor::new(self.place, [order; 2], order, owner);
        Operand { data: self.square.as_mut_ptr(), first: [1; 2], descriptor }
    }

    /// That square, turned so that the stored triangle is the lower one.
    fn square(&mut self, panel: &Range<usize>) -> ArrayViewMut2<'_, T> {
        let square = ArrayViewMut2::from_shape([panel.len(); 2].f(), &mut self.square);
        as_lower(self.uplo, square.expect("it is that long"))
    }

    /// A copy of a diagonal block, with a real diagonal, and zeros in the other triangle.
    fn diagonal(&mut self, a: Operand<T>, panel: &Range<usize>) -> Operand<T> {
        let copy = self.zeros(a, panel);
        // SAFETY: by the contract of `new`, it is a triangle that may be read.
        let a = unsafe { a.local(self.place, self.uplo, self.n as c_int).shared() };
        if let Some(own) = a.diagonal(panel) {
            Passes::copy_trapezoid(One::one(), own, self.square(panel));
        }
        Operand { data: self.square.as_mut_ptr(), ..copy }
    }

    /// C ← C + α op(A) op(B), where C is m×n, and op(A) has k columns.
    fn gemm(&self, alpha: T, ops: [Op; 2], sizes: [usize; 3], [a, b, c]: [Operand<T>; 3]) {
        let ([op_a, op_b], [m, n, k]) = (ops.map(letter), sizes.map(|size| size as c_int));
        if !sizes.contains(&0) {
            // SAFETY: each is a block of a checked operand, or the square. Only C is written, and overlaps neither.
            #[rustfmt::skip]
            unsafe {
                T::GEMM(
                    &op_a, &op_b, &m, &n, &k, &alpha,
                    a.data, &a.first[0], &a.first[1], &a.descriptor,
                    b.data, &b.first[0], &b.first[1], &b.descriptor, &T::one(),
                    c.data, &c.first[0], &c.first[1], &c.descriptor,
                );
            };
        }
    }

    /// Y2 ← Y2 + α A21 X1, or Y1 ← Y1 + α A21ᴴ X2.
    fn multiply_below(&self, alpha: T, op: Op, [a, x, y]: [Operand<T>; 3], panel: &Range<usize>) {
        let [from, to] = if op == Plain {
            [panel.clone(), panel.end..self.n]
        } else {
            [panel.end..self.n, panel.clone()]
        };
        let operands = [self.below(a, panel), x.from(from.start, 0), y.from(to.start, 0)];
        self.gemm(alpha, [self.stored(op), Plain], [to.len(), self.columns, from.len()], operands);
    }

    /// B1 ← op(L11)⁻¹B1.
    fn solve_diagonal(&mut self, op: Op, l: Operand<T>, b: Operand<T>, panel: &Range<usize>) {
        if self.columns == 0 {
            return;
        }
        let (l11, b1) = (self.diagonal(l, panel), b.from(panel.start, 0));
        let (uplo, op) =
            (if self.uplo == Uplo::Lower { b'L' } else { b'U' }, letter(self.stored(op)));
        // SAFETY: the first is the square, and the second a block of a checked operand that may be written.
        #[rustfmt::skip]
        unsafe {
            T::TRSM(
                &b'L', &uplo, &op, &b'N', &(panel.len() as c_int), &(self.columns as c_int), &T::one(),
                l11.data, &1, &1, &l11.descriptor,
                b1.data, &b1.first[0], &b1.first[1], &b1.descriptor,
            );
        };
    }

    /// Y ← Y + α op(A) X.
    pub fn multiply(&mut self, alpha: T, op: Op, [a, x, y]: [Operand<T>; 3]) {
        for panel in steps(self.n, self.nb) {
            let operands =
                [self.diagonal(a, &panel), x.from(panel.start, 0), y.from(panel.start, 0)];
            self.gemm(
                alpha,
                [self.stored(op), Plain],
                [panel.len(), self.columns, panel.len()],
                operands,
            );
            self.multiply_below(alpha, op, [a, x, y], &panel);
        }
    }
}

impl<T: Scalar> Triangles for Pblas<T> {
    type Read<'a> = Operand<T>;
    type Written<'a> = Operand<T>;

    fn read<'a>(b: &'a Self::Written<'_>) -> Self::Read<'a> {
        *b
    }

    fn solve(&mut self, op: Op, l: Operand<T>, &mut b: &mut Operand<T>) {
        for panel in steps(self.n, self.nb).filter(|_| op == Plain) {
            // B1 ← L11⁻¹B1, and B2 ← B2 − L21 B1
            self.solve_diagonal(op, l, b, &panel);
            self.multiply_below(-T::one(), op, [l, b, b], &panel);
        }
        for panel in steps(self.n, self.nb).rev().filter(|_| op == Adjoint) {
            // B1 ← L11⁻ᴴ(B1 − L21ᴴ B2)
            self.multiply_below(-T::one(), op, [l, b, b], &panel);
            self.solve_diagonal(op, l, b, &panel);
        }
    }

    fn subtract_product(&mut self, op: Op, a: Operand<T>, x: Operand<T>, y: &mut Operand<T>) {
        self.multiply(-T::one(), op, [a, x, *y]);
    }

    fn subtract_outer(&mut self, x: Operand<T>, y: Operand<T>, &mut a: &mut Operand<T>) {
        for panel in steps(self.n, self.nb) {
            // A11 ← A11 − tril(X1 Y1ᴴ), and A21 ← A21 − X2 Y1ᴴ. Upper storage has their adjoints.
            for (rows, to) in
                [(panel.clone(), self.zeros(a, &panel)), (panel.end..self.n, self.below(a, &panel))]
            {
                let mut sides =
                    [(x.from(rows.start, 0), rows.len()), (y.from(panel.start, 0), panel.len())];
                if self.uplo == Uplo::Upper {
                    sides.reverse();
                }
                let [(left, m), (right, n)] = sides;
                self.gemm(-T::one(), [Plain, Adjoint], [m, n, self.columns], [left, right, to]);
            }
            // SAFETY: by the contract of `new`, it is a triangle that may be written.
            let mut a = unsafe { a.local(self.place, self.uplo, self.n as c_int).exclusive() };
            if let Some(mut a11) = a.diagonal_mut(&panel) {
                add_triangle(self.square(&panel).view(), a11.view_mut());
                scale_diagonal(&mut a11, One::one());
            }
        }
    }
}
