"""choldiff for JAX. Platforms other than the CPU get the symbolic rule, in JAX's own operations.

>>> import jax, jax.numpy as jnp, choldiff.jax
>>> a = jnp.array([[4.0, 2.0], [2.0, 2.0]])
>>> jax.grad(lambda a: choldiff.jax.cholesky(a)[1, 1])(a).tolist()
[[0.125, -0.25], [-0.25, 0.5]]
"""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import jax
import jax.numpy as jnp
from jax import Array
from jax.typing import ArrayLike

from .._accelerate.switch import Acceleration, Switch
from .._autodiff import model, variants
from .._core.storage import dense
from .._core.versions import checking

with checking(jax):
    from . import _factors, _takeover
    from ._primitives import TYPES
    from ._promotion import usual_promotion
    from ._symbolic import adjoint

if TYPE_CHECKING:
    from ..sparse import Analysis

__all__ = [
    "accelerate",
    "cholesky",
    "cholesky_append",
    "cholesky_delete",
    "cholesky_gram",
    "cholesky_update",
    "factor",
    "factor_banded",
    "factor_block_tridiagonal",
    "factor_sparse",
    "from_factor",
    "jittered_cholesky",
    "matmul_sparse",
    "pivoted_cholesky",
]

_switch = Switch(_takeover.install)


def accelerate() -> Acceleration:
    """Has choldiff do the Cholesky factorizations and triangular solves on the CPU, with their
    derivatives. `choldiff.Report` tells which calls it took.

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
    if a.dtype not in TYPES:
        theirs: Array = jnp.linalg.cholesky(a, upper=upper, symmetrize_input=symmetrize_input)
        return theirs
    l = _takeover.factor(a, symmetrize_input, dense)
    return adjoint(l) if upper else l


def pivoted_cholesky(a: ArrayLike, *, rank: int, tol: float | None = None) -> tuple[Array, Array]:
    """As `choldiff.pivoted_cholesky`, of the Hermitian part of `a`. Derivatives hold `piv` fixed.

    `l` has `rank` columns, which are zero past the rank that is found. NaN in `a` gives NaN.
    """
    if rank is None:
        raise TypeError("rank is required under JAX, whose shapes cannot depend on values")
    return variants.pivoted(_factors.FRAMEWORK, a, rank, tol)


def jittered_cholesky(
    a: ArrayLike,
    *,
    multiples: Sequence[float] | None = None,
    scale: ArrayLike | None = None,
    upper: bool = False,
) -> tuple[Array, Array]:
    """As `choldiff.jittered_cholesky`, of the Hermitian part of `a`, with NaN if jitter runs out.

    Derivatives hold the multiple fixed, so δ moves with its scale.
    """
    with usual_promotion():
        return variants.jittered(_factors.FRAMEWORK, a, multiples, scale, upper)


def cholesky_update(
    l: ArrayLike, v: ArrayLike, *, downdate: bool = False, upper: bool = False
) -> Array:
    """As `choldiff.cholesky_update`. A downdate that is not positive definite gives NaN."""
    new: Array = variants.updated(_factors.FRAMEWORK, l, v, downdate, upper)
    return new


def cholesky_append(
    l: ArrayLike, cross: ArrayLike, corner: ArrayLike, *, upper: bool = False
) -> Array:
    """As `choldiff.cholesky_append`, with the Hermitian part of `corner`. If the new matrix has no
    factor, the new corner is NaN.
    """
    new: Array = variants.appended(_factors.FRAMEWORK, l, cross, corner, upper)
    return new


def cholesky_delete(l: ArrayLike, rows: int | Iterable[int], *, upper: bool = False) -> Array:
    """As `choldiff.cholesky_delete`. Under `jit`, `rows` must be static."""
    new: Array = variants.deleted(_factors.FRAMEWORK, l, rows, upper)
    return new


def cholesky_gram(m: ArrayLike, *, upper: bool = False) -> Array:
    """As `choldiff.cholesky_gram`.

    At a singular result, first derivatives are right for whatever depends on it only through l lᴴ,
    or on its rows above the first null pivot. Higher ones are right or NaN.
    """
    l: Array = variants.gram(_factors.FRAMEWORK, m, upper)
    return l


def factor(a: ArrayLike, *, upper: bool = False, jitter: bool = False) -> model.DenseFactor[Array]:
    """The `choldiff.Factorization` of the Hermitian part of `a`.

    A matrix that is not positive definite gives NaN, and the factor's `succeeded` says which did.
    With `jitter`, it is the factor of `a` + δI, and its `added` is δ.

    >>> factor([[4.0, 2.0], [2.0, 2.0]]).solve([10.0, 8.0]).tolist()
    [1.0, 3.0]
    """
    made: model.DenseFactor[Array] = _factors.DenseFactor._new(a, upper, jitter)
    return made


def from_factor(l: ArrayLike, *, upper: bool = False) -> model.DenseFactor[Array]:
    """The `choldiff.Factorization` that has this factor, to which its derivatives go.

    A diagonal that is not positive gives NaN, and `succeeded` says which matrices have one.
    """
    made: model.DenseFactor[Array] = _factors.GivenFactor._new(l, upper)
    return made


def factor_banded(
    ab: ArrayLike, *, lower: bool = False, jitter: bool = False
) -> model.BandedFactor[Array]:
    """The `choldiff.Factorization` of a band in SciPy's storage."""
    made: model.BandedFactor[Array] = _factors.BandedFactor._new(ab, lower, jitter)
    return made


def factor_block_tridiagonal(
    diagonal: ArrayLike, below: ArrayLike, *, jitter: bool = False
) -> model.BlockFactor[Array]:
    """The `choldiff.Factorization` of T `diagonal` blocks of order d, each of which counts by its
    Hermitian part, and the T − 1 blocks `below` them. Vectors have T·d rows.
    """
    made: model.BlockFactor[Array] = _factors.BlockFactor._of_blocks(diagonal, below, jitter=jitter)
    return made


def factor_sparse(
    analysis: "Analysis", values: ArrayLike, *, jitter: bool = False
) -> model.SparseFactor[Array]:
    """The `choldiff.Factorization` of a sparse matrix, whose values are in the order that
    `analysis.values(a)` gives.
    """
    made: model.SparseFactor[Array] = _factors.SparseFactor._new(values, analysis, jitter)
    return made


def matmul_sparse(analysis: "Analysis", values: ArrayLike, x: ArrayLike) -> Array:
    """Σx, for the Hermitian matrix that `factor_sparse` would factor."""
    y: Array = model.matmul_sparse(_factors.FRAMEWORK, analysis, values, x)
    return y
