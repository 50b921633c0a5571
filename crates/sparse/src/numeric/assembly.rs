//! Between a child's A22 and its parent's front, which has all the child's rows among its own.

use std::ops::Range;

use choldiff_sweeps::Scalar;
use choldiff_sweeps::storage::Front;

/// Zeroes the lower triangle of an A22 of order `n`.
pub fn clear<T: Scalar>(n: usize, a22: &mut [T]) {
    /// Up to this order one call is faster than one for each column.
    const SMALL: usize = 64;
    if n <= SMALL {
        return a22.fill(T::zero());
    }
    a22.chunks_exact_mut(n).enumerate().for_each(|(j, column)| column[j..].fill(T::zero()));
}

/// A child's rows, as places in its parent's front.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub places: &'a [u32],
    pub parent: Front,
}

impl Link<'_> {
    /// For column `j` of the child: whether it lies in the parent's A22, its range there or in the
    /// panel, and the place at which that range starts.
    #[inline(always)]
    fn column(self, j: usize) -> (bool, Range<usize>, usize) {
        let (place, Front { width, below, ld, .. }) = (self.places[j] as usize, self.parent);
        match place.checked_sub(width) {
            None => (false, place * ld..(place + 1) * ld, 0),
            Some(k) => (true, k * below..(k + 1) * below, width),
        }
    }

    /// Adds the child's lower triangle into the parent.
    pub fn scatter<T: Scalar>(self, child: &[T], panel: &mut [T], a22: &mut [T]) {
        for (j, from) in child.chunks_exact(self.places.len()).enumerate() {
            let (is_trailing, range, top) = self.column(j);
            let to = if is_trailing { &mut a22[range] } else { &mut panel[range] };
            for (&place, &x) in self.places[j..].iter().zip(&from[j..]) {
                to[place as usize - top] += x;
            }
        }
    }

    /// Fills the child's lower triangle from the parent.
    pub fn gather<T: Scalar>(self, child: &mut [T], panel: &[T], a22: &[T]) {
        for (j, to) in child.chunks_exact_mut(self.places.len()).enumerate() {
            let (is_trailing, range, top) = self.column(j);
            let from = if is_trailing { &a22[range] } else { &panel[range] };
            for (&place, x) in self.places[j..].iter().zip(&mut to[j..]) {
                *x = from[place as usize - top];
            }
        }
    }
}
