//! The rules that a banded and a sparse `Factor` share.

/// Defines them as methods. The `Factor` has `factored()`, and checks an operand of the type
/// `$triangle` with `triangle` and `triangle_mut`. `$setup` starts each example: it makes the
/// `factor` of Σ = [4 2 0; 2 2 1; 0 1 2], which is L = [2 0 0; 1 1 0; 0 1 1], and `sigma` itself.
macro_rules! shared_rules {
    ($triangle:ty, $setup:expr) => {
        /// log det Σ.
        ///
        #[doc = example!($setup, "assert_eq!(factor.log_det(), f64::ln(4.0));")]
        pub fn log_det(&self) -> T::Real {
            self.factored().log_det()
        }

        /// The tangent of [`log_det`](Self::log_det), from L̇.
        ///
        #[doc = example!($setup, "// Along Σ itself, the trace of Σ⁻¹Σ̇ is n.",
            "assert_eq!(factor.log_det_fwd(&factor.fwd(&sigma)?)?, 3.0);")]
        pub fn log_det_fwd(&self, l_dot: &$triangle) -> Result<T::Real, Error> {
            Ok(self.factored().log_det_fwd(self.triangle(l_dot)?))
        }

        /// Adds to `l_bar` the gradient of `weight` · [`log_det`](Self::log_det).
        ///
        #[doc = example!($setup, "let mut l_bar = factor.zeros()?;",
            "factor.log_det_rev(1.0, &mut l_bar)?;",
            "assert_eq!(factor.rev(&l_bar, choldiff::Gradient::Symmetric)?, factor.selected_inverse()?);")]
        pub fn log_det_rev(&self, weight: T::Real, l_bar: &mut $triangle) -> Result<(), Error> {
            self.factored().log_det_rev(weight, self.triangle_mut(l_bar)?);
            Ok(())
        }

        solve_rules!($triangle, $setup, Full, solve, solve_fwd, solve_rev,
            "Σ⁻¹B, for a vector or a matrix B.", "array![6.0, 5.0, 3.0]", "1.0");
        solve_rules!($triangle, $setup, Triangular, solve_triangular, solve_triangular_fwd, solve_triangular_rev,
            "L⁻¹B. It whitens a vector whose covariance is Σ.", "array![2.0, 2.0, 2.0]", "2.0");
        solve_rules!($triangle, $setup, Adjoint, solve_adjoint, solve_adjoint_fwd, solve_adjoint_rev,
            "L⁻ᴴB. From white noise it draws a sample whose precision is Σ.", "array![3.0, 2.0, 1.0]", "2.0");
    };
}

/// A solve and its rules. In the examples the solution for `$b` is all ones, and scaling Σ by s
/// scales it by s to the power −1/`$root`.
macro_rules! solve_rules {
    ($triangle:ty, $setup:expr, $solve:ident, $name:ident, $fwd:ident, $rev:ident, $doc:literal, $b:literal, $root:literal) => {
        #[doc = $doc]
        ///
        #[doc = example!($setup, concat!("assert_eq!(factor.", stringify!($name), "(&", $b, ")?, array![1.0, 1.0, 1.0]);"))]
        pub fn $name<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
            let x = self.factored().solve(Solve::$solve, columns(self.order(), "right-hand side", b)?);
            x.map(D::from_matrix).map_err(Error::from_sweeps)
        }

        #[doc = concat!("The tangent of [`", stringify!($name), "`](Self::", stringify!($name), "), from the solution `x`, L̇ and Ḃ.")]
        ///
        #[doc = example!($setup, concat!("let x = factor.", stringify!($name), "(&", $b, ")?;"),
            "let (l_dot, b_dot) = (factor.fwd(&sigma)?, array![0.0, 0.0, 0.0]); // Σ grows, and B stays.",
            concat!("assert_eq!(factor.", stringify!($fwd), "(&x, &l_dot, &b_dot)?, &x / -", $root, ");"))]
        pub fn $fwd<D: Columns>(&self, x: &ArrayRef<T, D>, l_dot: &$triangle, b_dot: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
            let [x, b_dot] = paired(self.order(), "solution", x, b_dot)?;
            let x_dot = self.factored().solve_fwd(Solve::$solve, x, self.triangle(l_dot)?, b_dot);
            x_dot.map(D::from_matrix).map_err(Error::from_sweeps)
        }

        #[doc = concat!("From the solution `x` of [`", stringify!($name), "`](Self::", stringify!($name), ") and its gradient, returns B̄ and adds into `l_bar`.")]
        ///
        #[doc = example!($setup, concat!("let (b, mut l_bar) = (", $b, ", factor.zeros()?);"),
            concat!("let x = factor.", stringify!($name), "(&b)?;"),
            concat!("let b_bar = factor.", stringify!($rev), "(&x, &array![1.0, 1.0, 1.0], &mut l_bar)?; // f = sum of x"),
            "assert_eq!(b_bar.dot(&b), x.sum()); // f is linear in b.")]
        pub fn $rev<D: Columns>(&self, x: &ArrayRef<T, D>, x_bar: &ArrayRef<T, D>, l_bar: &mut $triangle) -> Result<Array<T, D>, Error> {
            let [x, x_bar] = paired(self.order(), "solution", x, x_bar)?;
            let b_bar = self.factored().solve_rev(Solve::$solve, x, x_bar, self.triangle_mut(l_bar)?);
            b_bar.map(D::from_matrix).map_err(Error::from_sweeps)
        }
    };
}

/// A doc example of these lines.
macro_rules! example {
    ($($line:expr),+) => {
        concat!("```\n", $($line, "\n",)+ "# Ok::<(), choldiff::Error>(())\n```")
    };
}
