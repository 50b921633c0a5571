//! Compiles generic code once for each scalar type, in the crate that owns it.
//!
//! Rust compiles a generic function again in every program that calls it. [`precompiled!`] takes
//! the address of its four instances in a static table, which makes the owning crate compile them,
//! and the programs then call those. But every user then waits for all four. So what few programs call,
//! such as the pivoted and the Gram factor, is left to those that do.

use num_complex::{Complex32, Complex64};

/// `f32`, `f64`, `Complex32` or `Complex64`: the types that both the BLAS and the kernels serve.
pub trait Scalar: choldiff_blas::Scalar + choldiff_kernels::Element {
    /// This type's entry of a table.
    #[doc(hidden)]
    fn precompiled_instance<F: Signature>(instances: &Instances<F>) -> F::Of<Self>;
}

/// The type of a generic function's address, for each scalar type.
pub trait Signature {
    /// That type.
    type Of<T: Scalar>: Copy;
}

/// The four instances of a generic function.
pub struct Instances<F: Signature>(
    pub F::Of<f32>,
    pub F::Of<f64>,
    pub F::Of<Complex32>,
    pub F::Of<Complex64>,
);

macro_rules! scalars {
    ($($field:tt: $t:ty),*) => {$(
        impl Scalar for $t {
            #[inline(always)]
            fn precompiled_instance<F: Signature>(instances: &Instances<F>) -> F::Of<Self> {
                instances.$field
            }
        }
    )*};
}

scalars!(0: f32, 1: f64, 2: Complex32, 3: Complex64);

/// `precompiled!(f(a: &[T]) -> T)` calls `f(a)`, as it was compiled for the caller's scalar type `T`.
#[macro_export]
macro_rules! precompiled {
    ($($function:ident)::+($($argument:ident: $kind:ty),* $(,)?) $(-> $result:ty)?) => {{
        struct This;
        impl $crate::Signature for This {
            type Of<T: $crate::Scalar> = fn($($kind),*) $(-> $result)?;
        }
        static INSTANCES: $crate::Instances<This> = $crate::Instances::<This>(
            $($function)::+, $($function)::+, $($function)::+, $($function)::+,
        );
        T::precompiled_instance(&INSTANCES)($($argument),*)
    }};
}
