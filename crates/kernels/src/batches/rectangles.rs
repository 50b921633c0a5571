//! Copies between some columns of a few matrices and a block, which has one of them in each lane.
//!
//! The last matrix fills any spare lanes. They then hold its results too, which are stored again.

use std::ops::Range;

use crate::vectors::{Isa, Lanes, MAX_WIDTH, Number, Vector};
use crate::views::{BatchRef, chunks};

impl<S: Isa, T: Number> Lanes<S, T> {
    /// Fills a block in the storage order of the matrices, and returns its strides.
    #[inline(always)]
    pub fn interleave_columns(
        self,
        a: &BatchRef<T>,
        columns: Range<usize>,
        block: &mut [Vector<S>],
    ) -> [usize; 2] {
        let by_rows = a.strides()[1] == 1 && (a.strides()[0] != 1 || a.shape().1 == 1);
        let strides = if by_rows { [columns.len(), 1] } else { [1, a.shape().1] };
        self.rectangle(a, columns, block, strides);
        strides
    }

    /// Copies a block that has those strides to matrices of any storage order.
    #[inline(always)]
    pub fn deinterleave_columns(
        self,
        block: &mut [Vector<S>],
        strides: [usize; 2],
        a: &BatchRef<T, true>,
        columns: Range<usize>,
    ) {
        self.rectangle(a, columns, block, strides);
    }

    #[inline(never)]
    fn rectangle<const OUT: bool>(
        self,
        a: &BatchRef<T, OUT>,
        columns: Range<usize>,
        block: &mut [Vector<S>],
        within: [usize; 2],
    ) {
        let ((count, rows, width), strides) = (a.shape(), a.strides());
        assert!((1..=Self::WIDTH).contains(&count) && columns.end <= width);
        let (lengths, origin) = ([rows, columns.len()], a.address(0, (0, columns.start)));
        // A line is a run of entries that are adjacent in each matrix. At worst it is one entry.
        let is_alike = |axis: usize| lengths[axis] == 1 || strides[axis] == within[axis] as isize;
        let (lines, len, step) = match [0, 1].map(|axis| strides[axis] == 1 && lengths[axis] > 1) {
            _ if is_alike(0) && is_alike(1) => ([1, 1], rows * columns.len(), 1),
            [true, _] => ([1, lengths[1]], rows, within[0]),
            [_, true] => ([rows, 1], lengths[1], within[1]),
            _ => (lengths, 1, 1),
        };
        compiled!(self, {
            let offset = |lane: usize| lane.min(count - 1) as isize * a.step();
            for (i, j) in (0..lines[0]).flat_map(|i| (0..lines[1]).map(move |j| (i, j))) {
                let line =
                    origin.wrapping_offset(i as isize * strides[0] + j as isize * strides[1]);
                let block = &mut block[i * within[0] + j * within[1]..];
                for part in chunks(0..len, Self::WIDTH) {
                    let mut x = [self.zero(); MAX_WIDTH];
                    if OUT {
                        unroll!(k in 0..Self::WIDTH, up to 16 => {
                            x[k] = block[(part.start + k).min(len - 1) * step];
                        });
                        self.transpose(&mut x);
                    }
                    unroll!(lane in 0..Self::WIDTH, up to 16 => {
                        let entry = line.wrapping_add(part.start).wrapping_offset(offset(lane));
                        // SAFETY: the matrix exists and is writable if OUT, and the lanes are adjacent entries of it.
                        unsafe { self.transfer::<OUT>(entry, Some(0..part.len()), &mut x[lane]) };
                    });
                    if !OUT {
                        self.transpose(&mut x);
                        unroll!(k in 0..Self::WIDTH, up to 16 => {
                            if k < part.len() {
                                block[(part.start + k) * step] = x[k];
                            }
                        });
                    }
                }
            }
        });
    }
}
