//! Gives a factor the shared rules twice: as its own methods, which need no import and take any
//! view of an array, and as those of [`Factorization`](crate::Factorization).

/// Defines the rules as methods, in which a triangle is passed as a `$triangle`. Each has its summary,
/// and calls the method of `Stored` that is named after the arrow, with the factor and those arguments.
macro_rules! rules {
    ($($visibility:ident)?, $triangle:ty) => {
        rules! { @each [$($visibility)?]
            "The order n of Σ.",
            fn order() -> usize => n();
            "Forward mode in place: overwrites a triangle that holds Σ̇ with L̇.",
            fn fwd_in_place(a_dot: &mut $triangle) -> Done => sweep(Routine::Forward, a_dot);
            "Reverse mode in place: overwrites L̄ with the gradient T.",
            fn rev_in_place(a_bar: &mut $triangle) -> Done => sweep(Routine::Reverse, a_bar);

            "Forward over reverse, the step of a Hessian-vector product: how the gradient T moves with L and L̄.",
            fn rev_fwd(l_dot: &$triangle, t: &$triangle, l_bar_dot: &$triangle, form: Gradient) -> NewMatrix<T>
                => rev_fwd([l_dot, t, l_bar_dot], form);
            "Forward over forward: the mixed second derivative L̈, from L̇₁, L̇₂ and Σ̈.",
            fn fwd_fwd(l_dot1: &$triangle, l_dot2: &$triangle, sigma_dot_dot: &$triangle) -> NewTriangle<T>
                => fwd_fwd([l_dot1, l_dot2, sigma_dot_dot]);
            "Reverse over forward: from the gradient `w` for L̇, returns that for Σ̇ and adds into `l_bar`.",
            fn fwd_pullback(l_dot: &$triangle, w: &$triangle, form: Gradient, l_bar: &mut $triangle) -> NewMatrix<T>
                => fwd_pullback([l_dot, w], form, l_bar);
            "Reverse over reverse: from the gradient `w` for T, returns that for the L̄ of T and adds into `l_bar`.",
            fn rev_pullback(t: &$triangle, w: &$triangle, l_bar: &mut $triangle) -> NewTriangle<T>
                => rev_pullback([t, w], l_bar);

            "The log density of N(0, Σ) at a vector, or its sum over the columns of a matrix.",
            fn log_density<D>(y: &ArrayRef<T, D>) -> Result<T::Real, Error> => log_density(y);
            "The log density of N(0, Σ), its gradient with respect to Σ, and that with respect to `y`.",
            fn log_density_gradient<D>(y: &ArrayRef<T, D>, form: Gradient) -> Density<T::Real, T, D> => log_density_gradient(y, form);
            "From X = Σ⁻¹B and its gradient, the gradients with respect to Σ and to B. It takes no sweep.",
            fn solve_gradient<D>(x: &ArrayRef<T, D>, x_bar: &ArrayRef<T, D>, form: Gradient) -> Gradients<T, D>
                => solve_gradient(x, x_bar, form);

            "log det Σ, summed in double precision.",
            fn log_det() -> T::Real => log_det();
            "The tangent of log det Σ, from L̇.",
            fn log_det_fwd(l_dot: &$triangle) -> Result<T::Real, Error> => log_det_fwd(l_dot);
            "Adds to `l_bar` the gradient of `weight` · log det Σ.",
            fn log_det_rev(weight: T::Real, l_bar: &mut $triangle) -> Done => log_det_rev(weight, l_bar);

            "Overwrites B with L⁻¹B, L⁻ᴴB or Σ⁻¹B, as `solve` says.",
            fn solve_in_place<D>(solve: Solve, b: &mut ArrayRef<T, D>) -> Done => solve_in_place(solve, b);
            "From the result `x` of a solve, overwrites its gradient X̄ with B̄, and adds into `l_bar`.",
            fn solve_rev_in_place<D>(solve: Solve, x: &ArrayRef<T, D>, x_bar: &mut ArrayRef<T, D>, l_bar: &mut $triangle) -> Done
                => solve_rev_in_place(solve, x, x_bar, l_bar);

            "X = L Z. From white noise it draws a sample whose covariance is Σ.",
            fn product<D>(z: &ArrayRef<T, D>) -> Vectors<T, D> => product(z);
            "The tangent of X = L Z, from L̇ and Ż.",
            fn product_fwd<D>(z: &ArrayRef<T, D>, l_dot: &$triangle, z_dot: &ArrayRef<T, D>) -> Vectors<T, D>
                => product_fwd(z, l_dot, z_dot);
            "From the gradient of X = L Z, returns Z̄ and adds into `l_bar`.",
            fn product_rev<D>(z: &ArrayRef<T, D>, x_bar: &ArrayRef<T, D>, l_bar: &mut $triangle) -> Vectors<T, D>
                => product_rev(z, x_bar, l_bar);

            "Σ⁻¹ wherever Σ is stored, for the cost of one sweep.",
            fn selected_inverse() -> NewMatrix<T> => selected_inverse();
            "The diagonal of Σ⁻¹. If Σ is a precision, these are the variances.",
            fn inverse_diagonal() -> Result<Array1<T::Real>, Error> => inverse_diagonal();
            "The tangent of the diagonal of Σ⁻¹, from L̇.",
            fn inverse_diagonal_fwd(l_dot: &$triangle) -> Result<Array1<T::Real>, Error>
                => inverse_diagonal_fwd(l_dot);
            "From the gradient of the diagonal of Σ⁻¹, adds into `l_bar`.",
            fn inverse_diagonal_rev(d_bar: &ArrayRef1<T::Real>, l_bar: &mut $triangle) -> Done
                => inverse_diagonal_rev(d_bar, l_bar);

            "An estimate of the reciprocal of Σ's condition number. `norm` is ‖Σ‖₁, if that is known.",
            fn rcond(norm: Option<T::Real>) -> Result<T::Real, Error> => rcond(norm);
        }
        rules!(@solve [$($visibility)?] $triangle, Full "X = Σ⁻¹B": solve, solve_fwd, solve_rev);
        rules!(@solve [$($visibility)?] $triangle, Triangular "X = L⁻¹B": solve_triangular, solve_triangular_fwd, solve_triangular_rev);
        rules!(@solve [$($visibility)?] $triangle, Adjoint "X = L⁻ᴴB": solve_adjoint, solve_adjoint_fwd, solve_adjoint_rev);
    };
    (@arrays $triangle:ty) => {
        rules! { @each [pub]
            "A triangle of zeros that is stored as the factor is, for reverse rules to add into.",
            fn zeros() -> NewTriangle<T> => zeros();
            "Forward mode: L̇ from Σ̇.",
            fn fwd(sigma_dot: &$triangle) -> NewTriangle<T> => fwd(sigma_dot);
            "Reverse mode: from L̄ = ∂f/∂L, the gradient of f with respect to the stored entries of Σ.",
            fn rev(l_bar: &$triangle, form: Gradient) -> NewMatrix<T> => rev(l_bar, form);
        }

        /// Chooses the threads of the derivatives, and for a dense factor their method and block size.
        /// [`Options`](crate::Options) has an example.
        #[must_use]
        pub fn with_options(self, options: $crate::Options) -> Self {
            Self { options, ..self }
        }
    };
    (@solve $visibility:tt $triangle:ty, $solve:ident $equation:literal: $value:ident, $fwd:ident, $rev:ident) => {
        rules! { @each $visibility
            concat!("Solves for ", $equation, ", where B is a vector or a matrix."),
            fn $value<D>(b: &ArrayRef<T, D>) -> Vectors<T, D> => solve(Solve::$solve, b);
            concat!("The tangent of ", $equation, ", from X, L̇ and Ḃ."),
            fn $fwd<D>(x: &ArrayRef<T, D>, l_dot: &$triangle, b_dot: &ArrayRef<T, D>) -> Vectors<T, D>
                => solve_fwd(Solve::$solve, x, l_dot, b_dot);
            concat!("From ", $equation, " and its gradient, returns B̄ and adds into `l_bar`."),
            fn $rev<D>(x: &ArrayRef<T, D>, x_bar: &ArrayRef<T, D>, l_bar: &mut $triangle) -> Vectors<T, D>
                => solve_rev(Solve::$solve, x, x_bar, l_bar);
        }
    };
    (@each $visibility:tt $($summary:expr, fn $name:ident $(<$d:ident>)? ($($parameter:tt)*) -> $result:ty
        => $function:ident($($argument:expr),*);)*) => {$(
        rules!(@one $visibility $summary, $name [$($d)?] ($($parameter)*) $result, $function, $($argument),*);
    )*};
    (@one [$($visibility:ident)?] $summary:expr, $name:ident [$($d:ident)?] ($($parameter:tt)*) $result:ty,
        $function:ident, $($argument:expr),*) => {
        #[doc = $summary]
        ///
        #[doc = concat!("[`Factorization::", stringify!($name), "`](crate::Factorization::", stringify!($name), ") has an example.")]
        #[inline]
        $($visibility)? fn $name$(<$d: Columns>)?(&self, $($parameter)*) -> $result {
            $crate::factorization::checked::Stored::$function(self, $($argument),*)
        }
    };
}

/// Gives the factor of type `$factor` its methods and the trait. With `arrays`, Σ is stored as the factor
/// is. Otherwise the factor has `zeros`, `fwd`, `rev` and `with_options` of its own.
macro_rules! factorization {
    ($factor:ty, Matrix = $matrix:ty, Triangle = $triangle:ty, Operand = $operand:ty $(, $arrays:ident)?) => {
        const _: () = {
            use choldiff_sweeps::rules::Solve;
            use ndarray::{Array, Array1, ArrayRef, ArrayRef1};
            use $crate::factorization::interface::{Factorization, Sealed};
            use $crate::{Columns, Error, Gradient, Routine, Scalar};

            type Done = Result<(), Error>;
            type NewMatrix<T> = Result<$matrix, Error>;
            type NewTriangle<T> = Result<$triangle, Error>;
            type Vectors<T, D> = Result<Array<T, D>, Error>;
            type Gradients<T, D> = Result<($matrix, Array<T, D>), Error>;
            type Density<R, T, D> = Result<(R, $matrix, Array<T, D>), Error>;

            /// The rules that every factor has.
            impl<T: Scalar> $factor {
                rules!(pub, $operand);
                $(rules!(@$arrays $operand);)?
            }

            impl<T> Sealed for $factor {}

            impl<T: Scalar> Factorization<T> for $factor {
                type Matrix = $matrix;
                type Triangle = $triangle;

                fn zeros(&self) -> Result<$triangle, Error> {
                    Self::zeros(self)
                }

                fn fwd(&self, sigma_dot: &$matrix) -> Result<$triangle, Error> {
                    Self::fwd(self, sigma_dot)
                }

                fn rev(&self, l_bar: &$triangle, form: Gradient) -> Result<$matrix, Error> {
                    Self::rev(self, l_bar, form)
                }

                rules!(, $triangle);
            }
        };
    };
}
