//! The four scalar types.

use bytemuck::Pod;
use num_complex::{Complex32, Complex64, ComplexFloat};
use num_traits::{Float, Zero};

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Number: ComplexFloat<Real: Pod + Send + Sync> + Pod + Send + Sync {
    #[doc(hidden)]
    const COMPLEX: bool = size_of::<Self>() > size_of::<Self::Real>();

    #[doc(hidden)]
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;
}

macro_rules! number {
    ($t:ty, $from_parts:expr) => {
        impl Number for $t {
            #[inline(always)]
            fn from_parts(re: Self::Real, im: Self::Real) -> Self {
                $from_parts(re, im)
            }
        }
    };
}

number!(f32, |re, _| re);
number!(f64, |re, _| re);
number!(Complex32, Complex32::new);
number!(Complex64, Complex64::new);

/// Whether `d` may stand on a factor's diagonal: its real part is finite and positive.
#[inline(always)]
pub fn is_pivot<T: Number>(d: T) -> bool {
    d.re() > Zero::zero() && d.re() < Float::infinity()
}
