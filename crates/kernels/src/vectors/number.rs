//! The four scalar types.

use bytemuck::Pod;
use num_complex::{Complex32, Complex64, ComplexFloat};
use num_traits::Float;

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Number: ComplexFloat<Real: Pod + Send + Sync> + Pod + Send + Sync {
    #[doc(hidden)]
    const COMPLEX: bool = size_of::<Self>() > size_of::<Self::Real>();

    #[doc(hidden)]
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;

    /// `self` − x y. Without the optimizer, each generic operator would be a call.
    #[doc(hidden)]
    fn minus_product(self, x: Self, y: Self) -> Self;
}

macro_rules! number {
    ($t:ty, $from_parts:expr) => {
        impl Number for $t {
            #[inline(always)]
            fn from_parts(re: Self::Real, im: Self::Real) -> Self {
                $from_parts(re, im)
            }

            #[inline(always)]
            fn minus_product(self, x: Self, y: Self) -> Self {
                self - x * y
            }
        }
    };
}

number!(f32, |re, _| re);
number!(f64, |re, _| re);
number!(Complex32, Complex32::new);
number!(Complex64, Complex64::new);

/// Whether `d` may stand on a factor's diagonal: its real part is finite and positive.
#[inline]
pub fn is_pivot<T: Number>(d: T) -> bool {
    // Such numbers have the bits from 1 up to those of infinity. Two comparisons of floats become
    // some twenty instructions, and one with NaN may raise an exception.
    match (bytemuck::try_cast::<_, u32>(d.re()), bytemuck::try_cast::<_, u64>(d.re())) {
        (Ok(bits), _) => (1..f32::INFINITY.to_bits()).contains(&bits),
        (_, bits) => bits.is_ok_and(|bits| (1..f64::INFINITY.to_bits()).contains(&bits)),
    }
}

/// 1/x, by a division that shares its instruction with no other.
#[inline]
pub fn reciprocal<T: Number>(x: T::Real) -> T::Real {
    super::hint::alone(Float::recip(x))
}
