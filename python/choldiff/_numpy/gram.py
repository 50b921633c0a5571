"""The factor of m mᴴ from m, and its rules, for NumPy."""

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from .._core.operands import Array, Operands, numeric
from .._core.operations import Operation as Op
from .._core.run import run
from .._core.storage import check_columns, dense


def cholesky_gram(m: ArrayLike, *, upper: bool = False) -> Array:
    """The factor of `m @ m.conj().T`, which is never formed. `m` is n×k, of any rank.

    It is the adjoint of the R in a QR factorization of mᴴ, with a diagonal that is not negative.

    >>> cholesky_gram([[0, 0, -2, 0], [0, 0, 1, 3]])
    array([[ 2.,  0.],
           [-1.,  3.]])
    """
    a = numeric("m", m)
    check_columns(a.shape)
    return run(Op.GRAM, dense(upper), a)[0]


def _rule(operation: Op, upper: bool, operands: Operands) -> Array:
    l, m, given = operands.arrays.values()

    def refuse() -> None:
        diagonal = l.diagonal(0, -2, -1).real
        if not (np.isfinite(diagonal) & (diagonal >= 0)).all():
            raise LinAlgError("the diagonal of l must be finite, and not negative")
        raise LinAlgError("l is singular, and is not the factor that cholesky_gram gives for m")

    return run(operation, dense(upper), m, l, given, on_bad_factor=refuse)[0]


def cholesky_gram_fwd(
    m: ArrayLike, l: ArrayLike, m_dot: ArrayLike, *, upper: bool = False
) -> Array:
    """The tangent of `cholesky_gram`, whose result was `l`.

    If `l` is singular, the tangent is right for whatever depends on it only through l lᴴ, and in
    the rows above its first null pivot. The row of a null pivot goes on past the diagonal.

    >>> cholesky_gram_fwd([[3, 4]], [[5]], [[5, 0]]).round(12)
    array([[3.]])
    """
    return _rule(Op.GRAM_FWD, upper, Operands(["m", "m_dot"], l=l, m=m, m_dot=m_dot))


def cholesky_gram_rev(
    m: ArrayLike, l: ArrayLike, l_bar: ArrayLike, *, upper: bool = False
) -> Array:
    """The `m_bar` of `cholesky_gram`, whose result was `l`.

    If `l` is singular, both triangles of `l_bar` are read. See `cholesky_gram_fwd`.

    >>> cholesky_gram_rev([[3, 4]], [[5]], [[1]])
    array([[0.6, 0.8]])
    """
    return _rule(Op.GRAM_REV, upper, Operands(["m"], l=l, m=m, l_bar=l_bar))
