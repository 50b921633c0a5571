//! One arithmetic for a scalar, and for a vector with a scalar in each lane.

use num_traits::{Float, One, Zero};

use super::{Isa, Lanes, Number, Vector, is_pivot, reciprocal};

/// The arithmetic on entries.
pub trait Algebra: Copy {
    /// An entry of a matrix.
    type Entry: Copy;
    /// A real factor for an entry.
    type Real: Copy;

    fn re(self, x: Self::Entry) -> Self::Real;
    fn entry(self, x: Self::Real) -> Self::Entry;
    fn conj(self, x: Self::Entry) -> Self::Entry;
    fn scale(self, x: Self::Entry, by: Self::Real) -> Self::Entry;
    /// c − a·b
    fn sub_mul(self, c: Self::Entry, a: Self::Entry, b: Self::Entry) -> Self::Entry;
    fn recip(self, x: Self::Real) -> Self::Real;
    fn half(self, x: Self::Real) -> Self::Real;
    /// √d and its reciprocal. If d is not finite and positive, d itself and zero: the rest of
    /// a failed factorization then stays finite, and its diagonal shows where it failed.
    fn pivot(self, d: Self::Real) -> (Self::Real, Self::Real);

    /// Re x · by, as an entry.
    #[inline(always)]
    fn scale_re(self, x: Self::Entry, by: Self::Real) -> Self::Entry {
        self.scale(self.real_part(x), by)
    }

    /// Re x, as an entry. Nothing is computed with the imaginary part, which may be anything.
    #[inline(always)]
    fn real_part(self, x: Self::Entry) -> Self::Entry {
        self.entry(self.re(x))
    }
}

/// Scalar arithmetic, fused where the instruction set allows.
#[derive(Clone, Copy)]
pub struct Scalars<S, T>(pub Lanes<S, T>);

impl<S: Isa, T: Number> Scalars<S, T> {
    #[inline]
    fn real_sub_mul(c: T::Real, a: T::Real, b: T::Real) -> T::Real {
        if S::FUSED { Float::mul_add(-a, b, c) } else { c - a * b }
    }
}

impl<S: Isa, T: Number> Algebra for Scalars<S, T> {
    type Entry = T;
    type Real = T::Real;

    #[inline]
    fn re(self, x: T) -> T::Real {
        x.re()
    }

    #[inline]
    fn entry(self, x: T::Real) -> T {
        T::from_parts(x, Zero::zero())
    }

    #[inline]
    fn conj(self, x: T) -> T {
        x.conj()
    }

    #[inline]
    fn scale(self, x: T, by: T::Real) -> T {
        T::from_parts(x.re() * by, x.im() * by)
    }

    #[inline]
    fn sub_mul(self, c: T, a: T, b: T) -> T {
        let step = Self::real_sub_mul;
        let re = step(c.re(), a.re(), b.re());
        if const { !T::COMPLEX } {
            return self.entry(re);
        }
        let im = step(c.im(), a.im(), b.re());
        T::from_parts(step(re, -a.im(), b.im()), step(im, a.re(), b.im()))
    }

    #[inline]
    fn recip(self, x: T::Real) -> T::Real {
        reciprocal::<T>(x)
    }

    #[inline]
    fn half(self, x: T::Real) -> T::Real {
        x / (T::Real::one() + One::one())
    }

    #[inline]
    fn pivot(self, d: T::Real) -> (T::Real, T::Real) {
        if !is_pivot(self.entry(d)) {
            return (d, Zero::zero());
        }
        let root = Float::sqrt(d);
        (root, self.recip(root))
    }
}

/// A `Real` has each lane's value in both its parts.
impl<S: Isa, T: Number> Algebra for Lanes<S, T> {
    type Entry = Vector<S>;
    type Real = Vector<S>;

    #[inline(always)]
    fn re(self, x: Vector<S>) -> Vector<S> {
        if const { !T::COMPLEX } {
            return x;
        }
        // Seeing through this, the optimizer would compute with the imaginary parts in lanes whose
        // results are dropped, and they may be anything. Hiding it costs a trip through memory.
        std::hint::black_box(self.join_parts(x, self.swap_parts(x)))
    }

    #[inline(always)]
    fn entry(self, x: Vector<S>) -> Vector<S> {
        if const { T::COMPLEX } { self.join_parts(x, self.zero()) } else { x }
    }

    #[inline(always)]
    fn conj(self, x: Vector<S>) -> Vector<S> {
        Lanes::conj(self, x)
    }

    #[inline(always)]
    fn scale(self, x: Vector<S>, by: Vector<S>) -> Vector<S> {
        self.mul(x, by)
    }

    #[inline(always)]
    fn sub_mul(self, c: Vector<S>, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        if const { !T::COMPLEX } {
            return Lanes::sub_mul(self, c, a, b);
        }
        let c = Lanes::sub_mul(self, c, a, self.join_parts(b, self.swap_parts(b)));
        Lanes::sub_mul(self, c, self.times_i(false, a), self.join_parts(self.swap_parts(b), b))
    }

    #[inline(always)]
    fn recip(self, x: Vector<S>) -> Vector<S> {
        self.div(self.splat(One::one()), x)
    }

    #[inline(always)]
    fn half(self, x: Vector<S>) -> Vector<S> {
        self.mul(x, self.splat(Float::recip(T::Real::one() + One::one())))
    }

    #[inline(always)]
    fn pivot(self, d: Vector<S>) -> (Vector<S>, Vector<S>) {
        let root = self.sqrt(self.if_pivot(d, d, self.splat(One::one())));
        (self.if_pivot(d, root, d), self.if_pivot(d, self.recip(root), self.zero()))
    }
}

impl<S: Isa, T: Number> Lanes<S, T> {
    /// `yes` where d is finite and positive, and `no` elsewhere.
    #[inline(always)]
    pub fn if_pivot(self, d: Vector<S>, yes: Vector<S>, no: Vector<S>) -> Vector<S> {
        let finite = self.if_less([d, self.splat(Float::infinity())], yes, no);
        self.if_less([self.zero(), d], finite, no)
    }
}
