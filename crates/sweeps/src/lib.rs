//! The algorithms of choldiff. This crate is internal; depend on `choldiff`.
//!
//! Everything is written for the lower triangle. Uᵀ is the lower factor of Σᵀ, so upper
//! storage is the same code on transposed views. The callers have checked that the
//! operands are square and of one order, and that the factor's diagonal is positive.

#![forbid(unsafe_code)]

mod batch;
mod elementwise;
mod factor;
mod left_looking;
mod method;
mod partition;
mod product;
mod right_looking;
mod solve;
mod symbolic;
mod thin;
mod tuning;
mod unblocked;

pub use batch::{Failures, factor_batch, sweep_batch};
pub use choldiff_kernels::Kernels;
pub use elementwise::{conjugate, mirror, scale_diagonal};
pub use factor::{factor, fused};
pub use method::Method;
pub use partition::steps;
pub use product::{Term, add_lower_product, add_product};
pub use solve::{solve, solve_lower};
pub use tuning::{Blocking, Routine, environment_block_size, ilaenv};

use std::num::NonZeroUsize;

use choldiff_blas::{Result, Uplo, is_dense, lacpy};
use ndarray::{ArrayView2, ArrayViewMut2};

/// A type that both the BLAS and the kernels serve.
pub trait Scalar: choldiff_blas::Scalar + choldiff_kernels::Element {}

impl<T: choldiff_blas::Scalar + choldiff_kernels::Element> Scalar for T {}

/// Overwrites the lower triangle of `a`: Σ̇ with L̇, or L̄ with T.
#[inline]
pub fn sweep<T: Scalar>(
    routine: Routine,
    method: Method,
    nb: Option<NonZeroUsize>,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) -> Result {
    let blocking = ilaenv::<T>(routine, method, l.nrows(), nb);
    if method == Method::Automatic && l.nrows() <= blocking.crossover() {
        match routine {
            Routine::Forward => Kernels::best().forward(l, a),
            Routine::Reverse => Kernels::best().reverse(l, a),
        }
        return Ok(());
    }
    with_dense(l, a, |a| method.run(routine, l, a, blocking))
}

/// Forward over reverse: overwrites the lower triangle of `a`, which holds the tangent of L̄, with Ṫ.
pub fn rev_fwd<T: Scalar>(
    method: Method,
    nb: Option<NonZeroUsize>,
    l: ArrayView2<T>,
    l_dot: ArrayView2<T>,
    t: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
) -> Result {
    // A ← A − tril((T + Tᴴ) L̇)
    add_lower_product(
        -T::one(),
        Term::symmetrized(t.view()),
        Term::lower(l_dot.view()),
        a.view_mut(),
    )?;
    sweep(Routine::Reverse, method, nb, l, a)
}

/// Lends `work` the lower triangle of `a` with strides that the BLAS takes. Copying it once,
/// into the order of `l`, spares every call a copy of its own.
#[inline(never)]
fn with_dense<T: Scalar>(
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
    work: impl FnOnce(ArrayViewMut2<T>) -> Result,
) -> Result {
    if is_dense(&a) {
        return work(a);
    }
    let mut copy = elementwise::tril(&a, &l)?;
    work(copy.view_mut())?;
    lacpy(Uplo::Lower, copy.view(), a)
}
