//! Copies between a matrix with any strides and a panel.

use super::columns::Column;
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars, Vector};
use crate::views::{MatMut, MatRef};

/// The entries of a block of rows that are copied. The others are not touched.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    All,
    /// The rows are from a lower triangle, and the last ends on the diagonal.
    Lower,
}

impl<S: Isa, T: Number> Lanes<S, T> {
    /// Copies `part` of `from` to the start of `panel`, which is `H` strips high. Spare lanes of
    /// a copied vector become zero, and so does the imaginary part of a triangle's diagonal.
    #[inline(always)]
    pub fn pack<const H: usize>(self, from: MatRef<T>, part: Part, panel: &mut [Column<S, H>]) {
        self.copy(&from, part, panel);
        if T::COMPLEX && part == Part::Lower {
            for (i, column) in panel[from.cols() - from.rows()..from.cols()].iter_mut().enumerate()
            {
                let d = &mut bytemuck::cast_slice_mut::<_, T>(column)[i];
                *d = Scalars(self).real_part(*d);
            }
        }
    }

    /// Copies the start of `panel` to `part` of `to`.
    #[inline(always)]
    pub fn unpack(self, panel: &mut [Column<S>], part: Part, to: MatMut<T>) {
        self.copy(&to, part, panel);
    }

    /// Copies the conjugate transpose of `from` to the start of `panel`.
    #[inline(always)]
    pub fn pack_adjoint(self, from: MatRef<T>, panel: &mut [Column<S>]) {
        self.pack(from.t(), Part::All, panel);
        self.conjugate(&mut panel[..from.rows()]);
    }

    #[inline(always)]
    pub fn conjugate<const H: usize>(self, panel: &mut [Column<S, H>]) {
        if T::COMPLEX {
            for x in panel.as_flattened_mut() {
                *x = self.conj(*x);
            }
        }
    }

    /// Copies to a writable matrix, or from one that is not.
    #[inline(never)]
    fn copy<const OUT: bool, const H: usize>(
        self,
        a: &MatRef<T, OUT>,
        part: Part,
        panel: &mut [Column<S, H>],
    ) {
        let (m, n, w) = (a.rows(), a.cols(), Self::WIDTH);
        // The column in which the top row ends.
        let diagonal = if part == Part::Lower { n - m } else { n };
        assert!(m <= H * w && diagonal <= n && (part == Part::All || diagonal % w == 0));
        let panel = &mut panel[..n];
        match a.strides() {
            [1, _] => compiled!(self, self.by_columns(*a, diagonal, panel)),
            [_, 1] => compiled!(self, self.by_rows(*a, diagonal, panel)),
            _ => self.by_entries(*a, diagonal, panel),
        }
    }

    #[inline(always)]
    fn by_columns<const OUT: bool, const H: usize>(
        self,
        a: MatRef<T, OUT>,
        diagonal: usize,
        panel: &mut [Column<S, H>],
    ) {
        let (m, w) = (a.rows(), Self::WIDTH);
        let whole = if m == H * w { diagonal } else { 0 };
        for (j, column) in panel[..whole].iter_mut().enumerate() {
            for (strip, x) in column.iter_mut().enumerate() {
                // SAFETY: all the panel's rows exist, and they are adjacent.
                unsafe { self.transfer::<OUT>(a.address(0, j).add(strip * w), None, x) };
            }
        }
        for strip in 0..m.div_ceil(w).min(H) {
            let (top, end) = (strip * w, panel.len().min(diagonal + (strip + 1) * w));
            // Up to this column the strip is full.
            let full = if top + w <= m { end.min(diagonal + top + 1) } else { whole };
            for (j, column) in (whole..).zip(&mut panel[whole..full]) {
                // SAFETY: all the strip's rows exist, and they are adjacent.
                unsafe { self.transfer::<OUT>(a.address(top, j), None, &mut column[strip]) };
            }
            if top + w <= m && end == diagonal + top + w && full + w == end + 1 {
                // The rest of a whole square on the diagonal, whose masks are constants.
                let columns = &mut panel[full - 1..][..w];
                unroll!(k in 0..Self::WIDTH, up to 16 => {
                    if k > 0 {
                        // SAFETY: all the strip's rows exist, and they are adjacent.
                        unsafe { self.transfer::<OUT>(a.address(top, full - 1 + k), Some(k..w), &mut columns[k][strip]) };
                    }
                });
                continue;
            }
            for (j, column) in (full..).zip(&mut panel[full..end]) {
                let lanes = j.saturating_sub(diagonal + top)..m - top;
                // SAFETY: the lanes stop at row m, and rows are adjacent.
                unsafe { self.transfer::<OUT>(a.address(top, j), Some(lanes), &mut column[strip]) };
            }
        }
    }

    /// Moves squares of WIDTH rows, each transposed in registers.
    #[inline(always)]
    fn by_rows<const OUT: bool, const H: usize>(
        self,
        a: MatRef<T, OUT>,
        diagonal: usize,
        panel: &mut [Column<S, H>],
    ) {
        let (m, n, w) = (a.rows(), a.cols(), Self::WIDTH);
        for strip in 0..m.div_ceil(w).min(H) {
            let top = strip * w;
            let end = n.min(diagonal + top + w);
            let whole = if top + w <= m { n.min(diagonal + top) / w * w } else { 0 };
            for (square, columns) in panel[..whole].chunks_exact_mut(w).enumerate() {
                self.square::<OUT, H>(
                    strip,
                    columns,
                    #[inline(always)]
                    |i, x| {
                        // SAFETY: the square is inside the matrix, and columns are adjacent.
                        unsafe { self.transfer::<OUT>(a.address(top + i, square * w), None, x) }
                    },
                );
            }
            for (square, columns) in panel[whole..end].chunks_mut(w).enumerate() {
                let left = whole + square * w;
                self.square::<OUT, H>(
                    strip,
                    columns,
                    #[inline(always)]
                    |i, x| {
                        if top + i < m {
                            let lanes = 0..n.min(diagonal + top + i + 1) - left;
                            // SAFETY: the row exists, the lanes stop at column n, and columns are adjacent.
                            unsafe {
                                self.transfer::<OUT>(a.address(top + i, left), Some(lanes), x)
                            }
                        }
                    },
                );
            }
        }
    }

    /// Lets `transfer` store or load each row of one strip of `columns`.
    #[inline(always)]
    fn square<const OUT: bool, const H: usize>(
        self,
        strip: usize,
        columns: &mut [Column<S, H>],
        transfer: impl Fn(usize, &mut Vector<S>),
    ) {
        let mut x = [self.zero(); MAX_WIDTH];
        if OUT {
            unroll!(j in 0..Self::WIDTH, up to 16 => {
                x[j] = columns.get(j).map_or(x[j], |column| column[strip]);
            });
            self.transpose(&mut x);
        }
        unroll!(i in 0..Self::WIDTH, up to 16 => {
            transfer(i, &mut x[i]);
        });
        if !OUT {
            self.transpose(&mut x);
            unroll!(j in 0..Self::WIDTH, up to 16 => {
                if let Some(column) = columns.get_mut(j) {
                    column[strip] = x[j];
                }
            });
        }
    }

    fn by_entries<const OUT: bool, const H: usize>(
        self,
        a: MatRef<T, OUT>,
        diagonal: usize,
        panel: &mut [Column<S, H>],
    ) {
        for (j, column) in panel.iter_mut().enumerate() {
            if !OUT {
                *column = [self.zero(); H];
            }
            let entries: &mut [T] = bytemuck::cast_slice_mut(column);
            for i in j.saturating_sub(diagonal)..a.rows() {
                if let Some(a) = a.writable() {
                    a.set(i, j, entries[i])
                } else {
                    entries[i] = a.get(i, j)
                }
            }
        }
    }
}
