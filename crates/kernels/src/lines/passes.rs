//! Passes over a mask of a matrix that treat each entry by itself.

use num_traits::{Float, One};

use crate::vectors::hint::not_before;
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars, Vector};
use crate::views::{MatMut, MatRef, TriangleMask, chunks, tile_side};

/// Whether `mask` of A holds no NaN and no infinity.
pub fn is_finite<S: Isa, T: Number>(v: Lanes<S, T>, a: &MatRef<T>, mask: TriangleMask) -> bool {
    let (a, mask) = if a.has_columns() { (*a, mask) } else { (a.t(), mask.t()) };
    let rows = move |j: usize| mask.rows(0..a.rows(), j..j + 1);
    if !a.has_columns() {
        return (0..a.cols()).all(|j| rows(j).all(|i| a.get(i, j).is_finite()));
    }
    compiled!(v, {
        // Bits are compared, as arithmetic on infinity would raise an exception.
        let (simd, exponent, mut most) = (v.simd, v.splat(Float::infinity()), v.zero());
        for j in 0..a.cols() {
            v.along(
                rows(j),
                #[inline(always)]
                |i, lanes| {
                    // SAFETY: the lanes are among the rows of A, which are adjacent.
                    let x = unsafe { v.load(a.address(i, j), lanes) };
                    most = simd.max_u32s(most, simd.and_u32s(x, exponent));
                },
            );
        }
        (0..Lanes::<S, T>::WIDTH).fold(true, |all, lane| all & v.lane(&most, lane).is_finite())
    })
}

/// B ← `weight` A in `mask`, conjugated if `conj`. The two may be the same entries.
pub fn copy<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (weight, conj): (T::Real, bool),
    a: &MatRef<T>,
    b: &MatMut<T>,
    mask: TriangleMask,
) {
    let (a, b, mask) = if a.has_columns() { (*a, *b, mask) } else { (a.t(), b.t(), mask.t()) };
    let rows = move |j: usize| mask.rows(0..a.rows(), j..j + 1);
    if a.has_columns() && b.has_columns() {
        compiled!(v, {
            for j in 0..a.cols() {
                // SAFETY: the lanes are among the rows of both, which are adjacent.
                v.along(
                    rows(j),
                    #[inline(always)]
                    |i, lanes| unsafe {
                        let x = v.load(a.address(i, j), lanes.clone());
                        v.store(b.address(i, j), lanes, weighted(v, (weight, conj), x));
                    },
                );
            }
        });
    } else if a.has_columns() && b.t().has_columns() {
        compiled!(v, by_squares(v, (weight, conj), a, b, mask));
    } else {
        for (i, j) in (0..a.cols()).flat_map(|j| rows(j).map(move |i| (i, j))) {
            let x = if conj { a.get(i, j).conj() } else { a.get(i, j) };
            b.set(i, j, if weight.is_one() { x } else { Scalars(v).scale(x, not_before(weight)) });
        }
    }
}

#[inline(always)]
fn weighted<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (weight, conj): (T::Real, bool),
    x: Vector<S>,
) -> Vector<S> {
    v.conj_if(conj, if weight.is_one() { x } else { v.mul(x, v.splat(not_before(weight))) })
}

/// From the columns of A to the rows of B, by squares that are transposed in registers.
#[inline(always)]
fn by_squares<S: Isa, T: Number>(
    v: Lanes<S, T>,
    how: (T::Real, bool),
    a: MatRef<T>,
    b: MatMut<T>,
    mask: TriangleMask,
) {
    /// So many columns, and as many rows of B, are few enough pages for the TLB.
    const BLOCK: usize = 64;
    let w = Lanes::<S, T>::WIDTH;
    for block in chunks(0..a.cols(), BLOCK) {
        for rows in chunks(0..a.rows(), w) {
            // The columns in which any of the rows has an entry, and the squares in which all do.
            let reach = |rows| mask.t().rows(block.clone(), rows);
            let (any, top) = (reach(rows.clone()), reach(rows.start..rows.start + 1));
            let start = reach(rows.end - 1..rows.end).start.next_multiple_of(w).min(any.end);
            let end = if rows.len() == w { (top.end / w * w).max(start) } else { start };
            for j in (start..end).step_by(w) {
                // SAFETY: the whole square exists, and A's rows are adjacent, as B's columns are.
                unsafe { square(v, how, a, b, [rows.start, j]) };
            }
            for cols in chunks(any.start..start, w).chain(chunks(end..any.end, w)) {
                let (i, j, mut x) = (rows.start, cols.start, [v.zero(); MAX_WIDTH]);
                let mask = mask.from([i, j]);
                unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
                    if k < cols.len() {
                        let lanes = Some(mask.rows(0..rows.len(), k..k + 1));
                        // SAFETY: the column exists, and the lanes are among its adjacent rows.
                        x[k] = weighted(v, how, unsafe { v.load(a.address(i, j + k), lanes) });
                    }
                });
                v.transpose(&mut x);
                unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
                    if k < rows.len() {
                        let lanes = Some(mask.t().rows(0..cols.len(), k..k + 1));
                        // SAFETY: the row exists, and the lanes are among its adjacent columns.
                        unsafe { v.store(b.address(i + k, j), lanes, x[k]) };
                    }
                });
            }
        }
    }
}

/// B ← A for two whole tiles, one stored by columns and the other by rows.
pub fn transpose_tile<S: Isa, T: Number>(v: Lanes<S, T>, a: MatRef<T>, b: MatMut<T>) {
    let (a, b) = if a.has_columns() { (a, b) } else { (a.t(), b.t()) };
    compiled!(v, {
        let side = const { tile_side::<T>() };
        assert!([a.rows(), a.cols(), b.rows(), b.cols()] == [side; 4]);
        assert!(a.has_columns() && b.t().has_columns());
        for j in (0..side).step_by(Lanes::<S, T>::WIDTH) {
            for i in (0..side).step_by(Lanes::<S, T>::WIDTH) {
                // SAFETY: a side is whole registers, and the layouts have been checked.
                unsafe { square(v, (One::one(), false), a, b, [i, j]) };
            }
        }
    });
}

/// Copies the square at (i, j), whose side is a register.
///
/// # Safety
///
/// It must be within both. A's rows must be adjacent, and B's columns.
#[inline(always)]
unsafe fn square<S: Isa, T: Number>(
    v: Lanes<S, T>,
    how: (T::Real, bool),
    a: MatRef<T>,
    b: MatMut<T>,
    [i, j]: [usize; 2],
) {
    let mut x = [v.zero(); MAX_WIDTH];
    unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
        // SAFETY: the caller vouches for this column.
        x[k] = weighted(v, how, unsafe { v.load(a.address(i, j + k), None) });
    });
    v.transpose(&mut x);
    unroll!(k in 0..Lanes::<S, T>::WIDTH, up to 16 => {
        // SAFETY: the caller vouches that this row of the square is inside B.
        unsafe { v.store(b.address(i + k, j), None, x[k]) };
    });
}
