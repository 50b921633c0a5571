//! One step on a front of three small square blocks. Level 3 calls would spend most of their time in
//! packing, so here the rows of a block are packed once, and used for all that they take part in.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::forward::left_of_diagonal;
use super::pack::Part;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{MatMut, MatRef, Step, chunks};

/// The largest block. Three panels of it lie on the stack.
pub const MAX_BLOCK: usize = 32;

/// Blocks 11 and 21 of a triangle, and for the one that is written its A22.
#[derive(Clone, Copy)]
pub struct Below<'a, T> {
    pub l11: MatRef<'a, T>,
    pub l21: MatRef<'a, T>,
    pub a11: MatMut<'a, T>,
    pub a21: MatMut<'a, T>,
    pub a22: MatMut<'a, T>,
}

/// All of a step but for that of the diagonal block, which comes before it or, in reverse, after it.
pub fn below<S: Isa, T: Number>(v: Lanes<S, T>, step: Step, front: &Below<T>) {
    let d = front.a11.rows();
    with_columns::<S, T>(3 * d, None, |panels, _| {
        // The reverse step needs all of A21 before it updates A11.
        for is_second in [false, true].into_iter().take(1 + usize::from(step.is_backward())) {
            for rows in chunks(0..d, Lanes::<S, T>::HEIGHT) {
                // A second form takes long to compile, so only real types with fused arithmetic have it.
                let on_rows =
                    if const { S::FUSED && !T::COMPLEX } && rows.len() <= Lanes::<S, T>::WIDTH {
                        on_rows::<S, T, 1>
                    } else {
                        on_rows::<S, T, STRIPS>
                    };
                if is_second || rows.start > 0 {
                    bytemuck::fill_zeroes(panels);
                }
                on_rows(v, (step, is_second), front, rows, panels);
            }
        }
    });
}

fn on_rows<S: Isa, T: Number, const H: usize>(
    v: Lanes<S, T>,
    step: (Step, bool),
    front: &Below<T>,
    rows: Range<usize>,
    panels: &mut [Column<S>],
) {
    compiled!(v, {
        let (Below { l11, l21, a11, a21, a22 }, d) = (*front, front.a11.rows());
        let (x, rest) = panels.split_at_mut(d);
        let ((y, c), own, left) =
            (rest.split_at_mut(d), a21.block(rows.clone(), 0..d), 0..rows.end);
        let triangle = if step.1 { a11 } else { a22 }.block(rows.clone(), left.clone());
        v.pack(triangle.read_only(), Part::Lower, c);
        if !step.1 {
            v.pack(own.read_only(), Part::All, x);
        }
        // Each product is of a panel with a block that is read where it lies.
        let terms = match step {
            (Step::Factor, _) => {
                // A21 ← A21 L11⁻ᴴ, and A22 ← A22 − A21 A21ᴴ
                v.solve_adjoint::<H>(x, &a11.read_only());
                [Some((false, a21.read_only())), None]
            }
            (Step::Forward, _) => {
                // A21 ← (A21 − L21 A11ᴴ) L11⁻ᴴ, and A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
                v.pack(l21.block(rows.clone(), 0..d), Part::All, y);
                left_of_diagonal::<S, T, H>(v, y, x, &[l11, a11.read_only()]);
                [Some((false, l21)), Some((true, a21.read_only()))]
            }
            (_, is_second) => {
                if is_second {
                    // A11 ← A11 − tril(A21ᴴ L21)
                    v.pack_adjoint(a21.block(0..d, rows.clone()).read_only(), y);
                } else {
                    // A21 ← (A21 − (A22 + A22ᴴ) L21) L11⁻¹
                    v.pack_adjoint(a22.block(0..d, rows.clone()).read_only(), y);
                    add_upper_triangle::<S, T, H>(v, rows.start, c, y);
                }
                let (sums, columns) = if is_second { (&mut *c, rows.end) } else { (&mut *x, d) };
                v.update::<H, false>(0, &mut sums[..columns], y, l21);
                if is_second {
                    return v.unpack(c, Part::Lower, triangle);
                }
                v.solve::<H>(0, x, 0..d, &l11);
                return v.unpack(x, Part::All, own);
            }
        };
        v.unpack(x, Part::All, own);
        for (is_y, other) in terms.into_iter().flatten() {
            v.update::<H, true>(0, &mut c[left.clone()], if is_y { y } else { x }, other.t());
        }
        v.unpack(c, Part::Lower, triangle);
    });
}

/// Overwrites the rows of Aᴴ from row `top` with those of T + Tᴴ, given the same rows of T = tril A.
#[inline(always)]
fn add_upper_triangle<S: Isa, T: Number, const H: usize>(
    v: Lanes<S, T>,
    top: usize,
    lower: &[Column<S>],
    adjoint: &mut [Column<S>],
) {
    for (j, (lower, column)) in lower.iter().zip(adjoint).enumerate() {
        for strip in 0..H {
            let upper = 0..(j + 1).saturating_sub(top + strip * Lanes::<S, T>::WIDTH);
            column[strip] = v.add(lower[strip], v.in_lanes(upper, column[strip], v.zero()));
        }
    }
}
