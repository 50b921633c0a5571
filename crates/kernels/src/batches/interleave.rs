//! Copies between a few matrices and a group, which has one of them in each lane.

use crate::vectors::{Isa, Lanes, MAX_WIDTH, Number, Vector, hint};
use crate::views::BatchRef;

/// The largest order that is a constant, so that its loops unroll. Larger ones go by blocks.
pub const EXACT: usize = 4;

/// Lower triangles of order at most `N`, each entry a vector.
pub type Group<S, const N: usize> = [[Vector<S>; N]; N];

impl<S: Isa, T: Number> Lanes<S, T> {
    /// Copies a group to writable matrices, but for those with a bit in `skip`, or from ones that
    /// are not. The last matrix fills any spare lanes, so that they raise no exception.
    #[inline(always)]
    pub fn interleave<const OUT: bool, const N: usize>(
        self,
        a: BatchRef<T, OUT>,
        skip: u32,
        group: &mut Group<S, N>,
    ) {
        assert!(a.order() <= N && (1..=Self::WIDTH).contains(&a.len()));
        match a.strides() {
            _ if a.len() < Self::WIDTH || skip != 0 => self.by_scalars(&a, skip, group),
            [_, 1] => self.by_lines::<OUT, N, false>(&a, group),
            [1, _] => self.by_lines::<OUT, N, true>(&a, group),
            _ => self.by_scalars(&a, skip, group),
        }
    }

    /// For a matrix in every lane, whose columns or else rows are contiguous.
    #[inline(never)]
    fn by_lines<const OUT: bool, const N: usize, const COLUMNS: bool>(
        self,
        a: &BatchRef<T, OUT>,
        group: &mut Group<S, N>,
    ) {
        compiled!(self, self.squares::<OUT, N, COLUMNS>(*a, group));
    }

    #[inline(always)]
    fn squares<const OUT: bool, const N: usize, const COLUMNS: bool>(
        self,
        a: BatchRef<T, OUT>,
        group: &mut Group<S, N>,
    ) {
        let (n, w) = (if N <= EXACT { N } else { a.order().min(N) }, Self::WIDTH);
        assert!(a.order() == n && a.strides()[usize::from(!COLUMNS)] == 1);
        // Where only loads have masks, making those costs more than it saves.
        let masked = S::MASKED_STORE;
        for line in 0..n {
            let at = |k: usize| if COLUMNS { (k, line) } else { (line, k) };
            let (start, end) = if COLUMNS { (line, n) } else { (0, line + 1) };
            if end - start < w && !masked {
                for (i, j) in (start..end).map(at) {
                    for lane in 0..w {
                        let (entry, x) = (a.address(lane, (i, j)), &mut group[i][j]);
                        // SAFETY: the entry is inside a matrix that exists, and is writable if OUT.
                        unsafe {
                            if OUT {
                                *entry = self.lane(x, lane)
                            } else {
                                self.set_lane(x, lane, *entry)
                            }
                        }
                    }
                }
                continue;
            }
            let origin = a.address(0, at(0));
            // A square holds neighbouring entries of each matrix. The last overlaps the one before.
            let len = if masked { w.min(end - start) } else { w };
            for square in 0..(end - start).div_ceil(w) {
                let k = (start + square * w).min(end - len);
                assert!(k < N && k + len <= N && line < N);
                let (mut x, first) =
                    ([self.zero(); MAX_WIDTH], hint::opaque(origin.wrapping_add(k)));
                if OUT {
                    unroll!(m in 0..Self::WIDTH, up to 16 => {
                        let (i, j) = at(k + m.min(len - 1));
                        x[m] = group[i][j];
                    });
                    self.transpose(&mut x);
                }
                unroll!(lane in 0..Self::WIDTH, up to 16 => {
                    let (entry, lanes) = (first.wrapping_offset(lane as isize * a.step()), masked.then_some(0..len));
                    if !OUT {
                        hint::prefetch(entry.wrapping_offset(w as isize * a.step()));
                    }
                    // SAFETY: the matrix exists, and the lanes are adjacent entries of its triangle.
                    unsafe { self.transfer::<OUT>(entry, lanes, &mut x[lane]) };
                });
                if !OUT {
                    self.transpose(&mut x);
                    unroll!(m in 0..Self::WIDTH, up to 16 => {
                        if m < len {
                            let (i, j) = at(k + m);
                            group[i][j] = x[m];
                        }
                    });
                }
            }
        }
    }

    #[inline(never)]
    fn by_scalars<const OUT: bool, const N: usize>(
        self,
        a: &BatchRef<T, OUT>,
        skip: u32,
        group: &mut Group<S, N>,
    ) {
        for (i, j) in (0..a.order()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            for lane in 0..Self::WIDTH {
                let entry = a.address(lane.min(a.len() - 1), (i, j));
                if !OUT {
                    // SAFETY: the entry is inside a matrix that exists.
                    self.set_lane(&mut group[i][j], lane, unsafe { *entry });
                } else if lane < a.len() && skip >> lane & 1 == 0 {
                    // SAFETY: the entry is inside a matrix that exists, and the batch is writable.
                    unsafe { *entry = self.lane(&group[i][j], lane) };
                }
            }
        }
    }
}
