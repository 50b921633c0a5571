"""The factorization and its derivatives, for NumPy."""

from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from . import _choldiff
from ._operands import Array, Operands

Gradient: TypeAlias = Literal["triangle", "symmetric", "mirrored"]


def _run(job: str, l: Array, x: Array, upper: bool) -> tuple[Array, list[tuple[int, int]]]:
    out = np.empty(x.shape, x.dtype)
    # Uᵀ is the lower factor of Σᵀ.
    views = [a.swapaxes(-1, -2) if upper else a for a in (l, x, out)]
    return out, _choldiff.on_arrays(job, *views)


def _sweep(job: str, operands: Operands, x: Array, upper: bool) -> Array:
    out, failures = _run(job, operands["l"], x, upper)
    if failures:
        operands.check_factor()
    return out


def check_gradient(gradient: str, *others: str) -> None:
    forms = [*get_args(Gradient), *others]
    if not isinstance(gradient, str) or gradient not in forms:
        names = ", ".join(f'"{form}"' for form in forms[:-1])
        raise ValueError(f'gradient is {gradient!r}, but must be {names} or "{forms[-1]}"')


def _reverse_job(gradient: Gradient) -> str:
    check_gradient(gradient)
    return f"rev_{gradient}"


def cholesky(a: ArrayLike, *, upper: bool = False) -> Array:
    """The factor of the Hermitian matrix in the lower triangle of `a`, or in its upper one.

    Raises `numpy.linalg.LinAlgError` if a matrix is not positive definite, or not finite.

    >>> cholesky([[4, 2], [2, 2]])
    array([[2., 0.],
           [1., 1.]])
    """
    operands = Operands(a=a)
    l, failures = _run("factor", operands["a"], operands["a"], upper)
    if failures:
        (place, entry), others = failures[0], len(failures) - 1
        index, k = np.unravel_index(place, operands.batch) if operands.batch else (), entry + 1
        minor = operands["a"][index][:k, :k]
        is_finite = np.isfinite(np.triu(minor) if upper else np.tril(minor)).all()
        raise LinAlgError(
            f"{operands.which(index)} is not positive definite: its leading {k}×{k} minor "
            + ("is not" if is_finite else "holds NaN or infinity")
            + (f"; {others} more of the batch failed" if others else "")
            + ("; if it nearly is, try jittered_cholesky or pivoted_cholesky" if is_finite else "")
        )
    return l


def fwd(l: ArrayLike, a_dot: ArrayLike, *, upper: bool = False) -> Array:
    """Forward mode: how the factor `l` moves when Σ moves by `a_dot`.

    Only the factor's triangle of `a_dot` is read.

    >>> fwd([[2, 0], [1, 1]], [[4, 3], [3, 4]])
    array([[1., 0.],
           [1., 1.]])
    """
    operands = Operands(l=l, a_dot=a_dot)
    return _sweep("fwd", operands, operands["a_dot"], upper)


def rev(l: ArrayLike, l_bar: ArrayLike, *, gradient: Gradient, upper: bool = False) -> Array:
    """Reverse mode: from `l_bar`, a function's gradient with respect to `l`, that to Σ.

    `gradient` is its form: "triangle" if the stored triangle holds the variables, "symmetric"
    if Σ is a full matrix, as in PyTorch and JAX, or "mirrored" as in Murray's paper.

    >>> rev([[2, 0], [1, 1]], [[0, 0], [0, 1]], gradient="triangle")
    array([[ 0.125,  0.   ],
           [-0.5  ,  0.5  ]])
    """
    operands = Operands(l=l, l_bar=l_bar)
    return _sweep(_reverse_job(gradient), operands, operands["l_bar"], upper)


def rev_fwd(
    l: ArrayLike,
    l_dot: ArrayLike,
    t: ArrayLike,
    l_bar_dot: ArrayLike,
    *,
    gradient: Gradient,
    upper: bool = False,
) -> Array:
    """The step of a Hessian-vector product: how the gradient moves when `l` and its `l_bar` do.

    `t` is the gradient itself, in the form "triangle".

    >>> l = np.array([[2.0, 0.0], [1.0, 1.0]])
    >>> t = rev(l, [[0, 0], [0, 1]], gradient="triangle")
    >>> rev_fwd(l, l, t, np.zeros((2, 2)), gradient="triangle")  # it falls as L grows
    array([[-0.125,  0.   ],
           [ 0.5  , -0.5  ]])
    """
    operands, job = Operands(l=l, l_dot=l_dot, t=t, l_bar_dot=l_bar_dot), _reverse_job(gradient)
    rest = operands.copy("l_bar_dot")
    _choldiff.rule("reverse_term", bool(upper), [operands[k] for k in ("l", "t", "l_dot")], [rest])
    return _sweep(job, operands, rest, upper)


def fwd_fwd(
    l: ArrayLike,
    l_dot1: ArrayLike,
    l_dot2: ArrayLike,
    a_dot_dot: ArrayLike,
    *,
    upper: bool = False,
) -> Array:
    """The factor's mixed second derivative, from its two first ones and from Σ's second.

    >>> l = np.array([[2.0, 0.0], [1.0, 1.0]])
    >>> fwd_fwd(l, l / 2, l / 2, np.zeros((2, 2)))  # of √(1 + t) L
    array([[-0.5 ,  0.  ],
           [-0.25, -0.25]])
    """
    operands = Operands(l=l, l_dot1=l_dot1, l_dot2=l_dot2, a_dot_dot=a_dot_dot)
    operands.check_factor()
    out = (np.triu if upper else np.tril)(operands["a_dot_dot"])
    _choldiff.rule("fwd_fwd", bool(upper), [operands[k] for k in ("l", "l_dot1", "l_dot2")], [out])
    return out
