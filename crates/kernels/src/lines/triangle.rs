//! Passes that own a whole square, and so move whole vectors. Masked stores cost more, and stall
//! the loads that follow them.

use crate::vectors::{Isa, Lanes, MAX_WIDTH, Number};
use crate::views::{MatMut, MatRef, TriangleMask, chunks, overlap};

/// Writes `weight` times `mask` of the square A, and zeros around it, as a column-major matrix.
///
/// # Safety
///
/// `to` must have space for that, and for [`MAX_WIDTH`] more entries.
pub unsafe fn write_triangle<S: Isa, T: Number>(
    v: Lanes<S, T>,
    weight: T::Real,
    a: &MatRef<T>,
    mask: TriangleMask,
    to: *mut T,
) {
    assert!(a.has_columns() && a.rows() == a.cols());
    compiled!(v, {
        let (a, n, w, weight) = (*a, a.rows(), Lanes::<S, T>::WIDTH, v.splat(weight));
        for rows in chunks(0..n, w).rev() {
            let (i, cols) = (rows.start, mask.t().rows(0..n, rows.clone()));
            // The columns in which the strip is whole.
            let whole =
                overlap(mask.t().rows(0..n, i..i + 1), mask.t().rows(0..n, rows.end - 1..rows.end));
            let whole =
                if rows.len() == w && !whole.is_empty() { whole } else { cols.start..cols.start };
            // SAFETY: the lanes are among the rows of A, which are adjacent. What is stored past the
            // end of a column is in the spare space, or in rows that are written later.
            unsafe {
                for j in 0..n {
                    let x = if whole.contains(&j) {
                        v.load(a.address(i, j), None)
                    } else if cols.contains(&j) {
                        v.load(
                            a.address(i, j),
                            Some(mask.from([i, 0]).rows(0..rows.len(), j..j + 1)),
                        )
                    } else {
                        v.zero()
                    };
                    v.store(to.add(j * n + i), None, v.mul(x, weight));
                }
            }
        }
    });
}

/// Writes the adjoint of what is below the diagonal above it.
pub fn mirror<S: Isa, T: Number>(v: Lanes<S, T>, a: &MatMut<T>) {
    /// So many columns, and as many rows of their mirror image, are few enough pages for the TLB.
    const BLOCK: usize = 64;
    let (a, n, w) = (*a, a.rows(), Lanes::<S, T>::WIDTH);
    assert!(n == a.cols());
    let by_columns = a.has_columns();
    if n < w || !(by_columns || a.t().has_columns()) {
        return (0..n).for_each(|i| (0..i).for_each(|j| a.set(j, i, a.get(i, j).conj())));
    }
    compiled!(v, {
        // In `lines`, the source is below the diagonal if those are A's columns, and else above it.
        let (lines, last) = (if by_columns { a } else { a.t() }, n - w);
        let start = |square: usize| last.min(square * w);
        let count = n.div_ceil(w);
        // The last square overlaps the one before it. Where it is beside another and crosses the
        // diagonal, what it takes from beyond has been mirrored already, and goes back unchanged.
        for k in (0..count).map(start) {
            // SAFETY: the square is inside the matrix.
            unsafe { square::<S, T, true>(v, lines, by_columns, [k, k]) };
        }
        for left in (0..count).step_by(BLOCK / w) {
            for i in left + 1..count {
                for j in left..i.min(left + BLOCK / w) {
                    let from = if by_columns { [start(i), start(j)] } else { [start(j), start(i)] };
                    // SAFETY: no start is past `last`, so the square and its image are inside.
                    unsafe { square::<S, T, false>(v, lines, by_columns, from) };
                }
            }
        }
    });
}

/// Writes the adjoint of the square at (i, j) at (j, i). On the diagonal, that is only above it if
/// `upwards`, and else only below it.
///
/// # Safety
///
/// Both squares must be inside A, whose rows must be adjacent.
#[inline(always)]
unsafe fn square<S: Isa, T: Number, const DIAGONAL: bool>(
    v: Lanes<S, T>,
    a: MatMut<T>,
    upwards: bool,
    [i, j]: [usize; 2],
) {
    let mut x = [v.zero(); MAX_WIDTH];
    unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
        // SAFETY: the caller vouches that the square at (i, j) is inside A.
        x[k] = unsafe { v.load(a.address(i, j + k), None) };
    });
    let given = x;
    v.transpose(&mut x);
    unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
        let mut y = v.conj(x[k]);
        if DIAGONAL {
            y = v.in_lanes(if upwards { 0..k } else { k + 1..MAX_WIDTH }, y, given[k]);
        }
        // SAFETY: the caller vouches that the square at (j, i) is inside A.
        unsafe { v.store(a.address(j, i + k), None, y) };
    });
}
