//! The four scalar types.

use std::fmt::Debug;

use ndarray::ScalarOperand;
use num_complex::{Complex32, Complex64, ComplexFloat};
use num_traits::NumAssign;

use crate::backend::Routines;

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Scalar:
    ComplexFloat + NumAssign + ScalarOperand + Debug + Send + Sync + Routines
{
    /// Whether the type has an imaginary part.
    #[doc(hidden)]
    const IS_COMPLEX: bool = size_of::<Self>() > size_of::<Self::Real>();

    /// `re` + 0i.
    #[doc(hidden)]
    fn with_re(re: Self::Real) -> Self;
}

macro_rules! scalar {
    ($($t:ty),*) => {$(
        impl Scalar for $t {
            #[inline]
            fn with_re(re: Self::Real) -> Self {
                re.into()
            }
        }
    )*};
}

scalar!(f32, f64, Complex32, Complex64);
