"""The table of functions that PyTorch and JAX share, each beside the framework's own dense code.

A function takes a Hermitian band, as the values of its lower triangle, and a vector.
"""

import choldiff.sparse
import numpy as np
import scipy.sparse as sp

N = 4
ROWS, COLUMNS = np.r_[0:N, 1:N], np.r_[0:N, 0 : N - 1]
ANALYSIS = choldiff.sparse.Analysis(sp.coo_array((np.ones(2 * N - 1), (ROWS, COLUMNS))), "natural")
# The diagonal falls steeply, so that the pivots are in order.
VALUES = np.r_[9.0, 7, 5, 3, 1, -0.5, 0.7] * np.linspace(1, 2, 4)[:, None]
VECTOR = np.linspace(-0.4, 0.8, N)
FAILED = 2


def with_failure(name):
    """VALUES, in which one matrix has no factor. A pivoted factor fails only for NaN."""
    values = VALUES.copy()
    values[FAILED] *= np.nan if name == "pivoted_cholesky" else -1
    return values


def dense(xp, x):
    below = xp.diag(x[N:], -1)
    return xp.diag(x[:N]) + below + below.T


def band(xp, x):
    return xp.stack([x[:N], xp.concatenate([x[N:], x[:1]])])


def methods(f, b, diagonal_of):
    solves = f.solve(b), f.solve_triangular(b), f.solve_adjoint(b), f.product(b)
    return f.logdet(), *solves, f.inverse_diagonal(), diagonal_of(f.selected_inverse())


def own_methods(xp, a, b):
    l, z = xp.linalg.cholesky(a), xp.linalg.inv(a)
    solves = z @ b, xp.linalg.inv(l) @ b, xp.linalg.inv(l).T @ b, l @ b
    return 2 * xp.log(l.diagonal()).sum(), *solves, z.diagonal(), z.diagonal()


def own_factor(xp, a, b):
    return (xp.linalg.cholesky(a) @ b,)


def _sparse(m, xp, x, b):
    f = m.factor_sparse(ANALYSIS, x)
    return *methods(f, b, lambda z: z[:N]), f.values, m.matmul_sparse(ANALYSIS, x, b)


def _own_sparse(xp, a, b):
    l = xp.linalg.cholesky(a)
    return *own_methods(xp, a, b), l.diagonal(), l.diagonal(-1), a @ b


# Each has choldiff's code, given its module m, and the framework's own, given the dense matrix.
FUNCTIONS = {
    "cholesky": (lambda m, xp, x, b: (m.cholesky(dense(xp, x)) @ b,), own_factor),
    "jittered_cholesky": (
        lambda m, xp, x, b: (m.jittered_cholesky(dense(xp, x))[0] @ b,),
        own_factor,
    ),
    "pivoted_cholesky": (
        lambda m, xp, x, b: (m.pivoted_cholesky(dense(xp, x), rank=2)[0] @ b[:2],),
        lambda xp, a, b: (xp.linalg.cholesky(a)[:, :2] @ b[:2],),
    ),
    "cholesky_update": (
        lambda m, xp, x, b: (m.cholesky_update(xp.tril(dense(xp, x)), b, downdate=True),),
        lambda xp, a, b: (xp.linalg.cholesky(xp.tril(a) @ xp.triu(a) - xp.outer(b, b)),),
    ),
    "factor": (lambda m, xp, x, b: methods(m.factor(dense(xp, x)), b, xp.diagonal), own_methods),
    "factor_banded": (
        lambda m, xp, x, b: methods(m.factor_banded(band(xp, x), lower=True), b, lambda z: z[0]),
        own_methods,
    ),
    "factor_sparse": (_sparse, _own_sparse),
}


def losses(name, module, xp):
    """Two functions of x and b that must be equal: through choldiff, and through the framework."""
    ours, own = FUNCTIONS[name]

    def total(results):
        return sum(xp.sin(y).sum() for y in results)

    return lambda x, b: total(ours(module, xp, x, b)), lambda x, b: total(own(xp, dense(xp, x), b))
