//! Copies between a matrix with any strides and a panel, one square of registers at a time.

use std::ops::Range;

use crate::element::Element;
use crate::grid::{Grid, GridMut};
use crate::isa::{Isa, compiled_for};
use crate::lanes::{Lanes, MAX_WIDTH};
use crate::panel::{Column, chunks};

/// The entries of a block of rows that are copied. The others are not touched.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    All,
    /// The rows are from a lower triangle, and the last ends on the diagonal.
    Lower,
}

/// The part of a block of rows that lies in one strip and at most `WIDTH` columns.
struct Square {
    strip: usize,
    rows: Range<usize>,
    cols: Range<usize>,
    on_diagonal: bool,
}

impl Square {
    /// The lanes in use when row `i` is a vector.
    #[inline(always)]
    fn row(&self, i: usize) -> Range<usize> {
        0..if self.on_diagonal { i + 1 } else { self.cols.len() }
    }

    /// The lanes in use when column `j` is a vector.
    #[inline(always)]
    fn column(&self, j: usize) -> Range<usize> {
        (if self.on_diagonal { j } else { 0 })..self.rows.len()
    }
}

impl<S: Isa, T: Element> Lanes<S, T> {
    /// Visits the squares of `part`. Whole ones get a copy of `visit` without edge cases.
    #[inline(always)]
    fn squares(self, shape: [usize; 2], part: Part, mut visit: impl FnMut(Square)) {
        let ([m, n], w) = (shape, Self::WIDTH);
        let diagonal = if part == Part::Lower { n - m } else { n };
        assert!(m <= Self::HEIGHT && (part == Part::All || diagonal % w == 0));
        for cols in chunks(0..n, w) {
            for rows in chunks(cols.start.saturating_sub(diagonal)..m, w) {
                let (i, j, cols) = (rows.start, cols.start, cols.clone());
                let (strip, on_diagonal) = (i / w, diagonal + i == j);
                if rows.len() == w && cols.len() == w && !on_diagonal {
                    visit(Square { strip, rows: i..i + w, cols: j..j + w, on_diagonal: false });
                } else {
                    visit(Square { strip, rows, cols, on_diagonal });
                }
            }
        }
    }

    /// Copies `part` of `from` to the start of `panel`. Spare lanes of a copied vector become zero.
    pub fn pack(self, from: Grid<T>, part: Part, panel: &mut [Column<S>]) {
        compiled_for(
            self.simd,
            #[inline(always)]
            move || {
                self.squares(
                    [from.rows(), from.cols()],
                    part,
                    #[inline(always)]
                    |square| {
                        let from = from.block(square.rows.clone(), square.cols.clone());
                        let to = &mut panel[square.cols.clone()];
                        let mut x = [self.zero(); MAX_WIDTH];
                        match from.strides() {
                            [1, _] => {
                                for (j, to) in to.iter_mut().enumerate() {
                                    // SAFETY: the lanes are rows of column j of `from`, which are adjacent.
                                    to[square.strip] =
                                        unsafe { self.load(from.address(0, j), square.column(j)) };
                                }
                            }
                            [_, 1] => {
                                for (i, x) in x.iter_mut().enumerate().take(from.rows()) {
                                    // SAFETY: the lanes are columns of row i of `from`, which are adjacent.
                                    *x = unsafe { self.load(from.address(i, 0), square.row(i)) };
                                }
                                self.transpose(&mut x);
                                for (to, x) in to.iter_mut().zip(&x) {
                                    to[square.strip] = *x;
                                }
                            }
                            _ => {
                                for (j, to) in to.iter_mut().enumerate() {
                                    to[square.strip] = self.zero();
                                    let lanes = bytemuck::cast_slice_mut(&mut to[square.strip..]);
                                    square.column(j).for_each(|i| lanes[i] = from.get(i, j));
                                }
                            }
                        }
                    },
                );
            },
        );
    }

    /// Copies the start of `panel` to `part` of `to`.
    pub fn unpack(self, panel: &[Column<S>], part: Part, to: GridMut<T>) {
        compiled_for(
            self.simd,
            #[inline(always)]
            move || {
                self.squares(
                    [to.rows(), to.cols()],
                    part,
                    #[inline(always)]
                    |square| {
                        let to = to.block(square.rows.clone(), square.cols.clone());
                        let from = &panel[square.cols.clone()];
                        let mut x = [self.zero(); MAX_WIDTH];
                        match to.strides() {
                            [1, _] => {
                                for (j, from) in from.iter().enumerate() {
                                    // SAFETY: the lanes are rows of column j of `to`, which are adjacent.
                                    unsafe {
                                        self.store(
                                            to.address(0, j),
                                            square.column(j),
                                            from[square.strip],
                                        )
                                    };
                                }
                            }
                            [_, 1] => {
                                for (x, from) in x.iter_mut().zip(from) {
                                    *x = from[square.strip];
                                }
                                self.transpose(&mut x);
                                for (i, x) in x.iter().enumerate().take(to.rows()) {
                                    // SAFETY: the lanes are columns of row i of `to`, which are adjacent.
                                    unsafe { self.store(to.address(i, 0), square.row(i), *x) };
                                }
                            }
                            _ => {
                                for (j, from) in from.iter().enumerate() {
                                    let lanes = bytemuck::cast_slice(&from[square.strip..]);
                                    square.column(j).for_each(|i| to.set(i, j, lanes[i]));
                                }
                            }
                        }
                    },
                );
            },
        );
    }

    /// Copies the conjugate transpose of `from` to the start of `panel`.
    #[inline(always)]
    pub fn pack_adjoint(self, from: Grid<T>, panel: &mut [Column<S>]) {
        self.pack(from.t(), Part::All, panel);
        if T::COMPLEX {
            for x in panel[..from.rows()].as_flattened_mut() {
                *x = self.conj(*x);
            }
        }
    }
}
