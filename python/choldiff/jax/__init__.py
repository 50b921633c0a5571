"""choldiff for JAX. Platforms other than the CPU get the symbolic rule, in JAX's own operations.

>>> import jax, jax.numpy as jnp, choldiff.jax
>>> a = jnp.array([[4.0, 2.0], [2.0, 2.0]])
>>> jax.grad(lambda a: choldiff.jax.cholesky(a)[1, 1])(a).tolist()
[[0.125, -0.25], [-0.25, 0.5]]
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import jax.numpy as jnp
from jax import Array
from jax.typing import ArrayLike

from .._structured import family
from .._structured.model import BandedFactor, SparseFactor
from .._switch import Acceleration, Switch
from . import _takeover
from ._primitives import factor_p
from ._structured import FRAMEWORK
from ._symbolic import adjoint

if TYPE_CHECKING:
    from ..sparse import Analysis

__all__ = [
    "accelerate",
    "cholesky",
    "cholesky_update",
    "factor_banded",
    "factor_sparse",
    "jittered_cholesky",
    "pivoted_cholesky",
]

_switch = Switch(_takeover.install)


def accelerate() -> Acceleration:
    """Has choldiff do every Cholesky factorization on the CPU, and its derivatives.

    It holds for the whole process, from now until the result's `undo()` or the end of a `with`
    block. Calls can be nested. Switching on or off clears JAX's caches, so `jit` compiles again.
    """
    return _switch.on()


def cholesky(a: ArrayLike, *, upper: bool = False, symmetrize_input: bool = True) -> Array:
    """As `jax.numpy.linalg.cholesky`. A matrix that is not positive definite gives NaN."""
    a = jnp.asarray(a)
    if a.ndim < 2 or a.shape[-1] != a.shape[-2]:
        raise ValueError(f"a has shape {a.shape}, but its last two axes must be square")
    if not jnp.issubdtype(a.dtype, jnp.inexact):
        a = jnp.true_divide(a, jnp.ones((), a.dtype))  # The type that JAX would promote it to.
    if a.dtype not in _takeover.TYPES:
        theirs: Array = jnp.linalg.cholesky(a, upper=upper, symmetrize_input=symmetrize_input)
        return theirs
    l: Array = factor_p.bind(a, symmetrize=bool(symmetrize_input))
    return adjoint(l) if upper else l


def pivoted_cholesky(a: ArrayLike, *, rank: int, tol: float | None = None) -> tuple[Array, Array]:
    """As `choldiff.pivoted_cholesky`, of the Hermitian part of `a`. Derivatives hold `piv` fixed.

    `l` has `rank` columns, which are zero past the rank that is found. NaN in `a` gives NaN.
    """
    if rank is None:
        raise TypeError("rank is required under JAX, whose shapes cannot depend on values")
    return family.pivoted(FRAMEWORK, a, rank, tol, is_padded=True)


def jittered_cholesky(
    a: ArrayLike, *, multiples: Sequence[float] | None = None, upper: bool = False
) -> tuple[Array, Array]:
    """As `choldiff.jittered_cholesky`, of the Hermitian part of `a`, with NaN if jitter runs out.

    Derivatives hold the multiple fixed, so δ moves with the diagonal.
    """
    return family.jittered(FRAMEWORK, a, multiples, upper)


def cholesky_update(
    l: ArrayLike, v: ArrayLike, *, downdate: bool = False, upper: bool = False
) -> Array:
    """As `choldiff.cholesky_update`. A downdate that is not positive definite gives NaN."""
    new: Array = family.updated(FRAMEWORK, l, v, downdate, upper)
    return new


def factor_banded(ab: ArrayLike, *, lower: bool = False) -> BandedFactor[Array]:
    """Factors a band in SciPy's storage. The result has `band`, `logdet()`, `solve(b)`,
    `solve_triangular(b)`, `solve_adjoint(b)` and `selected_inverse()`, all differentiable.

    A matrix that is not positive definite gives NaN.
    """
    return BandedFactor(FRAMEWORK, ab, lower)


def factor_sparse(analysis: "Analysis", values: ArrayLike) -> SparseFactor[Array]:
    """The same for a sparse matrix, but for `band`. `values` are in the order of `a.tocoo().data`,
    for the `a` that was analysed. In compressed columns or rows, that is `a.data`.
    """
    return SparseFactor(FRAMEWORK, analysis, values)
