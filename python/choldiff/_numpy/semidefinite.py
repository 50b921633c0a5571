"""Matrices that are not quite positive definite, for NumPy."""

from collections.abc import Sequence

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from .._core.choices import checked_limits, checked_multiples, checked_scale
from .._core.failure import first_of
from .._core.operands import Array, Gradient, Operands, form_of, numeric, real_number
from .._core.operations import Operation as Op
from .._core.run import run
from .._core.storage import TRAPEZOID, dense
from .factor import DenseFactor


def _rows(a: Array, order: Array) -> Array:
    return np.take_along_axis(a, order[..., None], -2)


def pivoted_cholesky(
    a: ArrayLike, *, rank: int | None = None, tol: float | None = None
) -> tuple[Array, Array]:
    """`l` and `piv`, for the semidefinite matrix in the lower triangle of `a`, as from xPSTRF.

    `l` is n×r, with `a ≈ l @ l.conj().T`, and `l[piv]` is zero above its diagonal. It stops after
    `rank` columns, or when no diagonal entry that is left is above `tol`. By default that is
    n ε/2 times the largest. In a batch r is the largest rank, and others end in columns of zeros.

    >>> pivoted_cholesky([[1, 2], [2, 4]])
    (array([[1.],
           [2.]]), array([1, 0]))
    """
    operands = Operands(a=a)
    most, least = checked_limits(operands.n, rank, tol)
    l, piv = run(Op.PIVOTED, dense(False, rank=most), operands["a"], np.array(least))
    found = (l.diagonal(0, -2, -1) != 0).sum(-1).max(initial=0)
    return _rows(l[..., :found], piv.argsort()), piv.astype(np.intp)


def _pivoted(
    l: ArrayLike, piv: ArrayLike, name: str, x: ArrayLike, is_square: bool
) -> tuple[Array, Array, Array]:
    """The factor in the order of the pivots, those, and `x`, with one batch shape."""
    factor, order, other = numeric("l", l), np.asarray(piv), numeric(name, x)
    if factor.ndim < 2 or factor.shape[-1] > factor.shape[-2]:
        raise ValueError(f"l has shape {factor.shape}, but must be n×r with r at most n")
    n, r = factor.shape[-2:]
    if other.shape[-2:] != (n, n if is_square else r):
        raise ValueError(f"{name} has shape {other.shape}, but l is {n}×{r}")
    is_list = order.shape[-1:] == (n,) and (order.dtype.kind in "iu" or not order.size)
    if not is_list or (np.sort(order) != np.arange(n)).any():
        raise ValueError(f"piv is no permutation of the integers below {n}")
    batch = np.broadcast_shapes(factor.shape[:-2], order.shape[:-1], other.shape[:-2])
    order = np.broadcast_to(order.astype(np.intp), (*batch, n))
    factor, other = (np.broadcast_to(a, batch + a.shape[-2:]) for a in (factor, other))
    factor = _rows(factor, order)
    diagonal = factor.diagonal(0, -2, -1).real
    is_past = np.logical_and.accumulate(~np.asarray(factor.any(-2))[..., ::-1], -1)[..., ::-1]
    failed = ~(is_past | (diagonal > 0) & np.isfinite(diagonal)).all(-1)
    if failed.any():
        why = "is no pivoted factor: l[piv] must have a finite and positive diagonal"
        raise LinAlgError(f"{first_of(failed)[1]} {why}")
    return factor, order, other


def pivoted_cholesky_fwd(l: ArrayLike, piv: ArrayLike, a_dot: ArrayLike) -> Array:
    """The tangent of `l`, with the pivots and the rank fixed. It reads `a_dot`'s lower triangle.

    >>> pivoted_cholesky_fwd([[1], [2]], [1, 0], [[0, 0], [0, 4]])
    array([[-0.5],
           [ 1. ]])
    """
    factor, order, x = _pivoted(l, piv, "a_dot", a_dot, True)
    first = order[..., None, : factor.shape[-1]]
    down, across = (np.take_along_axis(a, first, -1) for a in (x, x.swapaxes(-1, -2)))
    columns = np.where(np.arange(x.shape[-1])[:, None] >= first, down, across.conj())
    return _rows(run(Op.FWD, TRAPEZOID, factor, _rows(columns, order))[0], order.argsort())


def pivoted_cholesky_rev(
    l: ArrayLike, piv: ArrayLike, l_bar: ArrayLike, *, gradient: Gradient
) -> Array:
    """From the gradient with respect to `l`, that to `a`, in a form of `rev`'s.

    >>> pivoted_cholesky_rev([[1], [2]], [1, 0], [[1], [0]], gradient="triangle")
    array([[ 0.   ,  0.   ],
           [ 0.5  , -0.125]])
    """
    form = form_of(gradient)
    factor, order, x = _pivoted(l, piv, "l_bar", l_bar, False)
    columns = _rows(run(Op.REV, TRAPEZOID, factor, _rows(x, order))[0], order.argsort())
    n, r = x.shape[-2:]
    out = np.zeros((*x.shape[:-1], n), columns.dtype)
    np.put_along_axis(out, order[..., None, :r], columns, -1)
    return run(Op.FOLD, dense(False, form), out)[0]


def jittered_cholesky(
    a: ArrayLike,
    *,
    multiples: Sequence[float] | None = None,
    scale: ArrayLike | None = None,
    upper: bool = False,
) -> tuple[Array, Array]:
    """The factor of `a` + δI, and δ, for each matrix.

    δ is 0 if that succeeds, and else the first of `multiples` that does, times `scale`. By default
    they are the powers of ten from 1e-12 to 1e-4, or in single precision from 1e-6 to 1e-2.
    Raises `NotPositiveDefinite` if the last is not enough.

    By default `scale` is the mean of the diagonal. Give it when that diagonal is itself rounding
    error, as in a posterior covariance. The prior's variance is then a good scale.

    >>> float(jittered_cholesky([[4, 4], [4, 4]], multiples=[1e-30, 0.25])[1])
    1.0
    >>> float(jittered_cholesky([[0, 0], [0, 0]], scale=4)[1])
    4e-12
    """
    sigma, unit = Operands(a=a)["a"], real_number("scale", 0 if scale is None else scale)
    if scale is not None:
        checked_scale(unit.min(initial=1))
        checked_scale(unit.max(initial=1))
    series = np.array(checked_multiples(multiples, np.finfo(sigma.dtype).bits), float)
    l, added, _ = run(Op.JITTERED, dense(upper), sigma, series, unit)
    return l, added


def rcond(l: ArrayLike, *, norm: ArrayLike | None = None, upper: bool = False) -> Array:
    """An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), as from xPOCON. Without `norm`, ‖Σ‖₁ is estimated too.

    Expect a relative error of up to about ε/rcond in the factor and its derivatives.

    >>> float(rcond([[2, 0], [0, 0.5]]))
    0.0625
    """
    operands = Operands((), ["norm"], l=l, **({} if norm is None else {"norm": norm}))
    operands.check_factor()
    return np.asarray(DenseFactor(dense(upper), operands["l"]).rcond(norm=norm))
