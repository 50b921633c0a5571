//! The four scalar types, and the one that reference values are computed in.

use std::fmt::Debug;

use ndarray::{Array2, ArrayRef2, LinalgScalar};
use num_complex::{Complex32, Complex64};

/// A matrix in the widest type.
pub type Wide = Array2<Complex64>;

/// `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Number: LinalgScalar + bytemuck::Pod + PartialEq + Debug {
    /// "f32", "f64", "c32" or "c64".
    const NAME: &str;
    /// The unit roundoff: LAPACK's ε.
    const ROUNDOFF: f64;
    /// The smallest normal number.
    const TINY: f64;
    /// Whether there is an imaginary part.
    const HAS_IM: bool;

    /// The same value.
    fn widen(self) -> Complex64;
    /// The nearest value. A real type drops the imaginary part.
    fn narrow(z: Complex64) -> Self;
}

macro_rules! number {
    ($t:ty, $name:literal, $real:ty, $widen:expr, $narrow:expr) => {
        impl Number for $t {
            const NAME: &str = $name;
            const ROUNDOFF: f64 = <$real>::EPSILON as f64 / 2.0;
            const TINY: f64 = <$real>::MIN_POSITIVE as f64;
            const HAS_IM: bool = size_of::<$t>() > size_of::<$real>();

            fn widen(self) -> Complex64 {
                $widen(self)
            }

            fn narrow(z: Complex64) -> Self {
                $narrow(z.re as $real, z.im as $real)
            }
        }
    };
}

number!(f32, "f32", f32, |x: f32| f64::from(x).into(), |re, _| re);
number!(f64, "f64", f64, Complex64::from, |re, _| re);
number!(
    Complex32,
    "c32",
    f32,
    |z: Complex32| Complex64::new(z.re.into(), z.im.into()),
    Complex32::new
);
number!(Complex64, "c64", f64, Complex64::from, Complex64::new);

/// `a` in the widest type.
pub fn widen<T: Number>(a: &ArrayRef2<T>) -> Wide {
    a.mapv(T::widen)
}

/// `a` rounded to `T`.
pub fn narrow<T: Number>(a: &ArrayRef2<Complex64>) -> Array2<T> {
    a.mapv(T::narrow)
}
