//! Messages along one row or column of the grid. BLACS sends every one.

use std::ffi::{CStr, c_char, c_int};

use ndarray::ArrayViewMut2;

use crate::Scalar;
use crate::descriptor::Place;

/// Calls the single or double precision form of a routine. A complex number goes as two reals.
macro_rules! blacs {
    ($single:ident | $double:ident, $($lead:expr),*; $a:expr; $($last:expr),*) => {
        if !$a.is_empty() {
            let (m, n) = (($a.ncols() * size_of::<T>() / size_of::<T::Real>()) as c_int, $a.nrows() as c_int);
            let data = $a.as_slice_mut().expect("a message is row-major").as_mut_ptr();
            // SAFETY: that is the size of the array, and every process named is in the grid.
            unsafe {
                if size_of::<T::Real>() == 4 {
                    crate::ffi::$single($($lead,)* m, n, data.cast(), m, $($last),*)
                } else {
                    crate::ffi::$double($($lead,)* m, n, data.cast(), m, $($last),*)
                }
            }
        }
    };
}

/// BLACS's choice of a tree or a ring.
const ANY: *const c_char = c" ".as_ptr();

/// The processes that differ from this one in one coordinate, which is their number here.
///
/// All of them must make the same collective calls, with contiguous row-major arrays of one shape.
#[derive(Clone, Copy)]
pub struct Line {
    place: Place,
    axis: usize,
}

impl Line {
    pub fn new(place: Place, axis: usize) -> Self {
        Self { place, axis }
    }

    pub fn len(self) -> c_int {
        self.place.shape[self.axis]
    }

    pub fn own(self) -> c_int {
        self.place.own[self.axis]
    }

    fn scope(self) -> &'static CStr {
        if self.axis == 0 { c"Column" } else { c"Row" }
    }

    fn coordinates(self, process: c_int) -> [c_int; 2] {
        let mut coordinates = self.place.own;
        coordinates[self.axis] = process;
        coordinates
    }

    /// Gives every process the array of `root`.
    pub fn broadcast<T: Scalar>(self, root: c_int, mut a: ArrayViewMut2<T>) {
        let (context, scope, [row, column]) =
            (self.place.context, self.scope().as_ptr(), self.coordinates(root));
        if root != self.own() {
            blacs!(Csgebr2d | Cdgebr2d, context, scope, ANY; a; row, column);
        } else if self.len() > 1 {
            blacs!(Csgebs2d | Cdgebs2d, context, scope, ANY; a;);
        }
    }

    /// Adds up the arrays, for `root` or else for every process. The others are left with anything.
    pub fn sum<T: Scalar>(self, root: Option<c_int>, mut a: ArrayViewMut2<T>) {
        let [row, column] = root.map_or([-1; 2], |root| self.coordinates(root));
        if self.len() > 1 {
            blacs!(Csgsum2d | Cdgsum2d, self.place.context, self.scope().as_ptr(), ANY; a; row, column);
        }
    }

    /// Returns at once, whether or not the other is ready.
    pub fn send<T: Scalar>(self, to: c_int, mut a: ArrayViewMut2<T>) {
        let [row, column] = self.coordinates(to);
        blacs!(Csgesd2d | Cdgesd2d, self.place.context; a; row, column);
    }

    pub fn receive<T: Scalar>(self, from: c_int, mut a: ArrayViewMut2<T>) {
        let [row, column] = self.coordinates(from);
        blacs!(Csgerv2d | Cdgerv2d, self.place.context; a; row, column);
    }
}
