//! Loads and stores the columns of one band, or of one in each lane.

use num_traits::{Float, Zero};

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, hint, is_pivot};
use crate::views::Columns;

/// An arithmetic whose entries are taken from `COUNT` bands.
pub trait Access: Algebra {
    type Scalar: Number;
    const COUNT: usize;

    fn zero(self) -> Self::Entry;
    fn sum(self, a: Self::Entry, b: Self::Entry) -> Self::Entry;
    fn get(self, x: &Self::Entry, band: usize) -> Self::Scalar;
    fn set(self, x: &mut Self::Entry, band: usize, value: Self::Scalar);

    /// Whether a factorization ends at this pivot. Bands in lanes go on together.
    fn stops_at(self, pivot: Self::Entry) -> bool;

    /// x divided by a pivot. It is zero for a band in a lane whose pivot has failed.
    fn over_pivot(self, x: Self::Entry, pivot: Self::Real) -> Self::Entry;

    /// `x`, which is not computed together with its neighbours in a column.
    fn alone(self, x: Self::Entry) -> Self::Entry;

    /// Runs `work`, an `#[inline(always)]` closure, as a function that may use the instructions.
    fn compile<R>(self, work: impl FnOnce() -> R) -> R;

    /// Panics unless `a` has so many columns of W entries, in as many bands as an entry has.
    #[inline(always)]
    fn expect<const W: usize, const MUT: bool>(self, a: Columns<Self::Scalar, MUT>, len: usize) {
        a.assert_shape([W, len, Self::COUNT]);
    }

    /// The entry d below the diagonal of column j.
    #[inline(always)]
    fn entry_of(self, a: Columns<Self::Scalar>, d: usize, j: usize) -> Self::Entry {
        let mut x = self.zero();
        for band in 0..Self::COUNT {
            self.set(&mut x, band, a.get([d, j, band]));
        }
        x
    }

    #[inline(always)]
    fn load<const W: usize>(self, a: Columns<Self::Scalar>, j: usize) -> [Self::Entry; W] {
        let mut column = [self.zero(); W];
        for d in 0..W {
            column[d] = self.entry_of(a, d, j);
        }
        column
    }

    #[inline(always)]
    fn store<const W: usize>(
        self,
        a: Columns<Self::Scalar, true>,
        j: usize,
        column: [Self::Entry; W],
    ) {
        for d in 0..W {
            for band in 0..Self::COUNT {
                a.set([d, j, band], self.get(&column[d], band));
            }
        }
    }
}

impl<S: Isa, T: Number> Access for Scalars<S, T> {
    type Scalar = T;
    const COUNT: usize = 1;

    #[inline(always)]
    fn zero(self) -> T {
        Zero::zero()
    }

    #[inline(always)]
    fn sum(self, a: T, b: T) -> T {
        a + b
    }

    #[inline(always)]
    fn get(self, x: &T, _: usize) -> T {
        *x
    }

    #[inline(always)]
    fn set(self, x: &mut T, _: usize, value: T) {
        *x = value;
    }

    #[inline(always)]
    fn stops_at(self, pivot: T) -> bool {
        !is_pivot(pivot)
    }

    #[inline(always)]
    fn alone(self, x: T) -> T {
        hint::alone(x)
    }

    #[inline(always)]
    fn over_pivot(self, x: T, pivot: T::Real) -> T {
        self.entry(hint::alone(x.re() / pivot))
    }

    #[inline(always)]
    fn compile<R>(self, work: impl FnOnce() -> R) -> R {
        self.0.simd.compile(work)
    }
}

impl<S: Isa, T: Number> Access for Lanes<S, T> {
    type Scalar = T;
    const COUNT: usize = Self::WIDTH;

    #[inline(always)]
    fn zero(self) -> Vector<S> {
        Lanes::zero(self)
    }

    #[inline(always)]
    fn sum(self, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        self.add(a, b)
    }

    #[inline(always)]
    fn get(self, x: &Vector<S>, band: usize) -> T {
        self.lane(x, band)
    }

    #[inline(always)]
    fn set(self, x: &mut Vector<S>, band: usize, value: T) {
        self.set_lane(x, band, value);
    }

    #[inline(always)]
    fn stops_at(self, _: Vector<S>) -> bool {
        false
    }

    #[inline(always)]
    fn alone(self, x: Vector<S>) -> Vector<S> {
        x
    }

    #[inline(always)]
    fn over_pivot(self, x: Vector<S>, pivot: Vector<S>) -> Vector<S> {
        self.div(x, self.if_pivot(pivot, pivot, self.splat(Float::infinity())))
    }

    #[inline(always)]
    fn compile<R>(self, work: impl FnOnce() -> R) -> R {
        self.simd.compile(work)
    }
}
