"""Matrices that are not quite positive definite, for NumPy."""

import math
import operator
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from . import _choldiff
from ._failure import raise_for
from ._operands import Array, Operands, lower_part, numeric, viewable
from ._sweeps import Gradient, check_gradient


def checked_limits(n: int, rank: int | None, tol: float | None) -> tuple[int, float | None]:
    most = n if rank is None else operator.index(rank)
    if not 0 <= most <= n:
        raise ValueError(f"rank is {rank}, but a is {n}×{n}")
    if tol is not None and not tol >= 0:
        raise ValueError(f"tol is {tol}, but must be zero or more")
    return most, None if tol is None else float(tol)


def checked_multiples(multiples: Sequence[float] | None) -> tuple[float, ...] | None:
    if multiples is None:
        return None
    series = np.asarray(multiples, float)
    is_list = series.ndim == 1 and series.size > 0 and np.isfinite(series).all()
    if not is_list or (np.diff(series, prepend=0) <= 0).any():
        raise ValueError(f"multiples is {multiples}, but must be finite, positive and rising")
    return tuple(series.tolist())


def _flat(a: Array, axes: int = 2) -> Array:
    return a.reshape(math.prod(a.shape[: a.ndim - axes]), *a.shape[a.ndim - axes :])


def in_pivot_order(a: Array, most: int, tol: float | None) -> tuple[Array, Array, Array]:
    """The trapezoids, as wide as the largest rank, their pivots, and which `a` are not finite."""
    l, piv = lower_part(a), np.empty(a.shape[:-1], np.intp)
    failed = np.asarray(~np.isfinite(l).all((-2, -1)))
    l[failed] = 0
    ranks = _choldiff.pivoted(_flat(l), _flat(piv, 1).view(np.uintp), most, tol)
    return l[..., : max(ranks, default=0)], piv, failed


def sweep_trapezoid(name: str, l: Array, x: Array) -> Array:
    out = lower_part(x)
    _choldiff.rule(f"trapezoid_{name}", False, [l], [out])
    return out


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
    l, piv, failed = in_pivot_order(operands["a"], *checked_limits(operands.n, rank, tol))
    raise_for(failed, l, lambda _: "holds NaN or infinity")
    return _rows(l, piv.argsort()), piv


def _pivoted(
    l: ArrayLike, piv: ArrayLike, name: str, x: ArrayLike, is_square: bool
) -> tuple[Array, Array, Array]:
    """The factor in the order of the pivots, those, and `x`, with one type and one batch shape."""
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
    dtype = np.result_type(factor, other).newbyteorder("=")
    order = np.broadcast_to(order.astype(np.intp), (*batch, n))
    factor, other = (
        np.broadcast_to(viewable(a, dtype), batch + a.shape[-2:]) for a in (factor, other)
    )
    factor = _rows(factor, order)
    diagonal = factor.diagonal(0, -2, -1).real
    is_past = np.logical_and.accumulate(~np.asarray(factor.any(-2))[..., ::-1], -1)[..., ::-1]
    failed = ~(is_past | (diagonal > 0) & np.isfinite(diagonal)).all(-1)
    why = "is no pivoted factor: l[piv] must have a finite and positive diagonal"
    raise_for(failed, factor, lambda _: why)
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
    return _rows(sweep_trapezoid("fwd", factor, _rows(columns, order)), order.argsort())


def pivoted_cholesky_rev(
    l: ArrayLike, piv: ArrayLike, l_bar: ArrayLike, *, gradient: Gradient
) -> Array:
    """From the gradient with respect to `l`, that to `a`, in a form of `rev`'s.

    >>> pivoted_cholesky_rev([[1], [2]], [1, 0], [[1], [0]], gradient="triangle")
    array([[ 0.   ,  0.   ],
           [ 0.5  , -0.125]])
    """
    check_gradient(gradient)
    factor, order, x = _pivoted(l, piv, "l_bar", l_bar, False)
    columns = _rows(sweep_trapezoid("rev", factor, _rows(x, order)), order.argsort())
    n, r = x.shape[-2:]
    out = np.zeros((*x.shape[:-1], n), x.dtype)
    np.put_along_axis(out, order[..., None, :r], columns, -1)
    out = out + out.swapaxes(-1, -2).conj()
    if gradient == "symmetric":
        return out / 2
    out[..., range(n), range(n)] /= 2
    return np.tril(out) if gradient == "triangle" else out


def jittered_into(l: Array, a: Array, multiples: tuple[float, ...] | None, left: Array) -> Array:
    """Writes the lower triangles of `l`, a part of the new array `left`. Returns what was added."""
    amounts, most = _choldiff.jittered(_flat(a), _flat(l), multiples)
    added = np.array(amounts, a.real.dtype).reshape(a.shape[:-2])

    def why(index: tuple[int, ...]) -> str:
        if not np.isfinite(lower_part(a[index])).all():
            return "holds NaN or infinity"
        return f"is not positive definite, even with {most:g} times its mean diagonal entry added"

    raise_for(np.isnan(added), left, why)
    return added


def jittered_cholesky(
    a: ArrayLike, *, multiples: Sequence[float] | None = None, upper: bool = False
) -> tuple[Array, Array]:
    """The factor of `a` + δI, and δ, for each matrix.

    δ is 0 if that succeeds, and else the first of `multiples` that does, times the mean of the
    diagonal. By default they are the powers of ten from 1e-12 to 1e-4, or in single precision from
    1e-6 to 1e-2. Raises `numpy.linalg.LinAlgError` if the last is not enough.

    >>> float(jittered_cholesky([[4, 4], [4, 4]], multiples=[1e-30, 0.25])[1])
    1.0
    """
    sigma = Operands(a=a)["a"]
    l = np.zeros(sigma.shape, sigma.dtype)
    to, source = (x.swapaxes(-1, -2) if upper else x for x in (l, sigma))
    return l, jittered_into(to, source, checked_multiples(multiples), l)


def rcond(l: ArrayLike, *, norm: ArrayLike | None = None, upper: bool = False) -> Array:
    """An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), as from xPOCON. Without `norm`, ‖Σ‖₁ is estimated too.

    Expect a relative error of up to about ε/rcond in the factor and its derivatives.

    >>> float(rcond([[2, 0], [0, 0.5]]))
    0.0625
    """
    given = {} if norm is None else {"norm": norm}
    operands = Operands((), ["norm"], l=l, **given)
    operands.check_factor()
    if given and not (operands["norm"].real >= 0).all():
        raise ValueError("norm must be zero or more")
    out, factor = operands.zeros(1), operands["l"]
    failed = ~np.isfinite(lower_part(factor.swapaxes(-1, -2) if upper else factor)).all((-2, -1))
    raise_for(np.asarray(failed), out, lambda _: "holds NaN or infinity")
    _choldiff.rule("rcond", bool(upper), [operands[k] for k in ("l", *given)], [out])
    return out[..., 0, 0].real
