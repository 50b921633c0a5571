//! Level 3: check the shapes, transpose the problem into one standard case, call the backend.

use ndarray::{ArrayView2, ArrayViewMut2};

use crate::error::conform;
use crate::operand::Operand;
use crate::{Op, Result, Scalar, Side, Uplo, backend};

/// Checks that A B has shape (m, n).
fn product<T>(a: &Operand<T>, b: &Operand<T>, (m, n): (usize, usize)) -> Result {
    let k = a.dim().1;
    conform(a.dim(), (m, k))?;
    conform(b.dim(), (k, n))
}

/// Checks that C and A B are square, of one order.
fn square_product<T>(a: &Operand<T>, b: &Operand<T>, c: &ArrayViewMut2<T>) -> Result {
    conform(c.dim(), (c.nrows(), c.nrows()))?;
    product(a, b, c.dim())
}

/// C ← α op(A) op(B) + β C.
pub fn gemm<T: Scalar>(
    op_a: Op,
    op_b: Op,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T,
    c: ArrayViewMut2<T>,
) -> Result {
    let (a, b) = (Operand::new(op_a, a), Operand::new(op_b, b));
    product(&a, &b, c.dim())?;
    backend::gemm(alpha, a, b, beta, c);
    Ok(())
}

/// C ← α op(A) op(B) + β C, in one triangle of C.
#[expect(clippy::too_many_arguments, reason = "the BLAS's own argument list")]
pub fn gemmt<T: Scalar>(
    uplo: Uplo,
    op_a: Op,
    op_b: Op,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T,
    c: ArrayViewMut2<T>,
) -> Result {
    let (a, b) = (Operand::new(op_a, a), Operand::new(op_b, b));
    square_product(&a, &b, &c)?;
    match uplo {
        Uplo::Lower => backend::gemmt(alpha, a, b, beta, c),
        Uplo::Upper => backend::gemmt(alpha, b.t(), a.t(), beta, c.reversed_axes()),
    }
    Ok(())
}

/// C ← α op(A) op(A)ᴴ + β C, in one triangle of the Hermitian C.
pub fn herk<T: Scalar>(
    uplo: Uplo,
    op: Op,
    alpha: T::Real,
    a: ArrayView2<T>,
    beta: T::Real,
    c: ArrayViewMut2<T>,
) -> Result {
    let a = Operand::new(op, a);
    square_product(&a, &a.adjoint(), &c)?;
    backend::herk(uplo, alpha, a, beta, c);
    Ok(())
}

/// C ← α op(A) op(B)ᴴ + conj(α) op(B) op(A)ᴴ + β C, in one triangle of the Hermitian C.
pub fn her2k<T: Scalar>(
    uplo: Uplo,
    op: Op,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T::Real,
    c: ArrayViewMut2<T>,
) -> Result {
    let (a, b) = (Operand::new(op, a), Operand::new(op, b));
    square_product(&a, &b.adjoint(), &c)?;
    backend::her2k(uplo, alpha, a, b, beta, c);
    Ok(())
}

/// C ← α A B + β C or α B A + β C, for the Hermitian A given by one triangle.
pub fn hemm<T: Scalar>(
    side: Side,
    uplo: Uplo,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T,
    c: ArrayViewMut2<T>,
) -> Result {
    conform(b.dim(), c.dim())?;
    let (uplo, a, c) = on_the_left(side, uplo, Op::Plain, a, c)?;
    let b = if side == Side::Left { b } else { b.reversed_axes() };
    backend::hemm(uplo, alpha, a.view, b, beta, c);
    Ok(())
}

/// B ← α op(A) B or α B op(A), for a triangular A.
pub fn trmm<T: Scalar>(
    side: Side,
    uplo: Uplo,
    op: Op,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayViewMut2<T>,
) -> Result {
    let (uplo, a, b) = on_the_left(side, uplo, op, a, b)?;
    backend::trmm(uplo, alpha, a, b);
    Ok(())
}

/// B ← α op(A)⁻¹ B or α B op(A)⁻¹, for a triangular A.
pub fn trsm<T: Scalar>(
    side: Side,
    uplo: Uplo,
    op: Op,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayViewMut2<T>,
) -> Result {
    let (uplo, a, b) = on_the_left(side, uplo, op, a, b)?;
    backend::trsm(uplo, alpha, a, b);
    Ok(())
}

/// Checks a product of B with the square op(A), and puts that on the left: (B A)ᵀ = Aᵀ Bᵀ.
fn on_the_left<'a, 'b, T>(
    side: Side,
    uplo: Uplo,
    op: Op,
    a: ArrayView2<'a, T>,
    b: ArrayViewMut2<'b, T>,
) -> Result<(Uplo, Operand<'a, T>, ArrayViewMut2<'b, T>)> {
    let (uplo, a) = (if op == Op::Plain { uplo } else { uplo.flipped() }, Operand::new(op, a));
    let (uplo, a, b) = match side {
        Side::Left => (uplo, a, b),
        Side::Right => (uplo.flipped(), a.t(), b.reversed_axes()),
    };
    conform(a.dim(), (b.nrows(), b.nrows()))?;
    conform(b.dim(), b.dim())?;
    Ok((uplo, a, b))
}
