//! The sweeps, one distribution block at a time.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_sweeps::{Method, Routine};
use num_traits::{Float, One};

use crate::Scalar;
use crate::block::{Block, BlockMut};
use crate::pblas::{gemm, hemm, her2k, tradd, trsm};

/// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
pub fn forward<T: Scalar>(l: Block<T>, mut a: BlockMut<T>) {
    let [room, spare] = &mut [Vec::new(), Vec::new()];
    for panel in l.panels() {
        let ([l11, l21, _], [mut a11, mut a21, mut a22]) =
            (l.partition(&panel), a.partition(&panel));
        let l11 = triangle(l11, a11.view(), room);

        serial(Routine::Forward, l11.view(), &mut a11);
        // A21 ← A21 − L21 A11ᴴ
        gemm([Plain, Adjoint], l21, triangle(a11.view(), a11.view(), spare).view(), &mut a21);
        // A21 ← A21 L11⁻ᴴ
        trsm(Adjoint, l11.view(), &mut a21);
        // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
        her2k(a21.view(), l21, &mut a22);
    }
}

/// Overwrites the lower triangle of `a`, which holds L̄, with T.
pub fn reverse<T: Scalar>(l: Block<T>, mut a: BlockMut<T>) {
    let ([room, spare], two) = (&mut [Vec::new(), Vec::new()], T::Real::one() + One::one());
    // PxHEMM is slow on a grid wider than it is tall. There each panel passes its terms to the
    // left once it is done, in the paper's order, and need not gather them from the right.
    let [tall, wide] = l.turned(l.place.shape);
    let gathers = wide <= tall;
    for panel in l.panels().rev() {
        let ([l11, l21, _], [mut a11, mut a21, a22]) = (l.partition(&panel), a.partition(&panel));
        let (l11, mut product) =
            (triangle(l11, a11.view(), room), BlockMut::beside(a11.view(), spare));

        if gathers {
            // A21 ← A21 − (A22 + A22ᴴ) L21
            hemm(a22.view(), l21, &mut a21);
        }
        // A21 ← A21 L11⁻¹
        trsm(Plain, l11.view(), &mut a21);
        // A11 ← A11 − tril(A21ᴴ L21)
        gemm([Adjoint, Plain], a21.view(), l21, &mut product);
        tradd(product.view(), &mut a11);
        serial(Routine::Reverse, l11.view(), &mut a11);
        // `hemm` counts the diagonal once, so that stays doubled until the end.
        scale_diagonal(&mut a11, two);
        if !gathers {
            let ([l10, l20, ..], [mut a10, mut a20, a11, a21]) = (l.up_to(&panel), a.up_to(&panel));
            // A20 ← A20 − A21 L10
            gemm([Plain, Plain], a21.view(), l10, &mut a20);
            // A10 ← A10 − A21ᴴ L20 − (A11 + A11ᴴ) L10
            gemm([Adjoint, Plain], a21.view(), l20, &mut a10);
            hemm(a11.view(), l10, &mut a10);
        }
    }
    for panel in l.panels() {
        scale_diagonal(&mut a.partition(&panel)[0], Float::recip(two));
    }
}

/// The triangle of a diagonal block, with zeros above it and a real diagonal, on the owner of `like`.
fn triangle<'a, T: Scalar>(a: Block<T>, like: Block<T>, room: &'a mut Vec<T>) -> BlockMut<'a, T> {
    let mut copy = BlockMut::beside(like, room);
    tradd(a, &mut copy);
    scale_diagonal(&mut copy, One::one());
    copy
}

/// Also drops the imaginary part.
fn scale_diagonal<T: Scalar>(a: &mut BlockMut<T>, by: T::Real) {
    if let Some(mut a) = a.local() {
        choldiff_sweeps::scale_diagonal(&mut a, by);
    }
}

/// Sweeps a diagonal block on the process that owns it.
fn serial<T: Scalar>(routine: Routine, l: Block<T>, a: &mut BlockMut<T>) {
    if let Some((l, a)) = l.local().zip(a.local()) {
        choldiff_sweeps::sweep(routine, Method::Automatic, None, l, a).expect("the blocks conform");
    }
}
