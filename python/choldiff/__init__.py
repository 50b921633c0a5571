"""Derivatives of the Cholesky decomposition Σ = LLᴴ, in a sixth of the usual flops.

These functions are for NumPy. `choldiff.torch` and `choldiff.jax` are for those frameworks, and
`choldiff.banded` and `choldiff.sparse` for such matrices.

Arrays may have any leading batch axes, which broadcast, and any strides. They are never written.
With `upper=True` the factor is U = Lᴴ, and so is the triangle of every sensitivity that is read.

>>> import choldiff
>>> l = choldiff.cholesky([[4.0, 2.0], [2.0, 2.0]])
>>> choldiff.rev(l, choldiff.logdet_rev(l), gradient="symmetric")  # the inverse
array([[ 0.5, -0.5],
       [-0.5,  1. ]])
"""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

import numpy

from ._core.versions import checking

with checking(numpy):
    from numpy.typing import ArrayLike

    from . import banded
    from ._accelerate.report import Report
    from ._choldiff import __version__
    from ._core import threadpool as _threadpool
    from ._core.failure import NotPositiveDefinite
    from ._core.operands import Array
    from ._core.protocol import Factorization
    from ._core.threadpool import set_threads
    from ._numpy.blocks import factor_block_tridiagonal
    from ._numpy.factor import factor, from_factor
    from ._numpy.gram import cholesky_gram, cholesky_gram_fwd, cholesky_gram_rev
    from ._numpy.rows import cholesky_append, cholesky_delete
    from ._numpy.rules import (
        inverse,
        inverse_fwd,
        inverse_rev,
        logdet,
        logdet_fwd,
        logdet_rev,
        solve,
        solve_fwd,
        solve_rev,
        solve_triangular,
        solve_triangular_fwd,
        solve_triangular_rev,
    )
    from ._numpy.semidefinite import (
        jittered_cholesky,
        pivoted_cholesky,
        pivoted_cholesky_fwd,
        pivoted_cholesky_rev,
        rcond,
    )
    from ._numpy.sweeps import cholesky, fwd, fwd_fwd, rev, rev_fwd
    from ._numpy.update import cholesky_update, cholesky_update_fwd, cholesky_update_rev
    from .banded import cholesky as factor_banded

if TYPE_CHECKING:
    from .sparse import Analysis
    from .sparse._values import ValuesFactor

__all__ = [
    "Factorization",
    "NotPositiveDefinite",
    "Report",
    "__version__",
    "banded",
    "cholesky",
    "cholesky_append",
    "cholesky_delete",
    "cholesky_gram",
    "cholesky_gram_fwd",
    "cholesky_gram_rev",
    "cholesky_update",
    "cholesky_update_fwd",
    "cholesky_update_rev",
    "factor",
    "factor_banded",
    "factor_block_tridiagonal",
    "factor_sparse",
    "from_factor",
    "fwd",
    "fwd_fwd",
    "inverse",
    "inverse_fwd",
    "inverse_rev",
    "jittered_cholesky",
    "logdet",
    "logdet_fwd",
    "logdet_rev",
    "matmul_sparse",
    "pivoted_cholesky",
    "pivoted_cholesky_fwd",
    "pivoted_cholesky_rev",
    "rcond",
    "rev",
    "rev_fwd",
    "set_threads",
    "solve",
    "solve_fwd",
    "solve_rev",
    "solve_triangular",
    "solve_triangular_fwd",
    "solve_triangular_rev",
]


def factor_sparse(
    analysis: "Analysis", values: ArrayLike, *, jitter: bool = False
) -> "ValuesFactor":
    """The `Factorization` of the sparse matrix with these stored values.

    `analysis.values(a)` puts a matrix's values in order. If one matrix was analysed, that is the
    order of its `tocoo().data`. Raises `NotPositiveDefinite` if the matrix has no factor.
    `jitter` is as for `factor`.
    """
    from .sparse import _values

    return _values.factor(analysis, values, jitter)


def matmul_sparse(analysis: "Analysis", values: ArrayLike, x: ArrayLike) -> Array:
    """Σx, for the Hermitian matrix that `factor_sparse` would factor."""
    from .sparse import _values

    return _values.matmul(analysis, values, x)


def __getattr__(name: str) -> ModuleType:
    """SciPy is imported only when it is needed."""
    if name != "sparse":
        raise AttributeError(f"module 'choldiff' has no attribute {name!r}")
    return importlib.import_module(".sparse", __name__)


_threadpool.register()
